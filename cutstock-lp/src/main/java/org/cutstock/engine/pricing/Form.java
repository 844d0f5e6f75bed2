package org.cutstock.engine.pricing;

/** Which relaxation is solved. Each is at least as tight as the one before. */
public enum Form {
    /** The paper's programme: any schema may run for any length, and a series costs nothing as such. */
    LINEAR,

    /** The same, but no schema has more stripes of an article than pieces of it are still wanted, where it can do without. */
    PROPER,

    /**
     * A column is a whole series. It pays its set-up, is no shorter than the minimum, and gets no credit for pieces beyond
     * those wanted, but may be taken in part.
     */
    SERIES,

    /**
     * The same, with facility location: a mount pays for its roll change in proportion to the largest share of any one
     * article that it makes.
     */
    MOUNTS;

    /** Whether a column is a whole series, rather than a metre. */
    public boolean isBySeries() {
        return this == SERIES || this == MOUNTS;
    }
}
