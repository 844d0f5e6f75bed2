package org.cutstock.explanation;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.cutstock.problem.LengthUnit;

/**
 * A table of values. A cell is a text, a number, a length, a date or labels, and the empty text is a blank.
 *
 * @param name its heading, short enough for a workbook's tab
 * @param note what it comes to, in a sentence; may be empty
 * @param unit the unit of its sizes
 * @param columns from left to right
 * @param rows a cell for each column
 */
public record Grid(String name, String note, LengthUnit unit, List<Column> columns, List<List<Object>> rows) {
    /**
     * The head of a column.
     *
     * @param header its name and its unit
     * @param measure what it holds
     */
    public record Column(String header, Measure measure) {}

    /** Starts a grid with a row for each of some things. */
    public static <T> Builder<T> of(String name, LengthUnit unit, List<T> things) {
        return new Builder<>(name, unit, things);
    }

    /** {@return whether there is no row} */
    public boolean isEmpty() {
        return rows.isEmpty();
    }

    /** {@return this grid for a reader, who needs no column that is blank throughout} */
    public Grid withoutBlankColumns() {
        List<Integer> kept = IntStream.range(0, columns.size())
                .filter(c -> rows.stream().anyMatch(row -> !row.get(c).equals("")))
                .boxed()
                .toList();
        return new Grid(
                name,
                note,
                unit,
                kept.stream().map(columns::get).toList(),
                rows.stream().map(row -> kept.stream().map(row::get).toList()).toList());
    }

    /**
     * Builds a grid, column by column.
     *
     * @param <T> what a row tells of
     */
    public static final class Builder<T> {
        private final String name;
        private final LengthUnit unit;
        private final List<T> things;
        private final List<Column> columns = new ArrayList<>();
        private final List<Function<T, Object>> cells = new ArrayList<>();
        private String note = "";

        private Builder(String name, LengthUnit unit, List<T> things) {
            this.name = name;
            this.unit = unit;
            this.things = things;
        }

        /** Sets what the table comes to. */
        public Builder<T> note(String note) {
            this.note = note;
            return this;
        }

        /** Adds a column. An empty optional is a blank. */
        public Builder<T> column(String name, Measure measure, Function<T, Object> cell) {
            String symbol = measure.symbol(unit);
            columns.add(new Column(symbol.isEmpty() ? name : name + " (" + symbol + ")", measure));
            cells.add(cell);
            return this;
        }

        /** Adds a column where it applies. */
        public Builder<T> columnIf(boolean applies, String name, Measure measure, Function<T, Object> cell) {
            return applies ? column(name, measure, cell) : this;
        }

        /** {@return the grid} */
        public Grid build() {
            List<List<Object>> rows = things.stream()
                    .map(thing ->
                            cells.stream().map(cell -> value(cell.apply(thing))).toList())
                    .toList();
            return new Grid(name, note, unit, List.copyOf(columns), rows);
        }

        private static Object value(Object cell) {
            if (cell instanceof Optional<?> optional) {
                return optional.isPresent() ? value(optional.get()) : "";
            }
            if (cell instanceof OptionalDouble optional) {
                return optional.isPresent() ? value(optional.getAsDouble()) : "";
            }
            boolean blank = (cell instanceof Double number && !Double.isFinite(number))
                    || (cell instanceof Labels labels && labels.isEmpty());
            return blank ? "" : cell;
        }
    }
}
