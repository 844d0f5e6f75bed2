package org.cutstock.io.report;

import static org.cutstock.explanation.Measure.AMOUNT;
import static org.cutstock.explanation.Measure.AREA;
import static org.cutstock.explanation.Measure.COUNT;
import static org.cutstock.explanation.Measure.DATE;
import static org.cutstock.explanation.Measure.LABELS;
import static org.cutstock.explanation.Measure.MINUTES;
import static org.cutstock.explanation.Measure.NUMBER;
import static org.cutstock.explanation.Measure.RATE;
import static org.cutstock.explanation.Measure.RUN;
import static org.cutstock.explanation.Measure.SIZE;
import static org.cutstock.explanation.Measure.TEXT;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.cutstock.explanation.Explanation;
import org.cutstock.explanation.Grid;
import org.cutstock.explanation.Labels;
import org.cutstock.explanation.Marks;
import org.cutstock.explanation.Words;
import org.cutstock.plan.Cut;
import org.cutstock.plan.Plan;
import org.cutstock.plan.Production;
import org.cutstock.plan.RollUse;
import org.cutstock.plan.Series;
import org.cutstock.plan.Totals;
import org.cutstock.plan.Upgrade;
import org.cutstock.problem.Article;
import org.cutstock.problem.Objective;
import org.cutstock.problem.Problem;
import org.cutstock.result.Result;

/**
 * A result's tables for a spreadsheet. So that a program can rely on them, each starts with the same columns for every
 * plan. Those of days, upgrades, underruns, scores and labels follow where the problem has them.
 */
final class Grids {
    private final Result result;
    private final Explanation explanation;
    private final String title;
    private final List<String> warnings;

    private record Lane(Series series, Cut cut) {}

    private record Figure(String name, Object value, String unit) {}

    Grids(Result result, String title, List<String> warnings) {
        this.result = result;
        this.title = title;
        this.warnings = warnings;
        explanation = new Explanation(result);
    }

    /** The tables up to the summary, and the others that have rows. */
    List<Grid> workbook() {
        return Arrays.stream(ReportTable.values())
                .flatMap(table ->
                        Optional.of(of(table))
                                .filter(grid -> table.compareTo(ReportTable.SUMMARY) <= 0 || !grid.isEmpty())
                                .stream())
                .toList();
    }

    Grid of(ReportTable table) {
        return switch (table) {
            case SERIES -> lanes();
            case ARTICLES -> articles();
            case ROLLS -> rolls();
            case SUMMARY -> summary();
            case COSTS -> explanation.costs();
            case DAYS -> explanation.days();
            case UPGRADES -> explanation.upgrades();
            case LATE -> explanation.lateOrShort();
            case EARLY -> explanation.early();
            case PAPER -> explanation.papers();
            case LINES -> explanation.lines();
            case CHANGES -> explanation.changedSeries();
            case MOVES -> explanation.movedOrders();
        };
    }

    private boolean where(Predicate<Problem> test) {
        return result.hasPlan() && test.test(result.plan().problem());
    }

    private boolean anyArticle(Predicate<Article> test) {
        return where(problem -> problem.articles().stream().anyMatch(test));
    }

    private boolean dated() {
        return where(problem -> !problem.calendar().isEmpty());
    }

    private boolean underruns() {
        return anyArticle(article -> article.minQuantity() < article.quantity());
    }

    private boolean byArea() {
        return !where(problem -> problem.objective().isInMoney());
    }

    private static Object minutes(Duration time) {
        return BigDecimal.valueOf(time.toMillis() / 60_000.0).setScale(2, RoundingMode.HALF_EVEN);
    }

