package org.cutstock.engine.bound;

import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import org.cutstock.engine.effort.Meter;
import org.cutstock.engine.model.Model;
import org.cutstock.engine.pricing.Market;
import org.cutstock.engine.pricing.Pricer;

/** What one more piece of each article would cost, from the duals of a linear relaxation. */
public final class MarginalCosts {
    private MarginalCosts() {}

    /**
     * Gives the costs by article id. An item's dual is its cost only if some schema with it breaks even; else the least
     * loss of such a schema comes on top. Empty if the meter runs out.
     */
    public static Map<String, Double> of(Relaxation solved, Pricer pricer, Meter meter) {
        Market market = solved.dualMarket();
        Model model = market.model();
        BitSet cut = new BitSet();
        solved.solution().forEach(usage -> Arrays.stream(usage.pattern().items).forEach(cut::set));
        Map<String, Double> costs = new HashMap<>();
        for (int i = 0; i < model.items.length; i++) {
            double dual = i < model.wanted ? market.prices().piece[i] : 0;
            double surcharge = cut.get(i) ? 0 : pricer.surcharge(market, i, meter);
            if (!meter.isOpen()) {
                return Map.of();
            }
            costs.put(model.items[i].article.id(), dual + surcharge);
        }
        return costs;
    }
}
