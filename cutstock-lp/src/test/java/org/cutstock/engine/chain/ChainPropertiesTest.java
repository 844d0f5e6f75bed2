package org.cutstock.engine.chain;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Optional;
import java.util.Random;
import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import net.jqwik.api.constraints.IntRange;
import org.cutstock.check.PlanChecker;
import org.cutstock.fixture.Books;
import org.cutstock.plan.Plan;
import org.cutstock.plan.Restrictions;
import org.cutstock.plan.Series;
import org.cutstock.planner.Planner;
import org.cutstock.planner.SolveOptions;
import org.cutstock.problem.Article;
import org.cutstock.problem.Problem;
import org.cutstock.replan.Rest;
import org.cutstock.result.Result;
import org.cutstock.result.Status;

class ChainPropertiesTest {
    private static final Planner THOROUGH =
            Planner.builder().workLimit(3000).threads(1).build();
    private static final Planner BRIEF =
            Planner.builder().workLimit(25).threads(1).build();

    @Property(tries = 80, seed = "1", shrinking = ShrinkingMode.OFF)
    void aTinyPlanEqualsBruteForceAndItsBoundNeverPassesIt(
            @ForAll long seed, @ForAll @IntRange(min = 1, max = 3) int conveyors) {
        Problem problem = TinyShops.draw(seed, conveyors);

        Result result = THOROUGH.solve(problem);

        assertThat(EveryPlan.betterThan(planOf(result), Plan.builder(problem).build()))
                .isEmpty();
        assertThat(result.status()).isIn(Status.OPTIMAL, Status.INFEASIBLE);
        planOf(result).ifPresent(plan -> assertThat(PlanChecker.check(plan)).isEmpty());
    }

    /** With little work the enumeration does not end, so the bound is the relaxation's. */
    @Property(tries = 30, seed = "2", shrinking = ShrinkingMode.OFF)
    void anEarlyBoundNeverPassesBruteForce(
            @ForAll long seed,
            @ForAll @IntRange(min = 1, max = 3) int conveyors,
            @ForAll @IntRange(min = 1, max = 4) int work) {
        Problem problem = TinyShops.draw(seed, conveyors);

        Result result = Planner.builder().workLimit(work).threads(1).build().solve(problem);

        Optional<Plan> best = EveryPlan.betterThan(
                        planOf(result), Plan.builder(problem).build())
                .or(() -> planOf(result));
        Assume.that(best.isPresent());
        assertThat(result.status()).isNotEqualTo(Status.INFEASIBLE);
        double sign = problem.objective().isMinimised() ? 1 : -1;
        planOf(result)
                .ifPresent(plan -> assertThat(sign * result.bound().orElseThrow())
                        .isLessThanOrEqualTo(EveryPlan.loss(best.get()) + 1e-6));
    }

    @Property(tries = 25, seed = "3", shrinking = ShrinkingMode.OFF)
    void whatFollowsATinyFrozenHeadEqualsBruteForce(
            @ForAll long seed, @ForAll @IntRange(min = 1, max = 3) int conveyors) {
        Problem problem = TinyShops.draw(seed, conveyors);
        Optional<Plan> first =
                planOf(Planner.builder().workLimit(1).threads(1).build().solve(problem));
        Assume.that(first.isPresent() && !first.get().series().isEmpty());

        Plan plan = planOf(THOROUGH.solve(
                        problem, restricted(Restrictions.builder().freeze(first.get(), 1))))
                .orElseThrow();

        assertThat(plan.head(1)).isEqualTo(first.get().head(1));
        assertThat(EveryPlan.betterThan(Optional.of(plan), plan.head(1))).isEmpty();
    }

