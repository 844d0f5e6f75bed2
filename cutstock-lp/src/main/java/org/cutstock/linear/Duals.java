package org.cutstock.linear;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.cutstock.engine.Engine.Rates;
import org.cutstock.plan.Plan;
import org.cutstock.problem.Article;
import org.cutstock.problem.Objective;
import org.cutstock.problem.Problem;
import org.cutstock.problem.Roll;
import org.cutstock.schema.Schema;
import org.cutstock.schema.Stripes;

/** The duals of a {@link Formulation}, read as prices on pieces, paper and time. In phase one nothing else costs. Immutable. */
public final class Duals {
    /** Pieces are priced this much lower, so that rounding error makes no schema of the basis look as if it paid. */
    private static final double DISCOUNT = 1 - 1e-9;

    private final Formulation formulation;
    private final Problem problem;
    private final boolean costed;
    private final Map<Article, Double> perPiece = new HashMap<>();

    /** What a unit more of each supply would save, by its roll. */
    private final Map<Optional<Roll>, Double> scarcity = new HashMap<>();

    Duals(Formulation formulation, double[] duals, boolean costed) {
        this.formulation = formulation;
        this.costed = costed;
        problem = formulation.problem();
        for (Article article : problem.articles()) {
            perPiece.put(article, duals[perPiece.size()]);
        }
        formulation.supplies().forEach(supply -> scarcity.put(supply.roll(), Math.max(0, -duals[supply.row()])));
    }

    /** What one more piece of an article would save. Under {@link Holds} it may be negative. */
    public double perPiece(Article article) {
        return perPiece.getOrDefault(article, 0.0);
    }

    private boolean inMoney() {
        return problem.objective() == Objective.CONTRIBUTION;
    }

    private double perMetre(Roll roll) {
        double perArea = inMoney() ? roll.costPerSquareMetre() + problem.costs().perSquareMetre() : 1;
        return (costed ? perArea * roll.width().toMetres() : 0) + scarcity.getOrDefault(Optional.of(roll), 0.0);
    }

    private double perHour() {
        return (costed && inMoney() ? problem.costs().perHour() : 0) + scarcity.getOrDefault(Optional.empty(), 0.0);
    }

    private double costPerMetre(Schema schema) {
        return perMetre(schema.roll()) + perHour() * problem.machine().minutesPerMetre(schema.shortestLength()) / 60;
    }

    /** The reduced cost of a metre of a schema: what it costs less what its pieces save. */
    public double reducedCost(Schema schema) {
        double reduced = costPerMetre(schema);
        for (Stripes stripes : schema.stripes()) {
            reduced -= perPiece(stripes.article())
                    * stripes.count()
                    / stripes.article().length().toMetres();
        }
        return reduced;
    }

    /** Whether a schema's reduced cost is negative by more than rounding error. */
    public boolean favours(Schema schema) {
        return reducedCost(schema) < -1e-9 * (costed ? costPerMetre(schema) : 1);
    }

    /** These prices for the engine, with a further cost for each square metre, which can break ties. */
    public Rates rates(double perSquareMetre) {
        return new Rates(
                article -> Math.max(0, DISCOUNT * perPiece(article)),
                roll -> perMetre(roll) + perSquareMetre * roll.width().toMetres(),
                perHour());
    }

    /**
     * The bound that these duals of phase two prove, in the objective's unit and with the pinned series, once no schema
     * earns more than a ratio times its cost. Dividing the pieces' prices by that ratio makes them feasible (Farley's
     * bound). It is taken on the programme with no stimulation and nothing kept back.
     */
    double bound(double ratio) {
        Plan pinned = formulation.pinned();
        Rates rates = rates(0);
        double[] feasible = new double[perPiece.size() + scarcity.size()];
        for (int row = 0; row < perPiece.size(); row++) {
            Article article = problem.articles().get(row);
            feasible[row] = runsFree(article) ? 0 : rates.perPiece().applyAsDouble(article) / ratio;
        }
        formulation.supplies().forEach(supply -> feasible[supply.row()] = -scarcity.getOrDefault(supply.roll(), 0.0));
        double rest =
                Certificate.bound(Formulation.of(pinned, 0, Optional.empty()).over(List.of()), feasible);
        if (!inMoney()) {
            return pinned.totals().consumedArea() + Math.max(0, rest);
        }
        double pinnedCost = pinned.totals().hours().orElse(0) * problem.costs().perHour()
                + pinned.rolls().stream()
                        .mapToDouble(use -> use.consumedArea()
                                * (use.roll().costPerSquareMetre()
                                        + problem.costs().perSquareMetre()))
                        .sum();
        return 0 - rest - pinnedCost;
    }

    /** No ratio covers a schema that costs nothing, so its articles can have no price. */
    private boolean runsFree(Article article) {
        return perHour() * problem.machine().minutesPerMetre(article.length()) == 0
                && problem.rollsFor(article).stream()
                        .anyMatch(roll -> perMetre(roll) == 0
                                && roll.width()
                                                .minus(problem.machine().edgeTrim())
                                                .compareTo(article.width())
                                        >= 0);
    }
}
