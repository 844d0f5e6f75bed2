package org.cutstock.examples;

import static org.cutstock.problem.Length.mm;

import java.util.List;
import org.cutstock.plan.Comparison;
import org.cutstock.plan.Plan;
import org.cutstock.planner.Planner;
import org.cutstock.planner.SolveOptions;
import org.cutstock.problem.Article;
import org.cutstock.problem.Length;
import org.cutstock.problem.Machine;
import org.cutstock.problem.Problem;
import org.cutstock.problem.Roll;

/** Finds what each of some roll widths would save, if the plant bought it. */
public final class OneMoreRoll {
    private OneMoreRoll() {}

    public static void main(String[] args) {
        Problem today = Problem.builder()
                .machine(Machine.builder().conveyors(1).edgeTrim(mm(40)).build())
                .rolls(mm(2400), mm(1800))
                .article(Article.builder("wrap")
                        .size(mm(1020), mm(1500))
                        .quantity(2000)
                        .build())
                .article(Article.builder("divider")
                        .size(mm(660), mm(1000))
                        .quantity(1800)
                        .build())
                .build();
        Planner planner = Planner.create();
        Plan without = planner.solve(today).plan();

        for (Length width : List.of(mm(2050), mm(2100), mm(2500))) {
            Problem bought = today.toBuilder().roll(Roll.of(width)).build();
            // Starting from today's plan makes sure that no saving is negative by chance.
            SolveOptions options = SolveOptions.builder().startingPlan(without).build();
            Plan with = planner.solve(bought, options).plan();
            double saving = Comparison.of(with, without).areaChange();
            System.out.printf("%s saves %.0f m2%n", width, saving);
        }
    }
}
