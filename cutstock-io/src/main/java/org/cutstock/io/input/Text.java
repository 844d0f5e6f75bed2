package org.cutstock.io.input;

import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.Reader;
import java.io.Writer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.cutstock.io.InvalidFileException;

/**
 * Bytes with their encoding.
 *
 * @param assumed whether the encoding is a code page that nothing in the file confirms
 */
public record Text(Bytes bytes, Charset charset, boolean assumed) {
    private static final Charset WESTERN = Charset.forName("windows-1252");
    private static final int SAMPLE = 512;
    private static final char BYTE_ORDER_MARK = 0xFEFF;
    private static final char UNDECODABLE = 0xFFFD;

    /** Finds the encoding: a byte-order mark, else UTF-16's zero bytes, else UTF-8 if it is valid, else Windows-1252. */
    public static Text detect(Bytes bytes) throws IOException {
        Optional<Charset> marked = marked(bytes);
        if (marked.isPresent()) {
            return of(bytes, marked.get());
        }
        Text unicode = new Text(bytes, UTF_8, false);
        if (unicode.firstBadLine().isEmpty()) {
            return unicode;
        }
        // UTF-8 with a stray byte is refused, since as a code page all its accents would be garbled.
        return unicode.isMostlyValid() ? of(bytes, UTF_8) : new Text(bytes, WESTERN, true);
    }

    /** Finds the encoding of a format that allows no code page. */
    public static Text unicode(Bytes bytes) throws IOException {
        return of(bytes, marked(bytes).orElse(UTF_8));
    }

    /** Takes the bytes to be in an encoding, and refuses them if they are not. */
    public static Text of(Bytes bytes, Charset charset) throws IOException {
        // Plain UTF-16 names no byte order, and Java's default for it is not that of Windows.
        Text text =
                new Text(bytes, charset.name().equals("UTF-16") ? marked(bytes).orElse(charset) : charset, false);
        OptionalInt line = text.firstBadLine();
        if (line.isPresent()) {
            throw new InvalidFileException("Line " + line.getAsInt() + " is not " + charset.name()
                    + " text. Save the file as UTF-8 or, for an order list, name its true encoding.");
        }
        return text;
    }

    /** {@return those code pages of Central Europe, DOS and the Mac that the bytes may be in} */
    public static List<Charset> otherCodePages(Bytes bytes) throws IOException {
        List<Charset> possible = new ArrayList<>();
        for (String name : List.of("windows-1250", "ISO-8859-2", "x-MacRoman", "IBM850", "IBM852")) {
            if (Charset.isSupported(name)
                    && new Text(bytes, Charset.forName(name), true)
                            .firstBadLine()
                            .isEmpty()) {
                possible.add(Charset.forName(name));
            }
        }
        return possible;
    }

    private static Optional<Charset> marked(Bytes bytes) throws IOException {
        if (bytes.startsWith(0xEF, 0xBB, 0xBF)) {
            return Optional.of(UTF_8);
        }
        if (bytes.startsWith(0xFF, 0xFE, 0, 0) || bytes.startsWith(0, 0, 0xFE, 0xFF)) {
            return Optional.of(Charset.forName("UTF-32"));
        }
        byte[] head = bytes.head(SAMPLE);
        int[] zeros = new int[2];
        for (int i = 0; i < head.length; i++) {
            zeros[i % 2] += head[i] == 0 ? 1 : 0;
        }
        int many = head.length / 16;
        if (bytes.startsWith(0xFF, 0xFE) || zeros[1] > many + 4 * zeros[0]) {
            return Optional.of(UTF_16LE);
        }
        return bytes.startsWith(0xFE, 0xFF) || zeros[0] > many + 4 * zeros[1]
                ? Optional.of(UTF_16BE)
                : Optional.empty();
    }

    private boolean isMostlyValid() throws IOException {
        long balance = 0;
        char[] buffer = new char[SAMPLE];
        try (Reader lenient = open()) {
            for (int read = lenient.read(buffer); read > 0; read = lenient.read(buffer)) {
                for (int i = 0; i < read; i++) {
                    balance += buffer[i] == UNDECODABLE ? -1 : buffer[i] > Byte.MAX_VALUE ? 1 : 0;
                }
            }
        }
        return balance > 0;
    }

    private OptionalInt firstBadLine() throws IOException {
        try (Reader strict = new InputStreamReader(bytes.open(), charset.newDecoder())) {
            strict.transferTo(Writer.nullWriter());
            return OptionalInt.empty();
        } catch (CharacterCodingException e) {
            int line = 1;
            try (Reader lenient = open()) {
                for (int c = lenient.read(); c >= 0 && c != UNDECODABLE; c = lenient.read()) {
                    line += c == '\n' ? 1 : 0;
                }
            }
            return OptionalInt.of(line);
        }
    }

    /** Gives the first characters. */
    public String start(int length) throws IOException {
        char[] start = new char[length];
        try (Reader reader = open()) {
            return new String(start, 0, Math.max(0, reader.read(start)));
        }
    }

    /** Opens the text after its byte-order mark. */
    public BufferedReader open() throws IOException {
        BufferedReader reader = new BufferedReader(new InputStreamReader(bytes.open(), charset));
        do {
            reader.mark(1);
        } while (reader.read() == BYTE_ORDER_MARK);
        reader.reset();
        return reader;
    }
}
