package org.cutstock.engine.chain;

import java.util.List;
import org.cutstock.engine.model.Tolerance;

/** The best schedule that can be put together from those that it has been shown. One thread uses it. */
final class Elite {
    private final Workshop shop;
    private Schedule best;
    private Schedule other;

    Elite(Workshop shop, List<Chain> chains) {
        this.shop = shop;
        best = new Schedule(shop);
        other = new Schedule(shop);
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
            return Crossover.absorb(shop, best, chains);
        }
        Schedule former = best;
        best = other;
        other = former;
        Crossover.absorb(shop, best, former.chains());
        return true;
    }

    private boolean isBetter(Schedule one, Schedule than) {
        return one.missing() != than.missing()
                ? one.missing() < than.missing()
                : one.loss() < than.loss() - Tolerance.GAP * shop.losses.unit;
    }
}
