package org.cutstock.navigator;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;
import static org.assertj.core.api.Assertions.within;
import static org.cutstock.fixture.Books.book;
import static org.cutstock.fixture.Books.order;
import static org.cutstock.problem.Length.metres;
import static org.cutstock.problem.Length.mm;

import java.util.List;
import java.util.concurrent.CancellationException;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.cutstock.check.PlanChecker;
import org.cutstock.fixture.Books;
import org.cutstock.plan.Plan;
import org.cutstock.plan.Series;
import org.cutstock.planner.Method;
import org.cutstock.planner.Planner;
import org.cutstock.problem.Day;
import org.cutstock.problem.Objective;
import org.cutstock.problem.Problem;
import org.cutstock.problem.Roll;
import org.cutstock.result.Result;
import org.cutstock.result.Status;
import org.cutstock.schema.Schema;
import org.junit.jupiter.api.Test;

class NavigatorTest {
    private static final Planner LP =
            Planner.builder().method(Method.LP).workLimit(20).build();

    /** Its optimum is 1000 m of a + b on the wide roll, and 50 m of 2 x b on the narrow one for the rest of b. */
    private static final Problem BOOK = book(
                    machine -> machine.minSeriesLength(metres(80)),
                    order("a", 1300, 1000, 1000),
                    order("b", 700, 1000, 1100))
            .build();

    private static final Schema PAIR = Books.schema(BOOK, 2000, "a", "b");
    private static final Schema REST = Books.schema(BOOK, 1500, "b", "b");
    private static final Schema ONE_B = Books.schema(BOOK, 1500, "b");
    private static final Schema ONE_A = Books.schema(BOOK, 1500, "a");
    private static final Navigator START = Navigator.start(LP, BOOK);

    private static void assertRefused(ThrowingCallable step, String... words) {
        assertThatExceptionOfType(StepRefusedException.class).isThrownBy(step).withMessageContainingAll(words);
    }

    @Test
    void followingTheAdviceGoesFeasibleInfeasibleAndFeasibleAgain() {
        assertThat(START.advice().kind()).isEqualTo(Advice.Kind.DROP);
        assertThat(START.advice().schema()).contains(REST);

        Navigator dropped = START.drop(REST);
        assertThat(dropped.result().status()).isEqualTo(Status.NOT_FOUND);
        assertThat(dropped.schemas()).containsExactly(PAIR);
        assertThat(dropped.breaches())
                .extracting(Breach::message)
                .containsAnyOf(
                        "Article 'b' would get 1000 pieces, but needs 1100.",
                        "Article 'a' would get 1100 pieces, but may have 1000 at most.")
                .hasSize(1);
        assertThat(dropped.advice().kind()).isEqualTo(Advice.Kind.ADD);
        assertThat(dropped.advice().schema()).contains(Books.schema(BOOK, 2000, "b", "b"));

        Navigator mended = dropped.add(dropped.advice().schema().orElseThrow());
        assertThat(mended.breaches()).isEmpty();
        assertThat(mended.change().orElseThrow().areaChange()).isCloseTo(50 * (2 - 1.5), within(1e-9));
        assertThat(mended.change().orElseThrow().seriesChange()).isZero();
    }

    @Test
    void undoGivesTheVeryStateBefore() {
        Navigator dropped = START.drop(REST);

        assertThat(dropped.previous()).containsSame(START);
        assertThat(dropped.lastPlan()).isEqualTo(START.result().plan());
        assertThat(START.schemas()).containsExactlyInAnyOrder(PAIR, REST);
        assertThat(START.previous()).isEmpty();
    }

    @Test
    void aDropThatTheToleranceCoversSavesASeriesAndShowsItsChangeInContribution() {
        Problem problem = book(
                        order("a", 1300, 1000, 1000).overrun(0.1).price(1).overrunPrice(0),
                        order("b", 700, 1000, 1100).price(1))
                .rolls(List.of(Roll.builder(mm(2000)).costPerSquareMetre(0.5).build()))
                .objective(Objective.CONTRIBUTION)
                .build();

        Navigator next = Navigator.start(LP, problem).drop(Books.schema(problem, 2000, "b", "b"));

        assertThat(next.change().orElseThrow().seriesChange()).isEqualTo(-1);
        assertThat(next.change().orElseThrow().contributionChange().orElseThrow())
                .isCloseTo(-50, within(1e-9));
        assertThat(next.advice().kind()).isEqualTo(Advice.Kind.NONE);
    }

    @Test
    void anOrdersOnlySourceIsNotDroppedUntilItHasAnother() {
        assertRefused(() -> START.drop(PAIR), "only source of article 'a'");

        assertThat(START.add(ONE_A).drop(PAIR).lastPlan().series())
                .extracting(Series::schema)
                .containsExactlyInAnyOrder(ONE_A, REST);
    }

