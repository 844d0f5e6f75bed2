package org.cutstock.engine.chain;

import java.util.Arrays;
import org.cutstock.engine.model.Model;

/**
 * What a chain would be spared if pieces of its articles were made elsewhere: the duals of its linear programme, and how far
 * they hold. They only rank offers, so they need not be exact. Immutable.
 */
final class Margins {
    /** By place among the chain's articles: the loss that is spared for each piece, and for how many pieces. */
    final double[] perPiece;

    final double[] pieces;

    /** The loss of the pieces that a series of one article makes in vain, for want of the minimum length. */
    final double inVain;

    /** A link that is longer than its minimum prices the one article of it that has no price yet. */
    Margins(Losses losses, Chain chain) {
        Model model = losses.model;
        int size = chain.articles.length;
        perPiece = new double[size];
        pieces = new double[size];
        double[] surplus = new double[size];
        for (int i = 0; i < chain.links.length; i++) {
            Link link = chain.links[i];
            for (int k = 0; k < link.articles.length; k++) {
                surplus[chain.placeOf(link.articles[k])] += rate(model, link, k) * (chain.repetitions[i] - 2);
            }
        }
        Arrays.fill(perPiece, Double.NaN);
        for (int at = 0; at < size; at++) {
            pieces[at] = (double) losses.aim[chain.articles[at]];
            surplus[at] -= pieces[at];
            perPiece[at] = surplus[at] > 0 ? -losses.price[chain.articles[at]] : Double.NaN;
        }
        // The share of the series of one article that a piece less would take away.
        double[] ofSolo = new double[size];
        for (boolean priced = true; priced; ) {
            priced = false;
            for (int i = 0; i < chain.links.length; i++) {
                priced |= chain.repetitions[i] > chain.links[i].minRepetitions && price(model, chain, i, ofSolo);
            }
        }
        double vain = 0;
        for (int i = 0; i < chain.links.length; i++) {
            int a = chain.links[i].articles[0];
            vain += chain.links[i].articles.length == 1 ? Math.max(0, surplus[chain.placeOf(a)]) * losses.price[a] : 0;
        }
        inVain = vain;
        Arrays.setAll(perPiece, at -> Double.isNaN(perPiece[at]) ? 0 : perPiece[at]);
    }

    private boolean price(Model model, Chain chain, int i, double[] ofSolo) {
        Link link = chain.links[i];
        double loss = link.perRepetition;
        double share = link.articles.length == 1 ? 1.0 / chain.repetitions[i] : 0;
        int open = -1;
        for (int k = 0; k < link.articles.length; k++) {
            int at = chain.placeOf(link.articles[k]);
            double rate = rate(model, link, k);
            loss += rate * link.perPiece[k];
            if (!Double.isNaN(perPiece[at])) {
                loss -= rate * perPiece[at];
                share -= rate * ofSolo[at];
            } else if (open < 0) {
                open = k;
            } else {
                return false;
            }
        }
        if (open < 0) {
            return false;
        }
        int at = chain.placeOf(link.articles[open]);
        double rate = rate(model, link, open);
        perPiece[at] = loss / rate;
        ofSolo[at] = share / rate;
        pieces[at] = Math.min(rate * chain.repetitions[i], share > 0 ? rate / share : Double.POSITIVE_INFINITY);
        return true;
    }

    /** The pieces of a link's k-th article in a repetition. */
    private static double rate(Model model, Link link, int k) {
        return (double) link.counts[k] * link.unit / model.articles[link.articles[k]].length;
    }
}
