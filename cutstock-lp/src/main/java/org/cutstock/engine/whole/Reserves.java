package org.cutstock.engine.whole;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.cutstock.engine.model.FractionalSeries;
import org.cutstock.engine.model.IndexedMount;
import org.cutstock.engine.model.IndexedPlan;
import org.cutstock.engine.model.Model;
import org.cutstock.engine.model.Tally;
import org.cutstock.engine.model.Tolerance;

/**
 * Rounds a linear programme's solution within the rows. The programme knows nothing of set-ups or whole repetitions, so its
 * rounded solution may overdraw a row. What they took is then kept back, with a margin that doubles each time, and the
 * programme is solved again.
 */
public final class Reserves {
    private static final int MOST_ROUNDS = 14;
    private static final double FIRST_MARGIN = 1e-3;

    private Reserves() {}

    /**
     * Rounds, solving again as often as the rows need.
     *
     * @param solve gives the solution with so much kept back of each row, or nothing if there is none
     * @return the last rounding, which may still overdraw
     */
    public static IndexedPlan round(
            Model model,
            List<FractionalSeries> first,
            Function<double[], Optional<List<FractionalSeries>>> solve,
            Function<List<FractionalSeries>, IndexedPlan> round) {
        double[] reserves = new double[model.rows.length];
        List<FractionalSeries> solution = first;
        IndexedPlan plan = round.apply(solution);
        for (int turn = 0; turn < MOST_ROUNDS && !plan.isFeasible(); turn++) {
            Tally tally = new Tally(model, plan.series());
            double[] foreseen = use(model, solution);
            for (int r = 0; r < reserves.length; r++) {
                if (plan.excess(r) > 0) {
                    double unforeseen = Math.max(tally.used(r) - foreseen[r], plan.excess(r));
                    reserves[r] = unforeseen * (1 + Math.scalb(FIRST_MARGIN, turn)) + Tolerance.DRIFT * tally.used(r);
                }
            }
            Optional<List<FractionalSeries>> next = solve.apply(reserves);
            if (next.isEmpty()) {
                break;
            }
            solution = next.get();
            plan = round.apply(solution);
        }
        return plan;
    }

    private static double[] use(Model model, List<FractionalSeries> solution) {
        double[] used = new double[model.rows.length];
        for (FractionalSeries series : solution) {
            IndexedMount mount = model.mounts[series.column().mount];
            for (int d = 0; d < mount.rows.length; d++) {
                used[mount.rows[d]] += series.metres() * mount.uses[d].perMetreAt(series.column().pace);
            }
        }
        return used;
    }
}
