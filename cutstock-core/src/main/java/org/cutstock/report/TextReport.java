package org.cutstock.report;

import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.stream.Collectors;
import org.cutstock.explanation.Explanation;
import org.cutstock.explanation.Grid;
import org.cutstock.explanation.Marks;
import org.cutstock.explanation.Words;
import org.cutstock.plan.Contribution;
import org.cutstock.plan.Cut;
import org.cutstock.plan.Plan;
import org.cutstock.plan.Production;
import org.cutstock.plan.RollUse;
import org.cutstock.plan.Series;
import org.cutstock.plan.Totals;
import org.cutstock.plan.Waste;
import org.cutstock.problem.Objective;
import org.cutstock.result.Obstacle;
import org.cutstock.result.Result;
import org.cutstock.schema.Schema;

/**
 * Writes a result for a planner to read: the headline figures, the cost, the days and what needs attention, the series
 * in running order, the paper to fetch, what each article gets, and where the waste and the money go. Thread-safe.
 *
 * <p>No line is wider than 100 columns, and each ends in a line feed. Control characters in ids are shown as escapes;
 * the rest of the report is ASCII. The layout is for people and may change: programs should read the plan.
 */
public final class TextReport {
    private final Result result;
    private final Plan plan;
    private final Figures figures;
    private final Explanation explanation;
    private final boolean graded;
    private final StringBuilder text = new StringBuilder();

    private TextReport(Result result) {
        this.result = result;
        plan = result.plan();
        figures = new Figures(plan.problem().unit());
        explanation = new Explanation(result);
        graded = plan.problem().articles().stream()
                .anyMatch(article -> article.grade().isPresent());
    }

    /**
     * Writes the report.
     *
     * @param result a result with or without a plan; {@link Result#of(Plan)} wraps a bare plan
     * @return the report, with sizes in the problem's unit and lengths of roll in metres or feet
     */
    public static String of(Result result) {
        String headline = Lines.outcome(
                result.summary(),
                result.obstacles().stream().map(Obstacle::message).toList());
        return result.hasPlan() ? headline + new TextReport(result).write() : headline;
    }

    private String write() {
        warnings();
        section("Summary", summary());
        if (explanation.isCosted()) {
            section(explanation.costs());
        }
        section(explanation.days());
        section(explanation.lateOrShort());
        section(explanation.movedOrders());
        section(explanation.changedSeries());
        section(explanation.upgrades());
        section(explanation.early());
        if (!plan.series().isEmpty()) {
            Grid papers = explanation.papers();
            section("Series, in running order", series());
            section(papers);
            section(papers.isEmpty() ? "Paper needed" : "Board by grade and roll", rolls());
        }
        if (!plan.production().isEmpty()) {
            section("Articles", articles());
        }
        if (!result.marginalCosts().isEmpty()) {
            text.append(Lines.paragraph(
                    2,
                    "The marginal cost is " + (byArea() ? "the paper, in m2, that" : "what")
                            + " one more piece would cost, with no further set-up."));
        }
        section(explanation.lines());
        if (!plan.series().isEmpty()) {
            section("Waste", waste());
        }
        explanation.contribution().ifPresent(money -> section("Income and costs", money(money)));
        return text.toString();
    }

    private void section(String title, Table table) {
        text.append(table.under(title));
    }

    private void section(Grid grid) {
        if (!grid.isEmpty()) {
            section(grid.name(), Table.of(grid));
        }
    }

    private boolean byArea() {
        return plan.problem().objective() == Objective.AREA;
    }

    private void warnings() {
        explanation.change().ifPresent(change -> text.append(Lines.paragraph(0, change)));
        result.notes().forEach(note -> text.append(Lines.paragraph(0, "Note: " + note)));
        List<Series> tooShort = plan.shortSeries();
        if (!tooShort.isEmpty()) {
            text.append(Lines.paragraph(
                    0,
                    "Warning: " + tooShort.size() + (tooShort.size() == 1 ? " series is" : " series are")
                            + " shorter than the minimum of " + minimum() + ": " + Words.numbers(tooShort) + "."));
        }
    }

    private String minimum() {
        return figures.run(plan.problem().machine().minSeriesLength());
    }

    private Table summary() {
        Totals totals = plan.totals();
        Table table = new Table("lrl").row("Status", result.status(), stopped());
        table.row("Series", plan.series().size());
        table.row("Consumed area", Figures.amount(totals.consumedArea()), "m2");
        table.row("Useful area", Figures.amount(totals.usefulArea()), "m2");
        table.row("Yield", Figures.percent(totals.yield()), "%");
        totals.hours().ifPresent(hours -> table.row("Machine time", Figures.amount(hours), "hours"));
        if (explanation.isCosted()) {
            table.row("Cost", Figures.amount(totals.cost()));
        }
        explanation.contribution().ifPresent(money -> table.row("Contribution", Figures.amount(money.total())));
        String proof = switch (plan.problem().objective()) {
            case AREA -> "m2: no plan takes less";
            case CONTRIBUTION -> "no plan contributes more";
            case COST -> "no plan costs less";
        };
        result.bound().ifPresent(bound -> table.row("Bound", Figures.amount(bound), proof));
        result.gap().ifPresent(gap -> table.row("Gap", Figures.percent(gap), "%"));
        result.lpArea().ifPresent(area -> table.row("LP area", Figures.amount(area), "m2 before rounding and set-ups"));
        return table;
    }