    @Test
    void whereTheShortestIsAnOnlySourceTheAdviceNamesItsArticleAndTheNextSeries() {
        Problem problem =
                BOOK.toBuilder().article(order("tiny", 2000, 1000, 5).build()).build();

        Advice advice = Navigator.start(LP, problem).advice();

        assertThat(advice.schema()).contains(REST);
        assertThat(advice.message()).contains("(5 m), is the only source of article 'tiny'");
    }

    @Test
    void addingWhatCannotHelpIsAllowedWithANotice() {
        Navigator useless = START.add(ONE_B);
        Navigator helped = useless.drop(REST).add(REST);

        assertThat(useless.notice()).isPresent();
        assertThat(useless.result()).isEqualTo(START.result());
        assertThat(helped.notice()).isEmpty();
        assertThat(helped.change().orElseThrow().areaChange()).isCloseTo(-75, within(1e-9));
    }

    @Test
    void aSchemaOfOnesOwnMustFitTheMachine() {
        assertRefused(() -> START.add(Books.schema(BOOK, 1500, "a", "b")), "needs 2000 mm");
        assertRefused(() -> START.add(Books.schema(book(order("z", 100, 100, 1)).build(), 1500, "z")), "'z'");
        assertRefused(() -> START.add(PAIR), "open already");
        assertRefused(() -> START.drop(ONE_B), "not in the plan");
        assertRefused(() -> START.pin(ONE_B, 0), "1 or more");
        assertRefused(() -> START.pin(ONE_B, Long.MAX_VALUE), "too long");
    }

    @Test
    void aPinnedSeriesIsKeptUntilItIsUnpinned() {
        Series rest = START.lastPlan().series().get(1);

        Navigator pinned = START.pin(rest);

        assertThat(pinned.lastPlan()).isEqualTo(START.lastPlan());
        assertThat(pinned.lastPlan().series()).filteredOn(pinned::isPinned).containsExactly(rest);
        assertRefused(() -> pinned.drop(REST), "pinned");
        assertRefused(() -> pinned.ban(REST), "pinned");
        assertThat(pinned.ban(REST.roll()).lastPlan()).isEqualTo(START.lastPlan());
        assertThat(pinned.unpin(REST).advice().schema()).contains(REST);
    }

    @Test
    void aSeriesOfOnesOwnMakesTheOthersGiveWay() {
        Navigator own = START.pin(ONE_A, 200);

        assertThat(own.lastPlan().series()).extracting(Series::repetitions).containsExactlyInAnyOrder(800L, 200L, 150L);
    }

    @Test
    void whatIsBannedIsNeitherAdvisedNorListedNorAdded() {
        Navigator banned = START.ban(REST.roll()).ban(Books.schema(BOOK, 2000, "b", "b"));
        Schema left = Books.schema(BOOK, 2000, "b");

        assertThat(banned.advice().schema()).contains(left);
        assertThat(banned.alternatives(BOOK.article("b").orElseThrow(), 9)).containsExactly(left);
        assertRefused(() -> banned.add(ONE_B), "banned");
        assertThat(banned.allow(REST.roll()).add(ONE_B).isFeasible()).isTrue();
    }

    @Test
    void theDroppedSchemaIsAdvisedOnlyWhenNoOtherWouldHelp() {
        Navigator cornered =
                START.ban(ONE_B).ban(Books.schema(BOOK, 2000, "b")).ban(Books.schema(BOOK, 2000, "b", "b"));

        assertThat(cornered.drop(REST).advice().schema()).contains(REST);
        assertThat(cornered.ban(REST).advice().kind()).isEqualTo(Advice.Kind.NONE);
    }

    @Test
    void aRunnablePlanKeepsItsMinimumLengthsAndTheScrapThatTheyForce() {
        Schema twoB = Books.schema(BOOK, 2000, "b", "b");
        Plan given =
                Plan.builder(BOOK).add(PAIR, 1000).add(twoB, 80).add(REST, 80).build();

        Navigator start = Navigator.start(LP, Result.of(given));
        Navigator next = start.drop(twoB);

        assertThat(start.lastPlan()).isEqualTo(given);
        assertThat(next.lastPlan().series()).extracting(Series::repetitions).containsExactly(1000L, 80L);
    }

    @Test
    void stockThatAStepWouldOverdrawIsNamed() {
        Problem problem = BOOK.toBuilder()
                .rolls(List.of(PAIR.roll().toBuilder().stock(metres(1020)).build(), REST.roll()))
                .build();

        Navigator state = Navigator.start(LP, problem)
                .add(Books.schema(problem, 2000, "b", "b"))
                .drop(REST);

        assertThat(state.result().summary()).contains("2000 mm roll is 30 m short");
        assertThat(state.advice().schema().orElseThrow().roll()).isEqualTo(REST.roll());
    }

