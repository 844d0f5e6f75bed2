package org.cutstock.engine.chain;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.cutstock.engine.chain.Shops.machine;
import static org.cutstock.engine.chain.Shops.order;
import static org.cutstock.fixture.Books.MONDAY;
import static org.cutstock.fixture.Books.schema;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.Function;
import org.cutstock.check.PlanChecker;
import org.cutstock.engine.effort.Crew;
import org.cutstock.engine.effort.Meter;
import org.cutstock.engine.model.Compilation;
import org.cutstock.plan.Comparison;
import org.cutstock.plan.Place;
import org.cutstock.plan.Plan;
import org.cutstock.plan.Restrictions;
import org.cutstock.plan.Series;
import org.cutstock.planner.Planner;
import org.cutstock.planner.SolveOptions;
import org.cutstock.problem.Article;
import org.cutstock.problem.Day;
import org.cutstock.problem.Length;
import org.cutstock.problem.Machine;
import org.cutstock.problem.Problem;
import org.cutstock.problem.Roll;
import org.cutstock.result.Result;
import org.junit.jupiter.api.Test;

class ChainSearchTest {
    private static final Planner PLANNER =
            Planner.builder().workLimit(60).threads(1).build();
    private static final Problem DAYS = Shops.draw(1, 60, 2, 2);
    private static final Plan PLAN =
            PLANNER.toBuilder().workLimit(400).build().solve(DAYS).plan();

    private static Problem.Builder book(Machine.Builder machine, Article.Builder... orders) {
        return Problem.builder()
                .machine(machine.build())
                .rolls(Length.mm(2025))
                .articles(Arrays.stream(orders).map(Article.Builder::build).toList());
    }

    private static Plan valid(Result result) {
        assertThat(PlanChecker.check(result.plan())).isEmpty();
        return result.plan();
    }

    private static Plan solve(Problem problem, Restrictions.Builder restrictions) {
        return valid(PLANNER.solve(
                problem,
                SolveOptions.builder().restrictions(restrictions.build()).build()));
    }

    private static List<Integer> articlesPerSeries(Plan plan) {
        return plan.series().stream().map(series -> series.cuts().size()).toList();
    }

    @Test
    void anOrderGoesOnBesideTheNextWhenItsPartnerIsDone() {
        Problem problem = book(
                        machine(2),
                        order("a", 1200, 1000, 3000),
                        order("b", 800, 500, 2000),
                        order("c", 800, 250, 8000))
                .build();

        Plan plan = valid(PLANNER.solve(problem));

        assertThat(articlesPerSeries(plan)).containsExactly(2, 2);
        assertThat(plan.production("a").produced()).isEqualTo(3000);
    }

    @Test
    void aChainGoesOnOverARollChangeFromWideToNarrow() {
        Problem problem = book(machine(2), order("a", 1200, 1000, 5000), order("b", 800, 500, 4000))
                .rolls(Length.mm(2025), Length.mm(1225))
                .build();

        assertThat(valid(PLANNER.solve(problem)).production("a").series())
                .extracting(series -> series.schema().roll().width())
                .containsExactly(Length.mm(2025), Length.mm(1225));
    }

    @Test
    void threeConveyorsRunThreeLengthsSideBySide() {
        Problem problem = book(
                        machine(3),
                        order("a", 1100, 1000, 3000),
                        order("b", 530, 500, 6000),
                        order("c", 370, 750, 4000))
                .build();

        assertThat(articlesPerSeries(valid(PLANNER.solve(problem)))).containsExactly(3);
    }

    @Test
    void ordersOfOneLengthShareAConveyor() {
        Problem problem = book(
                        machine(1).maxTrim(Length.mm(40)),
                        order("a", 1100, 1000, 3000),
                        order("b", 530, 1000, 3000),
                        order("c", 370, 1000, 3000))
                .build();

        assertThat(valid(PLANNER.solve(problem)).series())
                .extracting(Series::conveyors)
                .containsExactly(List.of(1, 1, 1));
    }

