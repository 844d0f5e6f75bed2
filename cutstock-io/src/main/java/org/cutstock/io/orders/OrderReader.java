package org.cutstock.io.orders;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Optional;
import org.cutstock.io.InvalidFileException;
import org.cutstock.io.WholeFile;
import org.cutstock.io.input.Bytes;
import org.cutstock.io.notation.Numeral;
import org.cutstock.io.table.TableFile;
import org.cutstock.problem.LengthUnit;
import org.cutstock.problem.Machine;
import org.jspecify.annotations.Nullable;

/**
 * Reads an order list from delimited or fixed-width text, XLSX, XLS, ODS or a web page, which it tells apart by their
 * content.
 *
 * <pre>{@code
 * OrderList orders = OrderReader.create().read(Path.of("orders.xlsx"));
 * Problem problem = ProblemJson.read(Path.of("machine.json")).toBuilder().articles(orders.articles()).build();
 * }</pre>
 *
 * <p>It finds the encoding, separator, header, units and decimal mark, and refuses what is truly ambiguous. A file may
 * have 64 MB (32 MB as a workbook, 300 MB unzipped), 1,048,576 rows and 500,000 orders. Immutable and thread-safe.
 */
public final class OrderReader {
    private final Settings settings;

    OrderReader(Settings settings) {
        this.settings = settings.copy();
    }

    /** {@return a reader with the default settings} */
    public static OrderReader create() {
        return builder().build();
    }

    /** {@return a builder that holds the default settings} */
    public static Builder builder() {
        return new Builder(new Settings());
    }

    /** {@return a builder that holds this reader's settings} */
    public Builder toBuilder() {
        return new Builder(settings.copy());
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
        return new FileReading(Bytes.of(file, TableFile.MEGABYTES), settings).orders();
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
        return new FileReading(Bytes.of(in, TableFile.MEGABYTES), settings).orders();
    }

    /**
     * Reads a file as far as it can.
     *
     * @param file the order list
     * @return its columns and first rows, with its orders or with what keeps them from being read
     * @throws InvalidFileException only if there are no rows to show, as in an empty or damaged file
     * @throws IOException if it cannot be read
     */
    public OrderPreview preview(Path file) throws IOException {
        return new FileReading(Bytes.of(file, TableFile.MEGABYTES), settings).preview();
    }

    /**
     * Reads a stream as far as it can, and leaves it open.
     *
     * @param in the order list's bytes
     * @return its columns and first rows, with its orders or with what keeps them from being read
     * @throws InvalidFileException only if there are no rows to show, as in an empty or damaged file
     * @throws IOException if it cannot be read
     */
    public OrderPreview preview(InputStream in) throws IOException {
        return new FileReading(Bytes.of(in, TableFile.MEGABYTES), settings).preview();
    }

    /** {@return a reader of single typed values, with this one's decimal mark and order of dates} */
    public CellReader cells() {
        return new CellReader(settings);
    }

    /**
     * Saves this way of reading, as JSON of the format {@code cutstock-reading/1}. The file is written whole or not at all.
     *
     * @param file the target
     * @throws IOException if it cannot be written
     */
    public void save(Path file) throws IOException {
        WholeFile.write(file, out -> save(out));
    }

    /**
     * Saves this way of reading to a stream, and leaves it open.
     *
     * @param out the target
     * @throws IOException if it cannot be written
     */
    public void save(OutputStream out) throws IOException {
        SavedReading.write(settings, out);
    }

    /**
     * Loads a way of reading.
     *
     * @param file one that was saved
     * @return the reader
     * @throws InvalidFileException if it has a bad value, an unknown key or another format
     * @throws IOException if it cannot be read
     */
    public static OrderReader load(Path file) throws IOException {
        return SavedReading.read(Bytes.of(file, 1));
    }

