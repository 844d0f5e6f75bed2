package org.cutstock.planner;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;
import static org.cutstock.fixture.Books.book;
import static org.cutstock.fixture.Books.order;
import static org.cutstock.fixture.Books.schema;
import static org.cutstock.problem.Length.metres;
import static org.cutstock.problem.Length.mm;

import java.time.Duration;
import java.util.List;
import java.util.stream.IntStream;
import org.cutstock.check.PlanChecker;
import org.cutstock.plan.Plan;
import org.cutstock.plan.Series;
import org.cutstock.problem.InvalidProblemException;
import org.cutstock.problem.Objective;
import org.cutstock.problem.Problem;
import org.cutstock.problem.Roll;
import org.cutstock.result.Obstacle;
import org.cutstock.result.Result;
import org.cutstock.result.Status;
import org.cutstock.result.StopReason;
import org.cutstock.schema.Schema;
import org.junit.jupiter.api.Test;

class LpMethodTest {
    private static final Planner LP = Planner.builder().method(Method.LP).build();

    /** Two stripes fill the wide roll, so 1,000 pieces take 500 m of it. */
    private static final Problem HALVES = book(order("a", 1000, 1000, 1000)).build();

    @Test
    void aPlanThatMeetsTheBoundIsOptimal() {
        Result result = LP.solve(HALVES);

        assertThat(result.status()).isEqualTo(Status.OPTIMAL);
        assertThat(result.lpArea().orElseThrow()).isCloseTo(1000, within(1e-6));
        assertThat(result.marginalCosts().get("a")).isCloseTo(1, within(1e-9));
    }

    @Test
    void aShortSeriesIsLeftAndFlaggedAndItsSetUpCounted() {
        Problem problem = book(
                        machine -> machine.minSeriesLength(metres(600)).setupWaste(metres(10)),
                        order("a", 1000, 1000, 1000))
                .build();

        Result result = LP.solve(problem);

        assertThat(result.status()).isEqualTo(Status.FEASIBLE);
        assertThat(result.plan().shortSeries()).extracting(Series::length).containsExactly(metres(500));
        assertThat(result.plan().totals().consumedArea()).isCloseTo(1020, within(1e-9));
        assertThat(result.lpArea().orElseThrow()).isCloseTo(1000, within(1e-6));
    }

    @Test
    void stimulationTurnsTrimIntoOverrunAndWhatNobodyTakesIsNotCut() {
        Problem problem = book(
                        order("wide", 1200, 1000, 1000),
                        order("narrow", 300, 1000, 400).maxQuantity(700))
                .rolls(mm(1500))
                .build();

        Plan plan = LP.solve(problem).plan();

        assertThat(plan.production("narrow").produced()).isEqualTo(700);
        assertThat(plan.series()).extracting(Series::repetitions).containsExactlyInAnyOrder(700L, 300L);
        assertThat(plan.totals().consumedArea()).isCloseTo(1500, within(1e-9));
    }

    @Test
    void aFillerOnlyTakesPaperThatWouldBeWastedAndIsQuotedAtWhatItWouldCost() {
        Problem problem = book(
                        order("a", 1000, 1000, 1000),
                        order("filler", 750, 1000, 0).maxQuantity(500))
                .build();

        Result result = LP.solve(problem);

        assertThat(result.plan().production("filler").produced()).isZero();
        assertThat(result.marginalCosts().get("filler")).isCloseTo(0.75, within(1e-6));
    }

    @Test
    void overrunIsMadeOnlyWhereItPays() {
        Problem problem = book(
                        order("dear", 1000, 1000, 100).maxQuantity(200).price(0.8),
                        order("cheap", 1000, 1000, 100).maxQuantity(200).price(0.3))
                .rolls(List.of(Roll.builder(mm(2000)).costPerSquareMetre(0.5).build()))
                .objective(Objective.CONTRIBUTION)
                .build();

        Result result = LP.solve(problem);

        assertThat(result.plan().production())
                .extracting(made -> made.produced())
                .containsExactly(200L, 100L);
        assertThat(result.bound().orElseThrow()).isCloseTo(160 + 30 - 150, within(1e-6));
        assertThat(result.marginalCosts().get("cheap")).isCloseTo(0.5, within(1e-9));
    }

    /** Sixty single pieces of one length, which were made by slitting each of twenty rolls in three. */
    private static Problem.Builder triplets() {
        Problem.Builder book = book().rolls(mm(1000));
        for (int i = 0; i < 20; i++) {
            int first = 380 + 5 * i;
            int second = 251 + 7 * i % 23;
            book.article(order("a" + i, first, 1000, 1).build())
                    .article(order("b" + i, second, 1000, 1).build())
                    .article(order("c" + i, 1000 - first - second, 1000, 1).build());
        }
        return book;
    }

    @Test
    void schemasThatRunLessThanOnceAreNotAllRoundedUp() {
        Problem problem = triplets()
                .rolls(List.of(Roll.builder(mm(1010)).stock(metres(24)).build()))
                .build();

        Plan plan = LP.solve(problem).plan();

        assertThat(PlanChecker.check(plan)).isEmpty();
        assertThat(plan.rolls().get(0).consumedLength()).isBetween(metres(20), metres(24));
    }

