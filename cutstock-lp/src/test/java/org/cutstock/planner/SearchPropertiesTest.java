package org.cutstock.planner;

import static java.util.stream.Collectors.toMap;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.cutstock.problem.Length.metres;

import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.function.Function;
import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.cutstock.check.PlanChecker;
import org.cutstock.fixture.Books;
import org.cutstock.plan.DayUse;
import org.cutstock.plan.PaperUse;
import org.cutstock.plan.Plan;
import org.cutstock.plan.RollUse;
import org.cutstock.plan.Series;
import org.cutstock.problem.Article;
import org.cutstock.problem.Day;
import org.cutstock.problem.Length;
import org.cutstock.problem.Machine;
import org.cutstock.problem.Objective;
import org.cutstock.problem.Paper;
import org.cutstock.problem.Problem;
import org.cutstock.problem.Roll;
import org.cutstock.result.Result;
import org.cutstock.result.Status;

class SearchPropertiesTest {
    private static final Planner BRIEF =
            Planner.builder().workLimit(15).threads(1).build();
    private static final Planner THOROUGH = BRIEF.toBuilder().workLimit(5_000).build();

    @Property(tries = 150, seed = "31")
    void onATinyBookThePlanIsTheOptimumAndIsProvedSo(@ForAll long seed) {
        Problem problem = TinyBooks.random(seed);
        OptionalDouble optimum = Exhaustion.optimum(problem);

        Result result = THOROUGH.solve(problem);
        Result hasty = Planner.builder().workLimit(1).threads(1).build().solve(problem);

        if (optimum.isEmpty()) {
            assertThat(result.status()).isEqualTo(Status.INFEASIBLE);
            assertThat(result.obstacles()).isNotEmpty();
            assertThat(hasty.hasPlan()).isFalse();
            return;
        }
        assertThat(result.status()).isEqualTo(Status.OPTIMAL);
        assertThat(result.plan().objectiveValue()).isCloseTo(optimum.getAsDouble(), within(1e-6));
        assertThat(hasty.status()).isNotEqualTo(Status.INFEASIBLE);
        hasty.bound()
                .ifPresent(bound -> assertThat(cost(problem, bound))
                        .isLessThanOrEqualTo(cost(problem, optimum.getAsDouble()) + 1e-6));
    }

    @Property(tries = 100, seed = "32")
    void aPlanObeysEveryRuleAndNoOtherSeedBeatsItsBound(@ForAll long seed) {
        Problem problem = Books.random(seed);

        Result result = BRIEF.solve(problem);
        Result other = BRIEF.toBuilder().seed(seed).build().solve(problem);

        assertThat(PlanChecker.check(result.plan())).isEmpty();
        assertThat(result.plan().series()).extracting(Series::schema).doesNotHaveDuplicates();
        assertThat(cost(problem, result.bound().orElseThrow()))
                .isLessThanOrEqualTo(cost(problem, other.plan().objectiveValue()) + 1e-6);
    }

    @Property(tries = 100, seed = "33")
    void noStripeIsCutOnlyToBeScrapped(@ForAll long seed) {
        Plan plan = BRIEF.solve(Books.random(seed)).plan();

        assertThat(plan.series().stream().flatMap(series -> series.cuts().stream()))
                .allSatisfy(cut ->
                        assertThat(plan.production(cut.article().id()).scrap()).isLessThan(cut.longitudinalCount()));
    }

    @Property(tries = 40, seed = "34")
    void theResultIsNeverWorseThanTheStartingPlan(@ForAll long seed) {
        Problem problem = Books.random(seed);
        Plan start = BRIEF.toBuilder().workLimit(40).build().solve(problem).plan();

        Plan plan = BRIEF.toBuilder()
                .workLimit(1)
                .seed(1)
                .build()
                .solve(problem, SolveOptions.builder().startingPlan(start).build())
                .plan();

        assertThat(cost(problem, plan.objectiveValue()))
                .isLessThanOrEqualTo(cost(problem, start.objectiveValue()) + 1e-6);
    }

