package org.cutstock.planner;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.cutstock.fixture.Books.book;
import static org.cutstock.fixture.Books.order;
import static org.cutstock.problem.Length.metres;

import org.cutstock.plan.Plan;
import org.cutstock.plan.Production;
import org.cutstock.plan.Rounding;
import org.cutstock.problem.Article;
import org.cutstock.problem.Machine;
import org.cutstock.problem.Problem;
import org.cutstock.result.Result;
import org.cutstock.result.Status;
import org.junit.jupiter.api.Test;

/** What the search makes of books of each kind. */
class SearchPlansTest {
    private static Result solve(Problem problem, long work) {
        return Planner.builder().workLimit(work).build().solve(problem);
    }

    @Test
    void anEmptyBookGivesAnEmptyPlan() {
        Result result = solve(book().build(), 10);

        assertThat(result.status()).isEqualTo(Status.OPTIMAL);
        assertThat(result.plan().series()).isEmpty();
    }

    @Test
    void itBeatsTheStretchedLinearProgrammeAndProvesMoreThanIt() {
        Problem problem = SearchBooks.of(30);
        Result linear = Planner.builder().method(Method.LP).build().solve(problem);

        Result result = solve(problem, 300);

        assertThat(result.plan().objectiveValue())
                .isLessThan(Rounding.stretch(linear.plan()).objectiveValue());
        assertThat(result.bound().orElseThrow()).isGreaterThan(linear.lpArea().orElseThrow());
        assertThat(result.gap().orElseThrow()).isLessThan(0.012);
    }

    @Test
    void aLargeBookOnThreeConveyorsGetsATightGap() {
        Result result =
                solve(SearchBooks.of(320, SearchBooks.machine().conveyors(3)).build(), 2_000);

        assertThat(result.gap().orElseThrow()).isLessThan(0.015);
    }

    @Test
    void manyOrdersOfAFewSizesGetATightGap() {
        Problem sizes = SearchBooks.of(12);
        Problem.Builder month = sizes.toBuilder();
        for (int a = 0; a < 110; a++) {
            Article size = sizes.articles().get(a % 12);
            month.article(Article.builder("again" + a)
                    .size(size.width(), size.length())
                    .quantity(900 + 37L * a)
                    .build());
        }

        assertThat(solve(month.build(), 800).gap().orElseThrow()).isLessThan(0.015);
    }

    @Test
    void fortyNarrowArticlesOfOneLengthWithNoStripeLimitArePlanned() {
        Problem.Builder narrow =
                book(machine -> machine.minSeriesLength(metres(100)).setupWaste(metres(5)));
        for (int a = 0; a < 40; a++) {
            narrow.article(order("n" + a, 21.3 + 1.7 * a, 800, 4000 + 311L * a).build());
        }

        assertThat(solve(narrow.build(), 1_000).gap().orElseThrow()).isLessThan(0.05);
    }

    @Test
    void rollChangesLeadToFewerWidthsAndLessPaperThanIgnoringThem() {
        Plan ignoring = solve(SearchBooks.of(25), 200).plan();
        Problem problem = SearchBooks.of(25, SearchBooks.machine().rollChangeWaste(metres(200)))
                .build();
        Plan.Builder same = Plan.builder(problem);
        ignoring.series().forEach(series -> same.add(series.schema(), series.repetitions()));

        Plan plan = solve(problem, 400).plan();

        assertThat(plan.rolls().size()).isLessThan(ignoring.rolls().size());
        assertThat(plan.objectiveValue()).isLessThan(same.build().objectiveValue());
    }

    @Test
    void anOptionalArticleFillsTheTrimAndTakesNoPaper() {
        Problem problem = book(
                        order("firm", 600, 1000, 600),
                        order("filler", 150, 500, 0).maxQuantity(5000),
                        order("wide", 900, 500, 0).maxQuantity(5000))
                .build();

        Plan plan = solve(problem, 100).plan();

        assertThat(plan.objectiveValue()).isCloseTo(400, within(1e-9));
        assertThat(plan.production()).extracting(Production::produced).containsExactly(600L, 400L, 0L);
    }

    @Test
    void theMarginalCostOfAnArticleIsItsShareOfTheRoll() {
        Result result = solve(
                book(
                                order("quarter", 500, 800, 4000),
                                order("optional", 1000, 500, 0).maxQuantity(10))
                        .build(),
                100);

        assertThat(result.marginalCosts().get("quarter")).isCloseTo(0.4, within(1e-9));
        assertThat(result.marginalCosts().get("optional")).isCloseTo(0.5, within(1e-9));
    }

    @Test
    void tooFewHoursAreProvedAndMeasured() {
        Result result = solve(
                book(machine -> machine.metresPerMinute(100).availableHours(1), order("a", 500, 1000, 36_000))
                        .build(),
                200);

        assertThat(result.status()).isEqualTo(Status.INFEASIBLE);
        assertThat(result.obstacles())
                .singleElement()
                .satisfies(
                        obstacle -> assertThat(obstacle.hours().orElseThrow()).isCloseTo(0.5, within(1e-9)));
    }

    @Test
    void hoursThatAreJustEnoughAreKept() {
        Machine.Builder machine = SearchBooks.machine().metresPerMinute(200).setupMinutes(3);
        double free = solve(SearchBooks.of(15, machine).build(), 200)
                .plan()
                .totals()
                .hours()
                .orElseThrow();

        Plan plan = solve(
                        SearchBooks.of(15, machine.availableHours(0.95 * free)).build(), 400)
                .plan();

        assertThat(plan.totals().hours().orElseThrow()).isBetween(0.9 * free, 0.95 * free);
    }
}
