package org.cutstock.engine.search;

import java.util.Map;
import org.cutstock.engine.model.IndexedPlan;
import org.cutstock.engine.model.Tolerance;

/**
 * What is known of one model, at its true costs. Immutable, so that any thread can read it while the search goes on.
 *
 * @param best the best plan, which may overdraw a row
 * @param bound proven: no feasible plan costs less. Infinite once it is proved that none is feasible.
 * @param marginalCosts by article id, or empty
 */
record Standing(IndexedPlan best, double bound, Map<String, Double> marginalCosts) {
    Standing {
        assert !best.isFeasible() || bound <= best.cost() + Tolerance.GAP * best.scale()
                : "The bound " + bound + " passes a plan of " + best.cost();
    }

    boolean isImpossible() {
        return bound == Double.POSITIVE_INFINITY;
    }

    boolean isOptimal() {
        return best.isFeasible() && best.cost() - bound <= Tolerance.GAP * best.scale();
    }
}
