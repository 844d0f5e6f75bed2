package org.cutstock.engine.pricing;

import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.cutstock.engine.model.Model;

/**
 * The paying items of one grade, from the most earned per unit of area to the least, with the tables that bound what a
 * part-filled schema can still gain. An item earns no more per metre in a longer series, so one ranking serves a range
 * of lengths.
 */
final class Ranking {
    /** How much longer than its shortest series a ranking still serves. More would save sorting and cost pruning. */
    private static final double SPAN = 1.04;

    final int grade;
    final int size;
    final int[] item;
    final long[] width;
    final long[] length;

    /** The most that is earned per metre of length and nanometre of width. One entry past the end is zero. */
    final double[] density;

    /** The most that one stripe of this or any later item earns per metre. */
    final double[] bestStripe;

    /** The narrowest width from this position on. */
    final long[] narrowest;

    /** The next position of the same length, or {@link #size}. */
    final int[] nextOfLength;

    final int firstMount;
    final int mounts;
    final long[] usable;

    /** By position and mount: the most per metre that this mount or a wider one pays if filled at that density. */
    final double[] reach;

    private final double longest;
    private final Map<Long, Integer> firstOfLength = new HashMap<>();

    /** Ranks for series from some length on. Given the twins, it leaves out those that the very best schema does not need. */
    Ranking(Market market, int grade, double metres, Optional<Twins> twins) {
        Model model = market.model();
        this.grade = grade;
        longest = metres * SPAN;
        BitSet needless = twins.map(all -> all.needless(market, grade, metres, metres * SPAN))
                .orElseGet(BitSet::new);
        double[] rate = new double[model.wanted];
        long[] keys = new long[model.wanted];
        int count = 0;
        for (int i = 0; i < model.wanted; i++) {
            if (model.items[i].grade == grade && market.pays(i) && !needless.get(i)) {
                rate[i] = market.rate(i, metres);
                // Positive doubles sort as their bits do. The low bits give way to the item's number.
                keys[count++] = (Double.doubleToLongBits(rate[i] / model.items[i].width) & -1L << 16) | i;
            }
        }
        Arrays.sort(keys, 0, count);
        size = count;
        item = new int[size];
        width = new long[size];
        length = new long[size];
        density = new double[size + 1];
        bestStripe = new double[size + 1];
        narrowest = new long[size + 1];
        nextOfLength = new int[size];
        narrowest[size] = Long.MAX_VALUE;
        for (int k = size - 1; k >= 0; k--) {
            int i = (int) (keys[size - 1 - k] & 0xffff);
            item[k] = i;
            width[k] = model.items[i].width;
            length[k] = model.items[i].length;
            density[k] = Math.max(density[k + 1], rate[i] / width[k]);
            bestStripe[k] = Math.max(bestStripe[k + 1], rate[i]);
            narrowest[k] = Math.min(narrowest[k + 1], width[k]);
            nextOfLength[k] = firstOfLength(length[k]);
            firstOfLength.put(length[k], k);
        }
        firstMount = model.firstMount(grade);
        mounts = model.firstMount(grade + 1) - firstMount;
        usable = new long[mounts];
        reach = new double[(size + 1) * mounts];
        for (int m = mounts - 1; m >= 0; m--) {
            usable[m] = model.mounts[firstMount + m].usable();
            double cost = market.tariff().cost(firstMount + m, longest, 0) / longest;
            for (int k = 0; k <= size; k++) {
                double own = density[k] * usable[m] - cost;
                reach[k * mounts + m] =
                        m + 1 < mounts && reach[k * mounts + m + 1] > own ? reach[k * mounts + m + 1] : own;
            }
        }
    }

    /** Whether this ranking holds for an anchor that comes after the one that it was made for. */
    boolean serves(Anchor anchor) {
        return anchor.grade() == grade && anchor.metres() <= longest;
    }

    int firstOfLength(long length) {
        return firstOfLength.getOrDefault(length, size);
    }

    long steps() {
        return (long) size * (80 + 2 * mounts);
    }
}
