package org.cutstock.engine.model;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** A schema in the model's numbers, with its costs. Items are in rising order. Immutable: nobody writes to the arrays. */
public final class Pattern {
    public final int mount;
    public final int[] items;
    public final int[] counts;

    /** The width of all stripes, in nanometres. */
    public final long width;

    /** The length of a repetition, in nanometres. */
    public final long unit;

    /** The fewest repetitions that make a series. */
    public final long minRepetitions;

    /** Minutes per metre. */
    public final double pace;

    public final double costPerMetre;
    public final double setupCost;

    private final int hash;

    /** Takes over the arrays, which must be in rising order of item and have no zero count. */
    Pattern(Model model, int mount, int[] items, int[] counts) {
        this.mount = mount;
        this.items = items;
        this.counts = counts;
        long width = 0;
        long unit = 0;
        double pace = 0;
        long hash = mount;
        for (int k = 0; k < items.length; k++) {
            Item item = model.items[items[k]];
            width += item.width * counts[k];
            unit = Math.max(unit, item.length);
            pace = Math.max(pace, item.pace);
            hash = (hash * 1_000_003 + items[k]) * 8191 + counts[k];
        }
        this.width = width;
        this.unit = unit;
        this.pace = pace;
        this.hash = Long.hashCode(hash);
        minRepetitions = Math.max(1, repetitionsFor(model.minLength));
        costPerMetre = model.mounts[mount].costPerMetre() + pace * model.costPerMinute;
        setupCost = model.setupCost(mount);
    }

    /** The length of so many repetitions, in metres. */
    public double metres(long repetitions) {
        return repetitions * (unit / 1e9);
    }

    /** The cost of a series of so many repetitions, or nothing for none. */
    public double cost(long repetitions) {
        return repetitions == 0 ? 0 : setupCost + costPerMetre * metres(repetitions);
    }

    /** The fewest repetitions that reach a length in nanometres. */
    public long repetitionsFor(long length) {
        return -Math.floorDiv(-length, unit);
    }

    /** The most repetitions that a search may try by choice: half of what a length can hold. */
    public long mostRepetitions() {
        return Long.MAX_VALUE / 2 / unit;
    }

    /** The stripes of an item, or 0. */
    public int count(int item) {
        int k = Arrays.binarySearch(items, item);
        return k < 0 ? 0 : counts[k];
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Pattern that
                && hash == that.hash
                && mount == that.mount
                && Arrays.equals(items, that.items)
                && Arrays.equals(counts, that.counts);
    }

    @Override
    public int hashCode() {
        return hash;
    }

    @Override
    public String toString() {
        return Arrays.toString(counts) + " of " + Arrays.toString(items) + " on " + mount;
    }
}