    @Property(tries = 40, seed = "35")
    void theThreadsDoNotChangeTheResult(@ForAll long seed) {
        Problem problem = Books.random(seed);

        assertThat(BRIEF.toBuilder().threads(3).build().solve(problem)).isEqualTo(BRIEF.solve(problem));
    }

    @Property(tries = 50, seed = "36")
    void withNoPricesAndOnePaperCostBothObjectivesUseTheSameArea(@ForAll long seed) {
        Problem random = TinyBooks.random(seed);
        Problem.Builder plain = Problem.builder().machine(random.machine());
        random.rolls()
                .forEach(roll ->
                        plain.roll(roll.toBuilder().costPerSquareMetre(0.4).build()));
        random.articles()
                .forEach(article -> plain.article(Article.builder(article.id())
                        .size(article.width(), article.length())
                        .quantity(article.quantity())
                        .build()));

        Result byArea = THOROUGH.solve(plain.objective(Objective.AREA).build());
        Result byMoney = THOROUGH.solve(plain.objective(Objective.CONTRIBUTION).build());

        assertThat(byMoney.status()).isEqualTo(byArea.status());
        if (byArea.hasPlan()) {
            assertThat(byMoney.plan().totals().consumedArea())
                    .isCloseTo(byArea.plan().totals().consumedArea(), within(1e-6));
        }
    }

    @Property(tries = 50, seed = "37")
    void moreStockOrHoursNeverLowersTheBoundOnContribution(@ForAll long seed) {
        Problem tight = TinyBooks.random(seed).toBuilder()
                .objective(Objective.CONTRIBUTION)
                .build();
        Machine.Builder machine = tight.machine().toBuilder();
        tight.machine().availableHours().ifPresent(hours -> machine.availableHours(2 * hours));
        Problem.Builder ample = tight.toBuilder().machine(machine.build()).rolls(List.of());
        tight.rolls()
                .forEach(roll -> ample.roll(roll.stock()
                        .map(stock ->
                                roll.toBuilder().stock(stock.plus(metres(5))).build())
                        .orElse(roll)));

        double before = THOROUGH.solve(tight).bound().orElse(Double.NEGATIVE_INFINITY);

        assertThat(THOROUGH.solve(ample.build()).bound().orElse(Double.NEGATIVE_INFINITY))
                .isGreaterThanOrEqualTo(before - 1e-6);
    }

    @Property(tries = 100, seed = "38")
    void aPlanOfAWeekObeysEveryRuleAndNoOtherSeedRefutesItsResult(@ForAll long seed) {
        Problem problem = week(seed);

        Result result = BRIEF.solve(problem);
        Result other = BRIEF.toBuilder().seed(seed).build().solve(problem);

        if (other.hasPlan()) {
            assertThat(PlanChecker.check(other.plan())).isEmpty();
            assertThat(result.status()).isNotEqualTo(Status.INFEASIBLE);
            result.bound()
                    .ifPresent(bound -> assertThat(cost(problem, bound))
                            .isLessThanOrEqualTo(cost(problem, other.plan().objectiveValue()) + 1e-6));
        } else if (other.status() == Status.INFEASIBLE) {
            assertThat(other.obstacles()).isNotEmpty();
            assertThat(result.hasPlan()).isFalse();
        }
    }

    @Property(tries = 150, seed = "39")
    void aTinyPlansOwnHoursAndStockAreEnoughForAsGoodAPlan(@ForAll long seed) {
        Result first = BRIEF.toBuilder().workLimit(1).build().solve(TinyBooks.longer(seed));
        Assume.that(first.hasPlan());
        Problem tight = heldTo(first.plan());

        Result again = THOROUGH.solve(tight);

        assertThat(again.hasPlan()).isTrue();
        assertThat(cost(tight, again.plan().objectiveValue()))
                .isLessThanOrEqualTo(cost(tight, first.plan().objectiveValue()) + 1e-6);
    }