    @Test
    void anArticleThatNobodyWantsFillsTheTrimOfASingleConveyor() {
        Problem problem = book(
                        machine(1).maxTrim(Length.mm(40)),
                        order("a", 1200, 1000, 3000),
                        order("filler", 400, 1000, 0).maxQuantity(10))
                .build();

        assertThat(valid(PLANNER.solve(problem)).production("filler").produced())
                .isEqualTo(6000);
    }

    @Test
    void anOrderThatNoDayCanHoldGoesOnOverNight() {
        Machine.Builder machine = machine(2)
                .days(List.of(Day.of(MONDAY, 1), Day.of(MONDAY.plusDays(1), 1), Day.of(MONDAY.plusDays(2), 1)));
        Problem problem = book(machine, order("long", 1000, 1000, 60_000), order("short", 650, 800, 4000))
                .build();

        assertThat(valid(PLANNER.solve(problem)).production("long").series().stream()
                        .map(Series::day)
                        .distinct())
                .hasSize(3);
    }

    @Test
    void anOrderThatNoRollCanHoldGoesOnOnAnother() {
        Problem problem = book(machine(2), order("long", 1000, 1000, 10_000))
                .rolls(List.of(
                        Roll.builder(Length.mm(2025)).stock(Length.metres(3000)).build(),
                        Roll.builder(Length.mm(2200)).stock(Length.metres(3000)).build()))
                .build();

        assertThat(valid(PLANNER.solve(problem)).rolls()).hasSize(2);
    }

    @Test
    void aDayRunsEachFluteAndEachGradeOnceFromWideToNarrow() {
        assertRunsOnce(series -> List.of(
                series.day(),
                DAYS.grade(series.schema().grade().orElseThrow()).orElseThrow().flute()));
        assertRunsOnce(series -> List.of(series.day(), series.schema().grade()));
        assertRunsOnce(series -> series.schema().mount());
        for (Series series : PLAN.series().subList(1, PLAN.series().size())) {
            Series before = PLAN.series().get(series.number() - 2);
            if (before.day().equals(series.day())
                    && before.schema().grade().equals(series.schema().grade())) {
                assertThat(series.schema().roll().width())
                        .isLessThanOrEqualTo(before.schema().roll().width());
            }
        }
    }

    private static void assertRunsOnce(Function<Series, Object> groupOf) {
        List<Object> runs = new ArrayList<>();
        for (Series series : PLAN.series()) {
            if (runs.isEmpty() || !runs.get(runs.size() - 1).equals(groupOf.apply(series))) {
                runs.add(groupOf.apply(series));
            }
        }
        assertThat(runs).doesNotHaveDuplicates();
    }

    @Test
    void aRushOrderMovesAFewSeries() {
        Problem rushed = DAYS.toBuilder()
                .article(order("rush", 480, 900, 2000).grade("g2").due(MONDAY).build())
                .build();

        Plan plan = valid(PLANNER.toBuilder()
                .workLimit(300)
                .build()
                .solve(rushed, SolveOptions.builder().startingPlan(PLAN).build()));

        assertThat(Comparison.of(PLAN, plan).removed())
                .hasSizeLessThanOrEqualTo(PLAN.series().size() / 6);
    }

    @Test
    void aRepairTakesAnOrderOffItsWidthAndLeavesTheRestAlone() {
        Length width = PLAN.production("o7").series().get(0).schema().roll().width();
        Compilation compilation = new Compilation(
                DAYS, Restrictions.builder().bar("o7", Place.width(width)).build());
        ChainSearch search = new ChainSearch(
                compilation.models().get(0),
                Commitments.of(compilation, 0),
                compilation.translation(0).series(PLAN.series()),
                1);

        search.repair(new BitSet(), Meter.unlimited());

        Plan plan = compilation.plan(List.of(search.best().orElseThrow().series()), false);
        assertThat(plan.production("o7").series())
                .noneMatch(series -> series.schema().roll().width().equals(width));
        assertThat(Comparison.of(PLAN, plan).removed())
                .hasSizeBetween(1, PLAN.series().size() / 6);
    }

