package org.cutstock.io.orders;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.cutstock.io.InvalidFileException;
import org.cutstock.io.input.Bytes;
import org.cutstock.io.input.Text;
import org.cutstock.io.table.DelimitedTable;
import org.cutstock.io.table.SheetTable;
import org.cutstock.problem.LengthUnit;

/**
 * Reads an order list from CSV, TSV or XLSX, which it tells apart by their content.
 *
 * <pre>{@code
 * OrderList orders = OrderReader.create().read(Path.of("orders.xlsx"));
 * Problem problem = ProblemJson.read(Path.of("machine.json")).toBuilder().articles(orders.articles()).build();
 * }</pre>
 *
 * <p>It finds the encoding, separator, header, units and decimal mark, and refuses what is truly ambiguous. A file may
 * have 64 MB (32 MB as XLSX, 300 MB unzipped), 1,048,576 rows and 500,000 orders. Immutable and thread-safe.
 */
public final class OrderReader {
    private static final int MEGABYTES = 64;
    private static final int SAMPLE = 1000;

    final LengthUnit unit;
    final Optional<Character> decimalMark;
    final List<Map.Entry<String, String>> conditions;
    final boolean skipInvalid;

    private final Map<OrderColumn, String> columns;
    private final Optional<Charset> encoding;
    private final Optional<String> sheet;

    private OrderReader(Builder builder) {
        unit = builder.unit;
        decimalMark = builder.decimalMark;
        conditions = List.copyOf(builder.conditions);
        skipInvalid = builder.skipInvalid;
        columns = new EnumMap<>(builder.columns);
        encoding = builder.encoding;
        sheet = builder.sheet;
    }

    /** {@return a reader with the default settings} */
    public static OrderReader create() {
        return builder().build();
    }

    /** {@return a builder that holds the default settings} */
    public static Builder builder() {
        return new Builder();
    }

    /**
     * Reads a file.
     *
     * @param file the order list
     * @return its articles, and what the user should be told
     * @throws InvalidFileException with the faults of all its rows, each placed at its cell, such as {@code B7}
     * @throws IOException if it cannot be read
     */
    public OrderList read(Path file) throws IOException {
        return read(Bytes.of(file, MEGABYTES));
    }

    /**
     * Reads a stream, and leaves it open.
     *
     * @param in the order list's bytes
     * @return its articles, and what the user should be told
     * @throws InvalidFileException with the faults of all its rows, each placed at its cell, such as {@code B7}
     * @throws IOException if it cannot be read
     */
    public OrderList read(InputStream in) throws IOException {
        return read(Bytes.of(in, MEGABYTES));
    }

    private OrderList read(Bytes bytes) throws IOException {
        if (bytes.startsWith('P', 'K', 3, 4)) {
            return new ListReading(this, HeaderSearch.in(SheetTable.candidates(bytes, sheet), columns)).read(false);
        }
        if (bytes.startsWith(0xD0, 0xCF, 0x11, 0xE0)) {
            throw new InvalidFileException(
                    "The file is an old XLS workbook, or has a password. Save it as XLSX or CSV, without one.");
        }
        if (sheet.isPresent()) {
            throw new InvalidFileException("A sheet is chosen, but the file is not a workbook. Leave the sheet out.");
        }
        Text text = encoding.isPresent() ? Text.of(bytes, encoding.get()) : Text.detect(bytes);
        String start = text.start(SAMPLE);
        if (start.matches("(?s)\\s*(%PDF|<[?!]|(?i:<html|<table)).*")
                || start.chars().filter(c -> c < '\t').count() > 2) {
            throw new InvalidFileException(
                    "The file is not CSV, TSV or XLSX. Open it in a spreadsheet, and save it as one of those.");
        }
        return new ListReading(this, HeaderSearch.in(DelimitedTable.candidates(text), columns)).read(text.assumed());
    }

    /** Builds an {@link OrderReader}. Not thread-safe. */
    public static final class Builder {
        private final Map<OrderColumn, String> columns = new EnumMap<>(OrderColumn.class);
        private final List<Map.Entry<String, String>> conditions = new ArrayList<>();
        private LengthUnit unit = LengthUnit.MILLIMETRE;
        private Optional<Character> decimalMark = Optional.empty();
        private Optional<Charset> encoding = Optional.empty();
        private Optional<String> sheet = Optional.empty();
        private boolean skipInvalid;

        private Builder() {}

        /**
         * Says which column holds something, where its header is not a usual one.
         *
         * @param column what it holds
         * @param header in any case and spacing; a grade or an id may join several, as in {@code Liner+Flute}
         * @return this builder
         */
        public Builder column(OrderColumn column, String header) {
            columns.put(column, requireNonNull(header, "header"));
            return this;
        }

        /**
         * Picks rows. A row must meet the conditions on all headers, and one of those on the same header.
         *
         * @param header of any column
         * @param value in any case; a workbook's dates are written like 2027-03-15
         * @return this builder
         */
        public Builder where(String header, String value) {
            conditions.add(Map.entry(header, value));
            return this;
        }

        /**
         * Sets the unit of sizes that have none in their cell or header.
         *
         * @param unit millimetres by default
         * @return this builder
         */
        public Builder unit(LengthUnit unit) {
            this.unit = requireNonNull(unit, "unit");
            return this;
        }

        /**
         * Settles what a number like 1.250 means. By default the list's other numbers show it.
         *
         * @param decimalMark a point or a comma
         * @return this builder
         */
        public Builder decimalMark(char decimalMark) {
            if (decimalMark != '.' && decimalMark != ',') {
                throw new IllegalArgumentException("decimalMark is '" + decimalMark + "'. Give a point or a comma.");
            }
            this.decimalMark = Optional.of(decimalMark);
            return this;
        }

        /**
         * Sets the encoding of text.
         *
         * @param encoding by default UTF-8 or UTF-16 where the bytes show it, else Windows-1252
         * @return this builder
         */
        public Builder encoding(Charset encoding) {
            this.encoding = Optional.of(encoding);
            return this;
        }

        /**
         * Chooses a workbook's sheet.
         *
         * @param sheet its name, or its number from 1; by default the first visible one with an order list's header
         * @return this builder
         */
        public Builder sheet(String sheet) {
            this.sheet = Optional.of(sheet);
            return this;
        }

        /**
         * Sets whether bad rows are left out, with a warning. A list of nothing but bad rows is still refused.
         *
         * @param skipInvalid false by default
         * @return this builder
         */
        public Builder skipInvalid(boolean skipInvalid) {
            this.skipInvalid = skipInvalid;
            return this;
        }

        /** {@return the reader} */
        public OrderReader build() {
            return new OrderReader(this);
        }
    }
}
