package org.cutstock.planner;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.cutstock.problem.Length.metres;

import java.util.OptionalDouble;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.cutstock.check.PlanChecker;
import org.cutstock.fixture.Books;
import org.cutstock.plan.Plan;
import org.cutstock.plan.Series;
import org.cutstock.problem.Article;
import org.cutstock.problem.Machine;
import org.cutstock.problem.Objective;
import org.cutstock.problem.Problem;
import org.cutstock.result.Result;
import org.cutstock.result.Status;

class SearchPropertiesTest {
    private static final Planner BRIEF =
            Planner.builder().workLimit(15).threads(1).build();

    @Property(tries = 250, seed = "31")
    void onATinyBookThePlanIsTheOptimumAndIsProvedSo(@ForAll long seed) {
        Problem problem = TinyBooks.random(seed);
        OptionalDouble optimum = Exhaustion.optimum(problem);

        Result result = Planner.builder().workLimit(5_000).threads(1).build().solve(problem);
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

    @Property(tries = 80, seed = "36")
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
        Planner planner = Planner.builder().workLimit(5_000).threads(1).build();

        Result byArea = planner.solve(plain.objective(Objective.AREA).build());
        Result byMoney = planner.solve(plain.objective(Objective.CONTRIBUTION).build());

        assertThat(byMoney.status()).isEqualTo(byArea.status());
        if (byArea.hasPlan()) {
            assertThat(byMoney.plan().totals().consumedArea())
                    .isCloseTo(byArea.plan().totals().consumedArea(), within(1e-6));
        }
    }

    @Property(tries = 80, seed = "37")
    void moreStockOrHoursNeverLowersTheBoundOnContribution(@ForAll long seed) {
        Problem tight = TinyBooks.random(seed).toBuilder()
                .objective(Objective.CONTRIBUTION)
                .build();
        Machine.Builder machine = tight.machine().toBuilder();
        tight.machine().availableHours().ifPresent(hours -> machine.availableHours(2 * hours));
        Problem.Builder ample = Problem.builder()
                .objective(Objective.CONTRIBUTION)
                .machine(machine.build())
                .costs(tight.costs())
                .articles(tight.articles());
        tight.rolls()
                .forEach(roll -> ample.roll(roll.stock()
                        .map(stock ->
                                roll.toBuilder().stock(stock.plus(metres(5))).build())
                        .orElse(roll)));
        Planner planner = Planner.builder().workLimit(5_000).threads(1).build();

        double before = planner.solve(tight).bound().orElse(Double.NEGATIVE_INFINITY);

        assertThat(planner.solve(ample.build()).bound().orElse(Double.NEGATIVE_INFINITY))
                .isGreaterThanOrEqualTo(before - 1e-6);
    }

    private static double cost(Problem problem, double value) {
        return problem.objective() == Objective.AREA ? value : -value;
    }
}