    /**
     * Loads a way of reading from a stream, and leaves it open.
     *
     * @param in the bytes of one that was saved
     * @return the reader
     * @throws InvalidFileException if it has a bad value, an unknown key or another format
     * @throws IOException if it cannot be read
     */
    public static OrderReader load(InputStream in) throws IOException {
        return SavedReading.read(Bytes.of(in, 1));
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof OrderReader that && settings.fields().equals(that.settings.fields());
    }

    @Override
    public int hashCode() {
        return settings.fields().hashCode();
    }

    @Override
    public String toString() {
        return "order reader with columns " + settings.columns;
    }

    /** Builds an {@link OrderReader}. Not thread-safe. */
    public static final class Builder {
        private final Settings settings;

        private Builder(Settings settings) {
            this.settings = settings;
        }

        /**
         * Says which column holds something, where its header is not a usual one. Wherever a header is named, a letter
         * such as {@code @H} names a column too.
         *
         * @param column what it holds
         * @param header in any case and spacing; a grade, an id or panels may join several, as in {@code Liner+Flute}
         * @return this builder
         */
        public Builder column(OrderColumn column, String header) {
            settings.columns.put(requireNonNull(column, "column"), requireNonNull(header, "header"));
            return this;
        }

        /**
         * Keeps a column as a label of each article.
         *
         * @param header which is the label's name too
         * @return this builder
         */
        public Builder label(String header) {
            settings.labels.add(requireNonNull(header, "header"));
            return this;
        }

        /**
         * Keeps a column from being given a meaning by its header.
         *
         * @param header of any column
         * @return this builder
         */
        public Builder ignore(String header) {
            settings.ignored.add(requireNonNull(header, "header"));
            return this;
        }

        /**
         * Sets whether the list has no header. Its columns are then named by their letters, such as {@code H}.
         *
         * @param noHeader false by default
         * @return this builder
         */
        public Builder noHeader(boolean noHeader) {
            settings.noHeader = noHeader;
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
            requireNonNull(value, "value");
            settings.conditions
                    .computeIfAbsent(requireNonNull(header, "header"), any -> new ArrayList<>())
                    .add(value.strip());
            return this;
        }

        /**
         * Sets the unit of sizes that have none in their cell, row or header. It counts before one in the title.
         *
         * @param unit by default the title's, or else the {@linkplain #defaultUnit default}
         * @return this builder
         */
        public Builder unit(LengthUnit unit) {
            settings.unit = Optional.of(requireNonNull(unit, "unit"));
            return this;
        }

        /**
         * Sets the unit of sizes where nothing else names one. It is not saved.
         *
         * @param defaultUnit millimetres by default
         * @return this builder
         */
        public Builder defaultUnit(LengthUnit defaultUnit) {
            settings.defaultUnit = requireNonNull(defaultUnit, "defaultUnit");
            return this;
        }

        /**
         * Settles how many pieces a quantity of 1 is, whatever the header or a column of units says.
         *
         * @param piecesPerUnit such as 1, or 1000 for thousands
         * @return this builder
         */
        public Builder piecesPerUnit(int piecesPerUnit) {
            if (piecesPerUnit < 1) {
                throw new IllegalArgumentException("piecesPerUnit is " + piecesPerUnit + ". Give 1 or more.");
            }
            settings.piecesPerUnit = Optional.of(piecesPerUnit);
            return this;
        }

        /**
         * Settles what a number like 1.250 means. By default the list's other numbers show it.
         *
         * @param decimalMark a point or a comma
         * @return this builder
         */
        public Builder decimalMark(char decimalMark) {
            settings.decimalMark = Optional.of(Numeral.requireMark(decimalMark));
            return this;
        }

        /**
         * Sets the encoding of text.
         *
         * @param encoding by default UTF-8 or UTF-16 where the bytes show it, else the code page that suits the header
         * @return this builder
         */
        public Builder encoding(Charset encoding) {
            settings.encoding = Optional.of(requireNonNull(encoding, "encoding"));
            return this;
        }

