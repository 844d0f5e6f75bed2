package org.cutstock.io.json;

import java.io.IOException;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.cutstock.io.InvalidFileException;
import org.cutstock.io.document.CommonValues;
import org.cutstock.io.document.Keys;
import org.cutstock.io.input.Bytes;
import org.cutstock.io.input.Faults;
import org.cutstock.problem.Article;
import org.cutstock.problem.Costs;
import org.cutstock.problem.Day;
import org.cutstock.problem.Fault;
import org.cutstock.problem.Forecast;
import org.cutstock.problem.Grade;
import org.cutstock.problem.InvalidProblemException;
import org.cutstock.problem.Length;
import org.cutstock.problem.LengthUnit;
import org.cutstock.problem.Machine;
import org.cutstock.problem.Objective;
import org.cutstock.problem.OrderLine;
import org.cutstock.problem.Paper;
import org.cutstock.problem.Problem;
import org.cutstock.problem.Roll;
import org.cutstock.problem.Utility;

/** Makes a problem of a file's keys. A value that cannot be read gets a stand-in, so that the rest is checked too. */
final class ProblemReading {
    private static final String CONVEYORS = "machine.conveyors";

    private final LengthUnit unit;

    private ProblemReading(LengthUnit unit) {
        this.unit = unit;
    }

    static Problem read(Bytes bytes, ProblemJson.Amendment amendment) throws IOException {
        Faults faults = new Faults();
        Keys file = Keys.of(bytes, faults);
        file.expectFormat(ProblemWriting.FORMAT);
        ProblemReading reading = new ProblemReading(file.unit());
        Problem.Builder problem = Problem.builder().unit(reading.unit);
        file.choice("objective", Objective.values(), CommonValues::word).ifPresent(problem::objective);
        Keys machineKeys = file.object("machine");
        Machine.Builder machine = reading.machine(machineKeys);
        problem.rolls(file.list("rolls", reading::roll))
                .papers(file.list("papers", reading::paper))
                .grades(file.list("grades", ProblemReading::grade))
                .articles(file.list("articles", reading::article))
                .costs(costs(file.object("costs")));
        file.refuseOthers();
        machine = amendment.apply(problem, machine, reading.unit);
        try {
            Problem built = problem.machine(machine.build()).build();
            faults.throwIfAny();
            return built;
        } catch (InvalidProblemException e) {
            List<Fault> unread = faults.list();
            for (Fault fault : faults.isFull() ? List.<Fault>of() : e.faults()) {
                if (unread.stream().anyMatch(earlier -> covers(earlier, fault))) {
                    continue;
                }
                if (fault.place().equals(CONVEYORS)
                        && machineKeys.raw("conveyors").isEmpty()) {
                    machineKeys.require("conveyors");
                } else {
                    faults.add(fault);
                }
            }
            throw new InvalidFileException(faults.list(), faults.count());
        }
    }

    // A stand-in's fault would repeat that of the value which it stands for.
    private static boolean covers(Fault unread, Fault found) {
        return (found.place() + ".").startsWith(unread.place() + ".");
    }

    private Machine.Builder machine(Keys keys) {
        Machine.Builder machine = Machine.builder();
        keys.smallCount("conveyors").ifPresent(machine::conveyors);
        keys.smallCount("maxStripes").ifPresent(machine::maxStripes);
        keys.smallCount("maxArticlesPerSchema").ifPresent(machine::maxArticlesPerSchema);
        keys.length("edgeTrim", unit).ifPresent(machine::edgeTrim);
        keys.length("minSeriesLength", unit).ifPresent(machine::minSeriesLength);
        keys.length("setupWaste", unit).ifPresent(machine::setupWaste);
        keys.length("rollChangeWaste", unit).ifPresent(machine::rollChangeWaste);
        keys.number("metresPerMinute").ifPresent(machine::metresPerMinute);
        keys.number("cutsPerMinute").ifPresent(machine::cutsPerMinute);
        keys.number("setupMinutes").ifPresent(machine::setupMinutes);
        keys.number("availableHours").ifPresent(machine::availableHours);
        keys.length("maxTrim", unit).ifPresent(machine::maxTrim);
        keys.smallCount("maxScores").ifPresent(machine::maxScores);
        keys.pairs("scoreTypesApart").ifPresent(machine::scoreTypesApart);
        keys.truth("keepTogether").ifPresent(machine::keepTogether);
        keys.number("rollChangeMinutes").ifPresent(machine::rollChangeMinutes);
        machine.days(keys.list("days", ProblemReading::day));
        keys.refuseOthers();
        return machine;
    }

    private static Day day(Keys keys) {
        keys.require("date");
        LocalDate date = keys.date("date").orElse(LocalDate.MIN);
        Day day = keys.number("hours").map(hours -> Day.of(date, hours)).orElse(Day.of(date));
        keys.refuseOthers();
        return day;
    }

