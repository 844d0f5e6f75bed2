package org.cutstock.io.orders;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.cutstock.io.header.Heading;
import org.cutstock.io.notation.CellValues;
import org.cutstock.io.notation.Numeral;
import org.cutstock.io.table.Cell;
import org.cutstock.io.table.Row;

/** The sums of some columns, by which a total is known. Each is kept under both decimal marks, so none need be settled. */
final class Sums {
    private static final char[] MARKS = {'.', ','};
    private static final double ROUNDING = 1e-9;

    private final List<Heading> columns;
    private final double[] sums;
    private int rows;

    Sums(List<Heading> columns) {
        this.columns = columns;
        sums = new double[columns.size() * MARKS.length];
    }

    void add(Row row) {
        rows++;
        for (int column = 0; column < columns.size(); column++) {
            double[] values = values(row, column);
            for (int mark = 0; mark < values.length; mark++) {
                sums[column * MARKS.length + mark] += values[mark];
            }
        }
    }

    /** {@return whether a row has the sum, which is above zero, in one of the columns} */
    boolean matches(Row row, int column) {
        double[] values = values(row, column);
        for (int mark = 0; mark < values.length; mark++) {
            double sum = sums[column * MARKS.length + mark];
            if (sum > 0 && Math.abs(values[mark] - sum) <= sum * ROUNDING) {
                return true;
            }
        }
        return false;
    }

    private double[] values(Row row, int column) {
        Cell cell = row.cell(columns.get(column).index());
        if (CellValues.isFewDigits(cell.figure())) {
            double value = Integer.parseInt(cell.figure());
            return new double[] {value, value};
        }
        int end = cell.figure().length();
        while (end > 0 && !Character.isDigit(cell.figure().charAt(end - 1))) {
            end--;
        }
        Optional<Numeral> numeral = Numeral.of(cell.figure().substring(0, end));
        double[] values = new double[numeral.isPresent() ? MARKS.length : 0];
        Arrays.setAll(
                values,
                mark -> numeral.orElseThrow()
                        .withDecimalMark(cell.numeric() ? '.' : MARKS[mark])
                        .doubleValue());
        return values;
    }

    int rows() {
        return rows;
    }

    void clear() {
        rows = 0;
        Arrays.fill(sums, 0);
    }
}
