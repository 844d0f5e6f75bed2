package org.cutstock.engine.simplex;

import java.util.Arrays;
import org.cutstock.engine.effort.Meter;

/**
 * An exact solver that keeps its basis. A dual simplex restores feasibility, treating reduced costs of the wrong sign as zero. A primal simplex with Devex
 * pricing then restores optimality. Both use Harris's ratio test.
 */
public final class Simplex extends Solver {
    private static final double OPTIMALITY = 1e-9;
    private static final double SMALLEST_PIVOT = 1e-7;
    private static final double SMALLEST_PIVOT_TO_INVERT = 1e-9;

    /** How far a value may pass its bound: this much, and a share of the largest right-hand side for its rounding. */
    private static final double FEASIBILITY = 1e-8;

    private static final double ROUNDING = 1e-13;
    private static final double PERTURBATION = 1e-8;
    private static final double MOST_WEIGHT = 1e6;

    private final DenseInverse inverse;
    private final int[] basic;
    private final double[] values;
    private final double[] direction;
    private final double[] pivotRow;
    private double feasibility;
    private int pivotsSinceInversion;

    /** Starts a programme of so many rows, all with a right-hand side of zero. */
    public Simplex(int rows) {
        super(rows);
        inverse = new DenseInverse(rows);
        basic = new int[rows];
        values = new double[rows];
        direction = new double[rows];
        pivotRow = new double[rows];
        for (int i = 0; i < rows; i++) {
            basic[i] = i;
            columns.state[i] = i;
        }
    }

    @Override
    public void retain(boolean[] kept) {
        columns.retain(kept);
        for (int j = 0; j < columns.count; j++) {
            if (columns.state[j] >= 0) {
                basic[columns.state[j]] = j;
            }
        }
    }

    @Override
    public boolean uses(int column) {
        return columns.state[column] >= 0;
    }

    @Override
    public double value(int column) {
        int state = columns.state[column];
        return state >= 0 ? Math.max(0, values[state]) : state == Columns.AT_UPPER ? columns.upper[column] : 0;
    }

    @Override
    public boolean solve(Meter meter) {
        long patience = 200L * size + 10_000;
        for (int attempt = 0; attempt < 4 && meter.isOpen(); attempt++) {
            if (pivotsSinceInversion > 20 * size + 500 || !computeValues(meter)) {
                invert(meter);
                computeValues(meter);
            }
            computeDuals(meter);
            if (worstPosition() >= 0) {
                if (!restoreFeasibility(meter, patience)) {
                    pivotsSinceInversion = Integer.MAX_VALUE / 2;
                    continue;
                }
                computeDuals(meter);
            }
            boolean optimal = restoreOptimality(meter, patience);
            computeDuals(meter);
            if (optimal && mostAttractive(10 * OPTIMALITY) < 0) {
                return true;
            }
        }
        return false;
    }

    private boolean restoreFeasibility(Meter meter, long patience) {
        double[] reduced = columns.reduced;
        for (int j = 0; j < columns.count; j++) {
            // A different small margin for each column keeps the dual steps from being degenerate.
            reduced[j] = columns.way(j)
                    * (Math.max(0, columns.way(j) * reduced[j]) + PERTURBATION * (1 + j * 7919 % 997 / 100.0));
        }
        for (long left = patience; left > 0; left--) {
            int position = worstPosition();
            if (position < 0) {
                return true;
            }
            boolean tooHigh = values[position] > 0;
            computePivotRow(position);
            int entering = dualRatioTest(tooHigh ? 1 : -1);
            if (entering < 0) {
                return false;
            }
            computeDirection(entering);
            double target = tooHigh ? columns.upper[basic[position]] : 0;
            if (Math.abs(direction[position]) < SMALLEST_PIVOT / 2
                    || !pivot(
                            entering, position, (values[position] - target) / direction[position], target > 0, meter)) {
                return false;
            }
        }
        return false;
    }

