package org.cutstock.cli.screen;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.cutstock.plan.Plan;
import org.cutstock.plan.Series;
import org.cutstock.problem.Article;
import org.cutstock.problem.Length;
import org.cutstock.problem.LengthUnit;
import org.cutstock.problem.Paper;
import org.cutstock.problem.Roll;

/** Picks what a planner should look at first, the gravest kind first and the worst case of each kind first. */
final class Attention {
    private static final double MUCH_TRIM = 0.1;
    private static final int HOURS_IN_DAY = 24;
    private static final double LOW_STOCK = 0.05;

    /** Of the cost of the plan's average order. */
    private static final double COSTLY_UPGRADE = 0.05;

    private final Plan plan;
    private final LengthUnit unit;

    /** One line, which leads to an order, a run or a row of the plant. */
    private record Item(double weight, String subject, String remark, String link, Object target) {
        Map<String, Object> view() {
            return Map.of("subject", subject, "remark", remark, link, target);
        }
    }

    private Attention(Plan plan) {
        this.plan = plan;
        unit = plan.problem().unit();
    }

    static List<Map<String, Object>> of(Plan plan) {
        Attention all = new Attention(plan);
        return Stream.of(
                        group("late", all.late()),
                        group("short", all.shortOrders()),
                        group("longDay", all.longDays()),
                        group("stock", Stream.concat(all.lowPapers(), all.lowRolls())),
                        group("tooShort", all.shortRuns()),
                        group("trim", all.muchTrim()),
                        group("upgrade", all.costlyUpgrades()))
                .flatMap(Optional::stream)
                .toList();
    }

    private static Optional<Map<String, Object>> group(String kind, Stream<Item> items) {
        List<Map<String, Object>> views = items.sorted(
                        Comparator.comparingDouble(Item::weight).reversed())
                .map(Item::view)
                .toList();
        return views.isEmpty() ? Optional.empty() : Optional.of(Map.of("kind", kind, "items", views));
    }

    static boolean hasMuchTrim(Series run) {
        return trimShare(run) > MUCH_TRIM;
    }

    private static double trimShare(Series run) {
        return run.schema().wasteWidth().toMetres()
                / run.schema().roll().width().toMetres();
    }

    private static Item about(Article order, double weight, String remark) {
        return new Item(weight, order.id(), remark, "order", order.id());
    }

    private static Item about(Series run, double weight, String remark) {
        return new Item(weight, "Run " + run.number(), remark, "run", run.number() - 1);
    }

    private Stream<Item> late() {
        return plan.production().stream()
                .filter(made -> made.daysLate() > 0)
                .map(made -> about(
                        made.article(),
                        (double) made.daysLate(),
                        Words.count(made.latePieces(), "sheet") + ", " + Words.count(made.daysLate(), "day")
                                + " late"));
    }

    private Stream<Item> shortOrders() {
        return plan.production().stream()
                .filter(made -> made.shortfall() > 0)
                .map(made ->
                        about(made.article(), made.shortfallCost(), Words.count(made.shortfall(), "sheet") + " short"));
    }

    /** A day that the plant has not been given takes any load. */
    private Stream<Item> longDays() {
        return plan.days().stream()
                .filter(day -> day.availableHours().isEmpty() && day.hours() > HOURS_IN_DAY)
                .map(day -> new Item(
                        day.hours(),
                        Words.of(day.date()),
                        Words.figure(day.hours()) + " h, as it has no limit",
                        "place",
                        "machine.days"));
    }

    private Stream<Item> shortRuns() {
        return plan.shortSeries().stream()
                .map(run -> about(run, -run.length().toMetres(), "only " + Words.run(run.length(), unit)));
    }

    private Stream<Item> muchTrim() {
        return plan.series().stream()
                .filter(Attention::hasMuchTrim)
                .map(run -> about(
                        run,
                        trimShare(run) * run.consumedArea(),
                        Words.figure(100 * trimShare(run)) + " % trim over " + Words.run(run.length(), unit)));
    }

    private Stream<Item> costlyUpgrades() {
        double least = COSTLY_UPGRADE * plan.totals().cost() / plan.production().size();
        return plan.upgrades().stream()
                .filter(upgrade -> upgrade.extraCost() > least)
                .map(upgrade -> about(
                        upgrade.article(),
                        upgrade.extraCost(),
                        "in " + upgrade.grade() + ", costs " + Words.figure(upgrade.extraCost()) + " more"));
    }

    private Stream<Item> lowPapers() {
        Map<Paper, Map<Length, Length>> used = new LinkedHashMap<>();
        plan.papers()
                .forEach(use -> used.computeIfAbsent(use.paper(), paper -> new TreeMap<>())
                        .merge(use.width(), use.length(), Length::plus));
        List<Item> items = new ArrayList<>();
        used.forEach((paper, widths) -> widths.forEach((width, length) -> paper.stock()
                .map(stock -> stock.get(width))
                .flatMap(stock -> low(
                        paper.name() + ", " + width.toString(unit),
                        "papers[" + plan.problem().papers().indexOf(paper) + "].stock",
                        stock,
                        length))
                .ifPresent(items::add)));
        return items.stream();
    }

    private Stream<Item> lowRolls() {
        Map<Roll, Length> used = new LinkedHashMap<>();
        plan.rolls().forEach(use -> used.merge(use.roll(), use.consumedLength(), Length::plus));
        return used.entrySet().stream()
                .flatMap(use -> use
                        .getKey()
                        .stock()
                        .flatMap(stock -> low(
                                "Roll " + use.getKey().toString(unit),
                                "rolls[" + plan.problem().rolls().indexOf(use.getKey()) + "].stock",
                                stock,
                                use.getValue()))
                        .stream());
    }

    private Optional<Item> low(String name, String place, Length stock, Length used) {
        double share = used.toMetres() / stock.toMetres();
        if (share < 1 - LOW_STOCK) {
            return Optional.empty();
        }
        Length left = share < 1 ? stock.minus(used) : Length.ZERO;
        return Optional.of(
                new Item(share, name, Words.run(left, unit) + " left of " + Words.run(stock, unit), "place", place));
    }
}
