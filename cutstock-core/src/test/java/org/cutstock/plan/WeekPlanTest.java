package org.cutstock.plan;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;
import static org.cutstock.fixture.Books.MONDAY;
import static org.cutstock.fixture.Books.book;
import static org.cutstock.fixture.Books.order;
import static org.cutstock.fixture.SmallWeek.TUESDAY;
import static org.cutstock.fixture.SmallWeek.on;
import static org.cutstock.fixture.SmallWeek.week;
import static org.cutstock.problem.Length.metres;

import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.assertj.core.data.Offset;
import org.cutstock.check.PlanChecker;
import org.cutstock.check.Violation;
import org.cutstock.fixture.Plans;
import org.cutstock.problem.Article;
import org.cutstock.problem.Problem;
import org.cutstock.schema.Schema;
import org.cutstock.schema.Stripes;
import org.junit.jupiter.api.Test;

class WeekPlanTest {
    private static final Offset<Double> CLOSE = within(1e-9);
    private static final Problem WEEK = week().build();
    private static final Plan PLAN = Plan.builder(WEEK)
            .add(on(WEEK, MONDAY, "heavy", "box", "lid"), 950)
            .add(on(WEEK, TUESDAY, "light", "box", "box"), 50)
            .build();

    @Test
    void theCostIsToldByCause() {
        assertThat(PLAN.totals().costs().keySet()).containsExactly("paper", "labour", "earliness", "underruns");
        assertThat(PLAN.totals().costs().values().stream()
                        .mapToDouble(Double::doubleValue)
                        .toArray())
                .containsExactly(new double[] {2000 * 0.35 + 200 * 0.25, 27 + 8.5, 9.5, 100}, CLOSE);
        assertThat(PLAN.objectiveValue()).isCloseTo(895, CLOSE);
        assertThat(PLAN.totals().contribution().orElseThrow().total()).isCloseTo(1900 - 795, CLOSE);
        assertThat(PlanChecker.check(PLAN)).isEmpty();
    }

    @Test
    void eachDayHasItsOwnClockHoursWasteAndCost() {
        assertThat(PLAN.series())
                .extracting(
                        series -> series.start().orElseThrow(),
                        series -> series.end().orElseThrow())
                .containsExactly(
                        tuple(Duration.ZERO, Duration.ofMinutes(27)), tuple(Duration.ZERO, Duration.ofSeconds(510)));
        DayUse monday = PLAN.days().get(0);
        assertThat(new double[] {monday.hours(), monday.freeHours().orElseThrow(), monday.wasteArea(), monday.cost()})
                .containsExactly(new double[] {0.45, 0.55, 100, 736.5}, CLOSE);
        assertThat(PLAN.days().get(1).freeHours()).isEmpty();
        assertThat(PLAN.days().get(1).wasteArea())
                .as("the roll change and 50 boxes too many")
                .isCloseTo(150, CLOSE);
    }

    @Test
    void upgradedEarlyAndShortOrdersAreNamed() {
        assertThat(PLAN.upgrades()).singleElement().satisfies(upgrade -> {
            assertThat(upgrade).hasToString("950 of box in grade heavy");
            assertThat(upgrade.extraCost()).isCloseTo(95, CLOSE);
        });
        assertThat(PLAN.production())
                .extracting(Production::daysEarly, Production::earlyPieces, Production::daysLate, Production::shortfall)
                .containsExactly(tuple(1L, 950L, 0L, 0L), tuple(0L, 0L, 0L, 50L));
    }

    @Test
    void thePaperToFetchCountsTakeUpAndEveryLayer() {
        assertThat(PLAN.papers())
                .extracting(
                        use -> use.day().orElseThrow(),
                        use -> use.paper().name(),
                        PaperUse::length,
                        PaperUse::kilograms)
                .containsExactly(
                        tuple(MONDAY, "liner", metres(2000), OptionalDouble.of(800)),
                        tuple(MONDAY, "fluting", metres(1500), OptionalDouble.empty()),
                        tuple(TUESDAY, "liner", metres(100), OptionalDouble.of(40)),
                        tuple(TUESDAY, "fluting", metres(150), OptionalDouble.empty()));
    }

    @Test
    void aComparisonSeesASeriesThatOnlyChangesItsDay() {
        Plan sooner = Plan.builder(WEEK)
                .append(PLAN.series().get(0))
                .add(on(WEEK, MONDAY, "light", "box", "box"), 50)
                .build();
        Comparison changes = Comparison.of(PLAN, sooner);
        assertThat(changes.added()).containsExactly(sooner.series().get(1));
        assertThat(changes.removed()).containsExactly(PLAN.series().get(1));
        assertThat(changes.movedArticles()).containsExactly("box");
        assertThat(changes.costChange()).isCloseTo(1, CLOSE);
        assertThat(changes).isEqualTo(Comparison.of(PLAN.head(2), sooner)).isNotEqualTo(Comparison.of(sooner, PLAN));
    }

    @Test
    void theCallersArticleStillServesOnceTheProblemHasGivenItATolerance() {
        Article own = order("pad", 900, 500, 200).build();
        Problem problem = book().article(own).overrun(article -> 0.1).build();
        Schema schema = Schema.of(problem.rolls().get(0), Stripes.of(own, 2));
        Plan plan = Plan.builder(problem).add(schema, 105).build();
        assertThat(plan.production("pad").overrun()).isEqualTo(10);
        assertThat(plan.series().get(0).schema().count(own)).isEqualTo(2);
        assertThat(Rounding.roundUp(problem, Map.of(schema, 99.5))
                        .production("pad")
                        .produced())
                .isEqualTo(200);
        Schema foreign =
                Schema.of(schema.roll(), Stripes.of(own.toBuilder().quantity(7).build(), 1));
        assertThatThrownBy(() -> Plan.builder(problem).add(foreign, 1)).hasMessageContaining("not in the problem");
    }

    @Test
    void twoStacksOfOneLengthKeepTheirOwnConveyors() {
        Problem problem = week(machine -> machine.keepTogether(true)).build();
        Schema both = on(problem, MONDAY, "heavy", "box", "lid");
        assertThat(Plan.builder(problem)
                        .add(both, 1, List.of(2, 1))
                        .add(both, 1)
                        .build()
                        .series()
                        .get(1)
                        .conveyors())
                .containsExactly(2, 1);
    }

    @Property(seed = "12", tries = 300)
    void thePartsAddUpAndTheCheckerFindsTheSameFigures(@ForAll long seed) {
        Plan plan = Plans.randomWeek(seed);
        assertThat(PlanChecker.check(plan))
                .extracting(Violation::rule)
                .doesNotContain(Violation.Rule.FIGURES, Violation.Rule.KEEP_TOGETHER, Violation.Rule.DAY);
        Totals totals = plan.totals();
        assertThat(plan.series().stream().mapToDouble(Series::cost).sum()
                        + totals.costs().getOrDefault("underruns", 0.0))
                .isCloseTo(totals.cost(), within(1e-6));
        if (!plan.days().isEmpty()) {
            assertThat(plan.days().stream().mapToDouble(DayUse::wasteArea).sum())
                    .isCloseTo(totals.waste().total(), within(1e-6));
            assertThat(plan.days().stream().mapToDouble(DayUse::hours).sum())
                    .isCloseTo(totals.hours().orElseThrow(), CLOSE);
        }
    }
}