    private static Problem stocked(double metres, double setupWaste, Roll... others) {
        Problem.Builder book = book(machine -> machine.setupWaste(metres(setupWaste)), order("a", 1000, 1000, 1000))
                .rolls(List.of(others));
        return book.roll(Roll.builder(mm(2000)).stock(metres(metres)).build()).build();
    }

    @Test
    void stockIsKeptBackForSetUps() {
        Result result = LP.solve(stocked(300, 20, Roll.of(mm(1500))));

        assertThat(PlanChecker.check(result.plan())).isEmpty();
        assertThat(result.plan().series().get(0).length()).isBetween(metres(278), metres(280));
        assertThat(result.lpArea().orElseThrow()).isCloseTo(600 + 600, within(1e-6));
        assertThat(result.marginalCosts().get("a")).isCloseTo(1.5, within(1e-9));
    }

    @Test
    void stockThatIsProvedShortDiffersFromStockThatOnlyThisPlanOverdraws() {
        Result proved = LP.solve(stocked(450, 0));
        Result unproved = LP.solve(stocked(505, 20));

        assertThat(proved.status()).isEqualTo(Status.INFEASIBLE);
        assertThat(proved.obstacles())
                .extracting(each -> each.length().orElseThrow())
                .containsExactly(metres(50));
        assertThat(unproved.status()).isEqualTo(Status.NOT_FOUND);
        assertThat(unproved.obstacles())
                .extracting(each -> each.length().orElseThrow())
                .containsExactly(metres(15));
    }

    @Test
    void missingHoursAreCounted() {
        Result result =
                LP.solve(book(machine -> machine.metresPerMinute(5).availableHours(1), order("a", 1000, 1000, 1200))
                        .build());

        assertThat(result.status()).isEqualTo(Status.INFEASIBLE);
        assertThat(result.obstacles().get(0).hours().orElseThrow()).isCloseTo(1, within(1e-9));
    }

    @Test
    void anArticleThatFitsNoRollIsNamedAndAnEmptyBookGivesAnEmptyPlan() {
        assertThat(LP.solve(book(order("a", 2001, 1000, 1)).build()).obstacles())
                .extracting(Obstacle::kind)
                .containsExactly(Obstacle.Kind.WIDTH);
        assertThat(LP.solve(book().build()).plan().series()).isEmpty();
    }

    @Test
    void quantitiesOfOneAndOfABillionAreMetTogether() {
        Problem problem = book(order("one", 310, 45, 1), order("many", 497, 800, 1_000_000_000))
                .build();

        Result result = LP.solve(problem);

        assertThat(PlanChecker.check(result.plan())).isEmpty();
        assertThat(result.lpArea().orElseThrow()).isCloseTo(4e8, within(4.0));
    }

    @Test
    void pinsAreKeptAndBansObeyed() {
        Series pin = Plan.builder(HALVES)
                .add(schema(HALVES, 1500, "a"), 100)
                .build()
                .series()
                .get(0);
        Schema best = schema(HALVES, 2000, "a", "a");

        Result pinned = LP.solve(HALVES, SolveOptions.builder().pin(pin).build());

        assertThat(pinned.plan().series()).extracting(Series::repetitions).containsExactly(450L, 100L);
        assertThat(pinned.bound().orElseThrow()).isCloseTo(1050, within(1e-5));
        for (SolveOptions.Builder banned :
                List.of(SolveOptions.builder().ban(best), SolveOptions.builder().ban(best.roll()))) {
            assertThat(LP.solve(HALVES, banned.build()).plan().series())
                    .extracting(Series::schema)
                    .containsExactly(pin.schema());
        }
    }

    @Test
    void aBannedRollIsNamedAsTheCause() {
        Problem problem = book(order("a", 1800, 1000, 10)).build();

        Result result = LP.solve(
                problem, SolveOptions.builder().ban(problem.rolls().get(0)).build());

        assertThat(result.summary()).contains("'a'", "1800 mm", "banned");
    }

    @Test
    void countlessSchemasArePricedButNotHeld() {
        Problem.Builder book = book();
        IntStream.range(0, 40)
                .forEach(
                        i -> book.article(order("a" + i, 150 + 7 * i, 1000, 500).build()));

        assertThat(LP.solve(book.build()).plan().totals().yield()).isGreaterThan(0.97);
        assertThatExceptionOfType(InvalidProblemException.class)
                .isThrownBy(() -> LP.toBuilder().allSchemas(true).build().solve(book.build()))
                .withMessageContaining("300000 schemas");
    }

    @Test
    void aSolveThatIsStoppedSaysWhy() {
        Cancellation cancellation = Cancellation.create();
        cancellation.cancel();

        assertThat(LP.solve(
                                HALVES,
                                SolveOptions.builder()
                                        .cancellation(cancellation)
                                        .build())
                        .stopReason())
                .isEqualTo(StopReason.CANCELLED);
        assertThat(LP.toBuilder()
                        .timeLimit(Duration.ofNanos(1))
                        .build()
                        .solve(HALVES)
                        .stopReason())
                .isEqualTo(StopReason.TIME_LIMIT);
    }

    @Test
    void settingsThatMakeNoSenseAreRefused() {
        SolveOptions started =
                SolveOptions.builder().startingPlan(LP.solve(HALVES).plan()).build();

        assertThatIllegalArgumentException()
                .isThrownBy(() -> LP.solve(HALVES, started))
                .withMessageContaining("starting plan");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Planner.builder().stimulation(Double.NaN))
                .withMessageContaining("stimulation is NaN");
    }
}