    private String stopped() {
        return switch (result.stopReason()) {
            case COMPLETED -> "";
            case TARGET_GAP -> "stopped at the target gap";
            case WORK_LIMIT -> "stopped at the work limit";
            case TIME_LIMIT -> "stopped at the time limit";
            case CANCELLED -> "cancelled";
        };
    }

    private Table series() {
        Table table = new Table("rllrrrl").row("Conveyor", "Article", "Size", "Across", "Along", "Pieces");
        Marks marks = new Marks(result);
        Optional<LocalDate> day = Optional.empty();
        for (Series series : plan.series()) {
            Schema schema = series.schema();
            table.note(0, "");
            if (!series.day().equals(day)) {
                day = series.day();
                day.ifPresent(date -> table.note(0, "== " + Words.dayInFull(date) + " =="));
                table.note(0, "");
            }
            table.note(
                    0,
                    "Series " + series.number() + ": " + figures.run(series.length()) + " of the "
                            + figures.size(schema.roll().width()) + " roll"
                            + schema.grade().map(grade -> ", grade " + grade).orElse("")
                            + (series.changesRoll() ? " (mount it)" : "")
                            + marks.of(series).stream().map(mark -> ", " + mark).collect(Collectors.joining())
                            + (series.isShort() ? ", SHORT of " + minimum() : ""));
            String time = series.start()
                    .map(start -> ", from " + Figures.clock(start) + " to "
                            + Figures.clock(series.end().orElseThrow()))
                    .orElse("");
            table.note(
                    2,
                    series.repetitions() + (series.repetitions() == 1 ? " repetition of " : " repetitions of ")
                            + figures.size(schema.length()) + ", waste width " + figures.size(schema.wasteWidth())
                            + series.day().map(date -> ", " + Words.day(date)).orElse("") + time);
            for (Cut cut : series.cuts()) {
                table.row(
                        cut.conveyor(),
                        cut.article().id(),
                        figures.size(cut.article()),
                        cut.lateralCount(),
                        cut.longitudinalCount(),
                        cut.pieces(),
                        String.join(", ", Marks.of(cut)));
            }
        }
        return table;
    }

    private Table rolls() {
        boolean stocked =
                plan.rolls().stream().anyMatch(use -> use.roll().stock().isPresent());
        Table table = new Table((graded ? "l" : "-") + "rrrr" + (stocked ? "r" : "-"))
                .row("Grade", "Roll", "Series", "Length", "Area (m2)", "Stock");
        for (RollUse use : plan.rolls()) {
            table.row(
                    use.grade().orElse(""),
                    figures.size(use.roll().width()),
                    use.series().size(),
                    figures.run(use.consumedLength()),
                    Figures.amount(use.consumedArea()),
                    use.roll().stock().map(figures::run).orElse(""));
        }
        return table;
    }

    private Table articles() {
        boolean stocked = plan.production().stream().anyMatch(each -> each.forStock() > 0);
        Map<String, Double> marginal = result.marginalCosts();
        Table table = new Table("lrrr" + (stocked ? "r" : "-") + "r" + (marginal.isEmpty() ? "-" : "r") + "l")
                .row("Article", "Required", "Produced", "Overrun", "For stock", "Scrap", "Marginal cost", "In series");
        for (Production each : plan.production()) {
            Double cost = marginal.get(each.article().id());
            table.row(
                    each.article().id(),
                    each.article().quantity(),
                    each.produced(),
                    each.overrun(),
                    each.forStock(),
                    each.scrap(),
                    cost == null || !Double.isFinite(cost) ? "" : Words.decimals(cost, 4),
                    Words.numbers(each.series()));
        }
        return table;
    }

    private Table waste() {
        Waste waste = plan.totals().waste();
        Table table = new Table("lrr").row("Cause", "Area (m2)", "% of paper");
        BiConsumer<String, Double> row = (cause, area) -> table.row(
                cause,
                Figures.amount(area),
                Figures.percent(area / plan.totals().consumedArea()));
        row.accept("Edge trim", waste.edgeTrim());
        row.accept("Side trim", waste.sideTrim());
        row.accept("Set-up", waste.setup());
        row.accept("Roll change", waste.rollChange());
        row.accept("Scrap", waste.scrap());
        row.accept("Total", waste.total());
        return table;
    }

    private static Table money(Contribution money) {
        Table table = new Table("llr");
        money.income().forEach((name, amount) -> table.row("Income", name, Figures.amount(amount)));
        money.costs().forEach((name, amount) -> table.row("Cost", name, Figures.amount(-amount)));
        return table.row("Contribution", "", Figures.amount(money.total()));
    }
}
