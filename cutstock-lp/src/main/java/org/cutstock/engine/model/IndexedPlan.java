package org.cutstock.engine.model;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Series in whole repetitions that meet every demand of a model, though perhaps not its rows. Immutable. */
public final class IndexedPlan {
    private final List<IndexedSeries> series;
    private final double cost;
    private final double spent;
    private final double scrap;
    private final double[] excess;
    private final double penalty;

    private IndexedPlan(Model model, List<IndexedSeries> series, List<Integer> remounted) {
        this.series = List.copyOf(series);
        Tally tally = new Tally(model, series);
        remounted.forEach(tally::remount);
        if (tally.unmet() > 0) {
            throw new IllegalStateException("A plan leaves " + tally.unmet() + " demands unmet.");
        }
        assert series.stream().allMatch(each -> model.allows(each.column())) : "A column breaks a rule: " + series;
        cost = tally.cost();
        spent = tally.spent();
        double scrap = 0;
        for (int a = 0; a < model.articles.length; a++) {
            scrap += Math.max(0, tally.made(a) - model.articles[a].useful) * model.articles[a].article.area();
        }
        this.scrap = scrap;
        excess = new double[model.rows.length];
        double penalty = 0;
        for (int r = 0; r < excess.length; r++) {
            Row row = model.rows[r];
            excess[r] = row.isBorderline(tally.used(r)) ? exactExcess(model, r, remounted) : row.excess(tally.used(r));
            penalty += row.penalty * excess[r];
        }
        this.penalty = penalty;
    }

    private IndexedPlan(Model model) {
        series = List.of();
        cost = 0;
        spent = 0;
        scrap = 0;
        excess = new double[model.rows.length];
        penalty = Double.POSITIVE_INFINITY;
    }

    /** Stands in while a search has no plan that meets every demand. It is not feasible, and any plan is better. */
    public static IndexedPlan none(Model model) {
        return new IndexedPlan(model);
    }

    /** Evaluates series that may run in any order, merging those of one column and leaving out those of no repetitions. */
    public static IndexedPlan of(Model model, List<IndexedSeries> series) {
        Map<Column, Long> merged = new LinkedHashMap<>();
        for (IndexedSeries each : series) {
            if (each.repetitions() > 0) {
                merged.merge(each.column(), each.repetitions(), Math::addExact);
            }
        }
        List<IndexedSeries> distinct = new ArrayList<>();
        merged.forEach((column, repetitions) -> distinct.add(new IndexedSeries(column, repetitions)));
        return new IndexedPlan(model, distinct, List.of());
    }

    /** Evaluates series that run in the order given, with a roll change wherever the mount differs from the one before. */
    public static IndexedPlan inOrder(Model model, List<IndexedSeries> series) {
        BitSet mounted = new BitSet();
        List<Integer> remounted = new ArrayList<>();
        for (int s = 0; s < series.size(); s++) {
            int mount = series.get(s).column().mount;
            if (mounted.get(mount) && series.get(s - 1).column().mount != mount) {
                remounted.add(mount);
            }
            mounted.set(mount);
        }
        return new IndexedPlan(model, series, remounted);
    }

    /** The same plan at the costs of another variant of its model. */
    public IndexedPlan adoptedBy(Model model) {
        if (penalty == Double.POSITIVE_INFINITY) {
            return this;
        }
        List<IndexedSeries> adopted = series.stream()
                .map(each -> new IndexedSeries(model.adopt(each.column()), each.repetitions(), each.conveyors()))
                .toList();
        return model.keepsTogether ? inOrder(model, adopted) : of(model, adopted);
    }

    /** A row with no grace is one of lengths, which are counted here as the checker counts them. */
    private double exactExcess(Model model, int row, List<Integer> remounted) {
        Map<Integer, BigDecimal> drawn = new HashMap<>();
        for (IndexedSeries each : series) {
            int mount = each.column().mount;
            long waste = model.setupLength + (drawn.containsKey(mount) ? 0 : model.mounts[mount].changeLength);
            drawn.merge(mount, BigDecimal.valueOf(each.repetitions() * each.column().unit + waste, 9), BigDecimal::add);
        }
        remounted.forEach(
                mount -> drawn.merge(mount, BigDecimal.valueOf(model.mounts[mount].changeLength, 9), BigDecimal::add));
        BigDecimal over = model.rows[row].left.negate();
        for (Map.Entry<Integer, BigDecimal> entry : drawn.entrySet()) {
            IndexedMount mount = model.mounts[entry.getKey()];
            for (int d = 0; d < mount.rows.length; d++) {
                if (mount.rows[d] == row) {
                    over = over.add(entry.getValue().multiply(BigDecimal.valueOf(mount.uses[d].perMetre())));
                }
            }
        }
        return Math.max(0, over.doubleValue());
    }

    /** The series. */
    public List<IndexedSeries> series() {
        return series;
    }

    /** The series as lengths. */
    public List<FractionalSeries> fractional() {
        return series.stream().map(IndexedSeries::fractional).toList();
    }

    /** The mounts that it runs on. */
    public BitSet mounts() {
        BitSet mounts = new BitSet();
        series.forEach(each -> mounts.set(each.column().mount));
        return mounts;
    }

    /** The cost of the series and their roll changes, less the worth of the pieces beyond the demands. */
    public double cost() {
        return cost;
    }

    /** The cost of the series and their roll changes alone. */
    public double spent() {
        return spent;
    }

    /** The size of the terms of the cost, of which every tolerance on it is a share. */
    public double scale() {
        return 2 * spent - cost;
    }

    /** How far this plan overdraws a row. */
    public double excess(int row) {
        return excess[row];
    }

    /** Whether this plan keeps to the rows. */
    public boolean isFeasible() {
        return penalty == 0;
    }

    /** Whether this plan cuts any piece that nobody takes. */
    public boolean hasScrap() {
        return scrap > 0;
    }

    /** As {@link #isBetterThan}, except that of two feasible plans one with no scrap is better whatever it costs. */
    public boolean isBetterForExactQuantities(IndexedPlan other) {
        boolean scrapDecides = isFeasible() && other.isFeasible() && hasScrap() != other.hasScrap();
        return scrapDecides ? other.hasScrap() : isBetterThan(other);
    }

    /** Nearer to feasible first; then less cost, fewer series and less scrap. */
    public boolean isBetterThan(IndexedPlan other) {
        if (Math.abs(penalty - other.penalty) > Tolerance.DRIFT * Math.min(penalty, other.penalty)) {
            return penalty < other.penalty;
        }
        if (Math.abs(cost - other.cost) > Tolerance.SUM * scale()) {
            return cost < other.cost;
        }
        return series.size() != other.series.size()
                ? series.size() < other.series.size()
                : scrap < other.scrap * (1 - Tolerance.SUM);
    }

    /** Whether this plan is feasible, and worse than the other in nothing but scrap. */
    public boolean isAsGoodAs(IndexedPlan other) {
        return isFeasible() && cost <= other.cost + Tolerance.SUM * scale() && series.size() <= other.series.size();
    }

    /** This plan, unless the other is better. */
    public IndexedPlan orBetter(IndexedPlan other) {
        return other.isBetterThan(this) ? other : this;
    }
}
