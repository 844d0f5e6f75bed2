package org.cutstock.engine.pricing;

import java.util.Arrays;
import org.cutstock.engine.model.Item;
import org.cutstock.engine.model.Model;
import org.cutstock.engine.model.Pattern;

/**
 * Everything that decides what a series pays.
 *
 * @param model the model
 * @param prices what pieces earn
 * @param tariff what series cost
 * @param bySeries whether a series has a minimum length, and earns nothing for pieces beyond the want
 * @param stripeCaps the most stripes of each item that are of any use
 */
@SuppressWarnings("ArrayRecordComponent") // never compared, and read in the innermost loop
public record Market(Model model, Prices prices, Tariff tariff, boolean bySeries, int[] stripeCaps) {
    /** The same market for patterns of two items at most. */
    public Market inPairs() {
        return new Market(model.inPairs(), prices, tariff, bySeries, stripeCaps);
    }

    /** What so many pieces of an item earn in one series. */
    double earnings(int i, double pieces) {
        if (!bySeries) {
            return prices.piece[i] * pieces;
        }
        double demand = (double) model.items[i].demand;
        double want = (double) model.items[i].want;
        return prices.firm[i] * (pieces < demand ? pieces : demand) + prices.piece[i] * (pieces < want ? pieces : want);
    }

    /** What a stripe of an item earns per metre, in a series of some length. */
    double rate(int item, double metres) {
        return earnings(item, metres / model.items[item].metres) / metres;
    }

    /** How many stripes of an item each earn as much as the first, in a series of some length. */
    int fullStripes(int i, double metres) {
        Item item = model.items[i];
        double paid = (double) (prices.firm[i] > 0 ? item.demand : item.want);
        return bySeries ? (int) Math.max(1, Math.min(stripeCaps[i], paid * item.metres / metres)) : stripeCaps[i];
    }

    /** Lowers prices until an offer no longer pays. Those of the smallest orders go first, which costs a bound least. */
    public void deflate(Offer offer) {
        Pattern pattern = offer.pattern();
        double[] earned = new double[pattern.items.length];
        Arrays.setAll(
                earned,
                k -> earnings(
                        pattern.items[k], pattern.counts[k] * offer.metres() / model.items[pattern.items[k]].metres));
        double margin =
                Arrays.stream(earned).reduce(0, Double::sum) - tariff.cost(pattern.mount, offer.metres(), pattern.pace);
        while (margin > 0) {
            int cheapest = 0;
            double least = Double.POSITIVE_INFINITY;
            for (int k = 0; k < earned.length; k++) {
                int i = pattern.items[k];
                double atStake = prices.firm[i] * model.items[i].demand + prices.piece[i] * model.items[i].want;
                if (earned[k] > 0 && atStake / earned[k] < least) {
                    least = atStake / earned[k];
                    cheapest = k;
                }
            }
            if (earned[cheapest] == 0) {
                return;
            }
            double kept = Math.max(0, 1 - margin / earned[cheapest]);
            prices.firm[pattern.items[cheapest]] *= kept;
            prices.piece[pattern.items[cheapest]] *= kept;
            margin -= earned[cheapest];
            earned[cheapest] = 0;
        }
    }

    boolean pays(int item) {
        return stripeCaps[item] > 0 && prices.firm[item] + prices.piece[item] > 0;
    }
}
