package org.cutstock.engine.simplex;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import org.cutstock.backend.LpSolution;
import org.cutstock.engine.effort.Meter;
import org.cutstock.programme.LinearProgramme;

/** Hands each solve, whole, to a solver outside the engine. It keeps no basis. */
public final class ExternalSolver extends Solver {
    private final BiFunction<LinearProgramme, Meter, Optional<LpSolution>> outside;
    private double[] values = new double[0];

    /**
     * Starts a programme of so many rows, all with a right-hand side of zero.
     *
     * @param outside gives the optimum of a programme that has one, or nothing if the meter runs out
     */
    public ExternalSolver(int rows, BiFunction<LinearProgramme, Meter, Optional<LpSolution>> outside) {
        super(rows);
        this.outside = outside;
    }

    @Override
    public void retain(boolean[] kept) {
        values = valuesOf(kept);
        columns.retain(kept);
    }

    @Override
    public boolean uses(int column) {
        return value(column) > 0;
    }

    @Override
    public double value(int column) {
        return column < values.length ? Math.max(0, values[column]) : 0;
    }

    @Override
    public boolean solve(Meter meter) {
        List<LinearProgramme.Row> rows = IntStream.range(0, size)
                .mapToObj(row -> LinearProgramme.Row.of("r" + row, rhs[row], Double.POSITIVE_INFINITY))
                .toList();
        List<LinearProgramme.Column> variables =
                IntStream.range(size, columns.count).mapToObj(this::variable).toList();
        Optional<LpSolution> answer = outside.apply(LinearProgramme.of(rows, variables), meter);
        answer.ifPresent(optimum -> {
            values = new double[columns.count];
            System.arraycopy(optimum.values(), 0, values, size, variables.size());
            System.arraycopy(optimum.duals(), 0, duals, 0, size);
        });
        return answer.isPresent();
    }

    private LinearProgramme.Column variable(int column) {
        int[] entries = IntStream.range(columns.start[column], columns.start[column + 1])
                .boxed()
                .sorted(Comparator.comparingInt(entry -> columns.rows[entry]))
                .mapToInt(Integer::intValue)
                .toArray();
        return LinearProgramme.Column.of(
                        "x" + column,
                        columns.cost[column],
                        Arrays.stream(entries).map(entry -> columns.rows[entry]).toArray(),
                        Arrays.stream(entries)
                                .mapToDouble(entry -> columns.values[entry])
                                .toArray())
                .withBounds(0, columns.upper[column]);
    }
}