    @Property(tries = 40, seed = "40")
    void aWeeksPlanCanBePlannedAgainWithinItsOwnHoursAndStock(@ForAll long seed) {
        Result first = BRIEF.solve(week(seed));
        Assume.that(first.hasPlan());

        assertThat(THOROUGH.solve(heldTo(first.plan())).hasPlan()).isTrue();
    }

    @Property(tries = 100, seed = "41")
    void allowingAnUpgradeNeverRaisesTheOptimum(@ForAll long seed) {
        Problem problem = TinyBooks.longer(seed);
        Assume.that(!problem.grades().isEmpty());

        assertNoWorse(
                problem,
                article -> article.toBuilder()
                        .upgrades(article.grade().orElseThrow().equals("A") ? "B" : "A"));
    }

    @Property(tries = 50, seed = "42")
    void allowingAnEarlierDayNeverRaisesTheOptimum(@ForAll long seed) {
        Problem free = TinyBooks.longer(seed);
        Assume.that(!free.calendar().isEmpty());
        Problem held = edited(
                free, article -> article.toBuilder().earliest(article.due().orElseThrow()));

        assertNoWorse(
                held,
                article ->
                        article.toBuilder().earliest(article.due().orElseThrow().minusDays(1)));
    }

    private static void assertNoWorse(Problem problem, Function<Article, Article.Builder> easing) {
        assertThat(optimalCost(edited(problem, easing))).isLessThanOrEqualTo(optimalCost(problem) + 1e-6);
    }

    private static double optimalCost(Problem problem) {
        Result result = THOROUGH.solve(problem);
        assertThat(result.status()).isIn(Status.OPTIMAL, Status.INFEASIBLE);
        return result.hasPlan() ? cost(problem, result.plan().objectiveValue()) : Double.POSITIVE_INFINITY;
    }

    private static Problem edited(Problem problem, Function<Article, Article.Builder> edit) {
        return problem.toBuilder()
                .articles(problem.articles().stream()
                        .map(edit)
                        .map(Article.Builder::build)
                        .toList())
                .build();
    }

    private static Problem week(long seed) {
        Problem week = Books.randomWeek(seed);
        return week.toBuilder()
                .machine(week.machine().toBuilder().keepTogether(false).build())
                .build();
    }

    /** A plan's problem with no more hours, on any day or in all, and no more of any roll or paper than the plan uses. */
    private static Problem heldTo(Plan plan) {
        Problem problem = plan.problem();
        Map<LocalDate, Double> hours = plan.days().stream().collect(toMap(DayUse::date, DayUse::hours));
        Map<Roll, Length> drawn =
                plan.rolls().stream().collect(toMap(RollUse::roll, RollUse::consumedLength, Length::plus));
        return problem.toBuilder()
                .machine(problem.machine().toBuilder()
                        .availableHours(plan.totals().hours().orElseThrow())
                        .days(problem.calendar().stream()
                                .map(day -> Day.of(day.date(), hours.getOrDefault(day.date(), 0.0)))
                                .toList())
                        .build())
                .rolls(problem.rolls().stream()
                        .map(roll -> roll.toBuilder()
                                .stock(drawn.getOrDefault(roll, Length.ZERO))
                                .build())
                        .toList())
                .papers(problem.papers().stream()
                        .map(paper -> heldTo(plan, paper))
                        .toList())
                .build();
    }

    private static Paper heldTo(Plan plan, Paper paper) {
        Map<Length, Length> drawn = plan.papers().stream()
                .filter(use -> use.paper().equals(paper))
                .collect(toMap(PaperUse::width, PaperUse::length, Length::plus));
        return drawn.isEmpty() ? paper : paper.toBuilder().stock(drawn).build();
    }

    private static double cost(Problem problem, double value) {
        return problem.objective().isMinimised() ? value : -value;
    }
}
