package org.cutstock.engine.reduce;

import java.util.Arrays;
import java.util.List;
import org.cutstock.engine.effort.Dice;
import org.cutstock.engine.model.Column;

/**
 * The move that swaps a few stripes between some repetitions of two patterns. It changes neither the pieces nor the rolls.
 * It saves a series where the patterns that it makes run already, and otherwise mostly adds one. One thread uses it.
 */
final class Exchange {
    /** What a series weighs in the sum that a search lowers. */
    @FunctionalInterface
    interface Weight {
        double of(long repetitions, long misfit);
    }

    /** Where rolls have much room nearly every swap fits, so each bundle tries only this many partners. */
    private static final int MOST_PARTNERS = 3;

    private final WorkingPlan plan;
    private final Dice dice;

    Exchange(WorkingPlan plan, Dice dice) {
        this.plan = plan;
        this.dice = dice;
    }

    /** The most repetitions of each of two patterns, which may be one, that can swap stripes. */
    static long mostTimes(Pattern one, Pattern other) {
        return one.key == other.key ? one.repetitions / 2 : Math.min(one.repetitions, other.repetitions);
    }

    /**
     * Finds the lightest swap between so many repetitions of two patterns, which may be one, that misfits neither by more
     * than the leeway, and puts it in a change. Says whether there is one that adds less weight than the threshold.
     */
    boolean propose(
            Pattern one, Pattern other, long times, long leeway, Weight weight, double threshold, Change change) {
        plan.steps += 20;
        if (times == 0) {
            return false;
        }
        Column a = one.column;
        Column b = other.column;
        // The width that the first may gain.
        long least = Math.max(plan.leastWidth(a.mount) - a.width, b.width - plan.usable(b.mount)) - leeway;
        long most = Math.min(plan.usable(a.mount) - a.width, b.width - plan.leastWidth(b.mount)) + leeway;
        Bundles given = one.bundles(plan);
        Bundles taken = other.bundles(plan);
        double freed = one.key == other.key
                ? added(weight, one.repetitions, -2 * times, one.misfit)
                : added(weight, one.repetitions, -times, one.misfit)
                        + added(weight, other.repetitions, -times, other.misfit);
        double lightest = threshold;
        int bestGiven = -1;
        int bestTaken = -1;
        int ties = 0;
        int from = 0;
        int to = 0;
        plan.steps += 20 + given.size() + taken.size();
        for (int g = 0; g < given.size(); g++) {
            while (from < taken.size() && taken.widths[from] - given.widths[g] < least) {
                from++;
            }
            while (to < taken.size() && taken.widths[to] - given.widths[g] <= most) {
                to++;
            }
            for (int tries = 0; tries < Math.min(to - from, MOST_PARTNERS); tries++) {
                int t = from + (to - from > MOST_PARTNERS ? dice.below(to - from) : tries);
                long shift = taken.keys[t] - given.keys[g];
                long gain = taken.widths[t] - given.widths[g];
                if (shift == 0 || one.key + shift == other.key || a.width + gain == 0 || b.width == gain) {
                    continue;
                }
                plan.steps += 20;
                long misfit = plan.misfit(a.mount, a.width + gain);
                double sum = freed
                        + (one.key + shift == other.key - shift
                                ? joined(weight, one.key + shift, 2 * times, misfit)
                                : joined(weight, one.key + shift, times, misfit)
                                        + joined(
                                                weight,
                                                other.key - shift,
                                                times,
                                                plan.misfit(b.mount, b.width - gain)));
                ties = sum < lightest ? 1 : sum == lightest ? ties + 1 : ties;
                if (sum < lightest || (sum == lightest && dice.below(ties) == 0)) {
                    lightest = sum;
                    bestGiven = g;
                    bestTaken = t;
                }
            }
        }
        if (bestGiven < 0) {
            return false;
        }
        long shift = taken.keys[bestTaken] - given.keys[bestGiven];
        Pattern first = swapped(one, shift, given.articles.get(bestGiven), taken.articles.get(bestTaken));
        Pattern second = swapped(other, -shift, taken.articles.get(bestTaken), given.articles.get(bestGiven));
        change.clear();
        change.add(one, -times);
        change.add(other, -times);
        change.add(first, times);
        change.add(second, times);
        return first.isLawful && second.isLawful;
    }

    private static double added(Weight weight, long repetitions, long more, long misfit) {
        return weight.of(repetitions + more, misfit) - weight.of(repetitions, misfit);
    }

    private double joined(Weight weight, long key, long times, long misfit) {
        Pattern known = plan.find(key);
        if (known == null) {
            return weight.of(times, misfit);
        }
        return known.isLawful ? added(weight, known.repetitions, times, misfit) : Double.POSITIVE_INFINITY;
    }

    private Pattern swapped(Pattern pattern, long shift, List<Integer> out, List<Integer> in) {
        Pattern known = plan.find(pattern.key + shift);
        if (known != null) {
            return known;
        }
        Column column = pattern.column;
        int size = column.articles.length;
        int[] articles = Arrays.copyOf(column.articles, size + in.size());
        int[] counts = Arrays.copyOf(column.counts, articles.length);
        for (int article : out) {
            counts[column.placeOf(article)]--;
        }
        for (int article : in) {
            int k = 0;
            while (k < size && articles[k] != article) {
                k++;
            }
            size = Math.max(size, k + 1);
            articles[k] = article;
            counts[k]++;
        }
        return plan.pattern(plan.model.column(column.mount, articles, counts, size));
    }
}
