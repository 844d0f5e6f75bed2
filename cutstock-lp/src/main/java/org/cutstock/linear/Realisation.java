package org.cutstock.linear;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.cutstock.check.PlanChecker;
import org.cutstock.check.Violation;
import org.cutstock.check.Violation.Rule;
import org.cutstock.plan.Plan;
import org.cutstock.plan.Rounding;
import org.cutstock.result.Obstacle;
import org.cutstock.schema.Schema;

/**
 * An optimum made into a plan that passes the checker, short series apart.
 *
 * <p>The programme knows nothing of set-ups or whole repetitions, so its rounded optimum may overdraw stock or hours. What
 * they took is then kept back, with a margin that doubles each time, and the programme is solved again.
 *
 * @param optimum the last that was solved
 * @param plan the plan; empty if the last optimum is infeasible, or its rounding still overdraws
 * @param overdrafts what the last rounding took beyond the stock and hours
 */
public record Realisation(Optimum optimum, Optional<Plan> plan, List<Obstacle> overdrafts) {
    private static final int MOST_ROUNDS = 14;

    /** Rounds a formulation's optimum, solving again as often as its stock and hours need. */
    public static Realisation of(
            Formulation formulation,
            Optimum first,
            Function<Formulation, Optimum> solve,
            Function<Optimum, Plan> round) {
        double[] reserves = new double
                [formulation.problem().articles().size()
                        + formulation.supplies().size()];
        List<Obstacle> overdrafts = new ArrayList<>();
        Optimum optimum = first;
        for (int turn = 0; optimum.isFeasible(); turn++) {
            Plan plan = round.apply(optimum);
            if (isWithinSupplies(plan)) {
                return new Realisation(optimum, Optional.of(plan), List.of());
            }
            overdrafts.clear();
            for (Supply supply : formulation.supplies()) {
                double used = supply.usedBy(plan);
                if (used >= supply.capacity() * (1 - 1e-12) && used > 0) {
                    double unforeseen = used - supply.usedBy(formulation.pinned()) - optimum.use(supply);
                    reserves[supply.row()] = unforeseen * (1 + Math.scalb(1e-3, turn)) + 1e-9 * used;
                }
                if (used > supply.capacity()) {
                    overdrafts.add(supply.obstacle(plan.problem(), used - supply.capacity()));
                }
            }
            if (turn == MOST_ROUNDS) {
                break;
            }
            optimum = solve.apply(formulation.reserving(reserves));
        }
        return new Realisation(optimum, Optional.empty(), List.copyOf(overdrafts));
    }

    /** Rounds up the schemas that are in use, however little, beside the pinned series. */
    public static Plan roundUp(Plan pinned, Map<Schema, Double> repetitions) {
        Map<Schema, Double> atLeastOnce = new LinkedHashMap<>(repetitions);
        atLeastOnce.replaceAll((schema, value) -> Math.max(1, value));
        return Rounding.roundUp(pinned, atLeastOnce);
    }

    static boolean isWithinSupplies(Plan plan) {
        boolean within = true;
        for (Violation violation : PlanChecker.check(plan)) {
            if (violation.rule() == Rule.STOCK || violation.rule() == Rule.HOURS) {
                within = false;
            } else if (violation.rule() != Rule.MIN_SERIES_LENGTH) {
                throw new IllegalStateException(
                        "The rounded plan is wrong. " + violation.message() + " Please report this.");
            }
        }
        return within;
    }
}
