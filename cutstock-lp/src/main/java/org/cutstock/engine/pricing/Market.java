package org.cutstock.engine.pricing;

import org.cutstock.engine.model.Model;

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
    /** What so many pieces of an item earn in one series. */
    double earnings(int i, double pieces) {
        if (!bySeries) {
            return prices.piece[i] * pieces;
        }
        double demand = (double) model.items[i].demand;
        double want = (double) model.items[i].want;
        return prices.firm[i] * (pieces < demand ? pieces : demand) + prices.piece[i] * (pieces < want ? pieces : want);
    }

    boolean pays(int item) {
        return stripeCaps[item] > 0 && prices.firm[item] + prices.piece[item] > 0;
    }
}
