package org.cutstock.engine.pricing;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.cutstock.engine.effort.Meter;
import org.cutstock.engine.model.Column;
import org.cutstock.engine.model.IndexedArticle;
import org.cutstock.engine.model.Model;
import org.cutstock.engine.model.Tolerance;

/**
 * Linear pricing by dynamic programming over the width, for one slot of one length where no other rule binds. There the
 * prices are nearly proportional to the widths, which is the worst case for branch and bound.
 *
 * <p>It takes time and memory of the widest roll, in units of the widths' common divisor, times the number of articles.
 */
final class Knapsack {
    private static final long MOST_CELLS = 4_000_000;
    private static final int MOST_OFFERS = 12;

    private final Model model;
    private final long grain;
    private final int capacity;

    /** Row by row, the most that the bundles so far earn within each width. */
    private final List<double[]> table = new ArrayList<>();

    /** So many stripes of an article, taken together or not at all. Bundles of 1, 2, 4 and so on make up any count. */
    private record Bundle(int article, int count, int width, double earnings) {}

    private Knapsack(Model model, long grain, int capacity) {
        this.model = model;
        this.grain = grain;
        this.capacity = capacity;
        table.add(new double[capacity + 1]);
    }

    static Optional<Knapsack> of(Model model) {
        long widest = model.slots[0].widest;
        if (model.slots.length > 1
                || !model.hasOneLength()
                || model.isRestricted()
                || !model.rules.limitOnlyWidth(widest)) {
            return Optional.empty();
        }
        BigInteger grain = BigInteger.ZERO;
        long bundles = 0;
        for (int a = 0; a < model.articles.length; a++) {
            grain = grain.gcd(BigInteger.valueOf(model.articles[a].width));
            bundles += Integer.SIZE - Integer.numberOfLeadingZeros(model.rules.mostStripes(a, widest));
        }
        long capacity = widest / grain.longValue();
        return capacity <= MOST_CELLS / bundles
                ? Optional.of(new Knapsack(model, grain.longValue(), (int) capacity))
                : Optional.empty();
    }

    Offers price(SlotPrices prices, Meter meter) {
        List<Bundle> bundles = bundles(prices);
        for (int b = 0; b < bundles.size(); b++) {
            if (table.size() == b + 1) {
                table.add(new double[capacity + 1]);
            }
            extend(
                    table.get(b),
                    table.get(b + 1),
                    bundles.get(b).width(),
                    bundles.get(b).earnings());
        }
        meter.spend((long) bundles.size() * (60 + capacity / 2));

        // For each bundle, the best schema in which it comes last. These differ widely, which suits the simplex.
        record Ending(int bundle, int mount, double margin) {}
        List<Ending> endings = new ArrayList<>();
        double pace = Math.max(prices.slot.pace, model.articles[0].pace);
        Offers offers = new Offers();
        for (int b = 0; b < bundles.size(); b++) {
            Bundle bundle = bundles.get(b);
            Ending best = new Ending(b, Model.NONE, 0);
            double ratio = 1;
            for (int m = 0; m < model.mounts.length; m++) {
                int room = room(m) - bundle.width();
                double cost = prices.cost(m, 1, pace);
                double earned = room < 0 ? 0 : table.get(b)[room] + bundle.earnings();
                if (earned > cost * (1 + Tolerance.SUM)) {
                    ratio = Math.max(ratio, earned / cost);
                    best = earned - cost > best.margin() ? new Ending(b, m, earned - cost) : best;
                }
            }
            // What ends in this bundle stops paying once the bundle itself earns the margin less.
            offers.limit(bundle.article(), ratio + Tolerance.SUM, best.margin() / bundle.earnings() + Tolerance.DRIFT);
            if (best.mount() != Model.NONE) {
                endings.add(best);
            }
        }
        endings.sort(Comparator.comparingDouble(ending -> -ending.margin()));
        for (Ending ending : endings.subList(0, Math.min(MOST_OFFERS, endings.size()))) {
            offers.add(new Offer(trace(bundles, ending.bundle(), ending.mount()), 1, ending.margin()));
        }
        return offers;
    }

    private int room(int mount) {
        return (int) Math.min(capacity, model.mounts[mount].usable / grain);
    }

    /** With one slot, an article's place is its number. */
    private List<Bundle> bundles(SlotPrices prices) {
        List<Bundle> bundles = new ArrayList<>();
        for (int a = 0; a < model.articles.length; a++) {
            IndexedArticle article = model.articles[a];
            int left = prices.pays(a) ? prices.stripeCaps[a] : 0;
            for (int size = 1; left > 0; size *= 2) {
                int count = Math.min(size, left);
                bundles.add(new Bundle(
                        a, count, (int) (count * article.width / grain), prices.earnings(a, count / article.metres)));
                left -= count;
            }
        }
        bundles.sort(Comparator.comparingInt(Bundle::width));
        return bundles;
    }

    private static void extend(double[] before, double[] after, int width, double earnings) {
        // Shifting first leaves a loop over equal indices, which the compiler vectorises.
        System.arraycopy(before, 0, after, width, before.length - width);
        Arrays.fill(after, 0, width, Double.NEGATIVE_INFINITY);
        for (int w = 0; w < after.length; w++) {
            after[w] = Math.max(before[w], after[w] + earnings);
        }
    }

    private Column trace(List<Bundle> bundles, int last, int mount) {
        int[] counts = new int[model.articles.length];
        int room = room(mount);
        for (int b = last; b >= 0; b--) {
            if (b == last || table.get(b + 1)[room] > table.get(b)[room]) {
                counts[bundles.get(b).article()] += bundles.get(b).count();
                room -= bundles.get(b).width();
            }
        }
        return model.column(mount, model.slots[0].articles, counts, counts.length);
    }
}
