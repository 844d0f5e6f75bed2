package org.cutstock.io.table;

import java.io.Closeable;
import java.io.IOException;
import java.io.Reader;

/** The lines of a text, each with its end. One that is over the limit of a row comes in parts, to bound memory. */
final class Lines implements Closeable {
    private final Reader text;
    private final char[] buffer = new char[1 << 13];
    private int at;
    private int filled;

    Lines(Reader text) {
        this.text = text;
    }

    /** {@return the next line, which is empty only at the end} */
    String next() throws IOException {
        StringBuilder line = new StringBuilder();
        while (line.length() <= DelimitedTable.LONGEST_ROW && hasMore()) {
            int start = at;
            while (at < filled && buffer[at] != '\n' && buffer[at] != '\r') {
                at++;
            }
            line.append(buffer, start, at - start);
            if (at < filled) {
                char end = buffer[at++];
                line.append(end);
                if (end == '\r' && hasMore() && buffer[at] == '\n') {
                    line.append(buffer[at++]);
                }
                break;
            }
        }
        return line.toString();
    }

    private boolean hasMore() throws IOException {
        if (at == filled) {
            at = 0;
            filled = Math.max(0, text.read(buffer));
        }
        return at < filled;
    }

    @Override
    public void close() throws IOException {
        text.close();
    }
}
