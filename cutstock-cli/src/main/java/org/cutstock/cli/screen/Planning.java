package org.cutstock.cli.screen;

import java.time.Duration;
import java.util.List;
import java.util.Optional;
import org.cutstock.navigator.Navigator;
import org.cutstock.planner.Method;
import org.cutstock.planner.Planner;
import org.cutstock.planner.SolveOptions;
import org.cutstock.problem.Day;
import org.cutstock.problem.Fault;
import org.cutstock.problem.InvalidProblemException;
import org.cutstock.problem.Problem;
import org.cutstock.result.Obstacle;
import org.cutstock.result.Result;

/** The two requests that search: for a new plan, and for a better one under the planner's decisions. */
final class Planning {
    private static final long MOST_SECONDS = 3600;

    private Planning() {}

    static Search.Task afresh(Work work, Planner usual, Request request) {
        boolean linear = request.find("method").filter("lp"::equals).isPresent();
        Planner planner = limited(linear ? usual.toBuilder().method(Method.LP).build() : usual, request);
        return search(work, linear ? "Rounded the linear programme" : "Planned", planner, SolveOptions.builder());
    }

    /** Takes up the draft's changes too, and moves as little as it can. */
    static Search.Task rest(Work work, Planner usual, Request request) {
        Planned planned = work.requirePlanned();
        Problem problem = work.draft().requireProblem();
        Optional<Navigator> navigator = planned.navigator();
        if (navigator.isPresent()) {
            return (listener, cancellation) -> {
                Navigator next = (work.isStale() ? navigator.get().revise(problem) : navigator.get())
                        .planRest(listener, cancellation);
                return work.moved(next.step(), planned.navigated(next));
            };
        }
        return search(
                work,
                "Planned the rest",
                limited(usual.toBuilder().method(Method.SEARCH).build(), request),
                SolveOptions.builder().restrictions(planned.restrictions()).startingPlan(planned.plan()));
    }

    private static Planner limited(Planner planner, Request request) {
        return request.find("seconds").isEmpty()
                ? planner
                : planner.toBuilder()
                        .timeLimit(Duration.ofSeconds(request.number("seconds", 1, MOST_SECONDS)))
                        .build();
    }

    private static Search.Task search(Work work, String what, Planner planner, SolveOptions.Builder options) {
        Problem problem = work.draft().requireProblem();
        if (problem.articles().isEmpty()) {
            throw Rejection.refused("There are no orders to plan. Add some, or open an order list.");
        }
        return (listener, cancellation) -> {
            Result result = solve(
                    planner,
                    problem,
                    options.listener(listener).cancellation(cancellation).build());
            if (!result.hasPlan()) {
                throw cancellation.isCancelled()
                        ? Rejection.refused("Stopped before there was a plan.")
                        : noPlan(problem, result);
            }
            return work.moved(what, Planned.of(result));
        };
    }

    private static Result solve(Planner planner, Problem problem, SolveOptions options) {
        try {
            return planner.solve(problem, options);
        } catch (InvalidProblemException e) {
            throw e;
        } catch (IllegalArgumentException decisionsDoNotFit) {
            throw Rejection.refused(Json.text(decisionsDoNotFit.getMessage()));
        }
    }

    private static Rejection noPlan(Problem problem, Result result) {
        List<Fault> faults = result.obstacles().stream()
                .map(obstacle -> Fault.of(place(problem, obstacle), "", obstacle.message()))
                .toList();
        return new Rejection(
                Rejection.REFUSED, Result.builder(result.status()).build().summary(), faults);
    }

    /** {@return the cell in which the remedy would be typed} */
    private static String place(Problem problem, Obstacle obstacle) {
        String order = "articles["
                + obstacle.article().map(problem.articles()::indexOf).orElse(0) + "].";
        return switch (obstacle.kind()) {
            case STOCK -> "rolls[" + problem.rolls().indexOf(obstacle.roll().orElseThrow()) + "].stock";
            case PAPER_STOCK ->
                "papers[" + problem.papers().indexOf(obstacle.paper().orElseThrow()) + "].stock";
            case HOURS -> "machine.availableHours";
            case DAY_HOURS -> {
                int day = problem.machine().days().stream()
                        .map(Day::date)
                        .toList()
                        .indexOf(obstacle.day().orElseThrow());
                yield day < 0 ? "machine.days" : "machine.days[" + day + "].hours";
            }
            case SCORES -> order + "scores";
            case NO_DAY -> order + "due";
            case RESTRICTED -> order + "id";
            default -> obstacle.article().isPresent() ? order + "width" : "";
        };
    }
}
