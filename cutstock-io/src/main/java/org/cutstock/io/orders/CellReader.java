package org.cutstock.io.orders;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.cutstock.io.input.Faults;
import org.cutstock.io.notation.BadValueException;
import org.cutstock.io.notation.CellValues;
import org.cutstock.io.notation.Gauge;
import org.cutstock.io.notation.Numeral;
import org.cutstock.io.table.Cell;
import org.cutstock.problem.Length;
import org.cutstock.problem.LengthUnit;

/**
 * Reads what a person types into one field of a form, as {@link OrderReader} reads a cell. It heeds that reader's decimal
 * mark and order of dates. Each method throws {@link InvalidCellException} for a text that it cannot read, or that has
 * two likely readings. Immutable and thread-safe.
 */
public final class CellReader {
    private final Optional<Character> decimalMark;
    private final Optional<DateOrder> dateOrder;

    CellReader(Settings settings) {
        decimalMark = settings.decimalMark;
        dateOrder = settings.dateOrder;
    }

    @FunctionalInterface
    private interface Reading<T> {
        T of(Cell cell) throws IOException;
    }

    private record StatedMark(Optional<Character> mark) implements CellValues.Marks {
        @Override
        public Optional<Character> in(int column) {
            return mark;
        }

        @Override
        public boolean presumesPoint() {
            return false;
        }
    }

    private static CellValues values(Optional<Character> mark) {
        return new CellValues(new StatedMark(mark), reading -> {});
    }

    /**
     * Reads the size of a sheet, the width of a roll, or a trim.
     *
     * @param text such as {@code 59,6}, {@code 1,250}, {@code 94.5 cm} or {@code 37 5/16 in}
     * @param unit of a bare number
     * @return the length
     */
    public Length size(String text, LengthUnit unit) {
        return length(text, unit, Gauge.Range.SHEET);
    }

    /**
     * Reads a length of roll, of which {@code 8,000 m} is eight thousand metres rather than eight.
     *
     * @param text such as {@code 300} or {@code 8,000 ft}
     * @param unit of a bare number
     * @return the length
     */
    public Length run(String text, LengthUnit unit) {
        return length(text, unit, Gauge.Range.ROLL);
    }

    private Length length(String text, LengthUnit unit, Gauge.Range range) {
        Gauge gauge = new Gauge(requireNonNull(unit, "unit"), false, range);
        return read(text, cell -> values(decimalMark).size(0, cell, gauge));
    }

    /**
     * Reads a count of pieces. Nobody types three decimals for a whole number, so they are thousands.
     *
     * @param text such as {@code 8,000}, {@code 8.000} or {@code 8 000 pcs}
     * @return the count
     */
    public long pieces(String text) {
        return read(text, cell -> {
            Optional<Character> mark = Numeral.of(cell.text().replaceFirst("(?i) ?(?:pcs?|stk?)\\.?$", ""))
                    .filter(Numeral::twofold)
                    .map(numeral -> Numeral.opposite(numeral.mark()));
            return values(mark.or(() -> decimalMark)).pieces(0, cell, 1);
        });
    }

    /**
     * Reads a price or another plain number.
     *
     * @param text such as {@code 0,42}, {@code € 0.42} or {@code 1.250,5}
     * @return the number
     */
    public double number(String text) {
        return read(
                text,
                cell -> values(decimalMark)
                        .amount(0, cell, "Give a number.", any -> true)
                        .doubleValue());
    }

    /**
     * Reads a share.
     *
     * @param text such as {@code 7,5 %} or {@code 0.075}
     * @return the share, of which 1 is the whole
     */
    public double share(String text) {
        return read(text, cell -> values(decimalMark).share(0, cell, false));
    }

    /**
     * Reads a date.
     *
     * @param text such as {@code 2027-03-15}, {@code 15.03.27} or {@code Mar 15, 2027}
     * @return the day
     */
    public LocalDate date(String text) {
        return read(text, cell -> {
            WrittenDate date = WrittenDate.of(cell);
            Set<DateOrder> likely = date.likelyOrders(WrittenDate.suggestsYearLast(cell));
            return dateOrder.isPresent()
                    ? date.in(dateOrder.get())
                    : date.agreed(likely)
                            .orElseThrow(() -> new InvalidCellException(
                                    Finding.Kind.DATE_ORDER,
                                    Faults.quote(text) + " could be " + date.readings(likely)
                                            + ". Write it in one of those ways."));
        });
    }

    /**
     * Reads a sheet's scores.
     *
     * @param text positions such as {@code 122 426}, or panels such as {@code 122+304+122}; empty for none
     * @param width the sheet's
     * @param unit of a bare number
     * @return the positions
     */
    public List<Length> scores(String text, Length width, LengthUnit unit) {
        requireNonNull(width, "width");
        Gauge gauge = new Gauge(requireNonNull(unit, "unit"), false, Gauge.Range.SHEET);
        Scores scores = new Scores(List.of(), Optional.empty(), values(decimalMark));
        return read(
                text,
                cell -> cell.isBlank()
                        ? List.of()
                        : List.copyOf(scores.settle(scores.judge(scores.numbers(0, cell, gauge), cell, width, gauge))));
    }

    private static <T> T read(String text, Reading<T> reading) {
        try {
            return reading.of(Cell.ofText(requireNonNull(text, "text")));
        } catch (BadValueException e) {
            throw (InvalidCellException)
                    new InvalidCellException(ArticleReading.kindOf(e), Faults.quote(text) + ": " + e.remedy())
                            .initCause(e);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
