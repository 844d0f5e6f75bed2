package org.cutstock.engine.anneal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.cutstock.engine.effort.Meter;
import org.cutstock.engine.model.FractionalSeries;
import org.cutstock.engine.model.Model;
import org.cutstock.engine.model.Tolerance;
import org.cutstock.engine.simplex.Simplex;

/**
 * Puts a plan together from clusters that were seen at different times: set partitioning, by column generation over the
 * clusters and then depth-first branch and bound on the most promising of them.
 */
final class Recombination {
    /** What covering an article twice costs, in mean losses per article. It makes a covering programme partition. */
    private static final double OVERLAP = 10;

    /** What a choice must save to count as better, in the same unit. */
    private static final double LEAST_GAIN = 1e-4;

    private static final int CORE_PER_ARTICLE = 12;

    private final int articles;
    private final double unit;
    private final Meter meter;
    private final Simplex simplex;
    private final List<Clusters.Cluster> core = new ArrayList<>();
    private final List<Clusters.Cluster> chosen = new ArrayList<>();
    private final boolean[] covered;
    private List<Clusters.Cluster> best = List.of();
    private double cutoff;

    private Recombination(int articles, double loss, Meter meter) {
        this.articles = articles;
        this.meter = meter;
        unit = loss / articles;
        cutoff = articles * (1 + OVERLAP) - LEAST_GAIN;
        covered = new boolean[articles];
        simplex = new Simplex(articles);
        for (int i = 0; i < articles; i++) {
            simplex.setRhs(i, 1);
            simplex.add(2.0 * articles + OVERLAP, Double.POSITIVE_INFINITY, new int[] {i}, new double[] {1}, 1);
        }
    }

    /** Looks for clusters that make each article once and lose less than so much, above zero. Empty if it finds none. */
    static List<FractionalSeries> best(Clusters clusters, int articles, double loss, Meter meter) {
        Recombination search = new Recombination(articles, loss, meter);
        if (search.chooseCore(clusters)) {
            for (int discrepancies = 0; discrepancies < 12 && search.branch(0, discrepancies); discrepancies++) {
                meter.spend(articles);
            }
        }
        return search.best.stream()
                .flatMap(cluster -> cluster.series().stream())
                .toList();
    }

    private double cost(Clusters.Cluster cluster) {
        return cluster.loss() / unit + OVERLAP * cluster.articles().length;
    }

    private double reducedCost(Clusters.Cluster cluster) {
        double cost = cost(cluster);
        for (int article : cluster.articles()) {
            cost -= simplex.dual(article);
        }
        return cost;
    }

    private boolean chooseCore(Clusters clusters) {
        List<Clusters.Cluster> rest = new ArrayList<>(clusters.list());
        int all = rest.size();
        admit(
                rest,
                cluster -> cluster.loss() / (cluster.articles().length + 1),
                Double.POSITIVE_INFINITY,
                3 * articles);
        do {
            if (!simplex.solve(meter)) {
                return false;
            }
        } while (admit(rest, this::reducedCost, -Tolerance.WHOLE, articles) > 0);
        double room = cutoff - simplex.objective();
        admit(rest, this::reducedCost, room, CORE_PER_ARTICLE * articles + 200 - core.size());
        if (all > 20_000) {
            double limit = clusters.list().stream()
                    .mapToDouble(this::reducedCost)
                    .sorted()
                    .skip(all / 2)
                    .findFirst()
                    .orElseThrow();
            clusters.retain(cluster -> reducedCost(cluster) <= limit);
        }
        return room > 0;
    }

    /** Moves into the programme up to so many clusters whose score is below a limit, the lowest first. */
    private int admit(List<Clusters.Cluster> rest, ToDoubleFunction<Clusters.Cluster> score, double limit, int most) {
        double[] scores = rest.stream().mapToDouble(score).toArray();
        double[] sorted =
                Arrays.stream(scores).filter(each -> each < limit).sorted().toArray();
        int count = Math.max(0, Math.min(most, sorted.length));
        List<Clusters.Cluster> others = new ArrayList<>();
        double[] ones = new double[articles];
        Arrays.fill(ones, 1);
        for (int k = 0, left = count; k < scores.length; k++) {
            Clusters.Cluster cluster = rest.get(k);
            if (left > 0 && scores[k] <= sorted[count - 1]) {
                left--;
                core.add(cluster);
                simplex.add(
                        cost(cluster), Double.POSITIVE_INFINITY, cluster.articles(), ones, cluster.articles().length);
            } else {
                others.add(cluster);
            }
        }
        rest.clear();
        rest.addAll(others);
        meter.spend(40L * scores.length + 60L * sorted.length);
        return count;
    }

    /** Takes or bars the cluster that is most nearly taken. Says whether the limit on barring left anything untried. */
    private boolean branch(double spent, int discrepancies) {
        meter.spend(30L * core.size());
        if (!simplex.solve(meter) || spent + simplex.objective() >= cutoff) {
            return false;
        }
        int first = 2 * articles;
        int most = Model.NONE;
        for (int j = 0; j < core.size(); j++) {
            most = simplex.value(first + j)
                            > (most == Model.NONE ? Tolerance.WHOLE : simplex.value(first + most) + Tolerance.DRIFT)
                    ? j
                    : most;
        }
        if (most == Model.NONE) {
            if (chosen.stream().mapToInt(cluster -> cluster.articles().length).sum() == articles) {
                best = List.copyOf(chosen);
                cutoff = spent - LEAST_GAIN;
            }
            return false;
        }
        boolean whole = simplex.value(first + most) > 1 - Tolerance.WHOLE;
        boolean untried = take(most, spent, discrepancies);
        if (whole || discrepancies == 0) {
            return untried || !whole;
        }
        simplex.setUpper(first + most, 0);
        untried |= branch(spent, discrepancies - 1);
        simplex.setUpper(first + most, Double.POSITIVE_INFINITY);
        return untried;
    }

    private boolean take(int taken, double spent, int discrepancies) {
        Clusters.Cluster cluster = core.get(taken);
        double room = cutoff - spent - simplex.objective();
        cover(cluster, true);
        List<Integer> shut = new ArrayList<>();
        for (int j = 0; j < core.size(); j++) {
            int column = 2 * articles + j;
            if (simplex.isOpen(column) && (overlaps(core.get(j)) || simplex.reducedCost(column) > room)) {
                simplex.setUpper(column, 0);
                shut.add(column);
            }
        }
        chosen.add(cluster);
        boolean untried = branch(spent + cost(cluster), discrepancies);
        chosen.remove(chosen.size() - 1);
        shut.forEach(column -> simplex.setUpper(column, Double.POSITIVE_INFINITY));
        cover(cluster, false);
        return untried;
    }

    private void cover(Clusters.Cluster cluster, boolean isCovered) {
        for (int article : cluster.articles()) {
            covered[article] = isCovered;
            simplex.setRhs(article, isCovered ? 0 : 1);
        }
    }

    private boolean overlaps(Clusters.Cluster cluster) {
        for (int article : cluster.articles()) {
            if (covered[article]) {
                return true;
            }
        }
        return false;
    }
}
