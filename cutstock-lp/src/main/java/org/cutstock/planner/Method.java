package org.cutstock.planner;

/** How a planner makes its plan. Later versions may add methods. */
public enum Method {
    /** Searches for the best plan that can be run: no short series, every set-up counted. */
    SEARCH,
    /**
     * Solves the paper's linear programme on the back end and rounds it. Where all articles have one length, it also tries
     * rounding down and solving again for the remainder. Short series stay, and are flagged. It cannot keep orders together.
     *
     * <p>It suits orders of many repetitions and ample stock. The programme knows no set-up and no whole repetition, so
     * where stock or hours barely suffice it may find no plan although {@link #SEARCH} does.
     *
     * <p>A time limit or a cancellation ends it with a rounding of the last solution; with no time limit, a fixed limit on work
     * ends a programme that does not converge. Such a result has no LP area.
     */
    LP
}