    @Test
    void theAutomaticPlanIsAStartAndKeepsItsBound() {
        Planner search = LP.toBuilder().method(Method.SEARCH).build();

        Navigator start = Navigator.start(search, BOOK);

        assertThat(start.result()).isEqualTo(search.solve(BOOK));
        assertThat(start.lastPlan().shortSeries()).isEmpty();
    }

    @Test
    void theRestIsPlannedAroundThePinsAndItsBoundIsNotPassedOffAsTheProblems() {
        Navigator planned = START.pin(ONE_A, 900).ban(ONE_B).planRest();

        assertThat(PlanChecker.check(planned.lastPlan())).isEmpty();
        assertThat(planned.lastPlan().series())
                .filteredOn(planned::isPinned)
                .extracting(Series::repetitions)
                .containsExactly(900L);
        assertThat(planned.result().status()).isEqualTo(Status.FEASIBLE);
        assertThat(planned.result().bound()).isEqualTo(START.result().bound());
        assertRefused(() -> START.ban(PAIR.roll()).ban(REST.roll()).planRest(), "'a'", "banned");
    }

    @Test
    void anInterruptEndsAStepAndStaysSet() {
        Thread.currentThread().interrupt();
        try {
            assertThatExceptionOfType(CancellationException.class).isThrownBy(() -> START.drop(REST));
        } finally {
            assertThat(Thread.interrupted()).isTrue();
        }
    }

    @Test
    void aStartNeedsAPlanThatMeetsTheOrders() {
        assertRefused(
                () -> Navigator.start(LP, book(order("huge", 3000, 100, 1)).build()), "'huge'");
        assertRefused(
                () -> Navigator.start(
                        LP, Result.of(Plan.builder(BOOK).add(PAIR, 1000).build())),
                "'b' gets 1000");
    }

    @Test
    void aRushOrderIsOutOfBoundsUntilItHasASchema() {
        Navigator running = START.pin(START.lastPlan().series().get(0));

        Navigator rushed = running.revise(
                BOOK.toBuilder().article(order("rush", 500, 800, 900).build()).build());

        assertThat(rushed.breaches())
                .extracting(Breach::message)
                .containsExactly("Article 'rush' would get 0 pieces, but needs 900.");
        assertThat(rushed.pinned()).extracting(Series::schema).containsExactly(PAIR);
        assertThat(rushed.add(rushed.advice().schema().orElseThrow()).isFeasible())
                .isTrue();
        assertRefused(() -> running.revise(book(order("b", 700, 1000, 1100)).build()), "pinned series");
    }

    @Test
    void schemasOfTheCallersArticlesStillServeOnceTheProblemHasGivenThemATolerance() {
        Navigator start = Navigator.start(
                LP,
                book(order("a", 1300, 1000, 1000), order("b", 700, 1000, 1100))
                        .overrun(article -> 0.01)
                        .build());
        Schema pair = PAIR.matchedTo(start.problem()).orElseThrow();
        assertThat(pair).isNotEqualTo(PAIR).isIn(start.schemas());
        assertThat(start.ban(PAIR).schemas()).doesNotContain(pair);
        assertThat(start.ban(PAIR).allow(PAIR).bannedSchemas()).isEmpty();
        assertThat(start.pin(PAIR, 10).unpin(PAIR).pinned()).isEmpty();
        assertRefused(() -> start.add(PAIR), "open already");
        assertRefused(() -> start.drop(PAIR), "only source");
    }

    @Test
    void aBanNeedsADayWhereTheProblemHasDays() {
        Problem dated = BOOK.toBuilder()
                .machine(BOOK.machine().toBuilder().day(Day.of(Books.MONDAY)).build())
                .build();
        assertRefused(() -> Navigator.start(LP, dated).ban(PAIR), "has no day");
    }

    @Test
    void theSameStepGivesEqualFindings() {
        Navigator one = START.drop(REST);
        Navigator other = START.drop(REST);
        assertThat(one.breaches()).isNotEmpty().isEqualTo(other.breaches());
        assertThat(one.advice())
                .isEqualTo(other.advice())
                .hasSameHashCodeAs(other.advice())
                .isNotEqualTo(START.advice());
        Navigator mended = one.add(ONE_B);
        Navigator again = other.add(ONE_B);
        assertThat(mended.change()).isPresent().isEqualTo(again.change());
        assertThat(mended.lastPlan().production())
                .isEqualTo(again.lastPlan().production())
                .isNotEqualTo(START.lastPlan().production());
    }
}
