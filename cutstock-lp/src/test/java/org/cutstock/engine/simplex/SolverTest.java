package org.cutstock.engine.simplex;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.cutstock.engine.effort.Meter;

class SolverTest {
    private static final int ROWS = 12;

    /** Fills a solver with a covering programme, and returns its right-hand sides. */
    private static double[] cover(Solver solver, long seed) {
        Random dice = new Random(seed);
        double[] rhs = dice.doubles(ROWS, 1, 20).toArray();
        for (int row = 0; row < ROWS; row++) {
            solver.setRhs(row, rhs[row]);
            solver.add(1, Double.POSITIVE_INFINITY, new int[] {row}, new double[] {2}, 1);
        }
        for (int column = 0; column < 40; column++) {
            int[] rows = dice.ints(0, ROWS).distinct().limit(3).toArray();
            solver.add(
                    0.8 + 0.4 * dice.nextDouble(),
                    Double.POSITIVE_INFINITY,
                    rows,
                    new double[] {1, 1, 2},
                    2 + column % 2);
        }
        return rhs;
    }

    private static void assertOptimal(Solver solver, double[] rhs) {
        double[] covered = new double[ROWS];
        for (int j = ROWS; j < solver.columns(); j++) {
            for (int e = solver.columns.start[j]; e < solver.columns.start[j + 1]; e++) {
                covered[solver.columns.rows[e]] += solver.columns.values[e] * solver.value(j);
            }
            assertThat(solver.isOpen(j) ? solver.reducedCost(j) : -solver.value(j))
                    .isGreaterThan(-1e-7);
        }
        assertThat(IntStream.range(0, ROWS)).allMatch(row -> covered[row] > rhs[row] - 1e-6);
        assertThat(IntStream.range(0, ROWS)
                        .mapToDouble(row -> rhs[row] * solver.dual(row))
                        .sum())
                .isCloseTo(solver.objective(), within(1e-6));
    }

    @Property(tries = 100, seed = "43")
    void theSimplexEndsWithDualsThatProveItsValueAlsoAfterTheProgrammeChanges(@ForAll long seed) {
        Simplex simplex = new Simplex(ROWS);
        double[] rhs = cover(simplex, seed);

        assertThat(simplex.solve(Meter.unlimited())).isTrue();
        assertOptimal(simplex, rhs);

        rhs[0] = 0;
        simplex.setRhs(0, 0);
        IntStream.range(2 * ROWS, simplex.columns())
                .filter(simplex::uses)
                .limit(3)
                .forEach(column -> simplex.setUpper(column, 0));
        assertThat(simplex.solve(Meter.unlimited())).isTrue();
        assertOptimal(simplex, rhs);
    }

    @Property(tries = 30, seed = "44")
    void theMultipliersComeNearTheSimplexsValue(@ForAll long seed) {
        Simplex simplex = new Simplex(ROWS);
        Multipliers multipliers = new Multipliers(ROWS);
        cover(simplex, seed);
        double[] rhs = cover(multipliers, seed);
        IntStream.range(0, ROWS).forEach(row -> multipliers.describe(row, rhs[row], 0.3, 0.2));

        simplex.solve(Meter.unlimited());
        for (int round = 0; round < 30; round++) {
            multipliers.solve(Meter.unlimited());
        }

        assertThat(multipliers.objective()).isCloseTo(simplex.objective(), withinPercentage(0.1));
    }
}
