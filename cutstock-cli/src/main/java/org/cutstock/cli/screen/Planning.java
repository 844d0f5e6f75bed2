package org.cutstock.cli.screen;

import java.time.Duration;
import java.util.List;
import org.cutstock.navigator.Navigator;
import org.cutstock.planner.Method;
import org.cutstock.planner.Planner;
import org.cutstock.planner.SolveOptions;
import org.cutstock.problem.Fault;
import org.cutstock.problem.Problem;
import org.cutstock.result.Obstacle;
import org.cutstock.result.Result;

/** The two requests that search: for a new plan, and for the rest of one. */
final class Planning {
    private static final long MOST_SECONDS = 3600;

    private Planning() {}

    static Search.Task afresh(Work work, Planner usual, Request request) {
        Problem problem = work.draft().requireProblem();
        if (problem.articles().isEmpty()) {
            throw Rejection.refused("There are no orders to plan. Add some, or open an order list.");
        }
        Planner.Builder settings = usual.toBuilder();
        boolean linear = request.find("method").filter("lp"::equals).isPresent();
        if (linear) {
            settings.method(Method.LP);
        }
        if (request.find("seconds").isPresent()) {
            settings.timeLimit(Duration.ofSeconds(request.number("seconds", 1, MOST_SECONDS)));
        }
        Planner planner = settings.build();
        return (listener, cancellation) -> {
            Result result = planner.solve(
                    problem,
                    SolveOptions.builder()
                            .listener(listener)
                            .cancellation(cancellation)
                            .build());
            if (!result.hasPlan()) {
                throw cancellation.isCancelled()
                        ? Rejection.refused("Stopped before there was a plan.")
                        : noPlan(problem, result);
            }
            return work.moved(linear ? "Rounded the linear programme" : "Planned", Navigator.start(planner, result));
        };
    }

    /** Takes up the draft's changes first, which is how a rush order joins a running plan. */
    static Search.Task rest(Work work) {
        Navigator from = work.requireNavigator();
        Problem problem = work.draft().requireProblem();
        return (listener, cancellation) -> {
            Navigator next = (work.isStale() ? from.revise(problem) : from).planRest(listener, cancellation);
            return work.moved(next.step(), next);
        };
    }

    private static Rejection noPlan(Problem problem, Result result) {
        List<Fault> faults = result.obstacles().stream()
                .map(obstacle -> Fault.of(place(problem, obstacle), "", obstacle.message()))
                .toList();
        return new Rejection(
                Rejection.REFUSED, Result.builder(result.status()).build().summary(), faults);
    }

    private static String place(Problem problem, Obstacle obstacle) {
        return obstacle.article()
                .map(article -> "articles[" + problem.articles().indexOf(article) + "].width")
                .or(() -> obstacle.roll().map(roll -> "rolls[" + problem.rolls().indexOf(roll) + "].stock"))
                .orElse("machine.availableHours");
    }
}
