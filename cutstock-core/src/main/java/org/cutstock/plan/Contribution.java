package org.cutstock.plan;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.cutstock.problem.Costs;
import org.cutstock.problem.Utility;

/** A plan's income and variable costs, by name. Later versions may add names. Immutable. */
public final class Contribution {
    private final Map<String, Double> income = new LinkedHashMap<>();
    private final Map<String, Double> costs = new LinkedHashMap<>();

    Contribution(Costs running, List<Series> series, List<Production> production, double area, double hours) {
        income.put(
                "firm orders",
                production.stream()
                        .mapToDouble(
                                each -> each.firm() * each.article().price().orElse(0))
                        .sum());
        income.put(
                "overrun",
                production.stream().mapToDouble(Production::overrunIncome).sum());
        income.put(
                "forecast sales",
                production.stream().mapToDouble(Production::forecastIncome).sum());
        costs.put(
                "paper",
                series.stream()
                        .mapToDouble(each ->
                                each.consumedArea() * each.schema().roll().costPerSquareMetre())
                        .sum());
        costs.put("labour", hours * running.crew() * running.variableWagePerHour());
        costs.put(
                "stock keeping",
                production.stream()
                        .mapToDouble(each -> each.forStock() * each.article().holdingCost())
                        .sum());
        for (Utility utility : running.utilities()) {
            costs.merge(
                    utility.name(),
                    utility.price() * (utility.perHour() * hours + utility.perSquareMetre() * area),
                    Double::sum);
        }
    }

    /** {@return the income from {@code "firm orders"}, {@code "overrun"} and {@code "forecast sales"}, in that order} */
    public Map<String, Double> income() {
        return Collections.unmodifiableMap(income);
    }

    /** {@return the costs of {@code "paper"}, {@code "labour"}, {@code "stock keeping"} and each utility by its name} */
    public Map<String, Double> costs() {
        return Collections.unmodifiableMap(costs);
    }

    /** {@return all income less all costs} */
    public double total() {
        return income.values().stream().mapToDouble(Double::doubleValue).sum()
                - costs.values().stream().mapToDouble(Double::doubleValue).sum();
    }

    @Override
    public String toString() {
        return "income " + income + ", costs " + costs;
    }
}
