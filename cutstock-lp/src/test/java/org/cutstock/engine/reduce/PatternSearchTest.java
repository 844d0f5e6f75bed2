package org.cutstock.engine.reduce;

import static org.assertj.core.api.Assertions.assertThat;
import static org.cutstock.fixture.Books.order;
import static org.cutstock.problem.Length.metres;
import static org.cutstock.problem.Length.mm;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.cutstock.engine.Models;
import org.cutstock.engine.effort.Meter;
import org.cutstock.engine.model.Column;
import org.cutstock.engine.model.IndexedPlan;
import org.cutstock.engine.model.IndexedSeries;
import org.cutstock.engine.model.Model;
import org.cutstock.engine.model.Tally;
import org.cutstock.engine.whole.Rounder;
import org.cutstock.plan.Plan;
import org.cutstock.plan.Series;
import org.cutstock.planner.Planner;
import org.cutstock.problem.Machine;
import org.cutstock.problem.Problem;
import org.cutstock.problem.Roll;
import org.junit.jupiter.api.Test;

class PatternSearchTest {
    private static final int[] PLANTED = {12, 9, 7, 5, 4, 3};
    private static final Planner PLANNER = Planner.builder().workLimit(600).build();

    /** Forty rolls in six patterns with no trim at all. Each pattern's last stripe fills the roll, and is an article of its own. */
    private static Problem planted(Machine.Builder machine) {
        Random dice = new Random(1);
        int[] widths = dice.ints(12, 60, 120).map(width -> 5 * width).toArray();
        long[] quantities = new long[widths.length];
        Problem.Builder book =
                Problem.builder().machine(machine.conveyors(1).build()).rolls(mm(3300));
        for (int repetitions : PLANTED) {
            int left = 3300;
            while (left > 900) {
                int article = dice.nextInt(widths.length);
                quantities[article] += repetitions;
                left -= widths[article];
            }
            book.article(order("last" + repetitions, left, 1000, repetitions).build());
        }
        for (int a = 0; a < widths.length; a++) {
            if (quantities[a] > 0) {
                book.article(order("w" + a, widths[a], 1000, quantities[a]).build());
            }
        }
        return book.build();
    }

    private static void assertMatchesThePlantedPlan(Plan plan) {
        assertThat(plan.series().stream().mapToLong(Series::repetitions).sum()).isEqualTo(40);
        assertThat(plan.series()).hasSizeLessThanOrEqualTo(PLANTED.length + 1);
    }

    @Test
    void aPlantedPlanIsMatchedInRollsAndWithinOnePatternOnAnyNumberOfThreads() {
        Problem problem = planted(Machine.builder().maxTrim(mm(10)));

        Plan plan = PLANNER.toBuilder().threads(1).build().solve(problem).plan();

        assertMatchesThePlantedPlan(plan);
        assertThat(PLANNER.toBuilder().threads(3).build().solve(problem).plan()).isEqualTo(plan);
    }

    @Test
    void aMinimumSeriesCostsNoRollWhereItNeedNot() {
        assertMatchesThePlantedPlan(PLANNER.solve(planted(Machine.builder().minSeriesLength(metres(3))))
                .plan());
    }

    @Test
    void withSetUpsThePlanIsWithinOneOfThemOfThePlantedOne() {
        Plan plan =
                PLANNER.solve(planted(Machine.builder().setupWaste(metres(1)))).plan();

        assertThat(plan.objectiveValue()).isLessThan(3.3 * (40 + PLANTED.length + 1) + 1e-6);
    }

    @Property(tries = 30, seed = "1")
    void everyRuleHoldsOnSeveralWidthsInFiniteStock(@ForAll long seed, @ForAll boolean exact) {
        Random dice = new Random(seed);
        Problem.Builder book = Problem.builder()
                .machine(Machine.builder()
                        .conveyors(1)
                        .maxStripes(3 + dice.nextInt(4))
                        .maxArticlesPerSchema(2 + dice.nextInt(3))
                        .maxTrim(mm(500 + dice.nextInt(500)))
                        .minSeriesLength(metres(dice.nextInt(3)))
                        .setupWaste(metres(dice.nextInt(2)))
                        .build())
                .roll(Roll.builder(mm(1250)).stock(metres(10)).build())
                .roll(Roll.of(mm(1500)));
        for (int a = 0; a < 8; a++) {
            book.article(order("w" + a, 340 + 10 * dice.nextInt(40), 1000, 1 + dice.nextInt(25))
                    .build());
        }
        Model plain = Models.of(book.build()).get(0);
        Model model = exact ? plain.withExactQuantities() : plain;
        IndexedPlan start = Shedding.shed(model, Rounder.round(model, List.of(), Meter.unlimited()));

        IndexedPlan plan = search(model, start, seed);

        assertThat(plan.series())
                .allMatch(each -> model.allows(each.column()) && each.repetitions() >= each.column().minRepetitions);
        assertThat(plan.isBetterThan(start)).isTrue();
        assertThat(exact && plan.hasScrap() && !start.hasScrap()).isFalse();
    }

    @Property(tries = 20, seed = "1")
    void noPlanOfFewerSeriesCostsAsLittleOnASmallBook(@ForAll long seed) {
        Random dice = new Random(seed);
        Problem.Builder book = Problem.builder()
                .machine(Machine.builder().conveyors(1).build())
                .rolls(mm(1000));
        for (int a = 0; a < 4; a++) {
            book.article(order("w" + a, 220 + dice.nextInt(200), 1000, 1 + dice.nextInt(6))
                    .build());
        }
        Model model = Models.of(book.build()).get(0);

        IndexedPlan plan = search(model, Rounder.round(model, List.of(), Meter.unlimited()), seed);

        long rolls =
                plan.series().stream().mapToLong(IndexedSeries::repetitions).sum();
        assertThat(canFinish(
                        new Tally(model), Models.columns(model), plan.series().size() - 1, rolls))
                .isFalse();
    }

    private static IndexedPlan search(Model model, IndexedPlan start, long seed) {
        return new PatternSearch(model, 0, seed)
                .search(start, false, Meter.unlimited().atMost(15 * Meter.MILLI));
    }

    /** Whether at most so many series of at most so many rolls meet the demands that are left. */
    private static boolean canFinish(Tally tally, List<Column> columns, int series, long rolls) {
        boolean found = tally.unmet() == 0;
        List<Column> later = new ArrayList<>(series == 0 ? List.of() : columns);
        while (!found && !later.isEmpty()) {
            Column column = later.remove(later.size() - 1);
            for (long repetitions = 1; !found && repetitions <= rolls; repetitions++) {
                tally.change(column, 0, repetitions);
                found = canFinish(tally, later, series - 1, rolls - repetitions);
                tally.change(column, repetitions, 0);
            }
        }
        return found;
    }
}
