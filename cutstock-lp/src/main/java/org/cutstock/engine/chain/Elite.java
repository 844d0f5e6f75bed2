package org.cutstock.engine.chain;

import java.util.List;
import org.cutstock.engine.model.Tolerance;

/** The best schedule that can be put together from those that it has been shown. One thread uses it. */
final class Elite {
    private final Tables tables;
    private Schedule best;
    private Schedule other;

    Elite(Tables tables, List<Chain> chains) {
        this.tables = tables;
        best = new Schedule(tables);
        other = new Schedule(tables);
        // Here a row counts for more than any saving.
        for (int r = 0; r < best.weight.length; r++) {
            best.weight[r] *= 1e6;
            other.weight[r] *= 1e6;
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