    private int worstPosition() {
        int worst = -1;
        double most = feasibility;
        for (int k = 0; k < size; k++) {
            double beyond = Math.max(-values[k], values[k] - columns.upper[basic[k]]);
            if (beyond > most) {
                most = beyond;
                worst = k;
            }
        }
        return worst;
    }

    private int dualRatioTest(int sign) {
        double limit = Double.POSITIVE_INFINITY;
        for (int j = 0; j < columns.count; j++) {
            double entry = sign * columns.way(j) * columns.inPivotRow[j];
            if (entry > SMALLEST_PIVOT) {
                limit = Math.min(limit, (Math.max(0, columns.way(j) * columns.reduced[j]) + OPTIMALITY) / entry);
            }
        }
        int entering = -1;
        double largest = SMALLEST_PIVOT;
        for (int j = 0; j < columns.count; j++) {
            double entry = sign * columns.way(j) * columns.inPivotRow[j];
            if (entry > largest && columns.way(j) * columns.reduced[j] <= limit * entry) {
                largest = entry;
                entering = j;
            }
        }
        return entering;
    }

    private boolean restoreOptimality(Meter meter, long patience) {
        Arrays.fill(columns.weight, 0, columns.count, 1);
        for (long left = patience; left > 0; left--) {
            int entering = mostAttractive(OPTIMALITY);
            if (entering < 0) {
                return true;
            }
            computeDirection(entering);
            int way = columns.way(entering);
            int position = primalRatioTest(way);
            double step = position < 0
                    ? Double.POSITIVE_INFINITY
                    : Math.max(0, room(position, way)) / Math.abs(direction[position]);
            if (step < columns.upper[entering]) {
                computePivotRow(position);
                if (!pivot(
                        entering,
                        position,
                        way * step,
                        way * direction[position] < 0 && columns.upper[basic[position]] > 0,
                        meter)) {
                    return false;
                }
            } else if (columns.upper[entering] < Double.POSITIVE_INFINITY) {
                shift(way * columns.upper[entering]);
                columns.state[entering] = way > 0 ? Columns.AT_UPPER : Columns.AT_ZERO;
            } else {
                return false;
            }
        }
        return false;
    }

    private int mostAttractive(double tolerance) {
        int entering = -1;
        double best = 0;
        for (int j = 0; j < columns.count; j++) {
            double gain = -columns.way(j) * columns.reduced[j];
            if (gain > tolerance && gain * gain > best * columns.weight[j] && columns.canEnter(j)) {
                best = gain * gain / columns.weight[j];
                entering = j;
            }
        }
        return entering;
    }

    private int primalRatioTest(int way) {
        double limit = Double.POSITIVE_INFINITY;
        for (int k = 0; k < size; k++) {
            if (Math.abs(direction[k]) > SMALLEST_PIVOT) {
                limit = Math.min(limit, (Math.max(0, room(k, way)) + feasibility / 2) / Math.abs(direction[k]));
            }
        }
        int position = -1;
        double largest = SMALLEST_PIVOT;
        for (int k = 0; k < size && limit < Double.POSITIVE_INFINITY; k++) {
            if (Math.abs(direction[k]) > largest && room(k, way) <= limit * Math.abs(direction[k])) {
                largest = Math.abs(direction[k]);
                position = k;
            }
        }
        return position;
    }

    /** How far a basic variable is from the bound towards which the entering one drives it. */
    private double room(int position, int way) {
        return way * direction[position] > 0 ? values[position] : columns.upper[basic[position]] - values[position];
    }

    private boolean pivot(int entering, int position, double step, boolean leavesAtUpper, Meter meter) {
        double entry = direction[position];
        double dualStep = columns.reduced[entering] / entry;
        double weight = Math.min(MOST_WEIGHT, columns.weight[entering]) / (entry * entry);
        double[] row = columns.inPivotRow;
        for (int j = 0; j < columns.count; j++) {
            columns.reduced[j] -= dualStep * row[j];
            double estimate = row[j] * row[j] * weight;
            columns.weight[j] = estimate > columns.weight[j] ? estimate : columns.weight[j];
        }
        double start = value(entering);
        shift(step);
        values[position] = start + step;
        int leaving = basic[position];
        columns.state[leaving] = leavesAtUpper ? Columns.AT_UPPER : Columns.AT_ZERO;
        columns.reduced[leaving] = -dualStep;
        columns.weight[leaving] = Math.max(1, weight);
        columns.state[entering] = position;
        columns.reduced[entering] = 0;
        basic[position] = entering;
        pivotsSinceInversion++;
        return meter.spend(
                inverse.pivot(position, direction) + 6L * size + 4L * columns.count + columns.start[columns.count]);
    }

