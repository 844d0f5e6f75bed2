package org.cutstock.engine.bound;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.cutstock.engine.model.Model;
import org.cutstock.engine.model.Tally;
import org.cutstock.engine.model.Tolerance;

/**
 * Sharpens a linear bound on what is left to plan. Repetitions are whole, so where all of them cost a multiple of one
 * grain, so does their sum; and the articles that are still short need some least number of set-ups. Immutable.
 */
public final class Completion {
    private final Model model;
    private final double grain;
    private final double cheapestSetup;
    private final long widest;

    /** Finds a model's grain, if it has one. */
    public Completion(Model model) {
        this.model = model;
        double grain = 0;
        if (model.hasOneLength() && !model.hasWorth() && !model.hasPieceCosts) {
            grain = commonDivisor(IntStream.range(0, model.mounts.length)
                    .mapToObj(mount -> model.single(mount, model.slotOf(mount).articles[0], 1))
                    .mapToDouble(column -> column.costPerMetre * column.metres(1))
                    .filter(cost -> cost > 0)
                    .distinct()
                    .toArray());
        }
        this.grain = grain;
        cheapestSetup = Arrays.stream(model.mounts)
                .mapToDouble(mount -> mount.cost.perSeries())
                .min()
                .orElseThrow();
        widest = Arrays.stream(model.mounts)
                .mapToLong(mount -> mount.usable)
                .max()
                .orElseThrow();
    }

    /** The largest number of which all are multiples, but for the error of a few multiplications; or zero. */
    private static double commonDivisor(double[] costs) {
        double divisor = costs.length == 0 ? 0 : costs[0];
        for (double cost : costs) {
            for (double other = cost; other > Tolerance.GAP * cost; ) {
                double rest = Math.abs(Math.IEEEremainder(divisor, other));
                divisor = other;
                other = rest;
            }
            divisor = costs[0] / Math.rint(costs[0] / divisor);
        }
        double grain = divisor;
        return Arrays.stream(costs)
                        .allMatch(cost -> Math.abs(Math.IEEEremainder(cost, grain)) < Tolerance.SUM / 100 * cost)
                ? grain
                : 0;
    }

    /** The least that whole repetitions can cost when fractional ones cost so much. */
    public double whole(double linear) {
        return grain == 0
                ? linear
                : Math.max(linear, grain * Math.ceil(linear / grain * (1 - Tolerance.SUM) - Tolerance.WHOLE));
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
