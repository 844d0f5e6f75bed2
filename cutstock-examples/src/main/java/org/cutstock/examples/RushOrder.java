package org.cutstock.examples;

import static org.cutstock.problem.Length.metres;
import static org.cutstock.problem.Length.mm;

import org.cutstock.plan.Comparison;
import org.cutstock.plan.Plan;
import org.cutstock.planner.Planner;
import org.cutstock.planner.SolveOptions;
import org.cutstock.problem.Article;
import org.cutstock.problem.Machine;
import org.cutstock.problem.Problem;

/** Adds an order to a plan whose first series is already running. */
public final class RushOrder {
    private RushOrder() {}

    public static void main(String[] args) {
        Problem morning = Problem.builder()
                .machine(Machine.builder().conveyors(2).setupWaste(metres(10)).build())
                .rolls(mm(2100), mm(1500))
                .article(Article.builder("base")
                        .size(mm(1050), mm(1000))
                        .quantity(2000)
                        .build())
                .article(Article.builder("wall")
                        .size(mm(1400), mm(1250))
                        .quantity(400)
                        .build())
                .build();
        Article rush =
                Article.builder("rush").size(mm(700), mm(500)).quantity(1000).build();
        Planner planner = Planner.create();
        Plan running = planner.solve(morning).plan();

        Problem noon = morning.toBuilder().article(rush).build();
        SolveOptions options = SolveOptions.builder()
                .pin(running.series().get(0))
                .startingPlan(running)
                .build();
        Plan revised = planner.solve(noon, options).plan();

        Comparison change = Comparison.of(running, revised);
        change.removed().forEach(series -> System.out.println("Out: " + series.schema()));
        change.added().forEach(series -> System.out.println("In: " + series.schema()));
    }
}
