package org.cutstock.io.table;

import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedInputStream;
import java.io.BufferedReader;
import java.io.Closeable;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.commons.compress.utils.SeekableInMemoryByteChannel;
import org.cutstock.io.input.Bytes;

/** The XML parts of a zipped workbook. */
final class Archive implements Closeable {
    private static final long MOST_UNZIPPED = 300 * Bytes.MEGABYTE;
    private static final int MOST_PARTS = 10_000;
    private static final char BYTE_ORDER_MARK = 0xFEFF;

    /** Reads a part from its root element. */
    @FunctionalInterface
    interface Parser {
        void parse(Xml xml) throws IOException;
    }

    private final ZipFile zip;
    private final Map<String, ZipArchiveEntry> parts;
    private long unzipped;

    Archive(Bytes bytes) throws IOException {
        zip = ZipFile.builder()
                .setSeekableByteChannel(new SeekableInMemoryByteChannel(bytes.head(Integer.MAX_VALUE)))
                .get();
        List<ZipArchiveEntry> entries = Collections.list(zip.getEntries());
        Workbook.require(entries.size() <= MOST_PARTS, "10,000 parts");
        requireUnzipped(entries.stream().mapToDouble(ZipArchiveEntry::getSize).sum());
        parts = entries.stream()
                .collect(Collectors.toMap(entry -> key(entry.getName()), entry -> entry, (first, second) -> first));
    }

    private static String key(String name) {
        return name.replace('\\', '/').replaceFirst("^/", "").toLowerCase(Locale.ROOT);
    }

    boolean has(String part) {
        return parts.containsKey(key(part));
    }

    void read(String part, Parser parser) throws IOException {
        ZipArchiveEntry entry = parts.get(key(part));
        if (entry == null) {
            throw new IOException("The part " + part + " is missing.");
        }
        try (InputStream in = new BufferedInputStream(new Counted(zip.getInputStream(entry)), 1 << 16)) {
            in.mark(1);
            boolean wide = in.read() >= 0xFE;
            in.reset();
            BufferedReader text = new BufferedReader(new InputStreamReader(in, (wide ? UTF_16 : UTF_8).newDecoder()));
            text.mark(1);
            if (text.read() != BYTE_ORDER_MARK) {
                text.reset();
            }
            parser.parse(new Xml(text));
        }
    }

    private static void requireUnzipped(double size) throws IOException {
        Workbook.require(size <= MOST_UNZIPPED, "300 MB unzipped");
    }

    @Override
    public void close() throws IOException {
        zip.close();
    }

    /** Counts the bytes that truly come out, since an archive can misstate its sizes. */
    private final class Counted extends FilterInputStream {
        Counted(InputStream in) {
            super(in);
        }

        @Override
        public int read(byte[] buffer, int offset, int length) throws IOException {
            int read = super.read(buffer, offset, length);
            unzipped += Math.max(0, read);
            requireUnzipped((double) unzipped);
            return read;
        }
    }
}
