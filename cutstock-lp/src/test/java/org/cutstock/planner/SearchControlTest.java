package org.cutstock.planner;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.cutstock.fixture.Books.book;
import static org.cutstock.fixture.Books.order;
import static org.cutstock.fixture.Books.schema;
import static org.cutstock.problem.Length.mm;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Set;
import java.util.function.Consumer;
import org.cutstock.check.PlanChecker;
import org.cutstock.plan.Plan;
import org.cutstock.plan.Series;
import org.cutstock.problem.Article;
import org.cutstock.problem.InvalidProblemException;
import org.cutstock.problem.Problem;
import org.cutstock.problem.Roll;
import org.cutstock.result.Result;
import org.cutstock.result.StopReason;
import org.cutstock.schema.Schema;
import org.junit.jupiter.api.Test;

/** Limits, listeners, cancellation, pins and bans. */
class SearchControlTest {
    private static final Problem BOOK = SearchBooks.of(20);
    private static final Planner BRIEF = Planner.builder().workLimit(60).build();
    private static final Planner ENDLESS =
            Planner.builder().timeLimit(Duration.ofDays(1)).build();

    @Test
    void eachLimitIsNamedAsTheReasonToStop() {
        assertThat(BRIEF.solve(BOOK).stopReason()).isEqualTo(StopReason.WORK_LIMIT);
        assertThat(Planner.builder()
                        .timeLimit(Duration.ofMillis(50))
                        .build()
                        .solve(BOOK)
                        .stopReason())
                .isEqualTo(StopReason.TIME_LIMIT);
        Result near = ENDLESS.toBuilder().targetGap(0.04).build().solve(BOOK);
        assertThat(near.stopReason()).isEqualTo(StopReason.TARGET_GAP);
        assertThat(near.gap().orElseThrow()).isLessThanOrEqualTo(0.04);
    }

    @Test
    void withNoTimeAtAllThereIsStillAPlanAndABoundOfSomeUse() {
        Result result = Planner.builder().timeLimit(Duration.ofNanos(1)).build().solve(BOOK);

        assertThat(PlanChecker.check(result.plan())).isEmpty();
        assertThat(result.gap().orElseThrow()).isLessThan(0.2);
    }

    @Test
    void theListenerHearsOfEverBetterPlansOnTheCallersThreadAndLastOfTheResult() {
        List<Plan> plans = new ArrayList<>();
        Set<Thread> threads = new HashSet<>();

        Result result = BRIEF.solve(
                BOOK,
                onBetterPlan(progress -> {
                            plans.add(progress.best().plan());
                            threads.add(Thread.currentThread());
                        })
                        .build());

        assertThat(plans.stream().map(Plan::objectiveValue).toList()).isSortedAccordingTo(Comparator.reverseOrder());
        assertThat(plans).last().isEqualTo(result.plan());
        assertThat(threads).containsExactly(Thread.currentThread());
    }

    @Test
    void cancellingReturnsTheBestPlanSoFarAndLeavesNoThread() {
        Cancellation cancellation = Cancellation.create();

        Result result = ENDLESS.solve(
                BOOK,
                onBetterPlan(progress -> cancellation.cancel())
                        .cancellation(cancellation)
                        .build());

        assertThat(result.stopReason()).isEqualTo(StopReason.CANCELLED);
        assertThat(PlanChecker.check(result.plan())).isEmpty();
        assertThat(searchThreads()).isEmpty();
    }

    @Test
    void anInterruptCancelsAndIsKept() {
        Result result = ENDLESS.solve(
                BOOK,
                onBetterPlan(progress -> Thread.currentThread().interrupt()).build());

        assertThat(Thread.interrupted()).isTrue();
        assertThat(result.stopReason()).isEqualTo(StopReason.CANCELLED);
        assertThat(result.hasPlan()).isTrue();
    }

    @Test
    void aListenerThatThrowsEndsTheSolveAndLeavesNoThread() {
        SolveOptions options = onBetterPlan(progress -> {
                    throw new ArithmeticException("from the listener");
                })
                .build();

        assertThatThrownBy(() -> ENDLESS.solve(BOOK, options)).hasMessage("from the listener");
        assertThat(searchThreads()).isEmpty();
    }

    @Test
    void aPinnedSeriesStaysWhileARushOrderJoinsThePlan() {
        Plan running = BRIEF.solve(BOOK).plan();
        Series first = running.series().get(0);
        Problem withRush = BOOK.toBuilder()
                .article(Article.builder("rush")
                        .size(mm(500), mm(900))
                        .quantity(2000)
                        .build())
                .build();

        Plan plan = BRIEF.solve(
                        withRush,
                        SolveOptions.builder().pin(first).startingPlan(running).build())
                .plan();

        assertThat(plan.series())
                .anyMatch(series ->
                        series.schema().equals(first.schema()) && series.repetitions() == first.repetitions());
        assertThat(PlanChecker.check(plan)).isEmpty();
    }

