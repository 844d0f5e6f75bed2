package org.cutstock.engine.reduce;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.cutstock.engine.model.Column;
import org.cutstock.engine.model.IndexedPlan;
import org.cutstock.engine.model.IndexedSeries;
import org.cutstock.engine.model.Model;
import org.cutstock.engine.model.Tally;

/**
 * Leaves a plan's scrap uncut. A series runs with fewer stripes of an article, throughout or for its last repetitions. Where
 * lengths differ that may lose a few pieces which are needed, and a series of their own makes those up. No step breaks a
 * rule or overdraws a row, so scrap that only such a step could avoid stays.
 */
public final class Shedding {
    /** Repetitions to add to columns, or to take from them, and what the plan then comes to. */
    private record Step(List<IndexedSeries> changes, int series, long scrap, double cost) {}

    private static final Comparator<Step> FEWEST_SERIES =
            Comparator.comparingInt(Step::series).thenComparingLong(Step::scrap).thenComparingDouble(Step::cost);

    private final Model model;
    private final boolean hasOneLength;
    private final Tally tally;
    private final Map<Column, Long> repetitions = new LinkedHashMap<>();

    private Shedding(Model model, IndexedPlan plan) {
        this.model = model;
        hasOneLength = model.hasOneLength();
        tally = new Tally(model);
        apply(plan.series(), 1);
    }

    /** Sheds what it can of a plan whose series may run in any order. */
    public static IndexedPlan shed(Model model, IndexedPlan plan) {
        if (!plan.hasScrap() || !plan.isFeasible()) {
            return plan;
        }
        Shedding shedding = new Shedding(model, plan);
        // Whole stripes go first: they add no series, and a split would leave each of them to be dropped twice.
        shedding.sweep(false);
        shedding.sweep(true);
        List<IndexedSeries> series = new ArrayList<>();
        shedding.repetitions.forEach((column, count) -> series.add(new IndexedSeries(column, count)));
        IndexedPlan shed = IndexedPlan.of(model, series);
        return shed.isFeasible() ? shed : plan;
    }

    private void sweep(boolean mayAddSeries) {
        for (int article = 0; article < model.articles.length; article++) {
            while (scrap(article) > 0) {
                Optional<Step> step = bestStep(article).filter(best -> mayAddSeries || best.series() <= tally.series());
                if (step.isEmpty()) {
                    break;
                }
                apply(step.get().changes(), 1);
                repetitions.values().removeIf(count -> count == 0);
            }
        }
    }

    private long scrap(int article) {
        return Math.max(0, tally.made(article) - model.articles[article].useful);
    }

    private Optional<Step> bestStep(int article) {
        List<Step> steps = new ArrayList<>();
        for (Column column : repetitions.keySet().stream()
                .filter(each -> each.count(article) > 0 && repetitionsOf(each) > 0)
                .toList()) {
            long all = repetitionsOf(column);
            long perStripe = column.pieces(column.placeOf(article), all) / column.count(article);
            int stripes = (int) Math.max(1, Math.min(column.count(article), scrap(article) / perStripe));
            step(column, article, stripes, all).ifPresent(steps::add);
            long tail = Math.min(scrap(article), perStripe) * model.articles[article].length / column.unit;
            for (long last : new long[] {tail, tail + 1, Math.min(tail, all - column.minRepetitions)}) {
                if (last > 0 && last <= all) {
                    step(column, article, 1, last).ifPresent(steps::add);
                }
            }
        }
        return steps.stream().min(FEWEST_SERIES);
    }

    /** Tries the last repetitions of a column with so many stripes less. Empty unless that is allowed and lessens the scrap. */
    private Optional<Step> step(Column column, int article, int stripes, long last) {
        long[] before = Arrays.stream(column.articles).mapToLong(this::scrap).toArray();
        long own = scrap(article);
        double penalty = tally.penalty();
        List<IndexedSeries> changes = new ArrayList<>(List.of(new IndexedSeries(column, -last)));
        if (column.articles.length > 1 || stripes < column.count(article)) {
            Column fewer = column.withCount(article, column.count(article) - stripes);
            changes.add(new IndexedSeries(fewer, last * column.unit / fewer.unit));
        }
        apply(changes, 1);
        List<IndexedSeries> makeUp = hasOneLength ? List.of() : makeUp(column);
        apply(makeUp, 1);
        changes.addAll(makeUp);
        boolean gains = tally.unmet() == 0
                && scrap(article) < own
                && tally.penalty() <= penalty
                && changes.stream().map(IndexedSeries::column).allMatch(this::mayRun);
        for (int k = 0; k < before.length; k++) {
            gains &= scrap(column.articles[k]) <= before[k];
        }
        Step step = new Step(changes, tally.series(), scrap(article), tally.cost());
        apply(changes, -1);
        return gains ? Optional.of(step) : Optional.empty();
    }

    /** Series on a column's mount that cut exactly what its articles lack. */
    private List<IndexedSeries> makeUp(Column column) {
        List<IndexedSeries> singles = new ArrayList<>();
        for (int article : column.articles) {
            long lacking = model.articles[article].demand - tally.made(article);
            while (lacking > 0) {
                int count = (int) Math.min(lacking, model.mostStripes(article, column.mount));
                singles.add(new IndexedSeries(model.single(column.mount, article, count), lacking / count));
                lacking %= count;
            }
        }
        return singles;
    }

    private boolean mayRun(Column column) {
        return repetitionsOf(column) == 0 || (repetitionsOf(column) >= column.minRepetitions && model.allows(column));
    }

    private long repetitionsOf(Column column) {
        return repetitions.getOrDefault(column, 0L);
    }

    private void apply(List<IndexedSeries> changes, int sign) {
        for (int k = 0; k < changes.size(); k++) {
            IndexedSeries change = changes.get(sign > 0 ? k : changes.size() - 1 - k);
            long before = repetitionsOf(change.column());
            tally.change(change.column(), before, before + sign * change.repetitions());
            repetitions.put(change.column(), before + sign * change.repetitions());
        }
    }
}