    @Test
    void aDayThatHasLostHoursIsRelievedByARepair() {
        double hours = 0.8 * PLAN.days().get(0).hours();
        Problem shorter = DAYS.toBuilder()
                .machine(DAYS.machine().toBuilder()
                        .days(List.of(Day.of(MONDAY, hours), Day.of(MONDAY.plusDays(1))))
                        .build())
                .build();
        Compilation compilation = new Compilation(shorter, Restrictions.NONE);
        ChainSearch search = new ChainSearch(
                compilation.models().get(0),
                Commitments.of(compilation, 0),
                compilation.translation(0).series(PLAN.series()),
                1);
        assertThat(search.best().orElseThrow().isFeasible()).isFalse();

        search.repair(new BitSet(), Meter.unlimited());

        assertThat(search.best().orElseThrow().isFeasible()).isTrue();
    }

    @Test
    void chainsAreValidWhereOrdersNeedNotStayTogether() {
        Problem free = DAYS.toBuilder()
                .machine(DAYS.machine().toBuilder().keepTogether(false).build())
                .build();
        Compilation compilation = new Compilation(free, Restrictions.NONE);
        ChainSearch search = new ChainSearch(compilation.models().get(0), Commitments.NONE, List.of(), 1);
        double first = search.best().orElseThrow().cost();

        search.improve(Crew.ALONE, Meter.unlimited().atMost(60 * Meter.MILLI), plan -> {});

        Plan plan = compilation.plan(List.of(search.best().orElseThrow().series()), false);
        assertThat(PlanChecker.check(plan)).isEmpty();
        assertThat(plan.objectiveValue()).isLessThan(compilation.valueOf(first));
    }

    private static final Problem THREE = book(
                    machine(2), order("a", 1200, 1000, 3000), order("b", 800, 500, 2000), order("c", 800, 250, 8000))
            .build();

    @Test
    void theOrdersThatTheHeadLeavesOpenGoOnOnTheirConveyors() {
        Plan head = Plan.builder(THREE)
                .add(schema(THREE, 2025, "a", "b"), 400, List.of(2, 1))
                .build();

        Plan plan = solve(THREE, Restrictions.builder().freeze(head, 1));

        assertThat(plan.head(1)).isEqualTo(head);
        assertThat(plan.series().get(1).schema()).isEqualTo(head.series().get(0).schema());
        assertThat(plan.series().get(1).conveyors()).containsExactly(2, 1);
    }

    @Test
    void aHeadThatHasClosedAShortStackIsRefusedByName() {
        Plan head = Plan.builder(THREE)
                .add(schema(THREE, 2025, "a", "b"), 400)
                .add(schema(THREE, 2025, "a", "c"), 400)
                .build();

        assertThatIllegalArgumentException()
                .isThrownBy(() -> solve(THREE, Restrictions.builder().freeze(head, 2)))
                .withMessageContainingAll("article 'b'", "Freeze fewer");
    }

    @Test
    void aHeadThatBreaksAStackItselfIsRefusedByName() {
        Plan head = Plan.builder(THREE)
                .add(schema(THREE, 2025, "a"), 400)
                .add(schema(THREE, 2025, "b"), 2000)
                .add(schema(THREE, 2025, "a", "c"), 400)
                .build();

        assertThatIllegalArgumentException()
                .isThrownBy(() -> solve(THREE, Restrictions.builder().freeze(head, 3)))
                .withMessageContainingAll("'a'", "fewer series");
    }

    @Test
    void pinsThatCannotKeepTheirOrdersTogetherAreRefusedByName() {
        Restrictions.Builder ring = Restrictions.builder()
                .pin(schema(THREE, 2025, "a", "b"), 400)
                .pin(schema(THREE, 2025, "a", "c"), 400)
                .pin(schema(THREE, 2025, "b", "c"), 400);

        assertThatIllegalArgumentException()
                .isThrownBy(() -> solve(THREE, ring))
                .withMessageContainingAll("'a', 'b', 'c'", "Pin fewer");
    }

    @Test
    void aBannedSchemaIsNotRun() {
        Plan plan = solve(THREE, Restrictions.builder().ban(schema(THREE, 2025, "a", "b")));

        assertThat(plan.series()).extracting(Series::schema).doesNotContain(schema(THREE, 2025, "a", "b"));
    }
}
