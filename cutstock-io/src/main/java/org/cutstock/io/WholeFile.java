package org.cutstock.io;

import static java.nio.file.StandardCopyOption.ATOMIC_MOVE;
import static java.nio.file.StandardOpenOption.CREATE_NEW;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFileAttributeView;
import java.util.UUID;

/** Writes a file whole or not at all: a failure leaves what was there before. Thread-safe. */
public final class WholeFile {
    /** The bytes of a file. */
    @FunctionalInterface
    public interface Content {
        /**
         * Writes the bytes.
         *
         * @param out where they go; it need not be closed
         * @throws IOException if they cannot be written
         */
        void writeTo(OutputStream out) throws IOException;
    }

    private WholeFile() {}

    /**
     * Writes to a hidden file beside the target, then moves it into place. A symbolic link is followed, and a file that
     * is replaced keeps its permissions. A device or a pipe is written directly.
     *
     * @param file the target
     * @param content its bytes
     * @throws IOException if the file cannot be written
     */
    public static void write(Path file, Content content) throws IOException {
        boolean exists = Files.exists(file);
        if (exists && !Files.isRegularFile(file)) {
            copy(content, Files.newOutputStream(file));
            return;
        }
        if (exists && !Files.isWritable(file)) {
            throw new AccessDeniedException(file.toString());
        }
        Path target = exists ? file.toRealPath() : file;
        Path draft = target.resolveSibling("." + UUID.randomUUID() + ".part");
        try {
            copy(content, Files.newOutputStream(draft, CREATE_NEW));
            PosixFileAttributeView permissions = Files.getFileAttributeView(draft, PosixFileAttributeView.class);
            if (exists && permissions != null) {
                permissions.setPermissions(Files.getPosixFilePermissions(target));
            }
            Files.move(draft, target, ATOMIC_MOVE);
        } finally {
            Files.deleteIfExists(draft);
        }
    }

    private static void copy(Content content, OutputStream file) throws IOException {
        try (OutputStream out = new BufferedOutputStream(file)) {
            content.writeTo(out);
        }
    }
}
