package org.cutstock.engine.search;

import java.util.Map;
import org.cutstock.engine.model.Draft;

/**
 * What is known of one model. Immutable, so that any thread can read it while the search goes on.
 *
 * @param best the best draft, which may overdraw a resource
 * @param bound proven: no feasible draft costs less
 * @param impossible whether it is proved that no draft is feasible
 * @param marginalCosts by article id, or empty
 */
record Standing(Draft best, double bound, boolean impossible, Map<String, Double> marginalCosts) {
    /** A gap below this share of the cost is the error of the arithmetic. */
    private static final double CLOSED = 1e-9;

    Standing with(Draft draft) {
        return draft.isBetterThan(best) ? new Standing(draft, bound, impossible, marginalCosts) : this;
    }

    Standing withBound(double proved) {
        return new Standing(best, Math.max(bound, proved), impossible, marginalCosts);
    }

    Standing withMarginalCosts(Map<String, Double> costs) {
        return new Standing(best, bound, impossible, costs);
    }

    Standing provedImpossible() {
        return new Standing(best, bound, true, marginalCosts);
    }

    boolean isOptimal() {
        return best.isFeasible() && best.cost() - bound <= CLOSED * best.spent();
    }
}
