package org.cutstock.saw;

import java.time.Duration;
import java.util.Optional;
import org.cutstock.planner.Cancellation;
import org.cutstock.planner.Planner;
import org.cutstock.planner.SolveOptions;
import org.cutstock.problem.Problem;
import org.cutstock.result.Result;
import org.cutstock.result.StopReason;

/** Shares a planner's limits among the solves of one cut list. */
final class Budget {
    // What the later solves take their shares of, where the planner has no limit.
    private static final double BASE_WORK = 4000;
    private static final double WORK_PER_LENGTH = 50;

    private final long start = System.nanoTime();
    private final Planner planner;
    private final Cancellation cancellation;

    Budget(Planner planner, Cancellation cancellation) {
        this.planner = planner;
        this.cancellation = cancellation;
    }

    /** Solves within a share of the limits, or with the planner's default work if it has none. */
    Result first(Problem problem, double share) {
        return solve(problem, limited(share));
    }

    /** Solves within a share of the limits. It takes no plan that is merely near the best. */
    Result later(Problem problem, double share) {
        Planner.Builder limited = limited(share).targetGap(0);
        if (planner.timeLimit().isEmpty() && planner.workLimit().isEmpty()) {
            limited.workLimit(
                    part(BASE_WORK + WORK_PER_LENGTH * problem.articles().size(), share));
        }
        return solve(problem, limited);
    }

    private Planner.Builder limited(double share) {
        Planner.Builder limited = planner.toBuilder();
        planner.workLimit().ifPresent(work -> limited.workLimit(part((double) work, share)));
        planner.timeLimit()
                .ifPresent(time -> limited.timeLimit(
                        Duration.ofMillis(part(Math.min(millis(time) * share, millisLeft(time)), 1))));
        return limited;
    }

    private static long part(double whole, double share) {
        return Math.max(1, (long) (whole * share));
    }

    private static double millis(Duration time) {
        return time.toSeconds() * 1e3 + time.toNanosPart() / 1e6;
    }

    private double millisLeft(Duration limit) {
        return millis(limit) - (System.nanoTime() - start) / 1e6;
    }

    private Result solve(Problem problem, Planner.Builder limited) {
        SolveOptions options = SolveOptions.builder().cancellation(cancellation).build();
        return FirstFit.ifBetter(problem, limited.build().solve(problem, options));
    }

    /** Why no further solve may start, if none may. */
    Optional<StopReason> end() {
        if (cancellation.isCancelled() || Thread.currentThread().isInterrupted()) {
            return Optional.of(StopReason.CANCELLED);
        }
        return planner.timeLimit().filter(limit -> millisLeft(limit) <= 0).map(limit -> StopReason.TIME_LIMIT);
    }
}