    private void shift(double step) {
        for (int k = 0; k < size; k++) {
            values[k] -= step * direction[k];
        }
    }

    private void computeDirection(int column) {
        Arrays.fill(direction, 0);
        for (int e = columns.start[column]; e < columns.start[column + 1]; e++) {
            inverse.addColumn(columns.rows[e], columns.values[e], direction);
        }
    }

    private void computePivotRow(int position) {
        inverse.copyRow(position, pivotRow);
        for (int j = 0; j < columns.count; j++) {
            columns.inPivotRow[j] = columns.canEnter(j) ? columns.dot(j, pivotRow) : 0;
        }
    }

    /** Works out the basic values afresh, and says whether they reproduce the right-hand side. */
    private boolean computeValues(Meter meter) {
        double[] left = rhs.clone();
        for (int j = size; j < columns.count; j++) {
            if (columns.state[j] == Columns.AT_UPPER) {
                subtract(j, columns.upper[j], left);
            }
        }
        Arrays.fill(values, 0);
        double largest = 0;
        for (int i = 0; i < size; i++) {
            inverse.addColumn(i, left[i], values);
            largest = Math.max(largest, left[i]);
        }
        feasibility = FEASIBILITY + ROUNDING * largest;
        for (int k = 0; k < size; k++) {
            subtract(basic[k], values[k], left);
        }
        meter.spend((long) size * size / 4);
        for (int i = 0; i < size; i++) {
            if (!(Math.abs(left[i]) <= 10 * feasibility + 100 * ROUNDING * Math.abs(rhs[i]))) {
                return false;
            }
        }
        return true;
    }

    private void subtract(int column, double multiple, double[] byRow) {
        for (int e = columns.start[column]; e < columns.start[column + 1]; e++) {
            byRow[columns.rows[e]] -= multiple * columns.values[e];
        }
    }

    private void computeDuals(Meter meter) {
        for (int k = 0; k < size; k++) {
            direction[k] = columns.cost[basic[k]];
        }
        for (int i = 0; i < size; i++) {
            duals[i] = inverse.dotColumn(i, direction);
        }
        for (int j = 0; j < columns.count; j++) {
            columns.reduced[j] = uses(j) ? 0 : reducedCost(j);
            columns.weight[j] = 1;
        }
        meter.spend((long) size * size / 2 + 2L * columns.start[columns.count]);
    }

    /** Rebuilds the inverse. A column that has become dependent on the others gives its place to a surplus variable. */
    private void invert(Meter meter) {
        int[] members = basic.clone();
        boolean[] taken = new boolean[size];
        inverse.reset();
        for (int column : members) {
            columns.state[column] = Columns.AT_ZERO;
            if (column < size) {
                taken[column] = true;
            }
        }
        Arrays.setAll(basic, k -> k);
        for (int column : members) {
            if (column >= size && meter.isOpen()) {
                computeDirection(column);
                int position = -1;
                for (int k = 0; k < size; k++) {
                    if (!taken[k]
                            && Math.abs(direction[k])
                                    > (position < 0 ? SMALLEST_PIVOT_TO_INVERT : Math.abs(direction[position]))) {
                        position = k;
                    }
                }
                if (position >= 0) {
                    meter.spend(inverse.pivot(position, direction));
                    taken[position] = true;
                    basic[position] = column;
                }
            }
        }
        for (int k = 0; k < size; k++) {
            columns.state[basic[k]] = k;
        }
        pivotsSinceInversion = 0;
    }
}