    @Test
    void bannedSchemasAndRollsAreNotUsedEvenIfTheStartingPlanHasThem() {
        Plan before = BRIEF.solve(BOOK).plan();
        List<Schema> schemas = before.series().stream().map(Series::schema).toList();
        Roll roll = schemas.get(0).roll();
        SolveOptions.Builder options = SolveOptions.builder().ban(roll).startingPlan(before);
        schemas.forEach(options::ban);

        Plan plan = BRIEF.solve(BOOK, options.build()).plan();

        assertThat(plan.series())
                .extracting(Series::schema)
                .doesNotContainAnyElementsOf(schemas)
                .extracting(Schema::roll)
                .doesNotContain(roll);
    }

    @Test
    void aBanThatOnlySurplusStripesGetRoundProvesNothingFalse() {
        Problem problem = book(order("one", 900, 1000, 1)).build();
        SolveOptions options = SolveOptions.builder()
                .ban(schema(problem, 2000, "one"))
                .ban(schema(problem, 1500, "one"))
                .build();

        Result result = BRIEF.solve(problem, options);

        assertThat(result.plan().series())
                .extracting(Series::schema)
                .containsExactly(schema(problem, 2000, "one", "one"));
    }

    @Test
    void aPinThatTheProblemCannotHoldIsRefused() {
        SolveOptions options = SolveOptions.builder()
                .pin(BRIEF.solve(BOOK).plan().series().get(0))
                .build();
        Problem other =
                Problem.builder().machine(BOOK.machine()).rolls(mm(1234)).build();

        assertThatThrownBy(() -> BRIEF.solve(other, options))
                .isInstanceOf(IllegalArgumentException.class)
                .hasMessageContaining(
                        "pinned series " + options.restrictions().pins().get(0).schema());
    }

    @Test
    void aGapThatLooksLikeAPercentageAndABanOnNoRollGetANote() {
        SolveOptions stray = SolveOptions.builder().ban(Roll.of(mm(1234))).build();
        assertThat(BRIEF.toBuilder().targetGap(5).build().solve(BOOK, stray).notes())
                .satisfiesExactly(
                        gap -> assertThat(gap).contains("targetGap", "500 %", "0.01 is 1 %"),
                        ban -> assertThat(ban).contains("banned roll, 1234 mm"));
        assertThat(BRIEF.toBuilder().targetGap(0.99).build().solve(BOOK).notes())
                .isEmpty();
    }

    @Test
    void aSolvesOwnLimitReplacesThePlanners() {
        assertThat(ENDLESS.solve(BOOK, SolveOptions.builder().workLimit(60).build()))
                .isEqualTo(BRIEF.solve(BOOK));
    }

    @Test
    void copiesOfAPlannerAndOfOptionsTellEverySetting() {
        Planner planner = Planner.builder()
                .method(Method.LP)
                .timeLimit(Duration.ofSeconds(1))
                .workLimit(2)
                .targetGap(0.3)
                .seed(4)
                .threads(5)
                .stimulation(0.6)
                .allSchemas(true)
                .exactQuantities(true)
                .build();
        assertThat(planner.toBuilder().build())
                .extracting(
                        Planner::method,
                        Planner::timeLimit,
                        Planner::workLimit,
                        Planner::targetGap,
                        Planner::seed,
                        Planner::threads,
                        Planner::stimulation,
                        Planner::allSchemas,
                        Planner::exactQuantities)
                .containsExactly(
                        Method.LP, Optional.of(Duration.ofSeconds(1)), OptionalLong.of(2), 0.3, 4L, 5, 0.6, true, true);

        Plan plan = BRIEF.solve(BOOK).plan();
        ProgressListener listener = new ProgressListener() {};
        Cancellation cancellation = Cancellation.create();
        SolveOptions options = SolveOptions.builder()
                .listener(listener)
                .cancellation(cancellation)
                .startingPlan(plan)
                .pinAll(plan.series())
                .timeLimit(Duration.ofSeconds(1))
                .workLimit(2)
                .build();
        assertThat(options.toBuilder().build())
                .extracting(
                        SolveOptions::listener,
                        SolveOptions::cancellation,
                        SolveOptions::startingPlan,
                        copy -> copy.restrictions().pins().size(),
                        SolveOptions::timeLimit,
                        SolveOptions::workLimit)
                .containsExactly(
                        listener,
                        cancellation,
                        Optional.of(plan),
                        plan.series().size(),
                        Optional.of(Duration.ofSeconds(1)),
                        OptionalLong.of(2));
    }

    @Test
    void aBookBeyondTheLimitsIsRefusedWithTheLimit() {
        assertThatThrownBy(() -> BRIEF.solve(SearchBooks.of(20_001)))
                .isInstanceOf(InvalidProblemException.class)
                .hasMessageContaining("20001 articles")
                .hasMessageContaining("20000");
    }

    private static SolveOptions.Builder onBetterPlan(Consumer<Progress> action) {
        return SolveOptions.builder().listener(new ProgressListener() {
            @Override
            public void onBetterPlan(Progress progress) {
                action.accept(progress);
            }
        });
    }

    private static List<Thread> searchThreads() {
        return Thread.getAllStackTraces().keySet().stream()
                .filter(thread -> thread.getName().startsWith("cutstock-search"))
                .toList();
    }
}
