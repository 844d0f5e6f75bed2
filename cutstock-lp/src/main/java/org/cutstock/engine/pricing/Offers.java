package org.cutstock.engine.pricing;

import java.util.ArrayList;
import java.util.List;

/**
 * The outcome of pricing.
 *
 * @param list the best that were found
 * @param ratio proven, and at least 1: no series at all earns more than this times its cost
 * @param exhaustive whether every search ran to its end
 */
public record Offers(List<Offer> list, double ratio, boolean exhaustive) {
    static Offers join(List<Offers> parts) {
        List<Offer> all = new ArrayList<>();
        double ratio = 1;
        boolean exhaustive = true;
        for (Offers part : parts) {
            all.addAll(part.list);
            ratio = Math.max(ratio, part.ratio);
            exhaustive &= part.exhaustive;
        }
        return new Offers(all, ratio, exhaustive);
    }
}
