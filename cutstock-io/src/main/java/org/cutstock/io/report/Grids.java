package org.cutstock.io.report;

import static org.cutstock.io.report.Grid.DECIMALS;
import static org.cutstock.io.report.Grid.PLAIN;
import static org.cutstock.io.report.Grid.WHOLE;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.cutstock.plan.Cut;
import org.cutstock.plan.Plan;
import org.cutstock.plan.Production;
import org.cutstock.plan.RollUse;
import org.cutstock.plan.Series;
import org.cutstock.plan.Totals;
import org.cutstock.problem.Length;
import org.cutstock.problem.LengthUnit;
import org.cutstock.problem.Objective;
import org.cutstock.result.Result;

/** A result's tables. Their columns are the same for every plan, so that a program can rely on them. */
final class Grids {
    private final Result result;
    private final LengthUnit unit;
    private final String size;
    private final String run;

    private record Lane(Series series, Cut cut) {}

    private record Figure(String name, Object value, String unit) {}

    private Grids(Result result) {
        this.result = result;
        unit = result.hasPlan() ? result.plan().problem().unit() : LengthUnit.MILLIMETRE;
        size = " (" + unit.symbol() + ")";
        run = " (" + unit.forRuns().symbol() + ")";
    }

    static Grid<?> series(Result result) {
        return new Grids(result).lanes();
    }

    static List<Grid<?>> all(Result result, String title, List<String> warnings) {
        Grids grids = new Grids(result);
        return List.of(grids.lanes(), grids.articles(), grids.rolls(), grids.summary(title, warnings));
    }

    private <T> List<T> ofPlan(Function<Plan, List<T>> part) {
        return result.hasPlan() ? part.apply(result.plan()) : List.of();
    }

    private Object run(Length length) {
        return length.to(unit.forRuns());
    }

    private static Object minutes(Duration time) {
        return BigDecimal.valueOf(time.toMillis() / 60_000.0).setScale(2, RoundingMode.HALF_EVEN);
    }

    private Grid<Lane> lanes() {
        List<Lane> lanes = ofPlan(Plan::series).stream()
                .flatMap(series -> series.cuts().stream().map(cut -> new Lane(series, cut)))
                .toList();
        return new Grid<>("Series", lanes)
                .column("Series", PLAIN, lane -> lane.series.number())
                .column("Grade", PLAIN, lane -> lane.series.schema().grade().orElse(""))
                .column(
                        "Roll width" + size,
                        PLAIN,
                        lane -> lane.series.schema().roll().width().to(unit))
                .column("Series length" + run, DECIMALS, lane -> run(lane.series.length()))
                .column("Repetitions", WHOLE, lane -> lane.series.repetitions())
                .column(
                        "Waste width" + size,
                        PLAIN,
                        lane -> lane.series.schema().wasteWidth().to(unit))
                .column("Conveyor", PLAIN, lane -> lane.cut.conveyor())
                .column("Article", PLAIN, lane -> lane.cut.article().id())
                .column(
                        "Width" + size,
                        PLAIN,
                        lane -> lane.cut.article().width().to(unit))
                .column(
                        "Length" + size,
                        PLAIN,
                        lane -> lane.cut.article().length().to(unit))
                .column("Stripes", PLAIN, lane -> lane.cut.lateralCount())
                .column("Pieces per stripe", WHOLE, lane -> lane.cut.longitudinalCount())
                .column("Pieces", WHOLE, lane -> lane.cut.pieces())
                .column(
                        "Start (min)",
                        DECIMALS,
                        lane -> lane.series.start().map(Grids::minutes).orElse(""))
                .column(
                        "End (min)",
                        DECIMALS,
                        lane -> lane.series.end().map(Grids::minutes).orElse(""))
                .column("Short", PLAIN, lane -> lane.series.isShort() ? "yes" : "");
    }

    private boolean byArea() {
        return !result.hasPlan() || result.plan().problem().objective() == Objective.AREA;
    }

    private Grid<Production> articles() {
        return new Grid<>("Articles", ofPlan(Plan::production))
                .column("Article", PLAIN, made -> made.article().id())
                .column("Grade", PLAIN, made -> made.article().grade().orElse(""))
                .column("Width" + size, PLAIN, made -> made.article().width().to(unit))
                .column("Length" + size, PLAIN, made -> made.article().length().to(unit))
                .column("Ordered", WHOLE, made -> made.article().quantity())
                .column("Maximum", WHOLE, made -> made.article().maxQuantity())
                .column("Produced", WHOLE, Production::produced)
                .column("Overrun", WHOLE, Production::overrun)
                .column("For stock", WHOLE, Production::forStock)
                .column("Scrap", WHOLE, Production::scrap)
                .column(
                        "Marginal cost" + (byArea() ? " (m²)" : ""),
                        "0.0000",
                        made -> Optional.<Object>ofNullable(result.marginalCosts()
                                        .get(made.article().id()))
                                .orElse(""))
                .column(
                        "In series",
                        PLAIN,
                        made -> made.series().stream()
                                .map(series -> String.valueOf(series.number()))
                                .collect(Collectors.joining(", ")));
    }

    private Grid<RollUse> rolls() {
        return new Grid<>("Rolls", ofPlan(Plan::rolls))
                .column("Grade", PLAIN, use -> use.grade().orElse(""))
                .column("Roll width" + size, PLAIN, use -> use.roll().width().to(unit))
                .column("Series", PLAIN, use -> use.series().size())
                .column("Length needed" + run, DECIMALS, use -> run(use.consumedLength()))
                .column("Area (m²)", DECIMALS, RollUse::consumedArea)
                .column(
                        "Stock" + run,
                        DECIMALS,
                        use -> use.roll().stock().map(this::run).orElse(""));
    }

    private Grid<Figure> summary(String title, List<String> warnings) {
        List<Figure> figures = new ArrayList<>();
        figures.add(new Figure("Title", title, ""));
        figures.add(new Figure("Status", result.status().name(), ""));
        if (result.hasPlan()) {
            addTotals(result.plan().totals(), figures);
        }
        result.bound().ifPresent(bound -> figures.add(new Figure("Bound", bound, byArea() ? "m²" : "")));
        result.gap().ifPresent(gap -> figures.add(new Figure("Gap", 100 * gap, "%")));
        result.lpArea().ifPresent(area -> figures.add(new Figure("LP area", area, "m²")));
        warnings.forEach(warning -> figures.add(new Figure("Warning", warning, "")));
        return new Grid<>("Summary", figures)
                .column("Figure", PLAIN, Figure::name)
                .column("Value", DECIMALS, Figure::value)
                .column("Unit", PLAIN, Figure::unit);
    }

    private void addTotals(Totals totals, List<Figure> figures) {
        figures.add(new Figure("Series", result.plan().series().size(), ""));
        figures.add(new Figure("Yield", 100 * totals.yield(), "%"));
        figures.add(new Figure("Consumed area", totals.consumedArea(), "m²"));
        figures.add(new Figure("Useful area", totals.usefulArea(), "m²"));
        WasteCause.of(totals.waste()).forEach(cause -> figures.add(new Figure(cause.name(), cause.area(), "m²")));
        totals.hours().ifPresent(hours -> figures.add(new Figure("Machine time", hours, "h")));
        totals.contribution().ifPresent(money -> {
            money.income().forEach((name, amount) -> figures.add(new Figure("Income: " + name, amount, "")));
            money.costs().forEach((name, amount) -> figures.add(new Figure("Cost: " + name, amount, "")));
            figures.add(new Figure("Contribution", money.total(), ""));
        });
    }
}
