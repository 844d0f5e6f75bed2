package org.cutstock.check;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.cutstock.fixture.Books.MONDAY;
import static org.cutstock.fixture.Books.book;
import static org.cutstock.fixture.Books.order;
import static org.cutstock.fixture.Books.schema;
import static org.cutstock.fixture.SmallWeek.TUESDAY;
import static org.cutstock.fixture.SmallWeek.on;
import static org.cutstock.fixture.SmallWeek.week;
import static org.cutstock.problem.Length.metres;
import static org.cutstock.problem.Length.mm;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.cutstock.check.Violation.Rule;
import org.cutstock.plan.Plan;
import org.cutstock.problem.Day;
import org.cutstock.problem.Length;
import org.cutstock.problem.Machine;
import org.cutstock.problem.Objective;
import org.cutstock.problem.Paper;
import org.cutstock.problem.Problem;
import org.cutstock.schema.Schema;
import org.junit.jupiter.api.Test;

class WeekCheckerTest {
    private static Plan pair(Problem problem, int boxConveyor, int lidConveyor) {
        return Plan.builder(problem)
                .add(on(problem, MONDAY, "heavy", "box", "lid"), 1000, List.of(boxConveyor, lidConveyor))
                .build();
    }

    private static List<Rule> broken(Plan plan) {
        return PlanChecker.check(plan).stream().map(Violation::rule).toList();
    }

    private static List<Rule> broken(UnaryOperator<Machine.Builder> machine) {
        return broken(pair(week(machine).build(), 1, 1));
    }

    @Test
    void scoresAreCountedAndTheirTypesKeptApart() {
        assertThat(broken(machine -> machine.maxScores(3).scoreTypesApart("X", "Y")))
                .isEmpty();
        assertThat(broken(machine -> machine.maxScores(2).scoreTypesApart("N", "X")))
                .containsExactly(Rule.SCORES, Rule.SCORE_TYPES);
    }

    @Test
    void wideTrimNeedsAFreeConveyor() {
        Problem problem = book(machine -> machine.maxTrim(mm(199)), order("a", 900, 500, 1), order("b", 900, 500, 1))
                .build();
        Schema both = schema(problem, 2000, "a", "b");
        assertThat(broken(Plan.builder(problem).add(both, 1, List.of(2, 2)).build()))
                .isEmpty();
        assertThat(broken(Plan.builder(problem).add(both, 1, List.of(1, 2)).build()))
                .containsExactly(Rule.TRIM);
        Problem enough = problem.toBuilder()
                .machine(problem.machine().toBuilder().maxTrim(mm(200)).build())
                .build();
        assertThat(broken(Plan.builder(enough).add(both, 1, List.of(1, 2)).build()))
                .isEmpty();
    }

    @Test
    void underAreaAnUpgradeIsNone() {
        assertThat(PlanChecker.check(pair(week().objective(Objective.AREA).build(), 1, 1)))
                .extracting(Violation::rule, Violation::seriesNumber, Violation::articleId)
                .containsExactly(tuple(Rule.GRADE, OptionalInt.of(1), Optional.of("box")));
    }

    @Test
    void aPlansOwnHoursPassButNoLess() {
        double hours = pair(week().build(), 1, 1).totals().hours().orElseThrow();
        assertThat(broken(machine -> machine.availableHours(hours).days(List.of(Day.of(MONDAY, hours)))))
                .isEmpty();
        double less = hours * (1 - 1e-8);
        assertThat(broken(machine -> machine.availableHours(less).days(List.of(Day.of(MONDAY, less)))))
                .containsExactly(Rule.HOURS, Rule.DAY_HOURS);
    }

    @Test
    void paperStockIsExactToTheNanometre() {
        Function<Length, List<Rule>> withStock = stock -> broken(pair(
                week().papers(List.of(
                                Paper.builder("liner").build(),
                                Paper.builder("fluting").stock(mm(2000), stock).build()))
                        .build(),
                1,
                1));
        assertThat(withStock.apply(metres(1575))).isEmpty();
        assertThat(withStock.apply(metres(1575).minus(Length.ofNanometres(1)))).containsExactly(Rule.PAPER_STOCK);
    }

    @Test
    void daysMustExistGoForwardAndSuitTheOrders() {
        Problem problem = week().build();
        Plan plan = Plan.builder(problem)
                .add(on(problem, TUESDAY, "heavy", "lid"), 899)
                .add(on(problem, MONDAY, "light", "box", "box"), 498)
                .add(on(problem, MONDAY.minusDays(1), "light", "box"), 2)
                .add(schema(problem, 2000, "box"), 2)
                .build();
        assertThat(PlanChecker.check(plan))
                .extracting(Violation::message)
                .containsExactly(
                        "Series 1 cuts article 'lid' on 2027-03-16, after its due date, 2027-03-15.",
                        "Series 2 runs on 2027-03-15, after a series on 2027-03-16.",
                        "Series 3 runs on 2027-03-14, which is not a working day.",
                        "Series 4 has no day, but the problem has days.",
                        "Article 'lid' gets 899 of the 900 pieces that are its minimum.");
    }

    @Test
    void aStackIsBrokenByAGapOrByAnotherConveyor() {
        Problem problem = week(machine -> machine.keepTogether(true)).build();
        Schema both = on(problem, MONDAY, "heavy", "box", "lid");
        Plan plan = Plan.builder(problem)
                .add(both, 500, List.of(1, 2))
                .add(on(problem, MONDAY, "heavy", "box"), 1, List.of(2))
                .add(both, 500, List.of(2, 2))
                .build();
        assertThat(PlanChecker.check(plan))
                .extracting(Violation::message)
                .containsExactly(
                        "Series 2 breaks the stack of article 'box': it moves from conveyor 1 to 2.",
                        "Series 3 breaks the stack of article 'lid': it last ran in series 1.");
    }
}
