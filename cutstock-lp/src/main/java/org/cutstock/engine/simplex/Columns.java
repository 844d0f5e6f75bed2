package org.cutstock.engine.simplex;

import java.util.Arrays;

/** The variables of a programme: their sparse columns, costs and upper bounds, and where each stands in the simplex. */
final class Columns {
    static final int AT_ZERO = -1;
    static final int AT_UPPER = -2;

    int count;
    double[] cost = new double[64];
    double[] upper = new double[64];
    double[] reduced = new double[64];

    /** The Devex estimate of the squared length of each variable's edge. */
    double[] weight = new double[64];

    /** Each variable's entry in the pivot row. */
    double[] inPivotRow = new double[64];

    /** A position in the basis, {@link #AT_ZERO} or {@link #AT_UPPER}. */
    int[] state = new int[64];

    int[] start = new int[65];
    int[] rows = new int[256];
    double[] values = new double[256];

    int add(double cost, double upper, int[] rows, double[] values, int size) {
        if (count == this.cost.length) {
            this.cost = Arrays.copyOf(this.cost, 2 * count);
            this.upper = Arrays.copyOf(this.upper, 2 * count);
            reduced = Arrays.copyOf(reduced, 2 * count);
            weight = Arrays.copyOf(weight, 2 * count);
            inPivotRow = Arrays.copyOf(inPivotRow, 2 * count);
            state = Arrays.copyOf(state, 2 * count);
            start = Arrays.copyOf(start, 2 * count + 1);
        }
        int end = start[count] + size;
        if (end > this.rows.length) {
            this.rows = Arrays.copyOf(this.rows, 2 * end);
            this.values = Arrays.copyOf(this.values, 2 * end);
        }
        System.arraycopy(rows, 0, this.rows, start[count], size);
        System.arraycopy(values, 0, this.values, start[count], size);
        this.cost[count] = cost;
        this.upper[count] = upper;
        state[count] = AT_ZERO;
        reduced[count] = 0;
        start[count + 1] = end;
        return count++;
    }

    double dot(int column, double[] byRow) {
        double sum = 0;
        for (int e = start[column], end = start[column + 1]; e < end; e++) {
            sum += values[e] * byRow[rows[e]];
        }
        return sum;
    }

    /** Whether a variable is outside the basis and free to enter it. */
    boolean canEnter(int column) {
        return state[column] < 0 && upper[column] > 0;
    }

    /** The way in which a variable outside the basis can move: 1 for up, -1 for down. */
    int way(int column) {
        return state[column] == AT_UPPER ? -1 : 1;
    }

    /** Removes the columns that are not kept, and moves the rest down in order. */
    void retain(boolean[] kept) {
        int to = 0;
        int end = 0;
        for (int from = 0; from < count; from++) {
            if (kept[from]) {
                int size = start[from + 1] - start[from];
                System.arraycopy(rows, start[from], rows, end, size);
                System.arraycopy(values, start[from], values, end, size);
                cost[to] = cost[from];
                upper[to] = upper[from];
                reduced[to] = reduced[from];
                state[to] = state[from];
                start[to++] = end;
                end += size;
            }
        }
        start[to] = end;
        count = to;
    }
}