    private Grid lanes() {
        List<Lane> lanes = explanation.ofPlan(Plan::series).stream()
                .flatMap(series -> series.cuts().stream().map(cut -> new Lane(series, cut)))
                .toList();
        Grid.Builder<Lane> grid = Grid.of("Series", explanation.unit(), lanes)
                .column("Series", NUMBER, lane -> lane.series.number())
                .column("Grade", TEXT, lane -> lane.series.schema().grade())
                .column("Roll width", SIZE, lane -> lane.series.schema().roll().width())
                .column("Series length", RUN, lane -> lane.series.length())
                .column("Repetitions", COUNT, lane -> lane.series.repetitions())
                .column("Waste width", SIZE, lane -> lane.series.schema().wasteWidth())
                .column("Conveyor", NUMBER, lane -> lane.cut.conveyor())
                .column("Article", TEXT, lane -> lane.cut.article().id())
                .column("Width", SIZE, lane -> lane.cut.article().width())
                .column("Length", SIZE, lane -> lane.cut.article().length())
                .column("Stripes", NUMBER, lane -> lane.cut.lateralCount())
                .column("Pieces per stripe", COUNT, lane -> lane.cut.longitudinalCount())
                .column("Pieces", COUNT, lane -> lane.cut.pieces())
                .column("Start", MINUTES, lane -> lane.series.start().map(Grids::minutes))
                .column("End", MINUTES, lane -> lane.series.end().map(Grids::minutes))
                .column("Short", TEXT, lane -> lane.series.isShort() ? "yes" : "");
        return explained(grid).build();
    }

    private Grid.Builder<Lane> explained(Grid.Builder<Lane> grid) {
        boolean dated = dated();
        boolean upgradable =
                anyArticle(article -> result.plan().problem().gradesFor(article).size() > 1);
        boolean scored = anyArticle(article -> !article.scores().isEmpty());
        Map<String, List<Upgrade>> upgrades = explanation.ofPlan(Plan::upgrades).stream()
                .collect(Collectors.groupingBy(upgrade -> upgrade.article().id()));
        Marks marks = new Marks(result);
        return grid.columnIf(dated, "Day", DATE, lane -> lane.series.day())
                .columnIf(dated, "Due", DATE, lane -> lane.cut.article().due())
                .columnIf(dated, "Days early", NUMBER, lane -> ifPositive(-lane.cut.daysLate()))
                .columnIf(dated, "Days late", NUMBER, lane -> ifPositive(lane.cut.daysLate()))
                .columnIf(
                        upgradable,
                        "Upgraded from",
                        TEXT,
                        lane -> lane.cut.isUpgraded() ? lane.cut.article().grade() : "")
                .columnIf(upgradable, "Upgrade cost", AMOUNT, lane -> upgradeCost(lane, upgrades))
                .columnIf(
                        underruns(),
                        "Order short by",
                        COUNT,
                        lane -> ifPositive(result.plan()
                                .production(lane.cut.article().id())
                                .shortfall()))
                .columnIf(
                        where(problem -> problem.objective() == Objective.COST),
                        "Series cost",
                        AMOUNT,
                        lane -> lane.series.cost())
                .columnIf(scored, "Scores (" + explanation.unit().symbol() + ")", TEXT, this::scores)
                .columnIf(scored, "Score type", TEXT, lane -> lane.cut.article().scoreType())
                .columnIf(
                        anyArticle(Article::urgent),
                        "Urgent",
                        TEXT,
                        lane -> lane.cut.article().urgent() ? "yes" : "")
                .columnIf(
                        !result.restrictions().isEmpty() || result.change().isPresent(),
                        "Marks",
                        TEXT,
                        lane -> String.join(", ", marks.of(lane.series)))
                .columnIf(anyArticle(article -> !article.lines().isEmpty()), "Merged lines", TEXT, Grids::lines)
                .column("Labels", LABELS, lane -> Labels.of(lane.cut.article()));
    }

    private static Object ifPositive(long count) {
        return count > 0 ? count : "";
    }

    /** The lane's share, by pieces, so that the column adds up. */
    private static Object upgradeCost(Lane lane, Map<String, List<Upgrade>> upgrades) {
        return upgrades.getOrDefault(lane.cut.article().id(), List.of()).stream()
                .filter(upgrade -> lane.series.schema().grade().equals(Optional.of(upgrade.grade())))
                .findFirst()
                .map(upgrade -> upgrade.extraCost() * lane.cut.pieces() / upgrade.pieces());
    }

    private String scores(Lane lane) {
        return lane.cut.article().scores().stream()
                .map(score -> Numerals.plain(score, explanation.unit()))
                .collect(Collectors.joining("; "));
    }

