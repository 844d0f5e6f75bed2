package org.cutstock.engine.whole;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.cutstock.engine.effort.Meter;
import org.cutstock.engine.model.Column;
import org.cutstock.engine.model.IndexedArticle;
import org.cutstock.engine.model.IndexedPlan;
import org.cutstock.engine.model.IndexedSeries;
import org.cutstock.engine.model.Model;
import org.cutstock.engine.model.Tally;
import org.cutstock.engine.model.Tolerance;

/** Takes out the stripes whose every piece would be scrap, and moves each series to the cheapest mount that it then fits. */
public final class Tidying {
    private static final int MOST_SWEEPS = 4;

    private final Model model;
    private final Tally tally;
    private final boolean atAnyCost;

    private Tidying(Model model, List<IndexedSeries> all, boolean atAnyCost) {
        this.model = model;
        this.atAnyCost = atAnyCost;
        tally = new Tally(model, all);
    }

    /**
     * Tidies series that meet every demand. Without its longest article a series has other repetitions, and may need part
     * of one more; that is paid rather than cut a stripe for nothing.
     */
    public static IndexedPlan tidy(Model model, List<IndexedSeries> all, Meter meter) {
        return tidy(model, all, true, meter);
    }

    /** Tidies only where that costs nothing, so that a proved optimum stays one. */
    public static IndexedPlan tidyForFree(Model model, List<IndexedSeries> all, Meter meter) {
        return tidy(model, all, false, meter);
    }

    private static IndexedPlan tidy(Model model, List<IndexedSeries> all, boolean atAnyCost, Meter meter) {
        IndexedPlan plan = IndexedPlan.of(model, all);
        for (int sweep = 0; sweep < MOST_SWEEPS && (meter.spend(1500L * all.size()) || sweep == 0); sweep++) {
            Tidying tidying = new Tidying(model, plan.series(), atAnyCost);
            List<IndexedSeries> tidied = new ArrayList<>();
            plan.series().forEach(series -> tidied.add(tidying.tidy(series)));
            assert tidying.tally.agreesWith(tidied);
            if (tidied.equals(plan.series())) {
                break;
            }
            plan = IndexedPlan.of(model, tidied);
        }
        return plan;
    }

    private IndexedSeries tidy(IndexedSeries series) {
        IndexedSeries current = cheapest(series, without(series, false), false);
        return current.repetitions() == 0 ? current : cheapest(current, without(current, true), true);
    }

    /** The same series with only the stripes that make a useful piece, or else a wanted one. */
    private IndexedSeries without(IndexedSeries series, boolean allSurplus) {
        Column column = series.column();
        int[] counts = column.counts.clone();
        long length = 0;
        for (int k = 0; k < counts.length; k++) {
            IndexedArticle article = model.articles[column.articles[k]];
            long perStripe = column.pieces(k, series.repetitions()) / counts[k];
            long surplus = Math.max(0, tally.made(column.articles[k]) - (allSurplus ? article.want : article.useful));
            long dropped = Math.min(counts[k], surplus / perStripe);
            counts[k] -= (int) dropped;
            if (counts[k] > 0) {
                long unwanted = Math.max(0, tally.made(column.articles[k]) - dropped * perStripe - article.want);
                length = Math.max(length, Math.max(1, perStripe - unwanted / counts[k]) * article.length);
            }
        }
        if (length == 0) {
            return new IndexedSeries(column, 0);
        }
        Column fewer = Arrays.equals(counts, column.counts)
                ? column
                : model.column(column.mount, column.articles, counts, counts.length);
        return new IndexedSeries(fewer, Math.max(fewer.minRepetitions, fewer.repetitionsToReach(length)));
    }

    /** Replaces a series by the other one on its best mount, unless that is worse, or no better where it must be. */
    private IndexedSeries cheapest(IndexedSeries old, IndexedSeries other, boolean mustGain) {
        double penalty = tally.penalty();
        double noise = Tolerance.SUM * tally.spent();
        boolean forced = atAnyCost && !mustGain && !other.column().equals(old.column()) && model.allows(other.column());
        double least =
                forced ? Double.POSITIVE_INFINITY : tally.cost() + (mustGain || other.equals(old) ? -noise : noise);
        IndexedSeries best = old;
        tally.change(old.column(), old.repetitions(), 0);
        for (Column moved : mustGain && other.equals(old) ? List.<Column>of() : model.onEachMount(other.column())) {
            tally.change(moved, 0, other.repetitions());
            if (tally.penalty() < penalty - noise || (tally.penalty() <= penalty && tally.cost() < least)) {
                penalty = tally.penalty();
                least = tally.cost();
                best = new IndexedSeries(moved, other.repetitions());
            }
            tally.change(moved, other.repetitions(), 0);
        }
        tally.change(best.column(), 0, best.repetitions());
        return best;
    }
}
