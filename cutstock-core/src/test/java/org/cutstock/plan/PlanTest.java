package org.cutstock.plan;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.entry;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;
import static org.cutstock.fixture.Books.book;
import static org.cutstock.fixture.Books.order;
import static org.cutstock.fixture.Books.schema;
import static org.cutstock.problem.Length.metres;
import static org.cutstock.problem.Length.mm;

import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.cutstock.fixture.Plans;
import org.cutstock.problem.Costs;
import org.cutstock.problem.Forecast;
import org.cutstock.problem.Outlet;
import org.cutstock.problem.Problem;
import org.cutstock.problem.Roll;
import org.cutstock.problem.Utility;
import org.cutstock.schema.Schema;
import org.junit.jupiter.api.Test;

class PlanTest {
    private final Problem problem = book(
                    machine -> machine.edgeTrim(mm(50))
                            .setupWaste(metres(10))
                            .rollChangeWaste(metres(20))
                            .metresPerMinute(100)
                            .cutsPerMinute(125)
                            .setupMinutes(4),
                    order("lid", 1000, 1000, 80)
                            .maxQuantity(90)
                            .price(2)
                            .overrunPrice(1)
                            .forecast(Forecast.of(4, 3, 0.5))
                            .holdingCost(0.25),
                    order("pad", 400, 400, 500).price(0.1))
            .rolls(List.of(Roll.builder(mm(2000)).costPerSquareMetre(0.5).build()))
            .costs(Costs.builder()
                    .crew(2)
                    .variableWagePerHour(15)
                    .utility(Utility.of("steam", 0.1, 100, 1))
                    .build())
            .build();
    private final Schema both = schema(problem, 2000, "lid", "pad", "pad");
    private final Plan plan = Plan.builder(problem).add(both, 100).build();

    @Test
    void piecesGoToTheFirmOrderThenTheOutletsThenScrap() {
        assertThat(plan.production("lid"))
                .extracting(Production::firm, Production::forStock, Production::overrun, Production::scrap)
                .containsExactly(80L, 4L, 10L, 6L);
        assertThat(Plan.builder(problem).add(both, 85).build().production("lid"))
                .extracting(Production::forStock, Production::overrun)
                .containsExactly(4L, 1L);
    }

    @Test
    void wasteIsSplitByCause() {
        Waste waste = plan.totals().waste();
        assertThat(new double[] {waste.edgeTrim(), waste.sideTrim(), waste.setup(), waste.rollChange(), waste.scrap()})
                .containsExactly(new double[] {5, 15, 20, 40, 6}, within(1e-9));
        assertThat(plan.totals().yield()).isCloseTo(174 / 260.0, within(1e-12));
    }

    @Test
    void theShortestArticleSetsTheSpeed() {
        Plan two = Plan.builder(problem)
                .add(both, 100)
                .add(schema(problem, 2000, "lid"), 100)
                .build();
        assertThat(two.series())
                .extracting(
                        series -> series.start().orElseThrow().toSeconds(),
                        series -> series.end().orElseThrow().toSeconds())
                .containsExactly(tuple(0L, 360L), tuple(360L, 660L));
    }

    @Test
    void incomeAndCostsAreNamed() {
        Contribution money = plan.totals().contribution().orElseThrow();
        assertThat(money.income())
                .containsExactly(entry("firm orders", 210.0), entry("overrun", 10.0), entry("forecast sales", 6.0));
        assertThat(money.costs())
                .containsExactly(
                        entry("paper", 130.0), entry("labour", 3.0), entry("stock keeping", 1.0), entry("steam", 27.0));
        assertThat(money.total()).isEqualTo(65);
    }

    @Test
    void withoutSpeedsAndPricesThereAreNoHoursAndNoContribution() {
        Totals totals = Plan.builder(book(order("a", 1, 1, 0)).build()).build().totals();
        assertThat(totals.hours()).isEmpty();
        assertThat(totals.contribution()).isEmpty();
        assertThat(totals.yield()).isEqualTo(1);
    }

    @Test
    void aComparisonGivesTheLaterFigureLessTheEarlier() {
        Comparison change = Comparison.of(
                plan,
                Plan.builder(problem)
                        .add(both, 100)
                        .add(schema(problem, 2000, "lid"), 100)
                        .build());
        assertThat(change).hasToString("+220.00 m2, +1 series");
        assertThat(change.added()).extracting(Series::number).containsExactly(2);
        assertThat(change.removed()).isEmpty();
        assertThat(change.yieldChange())
                .isEqualTo(change.after().totals().yield() - plan.totals().yield())
                .isNotZero();
        assertThat(change.hoursChange().orElseThrow()).isCloseTo(5 / 60.0, within(1e-12));
        assertThat(change.contributionChange().orElseThrow()).isCloseTo(-220 * 0.6 - 40 * 5 / 60.0, within(1e-9));
    }

    @Test
    void aSeriesNeedsRepetitionsAndTheProblemsOwnArticles() {
        assertThatThrownBy(() -> Plan.builder(problem).add(both, 0)).hasMessageContaining("Series 1 has 0 repetitions");
        assertThatThrownBy(() -> Plan.builder(book().build()).add(both, 1)).hasMessageContaining("not in the problem");
        assertThatThrownBy(() -> plan.production("box")).hasMessageContaining("'box'");
    }

    @Property(seed = "8", tries = 300)
    void thePartsAddUp(@ForAll long seed) {
        Plan any = Plans.random(seed);
        Totals totals = any.totals();
        assertThat(totals.usefulArea() + totals.waste().total()).isCloseTo(totals.consumedArea(), within(1e-6));
        assertThat(any.rolls().stream().mapToDouble(RollUse::consumedArea).sum())
                .isCloseTo(totals.consumedArea(), within(1e-6));
        double sales = 0;
        for (Production made : any.production()) {
            sales += made.firm() * made.article().price().orElse(0);
            long left = made.produced() - made.firm();
            for (Outlet outlet : made.article().outlets()) {
                sales += Math.min(left, outlet.quantity()) * outlet.worth();
                left = Math.max(0, left - outlet.quantity());
            }
            assertThat(made.scrap()).isEqualTo(left);
        }
        Costs costs = any.problem().costs();
        double paper = any.rolls().stream()
                .mapToDouble(use -> use.consumedArea() * (use.roll().costPerSquareMetre() + costs.perSquareMetre()))
                .sum();
        assertThat(totals.contribution().orElseThrow().total())
                .isCloseTo(sales - paper - costs.perHour() * totals.hours().orElseThrow(), within(1e-6));
    }
}