    @Property(tries = 25, seed = "4", shrinking = ShrinkingMode.OFF)
    void aFrozenHeadNeverChangesAndPinsStay(@ForAll long seed, @ForAll @IntRange(min = 1, max = 3) int conveyors) {
        Problem problem = Shops.draw(seed, 24, 2, conveyors);
        Plan first = planOf(BRIEF.solve(problem)).orElseThrow();
        Random dice = new Random(seed);
        int frozen = dice.nextInt(first.series().size() + 1);
        Restrictions.Builder restrictions = Restrictions.builder().freeze(first, frozen);
        List<Series> pinned = first.series().stream()
                .skip(frozen)
                .filter(each -> dice.nextInt(4) == 0)
                .toList();
        pinned.forEach(each -> restrictions.pin(each.schema(), each.repetitions()));
        SolveOptions.Builder options = restricted(restrictions).toBuilder();

        Result result = BRIEF.toBuilder()
                .seed(seed)
                .build()
                .solve(problem, (dice.nextBoolean() ? options.startingPlan(first) : options).build());

        Plan plan = planOf(result).orElseThrow();
        assertThat(PlanChecker.check(plan)).isEmpty();
        assertThat(plan.head(frozen)).isEqualTo(first.head(frozen));
        assertThat(plan.series().stream().map(ChainPropertiesTest::whatRuns))
                .containsAll(pinned.stream().map(ChainPropertiesTest::whatRuns).toList());
    }

    @Property(tries = 50, seed = "5", shrinking = ShrinkingMode.OFF)
    void everyPlanOfARandomWeekKeepsItsRulesAndComesBackNoWorse(@ForAll long seed) {
        Problem drawn = Books.randomWeek(seed);
        Problem problem = drawn.toBuilder()
                .machine(drawn.machine().toBuilder().keepTogether(true).build())
                .build();
        Optional<Plan> first = planOf(BRIEF.solve(problem));
        Assume.that(first.isPresent());

        Plan again = planOf(BRIEF.solve(
                        problem,
                        SolveOptions.builder().startingPlan(first.get()).build()))
                .orElseThrow();

        assertThat(PlanChecker.check(first.get())).isEmpty();
        assertThat(PlanChecker.check(again)).isEmpty();
        assertThat(EveryPlan.loss(again)).isLessThanOrEqualTo(EveryPlan.loss(first.get()) + 1e-6);
    }

    @Property(tries = 8, seed = "6", shrinking = ShrinkingMode.OFF)
    void theFirstDayAndAPlanOfTheRestFillEveryOrder(
            @ForAll long seed, @ForAll @IntRange(min = 1, max = 3) int conveyors) {
        Problem problem = Shops.draw(seed, 30, 3, conveyors);
        Plan week = planOf(BRIEF.solve(problem)).orElseThrow();
        Plan monday = week.head((int) week.series().stream()
                .filter(each -> each.day().equals(Optional.of(Books.MONDAY)))
                .count());

        Problem rest = Rest.through(week, Books.MONDAY).problem();
        Plan later = planOf(BRIEF.solve(rest)).orElseThrow();

        assertThat(PlanChecker.check(later)).isEmpty();
        for (Article order : problem.articles()) {
            long afterwards = rest.article(order.id()).isPresent()
                    ? later.production(order.id()).produced()
                    : 0;
            assertThat(monday.production(order.id()).produced() + afterwards).isGreaterThanOrEqualTo(order.quantity());
        }
    }

    @Property(tries = 2, seed = "7", shrinking = ShrinkingMode.OFF)
    void aPlanIsTheSameOnAnyNumberOfThreads(@ForAll long seed, @ForAll boolean inRegions) {
        Problem problem = Shops.draw(seed, inRegions ? 260 : 30, 3, 2);
        Planner.Builder planner = Planner.builder().workLimit(120);

        assertThat(planOf(planner.threads(3).build().solve(problem)))
                .isPresent()
                .isEqualTo(planOf(planner.threads(1).build().solve(problem)));
    }

    private static List<Object> whatRuns(Series series) {
        return List.of(series.schema(), series.repetitions());
    }

    private static SolveOptions restricted(Restrictions.Builder restrictions) {
        return SolveOptions.builder().restrictions(restrictions.build()).build();
    }

    private static Optional<Plan> planOf(Result result) {
        return result.hasPlan() ? Optional.of(result.plan()) : Optional.empty();
    }
}
