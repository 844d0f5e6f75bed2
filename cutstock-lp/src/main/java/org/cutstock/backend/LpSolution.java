package org.cutstock.backend;

import static java.util.Objects.requireNonNull;

/** A back end's answer. Immutable. */
public final class LpSolution {
    /** How a solve ended. Later versions may add ways. */
    public enum Status {
        /** The values and duals are optimal. */
        OPTIMAL,
        /** No values meet all the bounds. */
        INFEASIBLE,
        /** The cost falls without end. */
        UNBOUNDED,
        /** The time was up, or the thread was interrupted. */
        STOPPED,
        /** The solver gave up for another reason. */
        FAILED
    }

    private final Status status;
    private final double[] values;
    private final double[] duals;

    private LpSolution(Status status, double[] values, double[] duals) {
        this.status = requireNonNull(status, "status");
        this.values = values.clone();
        this.duals = duals.clone();
    }

    /**
     * Reports an optimum.
     *
     * @param values one for each column, in the programme's order
     * @param duals one for each row, in the programme's order: what the minimum gains if the row's bounds rise by one.
     *     That is positive where the lower bound binds, and negative where the upper does.
     * @return the answer
     */
    public static LpSolution optimal(double[] values, double[] duals) {
        return new LpSolution(Status.OPTIMAL, values, duals);
    }

    /**
     * Reports that there is no optimum to give.
     *
     * @param status why
     * @return an answer with no values and no duals
     * @throws IllegalArgumentException if the status is {@link Status#OPTIMAL}
     */
    public static LpSolution without(Status status) {
        if (status == Status.OPTIMAL) {
            throw new IllegalArgumentException("An optimum needs values and duals. Use LpSolution.optimal.");
        }
        return new LpSolution(status, new double[0], new double[0]);
    }

    /** {@return how the solve ended} */
    public Status status() {
        return status;
    }

    /** {@return a copy of the columns' values; empty unless optimal} */
    public double[] values() {
        return values.clone();
    }

    /** {@return a copy of the rows' duals; empty unless optimal} */
    public double[] duals() {
        return duals.clone();
    }

    @Override
    public String toString() {
        return status + " with " + values.length + " values and " + duals.length + " duals";
    }
}
