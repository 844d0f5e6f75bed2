package org.cutstock.engine.bound;

/** Which relaxation is solved. */
public enum Form {
    /** The paper's programme: any schema may run for any length, and a series costs nothing as such. */
    LINEAR,
    /** The same, but no schema has more stripes of an item than pieces of it are still wanted. */
    PROPER,
    /**
     * A column is a whole series. It pays its set-up, is no shorter than the minimum, and gets no credit for pieces beyond
     * those wanted, but may be taken in part.
     */
    SERIES
}
