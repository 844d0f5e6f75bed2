package org.cutstock.backend.contract;

import static java.lang.Double.NEGATIVE_INFINITY;
import static java.lang.Double.POSITIVE_INFINITY;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.cutstock.backend.LpBackend;
import org.cutstock.backend.LpSolution;
import org.cutstock.backend.LpSolution.Status;
import org.cutstock.programme.LinearProgramme;
import org.cutstock.programme.LinearProgramme.Column;
import org.cutstock.programme.LinearProgramme.Row;
import org.junit.jupiter.api.Test;

/** What every back end must do. To test one, extend this class; it needs JUnit 5 and AssertJ. */
public abstract class LpBackendContract {
    private static final Duration AMPLE = Duration.ofMinutes(1);

    /** For subclasses. */
    protected LpBackendContract() {}

    /** {@return the back end to test} */
    protected abstract LpBackend backend();

    @Test
    void aLowerBoundThatBindsHasAPositiveDual() {
        assertOptimum(
                programme(List.of(atLeast("a", 4), atLeast("b", 6)), column("x", 2, 1, 1), column("y", 3, 1, 3)),
                new double[] {3, 1},
                new double[] {1.5, 0.5});
    }

    @Test
    void anUpperBoundThatBindsHasANegativeDualAndASlackRowHasNone() {
        assertOptimum(
                programme(
                        List.of(atMost("a", 4), atMost("b", 12), atMost("c", 18)),
                        column("x", -3, 1, 0, 3),
                        column("y", -5, 0, 2, 2)),
                new double[] {2, 6},
                new double[] {0, -1.5, -1});
    }

    @Test
    void equationsAndRangesHaveDualsOfEitherSign() {
        assertOptimum(
                programme(
                        List.of(Row.of("a", 2, 2), Row.of("b", -3, -3), Row.of("c", 1, 5), Row.of("d", 1, 5)),
                        column("w", 7, 1, 0, 0, 0),
                        column("x", 4, 0, -1, 0, 0),
                        column("y", 6, 0, 0, 2, 0),
                        column("z", -6, 0, 0, 0, 2)),
                new double[] {2, 3, 0.5, 2.5},
                new double[] {7, -4, 3, -3});
    }

    @Test
    void columnsMayBeFixedBoundedOrFree() {
        assertOptimum(
                programme(
                        List.of(atLeast("a", 1)),
                        column("fixed", 9, 1).withBounds(3, 3),
                        column("capped", 1, 1).withBounds(1, 2),
                        column("free", 2, 1).withBounds(NEGATIVE_INFINITY, POSITIVE_INFINITY)),
                new double[] {3, 2, -4},
                new double[] {2});
    }

    @Test
    void rowsAndColumnsThatAPresolveWouldRemoveKeepTheirPlaces() {
        assertOptimum(
                programme(
                        List.of(atMost("empty", 1), atLeast("single", 6), atLeast("implied", 1)),
                        column("unused", -1, 0, 0, 0).withBounds(0, 5),
                        column("x", 4, 0, 2, 1)),
                new double[] {5, 3},
                new double[] {0, 2, 0});
    }

    @Test
    void dualsAreInTheProgrammesOwnScale() {
        assertOptimum(
                programme(
                        List.of(atLeast("a", 3e6), atLeast("b", 0.002)),
                        column("x", 500, 1e4, 0),
                        column("y", 0.03, 0, 1e-3)),
                new double[] {300, 2},
                new double[] {0.05, 30});
    }

    @Test
    void anEmptyProgrammeIsOptimal() {
        assertOptimum(programme(List.of()), new double[0], new double[0]);
    }

    @Test
    void boundsThatCannotBeMetAreInfeasible() {
        LpSolution answer = backend()
                .solve(
                        programme(List.of(atLeast("a", 5), atMost("b", 3)), column("x", 1, 1, 1), column("y", 1, 1, 2)),
                        AMPLE);

        assertThat(answer.status()).isEqualTo(Status.INFEASIBLE);
    }

