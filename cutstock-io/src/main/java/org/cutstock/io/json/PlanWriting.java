package org.cutstock.io.json;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.cutstock.io.document.CommonValues;
import org.cutstock.io.document.JsonObject;
import org.cutstock.plan.Comparison;
import org.cutstock.plan.DayUse;
import org.cutstock.plan.PaperUse;
import org.cutstock.plan.Place;
import org.cutstock.plan.Plan;
import org.cutstock.plan.Production;
import org.cutstock.plan.Restrictions;
import org.cutstock.plan.RollUse;
import org.cutstock.plan.Series;
import org.cutstock.plan.Totals;
import org.cutstock.plan.Upgrade;
import org.cutstock.plan.Waste;
import org.cutstock.problem.LengthUnit;
import org.cutstock.problem.Objective;
import org.cutstock.result.Result;
import org.cutstock.schema.Schema;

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
            file.putList("obstacles", result.obstacles(), each -> CommonValues.obstacle(each, unit));
        }
        file.putIfAny("notes", result.notes())
                .putIf(!result.restrictions().isEmpty(), "restrictions", restrictions(result.restrictions()))
                .putAny("changes", result.change().map(this::changes));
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
                                                    .get(each.article().id())))
                                    .putIfAny("labels", each.article().labels())
                                    .putListIfAny("lines", each.article().lines(), ProblemWriting::line))
                    .putList("rolls", plan.rolls(), this::roll)
                    .putListIfAny("days", plan.days(), PlanWriting::day)
                    .putListIfAny("papers", plan.papers(), this::paper)
                    .putListIfAny("upgrades", plan.upgrades(), PlanWriting::upgrade)
                    .put("totals", totals(plan));
        }
        return file;
    }

    static JsonObject objective(Plan plan) {
        return new JsonObject()
                .put("kind", CommonValues.word(plan.problem().objective()))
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
        return mount(series.schema())
                .put("repetitions", series.repetitions())
                .put("length", series.length().to(unit))
                .put("wasteWidth", series.schema().wasteWidth().to(unit))
                .putAny("startMinute", series.start().map(PlanWriting::minutes))
                .putAny("endMinute", series.end().map(PlanWriting::minutes));
    }

    private JsonObject mount(Schema schema) {
        return new JsonObject()
                .putAny("day", schema.day())
                .put("rollWidth", schema.roll().width().to(unit))
                .putAny("grade", schema.grade());
    }

    private JsonObject schema(Schema schema) {
        return mount(schema)
                .putList(
                        "stripes",
                        schema.stripes(),
                        each -> new JsonObject()
                                .put("article", each.article().id())
                                .put("count", each.count()));
    }

    private JsonObject restrictions(Restrictions restrictions) {
        List<JsonObject> barred = new ArrayList<>();
        restrictions.bars().forEach((id, places) -> places.forEach(place -> barred.add(place(id, place))));
        return new JsonObject()
                .putListIfAny("frozen", restrictions.frozen(), this::series)
                .putListIfAny(
                        "pins", restrictions.pins(), pin -> schema(pin.schema()).put("repetitions", pin.repetitions()))
                .putListIfAny("bannedSchemas", List.copyOf(restrictions.bannedSchemas()), this::schema)
                .putListIfAny(
                        "bannedRolls",
                        List.copyOf(restrictions.bannedRolls()),
                        roll -> new JsonObject()
                                .put("rollWidth", roll.width().to(unit))
                                .putAny("grade", roll.grade()))
                .putListIfAny(
                        "confined",
                        List.copyOf(restrictions.confinements().entrySet()),
                        each -> place(each.getKey(), each.getValue()))
                .putIfAny("barred", barred);
    }

    private JsonObject place(String articleId, Place place) {
        return new JsonObject()
                .put("article", articleId)
                .putAny("day", place.day())
                .putAny("rollWidth", place.width().map(width -> width.to(unit)))
                .putAny("grade", place.grade());
    }

    private JsonObject changes(Comparison changes) {
        return new JsonObject()
                .put("consumedArea", changes.areaChange())
                .put("cost", changes.costChange())
                .putAny("contribution", changes.contributionChange())
                .putAny("hours", changes.hoursChange())
                .put("addedSeries", changes.added().stream().map(Series::number).toList())
                .putList(
                        "removedSeries",
                        changes.removed(),
                        series -> schema(series.schema()).put("repetitions", series.repetitions()))
                .put("movedArticles", changes.movedArticles());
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
                .put("scrap", production.scrap())
                .putIf(production.shortfall() > 0, "shortfall", production.shortfall())
                .putIf(production.daysEarly() > 0, "daysEarly", production.daysEarly())
                .putIf(production.daysEarly() > 0, "earlyPieces", production.earlyPieces())
                .putIf(production.daysLate() > 0, "daysLate", production.daysLate())
                .putIf(production.daysLate() > 0, "latePieces", production.latePieces());
    }

    static JsonObject day(DayUse day) {
        return new JsonObject()
                .put("date", day.date())
                .put("series", day.series().size())
                .put("hours", day.hours())
                .putAny("freeHours", day.freeHours())
                .put("consumedArea", day.consumedArea())
                .put("wasteArea", day.wasteArea())
                .put("cost", day.cost());
    }

    JsonObject paper(PaperUse use) {
        return new JsonObject()
                .putAny("day", use.day())
                .put("paper", use.paper().name())
                .put("width", use.width().to(unit))
                .put("metres", use.length().to(LengthUnit.METRE))
                .putAny("kilograms", use.kilograms());
    }

    static JsonObject upgrade(Upgrade upgrade) {
        return new JsonObject()
                .put("article", upgrade.article().id())
                .put("grade", upgrade.grade())
                .put("pieces", upgrade.pieces())
                .put("extraCost", upgrade.extraCost());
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
        if (totals.cost() > 0 || plan.problem().objective() == Objective.COST) {
            keys.put("cost", totals.cost()).put("costByCause", JsonObject.of(totals.costs()));
        }
        totals.contribution()
                .ifPresent(parts -> keys.put("contribution", parts.total())
                        .put("income", JsonObject.of(parts.income()))
                        .put("costs", JsonObject.of(parts.costs())));
        return keys;
    }
}
