package org.cutstock.engine.branch;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.cutstock.engine.bound.Completion;
import org.cutstock.engine.effort.Dice;
import org.cutstock.engine.effort.Meter;
import org.cutstock.engine.model.IndexedPlan;
import org.cutstock.engine.model.IndexedSeries;
import org.cutstock.engine.pricing.Subproblem;

/**
 * Large-neighbourhood search: takes a few related series out of a plan and plans their articles anew by {@link SeriesSearch}.
 * It accepts plans that are only as good, so it drifts among the plans of least cost towards those with fewer series.
 */
public final class NeighbourhoodSearch {
    private static final long STEPS_PER_TRY = 300_000;
    private static final double FIRST_REACH = 5;
    /** How much the most series to take out grows when such a search ends within its steps, and shrinks when not. */
    private static final double REACH_STEP = 0.3;

    private NeighbourhoodSearch() {}

    /** Improves a plan until the meter runs out, or a search of the whole plan ends with none better. No column may pay in the subproblem, which is linear. */
    public static IndexedPlan improve(Subproblem subproblem, IndexedPlan plan, long seed, Meter meter) {
        Completion completion = new Completion(subproblem.model());
        Dice dice = new Dice(seed);
        IndexedPlan best = plan;
        IndexedPlan current = plan;
        double reach = FIRST_REACH;
        while (!current.series().isEmpty()
                && meter.spend(2_000 + 200L * current.series().size())) {
            List<IndexedSeries> kept = new ArrayList<>(current.series());
            BitSet articles = new BitSet();
            int size = Math.max(2, (int) reach - dice.below(2));
            for (int left = Math.min(kept.size(), size); left > 0; left--) {
                IndexedSeries taken = kept.remove(related(kept, articles, dice));
                Arrays.stream(taken.column().articles).forEach(articles::set);
            }
            SeriesSearch.Outcome outcome = SeriesSearch.search(
                    subproblem,
                    completion,
                    kept,
                    articles.stream().toArray(),
                    current,
                    dice.next(),
                    meter.atMost(STEPS_PER_TRY));
            if (kept.isEmpty()
                    && outcome.complete()
                    && outcome.plan().isAsGoodAs(best)
                    && best.isAsGoodAs(outcome.plan())) {
                return best.orBetter(outcome.plan());
            }
            current = outcome.plan();
            if (size == (int) reach) {
                reach = Math.max(
                        3,
                        Math.min(
                                current.series().size() + 1.0,
                                reach + (outcome.complete() ? REACH_STEP : -REACH_STEP)));
            }
            best = best.orBetter(current);
        }
        return best;
    }

    /** Picks a series at random, more often than not one that shares an article with those already taken. */
    private static int related(List<IndexedSeries> series, BitSet articles, Dice dice) {
        int[] sharing = dice.below(3) == 0
                ? new int[0]
                : IntStream.range(0, series.size())
                        .filter(s ->
                                Arrays.stream(series.get(s).column().articles).anyMatch(articles::get))
                        .toArray();
        return sharing.length == 0 ? dice.below(series.size()) : sharing[dice.below(sharing.length)];
    }
}
