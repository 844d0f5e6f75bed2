package org.cutstock.engine.branch;

import java.util.Arrays;
import org.cutstock.engine.model.Column;
import org.cutstock.engine.model.IndexedMount;
import org.cutstock.engine.model.Model;
import org.cutstock.engine.model.Tolerance;

/**
 * What a series adds to its sure repetitions, as a line through a few points. At each whole number in its range, the line
 * costs no more than the series, makes no fewer useful pieces, and takes the same of each row.
 *
 * <p>Pieces beyond those that are missing do not count, so the line bends where an article is finished, and a series that
 * finishes one pays its whole set-up. The line counts part pieces as made but not as paid for, except where it is exact:
 * throughout a short range, and at the ends of one that has been split.
 */
final class Envelope {
    /** A range of up to so many numbers has a point at each. */
    private static final int SHORT_RANGE = 4;

    final Range range;

    /** The rows of the relaxation that it enters: its articles, and then its mount's rows after all articles. */
    final int[] rows;

    /** By point: whole numbers, rising. Where the series must run, the first point adds nothing. */
    final double[] repetitions;

    final double[] costs;

    /** Point by point and row by row: pieces, and uses with a minus sign. */
    final double[] entries;

    /** Draws the line of a range, given the pieces that are missing of each article. */
    Envelope(Model model, Range range, double[] missing) {
        this.range = range;
        Column column = range.column();
        IndexedMount mount = model.mounts[column.mount];
        int size = column.articles.length;
        rows = Arrays.copyOf(column.articles, size + mount.rows.length);
        Arrays.setAll(rows, e -> e < size ? rows[e] : model.articles.length + mount.rows[e - size]);
        double[] sure = new double[size];
        double[] enough = new double[size];
        double[] rates = new double[size];
        for (int k = 0; k < size; k++) {
            sure[k] = range.runs() ? (double) column.pieces(k, range.least()) : 0;
            enough[k] = Math.min(sure[k] + missing[rows[k]], (double) column.pieces(k, range.most()));
            rates[k] = column.counts[k] * column.metres(1) / model.articles[rows[k]].metres;
        }
        repetitions = points(enough, rates);
        costs = new double[repetitions.length];
        entries = new double[repetitions.length * rows.length];
        double fixedCost = column.setupCost - partPieceCost(model, column);
        double sureCost = column.cost(range.sure());
        for (int p = 0; p < costs.length; p++) {
            double at = repetitions[p];
            double metres = at * column.metres(1);
            boolean exact = isShort() || (range.split() && (p == 0 || p == costs.length - 1));
            double linear = fixedCost + metres * (column.costPerMetre + column.pieceCostPerMetre);
            costs[p] = (exact ? column.cost((long) at) : linear) - sureCost;
            for (int k = 0; k < size; k++) {
                double pieces = exact ? (double) column.pieces(k, (long) at) : rates[k] * at;
                entries[p * rows.length + k] = Math.min(enough[k], pieces) - sure[k];
            }
            for (int d = 0; d < mount.rows.length; d++) {
                entries[p * rows.length + size + d] =
                        -mount.uses[d].of(metres - column.metres(range.sure()), column.pace, range.runs() ? 0 : 1, 0);
            }
        }
    }

    /** The most that the part pieces at the end of a column's series would cost, if they were paid for. */
    static double partPieceCost(Model model, Column column) {
        double cost = 0;
        for (int k = 0; column.pieceCostPerMetre > 0 && k < column.articles.length; k++) {
            int article = column.articles[k];
            if (column.unit % model.articles[article].length != 0) {
                cost += column.counts[k] * model.slotOf(column.mount).pieceCost(article);
            }
        }
        return cost;
    }

    private boolean isShort() {
        return range.most() - range.least() < SHORT_RANGE;
    }

    private double[] points(double[] enough, double[] rates) {
        double least = (double) range.least();
        double most = (double) range.most();
        double[] points = new double[2 * rates.length + SHORT_RANGE + 4];
        int count = 0;
        points[count++] = least;
        points[count++] = most;
        if (isShort()) {
            for (int step = 1; least + step < most; step++) {
                points[count++] = least + step;
            }
        } else {
            if (range.split()) {
                points[count++] = least + 1;
                points[count++] = most - 1;
            }
            for (int k = 0; k < rates.length; k++) {
                double bend = Math.max(least, Math.min(most, enough[k] / rates[k]));
                points[count++] = Math.floor(bend);
                points[count++] = Math.ceil(bend);
            }
        }
        Arrays.sort(points, 0, count);
        int distinct = 1;
        for (int p = 1; p < count; p++) {
            if (points[p] > points[distinct - 1]) {
                points[distinct++] = points[p];
            }
        }
        return Arrays.copyOf(points, distinct);
    }

    /** The first point that adds anything. */
    int firstStep() {
        return range.runs() ? 1 : 0;
    }

    /** A point's cost times a weight, less what its entries earn at the duals. */
    double reducedCost(int point, double weight, double[] duals) {
        double cost = weight * costs[point];
        for (int e = 0; e < rows.length; e++) {
            cost -= duals[rows[e]] * entries[point * rows.length + e];
        }
        return cost;
    }

    /** The least reduced cost of any point, or of adding nothing. */
    double leastReducedCost(double weight, double[] duals) {
        double least = 0;
        for (int p = firstStep(); p < costs.length; p++) {
            least = Math.min(least, reducedCost(p, weight, duals));
        }
        return least;
    }

    /** The part of the range outside which the reduced cost is above a limit. It is empty if its least passes its most. */
    Range within(double limit, double[] duals) {
        double from = Double.POSITIVE_INFINITY;
        double to = 0;
        double before = 0;
        for (int p = 0; p < costs.length; p++) {
            double over = reducedCost(p, 1, duals) - limit;
            if (p > 0 && (over > 0) != (before > 0)) {
                to = repetitions[p] - (repetitions[p] - repetitions[p - 1]) * over / (over - before);
                from = Math.min(from, to);
            }
            if (over <= 0) {
                to = repetitions[p];
                from = Math.min(from, to);
            }
            before = over;
        }
        return range.between((long) Math.ceil(from - Tolerance.WHOLE), (long) Math.floor(to + Tolerance.WHOLE));
    }
}
