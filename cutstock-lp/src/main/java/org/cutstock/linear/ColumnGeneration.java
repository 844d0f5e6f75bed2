package org.cutstock.linear;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.concurrent.CancellationException;
import org.cutstock.engine.Engine;
import org.cutstock.engine.Engine.Paying;
import org.cutstock.problem.Objective;
import org.cutstock.schema.Schema;

/**
 * Reaches the optimum over all schemas while holding few (Gilmore and Gomory): solve over those at hand, add those to
 * which the duals give a negative reduced cost, and repeat until there is none. The same loop serves phase one, where it
 * ends with a feasible programme or a proof that there is none. For one thread.
 */
final class ColumnGeneration {
    /** Ends a solve with no time limit that does not converge: about five rounds on 1,000 articles, or 500 on 200. */
    private static final double MOST_WORK = 2e10;

    private final Engine engine;
    private final VerifiedSolver solver;
    private final Deadline deadline;
    private final Set<Schema> schemas;
    private final Runnable afterRound;
    private OptionalDouble bound = OptionalDouble.empty();
    private boolean proved;

    ColumnGeneration(Engine engine, VerifiedSolver solver, Deadline deadline, Set<Schema> seeds, Runnable afterRound) {
        this.engine = engine;
        this.solver = solver;
        this.deadline = deadline;
        this.afterRound = afterRound;
        schemas = new LinkedHashSet<>(seeds);
    }

    /** At the deadline or the limit on work it gives the last optimum, or throws {@link CancellationException} if there is none yet. */
    Optimum solve(Formulation formulation) {
        proved = false;
        Optimum optimum = formulation.solve(List.copyOf(schemas), solver);
        while (addPaying(formulation, optimum) && (deadline.isTimed() || solver.work() < MOST_WORK)) {
            afterRound.run();
            try {
                optimum = formulation.solve(List.copyOf(schemas), solver);
            } catch (CancellationException stopped) {
                break;
            }
        }
        return optimum;
    }

    private boolean addPaying(Formulation formulation, Optimum optimum) {
        Duals duals = optimum.duals();
        Paying paying = engine.price(duals.rates(0), deadline::hasPassed);
        if (optimum.isFeasible()) {
            double found = duals.bound(paying.ratio());
            double known = bound.orElse(found);
            bound = OptionalDouble.of(
                    formulation.problem().objective() == Objective.AREA
                            ? Math.max(known, found)
                            : Math.min(known, found));
        }
        boolean added =
                schemas.addAll(paying.schemas().stream().filter(duals::favours).toList());
        proved = !added && paying.exhaustive();
        return added;
    }

    /** The tightest bound that any round has proved, in the objective's unit. */
    OptionalDouble bound() {
        return bound;
    }

    /** Whether the last optimum is proved to be that of all schemas. */
    boolean isProved() {
        return proved;
    }
}
