package org.cutstock.linear;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.cutstock.engine.bound.Guide;
import org.cutstock.engine.bound.MarginalCosts;
import org.cutstock.engine.bound.Relaxation;
import org.cutstock.engine.bound.Shortage;
import org.cutstock.engine.branch.Dive;
import org.cutstock.engine.effort.Crew;
import org.cutstock.engine.effort.Meter;
import org.cutstock.engine.model.FractionalSeries;
import org.cutstock.engine.model.IndexedPlan;
import org.cutstock.engine.model.Model;
import org.cutstock.engine.model.Obstacles;
import org.cutstock.engine.model.Tally;
import org.cutstock.engine.model.Tolerance;
import org.cutstock.engine.pricing.Form;
import org.cutstock.engine.pricing.Offer;
import org.cutstock.engine.pricing.Pricer;
import org.cutstock.engine.pricing.Prices;
import org.cutstock.engine.pricing.Query;
import org.cutstock.engine.pricing.Subproblem;
import org.cutstock.engine.reduce.Shedding;
import org.cutstock.engine.simplex.ExternalSolver;
import org.cutstock.engine.whole.Reserves;
import org.cutstock.engine.whole.Rounder;
import org.cutstock.result.Obstacle;

/**
 * The LP method on one model: column generation, which the engine's own solver starts and the back end finishes, and then
 * rounding. One thread uses it.
 */
final class LinearPart {
    /** The programme is degenerate. These many near schemas of each article settle its duals in a few rounds. */
    private static final Query NEAR_SCHEMAS = new Query(3, false, 2000);

    private static final double WARM_ENOUGH = 1e-5;
    private static final long STEPS_TO_WARM_UP = 20_000 * Meter.MILLI;
    private static final long STEPS_TO_ROUND = 200 * Meter.MILLI;
    private static final int MOST_ARTICLES_TO_DIVE = 1000;
    private static final int MOST_PENALTY_RAISES = 2;

    /** Whether the back end's solution is proved to be the optimum over all schemas. */
    final boolean proved;

    final boolean impossible;
    final double bound;
    final List<FractionalSeries> solution;
    final Map<String, Double> marginalCosts;

    /** The rounded solution, which may overdraw a row. */
    final IndexedPlan plan;

    final List<Obstacle> obstacles;

    private final Model plain;
    private final Relaxation relaxation;

    LinearPart(Model model, Model stimulated, boolean allSchemas, VerifiedSolver solver, Crew crew, Meter meter) {
        plain = model.withoutMinimum();
        relaxation = Relaxation.suitedTo(stimulated, Form.LINEAR, crew);
        if (allSchemas) {
            relaxation.suggest(AllSchemas.of(stimulated, meter));
        } else {
            warmUp(stimulated, crew, meter.share(0.5).atMost(STEPS_TO_WARM_UP));
        }
        List<FractionalSeries> warm = relaxation.solution();
        relaxation.handTo(rows -> new ExternalSolver(rows, solver::solve));
        boolean solved = relaxation.solve(meter, Tolerance.SUM);
        impossible = solved && relaxation.overdraws() && Shortage.isProved(plain, Form.LINEAR, crew, meter);
        for (int raises = 0;
                solved && !impossible && relaxation.overdraws() && raises < MOST_PENALTY_RAISES;
                raises++) {
            relaxation.raisePenalties();
            solved = relaxation.solve(meter, Tolerance.SUM);
        }
        proved = solved;
        solution = relaxation.solution().isEmpty() && !solved ? warm : relaxation.solution();
        bound = relaxation.proof().prices().bound(plain, new Tally(plain));
        marginalCosts = solved ? MarginalCosts.of(relaxation, meter) : Map.of();
        List<Obstacle> lacking = Obstacles.shortages(plain, relaxation::excess);
        IndexedPlan rounded =
                Reserves.round(plain, solution, reserves -> solveWith(reserves, meter), each -> round(each, meter));
        plan = plain.exactQuantities ? Shedding.shed(plain, rounded) : rounded;
        obstacles = impossible ? lacking : Obstacles.shortages(plain, plan::excess);
    }

    private void warmUp(Model model, Crew crew, Meter meter) {
        relaxation.solve(meter, relaxation.isExact() ? 0 : WARM_ENOUGH);
        relaxation.suggest(new Pricer(model, crew)
                .price(relaxation.subproblem(), NEAR_SCHEMAS, meter).list().stream()
                        .map(Offer::column)
                        .toList());
    }

    private Optional<List<FractionalSeries>> solveWith(double[] reserves, Meter meter) {
        relaxation.reserve(reserves);
        return !impossible && relaxation.solve(meter, Tolerance.SUM) && !relaxation.overdraws()
                ? Optional.of(relaxation.solution())
                : Optional.empty();
    }

    /** With one length a schema may run less than once, and rounding up can waste a repetition for each article. */
    private IndexedPlan round(List<FractionalSeries> fractional, Meter meter) {
        IndexedPlan up = Rounder.round(plain, Surplus.uncut(plain, fractional), meter.atMost(STEPS_TO_ROUND));
        return plain.hasOneLength() && plain.articles.length <= MOST_ARTICLES_TO_DIVE
                ? new Dive(new Guide(Subproblem.linear(plain, new Prices(plain, Form.LINEAR)), fractional), up, 0)
                        .once(meter.atMost(10 * STEPS_TO_ROUND))
                : up;
    }
}