    private static String lines(Lane lane) {
        return lane.cut.article().lines().stream()
                .map(line -> line.id() + ": " + line.quantity())
                .collect(Collectors.joining("; "));
    }

    private Grid articles() {
        return Grid.of("Articles", explanation.unit(), explanation.ofPlan(Plan::production))
                .column("Article", TEXT, made -> made.article().id())
                .column("Grade", TEXT, made -> made.article().grade())
                .column("Width", SIZE, made -> made.article().width())
                .column("Length", SIZE, made -> made.article().length())
                .column("Ordered", COUNT, made -> made.article().quantity())
                .column("Maximum", COUNT, made -> made.article().maxQuantity())
                .column("Produced", COUNT, Production::produced)
                .column("Overrun", COUNT, Production::overrun)
                .column("For stock", COUNT, Production::forStock)
                .column("Scrap", COUNT, Production::scrap)
                .column(
                        "Marginal cost" + (byArea() ? " (m²)" : ""),
                        RATE,
                        made -> Optional.ofNullable(
                                result.marginalCosts().get(made.article().id())))
                .column("In series", TEXT, made -> Words.numbers(made.series()))
                .columnIf(dated(), "Due", DATE, made -> made.article().due())
                .columnIf(underruns(), "Short by", COUNT, Production::shortfall)
                .column("Labels", LABELS, made -> Labels.of(made.article()))
                .build();
    }

    private Grid rolls() {
        return Grid.of("Rolls", explanation.unit(), explanation.ofPlan(Plan::rolls))
                .column("Grade", TEXT, RollUse::grade)
                .column("Roll width", SIZE, use -> use.roll().width())
                .column("Series", NUMBER, use -> use.series().size())
                .column("Length needed", RUN, RollUse::consumedLength)
                .column("Area", AREA, RollUse::consumedArea)
                .column("Stock", RUN, use -> use.roll().stock())
                .build();
    }

    private Grid summary() {
        List<Figure> figures = new ArrayList<>();
        figures.add(new Figure("Title", title, ""));
        figures.add(new Figure("Status", result.status().name(), ""));
        if (result.hasPlan()) {
            addTotals(result.plan().totals(), figures);
        }
        result.bound().ifPresent(bound -> figures.add(new Figure("Bound", bound, byArea() ? "m²" : "")));
        result.gap().ifPresent(gap -> figures.add(new Figure("Gap", 100 * gap, "%")));
        result.lpArea().ifPresent(area -> figures.add(new Figure("LP area", area, "m²")));
        if (explanation.isCosted()) {
            figures.add(new Figure("Cost", result.plan().totals().cost(), ""));
        }
        if (!result.restrictions().isEmpty()) {
            figures.add(new Figure("Restrictions", result.restrictions().toString(), ""));
        }
        explanation.change().ifPresent(change -> figures.add(new Figure("Change", change, "")));
        Warnings.of(result, warnings).forEach(warning -> figures.add(new Figure("Warning", warning, "")));
        return Grid.of("Summary", explanation.unit(), figures)
                .column("Figure", TEXT, Figure::name)
                .column("Value", AMOUNT, Figure::value)
                .column("Unit", TEXT, Figure::unit)
                .build();
    }

    private void addTotals(Totals totals, List<Figure> figures) {
        figures.add(new Figure("Series", result.plan().series().size(), ""));
        figures.add(new Figure("Yield", 100 * totals.yield(), "%"));
        figures.add(new Figure("Consumed area", totals.consumedArea(), "m²"));
        figures.add(new Figure("Useful area", totals.usefulArea(), "m²"));
        WasteCause.of(totals.waste()).forEach(cause -> figures.add(new Figure(cause.name(), cause.area(), "m²")));
        totals.hours().ifPresent(hours -> figures.add(new Figure("Machine time", hours, "h")));
        explanation.contribution().ifPresent(money -> {
            money.income().forEach((name, amount) -> figures.add(new Figure("Income: " + name, amount, "")));
            money.costs().forEach((name, amount) -> figures.add(new Figure("Cost: " + name, amount, "")));
            figures.add(new Figure("Contribution", money.total(), ""));
        });
    }
}
