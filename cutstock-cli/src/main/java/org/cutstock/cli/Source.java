package org.cutstock.cli;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;

/** Opens the files that a command names. A failure becomes a refusal that names the file. */
final class Source {
    @FunctionalInterface
    interface Reading<T> {
        T from(InputStream in) throws IOException;
    }

    private Source() {}

    static boolean isStandardStream(Path file) {
        return file.toString().equals("-");
    }

    /** Reads a file, or standard input for "-". */
    static <T> T read(Terminal terminal, Path file, Reading<T> reading) {
        if (!isStandardStream(file)) {
            return read(file, reading);
        }
        try {
            return reading.from(terminal.in);
        } catch (IOException e) {
            throw Refusal.of("read", Path.of("standard input"), e);
        }
    }

    static <T> T read(Path file, Reading<T> reading) {
        if (Files.isDirectory(file)) {
            throw Refusal.badInput("Cannot read " + file + ": it is a folder. Add a file name.");
        }
        try (InputStream in = Files.newInputStream(file)) {
            return reading.from(in);
        } catch (IOException e) {
            throw Refusal.of("read", file, e);
        }
    }
}
