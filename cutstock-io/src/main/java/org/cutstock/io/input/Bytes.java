package org.cutstock.io.input;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.SequenceInputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.cutstock.io.InvalidFileException;
import org.jspecify.annotations.Nullable;

/** A file's bytes, of bounded size, that can be read more than once. */
public final class Bytes {
    public static final long MEGABYTE = 1_000_000;
    private static final int CHUNK = 1 << 16;

    private final @Nullable Path file;
    // In chunks, since one array would need twice the heap while it grows.
    private final List<byte[]> chunks;
    private final long size;

    private Bytes(@Nullable Path file, List<byte[]> chunks, long size) {
        this.file = file;
        this.chunks = chunks;
        this.size = size;
    }

    public static Bytes of(Path file, int megabytes) throws IOException {
        if (!Files.isRegularFile(file)) {
            try (InputStream in = Files.newInputStream(file)) {
                return of(in, megabytes);
            }
        }
        return new Bytes(file, List.of(), Files.size(file)).atMost(megabytes);
    }

    public static Bytes of(InputStream in, int megabytes) throws IOException {
        List<byte[]> chunks = new ArrayList<>();
        long size = 0;
        while (size <= megabytes * MEGABYTE) {
            byte[] chunk = in.readNBytes(CHUNK);
            chunks.add(chunk);
            size += chunk.length;
            if (chunk.length < CHUNK) {
                break;
            }
        }
        return new Bytes(null, chunks, size).atMost(megabytes);
    }

    public Bytes atMost(int megabytes) throws InvalidFileException {
        if (size > megabytes * MEGABYTE) {
            throw new InvalidFileException(
                    "The file is over the limit of " + megabytes + " MB. Split it into smaller ones.");
        }
        return this;
    }

    public InputStream open() throws IOException {
        return file != null
                ? Files.newInputStream(file)
                : new SequenceInputStream(Collections.enumeration(
                        chunks.stream().map(ByteArrayInputStream::new).toList()));
    }

    public byte[] head(int length) throws IOException {
        try (InputStream in = open()) {
            return in.readNBytes(length);
        }
    }

    public boolean startsWith(int... signature) throws IOException {
        byte[] head = head(signature.length);
        return head.length == signature.length
                && IntStream.range(0, head.length).allMatch(i -> head[i] == (byte) signature[i]);
    }
}
