package org.cutstock.engine.bound;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.cutstock.fixture.Books.book;
import static org.cutstock.fixture.Books.order;
import static org.cutstock.problem.Length.metres;
import static org.cutstock.problem.Length.mm;

import java.util.List;
import java.util.Map;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.cutstock.engine.Models;
import org.cutstock.engine.effort.Crew;
import org.cutstock.engine.effort.Meter;
import org.cutstock.engine.model.IndexedPlan;
import org.cutstock.engine.model.Model;
import org.cutstock.engine.pricing.Form;
import org.cutstock.engine.whole.Rounder;
import org.cutstock.fixture.SmallWeek;
import org.cutstock.problem.Roll;
import org.junit.jupiter.api.Test;

class RelaxationTest {
    private static Meter brief() {
        return Meter.unlimited().atMost(100 * Meter.MILLI);
    }

    private static Relaxation solved(Model model, Form form) {
        Relaxation relaxation = Relaxation.exact(model, form, Crew.ALONE);
        assertThat(relaxation.solve(brief(), 0)).isTrue();
        return relaxation;
    }

    @Property(tries = 100, seed = "52")
    void eachFormIsAtLeastAsTightAsTheLastAndNonePassesAPlan(@ForAll long seed) {
        for (Model model : Models.of(Models.problem(seed))) {
            Relaxation bySeries = solved(model, Form.SERIES);
            Relaxation withMounts = bySeries.withMounts();
            withMounts.solve(Meter.unlimited().atMost(10 * Meter.MILLI), 1e-4);
            IndexedPlan plan = Rounder.round(model, bySeries.solution(), brief());
            double noise = 1e-6 * (1 + plan.scale());

            List<Double> bounds = List.of(
                    solved(model, Form.LINEAR).bound() - 3 * noise,
                    solved(model, Form.PROPER).bound() - 2 * noise,
                    bySeries.bound() - noise,
                    withMounts.bound() - noise / 2,
                    plan.isFeasible() ? plan.cost() : Double.POSITIVE_INFINITY);

            assertThat(bounds).isSorted();
        }
    }

    @Test
    void ordersThatCannotShareARollEachPayForARollChange() {
        Model model = Models.of(book(
                                machine -> machine.rollChangeWaste(metres(10)),
                                order("wide", 1000, 1000, 2000),
                                order("narrow", 750, 1000, 2000))
                        .build())
                .get(0);
        Relaxation bySeries = solved(model, Form.SERIES);
        Relaxation withMounts = bySeries.withMounts();

        withMounts.solve(brief(), 1e-6);

        assertThat(bySeries.bound()).isCloseTo(3500, within(1e-6));
        assertThat(withMounts.bound()).isBetween(3534.5, 3535.0);
    }

    @Test
    void aShortageIsProvedWhereTwoStocksTogetherFallShortAndNotWhereTheyJustSuffice() {
        for (int metres : new int[] {249, 250}) {
            Model model = Models.of(book(order("a", 700, 1000, 1000))
                            .rolls(List.of(
                                    Roll.builder(mm(2000)).stock(metres(250)).build(),
                                    Roll.builder(mm(1500)).stock(metres(metres)).build()))
                            .build())
                    .get(0);

            assertThat(Shortage.isProved(model, Form.PROPER, Crew.ALONE, brief()))
                    .isEqualTo(metres < 250);
        }
    }

    @Test
    void aMarginalCostCountsTheGradeTheTimeAndTheDay() {
        Model model = Models.of(SmallWeek.week().build()).get(0);

        Map<String, Double> costs = MarginalCosts.of(solved(model, Form.LINEAR), brief());

        // Two across: half a metre at 100 or 50 m a minute, and a minute costs 1.
        assertThat(costs.get("box")).isCloseTo(0.25 + 0.005, within(1e-9));
        assertThat(costs.get("lid")).isCloseTo(0.35 + 0.01, within(1e-9));
    }
}
