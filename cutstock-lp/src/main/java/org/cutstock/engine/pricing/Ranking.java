package org.cutstock.engine.pricing;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;

/**
 * The articles of one slot that may be worth a stripe, from the most earned per unit of area to the least, with the tables
 * that bound what a part-filled schema can still gain. An article earns no more per metre in a longer series, so one
 * ranking serves a range of lengths.
 */
final class Ranking {
    /** How much longer than its shortest series a ranking still serves. More would save sorting and cost pruning. */
    private static final double SPAN = 1.04;

    /** The search for one partner is so short that sorting would outweigh it. */
    private static final double SPAN_FOR_PAIRS = 1.5;

    final SlotPrices prices;
    final int size;

    /** By rank: the place in the slot, the article's number, and its size. */
    final int[] place;

    final int[] article;
    final long[] width;
    final long[] length;

    /** The most that is earned per metre of length and nanometre of width. One entry past the end is zero. */
    final double[] density;

    /** The most that one stripe of this or any later article earns per metre. */
    final double[] bestStripe;

    /** The narrowest width from this rank on. */
    final long[] narrowest;

    /** The next rank of the same length, or {@link #size}. */
    final int[] nextOfLength;

    /** By rank and mount: the most per metre that this mount or a wider one pays if filled at that density. */
    final double[] reach;

    private final double longest;
    private final Map<Long, Integer> firstOfLength = new HashMap<>();

    /** Ranks for series from some length on. */
    Ranking(SlotPrices prices, double metres) {
        this.prices = prices;
        longest = metres * (prices.model.rules.maxArticles() > 2 ? SPAN : SPAN_FOR_PAIRS);
        // Where a stripe can be needed to make a schema allowed, one that earns nothing may be worth laying.
        boolean all = !prices.model.allowsEveryPart();
        double[] rate = new double[prices.articles.length];
        long[] keys = new long[rate.length];
        int count = 0;
        for (int k = 0; k < rate.length; k++) {
            if (all || prices.pays(k)) {
                rate[k] = prices.rate(k, metres);
                // Positive doubles sort as their bits do. The low bits give way to the place.
                keys[count++] = (Double.doubleToLongBits(rate[k] / prices.articles[k].width) & -1L << 16) | k;
            }
        }
        Arrays.sort(keys, 0, count);
        size = count;
        place = new int[size];
        article = new int[size];
        width = new long[size];
        length = new long[size];
        density = new double[size + 1];
        bestStripe = new double[size + 1];
        narrowest = new long[size + 1];
        nextOfLength = new int[size];
        narrowest[size] = Long.MAX_VALUE;
        for (int rank = size - 1; rank >= 0; rank--) {
            int k = (int) (keys[size - 1 - rank] & 0xffff);
            place[rank] = k;
            article[rank] = prices.slot.articles[k];
            width[rank] = prices.articles[k].width;
            length[rank] = prices.articles[k].length;
            density[rank] = Math.max(density[rank + 1], rate[k] / width[rank]);
            bestStripe[rank] = Math.max(bestStripe[rank + 1], rate[k]);
            narrowest[rank] = Math.min(narrowest[rank + 1], width[rank]);
            nextOfLength[rank] = firstOfLength(length[rank]);
            firstOfLength.put(length[rank], rank);
        }
        int mounts = prices.usable.length;
        reach = new double[(size + 1) * mounts];
        for (int m = mounts - 1; m >= 0; m--) {
            double cost = prices.cost(m, longest, 0) / longest;
            for (int rank = 0, at = m; rank <= size; rank++, at += mounts) {
                double own = density[rank] * prices.usable[m] - cost;
                reach[at] = m + 1 < mounts && reach[at + 1] > own ? reach[at + 1] : own;
            }
        }
    }

    /** Whether this ranking holds for an anchor that comes after the one that it was made for. */
    boolean serves(Anchor anchor) {
        return anchor.slot() == prices.number && anchor.metres() <= longest;
    }

    int firstOfLength(long length) {
        return firstOfLength.getOrDefault(length, size);
    }

    long steps() {
        return (long) size * (80 + 2L * prices.usable.length);
    }
}
