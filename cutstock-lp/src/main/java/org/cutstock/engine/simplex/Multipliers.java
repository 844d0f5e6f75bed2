package org.cutstock.engine.simplex;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.cutstock.engine.effort.Meter;

/**
 * The method of multipliers, with coordinate descent on the augmented Lagrangian: an approximate solver for programmes whose
 * inverse would be too slow to keep. A sweep takes time in proportion to the entries. Each dual moves by a small share of
 * itself for each share by which its row is missed, so the duals stay near a good first guess, which is just what column
 * generation needs. The values are not a basis, and meet the rows only nearly.
 */
public final class Multipliers extends Solver {
    private static final double STIFFNESS = 0.02;
    private static final int UPDATES = 100;
    private static final int SWEEPS_PER_UPDATE = 4;

    private final double[] rowSize;
    private final double[] leastDual;
    private final double[] centre;
    private final double[] weight;
    /** By row: the centre, plus the weight times what the row lacks. Above zero it is the dual. */
    private final double[] pull;

    private double[] values = new double[0];

    /** Starts a programme of so many rows, all with a right-hand side of zero. */
    public Multipliers(int rows) {
        super(rows);
        rowSize = new double[rows];
        leastDual = new double[rows];
        centre = new double[rows];
        weight = new double[rows];
        pull = new double[rows];
    }

    /** Tells of a row: about how large its two sides are, a guess at its dual, and a dual that would count as small. */
    public void describe(int row, double size, double guess, double small) {
        rowSize[row] = size;
        centre[row] = guess;
        leastDual[row] = small;
    }

    /** The size of a row's dual, by which its steps are measured. */
    public double typicalDual(int row) {
        return Math.max(centre[row], leastDual[row]);
    }

    /** Sets where the search for a column's value starts. */
    public void startAt(int column, double value) {
        values = column < values.length ? values : Arrays.copyOf(values, 2 * columns.count);
        values[column] = value;
    }

    @Override
    public void retain(boolean[] kept) {
        values = valuesOf(kept);
        columns.retain(kept);
    }

    @Override
    public boolean uses(int column) {
        return value(column) > 0;
    }

    @Override
    public double value(int column) {
        return column < values.length ? values[column] : 0;
    }

    @Override
    public boolean solve(Meter meter) {
        values = Arrays.copyOf(values, columns.count);
        for (int i = 0; i < size; i++) {
            weight[i] = STIFFNESS * typicalDual(i) / rowSize[i];
            pull[i] = centre[i] + weight[i] * rhs[i];
        }
        double[] step = new double[columns.count];
        for (int j = size; j < columns.count; j++) {
            double curvature = 0;
            values[j] = Math.min(values[j], columns.upper[j]);
            for (int e = columns.start[j]; e < columns.start[j + 1]; e++) {
                curvature += columns.values[e] * columns.values[e] * weight[columns.rows[e]];
                pull[columns.rows[e]] -= weight[columns.rows[e]] * columns.values[e] * values[j];
            }
            step[j] = curvature > 0 ? 1 / curvature : 0;
        }
        int[] all = IntStream.range(size, columns.count).toArray();
        int[] active = new int[all.length];
        double[] sum = new double[size];
        int updates = 0;
        boolean open = true;
        while (updates < UPDATES && open) {
            int count = sweep(all, all.length, step, active);
            long swept = all.length;
            for (int sweep = 1; sweep < SWEEPS_PER_UPDATE; sweep++) {
                swept += count;
                sweep(active, count, step, new int[count]);
            }
            updates++;
            for (int i = 0; i < size; i++) {
                double dual = Math.max(0, pull[i]);
                pull[i] += dual - centre[i];
                centre[i] = dual;
                sum[i] += updates * dual;
            }
            open = meter.spend(14 * swept + 4L * size);
        }
        // The duals circle round the optimum, so their mean is nearer to it than the last.
        for (int i = 0; i < size; i++) {
            duals[i] = 2 * sum[i] / updates / (updates + 1);
        }
        return open;
    }

    /** Minimises over each of some columns in turn. Lists those that end above zero, and returns how many. */
    private int sweep(int[] some, int count, double[] step, int[] positive) {
        int found = 0;
        for (int k = 0; k < count; k++) {
            int j = some[k];
            double slope = columns.cost[j];
            for (int e = columns.start[j]; e < columns.start[j + 1]; e++) {
                double dual = pull[columns.rows[e]];
                slope -= dual > 0 ? columns.values[e] * dual : 0;
            }
            if (slope < 0 || values[j] > 0) {
                double target = values[j] - slope * step[j];
                double change = (target < 0 ? 0 : target > columns.upper[j] ? columns.upper[j] : target) - values[j];
                values[j] += change;
                for (int e = columns.start[j]; e < columns.start[j + 1]; e++) {
                    pull[columns.rows[e]] -= weight[columns.rows[e]] * columns.values[e] * change;
                }
                positive[found++] = j;
            }
        }
        return found;
    }

    /** Counts what the rows lack or have to spare at their duals, which makes this good to the second order. */
    @Override
    public double objective() {
        double sum = super.objective();
        for (int i = 0; i < size; i++) {
            sum += duals[i] * (pull[i] - centre[i]) / weight[i];
        }
        return sum;
    }
}
