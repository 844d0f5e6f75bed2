package org.cutstock.examples;

import static org.cutstock.problem.Length.mm;

import java.time.Duration;
import org.cutstock.backend.LpBackend;
import org.cutstock.backend.LpSolution;
import org.cutstock.planner.Method;
import org.cutstock.planner.Planner;
import org.cutstock.problem.Article;
import org.cutstock.problem.Machine;
import org.cutstock.problem.Problem;
import org.cutstock.programme.LinearProgramme;

/** A back end of your own. This one shows what it is asked, and hands the work on to the built-in solver. */
public final class OwnBackend implements LpBackend {
    private OwnBackend() {}

    @Override
    public LpSolution solve(LinearProgramme programme, Duration timeLimit) {
        System.out.println("Asked for " + programme.rows().size() + " rows and "
                + programme.columns().size() + " columns");
        // An adapter gives its solver the rows and columns here, and returns LpSolution.optimal(values, duals).
        return LpBackend.ojAlgo().solve(programme, timeLimit);
    }

    public static void main(String[] args) {
        Problem problem = Problem.builder()
                .machine(Machine.builder().conveyors(2).build())
                .rolls(mm(2000))
                .article(Article.builder("sleeve")
                        .size(mm(1200), mm(1000))
                        .quantity(500)
                        .build())
                .article(Article.builder("insert")
                        .size(mm(400), mm(500))
                        .quantity(3000)
                        .build())
                .build();
        Planner planner =
                Planner.builder().method(Method.LP).backend(new OwnBackend()).build();
        System.out.printf(
                "The programme needs %.0f m2.%n",
                planner.solve(problem).lpArea().orElseThrow());
    }
}
