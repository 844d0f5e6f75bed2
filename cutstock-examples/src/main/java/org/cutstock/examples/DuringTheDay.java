package org.cutstock.examples;

import static org.cutstock.problem.Length.mm;

import java.io.IOException;
import java.nio.file.Path;
import java.time.LocalDate;
import org.cutstock.io.json.ProblemJson;
import org.cutstock.plan.Place;
import org.cutstock.planner.Planner;
import org.cutstock.planner.SolveOptions;
import org.cutstock.problem.Article;
import org.cutstock.problem.Problem;
import org.cutstock.replan.Rest;
import org.cutstock.result.Result;
import org.cutstock.steering.Alternative;
import org.cutstock.steering.Steering;

/** Freezes what is running, takes a rush order, moves another, and hands the rest to tomorrow. Give it {@code samples/week.json}. */
public final class DuringTheDay {
    private DuringTheDay() {}

    public static void main(String[] args) throws IOException {
        Problem week = ProblemJson.read(Path.of(args[0]));
        LocalDate today = week.calendar().get(0).date();
        Article rush = Article.builder("rush")
                .size(mm(610), mm(1140))
                .quantity(1200)
                .grade("B-std")
                .due(today)
                .urgent(true)
                .build();
        Planner planner = Planner.builder().workLimit(500).build();

        Steering state = Steering.of(planner, planner.solve(week));
        state = state.freeze(2).revise(week.toBuilder().article(rush).build());
        System.out.println("Moved: " + state.change().orElseThrow().movedArticles());

        for (Alternative other : state.alternatives("rush")) {
            System.out.printf("%s would cost %+.0f%n", other.place(), other.worseBy());
        }
        state = state.bar("rush", Place.width(mm(2450)));

        Rest rest = Rest.through(state.plan(), today);
        SolveOptions options = SolveOptions.builder().startingPlan(rest.plan()).build();
        Result tomorrow = planner.solve(rest.problem(), options);
        System.out.println("Tomorrow starts on " + tomorrow.plan().days().get(0).date());
    }
}
