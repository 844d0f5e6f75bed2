package org.cutstock.engine.bound;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.cutstock.engine.model.Model;
import org.cutstock.engine.model.Tally;
import org.cutstock.engine.model.Tolerance;

/**
 * Sharpens a linear bound on what is left to plan. Repetitions are whole, so where all of them cost a multiple of one
 * step, so does their sum; and the articles that are still short need some least number of set-ups. Immutable.
 */
public final class Completion {
    private final Model model;
    private final Lattice costs;
    private final double cheapestSetup;
    private final long widest;

    /** Finds a model's step, if it has one. */
    public Completion(Model model) {
        this.model = model;
        boolean onlyRepetitionsCost = model.hasOneLength() && !model.hasWorth() && !model.hasPieceCosts;
        costs = Lattice.of(
                0,
                IntStream.range(0, onlyRepetitionsCost ? model.mounts.length : 0)
                        .mapToDouble(model::rollCost)
                        .distinct()
                        .toArray());
        cheapestSetup = Arrays.stream(model.mounts)
                .mapToDouble(mount -> mount.cost.perSeries())
                .min()
                .orElseThrow();
        widest = Arrays.stream(model.mounts)
                .mapToLong(mount -> mount.usable)
                .max()
                .orElseThrow();
    }

    /** The least that whole repetitions can cost when fractional ones cost so much. */
    public double whole(double linear) {
        return costs.roundUp(linear);
    }

    /** The fewest series that can cut so many articles, whose widths add up to so much. */
    public int series(int articles, double width) {
        return (int) Math.max(
                Math.ceil((double) articles / model.rules.maxArticles()), Math.ceil(width / widest - Tolerance.DRIFT));
    }

    /** The least that so many series cost to set up. */
    public double setups(int series) {
        return series * cheapestSetup;
    }

    /** The fewest further series that the demands need. */
    public int series(Tally tally) {
        double width = 0;
        for (int i = 0; i < model.articles.length; i++) {
            width += tally.made(i) < model.articles[i].demand ? (double) model.articles[i].width : 0;
        }
        return series(tally.unmet(), width);
    }
}
