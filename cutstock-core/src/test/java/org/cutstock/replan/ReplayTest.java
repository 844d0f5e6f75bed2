package org.cutstock.replan;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.cutstock.fixture.Books.MONDAY;
import static org.cutstock.fixture.Books.book;
import static org.cutstock.fixture.Books.order;
import static org.cutstock.problem.Length.mm;

import java.util.List;
import org.cutstock.check.PlanChecker;
import org.cutstock.plan.Plan;
import org.cutstock.problem.Article;
import org.cutstock.problem.Day;
import org.cutstock.problem.InvalidProblemException;
import org.cutstock.problem.Problem;
import org.cutstock.schema.Mount;
import org.cutstock.schema.Schema;
import org.cutstock.schema.Stripes;
import org.junit.jupiter.api.Test;

class ReplayTest {
    /** Monday, Tuesday and Thursday are working days. */
    private static Problem history(boolean keepTogether) {
        return book(
                        machine -> machine.keepTogether(keepTogether)
                                .days(List.of(Day.of(MONDAY), Day.of(MONDAY.plusDays(1)), Day.of(MONDAY.plusDays(3)))),
                        order("tuesday", 1000, 1000, 100).due(MONDAY.plusDays(1)),
                        order("wednesday", 1000, 1000, 100).due(MONDAY.plusDays(2)),
                        order("thursday", 1000, 1000, 100).due(MONDAY.plusDays(3)))
                .rolls(mm(1000))
                .build();
    }

    private static Schema alone(Problem problem, String id, int day) {
        return Schema.of(
                Mount.of(problem.rolls().get(0)).withDay(MONDAY.plusDays(day)),
                Stripes.of(problem.article(id).orElseThrow(), 1));
    }

    /** Begins Tuesday's order on Monday. */
    private static Replay afterMonday(boolean keepTogether) {
        Replay replay = Replay.of(history(keepTogether), 1);
        Problem monday = replay.problem();
        return replay.next(Plan.builder(monday)
                .add(alone(monday, "tuesday", 0), 30)
                .add(alone(monday, "tuesday", 1), 70)
                .add(alone(monday, "wednesday", 1), 100)
                .build());
    }

    @Test
    void aMorningKnowsTheOrdersThatMustRunWithinItsLookAheadAndGainsNoFreeDay() {
        Problem monday = Replay.of(history(false), 1).problem();
        assertThat(monday.articles()).extracting(Article::id).containsExactly("tuesday", "wednesday");
        assertThat(monday.calendar()).extracting(Day::date).containsExactly(MONDAY, MONDAY.plusDays(1));
    }

    @Test
    void onlyTodaysSeriesRunAndTheDaysAddUpToAValidPlan() {
        Replay replay = afterMonday(false);
        Problem tuesday = replay.problem();
        assertThat(tuesday.articles()).extracting(Article::quantity).containsExactly(70L, 100L, 100L);
        replay = replay.next(Plan.builder(tuesday)
                .add(alone(tuesday, "tuesday", 1), 70)
                .add(alone(tuesday, "wednesday", 1), 100)
                .add(alone(tuesday, "thursday", 3), 100)
                .build());
        Problem thursday = replay.problem();
        replay = replay.next(
                Plan.builder(thursday).add(alone(thursday, "thursday", 3), 100).build());
        assertThat(replay.isOver()).isTrue();
        assertThat(replay.plan().series()).hasSize(4);
        assertThat(PlanChecker.check(replay.plan())).isEmpty();
    }

    @Test
    void aStackThatIsOpenInTheEveningIsFinishedAsPlanned() {
        Replay replay = afterMonday(true);
        assertThat(replay.today()).isEqualTo(MONDAY.plusDays(1));
        assertThat(replay.plan().production("tuesday").produced()).isEqualTo(100);
        assertThat(replay.problem().articles()).extracting(Article::id).containsExactly("wednesday", "thursday");
    }

    @Test
    void aHistoryNeedsDaysAndADayForEachOrder() {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Replay.of(book(order("undated", 500, 500, 1)).build(), 1))
                .withMessageContaining("no days");
        Article stranded = order("stranded", 500, 500, 1)
                .earliest(MONDAY.plusDays(2))
                .due(MONDAY.plusDays(2))
                .build();
        assertThatExceptionOfType(InvalidProblemException.class)
                .isThrownBy(() ->
                        Replay.of(history(false).toBuilder().article(stranded).build(), 1))
                .withMessageContaining("stranded");
    }
}
