package org.cutstock.engine.model;

/** The shares by which figures may differ and still count as equal. Each linear solver has its own for its pivots. */
public final class Tolerance {
    /** A sum of doubles that is worked out afresh. Plans whose costs differ by less are tied. */
    public static final double SUM = 1e-12;

    /** A running sum, which drifts as terms are added and taken away again, or a margin that is the difference of two sums. */
    public static final double DRIFT = 1e-10;

    /** A plan this near to its bound is optimal: the rest is the error of the prices that prove the bound. */
    public static final double GAP = 1e-7;

    /** A solver's 1735.0000001 repetitions, or metres, mean 1735. This one is absolute. */
    public static final double WHOLE = 1e-6;

    private Tolerance() {}
}
