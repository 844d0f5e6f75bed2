package org.cutstock.engine.bound;

import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import org.cutstock.engine.effort.Crew;
import org.cutstock.engine.effort.Meter;
import org.cutstock.engine.model.Model;
import org.cutstock.engine.pricing.Pricer;
import org.cutstock.engine.pricing.Subproblem;

/** What one more piece of each article would cost, from the duals of a linear relaxation. */
public final class MarginalCosts {
    private MarginalCosts() {}

    /**
     * Gives the costs by article id. An article's dual is its cost only if some schema with it breaks even; else it is what
     * its best schema would cost. Empty if the meter runs out.
     */
    public static Map<String, Double> of(Relaxation solved, Meter meter) {
        Subproblem duals = solved.duals();
        Model model = duals.model();
        Subproblem uncapped = Subproblem.linear(model, duals.prices());
        Pricer pricer = new Pricer(model, Crew.ALONE);
        BitSet cut = new BitSet();
        solved.solution()
                .forEach(series -> Arrays.stream(series.column().articles).forEach(cut::set));
        Map<String, Double> costs = new HashMap<>();
        for (int a = 0; a < model.articles.length; a++) {
            double dual = duals.prices().piece[a];
            double cost = cut.get(a) ? dual : Math.max(dual, pricer.costOfPiece(a, uncapped, meter));
            if (!meter.isOpen()) {
                return Map.of();
            }
            if (Double.isFinite(cost)) {
                costs.put(model.articles[a].article.id(), cost);
            }
        }
        return costs;
    }
}
