package org.cutstock.engine.branch;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.cutstock.engine.bound.Completion;
import org.cutstock.engine.effort.Dice;
import org.cutstock.engine.effort.Meter;
import org.cutstock.engine.model.Draft;
import org.cutstock.engine.model.Run;
import org.cutstock.engine.pricing.Market;

/**
 * Large-neighbourhood search: takes a few related series out of a draft and plans their items anew by {@link ExactSearch}.
 * It accepts drafts that are only as good, so it drifts among the plans of least cost towards those with fewer series.
 */
public final class Replanning {
    private static final long STEPS_PER_TRY = 300_000;
    private static final double FIRST_REACH = 5;
    /** How much the most series to take out grows when such a search ends within its steps, and shrinks when not. */
    private static final double REACH_STEP = 0.3;

    private Replanning() {}

    /** Improves a draft until the meter runs out. No pattern may pay in the market, which is linear. */
    public static Draft improve(Market market, Draft draft, long seed, Meter meter) {
        Completion completion = new Completion(market.model());
        Dice dice = new Dice(seed);
        Draft best = draft;
        Draft current = draft;
        double reach = FIRST_REACH;
        while (!current.runs().isEmpty()
                && meter.spend(2_000 + 200L * current.runs().size())) {
            List<Run> kept = new ArrayList<>(current.runs());
            BitSet items = new BitSet();
            int size = Math.max(2, (int) reach - dice.below(2));
            for (int left = Math.min(kept.size(), size); left > 0; left--) {
                Run taken = kept.remove(related(kept, items, dice));
                Arrays.stream(taken.pattern().items).forEach(items::set);
            }
            ExactSearch.Outcome outcome = ExactSearch.replan(
                    market,
                    completion,
                    kept,
                    items.stream().toArray(),
                    current,
                    dice.next(),
                    meter.atMost(STEPS_PER_TRY));
            current = outcome.draft();
            if (size == (int) reach) {
                reach = Math.max(
                        3,
                        Math.min(current.runs().size() + 1.0, reach + (outcome.complete() ? REACH_STEP : -REACH_STEP)));
            }
            best = best.orBetter(current);
        }
        return best;
    }

    /** Picks a series at random, more often than not one that shares an item with those already taken. */
    private static int related(List<Run> runs, BitSet items, Dice dice) {
        int[] sharing = dice.below(3) == 0
                ? new int[0]
                : IntStream.range(0, runs.size())
                        .filter(s -> Arrays.stream(runs.get(s).pattern().items).anyMatch(items::get))
                        .toArray();
        return sharing.length == 0 ? dice.below(runs.size()) : sharing[dice.below(sharing.length)];
    }
}
