package org.cutstock.check;

import static org.assertj.core.api.Assertions.assertThat;
import static org.cutstock.fixture.Books.book;
import static org.cutstock.fixture.Books.order;
import static org.cutstock.fixture.Books.schema;
import static org.cutstock.problem.Length.metres;
import static org.cutstock.problem.Length.mm;

import java.util.List;
import java.util.function.UnaryOperator;
import org.cutstock.check.Violation.Rule;
import org.cutstock.plan.Plan;
import org.cutstock.problem.Length;
import org.cutstock.problem.Machine;
import org.cutstock.problem.Problem;
import org.cutstock.problem.Roll;
import org.cutstock.schema.Schema;
import org.cutstock.schema.Stripes;
import org.junit.jupiter.api.Test;

class PlanCheckerTest {
    private static Problem problem(UnaryOperator<Machine.Builder> machine) {
        return book(
                        machine,
                        order("a", 600, 1000, 100),
                        order("b", 700, 500, 0),
                        order("c", 100, 800, 0),
                        order("k", 100, 1000, 0).grade("kraft"))
                .build();
    }

    private static List<Rule> broken(Plan.Builder plan) {
        return PlanChecker.check(plan.build()).stream().map(Violation::rule).toList();
    }

    private static List<Rule> broken(UnaryOperator<Machine.Builder> machine, String... stripes) {
        Problem problem = problem(machine);
        return broken(Plan.builder(problem).add(schema(problem, 2000, stripes), 100));
    }

    @Test
    void aPlanExactlyAtEveryLimitPasses() {
        assertThat(broken(
                        machine -> machine.maxStripes(3)
                                .maxArticlesPerSchema(2)
                                .minSeriesLength(metres(100))
                                .metresPerMinute(20)
                                .setupMinutes(1)
                                .availableHours(0.1),
                        "a",
                        "b",
                        "b"))
                .isEmpty();
    }

    @Test
    void eachLimitOfTheMachineIsHeld() {
        assertThat(broken(machine -> machine.edgeTrim(Length.ofNanometres(1)), "a", "b", "b"))
                .containsExactly(Rule.WIDTH);
        assertThat(broken(machine -> machine.maxStripes(2), "a", "b", "b")).containsExactly(Rule.STRIPES);
        assertThat(broken(machine -> machine.maxArticlesPerSchema(1), "a", "b")).containsExactly(Rule.ARTICLES);
        assertThat(broken(machine -> machine, "a", "b", "c")).containsExactly(Rule.CONVEYORS);
        assertThat(broken(machine -> machine, "a", "k")).containsExactly(Rule.GRADE);
        assertThat(broken(machine -> machine.minSeriesLength(metres(100.001)), "a"))
                .containsExactly(Rule.MIN_SERIES_LENGTH);
    }

    @Test
    void hoursCountTheCutRateOfTheShortestArticle() {
        UnaryOperator<Machine.Builder> slow =
                machine -> machine.metresPerMinute(100).cutsPerMinute(2).availableHours(1);
        assertThat(broken(slow, "a")).isEmpty();
        assertThat(broken(slow, "a", "b")).containsExactly(Rule.HOURS);
    }

    @Test
    void aConveyorMustExistAndCutOneLength() {
        Problem problem = problem(machine -> machine);
        for (List<Integer> conveyors : List.of(List.of(1, 1), List.of(0, 1), List.of(1, 3))) {
            assertThat(broken(Plan.builder(problem).add(schema(problem, 2000, "a", "b"), 100, conveyors)))
                    .containsExactly(Rule.CONVEYORS);
        }
    }

    @Test
    void oneMissingPieceIsNamed() {
        Problem problem = problem(machine -> machine);
        assertThat(PlanChecker.check(Plan.builder(problem)
                        .add(schema(problem, 2000, "a"), 99)
                        .build()))
                .containsExactly(Violation.of(Rule.QUANTITY, "Article 'a' gets 99 of the 100 pieces ordered."));
    }

    @Test
    void aRollMustBeOfferedForTheGrade() {
        Roll kraft = Roll.builder(mm(2000)).grade("kraft").build();
        Problem problem = book(
                        order("plain", 100, 100, 0), order("k", 100, 100, 0).grade("kraft"))
                .roll(kraft)
                .build();
        Stripes plain = Stripes.of(problem.articles().get(0), 1);
        for (Schema schema : List.of(
                Schema.of(Roll.of(mm(1999)), plain),
                Schema.of(kraft, plain),
                Schema.of(Roll.of(mm(2000)), Stripes.of(problem.articles().get(1), 1)))) {
            assertThat(broken(Plan.builder(problem).add(schema, 1))).containsExactly(Rule.ROLL);
        }
    }

    @Test
    void setUpAndRollChangeWasteDrawOnTheStock() {
        Problem problem = problem(machine -> machine.setupWaste(metres(5)).rollChangeWaste(metres(20))).toBuilder()
                .rolls(List.of(Roll.builder(mm(2000)).stock(metres(125)).build()))
                .build();
        assertThat(broken(Plan.builder(problem).add(schema(problem, 2000, "a"), 100)))
                .isEmpty();
        assertThat(broken(Plan.builder(problem).add(schema(problem, 2000, "a"), 101)))
                .containsExactly(Rule.STOCK);
    }
}
