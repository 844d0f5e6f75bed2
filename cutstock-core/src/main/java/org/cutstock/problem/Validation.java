package org.cutstock.problem;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Collects the faults of a problem's parts. Its upper limits keep every later sum and product within a long. */
final class Validation {
    private static final Length WIDEST = Length.metres(1_000_000);
    private static final Length LONGEST_RUN = Length.metres(4e9);
    private static final long MOST_PIECES = 1_000_000_000_000L;
    private static final double LARGEST_AMOUNT = 1e12;
    private static final double SLOWEST = 1e-6;

    private final LengthUnit unit;
    private final List<Fault> faults = new ArrayList<>();

    Validation(LengthUnit unit) {
        this.unit = unit;
    }

    List<Fault> faultsOf(Machine machine, List<Roll> rolls, List<Article> articles, Costs costs) {
        checkMachine(machine);
        if (rolls.isEmpty() && !articles.isEmpty()) {
            faults.add(Fault.of("rolls", "", "The problem has no rolls. Give at least one roll width."));
        }
        checkRolls(rolls);
        Set<String> ids = new HashSet<>();
        for (int i = 0; i < articles.size(); i++) {
            Article article = articles.get(i);
            Part part = new Part(
                    "articles[" + i + "].", "Article " + (article.id().isBlank() ? i + 1 : "'" + article.id() + "'"));
            part.require(!article.id().isBlank(), "id", "'" + article.id() + "'", "Give the article a name.");
            part.require(
                    ids.add(article.id()) || article.id().isBlank(),
                    "id",
                    "'" + article.id() + "'",
                    "An earlier article has it too. Give each article its own id.");
            checkArticle(article, part);
        }
        checkCosts(costs);
        return faults;
    }

    private void checkMachine(Machine machine) {
        Part part = new Part("machine.", "Machine");
        part.count("conveyors", machine.conveyors());
        machine.maxStripes().ifPresent(value -> part.count("maxStripes", value));
        machine.maxArticlesPerSchema().ifPresent(value -> part.count("maxArticlesPerSchema", value));
        part.allowance("edgeTrim", machine.edgeTrim());
        part.allowance("minSeriesLength", machine.minSeriesLength());
        part.allowance("setupWaste", machine.setupWaste());
        part.allowance("rollChangeWaste", machine.rollChangeWaste());
        machine.metresPerMinute().ifPresent(value -> part.speed("metresPerMinute", value));
        machine.cutsPerMinute().ifPresent(value -> {
            part.speed("cutsPerMinute", value);
            part.require(
                    machine.metresPerMinute().isPresent(),
                    "cutsPerMinute",
                    value,
                    "It only slows a top speed. Give metresPerMinute too.");
        });
        part.amount("setupMinutes", machine.setupMinutes());
        machine.availableHours().ifPresent(value -> part.amount("availableHours", value));
    }

    private void checkRolls(List<Roll> rolls) {
        Map<List<Object>, Roll> seen = new HashMap<>();
        for (int i = 0; i < rolls.size(); i++) {
            Roll roll = rolls.get(i);
            Part part = new Part("rolls[" + i + "].", "Roll " + (i + 1));
            part.size("width", roll.width());
            roll.stock()
                    .ifPresent(stock -> part.require(
                            stock.toNanometres() >= 0,
                            "stock",
                            stock,
                            "Give 0 or more, or leave it out for no limit."));
            part.amount("costPerSquareMetre", roll.costPerSquareMetre());
            Roll twin = seen.putIfAbsent(List.of(roll.width(), roll.grade()), roll);
            // A plain repeat says nothing new. Any other twin would leave a series' roll ambiguous.
            part.require(
                    twin == null || (twin.equals(roll) && roll.stock().isEmpty()),
                    "width",
                    roll.width(),
                    "An earlier roll has the same width and grade. Merge the two, and add up their stock.");
        }
    }

    private void checkArticle(Article article, Part part) {
        part.size("width", article.width());
        part.size("length", article.length());
        part.require(!article.lacksQuantity(), "quantity", "", "Give the pieces to produce, or 0 for a filler.");
        boolean counted = part.pieces("quantity", article.quantity());
        article.statedOverrun().ifPresent(value -> part.amount("overrun", value));
        if (counted && part.pieces("maxQuantity", article.maxQuantity())) {
            part.require(
                    article.maxQuantity() >= article.quantity(),
                    "maxQuantity",
                    article.maxQuantity(),
                    "Raise it to the quantity, " + article.quantity() + ", or leave it out.");
            part.require(
                    !article.length().isPositive() || article.quantity() <= LONGEST_RUN.dividedBy(article.length()),
                    "quantity",
                    article.quantity(),
                    "End to end that overflows the limit of 4,000,000 km. Plan it in parts.");
        }
        article.price().ifPresent(value -> part.amount("price", value));
        article.overrunPrice().ifPresent(value -> part.amount("overrunPrice", value));
        part.amount("holdingCost", article.holdingCost());
        for (int i = 0; i < article.forecasts().size(); i++) {
            Forecast forecast = article.forecasts().get(i);
            String key = "forecasts[" + i + "].";
            part.pieces(key + "quantity", forecast.quantity());
            part.amount(key + "price", forecast.price());
            part.require(
                    forecast.probability() >= 0 && forecast.probability() <= 1,
                    key + "probability",
                    forecast.probability(),
                    "Give a number from 0 to 1, such as 0.8 for 80 %.");
        }
    }

    private void checkCosts(Costs costs) {
        Part labour = new Part("costs.", "Costs");
        labour.amount("crew", costs.crew());
        labour.amount("variableWagePerHour", costs.variableWagePerHour());
        for (int i = 0; i < costs.utilities().size(); i++) {
            Utility utility = costs.utilities().get(i);
            Part part = new Part("costs.utilities[" + i + "].", "Utility '" + utility.name() + "'");
            part.amount("price", utility.price());
            part.amount("perHour", utility.perHour());
            part.amount("perSquareMetre", utility.perSquareMetre());
        }
    }

    /** The rules for each kind of value, applied to one part of the problem. */
    private final class Part {
        private final String path;
        private final String name;

        Part(String path, String name) {
            this.path = path;
            this.name = name;
        }

        void count(String key, int value) {
            require(value >= 1, key, value, "Give 1 or more.");
        }

        void size(String key, Length value) {
            require(
                    value.isPositive() && value.compareTo(WIDEST) <= 0,
                    key,
                    value,
                    "Give a length above zero, up to 1,000 km.");
        }

        void allowance(String key, Length value) {
            require(
                    value.toNanometres() >= 0 && value.compareTo(WIDEST) <= 0,
                    key,
                    value,
                    "Give a length from zero to 1,000 km.");
        }

        boolean pieces(String key, long value) {
            return require(value >= 0 && value <= MOST_PIECES, key, value, "Give a whole number from 0 to 10^12.");
        }

        void amount(String key, double value) {
            require(value >= 0 && value <= LARGEST_AMOUNT, key, value, "Give a number from 0 to 10^12.");
        }

        void speed(String key, double value) {
            require(
                    value >= SLOWEST && value <= LARGEST_AMOUNT,
                    key,
                    value,
                    "Give a number above zero, from 10^-6 to 10^12.");
        }

        boolean require(boolean holds, String key, Object value, String remedy) {
            if (!holds) {
                String text = value instanceof Length length ? length.toString(unit) : value.toString();
                String shown = text.isEmpty() ? "missing" : text;
                faults.add(Fault.of(path + key, text, name + ": " + key + " is " + shown + ". " + remedy));
            }
            return holds;
        }
    }
}
