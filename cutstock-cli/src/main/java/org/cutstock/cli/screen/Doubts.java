package org.cutstock.cli.screen;

import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.cutstock.problem.Article;
import org.cutstock.problem.Fault;
import org.cutstock.problem.Length;
import org.cutstock.problem.LengthUnit;
import org.cutstock.problem.Machine;
import org.cutstock.problem.Problem;
import org.cutstock.problem.Roll;

/** Values that are valid but unlikely in a plant, as a slip of the unit or of a digit makes them. They block nothing. */
final class Doubts {
    private static final int MOST = 200;
    private static final int MOST_DAYS_APART = 180;
    private static final int LONGEST_ORDER_METRES = 300_000;

    private final Problem problem;
    private final List<Fault> found = new ArrayList<>();

    private Doubts(Problem problem) {
        this.problem = problem;
    }

    static List<Fault> of(Problem problem) {
        Doubts doubts = new Doubts(problem);
        doubts.machine(problem.machine());
        for (int i = 0; i < problem.rolls().size(); i++) {
            doubts.roll("rolls[" + i + "].", problem.rolls().get(i));
        }
        List<LocalDate> dates = problem.articles().stream()
                .flatMap(article -> article.due().stream())
                .sorted()
                .toList();
        Optional<LocalDate> usual = dates.stream().skip(dates.size() / 2).findFirst();
        for (int i = 0; i < problem.articles().size() && doubts.found.size() < MOST; i++) {
            doubts.order("articles[" + i + "].", problem.articles().get(i), usual);
        }
        return doubts.found;
    }

    private void machine(Machine machine) {
        size("machine.edgeTrim", machine.edgeTrim(), 0.002, 0.2, "an edge trim");
        machine.maxTrim().ifPresent(trim -> size("machine.maxTrim", trim, 0.01, 3, "a limit on trim"));
        run("machine.minSeriesLength", machine.minSeriesLength(), 5, 5000, "the shortest run");
        run("machine.setupWaste", machine.setupWaste(), 0.5, 500, "a set-up's waste");
        run("machine.rollChangeWaste", machine.rollChangeWaste(), 0.5, 1000, "a roll change's waste");
        machine.metresPerMinute()
                .ifPresent(speed -> ask(
                        speed < 10 || speed > 600,
                        "machine.metresPerMinute",
                        "Few corrugators run below 10 or above 600 m a minute. Is the speed right?"));
        for (int i = 0; i < machine.days().size(); i++) {
            ask(
                    machine.days().get(i).hours().orElse(0) > 24,
                    "machine.days[" + i + "].hours",
                    "That is more hours than a day has. Are they right?");
        }
    }

    private void roll(String row, Roll roll) {
        size(row + "width", roll.width(), 0.3, 12, "a roll's width");
        roll.stock().ifPresent(stock -> run(row + "stock", stock, 20, Double.MAX_VALUE, "a roll's stock"));
    }

    private void order(String row, Article order, Optional<LocalDate> usualDue) {
        size(row + "width", order.width(), 0.05, 4, "a sheet's width");
        size(row + "length", order.length(), 0.1, 8, "a sheet's length");
        ask(
                order.length().toMetres() * (double) order.quantity() > LONGEST_ORDER_METRES,
                row + "quantity",
                "End to end, these sheets are over 300 km long. Is the quantity right?");
        ask(
                order.quantity() > 0 && order.maxQuantity() / 3 > order.quantity(),
                row + "maxQuantity",
                "That is over three times the quantity. Is it right?");
        order.due()
                .ifPresent(due -> ask(
                        Math.abs(ChronoUnit.DAYS.between(usualDue.orElse(due), due)) > MOST_DAYS_APART,
                        row + "due",
                        due + " is over half a year from most other orders. Is the date right?"));
        order.grade()
                .filter(grade ->
                        !problem.grades().isEmpty() && problem.grade(grade).isEmpty())
                .ifPresent(grade -> ask(
                        true,
                        row + "grade",
                        "The plant has no grade '" + grade + "', so it has no papers and no cost. Is it spelt right?"));
    }

    private void size(String place, Length value, double leastMetres, double mostMetres, String what) {
        length(place, value, problem.unit(), leastMetres, mostMetres, what);
    }

    private void run(String place, Length value, double leastMetres, double mostMetres, String what) {
        length(place, value, problem.unit().forRuns(), leastMetres, mostMetres, what);
    }

    private void length(String place, Length value, LengthUnit unit, double least, double most, String what) {
        double metres = value.toMetres();
        if (value.isPositive() && (metres < least || metres > most)) {
            ask(
                    true,
                    place,
                    value.toString(unit) + " is very " + (metres < least ? "little" : "much") + " for " + what
                            + ". Is the unit right?");
        }
    }

    private void ask(boolean unlikely, String place, String question) {
        if (unlikely) {
            found.add(Fault.of(place, "", question));
        }
    }
}
