package org.cutstock.engine.pricing;

import java.util.Arrays;
import java.util.BitSet;
import org.cutstock.engine.model.Column;
import org.cutstock.engine.model.IndexedArticle;
import org.cutstock.engine.model.IndexedSlot;
import org.cutstock.engine.model.Model;

/**
 * Everything that decides what a series pays: the pricing subproblem of column generation.
 *
 * @param model the model
 * @param form the relaxation
 * @param prices what pieces earn and what rows cost
 * @param open the mounts that may be used
 * @param stripeCaps the most stripes of each article that are of any use
 */
@SuppressWarnings("ArrayRecordComponent") // never compared
public record Subproblem(Model model, Form form, Prices prices, BitSet open, int[] stripeCaps) {
    /** Makes the subproblem of the paper's programme on all mounts. */
    public static Subproblem linear(Model model, Prices prices) {
        int[] caps = new int[model.articles.length];
        Arrays.fill(caps, Integer.MAX_VALUE);
        return new Subproblem(model, Form.LINEAR, prices, allMounts(model), caps);
    }

    /** Every mount of a model. */
    public static BitSet allMounts(Model model) {
        BitSet all = new BitSet();
        all.set(0, model.mounts.length);
        return all;
    }

    /** The same for columns of two articles at most. */
    public Subproblem inPairs() {
        return new Subproblem(model.inPairs(), form, prices, open, stripeCaps);
    }

    /** The pieces of a column's k-th article for which a series of some length does best to claim credit. */
    public double credited(Column column, int k, double metres) {
        int a = column.articles[k];
        IndexedArticle article = model.articles[a];
        double pieces = column.counts[k] * metres / article.metres;
        double net = prices.piece[a] - costOfPiece(column, k);
        if (!form.isBySeries()) {
            return net >= 0 ? pieces : 0;
        }
        return Math.min(pieces, (double) (net >= 0 ? article.want : net + prices.firm[a] >= 0 ? article.demand : 0));
    }

    private double costOfPiece(Column column, int k) {
        if (!model.hasPieceCosts && prices.link.length == 0) {
            return 0;
        }
        IndexedSlot slot = model.slotOf(column.mount);
        int place = slot.placeOf(column.articles[k]);
        return slot.pieceCosts[place] + (prices.link.length == 0 ? 0 : prices.link[column.mount][place]);
    }

    /** What a column's k-th article earns in a series of some length. */
    private double earnings(Column column, int k, double metres) {
        int a = column.articles[k];
        double credited = credited(column, k, metres);
        return prices.firm[a] * Math.min(credited, (double) model.articles[a].demand)
                + (prices.piece[a] - costOfPiece(column, k)) * credited;
    }

    /** What a series of some length earns less what it costs: its reduced cost, negated. */
    public double margin(Column column, double metres) {
        double margin =
                -model.mounts[column.mount].costAt(prices.row).of(metres, column.pace, form.isBySeries() ? 1 : 0, 0);
        for (int k = 0; k < column.articles.length; k++) {
            margin += earnings(column, k, metres);
        }
        return margin;
    }
}
