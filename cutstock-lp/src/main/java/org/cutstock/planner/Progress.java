package org.cutstock.planner;

import java.time.Duration;
import org.cutstock.result.Result;

/** How far a solve has come. Immutable. */
public final class Progress {
    private final Duration elapsed;
    private final double fractionDone;
    private final Result best;

    Progress(Duration elapsed, double fractionDone, Result best) {
        this.elapsed = elapsed;
        this.fractionDone = fractionDone;
        this.best = best;
    }

    /** {@return the time since the solve began} */
    public Duration elapsed() {
        return elapsed;
    }

    /** {@return the share of the allowed time or work that is spent, from 0 to 1} */
    public double fractionDone() {
        return fractionDone;
    }

    /** {@return what the solve would return if it were cancelled now: its best plan, if any, and its bound} */
    public Result best() {
        return best;
    }

    @Override
    public String toString() {
        return elapsed.toMillis() + " ms: " + best.summary();
    }
}
