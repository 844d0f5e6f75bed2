package org.cutstock.engine.anneal;

import java.util.Arrays;
import org.cutstock.engine.model.Model;

/**
 * A feasible point and a basis for it. A variable outside the basis rests at zero or wherever a move left it, normally at
 * the minimum length. One thread uses a basis.
 */
final class Basis {
    /** A length in metres that counts as none. */
    static final double ZERO = 1e-6;

    static final double SMALLEST_PIVOT = 1e-5;

    final Variables variables;
    final SparseInverse inverse;

    /** By position. The entry past the last row belongs to the variable that is being moved. */
    final int[] member;

    final double[] value;
    final int[] segment;

    /** The columns that run outside the basis. */
    final int[] resting;

    int restingCount;

    /** By variable: its position, or none. */
    private final int[] position;

    private final double[] rest;

    Basis(Variables variables) {
        this.variables = variables;
        inverse = new SparseInverse(variables.rows);
        member = new int[variables.rows + 1];
        value = new double[variables.rows + 1];
        segment = new int[variables.rows + 1];
        resting = new int[variables.count];
        position = new int[variables.count];
        rest = new double[variables.count];
        Arrays.fill(position, Model.NONE);
    }

    /** Starts afresh from lengths that meet every demand, which also clears all rounding error. Returns the entries written. */
    long load(Point point) {
        int rows = variables.rows;
        for (int k = 0; k < rows; k++) {
            position[member[k]] = Model.NONE;
        }
        while (restingCount > 0) {
            rest[resting[--restingCount]] = 0;
        }
        inverse.reset();
        for (int row = 0; row < rows; row++) {
            value[row] = -variables.rhs[row];
            rest[row] = 0;
        }
        for (int k = 0; k < point.size(); k++) {
            int v = point.variables[k];
            setRest(v, rest[v] + point.metres[k]);
            for (int e = variables.firstEntry[v]; e < variables.firstEntry[v + 1]; e++) {
                value[variables.entryRow[e]] += variables.entryValue[e] * point.metres[k];
            }
        }
        for (int row = 0; row < rows; row++) {
            seat(row, row, row < variables.model.articles.length && value[row] < 100 * ZERO ? 0 : value[row]);
        }
        long written = 10L * rows;
        for (int v : Arrays.copyOf(resting, restingCount)) {
            written += isAtCorner(v, rest[v]) ? 0 : exchange(v);
        }
        return written;
    }

    /** Brings a variable into the basis in place of one that is at a corner, if there is one. Nothing moves. */
    private int exchange(int v) {
        int written = inverse.solve(variables, v);
        int best = Model.NONE;
        double largest = SMALLEST_PIVOT;
        for (int s = 0; s < inverse.supportSize; s++) {
            int p = inverse.support[s];
            if (Math.abs(inverse.image[p]) > largest && isAtCorner(member[p], value[p])) {
                largest = Math.abs(inverse.image[p]);
                best = p;
            }
        }
        return best == Model.NONE ? written : written + pivot(v, rest[v], best);
    }

    private boolean isAtCorner(int v, double at) {
        return at - variables.segmentStart[variables.segmentAt(v, at + ZERO)] < ZERO;
    }

    /** Swaps the variable that was last solved for, at a value, with the member at a position, which rests where it is. */
    int pivot(int entering, double at, int p) {
        int leaving = member[p];
        position[leaving] = Model.NONE;
        setRest(leaving, value[p]);
        setRest(entering, 0);
        seat(p, entering, at);
        return inverse.pivot(p);
    }

    private void seat(int p, int v, double at) {
        member[p] = v;
        position[v] = p;
        set(p, at);
    }

    /** Sets the value at a position. */
    void set(int p, double at) {
        int v = member[p];
        value[p] = at < ZERO && variables.segmentStart[variables.firstSegment[v]] == 0 ? 0 : at;
        segment[p] = variables.segmentAt(v, value[p]);
    }

    /** Sets the value of a variable outside the basis. */
    void setRest(int v, double at) {
        if (v >= variables.rows && (rest[v] > 0) != (at > 0)) {
            if (at > 0) {
                resting[restingCount++] = v;
            } else {
                int k = 0;
                while (resting[k] != v) {
                    k++;
                }
                resting[k] = resting[--restingCount];
            }
        }
        rest[v] = at;
    }

    double rest(int v) {
        return rest[v];
    }

    /** A variable's position, or {@link Model#NONE}. */
    int position(int v) {
        return position[v];
    }

    /** The columns that run, with their lengths. */
    Point point() {
        int[] running = Arrays.copyOf(resting, restingCount + variables.rows);
        double[] metres = new double[running.length];
        int size = 0;
        for (; size < restingCount; size++) {
            metres[size] = rest[running[size]];
        }
        for (int p = 0; p < variables.rows; p++) {
            if (member[p] >= variables.rows && value[p] > 0) {
                running[size] = member[p];
                metres[size++] = value[p];
            }
        }
        return new Point(Arrays.copyOf(running, size), Arrays.copyOf(metres, size));
    }

    /** The sum of the variables' own costs, worked out afresh. */
    double cost() {
        double cost = 0;
        for (int p = 0; p < variables.rows; p++) {
            cost += variables.cost(member[p], value[p]) + (position[p] == Model.NONE ? variables.cost(p, rest[p]) : 0);
        }
        for (int k = 0; k < restingCount; k++) {
            cost += variables.cost(resting[k], rest[resting[k]]);
        }
        return cost;
    }
}
