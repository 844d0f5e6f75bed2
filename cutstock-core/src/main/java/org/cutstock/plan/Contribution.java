package org.cutstock.plan;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A plan's income and variable costs, by name. Later versions may add names. Immutable. */
public final class Contribution {
    private final Map<String, Double> income = new LinkedHashMap<>();
    private final Map<String, Double> costs = new LinkedHashMap<>();

    Contribution(Map<String, Double> making, List<Production> production) {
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
        // The first two keep their places before stock keeping.
        costs.put("paper", 0.0);
        costs.put("labour", 0.0);
        costs.put(
                "stock keeping",
                production.stream()
                        .mapToDouble(each -> each.forStock() * each.article().holdingCost())
                        .sum());
        making.forEach((name, cost) -> costs.merge(name, cost, Double::sum));
    }

    /** {@return the income from {@code "firm orders"}, {@code "overrun"} and {@code "forecast sales"}, in that order} */
    public Map<String, Double> income() {
        return Collections.unmodifiableMap(income);
    }

    /** {@return the costs of {@code "paper"}, {@code "labour"}, {@code "stock keeping"} and each utility by its name, then
     * {@code "earliness"} and {@code "lateness"} where the problem prices them} */
    public Map<String, Double> costs() {
        return Collections.unmodifiableMap(costs);
    }

    /** {@return all income less all costs} */
    public double total() {
        return income.values().stream().mapToDouble(Double::doubleValue).sum()
                - costs.values().stream().mapToDouble(Double::doubleValue).sum();
    }

    private List<Object> fields() {
        return List.of(income, costs);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Contribution that && fields().equals(that.fields());
    }

    @Override
    public int hashCode() {
        return fields().hashCode();
    }

    @Override
    public String toString() {
        return "income " + income + ", costs " + costs;
    }
}
