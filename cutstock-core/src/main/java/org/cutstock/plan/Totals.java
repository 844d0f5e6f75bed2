package org.cutstock.plan;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.cutstock.problem.Article;
import org.cutstock.problem.Costs;
import org.cutstock.problem.Machine;
import org.cutstock.problem.Objective;
import org.cutstock.problem.Problem;
import org.cutstock.problem.Utility;
import org.jspecify.annotations.Nullable;

/** A plan's headline figures. Immutable. */
public final class Totals {
    private final double consumedArea;
    private final double usefulArea;
    private final Waste waste;
    private final OptionalDouble hours;
    private final Optional<Contribution> contribution;
    private final Map<String, Double> costs = new LinkedHashMap<>();

    Totals(Problem problem, List<Series> series, List<Production> production) {
        Machine machine = problem.machine();
        consumedArea = series.stream().mapToDouble(Series::consumedArea).sum();
        usefulArea = production.stream()
                .mapToDouble(each ->
                        (each.produced() - each.scrap()) * each.article().area())
                .sum();
        waste = new Waste(machine, series, production);
        double time = series.stream().mapToDouble(Series::hours).sum();
        hours = machine.metresPerMinute().isPresent() || machine.setupMinutes() > 0 || machine.rollChangeMinutes() > 0
                ? OptionalDouble.of(time)
                : OptionalDouble.empty();
        addCostsOfMaking(problem.costs(), series, production, time);
        boolean priced = problem.objective() == Objective.CONTRIBUTION
                || problem.articles().stream().anyMatch(Article::isPriced);
        contribution = priced ? Optional.of(new Contribution(costs, production)) : Optional.empty();
        // An underrun is a cost here, and in the contribution is income that is missing.
        if (production.stream()
                .anyMatch(each -> each.shortfall() > 0
                        || each.article().minQuantity() < each.article().quantity())) {
            costs.merge(
                    "underruns",
                    production.stream().mapToDouble(Production::shortfallCost).sum(),
                    Double::sum);
        }
    }

    private void addCostsOfMaking(Costs rates, List<Series> series, List<Production> production, double time) {
        costs.put("paper", series.stream().mapToDouble(Series::boardCost).sum());
        costs.put("labour", time * rates.crew() * rates.variableWagePerHour());
        for (Utility utility : rates.utilities()) {
            costs.merge(
                    utility.name(),
                    utility.price() * (utility.perHour() * time + utility.perSquareMetre() * consumedArea),
                    Double::sum);
        }
        if (rates.earlyPerSquareMetreDay() > 0) {
            costs.merge(
                    "earliness",
                    production.stream().mapToDouble(Production::earlinessCost).sum(),
                    Double::sum);
        }
        if (rates.latePerSquareMetreDay().isPresent()) {
            costs.merge(
                    "lateness",
                    production.stream().mapToDouble(Production::latenessCost).sum(),
                    Double::sum);
        }
    }

    /** {@return all the paper that is drawn, in m²} */
    public double consumedArea() {
        return consumedArea;
    }

    /** {@return the area of the pieces that somebody takes, in m²} */
    public double usefulArea() {
        return usefulArea;
    }

    /** {@return the useful area over the consumed area, from 0 to 1; 1 for an empty plan} */
    @SuppressWarnings("NamedLikeContextualKeyword") // the trade's word, and always called on a receiver
    public double yield() {
        return consumedArea > 0 ? Math.min(1, usefulArea / consumedArea) : 1;
    }

    /** {@return the rest of the consumed area, by cause} */
    public Waste waste() {
        return waste;
    }

    /** {@return the hours of set-ups, roll changes and running; empty if none of them takes any time} */
    public OptionalDouble hours() {
        return hours;
    }

    /** {@return income and costs; empty if no article has a price and the objective is another} */
    public Optional<Contribution> contribution() {
        return contribution;
    }

    /** {@return the value of the cost objective, which is the sum of {@link #costs()}; 0 if nothing has a cost} */
    public double cost() {
        return costs.values().stream().mapToDouble(Double::doubleValue).sum();
    }

    /**
     * {@return the cost by cause} The causes are {@code "paper"}, {@code "labour"} and each utility by its name, then
     * {@code "earliness"}, {@code "lateness"} and {@code "underruns"} where they can arise. Later versions may add more.
     */
    public Map<String, Double> costs() {
        return Collections.unmodifiableMap(costs);
    }

    private List<Object> fields() {
        return List.of(consumedArea, usefulArea, waste, hours, contribution, costs);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Totals that && fields().equals(that.fields());
    }

    @Override
    public int hashCode() {
        return fields().hashCode();
    }

    @Override
    public String toString() {
        return usefulArea + " m2 useful of " + consumedArea + " m2 consumed";
    }
}
