package org.cutstock.io.orders;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Where an order list stands in its file, and what its columns were taken for. Immutable. */
public final class ListLayout {
    private final List<String> sheets;
    private final Optional<String> sheet;
    private final int headerRow;
    private final List<ListColumn> columns;
    private final List<List<String>> firstRows;

    ListLayout(
            List<String> sheets,
            Optional<String> sheet,
            int headerRow,
            List<ListColumn> columns,
            List<List<String>> firstRows) {
        this.sheets = List.copyOf(sheets);
        this.sheet = sheet;
        this.headerRow = headerRow;
        this.columns = List.copyOf(columns);
        this.firstRows = List.copyOf(firstRows);
    }

    /** {@return the names of a workbook's visible sheets; none for text} */
    public List<String> sheets() {
        return sheets;
    }

    /** {@return the sheet that is read; empty for text} */
    public Optional<String> sheet() {
        return sheet;
    }

    /** {@return the number of the header's last row, from 1; 0 if the list is read without a header} */
    public int headerRow() {
        return headerRow;
    }

    /** {@return each column that has a heading, a meaning or a cell in the first rows, from left to right} */
    public List<ListColumn> columns() {
        return columns;
    }

    /** {@return up to twenty filled rows below the header, each with a text for each of the {@link #columns()}} */
    public List<List<String>> firstRows() {
        return firstRows;
    }

    private List<Object> fields() {
        return List.of(sheets, sheet, headerRow, columns, firstRows);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof ListLayout that && fields().equals(that.fields());
    }

    @Override
    public int hashCode() {
        return fields().hashCode();
    }

    @Override
    public String toString() {
        return sheet.map(name -> name + ": ").orElse("") + columns;
    }
}
