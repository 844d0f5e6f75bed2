package org.cutstock.engine.bound;

import org.cutstock.engine.model.Model;
import org.cutstock.engine.simplex.Solver;

/** The entries of one column of a solver, as they are collected. */
final class Entries {
    private final int[] rows;
    private final double[] values;
    private int size;

    Entries(int most) {
        rows = new int[most];
        values = new double[most];
    }

    /** Adds an entry, unless it is zero or has no row. */
    Entries add(int row, double value) {
        if (row != Model.NONE && value != 0) {
            rows[size] = row;
            values[size++] = value;
        }
        return this;
    }

    /** Adds the column to a solver, and returns its number. */
    int addTo(Solver solver, double cost) {
        return solver.add(cost, Double.POSITIVE_INFINITY, rows, values, size);
    }
}
