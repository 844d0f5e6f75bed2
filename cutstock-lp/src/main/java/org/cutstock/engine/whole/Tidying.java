package org.cutstock.engine.whole;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.cutstock.engine.effort.Meter;
import org.cutstock.engine.model.Draft;
import org.cutstock.engine.model.Item;
import org.cutstock.engine.model.Model;
import org.cutstock.engine.model.Pattern;
import org.cutstock.engine.model.Run;
import org.cutstock.engine.model.Tally;

/** Takes out the stripes whose every piece would be scrap, and moves each series to the cheapest roll that it then fits. */
public final class Tidying {
    private final Model model;
    private final Tally tally;
    private final boolean atAnyCost;

    private Tidying(Model model, List<Run> runs, boolean atAnyCost) {
        this.model = model;
        this.atAnyCost = atAnyCost;
        tally = new Tally(model, runs);
    }

    /**
     * Tidies series that meet every demand. Without its longest article a series has other repetitions, and may need part
     * of one more; that is paid rather than cut a stripe for nothing.
     */
    public static Draft tidy(Model model, List<Run> runs, Meter meter) {
        return tidy(model, runs, true, meter);
    }

    /** Tidies only where that costs nothing, so that a proved optimum stays one. */
    public static Draft tidyForFree(Model model, List<Run> runs, Meter meter) {
        return tidy(model, runs, false, meter);
    }

    private static Draft tidy(Model model, List<Run> runs, boolean atAnyCost, Meter meter) {
        Draft draft = new Draft(model, runs);
        for (int sweep = 0; sweep < 4; sweep++) {
            meter.spend(1500L * runs.size());
            Tidying tidying = new Tidying(model, draft.runs(), atAnyCost);
            List<Run> tidied = new ArrayList<>();
            draft.runs().forEach(run -> tidied.add(tidying.tidy(run)));
            if (tidied.equals(draft.runs())) {
                break;
            }
            draft = new Draft(model, tidied);
        }
        return draft;
    }

    private Run tidy(Run run) {
        Run current = cheapest(run, without(run, false), false);
        return current.repetitions() == 0 ? current : cheapest(current, without(current, true), true);
    }

    /** The same series with only the stripes that make a useful piece, or else a wanted one. */
    private Run without(Run run, boolean allSurplus) {
        Pattern pattern = run.pattern();
        int[] counts = pattern.counts.clone();
        long length = 0;
        for (int k = 0; k < counts.length; k++) {
            Item item = model.items[pattern.items[k]];
            long perStripe = model.pieces(pattern, k, run.repetitions()) / counts[k];
            long surplus = Math.max(0, tally.made(pattern.items[k]) - (allSurplus ? item.want : item.useful));
            long dropped = Math.min(counts[k], surplus / perStripe);
            counts[k] -= (int) dropped;
            if (counts[k] > 0) {
                long unwanted = Math.max(0, tally.made(pattern.items[k]) - dropped * perStripe - item.want);
                length = Math.max(length, Math.max(1, perStripe - unwanted / counts[k]) * item.length);
            }
        }
        if (length == 0) {
            return new Run(pattern, 0);
        }
        Pattern fewer = Arrays.equals(counts, pattern.counts)
                ? pattern
                : model.pattern(pattern.mount, pattern.items, counts, counts.length);
        boolean wasShort = run.repetitions() < pattern.minRepetitions;
        return new Run(fewer, Math.max(wasShort ? 1 : fewer.minRepetitions, fewer.repetitionsFor(length)));
    }

    /** Replaces a series by the other one on its best mount, unless that is worse, or no better where it must be. */
    private Run cheapest(Run old, Run other, boolean mustGain) {
        double breach = tally.breach();
        double noise = 1e-12 * tally.spent();
        boolean forced = atAnyCost && !mustGain && !other.pattern().equals(old.pattern());
        double least =
                forced ? Double.POSITIVE_INFINITY : tally.cost() + (mustGain || other.equals(old) ? -noise : noise);
        Run best = old;
        tally.change(old.pattern(), old.repetitions(), 0);
        for (Pattern moved : mustGain && other.equals(old) ? List.<Pattern>of() : model.onEachMount(other.pattern())) {
            tally.change(moved, 0, other.repetitions());
            if (tally.breach() < breach - noise || (tally.breach() <= breach && tally.cost() < least)) {
                breach = tally.breach();
                least = tally.cost();
                best = new Run(moved, other.repetitions());
            }
            tally.change(moved, other.repetitions(), 0);
        }
        tally.change(best.pattern(), 0, best.repetitions());
        return best;
    }
}
