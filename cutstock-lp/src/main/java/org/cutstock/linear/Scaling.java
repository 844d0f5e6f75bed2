package org.cutstock.linear;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.cutstock.backend.LpSolution;
import org.cutstock.programme.LinearProgramme;
import org.cutstock.programme.LinearProgramme.Column;
import org.cutstock.programme.LinearProgramme.Row;

/**
 * The same programme in another form, which sends a simplex down another path: the columns in reverse, and the largest
 * entry of each row, of each column and of the costs brought near 1. The factors are powers of two, so nothing is rounded.
 */
final class Scaling {
    private final LinearProgramme original;
    private final double[] rowFactor;
    private final double[] columnFactor;
    private final double costFactor;

    Scaling(LinearProgramme original) {
        this.original = original;
        List<Column> columns = original.columns();
        columnFactor = columns.stream()
                .mapToDouble(column -> towardsOne(IntStream.range(0, column.size())
                        .mapToDouble(k -> Math.abs(column.coefficient(k)))
                        .max()
                        .orElse(0)))
                .toArray();
        double[] largest = new double[original.rows().size()];
        double dearest = 0;
        for (int j = 0; j < columns.size(); j++) {
            Column column = columns.get(j);
            dearest = Math.max(dearest, Math.abs(column.cost()) * columnFactor[j]);
            for (int k = 0; k < column.size(); k++) {
                int row = column.row(k);
                largest[row] = Math.max(largest[row], Math.abs(column.coefficient(k)) * columnFactor[j]);
            }
        }
        rowFactor = Arrays.stream(largest).map(Scaling::towardsOne).toArray();
        costFactor = towardsOne(dearest);
    }

    private static double towardsOne(double size) {
        return size == 0 ? 1 : Math.scalb(1.0, -Math.getExponent(size));
    }

    LinearProgramme programme() {
        List<Row> rows = new ArrayList<>();
        for (Row row : original.rows()) {
            double factor = rowFactor[rows.size()];
            rows.add(row.withBounds(row.lower() * factor, row.upper() * factor));
        }
        List<Column> columns = new ArrayList<>();
        for (int j = columnFactor.length - 1; j >= 0; j--) {
            Column column = original.columns().get(j);
            double factor = columnFactor[j];
            int[] places = IntStream.range(0, column.size()).map(column::row).toArray();
            double[] entries = new double[places.length];
            Arrays.setAll(entries, k -> column.coefficient(k) * factor * rowFactor[places[k]]);
            columns.add(Column.of(column.name(), column.cost() * factor * costFactor, places, entries)
                    .withBounds(column.lower() / factor, column.upper() / factor));
        }
        return LinearProgramme.of(rows, columns);
    }

    /** Turns an answer to the scaled programme into one to the original. A malformed one is left for the check to refuse. */
    LpSolution restore(LpSolution scaled) {
        double[] values = scaled.values();
        double[] duals = scaled.duals();
        if (scaled.status() != LpSolution.Status.OPTIMAL
                || values.length != columnFactor.length
                || duals.length != rowFactor.length) {
            return scaled;
        }
        double[] restored = new double[values.length];
        Arrays.setAll(restored, j -> values[values.length - 1 - j] * columnFactor[j]);
        Arrays.setAll(duals, i -> duals[i] * rowFactor[i] / costFactor);
        return LpSolution.optimal(restored, duals);
    }
}
