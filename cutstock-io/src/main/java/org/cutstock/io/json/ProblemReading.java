package org.cutstock.io.json;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import org.cutstock.io.InvalidFileException;
import org.cutstock.io.input.Bytes;
import org.cutstock.io.input.Faults;
import org.cutstock.problem.Article;
import org.cutstock.problem.Costs;
import org.cutstock.problem.Fault;
import org.cutstock.problem.Forecast;
import org.cutstock.problem.InvalidProblemException;
import org.cutstock.problem.Length;
import org.cutstock.problem.LengthUnit;
import org.cutstock.problem.Machine;
import org.cutstock.problem.Objective;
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
        Fields file = JsonParsing.parse(bytes, faults);
        file.expectFormat(ProblemWriting.FORMAT);
        ProblemReading reading = new ProblemReading(file.unit());
        Problem.Builder problem = Problem.builder().unit(reading.unit);
        file.choice("objective", Objective.values(), ProblemWriting::name).ifPresent(problem::objective);
        Fields machineKeys = file.object("machine");
        Machine.Builder machine = reading.machine(machineKeys);
        problem.rolls(file.list("rolls", reading::roll))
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

    private Machine.Builder machine(Fields keys) {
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
        keys.refuseOthers();
        return machine;
    }

    private Roll roll(Fields keys) {
        keys.require("width");
        Roll.Builder roll = Roll.builder(keys.length("width", unit).orElse(Length.ZERO));
        keys.text("grade").ifPresent(roll::grade);
        keys.length("stock", unit).ifPresent(roll::stock);
        keys.number("costPerSquareMetre").ifPresent(roll::costPerSquareMetre);
        keys.refuseOthers();
        return roll.build();
    }

    private Article article(Fields keys) {
        Optional<String> id = keys.text("id");
        id.ifPresent(name -> keys.belongsTo("article " + Faults.quote(name)));
        keys.require("id", "width", "length", "quantity");
        Article.Builder article = Article.builder(id.orElse(""))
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
        keys.refuseOthers();
        return article.build();
    }

    private static Forecast forecast(Fields keys) {
        keys.require("quantity", "price", "probability");
        Forecast forecast = Forecast.of(
                keys.count("quantity").orElse(0L),
                keys.number("price").orElse(0.0),
                keys.number("probability").orElse(0.0));
        keys.refuseOthers();
        return forecast;
    }

    private static Costs costs(Fields keys) {
        Costs.Builder costs = Costs.builder();
        keys.number("crew").ifPresent(costs::crew);
        keys.number("variableWagePerHour").ifPresent(costs::variableWagePerHour);
        costs.utilities(keys.list("utilities", ProblemReading::utility));
        keys.refuseOthers();
        return costs.build();
    }

    private static Utility utility(Fields keys) {
        Utility utility = Utility.of(
                keys.text("name").orElse("utilities"),
                keys.number("price").orElse(0.0),
                keys.number("perHour").orElse(0.0),
                keys.number("perSquareMetre").orElse(0.0));
        keys.refuseOthers();
        return utility;
    }
}
