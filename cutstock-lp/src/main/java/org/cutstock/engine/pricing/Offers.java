package org.cutstock.engine.pricing;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The outcome of pricing, with two proofs of how far the prices are from making no series pay. One thread fills it. */
public final class Offers {
    private final List<Offer> list = new ArrayList<>();

    /** No series pays once each article's prices are lowered by its share. An absent article keeps them. */
    private final Map<Integer, Double> discounts = new HashMap<>();

    /** No series at all earns more than this times its cost. */
    private double ratio = 1;

    private boolean proves = true;
    private boolean exhaustive = true;

    /** The best that were found. */
    public List<Offer> list() {
        return list;
    }

    /** Whether every search ran to its end, so that no better offer was missed. */
    public boolean isExhaustive() {
        return exhaustive;
    }

    /** Prices under which no series pays, made from those that were searched. None if a search was left out. */
    public List<Prices> proofs(Prices searched) {
        return !proves
                ? List.of()
                : List.of(
                        searched.scaled(article -> 1 / ratio),
                        searched.scaled(article -> 1 - discounts.getOrDefault(article, 0.0)));
    }

    void add(Offer offer) {
        list.add(offer);
    }

    /** Notes the most that any series of one anchor may earn over its cost, and the discount on the anchor that undoes it. */
    void limit(int article, double ratio, double discount) {
        this.ratio = Math.max(this.ratio, ratio);
        discounts.merge(article, Math.min(1, discount), Math::max);
    }

    void cutShort() {
        exhaustive = false;
    }

    void leaveUnproved() {
        proves = false;
        exhaustive = false;
    }

    void addAll(Offers other) {
        list.addAll(other.list);
        other.discounts.forEach((article, share) -> limit(article, other.ratio, share));
        proves &= other.proves;
        exhaustive &= other.exhaustive;
    }
}