    private static String name(Keys keys, String kind, String key) {
        Optional<String> name = keys.text(key);
        name.ifPresent(given -> keys.belongsTo(kind + " " + Faults.quote(given)));
        keys.require(key);
        return name.orElse("");
    }

    private Paper paper(Keys keys) {
        Paper.Builder paper = Paper.builder(name(keys, "paper", "name"));
        keys.number("grammage").ifPresent(paper::grammage);
        keys.number("costPerSquareMetre").ifPresent(paper::costPerSquareMetre);
        keys.raw("stock").ifPresent(listed -> paper.stock(Map.of()));
        keys.each("stock", lot -> {
            lot.require("width", "length");
            paper.stock(
                    lot.length("width", unit).orElse(Length.ZERO),
                    lot.length("length", unit).orElse(Length.ZERO));
            lot.refuseOthers();
        });
        keys.refuseOthers();
        return paper.build();
    }

    private static Grade grade(Keys keys) {
        Grade.Builder grade = Grade.builder(name(keys, "grade", "name"));
        keys.text("flute").ifPresent(grade::flute);
        keys.each("layers", layer -> {
            layer.require("paper");
            grade.layer(layer.text("paper").orElse(""), layer.number("takeUp").orElse(1.0));
            layer.refuseOthers();
        });
        keys.number("costPerSquareMetre").ifPresent(grade::costPerSquareMetre);
        keys.texts("upgrades").ifPresent(grade::upgrades);
        keys.number("metresPerMinute").ifPresent(grade::metresPerMinute);
        keys.refuseOthers();
        return grade.build();
    }

    private Roll roll(Keys keys) {
        keys.require("width");
        Roll.Builder roll = Roll.builder(keys.length("width", unit).orElse(Length.ZERO));
        keys.text("grade").ifPresent(roll::grade);
        keys.length("stock", unit).ifPresent(roll::stock);
        keys.number("costPerSquareMetre").ifPresent(roll::costPerSquareMetre);
        keys.refuseOthers();
        return roll.build();
    }

    private Article article(Keys keys) {
        String id = name(keys, "article", "id");
        keys.require("width", "length", "quantity");
        Article.Builder article = Article.builder(id)
                .size(
                        keys.length("width", unit).orElse(Length.ZERO),
                        keys.length("length", unit).orElse(Length.ZERO));
        article.quantity(keys.count("quantity").orElse(0L));
        keys.count("maxQuantity").ifPresent(article::maxQuantity);
        keys.text("grade").ifPresent(article::grade);
        keys.number("price").ifPresent(article::price);
        keys.number("overrunPrice").ifPresent(article::overrunPrice);
        keys.number("holdingCost").ifPresent(article::holdingCost);
        article.forecasts(keys.list("forecasts", ProblemReading::forecast));
        keys.count("minQuantity").ifPresent(article::minQuantity);
        keys.date("due").ifPresent(article::due);
        keys.date("earliest").ifPresent(article::earliest);
        keys.lengths("scores", unit).ifPresent(article::scores);
        keys.text("scoreType").ifPresent(article::scoreType);
        keys.texts("upgrades").ifPresent(article::upgrades);
        keys.truth("urgent").ifPresent(article::urgent);
        article.labels(keys.namedTexts("labels")).lines(keys.list("lines", ProblemReading::line));
        keys.refuseOthers();
        return article.build();
    }

    private static OrderLine line(Keys keys) {
        keys.require("id", "quantity");
        OrderLine line =
                OrderLine.of(keys.text("id").orElse(""), keys.count("quantity").orElse(0L), keys.namedTexts("labels"));
        keys.refuseOthers();
        return line;
    }

    private static Forecast forecast(Keys keys) {
        keys.require("quantity", "price", "probability");
        Forecast forecast = Forecast.of(
                keys.count("quantity").orElse(0L),
                keys.number("price").orElse(0.0),
                keys.number("probability").orElse(0.0));
        keys.refuseOthers();
        return forecast;
    }

    private static Costs costs(Keys keys) {
        Costs.Builder costs = Costs.builder();
        keys.number("crew").ifPresent(costs::crew);
        keys.number("variableWagePerHour").ifPresent(costs::variableWagePerHour);
        costs.utilities(keys.list("utilities", ProblemReading::utility));
        keys.number("earlyPerSquareMetreDay").ifPresent(costs::earlyPerSquareMetreDay);
        keys.number("latePerSquareMetreDay").ifPresent(costs::latePerSquareMetreDay);
        keys.refuseOthers();
        return costs.build();
    }

    private static Utility utility(Keys keys) {
        Utility utility = Utility.of(
                keys.text("name").orElse("utilities"),
                keys.number("price").orElse(0.0),
                keys.number("perHour").orElse(0.0),
                keys.number("perSquareMetre").orElse(0.0));
        keys.refuseOthers();
        return utility;
    }
}
