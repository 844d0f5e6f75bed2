package org.cutstock.linear;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;
import static org.assertj.core.api.Assertions.within;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.cutstock.backend.BackendException;
import org.cutstock.backend.LpBackend;
import org.cutstock.backend.LpSolution;
import org.cutstock.engine.effort.Meter;
import org.cutstock.programme.LinearProgramme;
import org.cutstock.programme.LinearProgramme.Column;
import org.cutstock.programme.LinearProgramme.Row;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class VerifiedSolverTest {
    private static final List<Row> AT_LEAST_40 = List.of(Row.of("a", 40, Double.POSITIVE_INFINITY));

    /** Its optimum is x = 4 and y = 0, with the dual 2. */
    private static final LinearProgramme PROGRAMME = LinearProgramme.of(
            AT_LEAST_40,
            List.of(
                    Column.of("x", 20, new int[] {0}, new double[] {10}),
                    Column.of("y", 3, new int[] {0}, new double[] {1})));

    @ParameterizedTest
    @CsvSource({
        "5, -10, 2, <= y <=",
        "3, 0, 2, <= a <=",
        "4, 0, -2, the dual",
        "0, 40, 3, the reduced cost",
        "5, 0, 2, its duals prove",
        "4, 0, 0, its duals prove",
        "NaN, 0, 2, one number for each"
    })
    void eachKindOfWrongAnswerIsNamed(double x, double y, double dual, String fault) {
        LpSolution answer = LpSolution.optimal(new double[] {x, y}, new double[] {dual});

        assertThat(Certificate.fault(PROGRAMME, answer).orElseThrow()).contains(fault);
    }

    @Test
    void aBackEndThatFailsIsAskedAgainInAnotherForm() {
        List<LinearProgramme> asked = new ArrayList<>();
        LpBackend shaky = (programme, limit) -> {
            asked.add(programme);
            return asked.size() == 1
                    ? LpSolution.without(LpSolution.Status.FAILED)
                    : LpBackend.ojAlgo().solve(programme, limit);
        };
        Scaling scaling = new Scaling(PROGRAMME);

        LpSolution answer =
                new VerifiedSolver(shaky).solve(PROGRAMME, Meter.unlimited()).orElseThrow();

        assertThat(asked)
                .extracting(programme -> programme.columns().get(0).name())
                .containsExactly("x", "y");
        for (LpSolution each :
                List.of(answer, scaling.restore(shaky.solve(scaling.programme(), Duration.ofMinutes(1))))) {
            assertThat(each.values()).containsExactly(new double[] {4, 0}, within(1e-9));
            assertThat(each.duals()).containsExactly(new double[] {2}, within(1e-9));
        }
    }

    @Test
    void whenNoAnswerHoldsTheErrorSaysWhatEachWas() {
        LpBackend broken = (programme, limit) -> {
            throw new IllegalStateException("no licence");
        };
        LinearProgramme impossible = LinearProgramme.of(
                AT_LEAST_40, List.of(PROGRAMME.columns().get(0).withBounds(0, 1)));

        assertThatExceptionOfType(BackendException.class)
                .isThrownBy(() -> new VerifiedSolver(broken).solve(impossible, Meter.unlimited()))
                .withMessageContainingAll("no licence", "ojAlgo failed", "INFEASIBLE");
    }
}
