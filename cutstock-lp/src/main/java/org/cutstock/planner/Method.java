package org.cutstock.planner;

/** How a planner makes its plan. Later versions may add methods. */
public enum Method {
    /** Searches for the best plan that can be run: no short series, every set-up counted. */
    SEARCH,
    /** Solves the paper's linear programme on the back end and rounds it. Short series stay, and are flagged. */
    LP
}
