package org.cutstock.engine.chain;

import java.util.List;
import org.cutstock.engine.model.Tolerance;

/** The best schedule that can be put together from those that it has been shown. One thread uses it. */
final class Elite {
    /** Multiplies each row's penalty, so that keeping a row counts for more than any saving. */
    private static final double ROWS_FIRST = 1e6;

    private final Tables tables;
    private Schedule best;
    private Schedule other;

    Elite(Tables tables, List<Chain> chains) {
        this.tables = tables;
        best = new Schedule(tables);
        other = new Schedule(tables);
        for (int r = 0; r < best.weight.length; r++) {
            best.weight[r] *= ROWS_FIRST;
            other.weight[r] *= ROWS_FIRST;
        }
        best.load(chains);
    }

    Schedule schedule() {
        return best;
    }

    /** Takes what is better in another schedule, and says whether there was any. */
    boolean take(List<Chain> chains) {
        other.load(chains);
        if (!isBetter(other, best)) {
            return Crossover.absorb(tables, best, chains);
        }
        Schedule former = best;
        best = other;
        other = former;
        Crossover.absorb(tables, best, former.chains());
        return true;
    }

    private boolean isBetter(Schedule one, Schedule than) {
        return one.missing() != than.missing()
                ? one.missing() < than.missing()
                : one.loss() < than.loss() - Tolerance.GAP * tables.losses.unit;
    }
}