    @Test
    void aCostThatFallsWithoutEndIsUnbounded() {
        LpSolution answer =
                backend().solve(programme(List.of(atLeast("a", 1)), column("x", -1, 1), column("y", 0, -1)), AMPLE);

        assertThat(answer.status()).isEqualTo(Status.UNBOUNDED);
    }

    @Test
    void aLargeProgrammeWithNoTimeIsStopped() {
        assertThat(backend().solve(covering(1, 700), Duration.ofNanos(1)).status())
                .isEqualTo(Status.STOPPED);
    }

    @Test
    void severalThreadsGetOptimaWhoseDualsProveThem() {
        IntStream.range(0, 24).parallel().forEach(seed -> {
            LinearProgramme programme = covering(seed, 5 + 2 * seed);
            LpSolution answer = backend().solve(programme, AMPLE);
            assertThat(answer.status()).isEqualTo(Status.OPTIMAL);
            assertCoveringOptimum(programme, answer.values(), answer.duals());
        });
    }

    private static void assertCoveringOptimum(LinearProgramme programme, double[] values, double[] duals) {
        double[] covered = new double[duals.length];
        double gap = 0;
        for (int j = 0; j < values.length; j++) {
            Column column = programme.columns().get(j);
            double earned = 0;
            for (int k = 0; k < column.size(); k++) {
                covered[column.row(k)] += column.coefficient(k) * values[j];
                earned += column.coefficient(k) * duals[column.row(k)];
            }
            assertThat(Math.min(values[j], column.cost() - earned)).isCloseTo(0, within(1e-7));
            gap += column.cost() * values[j];
        }
        for (int i = 0; i < duals.length; i++) {
            double wanted = programme.rows().get(i).lower();
            assertThat(Math.min(duals[i], covered[i] - wanted)).isCloseTo(0, within(1e-6));
            gap -= duals[i] * wanted;
        }
        assertThat(gap).isCloseTo(0, within(1e-4));
    }

    /** A programme like the planner's: orders to cover, and ten columns for each that serve two of them. */
    private static LinearProgramme covering(long seed, int size) {
        Random dice = new Random(seed);
        List<Row> rows = IntStream.range(0, size)
                .mapToObj(i -> atLeast("a" + i, 1 + dice.nextInt(5000)))
                .toList();
        List<Column> columns = new ArrayList<>();
        for (int j = 0; j < 10 * size; j++) {
            int[] served = {j % size, (j + 1 + dice.nextInt(size - 1)) % size};
            Arrays.sort(served);
            columns.add(Column.of(
                    "s" + j, 1 + dice.nextDouble(), served, new double[] {1 + dice.nextInt(3), 1 + 2 * dice.nextDouble()
                    }));
        }
        return LinearProgramme.of(rows, columns);
    }

    private void assertOptimum(LinearProgramme programme, double[] values, double[] duals) {
        LpSolution answer = backend().solve(programme, AMPLE);

        assertThat(answer.status()).isEqualTo(Status.OPTIMAL);
        assertThat(answer.values()).containsExactly(values, within(1e-7));
        assertThat(answer.duals()).containsExactly(duals, within(1e-7));
    }

    private static LinearProgramme programme(List<Row> rows, Column... columns) {
        return LinearProgramme.of(rows, List.of(columns));
    }

    private static Row atLeast(String name, double lower) {
        return Row.of(name, lower, POSITIVE_INFINITY);
    }

    private static Row atMost(String name, double upper) {
        return Row.of(name, NEGATIVE_INFINITY, upper);
    }

    private static Column column(String name, double cost, double... dense) {
        int[] rows = IntStream.range(0, dense.length).filter(i -> dense[i] != 0).toArray();
        return Column.of(
                name, cost, rows, Arrays.stream(rows).mapToDouble(i -> dense[i]).toArray());
    }
}
