package org.cutstock.io.json;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.Duration;
import java.util.Map;
import java.util.Optional;
import org.cutstock.plan.Plan;
import org.cutstock.plan.Production;
import org.cutstock.plan.RollUse;
import org.cutstock.plan.Series;
import org.cutstock.plan.Totals;
import org.cutstock.plan.Waste;
import org.cutstock.problem.Article;
import org.cutstock.problem.LengthUnit;
import org.cutstock.problem.Roll;
import org.cutstock.result.Obstacle;
import org.cutstock.result.Result;

/** Gives a result's keys. The check of a plan file compares the file's figures with these. */
final class PlanWriting {
    static final String FORMAT = "cutstock-plan/1";

    private final LengthUnit unit;

    PlanWriting(LengthUnit unit) {
        this.unit = unit;
    }

    JsonObject of(Result result) {
        JsonObject file = new JsonObject()
                .put("format", FORMAT)
                .put("unit", unit.symbol())
                .put("status", result.status().name())
                .put("stopReason", result.stopReason().name());
        JsonObject objective = result.hasPlan() ? objective(result.plan()) : new JsonObject();
        file.put("objective", objective.putAny("bound", result.bound()).putAny("gap", result.gap()))
                .putAny("lpArea", result.lpArea());
        if (!result.obstacles().isEmpty()) {
            file.putList("obstacles", result.obstacles(), this::obstacle);
        }
        if (result.hasPlan()) {
            Plan plan = result.plan();
            file.putList("series", plan.series(), this::series)
                    .putList(
                            "articles",
                            plan.production(),
                            each -> article(each)
                                    .putAny(
                                            "marginalCost",
                                            Optional.ofNullable(result.marginalCosts()
                                                    .get(each.article().id()))))
                    .putList("rolls", plan.rolls(), this::roll)
                    .put("totals", totals(plan));
        }
        return file;
    }

    static JsonObject objective(Plan plan) {
        return new JsonObject()
                .put("kind", ProblemWriting.name(plan.problem().objective()))
                .put("value", plan.objectiveValue());
    }

    private JsonObject series(Series series) {
        return figures(series)
                .putIf(series.isShort(), "short", true)
                .putList(
                        "stripes",
                        series.cuts(),
                        cut -> new JsonObject()
                                .put("article", cut.article().id())
                                .put("count", cut.lateralCount())
                                .put("conveyor", cut.conveyor())
                                .put("pieces", cut.pieces()));
    }

    JsonObject figures(Series series) {
        return new JsonObject()
                .put("rollWidth", series.schema().roll().width().to(unit))
                .putAny("grade", series.schema().grade())
                .put("repetitions", series.repetitions())
                .put("length", series.length().to(unit))
                .put("wasteWidth", series.schema().wasteWidth().to(unit))
                .putAny("startMinute", series.start().map(PlanWriting::minutes))
                .putAny("endMinute", series.end().map(PlanWriting::minutes));
    }

    private static BigDecimal minutes(Duration time) {
        return BigDecimal.valueOf(time.toMillis()).divide(BigDecimal.valueOf(60_000), 2, RoundingMode.HALF_EVEN);
    }

    static JsonObject article(Production production) {
        return new JsonObject()
                .put("id", production.article().id())
                .put("required", production.article().quantity())
                .put("produced", production.produced())
                .put("overrun", production.overrun())
                .put("forStock", production.forStock())
                .put("scrap", production.scrap());
    }

    JsonObject roll(RollUse use) {
        return new JsonObject()
                .put("width", use.roll().width().to(unit))
                .putAny("grade", use.grade())
                .put("consumedLength", use.consumedLength().to(unit))
                .put("consumedArea", use.consumedArea());
    }

    static JsonObject totals(Plan plan) {
        Totals totals = plan.totals();
        Waste waste = totals.waste();
        JsonObject keys = new JsonObject()
                .put("consumedArea", totals.consumedArea())
                .put("usefulArea", totals.usefulArea())
                .put("yield", totals.yield())
                .put(
                        "waste",
                        new JsonObject()
                                .put("edgeTrim", waste.edgeTrim())
                                .put("sideTrim", waste.sideTrim())
                                .put("setup", waste.setup())
                                .put("rollChange", waste.rollChange())
                                .put("scrap", waste.scrap()))
                .putAny("hours", totals.hours());
        totals.contribution()
                .ifPresent(parts -> keys.put("contribution", parts.total())
                        .put("income", named(parts.income()))
                        .put("costs", named(parts.costs())));
        return keys;
    }

    private static JsonObject named(Map<String, Double> amounts) {
        JsonObject keys = new JsonObject();
        amounts.forEach(keys::put);
        return keys;
    }

    private JsonObject obstacle(Obstacle obstacle) {
        return new JsonObject()
                .put("kind", obstacle.kind().name())
                .putAny("article", obstacle.article().map(Article::id))
                .putAny("rollWidth", obstacle.roll().map(roll -> roll.width().to(unit)))
                .putAny("grade", obstacle.roll().flatMap(Roll::grade))
                .putAny("length", obstacle.length().map(length -> length.to(unit)))
                .putAny("hours", obstacle.hours())
                .put("message", obstacle.message());
    }
}
