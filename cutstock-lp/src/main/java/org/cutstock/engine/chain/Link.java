package org.cutstock.engine.chain;

import org.cutstock.engine.effort.Dice;
import org.cutstock.engine.model.Column;
import org.cutstock.engine.model.Model;

/** A column as a chain holds it, with what its series loses. It is cheap to make, since most are tried only once. Immutable. */
final class Link {
    final int mount;
    final int[] articles;
    final int[] counts;

    /** What a piece of each article adds to the loss. */
    final double[] perPiece;

    /** The length of a repetition. */
    final long unit;

    final long minRepetitions;

    /** Whether it is pinned, and so runs exactly its fewest repetitions. */
    final boolean held;

    final double pace;
    final double setup;
    final double perRepetition;

    Link(
            int mount,
            int[] articles,
            int[] counts,
            double[] perPiece,
            long unit,
            long minRepetitions,
            boolean held,
            double pace,
            double setup,
            double perRepetition) {
        this.mount = mount;
        this.articles = articles;
        this.counts = counts;
        this.perPiece = perPiece;
        this.unit = unit;
        this.minRepetitions = minRepetitions;
        this.held = held;
        this.pace = pace;
        this.setup = setup;
        this.perRepetition = perRepetition;
    }

    /** Divides a number that is not negative, rounding up. */
    static long ceilDiv(long dividend, long divisor) {
        return (dividend + divisor - 1) / divisor;
    }

    /** The pieces that so many repetitions make of the k-th article, which has that length. */
    long pieces(int k, long length, long repetitions) {
        return counts[k] * (length == unit ? repetitions : repetitions * unit / length);
    }

    /** The fewest repetitions that make so many pieces of the k-th article, which has that length. */
    long repetitionsFor(int k, long length, long pieces) {
        if (pieces <= 0) {
            return 0;
        }
        long perStripe = ceilDiv(pieces, counts[k]);
        return length == unit ? perStripe : ceilDiv(Math.multiplyExact(perStripe, length), unit);
    }

    double metres(long repetitions) {
        return repetitions * Model.metres(unit);
    }

    /** An article's place among {@link #articles}, or below zero. */
    int placeOf(int article) {
        int k = articles.length - 1;
        while (k >= 0 && articles[k] != article) {
            k--;
        }
        return k;
    }

    boolean has(int article) {
        return placeOf(article) >= 0;
    }

    boolean sharesWith(Link other) {
        for (int article : articles) {
            if (other.has(article)) {
                return true;
            }
        }
        return false;
    }

    /** A hash of its series of so many repetitions, whatever the order of the articles. */
    long key(long repetitions) {
        return key(mount, articles, counts, repetitions);
    }

    static long key(int mount, int[] articles, int[] counts, long repetitions) {
        long key = Dice.mix(Dice.mix(mount + 1L) + repetitions);
        for (int k = 0; k < articles.length; k++) {
            key += Dice.mix((long) articles[k] << 32 | counts[k]);
        }
        return key;
    }

    Column column(Model model) {
        return model.column(mount, articles, counts, articles.length);
    }
}
