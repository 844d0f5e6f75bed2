package org.cutstock.io.json;

import java.math.BigDecimal;
import java.util.Locale;
import java.util.Optional;
import org.cutstock.io.input.Lengths;
import org.cutstock.problem.Article;
import org.cutstock.problem.Costs;
import org.cutstock.problem.Forecast;
import org.cutstock.problem.Length;
import org.cutstock.problem.LengthUnit;
import org.cutstock.problem.Machine;
import org.cutstock.problem.Objective;
import org.cutstock.problem.Problem;
import org.cutstock.problem.Roll;

/** Gives a problem's keys, leaving out those that hold their default. */
final class ProblemWriting {
    static final String FORMAT = "cutstock-problem/1";

    private final LengthUnit unit;
    private final BigDecimal nanometres;

    ProblemWriting(LengthUnit unit) {
        this.unit = unit;
        nanometres = Lengths.nanometresIn(unit);
    }

    static String name(Objective objective) {
        return objective.name().toLowerCase(Locale.ROOT);
    }

    JsonObject of(Problem problem) {
        return new JsonObject()
                .put("format", FORMAT)
                .put("objective", name(problem.objective()))
                .put("unit", unit.symbol())
                .put("machine", machine(problem.machine()))
                .putList("rolls", problem.rolls(), this::roll)
                .putIf(!problem.costs().equals(Costs.NONE), "costs", costs(problem.costs()))
                .putList("articles", problem.articles(), this::article);
    }

    private JsonObject machine(Machine machine) {
        return new JsonObject()
                .put("conveyors", machine.conveyors())
                .putAny("maxStripes", machine.maxStripes())
                .putAny("maxArticlesPerSchema", machine.maxArticlesPerSchema())
                .putAny("edgeTrim", unlessZero(machine.edgeTrim()))
                .putAny("minSeriesLength", unlessZero(machine.minSeriesLength()))
                .putAny("setupWaste", unlessZero(machine.setupWaste()))
                .putAny("rollChangeWaste", unlessZero(machine.rollChangeWaste()))
                .putAny("metresPerMinute", machine.metresPerMinute())
                .putAny("cutsPerMinute", machine.cutsPerMinute())
                .putAny("setupMinutes", unlessZero(machine.setupMinutes()))
                .putAny("availableHours", machine.availableHours());
    }

    private JsonObject roll(Roll roll) {
        return new JsonObject()
                .put("width", exact(roll.width()))
                .putAny("grade", roll.grade())
                .putAny("stock", roll.stock().map(this::exact))
                .putAny("costPerSquareMetre", unlessZero(roll.costPerSquareMetre()));
    }

    private JsonObject article(Article article) {
        JsonObject keys = new JsonObject()
                .put("id", article.id())
                .put("width", exact(article.width()))
                .put("length", exact(article.length()))
                .put("quantity", article.quantity())
                .putIf(article.maxQuantity() != article.quantity(), "maxQuantity", article.maxQuantity())
                .putAny("grade", article.grade())
                .putAny("price", article.price())
                .putAny("overrunPrice", article.overrunPrice())
                .putAny("holdingCost", unlessZero(article.holdingCost()));
        return article.forecasts().isEmpty()
                ? keys
                : keys.putList("forecasts", article.forecasts(), ProblemWriting::forecast);
    }

    private static JsonObject forecast(Forecast forecast) {
        return new JsonObject()
                .put("quantity", forecast.quantity())
                .put("price", forecast.price())
                .put("probability", forecast.probability());
    }

    private static JsonObject costs(Costs costs) {
        return new JsonObject()
                .putAny("crew", unlessZero(costs.crew()))
                .putAny("variableWagePerHour", unlessZero(costs.variableWagePerHour()))
                .putList(
                        "utilities",
                        costs.utilities(),
                        utility -> new JsonObject()
                                .put("name", utility.name())
                                .put("price", utility.price())
                                .putAny("perHour", unlessZero(utility.perHour()))
                                .putAny("perSquareMetre", unlessZero(utility.perSquareMetre())));
    }

    private static Optional<Double> unlessZero(double value) {
        return value == 0 ? Optional.empty() : Optional.of(value);
    }

    private Optional<Object> unlessZero(Length length) {
        return length.isPositive() ? Optional.of(exact(length)) : Optional.empty();
    }

    // 1000 mm has no decimal in inches, so it keeps a unit of its own.
    private Object exact(Length length) {
        BigDecimal value = length.to(unit);
        return value.multiply(nanometres).compareTo(BigDecimal.valueOf(length.toNanometres())) == 0
                ? value
                : length.toString(LengthUnit.MILLIMETRE);
    }
}
