package org.cutstock.engine.anneal;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.cutstock.engine.effort.Dice;
import org.cutstock.engine.model.Column;
import org.cutstock.engine.model.DisjointSets;
import org.cutstock.engine.model.FractionalSeries;
import org.cutstock.engine.model.IndexedPlan;
import org.cutstock.engine.model.Model;

/**
 * The cheapest way that has been seen to make each set of articles on its own. A plan falls into clusters of series that share no
 * article with the rest, and a walk meets many more good clusters than it ever holds at one time. One thread uses them.
 */
final class Clusters {
    /** A loss below this share of the cost that it is set against counts as none. */
    static final double NO_LOSS = 1e-6;

    private static final int MOST_ARTICLES = 30;
    private static final int MOST_CLUSTERS = 40_000;

    /**
     * Series that meet the demands of some articles and cut no others. Nobody writes to the array.
     *
     * @param articles the articles
     * @param series the series
     * @param loss their cost, less what the articles are worth at the relaxation's prices
     */
    @SuppressWarnings("ArrayRecordComponent") // never compared
    record Cluster(int[] articles, List<FractionalSeries> series, double loss) {}

    private final Model model;
    private final double[] value;
    private final Map<Long, Cluster> cheapest = new LinkedHashMap<>();
    /** A cluster that loses more than this for each article, and for two more, is not kept. */
    private final double tolerance;

    /** Starts with none. The values are what each article is worth. */
    Clusters(Model model, double[] value, double tolerance) {
        this.model = model;
        this.value = value;
        this.tolerance = tolerance;
    }

    /** Notes all the clusters of a plan, and returns what it loses. */
    double noteAll(IndexedPlan plan) {
        return note(plan.fractional(), true, 0);
    }

    /** Notes the good clusters of a point that is yet to be rounded. */
    void noteGood(List<FractionalSeries> series) {
        note(series, false, Variables.ROUNDING);
    }

    private double note(List<FractionalSeries> series, boolean all, double allowance) {
        int n = model.articles.length;
        DisjointSets linked = new DisjointSets(n);
        double[] made = new double[n];
        for (FractionalSeries each : series) {
            Column column = each.column();
            for (int k = 0; k < column.articles.length; k++) {
                made[column.articles[k]] += column.counts[k] * each.metres();
                linked.join(column.articles[0], column.articles[k]);
            }
        }
        int[] leader = new int[n];
        long[] key = new long[n];
        double[] loss = new double[n];
        int[] size = new int[n];
        for (int i = 0; i < n; i++) {
            int first = linked.find(i);
            leader[i] = first;
            key[first] += Dice.mix(i + 1L);
            loss[first] -= value[i] + model.articles[i].worth(made[i] / model.articles[i].metres);
            size[first]++;
        }
        for (FractionalSeries each : series) {
            Column column = each.column();
            double metres =
                    Math.max(each.metres(), column.metres(column.minRepetitions)) + allowance * column.metres(1);
            loss[leader[column.articles[0]]] +=
                    column.setupCost + (column.costPerMetre + column.pieceCostPerMetre) * metres;
        }
        double total = 0;
        for (int i = 0; i < n; i++) {
            total += loss[i];
            boolean good =
                    size[i] <= MOST_ARTICLES && loss[i] <= tolerance * (size[i] + 2) && cheapest.size() < MOST_CLUSTERS;
            if (size[i] > 0 && (all || good) && isNew(key[i], loss[i])) {
                cheapest.put(key[i], cluster(series, leader, i, size[i], loss[i]));
            }
        }
        return total;
    }

    private boolean isNew(long key, double loss) {
        Cluster known = cheapest.get(key);
        return known == null || loss < known.loss() - NO_LOSS * tolerance;
    }

    private static Cluster cluster(List<FractionalSeries> series, int[] leader, int first, int size, double loss) {
        int[] articles = new int[size];
        for (int i = 0, k = 0; k < size; i++) {
            if (leader[i] == first) {
                articles[k++] = i;
            }
        }
        List<FractionalSeries> own = new ArrayList<>(size);
        for (FractionalSeries each : series) {
            if (leader[each.column().articles[0]] == first) {
                own.add(each);
            }
        }
        return new Cluster(articles, own, loss);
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