        /**
         * Chooses a workbook's sheet.
         *
         * @param sheet its name, or its number from 1; by default the first visible one with an order list's header
         * @return this builder
         */
        public Builder sheet(String sheet) {
            settings.sheet = Optional.of(requireNonNull(sheet, "sheet"));
            return this;
        }

        /**
         * Sets whether the due and earliest dates are read, and with them the scores. Mapping the due date, picking by it
         * and looking ahead all imply this.
         *
         * @param dates false by default
         * @return this builder
         */
        public Builder dates(boolean dates) {
            settings.dates = dates;
            return this;
        }

        /**
         * Settles what a date like 03/04/27 means. By default the list's other dates must show it.
         *
         * @param dateOrder of the dates that do not show their own
         * @return this builder
         */
        public Builder dateOrder(DateOrder dateOrder) {
            settings.dateOrder = Optional.of(requireNonNull(dateOrder, "dateOrder"));
            return this;
        }

        /**
         * Picks the rows that are due on a day or later. It is not saved.
         *
         * @param from the first day
         * @return this builder
         */
        public Builder from(LocalDate from) {
            settings.from = Optional.of(requireNonNull(from, "from"));
            return this;
        }

        /**
         * Picks the rows that are due on a day or earlier. It is not saved.
         *
         * @param until the last day
         * @return this builder
         */
        public Builder until(LocalDate until) {
            settings.until = Optional.of(requireNonNull(until, "until"));
            return this;
        }

        /**
         * Gives each order that has no earliest date one, so many of the plan's days before it is due. Those days are the
         * {@linkplain #machine machine}'s working days, and the due dates after them.
         *
         * @param days 0 or more; by default such an order may be cut on any day
         * @return this builder
         */
        public Builder lookAhead(int days) {
            if (days < 0) {
                throw new IllegalArgumentException("lookAhead is " + days + ". Give 0 or more days.");
            }
            settings.lookAhead = Optional.of(days);
            return this;
        }

        /**
         * Names the machine that the orders are for. Its working days count in looking ahead, and if it has a rule on
         * scores, they are read. It is not saved.
         *
         * @param machine none by default
         * @return this builder
         */
        public Builder machine(Machine machine) {
            settings.machine = Optional.of(requireNonNull(machine, "machine"));
            return this;
        }

        /**
         * Sets whether the scores and their type are read, even where the dates are not.
         *
         * @param scores false by default
         * @return this builder
         */
        public Builder scores(boolean scores) {
            settings.scores = scores;
            return this;
        }

        /**
         * Settles how scores are given, and has them read. By default each row's numbers show it, or else the other rows'.
         *
         * @param scoreNotation of every row
         * @return this builder
         */
        public Builder scoreNotation(ScoreNotation scoreNotation) {
            settings.scoreNotation = Optional.of(requireNonNull(scoreNotation, "scoreNotation"));
            return this;
        }

        /**
         * Sets whether lines that differ only in id, quantities and labels become one article. It has the first line's id
         * and the sums of the quantities, and keeps each line among its {@code lines()}.
         *
         * @param merge false by default
         * @return this builder
         */
        public Builder merge(boolean merge) {
            settings.merge = merge;
            return this;
        }

        /**
         * Sets whether the list is a cut list: a length, a quantity and perhaps a name for each piece. A list with widths
         * and no lengths gives its widths. The articles are all 1 mm wide, which means nothing.
         *
         * @param lengthsOnly false by default
         * @return this builder
         */
        public Builder lengthsOnly(boolean lengthsOnly) {
            settings.lengthsOnly = lengthsOnly;
            return this;
        }

        /**
         * Sets whether bad rows are left out, with a warning. A list of nothing but bad rows is still refused.
         *
         * @param skipInvalid false by default
         * @return this builder
         */
        public Builder skipInvalid(boolean skipInvalid) {
            settings.skipInvalid = skipInvalid;
            return this;
        }

        /** {@return the reader} */
        public OrderReader build() {
            return new OrderReader(settings);
        }
    }
}
