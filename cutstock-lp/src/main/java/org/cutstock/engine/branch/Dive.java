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
import org.cutstock.engine.bound.Form;
import org.cutstock.engine.bound.Guide;
import org.cutstock.engine.bound.Relaxation;
import org.cutstock.engine.bound.Usage;
import org.cutstock.engine.effort.Crew;
import org.cutstock.engine.effort.Dice;
import org.cutstock.engine.effort.Meter;
import org.cutstock.engine.model.Draft;
import org.cutstock.engine.model.Model;
import org.cutstock.engine.model.Pattern;
import org.cutstock.engine.model.Run;
import org.cutstock.engine.model.Tally;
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
    private final Map<Pattern, Long> fixed = new LinkedHashMap<>();
    private final List<Pattern> barred = new ArrayList<>();

    private Draft best;
    private Meter meter = Meter.unlimited();
    private Predicate<Draft> isEnough = draft -> false;
    private boolean reachedLeaf;
    private int dives;
    private int nodesLeft;
    private double noise;

    /** Prepares dives on a guide's mounts. */
    public Dive(Guide guide, Draft best, long seed) {
        this.best = best;
        model = guide.market().model();
        completion = new Completion(model);
        open = guide.market().tariff().open();
        relaxation = new Relaxation(model, Form.PROPER, Crew.ALONE);
        relaxation.suggest(guide.solution());
        dice = new Dice(seed);
        tally = new Tally(model);
    }

    /** Dives again and again, until a draft is good enough or the meter runs out. */
    public Draft improve(Draft draft, Predicate<Draft> isEnough, Meter meter) {
        this.meter = meter;
        best = draft;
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

    private void visit(int depth, int discrepancies, int margin) {
        nodesLeft--;
        relaxation.restrict(tally, open);
        double setups = completion.setups(completion.series(tally));
        DoublePredicate isHopeless = bound -> best.isFeasible()
                && tally.spent() + completion.whole(bound - tally.spent()) + setups >= best.cost() - 100 * best.tie();
        boolean solved = relaxation.solve(meter, 1e-7, isHopeless);
        meter.spend(100L * model.wanted);
        if (isHopeless.test(relaxation.bound())) {
            return;
        }
        List<Usage> solution = relaxation.solution();
        List<Usage> choices = choices(solution);
        if (!solved || choices.isEmpty() || depth == MOST_DEPTH) {
            if (solved || !reachedLeaf) {
                finish(solution);
            }
            return;
        }
        List<Run> bulk = bulk(choices, margin);
        if (!bulk.isEmpty()) {
            descend(bulk, depth, discrepancies, margin);
            return;
        }
        int barredBefore = barred.size();
        for (int k = 0; k <= discrepancies && k < choices.size() && (k == 0 || mayGoOn()); k++) {
            // A large model fixes several columns at a time, or one dive would outlast the meter.
            List<Usage> chosen =
                    choices.subList(k, Math.min(choices.size(), k + 1 + Math.max(0, choices.size() - 120) / 8));
            descend(
                    chosen.stream()
                            .map(usage -> new Run(usage.pattern(), nearest(usage)))
                            .toList(),
                    depth,
                    discrepancies - k,
                    margin);
            barred.add(choices.get(k).pattern());
        }
        barred.subList(barredBefore, barred.size()).clear();
    }

    private boolean mayGoOn() {
        return nodesLeft > 0 && meter.isOpen() && !isEnough.test(best);
    }

    /** The columns that may be fixed, the nearest to whole first. */
    private List<Usage> choices(List<Usage> solution) {
        record Ranked(Usage usage, double distance) {}
        return solution.stream()
                .filter(usage -> !barred.contains(usage.pattern()) && !model.isBanned(usage.pattern()))
                .map(usage ->
                        new Ranked(usage, Math.abs(nearest(usage) - usage.repetitions()) + noise * dice.uniform()))
                .sorted(Comparator.comparingDouble(Ranked::distance))
                .map(Ranked::usage)
                .toList();
    }

    private long nearest(Usage usage) {
        return Math.max(fewest(usage.pattern()), Math.round(usage.repetitions()));
    }

    private long fewest(Pattern pattern) {
        return fixed.containsKey(pattern) ? 1 : pattern.minRepetitions;
    }

    /** The whole parts of the long columns, less a margin that is left to decide. */
    private List<Run> bulk(List<Usage> choices, int margin) {
        return choices.stream()
                .map(usage -> new Run(usage.pattern(), (long) (usage.repetitions() + 1e-6) - margin))
                .filter(run -> run.repetitions() >= fewest(run.pattern()))
                .toList();
    }

    private void descend(List<Run> runs, int depth, int discrepancies, int margin) {
        runs.forEach(run -> fix(run.pattern(), run.repetitions()));
        visit(depth + 1, discrepancies, margin);
        runs.forEach(run -> fix(run.pattern(), -run.repetitions()));
    }

    private void fix(Pattern pattern, long more) {
        long before = fixed.getOrDefault(pattern, 0L);
        tally.change(pattern, before, before + more);
        fixed.compute(pattern, (key, old) -> before + more == 0 ? null : before + more);
    }

    private void finish(List<Usage> rest) {
        reachedLeaf = true;
        Map<Pattern, Double> metres = new LinkedHashMap<>();
        fixed.forEach((pattern, repetitions) -> metres.put(pattern, pattern.metres(repetitions)));
        rest.forEach(usage -> metres.merge(usage.pattern(), usage.metres(), Double::sum));
        List<Usage> usages = new ArrayList<>();
        metres.forEach((pattern, length) -> usages.add(new Usage(pattern, length)));
        best = best.orBetter(Rounder.round(model, usages, meter));
    }
}
