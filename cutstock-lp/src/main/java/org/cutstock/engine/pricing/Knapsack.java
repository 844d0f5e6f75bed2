package org.cutstock.engine.pricing;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.cutstock.engine.effort.Meter;
import org.cutstock.engine.model.Item;
import org.cutstock.engine.model.Model;
import org.cutstock.engine.model.Pattern;

/**
 * Linear pricing by dynamic programming over the width, for one grade of one length where no limit on stripes or articles
 * binds. There the prices are nearly proportional to the widths, which is the worst case for branch and bound.
 *
 * <p>It takes time and memory of the widest roll, in units of the widths' common divisor, times the number of items.
 */
final class Knapsack {
    private static final long MOST_CELLS = 4_000_000;
    private static final int MOST_OFFERS = 12;

    private final Model model;
    private final long grain;
    private final int capacity;

    /** Row by row, the most that the bundles so far earn within each width. */
    private final List<double[]> table = new ArrayList<>();

    /** So many stripes of an item, taken together or not at all. Bundles of 1, 2, 4 and so on make up any count. */
    private record Bundle(int item, int count, int width, double earnings) {}

    private Knapsack(Model model, long grain, int capacity) {
        this.model = model;
        this.grain = grain;
        this.capacity = capacity;
        table.add(new double[capacity + 1]);
    }

    static Optional<Knapsack> of(Model model) {
        BigInteger grain = BigInteger.ZERO;
        long bundles = 0;
        long narrowest = Long.MAX_VALUE;
        for (int i = 0; i < model.wanted; i++) {
            grain = grain.gcd(BigInteger.valueOf(model.items[i].width));
            bundles += Integer.SIZE - Integer.numberOfLeadingZeros(model.mostStripes(i));
            narrowest = Math.min(narrowest, model.items[i].width);
        }
        long widest = model.mounts[model.mounts.length - 1].usable();
        long capacity = widest / grain.longValue();
        long most = widest / narrowest;
        boolean unlimited = model.layout.stripes() >= most && model.layout.articles() >= Math.min(most, model.wanted);
        return model.grades == 1 && model.hasOneLength() && unlimited && capacity <= MOST_CELLS / bundles
                ? Optional.of(new Knapsack(model, grain.longValue(), (int) capacity))
                : Optional.empty();
    }

    Offers price(Market market, Meter meter) {
        List<Bundle> bundles = bundles(market);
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
        double ratio = 1;
        for (int b = 0; b < bundles.size(); b++) {
            Ending best = null;
            for (int m = 0; m < model.mounts.length; m++) {
                int room = room(m) - bundles.get(b).width();
                double cost = market.tariff().cost(m, 1, model.items[0].pace);
                double earned =
                        room < 0 ? 0 : table.get(b)[room] + bundles.get(b).earnings();
                if (earned > cost * (1 + Pricer.NOISE)) {
                    ratio = Math.max(ratio, earned / cost);
                    best = best == null || earned - cost > best.margin() ? new Ending(b, m, earned - cost) : best;
                }
            }
            if (best != null) {
                endings.add(best);
            }
        }
        endings.sort(Comparator.comparingDouble(ending -> -ending.margin()));
        List<Offer> offers = new ArrayList<>();
        for (Ending ending : endings.subList(0, Math.min(MOST_OFFERS, endings.size()))) {
            offers.add(new Offer(
                    trace(bundles, ending.bundle(), ending.mount()),
                    1,
                    ending.margin(),
                    bundles.get(ending.bundle()).item()));
        }
        Map<Integer, Double> discounts = new HashMap<>();
        for (Bundle bundle : bundles) {
            discounts.put(bundle.item(), 1 - 1 / (ratio + Pricer.NOISE));
        }
        return new Offers(offers, ratio + Pricer.NOISE, discounts, true);
    }

    private int room(int mount) {
        return (int) Math.min(capacity, model.mounts[mount].usable() / grain);
    }

    private List<Bundle> bundles(Market market) {
        List<Bundle> bundles = new ArrayList<>();
        for (int i = 0; i < model.wanted; i++) {
            Item item = model.items[i];
            int left = market.pays(i) ? Math.min(market.stripeCaps()[i], model.mostStripes(i)) : 0;
            for (int size = 1; left > 0; size *= 2) {
                int count = Math.min(size, left);
                bundles.add(new Bundle(
                        i, count, (int) (count * item.width / grain), market.earnings(i, count / item.metres)));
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

    private Pattern trace(List<Bundle> bundles, int last, int mount) {
        int[] counts = new int[model.wanted];
        int room = room(mount);
        for (int b = last; b >= 0; b--) {
            if (b == last || table.get(b + 1)[room] > table.get(b)[room]) {
                counts[bundles.get(b).item()] += bundles.get(b).count();
                room -= bundles.get(b).width();
            }
        }
        int[] items = new int[counts.length];
        Arrays.setAll(items, i -> i);
        return model.pattern(mount, items, counts, counts.length);
    }
}
