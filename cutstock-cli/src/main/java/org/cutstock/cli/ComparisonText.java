package org.cutstock.cli;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import org.cutstock.plan.Comparison;
import org.cutstock.plan.Plan;
import org.cutstock.plan.Series;
import org.cutstock.plan.Upgrade;

/** Sets the figures of two plans side by side. */
final class ComparisonText {
    private final Comparison comparison;
    private final StringBuilder text = new StringBuilder();

    private ComparisonText(Comparison comparison) {
        this.comparison = comparison;
    }

    static String of(Comparison comparison) {
        return new ComparisonText(comparison).write();
    }

    private String write() {
        line("", "Other plan", "This plan", "Change");
        row("Consumed area (m2)", 2, plan -> plan.totals().consumedArea());
        row("Yield (%)", 2, plan -> 100 * plan.totals().yield());
        row("Series", 0, plan -> plan.series().size());
        row("Rolls", 0, plan -> plan.rolls().size());
        row("Edge trim (m2)", 2, plan -> plan.totals().waste().edgeTrim());
        row("Side trim (m2)", 2, plan -> plan.totals().waste().sideTrim());
        row("Set-up (m2)", 2, plan -> plan.totals().waste().setup());
        row("Roll change (m2)", 2, plan -> plan.totals().waste().rollChange());
        row("Scrap (m2)", 2, plan -> plan.totals().waste().scrap());
        if (comparison.hoursChange().isPresent()) {
            row("Machine time (h)", 2, plan -> plan.totals().hours().orElseThrow());
        }
        row("Roll changes", 0, plan -> count(plan.series(), Series::changesRoll));
        rowIfAny(
                "Upgraded orders",
                0,
                plan -> plan.upgrades().stream()
                        .map(Upgrade::article)
                        .distinct()
                        .count());
        rowIfAny("Early orders", 0, plan -> count(plan.production(), made -> made.earlyPieces() > 0));
        rowIfAny("Late orders", 0, plan -> count(plan.production(), made -> made.latePieces() > 0));
        rowIfAny("Short orders", 0, plan -> count(plan.production(), made -> made.shortfall() > 0));
        rowIfAny("Cost", 2, plan -> plan.totals().cost());
        Set<String> causes =
                new LinkedHashSet<>(comparison.before().totals().costs().keySet());
        causes.addAll(comparison.after().totals().costs().keySet());
        for (String cause : causes) {
            rowIfAny(
                    "  " + cause.replaceAll("\\p{C}", " "),
                    2,
                    plan -> plan.totals().costs().getOrDefault(cause, 0.0));
        }
        if (comparison.contributionChange().isPresent()) {
            row(
                    "Contribution",
                    2,
                    plan -> plan.totals().contribution().orElseThrow().total());
        }
        return text + "\nSeries only in this plan: " + comparison.added().size() + ". Only in the other: "
                + comparison.removed().size() + ".\nOrders on another day, grade or width: "
                + comparison.movedArticles().size() + ".\n";
    }

    private static <T> long count(List<T> all, Predicate<T> test) {
        return all.stream().filter(test).count();
    }

    private void rowIfAny(String name, int decimals, ToDoubleFunction<Plan> figure) {
        if (figure.applyAsDouble(comparison.before()) != 0 || figure.applyAsDouble(comparison.after()) != 0) {
            row(name, decimals, figure);
        }
    }

    private void row(String name, int decimals, ToDoubleFunction<Plan> figure) {
        double before = figure.applyAsDouble(comparison.before());
        double after = figure.applyAsDouble(comparison.after());
        String change = String.format(Locale.ROOT, "%+." + decimals + "f", after - before);
        line(
                name,
                String.format(Locale.ROOT, "%." + decimals + "f", before),
                String.format(Locale.ROOT, "%." + decimals + "f", after),
                Double.parseDouble(change) == 0 ? "none" : change);
    }

    private void line(String name, String before, String after, String change) {
        text.append(String.format(Locale.ROOT, "%-20s %15s %15s %15s", name, before, after, change))
                .append('\n');
    }
}
