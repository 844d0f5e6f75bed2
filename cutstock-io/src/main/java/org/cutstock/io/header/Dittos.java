package org.cutstock.io.header;

import java.util.Arrays;
import java.util.Collection;
import java.util.function.IntConsumer;
import org.cutstock.io.notation.Words;
import org.cutstock.io.table.Cell;
import org.cutstock.io.table.Row;
import org.jspecify.annotations.Nullable;

/** Puts what they stand for in place of a table's signs: the cell above for a ditto mark, and nothing for NULL. */
public final class Dittos {
    private final int[] columns;
    private final int size;
    private final IntConsumer used;
    private @Nullable Row above;

    /** Looks at some columns only, and tells {@code used} of each row that has a ditto mark in them. */
    public Dittos(Collection<Heading> headings, IntConsumer used) {
        columns = headings.stream().mapToInt(Heading::index).distinct().toArray();
        size = Arrays.stream(columns).max().orElse(0) + 1;
        this.used = used;
    }

    public Row resolve(Row row) {
        @Nullable Cell[] cells = new Cell[size];
        boolean dittoed = false;
        for (int column : columns) {
            Cell cell = row.cell(column);
            if (Words.isDitto(cell.text())) {
                dittoed = true;
                cell = above == null ? Cell.BLANK : above.cell(column);
            }
            cells[column] = Words.isNull(cell.text()) ? Cell.BLANK : cell;
        }
        if (dittoed) {
            used.accept(row.number());
        }
        return new Row(
                row.number(),
                row.size(),
                column -> {
                    Cell cell = column < size ? cells[column] : null;
                    return cell == null ? row.cell(column) : cell;
                },
                row.hidden());
    }

    /** Notes a resolved row as the one that the next marks repeat. A total or a remark in between is not. */
    public void follow(Row row) {
        above = row;
    }
}
