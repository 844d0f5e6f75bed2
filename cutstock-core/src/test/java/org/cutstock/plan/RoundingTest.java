package org.cutstock.plan;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;
import static org.cutstock.fixture.Books.book;
import static org.cutstock.fixture.Books.order;
import static org.cutstock.fixture.Books.schema;
import static org.cutstock.problem.Length.metres;
import static org.cutstock.problem.Length.mm;

import java.util.Map;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.cutstock.check.PlanChecker;
import org.cutstock.fixture.Plans;
import org.cutstock.problem.Problem;
import org.cutstock.schema.Schema;
import org.junit.jupiter.api.Test;

class RoundingTest {
    private final Problem problem = book(
                    machine -> machine.minSeriesLength(metres(10)),
                    order("long", 900, 1000, 0),
                    order("short", 500, 600, 5))
            .build();
    private final Schema wide = schema(problem, 2000, "long", "short");
    private final Schema narrow = schema(problem, 1500, "long", "short");

    @Test
    void thePapersTwoSeriesComeOutAsPrinted() {
        Problem paper = book(order("1", 945, 765, 1950), order("5", 1015, 530, 1100), order("9", 965, 860, 2400))
                .rolls(mm(2100))
                .build();
        Plan plan = Rounding.roundUp(
                paper,
                Map.of(
                        schema(paper, 2100, "1", "9"),
                        1950 * 765 / 860.0,
                        schema(paper, 2100, "5", "9"),
                        1100 * 530 / 860.0));
        assertThat(plan.series())
                .extracting(
                        Series::repetitions,
                        Series::length,
                        series -> series.schema().wasteWidth())
                .containsExactlyInAnyOrder(tuple(1735L, mm(1492100), mm(190)), tuple(678L, mm(583080), mm(120)));
        assertThat(plan.production()).extracting(Production::produced).containsExactly(1950L, 1100L, 1735L + 678);
        assertThat(plan.production("9").series()).hasSize(2);
    }

    @Test
    void partPiecesThatEachSeriesDropsAreMadeUpOnTheNarrowerRoll() {
        Plan plan = Rounding.roundUp(problem, Map.of(wide, 1.0, narrow, 2.0));
        assertThat(plan.series())
                .extracting(Series::schema, Series::repetitions)
                .containsExactly(tuple(wide, 1L), tuple(narrow, 3L));
    }

    @Test
    void aSolversNoiseAddsNoRepetitionAndNoSeries() {
        assertThat(Rounding.roundUp(problem, Map.of(wide, 3.0000001, narrow, -1e-9))
                        .series())
                .extracting(Series::repetitions)
                .containsExactly(3L);
    }

    @Test
    void settledSeriesCountAndAreNeverLengthened() {
        Plan plan = Rounding.roundUp(Plan.builder(problem).add(narrow, 1).build(), Map.of(wide, 0.5));
        assertThat(plan.series())
                .extracting(Series::schema, Series::repetitions)
                .containsExactly(tuple(wide, 3L), tuple(narrow, 1L));
    }

    @Test
    void stretchingReachesTheMinimumAndNoMore() {
        Plan plan = Plan.builder(problem).add(wide, 3).add(narrow, 11).build();
        assertThat(plan.shortSeries()).extracting(Series::number).containsExactly(1);
        assertThat(Rounding.stretch(plan).series())
                .extracting(Series::repetitions)
                .containsExactly(10L, 11L);
    }

    @Test
    void anAnswerThatCannotBeRoundedIsAnError() {
        assertThatThrownBy(() -> Rounding.roundUp(problem, Map.of(wide, Double.NaN)))
                .hasMessageContaining("NaN repetitions");
        assertThatThrownBy(() -> Rounding.roundUp(problem, Map.of(wide, 0.0))).hasMessageContaining("'short'");
        assertThatThrownBy(() -> Rounding.roundUp(problem, Map.of(wide, 1e30))).isInstanceOf(ArithmeticException.class);
        assertThatThrownBy(() -> Rounding.roundUp(problem, Map.of(wide, 1e12))).isInstanceOf(ArithmeticException.class);
    }

    @Property(seed = "5", tries = 300)
    void anyFractionalAnswerRoundedAndStretchedPassesTheChecker(@ForAll long seed) {
        assertThat(PlanChecker.check(Rounding.stretch(Plans.random(seed)))).isEmpty();
    }
}
