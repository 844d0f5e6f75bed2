package org.cutstock.engine.anneal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.cutstock.engine.bound.Usage;
import org.cutstock.engine.effort.Dice;
import org.cutstock.engine.model.Draft;
import org.cutstock.engine.model.Model;
import org.cutstock.engine.model.Pattern;

/**
 * The cheapest way that has been seen to make each set of items on its own. A plan falls into clusters of series that share no
 * item with the rest, and a walk meets many more good clusters than it ever holds at one time. One thread uses them.
 */
final class Clusters {
    private static final int MOST_ITEMS = 30;
    private static final int MOST_CLUSTERS = 40_000;

    /**
     * Series that meet the demands of some items and cut no others. Nobody writes to the array.
     *
     * @param items the items
     * @param usages the series
     * @param loss their cost, less what the items are worth at the relaxation's prices
     */
    @SuppressWarnings("ArrayRecordComponent") // never compared
    record Cluster(int[] items, List<Usage> usages, double loss) {}

    private final Model model;
    private final double[] value;
    private final Map<Long, Cluster> cheapest = new LinkedHashMap<>();
    /** A cluster that loses more than this for each item, and for two more, is not kept. */
    private final double tolerance;

    /** Starts with none. The values are what each item is worth. */
    Clusters(Model model, double[] value, double tolerance) {
        this.model = model;
        this.value = value;
        this.tolerance = tolerance;
    }

    /** Notes all the clusters of a draft, and returns what it loses. */
    double noteAll(Draft draft) {
        return note(
                draft.runs().stream()
                        .map(Usage::of)
                        .filter(usage -> usage.pattern().items[0] < model.wanted)
                        .toList(),
                true,
                0);
    }

    /** Notes the good clusters of a point that is yet to be rounded. */
    void noteGood(List<Usage> usages) {
        note(usages, false, Variables.ROUNDING);
    }

    private double note(List<Usage> usages, boolean all, double allowance) {
        int n = model.wanted;
        int[] leader = new int[n];
        Arrays.setAll(leader, i -> i);
        double[] made = new double[n];
        for (Usage usage : usages) {
            Pattern pattern = usage.pattern();
            for (int k = 0; k < pattern.items.length && pattern.items[k] < n; k++) {
                made[pattern.items[k]] += pattern.counts[k] * usage.metres();
                leader[leaderOf(leader, pattern.items[k])] = leaderOf(leader, pattern.items[0]);
            }
        }
        long[] key = new long[n];
        double[] loss = new double[n];
        int[] size = new int[n];
        for (int i = 0; i < n; i++) {
            int first = leaderOf(leader, i);
            leader[i] = first;
            key[first] += Dice.mix(i + 1L);
            loss[first] -= value[i] + model.items[i].worth(made[i] / model.items[i].metres);
            size[first]++;
        }
        for (Usage usage : usages) {
            Pattern pattern = usage.pattern();
            double metres =
                    Math.max(usage.metres(), pattern.metres(pattern.minRepetitions)) + allowance * pattern.metres(1);
            loss[leader[pattern.items[0]]] += pattern.setupCost + pattern.costPerMetre * metres;
        }
        double total = 0;
        for (int i = 0; i < n; i++) {
            total += loss[i];
            boolean good =
                    size[i] <= MOST_ITEMS && loss[i] <= tolerance * (size[i] + 2) && cheapest.size() < MOST_CLUSTERS;
            if (size[i] > 0 && (all || good) && isNew(key[i], loss[i])) {
                cheapest.put(key[i], cluster(usages, leader, i, size[i], loss[i]));
            }
        }
        return total;
    }

    private static int leaderOf(int[] leader, int item) {
        int i = item;
        while (leader[i] != i) {
            leader[i] = leader[leader[i]];
            i = leader[i];
        }
        return i;
    }

    private boolean isNew(long key, double loss) {
        Cluster known = cheapest.get(key);
        return known == null || loss < known.loss() - 1e-6 * tolerance;
    }

    private static Cluster cluster(List<Usage> usages, int[] leader, int first, int size, double loss) {
        int[] items = new int[size];
        for (int i = 0, k = 0; k < size; i++) {
            if (leader[i] == first) {
                items[k++] = i;
            }
        }
        List<Usage> own = new ArrayList<>(size);
        for (Usage usage : usages) {
            if (leader[usage.pattern().items[0]] == first) {
                own.add(usage);
            }
        }
        return new Cluster(items, own, loss);
    }

    /** Takes over another's clusters, where they are new or cheaper. */
    void addAll(Clusters other) {
        other.cheapest.forEach((key, cluster) -> {
            if (isNew(key, cluster.loss())) {
                cheapest.put(key, cluster);
            }
        });
    }

    /** Forgets the clusters that are of no further use. */
    void retain(Predicate<Cluster> kept) {
        cheapest.values().removeIf(kept.negate());
    }

    List<Cluster> list() {
        return List.copyOf(cheapest.values());
    }
}
