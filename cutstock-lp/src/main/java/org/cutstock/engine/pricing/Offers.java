package org.cutstock.engine.pricing;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * The outcome of pricing, with two proofs of how far the prices are from making no series pay.
 *
 * @param list the best that were found
 * @param ratio at least 1: no series at all earns more than this times its cost
 * @param discounts by item: no series pays once each item's prices are lowered by its share. An absent item keeps them.
 * @param exhaustive whether every search ran to its end
 */
public record Offers(List<Offer> list, double ratio, Map<Integer, Double> discounts, boolean exhaustive) {
    /** Whether the ratio and the discounts hold. */
    public boolean isProof() {
        return ratio < Double.POSITIVE_INFINITY;
    }

    Offers unproved() {
        return new Offers(list, Double.POSITIVE_INFINITY, Map.of(), false);
    }

    static Offers join(List<Offers> parts) {
        List<Offer> all = new ArrayList<>();
        Map<Integer, Double> discounts = new HashMap<>();
        double ratio = 1;
        boolean exhaustive = true;
        for (Offers part : parts) {
            all.addAll(part.list);
            part.discounts.forEach((item, share) -> discounts.merge(item, share, Math::max));
            ratio = Math.max(ratio, part.ratio);
            exhaustive &= part.exhaustive;
        }
        return new Offers(all, ratio, discounts, exhaustive);
    }
}
