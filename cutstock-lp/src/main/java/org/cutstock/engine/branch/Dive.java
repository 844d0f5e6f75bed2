package org.cutstock.engine.branch;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoublePredicate;
import java.util.function.Predicate;
import org.cutstock.engine.bound.Completion;
import org.cutstock.engine.bound.Guide;
import org.cutstock.engine.bound.Relaxation;
import org.cutstock.engine.effort.Crew;
import org.cutstock.engine.effort.Dice;
import org.cutstock.engine.effort.Meter;
import org.cutstock.engine.model.Column;
import org.cutstock.engine.model.FractionalSeries;
import org.cutstock.engine.model.IndexedPlan;
import org.cutstock.engine.model.IndexedSeries;
import org.cutstock.engine.model.Model;
import org.cutstock.engine.model.Tally;
import org.cutstock.engine.model.Tolerance;
import org.cutstock.engine.pricing.Form;
import org.cutstock.engine.whole.Rounder;

/**
 * Diving with limited discrepancy (Sadykov, Vanderbeck, Pessoa, Tahiri and Uchoa, <i>Primal Heuristics for Branch and
 * Price: The Assets of Diving Methods</i>). It fixes the column nearest to whole, solves what is left by column generation,
 * and goes on until nothing is left or the bound reaches the best plan. On the way back it may pass over a few choices,
 * which are then barred below. One thread at a time uses a dive; it keeps its columns from call to call.
 */
public final class Dive {
    private static final int MOST_DEPTH = 400;
    private static final int NODES_PER_DIVE = 1500;

    private final Model model;
    private final Completion completion;
    private final Relaxation relaxation;
    private final BitSet open;
    private final Dice dice;
    private final Tally tally;
    private final Map<Column, Long> fixed = new LinkedHashMap<>();
    private final List<Column> barred = new ArrayList<>();

    private IndexedPlan best;
    private Meter meter = Meter.unlimited();
    private Predicate<IndexedPlan> isEnough = plan -> false;
    private boolean reachedLeaf;
    private int dives;
    private int nodesLeft;
    private double noise;

    /** Prepares dives on a guide's mounts. */
    public Dive(Guide guide, IndexedPlan best, long seed) {
        this.best = best;
        model = guide.model();
        completion = new Completion(model);
        open = guide.subproblem().open();
        relaxation = Relaxation.exact(model, Form.PROPER, Crew.ALONE);
        relaxation.suggest(
                guide.solution().stream().map(FractionalSeries::column).toList());
        dice = new Dice(seed);
        tally = new Tally(model);
    }

    /** Dives again and again, until a plan is good enough or the meter runs out. */
    public IndexedPlan improve(IndexedPlan plan, Predicate<IndexedPlan> isEnough, Meter meter) {
        this.meter = meter;
        best = plan;
        this.isEnough = isEnough;
        while (meter.isOpen() && !isEnough.test(best)) {
            nodesLeft = NODES_PER_DIVE;
            reachedLeaf = false;
            noise = dives == 0 ? 0.01 : 0.3 * dice.uniform();
            visit(0, dives == 0 ? 0 : 1 + dice.below(2), dives == 0 ? 0 : dice.below(4));
            dives++;
        }
        return best;
    }

    /** Dives once, with no second choices. */
    public IndexedPlan once(Meter meter) {
        return improve(best, plan -> dives > 0, meter);
    }

    private void visit(int depth, int discrepancies, int margin) {
        nodesLeft--;
        relaxation.restrict(tally, open);
        double setups = completion.setups(completion.series(tally));
        DoublePredicate isHopeless = bound -> best.isFeasible()
                && tally.spent() + completion.whole(bound - tally.spent()) + setups
                        >= best.cost() - Tolerance.DRIFT * best.scale();
        boolean solved = relaxation.solve(meter, Tolerance.GAP, isHopeless);
        meter.spend(100L * model.articles.length);
        if (isHopeless.test(relaxation.bound())) {
            return;
        }
        List<FractionalSeries> solution = relaxation.solution();
        List<FractionalSeries> choices = choices(solution);
        if (!solved || choices.isEmpty() || depth == MOST_DEPTH) {
            if (solved || !reachedLeaf) {
                finish(solution);
            }
            return;
        }
        List<IndexedSeries> bulk = bulk(choices, margin);
        if (!bulk.isEmpty()) {
            descend(bulk, depth, discrepancies, margin);
            return;
        }
        int barredBefore = barred.size();
        for (int k = 0; k <= discrepancies && k < choices.size() && (k == 0 || mayGoOn()); k++) {
            // A large model fixes several columns at a time, or one dive would outlast the meter.
            List<FractionalSeries> chosen =
                    choices.subList(k, Math.min(choices.size(), k + 1 + Math.max(0, choices.size() - 120) / 8));
            descend(
                    chosen.stream()
                            .map(each -> new IndexedSeries(each.column(), nearest(each)))
                            .toList(),
                    depth,
                    discrepancies - k,
                    margin);
            barred.add(choices.get(k).column());
        }
        barred.subList(barredBefore, barred.size()).clear();
    }

    private boolean mayGoOn() {
        return nodesLeft > 0 && meter.isOpen() && !isEnough.test(best);
    }

    /** The columns that may be fixed, the nearest to whole first. */
    private List<FractionalSeries> choices(List<FractionalSeries> solution) {
        record Ranked(FractionalSeries each, double distance) {}
        return solution.stream()
                .filter(each -> !barred.contains(each.column()))
                .map(each -> new Ranked(each, Math.abs(nearest(each) - each.repetitions()) + noise * dice.uniform()))
                .sorted(Comparator.comparingDouble(Ranked::distance))
                .map(Ranked::each)
                .toList();
    }

    private long nearest(FractionalSeries each) {
        return Math.max(fewest(each.column()), Math.round(each.repetitions()));
    }

    private long fewest(Column column) {
        return fixed.containsKey(column) ? 1 : column.minRepetitions;
    }

    /** The whole parts of the long columns, less a margin that is left to decide. */
    private List<IndexedSeries> bulk(List<FractionalSeries> choices, int margin) {
        return choices.stream()
                .map(each -> new IndexedSeries(each.column(), (long) (each.repetitions() + Tolerance.WHOLE) - margin))
                .filter(each -> each.repetitions() >= fewest(each.column()))
                .toList();
    }

    private void descend(List<IndexedSeries> series, int depth, int discrepancies, int margin) {
        series.forEach(each -> fix(each.column(), each.repetitions()));
        visit(depth + 1, discrepancies, margin);
        series.forEach(each -> fix(each.column(), -each.repetitions()));
    }

    private void fix(Column column, long more) {
        long before = fixed.getOrDefault(column, 0L);
        tally.change(column, before, before + more);
        fixed.compute(column, (key, old) -> before + more == 0 ? null : before + more);
    }

    private void finish(List<FractionalSeries> rest) {
        reachedLeaf = true;
        Map<Column, Double> metres = new LinkedHashMap<>();
        fixed.forEach((column, repetitions) -> metres.put(column, column.metres(repetitions)));
        rest.forEach(each -> metres.merge(each.column(), each.metres(), Double::sum));
        best = best.orBetter(Rounder.round(model, FractionalSeries.listOf(metres), meter));
    }
}
