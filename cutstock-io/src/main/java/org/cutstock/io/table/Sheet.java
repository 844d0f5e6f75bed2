package org.cutstock.io.table;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import org.cutstock.io.InvalidFileException;
import org.jspecify.annotations.Nullable;

/** One sheet of a workbook, in memory. Rows and columns count from 0 while it is filled. */
final class Sheet implements Table {
    private static final Cell[] EMPTY = {};

    private final Optional<String> name;
    private final Workbook workbook;
    private final List<@Nullable Cell[]> rows = new ArrayList<>();
    private final BitSet hidden = new BitSet();

    Sheet(Optional<String> name, Workbook workbook) {
        this.name = name;
        this.workbook = workbook;
    }

    void put(long row, long column, Cell cell) throws InvalidFileException {
        if (cell.isBlank()) {
            return;
        }
        Workbook.require(row >= 0 && row < MOST_ROWS, "1,048,576 rows");
        Workbook.require(column >= 0 && column < MOST_COLUMNS, "16,384 columns");
        while (rows.size() <= row) {
            workbook.reserve(1);
            rows.add(EMPTY);
        }
        @Nullable Cell[] cells = rows.get((int) row);
        if (column >= cells.length) {
            int size = (int) column + 1 + (int) column / 8;
            workbook.reserve(size - cells.length);
            cells = Arrays.copyOf(cells, size);
            rows.set((int) row, cells);
        }
        cells[(int) column] = workbook.held(cell);
    }

    Cell at(long row, long column) {
        return row >= 0 && row < rows.size() ? cell(rows.get((int) row), column) : Cell.BLANK;
    }

    private static Cell cell(@Nullable Cell[] cells, long column) {
        Cell cell = column >= 0 && column < cells.length ? cells[(int) column] : null;
        return cell == null ? Cell.BLANK : cell;
    }

    /**
     * Repeats a cell in the rows that it is merged with. It is not repeated across columns, where it would make two
     * headings of one.
     */
    void mergeDown(long row, long column, long lastRow) throws InvalidFileException {
        Cell repeat = at(row, column).repeat();
        for (long below = row + 1; below <= lastRow && !repeat.isBlank(); below++) {
            workbook.reserve(1);
            put(below, column, repeat);
        }
    }

    void hide(long row) {
        if (row >= 0 && row < rows.size()) {
            hidden.set((int) row);
        }
    }

    @Override
    public Optional<String> sheet() {
        return name;
    }

    @Override
    public void scan(Visitor visitor) throws IOException {
        for (int i = 0; i < rows.size(); i++) {
            @Nullable Cell[] cells = rows.get(i);
            if (cells.length > 0
                    && !visitor.visit(new Row(i + 1, cells.length, column -> cell(cells, column), hidden.get(i)))) {
                return;
            }
        }
    }
}
