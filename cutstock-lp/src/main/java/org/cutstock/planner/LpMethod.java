package org.cutstock.planner;

import org.cutstock.engine.model.Restrictions;
import org.cutstock.linear.Deadline;
import org.cutstock.linear.RoundedProgramme;
import org.cutstock.problem.Problem;
import org.cutstock.result.Result;

/** Runs one solve by {@link Method#LP}. */
final class LpMethod {
    private LpMethod() {}

    static Result solve(Problem problem, Planner planner, Planner.Builder settings, SolveOptions options) {
        if (options.startingPlan.isPresent()) {
            throw new IllegalArgumentException(
                    "The LP method takes no starting plan. Leave it out, or use Method.SEARCH.");
        }
        Deadline deadline = new Deadline(settings.timeLimit, options.cancellation::isCancelled);
        Restrictions restrictions =
                Restrictions.of(problem, options.pinned, options.bannedSchemas, options.bannedRolls);
        Result result = new RoundedProgramme(restrictions, planner.backend(), deadline)
                .solve(
                        settings.stimulation,
                        settings.allSchemas,
                        sofar -> options.listener.onProgress(new Progress(deadline.elapsed(), 0, sofar)));
        if (result.hasPlan()) {
            options.listener.onBetterPlan(new Progress(deadline.elapsed(), 1, result));
        }
        return result;
    }
}
