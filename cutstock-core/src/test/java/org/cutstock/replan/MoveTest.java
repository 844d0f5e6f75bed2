package org.cutstock.replan;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;
import static org.assertj.core.api.Assertions.tuple;
import static org.cutstock.fixture.Books.MONDAY;
import static org.cutstock.fixture.SmallWeek.TUESDAY;
import static org.cutstock.fixture.SmallWeek.on;
import static org.cutstock.fixture.SmallWeek.week;

import java.util.List;
import org.cutstock.check.Violation;
import org.cutstock.check.Violation.Rule;
import org.cutstock.plan.Place;
import org.cutstock.plan.Plan;
import org.cutstock.plan.Restrictions;
import org.cutstock.plan.Series;
import org.cutstock.problem.Problem;
import org.junit.jupiter.api.Test;

class MoveTest {
    private static final Problem WEEK =
            week(machine -> machine.keepTogether(true)).build();
    private static final Plan PLAN = Plan.builder(WEEK)
            .add(on(WEEK, MONDAY, "light", "box", "box"), 400, List.of(2))
            .add(on(WEEK, MONDAY, "light", "box"), 200)
            .add(on(WEEK, MONDAY, "heavy", "lid", "lid"), 500)
            .build();

    private static List<Rule> refusal(Move move, Restrictions restrictions) {
        return catchThrowableOfType(BrokenRuleException.class, () -> move.applyTo(PLAN, restrictions))
                .violations()
                .stream()
                .map(Violation::rule)
                .toList();
    }

    @Test
    void aBlockMovesWholeOnItsConveyorsAndBack() {
        Plan moved = Move.of(1, 2, 2).applyTo(PLAN);
        assertThat(moved.series())
                .extracting(Series::repetitions, Series::conveyors)
                .containsExactly(tuple(500L, List.of(1)), tuple(400L, List.of(2)), tuple(200L, List.of(2)));
        assertThat(Move.of(2, 3, 1).applyTo(moved)).isEqualTo(PLAN);
        assertThat(Move.of(1, 2, 2).onDay(TUESDAY).applyTo(PLAN).days().get(1).series())
                .hasSize(2);
    }

    @Test
    void aMoveThatBreaksARuleIsRefusedByName() {
        assertThatThrownBy(() -> Move.of(3, 3, 2).applyTo(PLAN))
                .hasMessageContainingAll("The move of series 3 to place 2 is refused", "stack of article 'box'");
        assertThat(refusal(Move.of(3, 3, 3).onDay(TUESDAY), Restrictions.NONE)).containsExactly(Rule.DATES);
        assertThatThrownBy(() -> Move.of(1, 2, 3).applyTo(PLAN)).hasMessageContaining("has 3 series");
    }

    @Test
    void theFrozenHeadPinsAndBarsHold() {
        Move later = Move.of(1, 2, 2).onDay(TUESDAY);
        assertThat(refusal(
                        Move.of(3, 3, 1), Restrictions.builder().freeze(PLAN, 1).build()))
                .containsExactly(Rule.RESTRICTIONS);
        assertThat(refusal(
                        later,
                        Restrictions.builder()
                                .pin(PLAN.series().get(0).schema(), 400)
                                .build()))
                .containsExactly(Rule.RESTRICTIONS);
        assertThat(refusal(
                        later,
                        Restrictions.builder().bar("box", Place.day(TUESDAY)).build()))
                .containsOnly(Rule.RESTRICTIONS);
    }

    @Test
    void aRuleThatWasBrokenAlreadyStopsNoMove() {
        assertThat(Move.of(2, 2, 1).applyTo(PLAN.head(2)).series())
                .extracting(Series::repetitions)
                .containsExactly(200L, 400L);
    }
}
