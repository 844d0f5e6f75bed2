package org.cutstock.engine.chain;

import java.util.Arrays;
import org.cutstock.engine.model.Row;

/**
 * What a run charges for the rows: a price on every unit that is used, and a penalty on each unit beyond the limit.
 *
 * <p>A penalty alone is a wall: a full day takes no order unless another leaves in the same round. A price lets orders of any
 * grades trade places through it. So for most of a run the penalty is slight, and the price follows the row's use, in steps
 * that grow while it stays on one side of the limit. Then the penalty rises until the row holds, and the price gives way to
 * it so that no room is left unused. One thread uses them.
 */
final class RowPrices {
    /** The share of a run after which the rows must come to hold, and that after which the prices fade. */
    private static final double SETTLING = 0.7;

    private static final double FADING = 0.85;

    /** The least step and the least penalty, as shares of the model's own penalty. */
    private static final double SLIGHT = 2e-4;

    /** The penalty before settling, and the least step, as shares of the price. */
    private static final double PENALTY = 0.2;

    private static final double LEAST_STEP = 0.02;

    /** How many times a penalty can multiply while settling. */
    private static final double RISE = 1e5;

    private final Row[] rows;

    /** What each row has been found to be worth. It outlasts a run. */
    private final double[] worth;

    private final double[] step;
    private final double[] penalty;

    /** By row: whether its price has passed its worth in this run, and so is near it. */
    private final boolean[] turned;

    RowPrices(Row[] rows) {
        this.rows = rows;
        worth = new double[rows.length];
        step = new double[rows.length];
        penalty = new double[rows.length];
        turned = new boolean[rows.length];
    }

    RowPrices copy() {
        RowPrices copy = new RowPrices(rows);
        copy.guess(worth);
        return copy;
    }

    /** Takes a guess at what each row is worth. */
    void guess(double[] prices) {
        Arrays.setAll(worth, r -> Math.min(prices[r], rows[r].penalty));
    }

    /** Takes over what another has found. */
    void learn(RowPrices other) {
        guess(other.worth);
    }

    /** Starts a run. */
    void reset() {
        Arrays.fill(step, 0);
        Arrays.fill(turned, false);
        Arrays.setAll(penalty, this::slight);
    }

    private double slight(int row) {
        return PENALTY * worth[row] + SLIGHT * rows[row].penalty;
    }

    /** The prices at some share of a run. */
    double[] prices(double progress) {
        return Arrays.stream(worth).map(price -> price * shareCharged(progress)).toArray();
    }

    /** The penalty on a row at some share of a run. */
    double penalty(int row, double progress) {
        return penalty[row] + worth[row] * (1 - shareCharged(progress));
    }

    private static double shareCharged(double progress) {
        return Math.max(0, Math.min(1, (1 - progress) / (1 - FADING)));
    }

    /** Answers the use of the rows at the end of one of so many stages. */
    void adjust(Schedule schedule, double progress, int stages) {
        double rise = StrictMath.pow(RISE, 1 / (stages * (1 - SETTLING)));
        for (int r = 0; r < rows.length; r++) {
            boolean over = schedule.used(r) > rows[r].limit;
            if (progress >= SETTLING) {
                penalty[r] *= over ? rise : 1;
            } else if (over || worth[r] > 0) {
                boolean turns = step[r] != 0 && over != (step[r] > 0);
                turned[r] |= turns;
                double size = Math.abs(step[r]) * (turns ? 0.5 : turned[r] ? 1.2 : 1.5);
                size = Math.max(size, LEAST_STEP * worth[r] + SLIGHT * rows[r].penalty);
                step[r] = over ? size : -size;
                worth[r] = Math.max(0, Math.min(rows[r].penalty, worth[r] + step[r]));
                penalty[r] = slight(r);
            }
        }
    }
}
