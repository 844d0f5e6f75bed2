package org.cutstock.engine.reduce;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.cutstock.engine.effort.Dice;
import org.cutstock.engine.effort.Meter;
import org.cutstock.engine.model.Column;
import org.cutstock.engine.model.IndexedSeries;
import org.cutstock.engine.model.Model;
import org.cutstock.engine.model.Tolerance;

/** Simulated annealing on the number of series, by {@link Exchange} and {@link Repacking}. One thread uses it. */
final class Reduction {
    private static final long STEPS_PER_TURN = 50_000;
    private static final long STEPS_TO_EXCHANGE = 10_000;
    private static final int MOST_TAKEN = 8;
    private static final int GUESSES = 4;
    private static final long STEPS_PER_GUESS = 15_000;

    /** Weights and temperatures, where a series weighs 1. Any hotter, and the many ways to split a series win. */
    private static final double PER_LOG_REPETITIONS = 0.35;

    private static final double SHORT_SERIES = 1.3;
    private static final double HOT = 0.13;
    private static final double COOL = 0.08;
    private static final double COLD = 0.05;

    /** The last few short series go only when the others are shaken, at this temperature. */
    private static final double THAW = 0.23;

    private static final int LAST_SHORT_SERIES = 2;

    /** Where set-ups are free, a series weighs this share of a roll, so that it only breaks ties. */
    private static final double TIE = 1e-5;

    private final WorkingPlan plan;
    private final Model model;
    private final Dice dice;
    private final Exchange exchange;
    private final Repacking repacking;
    private final Change change = new Change();
    private final Exchange.Weight weight = (repetitions, misfit) -> weigh(repetitions);
    private final double[] weights;

    /** The cost that weighs as much as a series, and whether a series really costs it. */
    private final double unit;

    private final boolean paysSetups;
    private List<IndexedSeries> best = List.of();
    private double bestCost;
    private double bestPenalty = Double.POSITIVE_INFINITY;

    Reduction(WorkingPlan plan, Dice dice) {
        this.plan = plan;
        this.dice = dice;
        model = plan.model;
        exchange = new Exchange(plan, dice);
        repacking = new Repacking(plan, dice);
        weights = IntStream.range(0, 256).mapToDouble(this::weighAfresh).toArray();
        int mount = plan.get(0).column.mount;
        double setup = model.mounts[mount].cost.perSeries();
        paysSetups = setup > TIE * plan.rollCost(mount);
        unit = paysSetups ? setup : TIE * plan.rollCost(mount);
    }

    private double weigh(long repetitions) {
        return repetitions < weights.length ? weights[(int) repetitions] : weighAfresh(repetitions);
    }

    /** The weight grows ever more slowly with the repetitions, so short series are drained into long ones. */
    private double weighAfresh(long repetitions) {
        return repetitions == 0
                ? 0
                : 1
                        + PER_LOG_REPETITIONS * StrictMath.log((double) repetitions)
                        + (plan.isShort(repetitions) ? SHORT_SERIES : 0);
    }

    /** Does away with the short series, and gives the first plan that has none, if it gets there. */
    Optional<List<IndexedSeries>> mend(Meter meter) {
        while (best.isEmpty() && plan.charge(meter)) {
            turn(plan.shortSeries() <= LAST_SHORT_SERIES && dice.below(2) == 0 ? THAW : COOL);
        }
        return Optional.of(best).filter(series -> !series.isEmpty());
    }

    /** Cools a valid working plan once, over the whole meter, and gives the best series that it meets. */
    List<IndexedSeries> anneal(Meter meter) {
        record();
        while (plan.charge(meter)) {
            turn(HOT + (COLD - HOT) * meter.fraction());
        }
        return best;
    }

    private void turn(double temperature) {
        while (plan.steps < STEPS_TO_EXCHANGE) {
            exchange(temperature);
        }
        while (plan.steps < STEPS_PER_TURN) {
            repack(temperature);
        }
    }

    private void exchange(double temperature) {
        Pattern one = plan.pick(dice);
        Pattern other = plan.get(dice.below(plan.size()));
        double threshold = temperature * dice.exponential();
        if (exchange.propose(one, other, Exchange.mostTimes(one, other), 0, weight, threshold, change)) {
            settle(threshold);
        }
    }

    private void repack(double temperature) {
        List<Pattern> taken = related(Math.min(plan.size(), 2 + dice.below(MOST_TAKEN - 1)));
        if (!repacking.take(taken)) {
            return;
        }
        double before = 0;
        for (Pattern pattern : taken) {
            before += weigh(pattern.repetitions) + plan.rollCost(pattern.column.mount) * pattern.repetitions / unit;
        }
        for (int tries = 0; tries < GUESSES; tries++) {
            List<Outline> outlines = Outline.vary(taken, plan, dice);
            double threshold = temperature * dice.exponential();
            double after = 0;
            for (Outline outline : outlines) {
                after += weigh(outline.repetitions()) + plan.rollCost(outline.mount()) * outline.repetitions() / unit;
            }
            plan.steps += 60;
            if (!outlines.isEmpty()
                    && after - before < threshold
                    && repacking.propose(outlines, STEPS_PER_GUESS, change)) {
                settle(threshold);
                return;
            }
        }
    }

    /** Picks some series, most of which share an article with one picked before. */
    private List<Pattern> related(int count) {
        List<Pattern> taken = new ArrayList<>(List.of(plan.pick(dice)));
        while (taken.size() < count) {
            int place = dice.below(plan.size());
            if (dice.below(4) > 0) {
                Column column = taken.get(dice.below(taken.size())).column;
                int article = column.articles[dice.below(column.articles.length)];
                for (int left = plan.size();
                        left > 0 && (plan.get(place).column.placeOf(article) < 0 || taken.contains(plan.get(place)));
                        left--) {
                    place = place + 1 == plan.size() ? 0 : place + 1;
                    plan.steps += 3;
                }
            }
            plan.steps += 10;
            if (!taken.contains(plan.get(place))) {
                taken.add(plan.get(place));
            }
        }
        return taken;
    }

    /** Makes the proposed change, and takes it back if its true cost is too high or it overdraws a row. */
    private void settle(double threshold) {
        double cost = plan.tally.cost();
        double penalty = plan.tally.penalty();
        int series = plan.size();
        double added = change.apply(plan, weight) + (plan.tally.cost() - cost) / unit;
        if (added - (paysSetups ? plan.size() - series : 0) > threshold || plan.tally.penalty() > penalty) {
            change.undo(plan);
        } else {
            record();
        }
    }

    private void record() {
        double penalty = plan.tally.penalty();
        double saved = bestCost - plan.tally.cost();
        double noise = Tolerance.DRIFT * plan.tally.spent();
        boolean gains = penalty < bestPenalty || saved > noise || (saved >= -noise && plan.size() < best.size());
        if (gains && plan.isValid()) {
            best = plan.series();
            bestCost = plan.tally.cost();
            bestPenalty = penalty;
        }
    }
}
