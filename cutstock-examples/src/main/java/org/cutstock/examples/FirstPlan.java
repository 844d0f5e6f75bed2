package org.cutstock.examples;

import static org.cutstock.problem.Length.metres;
import static org.cutstock.problem.Length.mm;

import org.cutstock.planner.Planner;
import org.cutstock.problem.Article;
import org.cutstock.problem.Machine;
import org.cutstock.problem.Problem;
import org.cutstock.result.Result;

/** Plans three orders on a corrugator with two conveyors. */
public final class FirstPlan {
    private FirstPlan() {}

    public static void main(String[] args) {
        Machine machine = Machine.builder()
                .conveyors(2)
                .edgeTrim(mm(30))
                .minSeriesLength(metres(300))
                .build();
        Problem problem = Problem.builder()
                .machine(machine)
                .rolls(mm(2200), mm(2000), mm(1800))
                .article(Article.builder("lid")
                        .size(mm(720), mm(900))
                        .quantity(4000)
                        .build())
                .article(Article.builder("tray")
                        .size(mm(525), mm(1200))
                        .quantity(1500)
                        .build())
                .article(Article.builder("pad")
                        .size(mm(590), mm(800))
                        .quantity(3000)
                        .build())
                .build();
        Result result = Planner.create().solve(problem);
        System.out.println(result.summary());
        result.plan().series().forEach(System.out::println);
    }
}
