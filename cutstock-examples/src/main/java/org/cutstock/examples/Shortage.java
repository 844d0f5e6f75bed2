package org.cutstock.examples;

import static org.cutstock.problem.Length.metres;
import static org.cutstock.problem.Length.mm;

import org.cutstock.planner.Planner;
import org.cutstock.problem.Article;
import org.cutstock.problem.Machine;
import org.cutstock.problem.Problem;
import org.cutstock.problem.Roll;
import org.cutstock.result.Result;

/** Shows what a result says when the stock or the shift is too short for the firm orders. */
public final class Shortage {
    private Shortage() {}

    public static void main(String[] args) {
        Problem problem = Problem.builder()
                .machine(Machine.builder()
                        .conveyors(2)
                        .metresPerMinute(100)
                        .availableHours(8)
                        .build())
                .roll(Roll.builder(mm(2000)).stock(metres(4000)).build())
                .article(Article.builder("crate")
                        .size(mm(1000), mm(2000))
                        .quantity(5000)
                        .build())
                .build();
        Result result = Planner.create().solve(problem);
        if (!result.hasPlan()) {
            System.out.println(result.status());
            result.obstacles().forEach(obstacle -> System.out.println(obstacle.message()));
        }
    }
}
