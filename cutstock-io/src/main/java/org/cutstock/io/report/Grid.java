package org.cutstock.io.report;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;

/** A table for a spreadsheet. A cell is a number or a text, and the empty text is a blank. */
final class Grid<T> {
    /** Excel's format for a number with as many decimals as it has. */
    static final String PLAIN = "General";

    static final String WHOLE = "#,##0";
    static final String DECIMALS = "#,##0.00";

    record Column<T>(String header, String format, Function<T, Object> cell) {}

    final String name;
    final List<T> rows;
    final List<Column<T>> columns = new ArrayList<>();

    Grid(String name, List<T> rows) {
        this.name = name;
        this.rows = rows;
    }

    Grid<T> column(String header, String format, Function<T, Object> cell) {
        columns.add(new Column<>(header, format, cell));
        return this;
    }
}
