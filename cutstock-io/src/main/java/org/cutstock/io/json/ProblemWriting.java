package org.cutstock.io.json;

import java.math.BigDecimal;
import java.util.Map;
import java.util.Optional;
import org.cutstock.io.document.CommonValues;
import org.cutstock.io.document.JsonObject;
import org.cutstock.io.input.Lengths;
import org.cutstock.problem.Article;
import org.cutstock.problem.Costs;
import org.cutstock.problem.Forecast;
import org.cutstock.problem.Grade;
import org.cutstock.problem.Length;
import org.cutstock.problem.LengthUnit;
import org.cutstock.problem.Machine;
import org.cutstock.problem.OrderLine;
import org.cutstock.problem.Paper;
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

    JsonObject of(Problem problem) {
        return new JsonObject()
                .put("format", FORMAT)
                .put("objective", CommonValues.word(problem.objective()))
                .put("unit", unit.symbol())
                .put("machine", machine(problem.machine()))
                .putList("rolls", problem.rolls(), this::roll)
                .putListIfAny("papers", problem.papers(), this::paper)
                .putListIfAny("grades", problem.grades(), ProblemWriting::grade)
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
                .putAny("availableHours", machine.availableHours())
                .putAny("maxTrim", machine.maxTrim().map(this::exact))
                .putAny("maxScores", machine.maxScores())
                .putIfAny("scoreTypesApart", machine.scoreTypesApart())
                .putIf(machine.keepTogether(), "keepTogether", true)
                .putAny("rollChangeMinutes", unlessZero(machine.rollChangeMinutes()))
                .putListIfAny(
                        "days",
                        machine.days(),
                        day -> new JsonObject().put("date", day.date()).putAny("hours", day.hours()));
    }

    private JsonObject paper(Paper paper) {
        return new JsonObject()
                .put("name", paper.name())
                .putAny("grammage", paper.grammage())
                .putAny("costPerSquareMetre", unlessZero(paper.costPerSquareMetre()))
                .putAny(
                        "stock",
                        paper.stock()
                                .map(stock ->
                                        stock.entrySet().stream().map(this::lot).toList()));
    }

    private JsonObject lot(Map.Entry<Length, Length> lot) {
        return new JsonObject().put("width", exact(lot.getKey())).put("length", exact(lot.getValue()));
    }

    private static JsonObject grade(Grade grade) {
        return new JsonObject()
                .put("name", grade.name())
                .putAny("flute", grade.flute())
                .putListIfAny(
                        "layers",
                        grade.layers(),
                        layer -> new JsonObject()
                                .put("paper", layer.paper())
                                .putIf(layer.takeUp() != 1, "takeUp", layer.takeUp()))
                .putAny("costPerSquareMetre", unlessZero(grade.costPerSquareMetre()))
                .putIfAny("upgrades", grade.upgrades())
                .putAny("metresPerMinute", grade.metresPerMinute());
    }

    private JsonObject roll(Roll roll) {
        return new JsonObject()
                .put("width", exact(roll.width()))
                .putAny("grade", roll.grade())
                .putAny("stock", roll.stock().map(this::exact))
                .putAny("costPerSquareMetre", unlessZero(roll.costPerSquareMetre()));
    }

    private JsonObject article(Article article) {
        return new JsonObject()
                .put("id", article.id())
                .put("width", exact(article.width()))
                .put("length", exact(article.length()))
                .put("quantity", article.quantity())
                .putIf(article.maxQuantity() != article.quantity(), "maxQuantity", article.maxQuantity())
                .putIf(article.minQuantity() != article.quantity(), "minQuantity", article.minQuantity())
                .putAny("grade", article.grade())
                .putAny("price", article.price())
                .putAny("overrunPrice", article.overrunPrice())
                .putAny("holdingCost", unlessZero(article.holdingCost()))
                .putListIfAny("forecasts", article.forecasts(), ProblemWriting::forecast)
                .putAny("upgrades", article.upgrades())
                .putAny("earliest", article.earliest())
                .putAny("due", article.due())
                .putIfAny("scores", article.scores().stream().map(this::exact).toList())
                .putAny("scoreType", article.scoreType())
                .putIf(article.urgent(), "urgent", true)
                .putIfAny("labels", article.labels())
                .putListIfAny("lines", article.lines(), ProblemWriting::line);
    }

    static JsonObject line(OrderLine line) {
        return new JsonObject()
                .put("id", line.id())
                .put("quantity", line.quantity())
                .putIfAny("labels", line.labels());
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
                .putAny("earlyPerSquareMetreDay", unlessZero(costs.earlyPerSquareMetreDay()))
                .putAny("latePerSquareMetreDay", costs.latePerSquareMetreDay())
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
