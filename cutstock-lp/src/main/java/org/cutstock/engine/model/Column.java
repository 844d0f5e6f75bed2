package org.cutstock.engine.model;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * A schema on a mount, in a model's numbers: what its series cuts, costs and takes of each row. Columns are equal if they
 * have the same mount and stripes. Immutable.
 */
public final class Column {
    public final int mount;

    /** In rising order. */
    public final int[] articles;

    public final int[] counts;

    /** The width of all stripes. */
    public final long width;

    /** The length of a repetition. */
    public final long unit;

    /** The fewest repetitions that make a series. */
    public final long minRepetitions;

    /** Minutes per metre. */
    public final double pace;

    /** The cost of running, without that of the pieces. */
    public final double costPerMetre;

    /** What the pieces of a metre cost, part pieces included. */
    public final double pieceCostPerMetre;

    public final double setupCost;

    private final Model model;
    private final int hash;

    /** Takes over the arrays, which must be in rising order of article, all of the mount's slot, and have no zero count. */
    Column(Model model, int mount, int[] articles, int[] counts) {
        this.model = model;
        this.mount = mount;
        this.articles = articles;
        this.counts = counts;
        IndexedSlot slot = model.slotOf(mount);
        long width = 0;
        long unit = 0;
        double pace = slot.pace;
        double pieceCost = 0;
        long hash = mount;
        for (int k = 0; k < articles.length; k++) {
            IndexedArticle article = model.articles[articles[k]];
            width += article.width * counts[k];
            unit = Math.max(unit, article.length);
            pace = Math.max(pace, article.pace);
            pieceCost += model.hasPieceCosts ? slot.pieceCost(articles[k]) * counts[k] / article.metres : 0;
            hash = (hash * 1_000_003 + articles[k]) * 8191 + counts[k];
        }
        this.width = width;
        this.unit = unit;
        this.pace = pace;
        this.hash = Long.hashCode(hash);
        minRepetitions = Math.max(1, repetitionsToReach(model.minLength));
        costPerMetre = model.mounts[mount].cost.perMetreAt(pace);
        pieceCostPerMetre = pieceCost;
        setupCost = model.mounts[mount].cost.perSeries() + model.surcharge(this);
    }

    /** The length of so many repetitions, in metres. */
    public double metres(long repetitions) {
        return repetitions * Model.metres(unit);
    }

    /** The pieces that so many repetitions make of the k-th article. */
    public long pieces(int k, long repetitions) {
        return Math.multiplyExact(
                Math.multiplyExact(repetitions, unit) / model.articles[articles[k]].length, counts[k]);
    }

    /** The cost of a series of so many repetitions, or nothing for none. A roll change comes on top. */
    public double cost(long repetitions) {
        double cost = repetitions == 0 ? 0 : setupCost + costPerMetre * metres(repetitions);
        for (int k = 0; pieceCostPerMetre > 0 && k < articles.length; k++) {
            cost += model.slotOf(mount).pieceCost(articles[k]) * pieces(k, repetitions);
        }
        return cost;
    }

    /** The fewest repetitions that reach a length. */
    public long repetitionsToReach(long length) {
        return -Math.floorDiv(-length, unit);
    }

    /** The fewest repetitions that make so many pieces of the k-th article, or else the most that fit a long. */
    public long repetitionsFor(int k, long pieces) {
        long length = model.articles[articles[k]].length;
        long perStripe = -Math.floorDiv(-pieces, counts[k]);
        long longest = Math.min(Long.MAX_VALUE / 2 / length, Long.MAX_VALUE / 4096 / counts[k]);
        return repetitionsToReach(Math.min(perStripe, longest) * length);
    }

    /** The most repetitions that a search may try by choice: half of what a length can hold. */
    public long mostRepetitions() {
        return Long.MAX_VALUE / 2 / unit;
    }

    /** An article's place among {@link #articles}, or below zero. */
    public int placeOf(int article) {
        return Arrays.binarySearch(articles, article);
    }

    /** The stripes of an article, or 0. */
    public int count(int article) {
        int k = placeOf(article);
        return k < 0 ? 0 : counts[k];
    }

    /** The same stripes on another mount, whose slot has their articles. */
    public Column on(int other) {
        return other == mount ? this : new Column(model, other, articles, counts);
    }

    /** The same column with so many stripes of an article of its slot, which may be new to it. Some stripe must be left. */
    public Column withCount(int article, int count) {
        int[] more = Arrays.copyOf(articles, articles.length + 1);
        int[] moreCounts = Arrays.copyOf(counts, more.length);
        int k = placeOf(article) < 0 ? articles.length : placeOf(article);
        more[k] = article;
        moreCounts[k] = count;
        return model.column(mount, more, moreCounts, more.length);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Column that
                && hash == that.hash
                && mount == that.mount
                && Arrays.equals(articles, that.articles)
                && Arrays.equals(counts, that.counts);
    }

    @Override
    public int hashCode() {
        return hash;
    }

    @Override
    public String toString() {
        return Arrays.toString(counts) + " of " + Arrays.toString(articles) + " on " + mount;
    }
}
