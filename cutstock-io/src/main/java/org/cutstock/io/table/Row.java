package org.cutstock.io.table;

import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cutstock.io.input.Faults;

/**
 * One row. Its cells are made when they are asked for, since most columns of an export are never read.
 *
 * @param number as a spreadsheet or an editor shows it, from 1
 */
public record Row(int number, int size, IntFunction<Cell> source, boolean hidden) {
    public Cell cell(int column) {
        return column < size ? source.apply(column) : Cell.BLANK;
    }

    public Stream<Cell> filled() {
        return IntStream.range(0, size).mapToObj(source).filter(cell -> !cell.isBlank());
    }

    /** Names a column as a spreadsheet does: A for 0, AA for 26. */
    public static String letters(int column) {
        return (column < 26 ? "" : letters(column / 26 - 1)) + (char) ('A' + column % 26);
    }

    /** Names this row in a list of rows, by its number and one of its cells. */
    public String citing(Cell cell) {
        return number() + " (" + Faults.quote(cell.text()) + ")";
    }
}
