package org.cutstock.examples;

import static org.assertj.core.api.Assertions.assertThat;
import static org.cutstock.problem.Length.metres;
import static org.cutstock.problem.Length.mm;

import org.cutstock.plan.Plan;
import org.cutstock.planner.Planner;
import org.cutstock.problem.Article;
import org.cutstock.problem.Machine;
import org.cutstock.problem.Problem;
import org.cutstock.problem.Roll;
import org.junit.jupiter.api.Test;

/** Follows the manual's advice on reels. */
class OneDimensionTest {
    @Test
    void aRepetitionIsAReelAndStockCountsReels() {
        Problem problem = Problem.builder()
                .machine(Machine.builder()
                        .conveyors(1)
                        .maxStripes(3)
                        .edgeTrim(mm(20))
                        .build())
                .roll(Roll.builder(mm(1520)).stock(metres(3)).build())
                .roll(Roll.of(mm(2020)))
                .article(Article.builder("coil")
                        .size(mm(500), metres(1))
                        .quantity(15)
                        .build())
                .build();
        Plan plan = Planner.create().solve(problem).plan();
        assertThat(plan.series())
                .extracting(series ->
                        series.repetitions() + " of " + series.schema().roll().width())
                .containsExactlyInAnyOrder("3 of 1520 mm", "2 of 2020 mm");
    }
}
