package org.cutstock.engine.simplex;

import java.util.stream.IntStream;
import org.cutstock.engine.effort.Meter;

/**
 * Solves {@code min c·x} subject to {@code A x ≥ b, 0 ≤ x ≤ u} again and again, each time from where it left off, while
 * columns and right-hand sides change. The first columns are the rows' surplus variables. Costs and coefficients should be
 * near 1. One thread uses a solver.
 */
public abstract sealed class Solver permits Simplex, Multipliers, ExternalSolver {
    final int size;
    final Columns columns = new Columns();
    final double[] rhs;
    final double[] duals;

    Solver(int rows) {
        size = rows;
        rhs = new double[rows];
        duals = new double[rows];
        for (int i = 0; i < rows; i++) {
            columns.add(0, Double.POSITIVE_INFINITY, new int[] {i}, new double[] {-1}, 1);
        }
    }

    /** Adds a column of the first so many entries, and returns its number. */
    public int add(double cost, double upper, int[] rows, double[] coefficients, int entries) {
        return columns.add(cost, upper, rows, coefficients, entries);
    }

    /** The number of columns, surplus variables included. */
    public int columns() {
        return columns.count;
    }

    /** Sets a row's right-hand side. */
    public void setRhs(int row, double value) {
        rhs[row] = value;
    }

    /** Sets a column's upper bound. Zero takes it out of use. */
    public void setUpper(int column, double upper) {
        columns.upper[column] = upper;
        if (columns.state[column] == Columns.AT_UPPER && (upper == 0 || upper == Double.POSITIVE_INFINITY)) {
            columns.state[column] = Columns.AT_ZERO;
        }
    }

    /** Whether a column may be used. */
    public boolean isOpen(int column) {
        return columns.upper[column] > 0;
    }

    /** Removes the columns that are not kept, none of which may be in use, and renumbers the rest in order. */
    public abstract void retain(boolean[] kept);

    final double[] valuesOf(boolean[] kept) {
        return IntStream.range(0, columns.count)
                .filter(j -> kept[j])
                .mapToDouble(this::value)
                .toArray();
    }

    /** Whether the last solution rests on a column. */
    public abstract boolean uses(int column);

    /** A column's value after the last solve. */
    public abstract double value(int column);

    /** Solves. Returns false if the meter ran out, the programme is infeasible or the arithmetic broke down. */
    public abstract boolean solve(Meter meter);

    /** A column's reduced cost under the last solve's duals. */
    public double reducedCost(int column) {
        return columns.cost[column] - columns.dot(column, duals);
    }

    /** A row's dual after the last solve. */
    public double dual(int row) {
        return Math.max(0, duals[row]);
    }

    /** The objective's value after the last solve. */
    public double objective() {
        double sum = 0;
        for (int j = size; j < columns.count; j++) {
            sum += columns.cost[j] * value(j);
        }
        return sum;
    }
}
