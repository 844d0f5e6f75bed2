package org.cutstock.engine.branch;

import org.cutstock.engine.model.Column;

/**
 * The repetitions that a node allows the series of one column.
 *
 * @param column the column
 * @param least the fewest, if the series runs; at least one
 * @param most the most
 * @param runs whether the series must run
 * @param split whether the search has branched on it, as it has on every series that must run
 */
record Range(Column column, long least, long most, boolean runs, boolean split) {
    /** All that the machine allows. */
    static Range of(Column column) {
        return new Range(column, column.minRepetitions, column.mostRepetitions(), false, false);
    }

    Range between(long from, long to) {
        return from == least && to == most ? this : new Range(column, from, to, runs, split);
    }

    /** The repetitions that every plan of the node has. */
    long sure() {
        return runs ? least : 0;
    }

    boolean isFixed() {
        return runs && least == most;
    }
}
