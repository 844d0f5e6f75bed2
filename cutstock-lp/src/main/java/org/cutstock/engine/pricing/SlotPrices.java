package org.cutstock.engine.pricing;

import org.cutstock.engine.model.Charge;
import org.cutstock.engine.model.IndexedArticle;
import org.cutstock.engine.model.IndexedMount;
import org.cutstock.engine.model.IndexedSlot;
import org.cutstock.engine.model.Model;

/**
 * A subproblem as one slot sees it: each article's prices net of its piece cost, by its place in the slot, and each mount's
 * cost with its rows paid for, counted from the slot's first.
 */
final class SlotPrices {
    final Model model;
    final int number;
    final IndexedSlot slot;
    final boolean bySeries;
    final IndexedArticle[] articles;
    final int[] stripeCaps;
    final long[] usable;

    /** The least that a minute costs on any of the mounts. */
    final double perMinute;

    private final double[] firm;
    private final double[] piece;

    /** Infinite per metre on a mount that is not open. */
    private final Charge[] costs;

    SlotPrices(Subproblem subproblem, int number) {
        this.number = number;
        model = subproblem.model();
        slot = model.slots[number];
        bySeries = subproblem.form().isBySeries();
        Prices prices = subproblem.prices();
        int size = slot.articles.length;
        articles = new IndexedArticle[size];
        stripeCaps = new int[size];
        firm = new double[size];
        piece = new double[size];
        for (int k = 0; k < size; k++) {
            int a = slot.articles[k];
            articles[k] = model.articles[a];
            stripeCaps[k] = Math.min(subproblem.stripeCaps()[a], model.rules.mostStripes(a, slot.widest));
            double net = prices.piece[a] - slot.pieceCosts[k];
            piece[k] = Math.max(0, net);
            firm[k] = net >= 0 ? prices.firm[a] : Math.max(0, prices.firm[a] + net);
        }
        costs = new Charge[slot.endMount - slot.firstMount];
        usable = new long[costs.length];
        double least = Double.POSITIVE_INFINITY;
        for (int m = 0; m < costs.length; m++) {
            IndexedMount mount = model.mounts[slot.firstMount + m];
            Charge cost = mount.costAt(prices.row);
            costs[m] = subproblem.open().get(slot.firstMount + m)
                    ? cost
                    : new Charge(Double.POSITIVE_INFINITY, cost.perMinute(), 0, 0);
            usable[m] = mount.usable;
            least = Math.min(least, cost.perMinute());
        }
        perMinute = least;
    }

    /** The cost of a series on a mount, of so many metres at so many minutes each. */
    double cost(int mount, double metres, double pace) {
        return metres * costs[mount].perMetreAt(pace) + (bySeries ? costs[mount].perSeries() : 0);
    }

    /** What so many pieces of an article earn in one series. */
    double earnings(int place, double pieces) {
        if (!bySeries) {
            return piece[place] * pieces;
        }
        double demand = (double) articles[place].demand;
        double want = (double) articles[place].want;
        return firm[place] * (pieces < demand ? pieces : demand) + piece[place] * (pieces < want ? pieces : want);
    }

    /** What they earn in a series when each must also pay a link. */
    double earnings(int place, double pieces, double link) {
        double net = piece[place] - link;
        return net >= 0
                ? earnings(place, pieces) - link * Math.min(pieces, (double) articles[place].want)
                : Math.max(0, firm[place] + net) * Math.min(pieces, (double) articles[place].demand);
    }

    /** What a stripe of an article earns per metre, in a series of some length. */
    double rate(int place, double metres) {
        return earnings(place, metres / articles[place].metres) / metres;
    }

    boolean pays(int place) {
        return stripeCaps[place] > 0 && firm[place] + piece[place] > 0 && (!bySeries || articles[place].want > 0);
    }
}
