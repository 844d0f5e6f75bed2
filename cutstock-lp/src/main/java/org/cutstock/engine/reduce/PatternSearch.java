package org.cutstock.engine.reduce;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.cutstock.engine.effort.Dice;
import org.cutstock.engine.effort.Meter;
import org.cutstock.engine.model.IndexedPlan;
import org.cutstock.engine.model.IndexedSeries;
import org.cutstock.engine.model.Model;
import org.cutstock.engine.model.Tolerance;

/**
 * Pattern reduction for plans of one length: first a {@link Squeeze} towards the fewest rolls that a bound allows, and then
 * a {@link Reduction} of the series. Under exact quantities neither adds scrap. One thread uses it.
 */
public final class PatternSearch {
    private static final double SHARE_TO_SQUEEZE = 0.6;
    private static final long STEPS_PER_SQUEEZED_SERIES = 2 * Meter.MILLI;

    /** A wider gap to the bound is one of rounding, or of set-ups, and no squeeze closes it. */
    private static final int MOST_ROLLS_TO_SQUEEZE = 16;

    private final Model model;
    private final double leastPaper;
    private final Dice dice;

    /** Prepares to search a model that suits, whose repetitions cost at least so much in any plan. */
    public PatternSearch(Model model, double leastPaper, long seed) {
        this.model = model;
        this.leastPaper = leastPaper;
        dice = new Dice(seed);
    }

    /** Whether a piece costs and earns the same in any series, so that stripes can change series freely. */
    public static boolean suits(Model model) {
        return model.hasOneLength() && !model.hasWorth() && !model.hasPieceCosts;
    }

    /**
     * Searches from a plan until the meter runs out, and gives the best that it meets, which may be worse. Where set-ups
     * cost, the fewest rolls may be the wrong aim, so only a bold search aims at them.
     */
    public IndexedPlan search(IndexedPlan start, boolean isBold, Meter meter) {
        if (start.series().isEmpty()) {
            return start;
        }
        boolean setupsAreFree = Arrays.stream(model.mounts).allMatch(mount -> mount.cost.perSeries() == 0);
        WorkingPlan plan = squeezed(start, isBold || setupsAreFree, meter.share(SHARE_TO_SQUEEZE));
        return IndexedPlan.of(model, new Reduction(plan, dice).anneal(meter));
    }

    /** Aims at the bound first, and after each failure at some of the way there, with more patience. */
    private WorkingPlan squeezed(IndexedPlan start, boolean isBold, Meter meter) {
        List<IndexedSeries> series = start.series();
        boolean sheds = model.exactQuantities && start.hasScrap();
        int rolls = isBold ? MOST_ROLLS_TO_SQUEEZE : dice.below(2);
        long stepsPerSeries = STEPS_PER_SQUEEZED_SERIES;
        while (meter.isOpen()) {
            WorkingPlan plan = new WorkingPlan(model, series);
            int removed = removeRolls(plan, rolls);
            if (removed == 0 && !sheds) {
                break;
            }
            Optional<List<IndexedSeries>> fitted = squeeze(plan, stepsPerSeries, meter);
            if (fitted.isPresent()) {
                series = fitted.get();
                sheds = false;
                rolls = isBold ? MOST_ROLLS_TO_SQUEEZE : 0;
            } else {
                rolls = sheds ? dice.below(removed + 1) : 1 + dice.below(removed);
                stepsPerSeries += STEPS_PER_SQUEEZED_SERIES / 2;
            }
        }
        return new WorkingPlan(model, series);
    }

    /** A squeeze leaves short series, and counts only once a reduction has done away with them. */
    private Optional<List<IndexedSeries>> squeeze(WorkingPlan plan, long stepsPerSeries, Meter meter) {
        Optional<List<IndexedSeries>> fitted =
                new Squeeze(plan, dice).run(meter.atMost(stepsPerSeries * (plan.size() + model.articles.length)));
        return fitted.isEmpty() || plan.isValid()
                ? fitted
                : new Reduction(plan, dice).mend(meter.atMost(4 * stepsPerSeries * plan.size()));
    }

    /** Takes out at most so many rolls, as far as the bound allows, and says how many. */
    private int removeRolls(WorkingPlan plan, int most) {
        double paper = 0;
        for (int place = 0; place < plan.size(); place++) {
            paper += plan.rollCost(plan.get(place).column.mount) * plan.get(place).repetitions;
        }
        double spare = paper * (1 + Tolerance.GAP) - leastPaper;
        int removed = 0;
        for (int tries = 0; removed < most && tries < 2 * MOST_ROLLS_TO_SQUEEZE; tries++) {
            Pattern pattern = plan.get(dice.below(plan.size()));
            double cost = plan.rollCost(pattern.column.mount);
            if (cost <= spare && (plan.size() > 1 || pattern.repetitions > 1)) {
                plan.add(pattern, -1);
                spare -= cost;
                removed++;
            }
        }
        return removed;
    }
}
