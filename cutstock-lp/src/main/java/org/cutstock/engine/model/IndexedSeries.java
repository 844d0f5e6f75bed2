package org.cutstock.engine.model;

import java.util.List;

/**
 * A series in a model's numbers.
 *
 * @param column what runs side by side, and on which mount
 * @param repetitions how often
 * @param conveyors the conveyor of each of the column's articles, from 1; or none, where the running order may choose
 */
public record IndexedSeries(Column column, long repetitions, List<Integer> conveyors) {
    /** Makes a series on any conveyors. */
    public IndexedSeries(Column column, long repetitions) {
        this(column, repetitions, List.of());
    }

    /** The same as a length. */
    public FractionalSeries fractional() {
        return new FractionalSeries(column, column.metres(repetitions));
    }
}
