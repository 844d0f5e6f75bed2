package org.cutstock.engine.search;

import java.util.Map;
import org.cutstock.engine.model.IndexedPlan;
import org.cutstock.engine.model.Model;
import org.cutstock.engine.model.Tally;
import org.cutstock.engine.pricing.Prices;
import org.cutstock.engine.reduce.Shedding;

/**
 * The best plan and the best bound of one model. Heuristics work on a variant of the model, which steers them where paper is
 * free or little should change; bounds and results are those of the model itself. Thread-safe.
 */
final class Incumbent {
    final Model model;
    final Model steered;

    private volatile IndexedPlan best;
    private volatile IndexedPlan delivered;
    private volatile Standing standing;

    /** Starts from a plan of the steered model, with the bound that the articles' areas give. */
    Incumbent(Model model, Model steered, IndexedPlan first) {
        this.model = model;
        this.steered = steered;
        best = first;
        delivered = model.exactQuantities ? Shedding.shed(steered, first) : first;
        standing = new Standing(truly(delivered), Prices.byArea(model).bound(model, new Tally(model)), Map.of());
    }

    /** Whether costs differ between the two models, so that nothing proved of one holds for the other. */
    boolean isSteered() {
        return !steered.equals(model);
    }

    private IndexedPlan truly(IndexedPlan plan) {
        return isSteered() ? plan.adoptedBy(model) : plan;
    }

    /** The best plan, at the steered model's costs. */
    IndexedPlan best() {
        return best;
    }

    /** The plan that the result would hold, at the steered model's costs: the best, or under exact quantities the best once shed. */
    IndexedPlan delivered() {
        return delivered;
    }

    Standing standing() {
        return standing;
    }

    /** Whether nothing is left to gain but fewer series, or a smaller shortage. */
    boolean isSettled() {
        return standing.isImpossible() || (standing.isOptimal() && !isSteered());
    }

    /** Takes a plan of the steered model, if it is better. */
    synchronized void offer(IndexedPlan plan) {
        best = best.orBetter(plan);
        IndexedPlan offered = model.exactQuantities ? Shedding.shed(steered, plan) : plan;
        if (model.exactQuantities ? offered.isBetterForExactQuantities(delivered) : offered.isBetterThan(delivered)) {
            delivered = offered;
            standing = new Standing(truly(offered), standing.bound(), standing.marginalCosts());
        }
    }

    /** Takes a bound on the model itself, if it is better. An infinite one says that there is no plan. */
    synchronized void prove(double bound) {
        if (bound > standing.bound()) {
            standing = new Standing(standing.best(), bound, standing.marginalCosts());
        }
    }

    synchronized void quote(Map<String, Double> marginalCosts) {
        standing = new Standing(standing.best(), standing.bound(), marginalCosts);
    }
}
