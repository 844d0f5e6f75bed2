package org.cutstock.engine.branch;

import org.cutstock.engine.model.Item;
import org.cutstock.engine.model.Model;
import org.cutstock.engine.model.Pattern;
import org.cutstock.engine.model.Tally;
import org.cutstock.engine.pricing.Market;

/**
 * A pattern that an exact search may still add.
 *
 * @param pattern the pattern
 * @param loss what a repetition loses under the prices
 * @param most the most repetitions that could be of use, and that the room below the best plan allows
 */
record Option(Pattern pattern, double loss, long most) {
    static Option of(Pattern pattern, Market market) {
        Model model = market.model();
        double earned = 0;
        for (int k = 0; k < pattern.items.length && pattern.items[k] < model.wanted; k++) {
            earned +=
                    market.prices().piece[pattern.items[k]] * pattern.counts[k] / model.items[pattern.items[k]].metres;
        }
        return new Option(
                pattern,
                Math.max(0, market.tariff().cost(pattern.mount, 1, pattern.pace) - earned) * pattern.metres(1),
                Long.MAX_VALUE);
    }

    /** The same, held to where neither its loss nor any one item's surplus costs more than the room. */
    Option within(double room, Market market, Tally tally) {
        Model model = market.model();
        long fewer = loss * most > room ? Math.min(most, (long) (room / loss)) : most;
        fewer = most == Long.MAX_VALUE ? Math.min(fewer, finishingBelow(Long.MAX_VALUE, model, tally)) : fewer;
        for (int k = 0;
                k < pattern.items.length && pattern.items[k] < model.wanted && fewer >= pattern.minRepetitions;
                k++) {
            int item = pattern.items[k];
            long lacking = Math.max(0, model.items[item].want - tally.made(item));
            double surplus = room / market.prices().piece[item];
            if (surplus < 1e9 && pieces(k, fewer, model) > lacking + surplus) {
                fewer = Math.min(
                        fewer, model.repetitionsFor(pattern, k, lacking + (long) Math.max(0, surplus) + 1) - 1);
            }
        }
        return fewer == most ? this : new Option(pattern, loss, fewer);
    }

    /** No fewer than the pieces that so many repetitions make of the k-th item. */
    private double pieces(int k, long repetitions, Model model) {
        return (double) repetitions * pattern.counts[k] * pattern.unit / model.items[pattern.items[k]].length;
    }

    /** No less than what the firm pieces that it could make are worth at the prices. */
    double reach(Market market, Tally tally) {
        Model model = market.model();
        double worth = 0;
        for (int k = 0; k < pattern.items.length && pattern.items[k] < model.wanted; k++) {
            double lacking = (double) Math.max(0, model.items[pattern.items[k]].demand - tally.made(pattern.items[k]));
            worth += market.prices().piece[pattern.items[k]] * Math.min(lacking, pieces(k, most, model));
        }
        return worth;
    }

    /** The most repetitions below a limit that just meet an item's demand or want, or else the minimum. */
    long finishingBelow(long limit, Model model, Tally tally) {
        long found = pattern.minRepetitions;
        for (int k = 0; k < pattern.items.length; k++) {
            Item item = model.items[pattern.items[k]];
            long made = tally.made(pattern.items[k]);
            long count = made < item.want ? model.repetitionsFor(pattern, k, item.want - made) : 0;
            if (count >= limit) {
                count = made < item.demand ? model.repetitionsFor(pattern, k, item.demand - made) : 0;
            }
            found = count < limit ? Math.max(found, count) : found;
        }
        return found;
    }
}
