package org.cutstock.widths;

import java.util.List;
import java.util.OptionalInt;
import org.cutstock.check.PlanChecker;
import org.cutstock.check.Violation;
import org.cutstock.engine.effort.Meter;
import org.cutstock.engine.model.Compilation;
import org.cutstock.engine.model.Obstacles;
import org.cutstock.plan.Plan;
import org.cutstock.plan.Restrictions;
import org.cutstock.planner.Cancellation;
import org.cutstock.planner.Planner;
import org.cutstock.planner.Progress;
import org.cutstock.planner.ProgressListener;
import org.cutstock.planner.SolveOptions;
import org.cutstock.problem.Problem;
import org.cutstock.replan.Replay;
import org.cutstock.result.Obstacle;
import org.cutstock.result.Result;
import org.cutstock.result.Status;

/**
 * Plans a problem as a whole, or day by day.
 *
 * @param lookAhead the days that each morning's plan looks ahead, if there is one each morning
 * @param onProgress run several times a second
 */
record Trials(Planner planner, OptionalInt lookAhead, Cancellation cancellation, Runnable onProgress) {
    /** How many solves an order is in. */
    long solvesPerOrder(Problem problem) {
        return Math.max(1, Math.min(lookAhead.orElse(0) + 1L, problem.calendar().size()));
    }

    /** Plans within so many units of work, and charges them all to the meter. */
    Result plan(Problem problem, long work, Meter meter) {
        return lookAhead.isPresent() ? replay(problem, work, meter) : solve(problem, work, meter);
    }

    private Result solve(Problem problem, long work, Meter meter) {
        SolveOptions.Builder options = SolveOptions.builder()
                .cancellation(cancellation)
                .workLimit(Math.max(1, work))
                .timeLimit(meter.timeLeft())
                .listener(new ProgressListener() {
                    @Override
                    public void onProgress(Progress progress) {
                        onProgress.run();
                    }
                });
        Result result = planner.solve(problem, options.build());
        meter.spend(work * Meter.MILLI);
        return result;
    }

    private Result replay(Problem history, long work, Meter meter) {
        Replay replay = Replay.of(history, lookAhead.orElseThrow());
        double workPerOrder = (double) work / Math.max(1, history.articles().size() * solvesPerOrder(history));
        while (!replay.isOver()) {
            Problem morning = replay.problem();
            Result result =
                    solve(morning, Math.round(workPerOrder * morning.articles().size()), meter);
            if (!result.hasPlan()) {
                return failure(history, result);
            }
            replay = replay.next(result.plan());
        }
        return checked(replay.plan());
    }

    /** One morning's obstacles are only the first orders that cannot be served, and its lack of hours proves nothing. */
    private Result failure(Problem history, Result morning) {
        List<Obstacle> unserved = Plant.dayByDay(history).stream()
                .flatMap(day -> Obstacles.unplaceable(new Compilation(day, Restrictions.NONE)).stream())
                .flatMap(result -> result.build().obstacles().stream())
                .filter(obstacle -> obstacle.kind() == Obstacle.Kind.WIDTH)
                .toList();
        return Result.builder(unserved.isEmpty() ? Status.NOT_FOUND : Status.INFEASIBLE)
                .obstacles(unserved.isEmpty() ? morning.obstacles() : unserved)
                .stopReason(morning.stopReason())
                .build();
    }

    /** Gives a plan that was put together from others, once the checker has passed it. */
    static Result checked(Plan plan) {
        List<Violation> violations = PlanChecker.check(plan);
        if (!violations.isEmpty()) {
            throw new IllegalStateException(
                    "The study made a plan that fails its check. Please report this, with the problem: " + violations);
        }
        return Result.of(plan);
    }
}
