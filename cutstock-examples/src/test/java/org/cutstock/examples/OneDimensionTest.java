package org.cutstock.examples;

import static org.assertj.core.api.Assertions.assertThat;
import static org.cutstock.problem.Length.metres;

import java.util.List;
import org.cutstock.planner.Planner;
import org.cutstock.problem.Article;
import org.cutstock.problem.Machine;
import org.cutstock.problem.Objective;
import org.cutstock.problem.Problem;
import org.cutstock.problem.Roll;
import org.junit.jupiter.api.Test;

/** Follows the manual's advice on bars with prices and stock. */
class OneDimensionTest {
    @Test
    void cheapBarsAreUsedWhileTheyLastAndTheContributionIsTheirCost() {
        Roll dear = Roll.builder(metres(6)).costPerSquareMetre(30 / 6.0).build();
        Roll cheap = Roll.builder(metres(4))
                .costPerSquareMetre(16 / 4.0)
                .stock(metres(3))
                .build();
        Problem problem = Problem.builder()
                .objective(Objective.CONTRIBUTION)
                .machine(Machine.builder().conveyors(1).build())
                .rolls(List.of(dear, cheap))
                .article(Article.builder("post")
                        .size(metres(2), metres(1))
                        .quantity(12)
                        .build())
                .build();
        assertThat(Planner.create().solve(problem).plan().objectiveValue()).isEqualTo(-(3 * 16 + 2 * 30));
    }
}
