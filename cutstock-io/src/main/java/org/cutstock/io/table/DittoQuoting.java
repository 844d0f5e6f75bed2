package org.cutstock.io.table;

import java.io.IOException;
import java.io.Reader;
import java.util.Arrays;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * Quotes each cell that is a bare quotation mark, as typed for "the same again". To a CSV parser it would open a cell
 * that ends at the next one, rows later. A mark is taken for a ditto only where its line is a whole row as it stands.
 */
final class DittoQuoting extends Reader {
    private final Lines lines;
    private final char separator;
    private final Pattern split;
    private final Pattern quotedOrPlain;
    private String line = "";
    private String following;
    private int at;
    private long usualSeparators;
    private boolean withinQuotes;

    DittoQuoting(Reader text, char separator) throws IOException {
        this.lines = new Lines(text);
        this.separator = separator;
        split = Pattern.compile(Pattern.quote(String.valueOf(separator)));
        quotedOrPlain = Pattern.compile("\"|\".*\"|[^\"].*|");
        following = lines.next();
    }

    @Override
    public int read(char[] buffer, int offset, int length) throws IOException {
        int count = 0;
        while (count < length && (at < line.length() || advance())) {
            int part = Math.min(length - count, line.length() - at);
            line.getChars(at, at + part, buffer, offset + count);
            at += part;
            count += part;
        }
        return count == 0 && length > 0 ? -1 : count;
    }

    private boolean advance() throws IOException {
        line = following;
        following = lines.next();
        at = 0;
        if (line.indexOf('"') < 0) {
            usualSeparators = withinQuotes || line.isBlank() ? usualSeparators : separators(line);
            return !line.isEmpty();
        }
        if (!withinQuotes && isWholeRow()) {
            String cells = line.replaceFirst("[\\r\\n]+\\z", "");
            line = Arrays.stream(split.split(cells, -1))
                            .map(cell -> cell.strip().equals("\"") ? "\"\"\"\"" : cell)
                            .collect(Collectors.joining(String.valueOf(separator)))
                    + line.substring(cells.length());
        }
        followQuotes();
        return true;
    }

    // A note that begins with a line break goes on in a line that is no row.
    private boolean isWholeRow() {
        String[] cells = split.split(line, -1);
        return usualSeparators > 0
                && cells.length == usualSeparators + 1
                && Arrays.stream(cells).anyMatch(cell -> cell.strip().equals("\""))
                && Arrays.stream(cells).map(String::strip).allMatch(quotedOrPlain.asMatchPredicate())
                && (following.isBlank() || separators(following) >= usualSeparators - 1);
    }

    private long separators(String text) {
        long count = 0;
        for (int i = 0; i < text.length(); i++) {
            count += text.charAt(i) == separator ? 1 : 0;
        }
        return count;
    }

    private void followQuotes() {
        boolean whole = !withinQuotes;
        boolean mayOpen = whole;
        long separators = 0;
        for (int i = 0; i < line.length(); i++) {
            char c = line.charAt(i);
            if (c == '"' && (withinQuotes || mayOpen)) {
                withinQuotes = !withinQuotes;
                mayOpen = true;
            } else if (!withinQuotes) {
                separators += c == separator ? 1 : 0;
                mayOpen = c == separator || (mayOpen && c == ' ');
            }
        }
        usualSeparators = whole && !withinQuotes ? separators : usualSeparators;
    }

    @Override
    public void close() throws IOException {
        lines.close();
    }
}
