package org.cutstock.problem;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;

/** Collects the faults of a problem's parts. Its upper limits keep every later sum and product within a long. */
final class Validation {
    private static final Length WIDEST = Length.metres(1_000_000);
    private static final Length LONGEST_RUN = Length.metres(4e9);
    private static final long MOST_PIECES = 1_000_000_000_000L;
    private static final double LARGEST_AMOUNT = 1e12;
    private static final double SMALLEST = 1e-6;
    private static final double MOST_TAKE_UP = 10;

    private final LengthUnit unit;
    private final List<Fault> faults = new ArrayList<>();
    private Predicate<String> isGrade = name -> true;

    Validation(LengthUnit unit) {
        this.unit = unit;
    }

    List<Fault> faultsOf(
            Machine machine,
            List<Roll> rolls,
            List<Paper> papers,
            List<Grade> grades,
            List<Article> articles,
            Costs costs) {
        checkMachine(machine);
        if (rolls.isEmpty() && !articles.isEmpty()) {
            faults.add(Fault.of("rolls", "", "The problem has no rolls. Give at least one roll width."));
        }
        checkRolls(rolls);
        // A plant with no orders yet may name as an upgrade a grade that only its orders will bring.
        if (!articles.isEmpty()) {
            Set<String> named = new HashSet<>();
            grades.forEach(grade -> named.add(grade.name()));
            rolls.forEach(roll -> roll.grade().ifPresent(named::add));
            articles.forEach(article -> article.grade().ifPresent(named::add));
            isGrade = named::contains;
        }
        checkGrades(grades, checkPapers(papers));
        Set<String> ids = new HashSet<>();
        for (int i = 0; i < articles.size(); i++) {
            Article article = articles.get(i);
            checkArticle(article, named("article", i, "id", article.id(), ids));
        }
        checkCosts(costs);
        return faults;
    }

    /** Checks that an entry of a list has a name that no earlier one has, and gives its part. */
    private Part named(String kind, int index, String key, String name, Set<String> earlier) {
        String title = Character.toUpperCase(kind.charAt(0)) + kind.substring(1);
        Part part = new Part(kind + "s[" + index + "].", title + " " + (name.isBlank() ? index + 1 : "'" + name + "'"));
        if (part.require(!name.isBlank(), key, "'" + name + "'", "Give the " + kind + " a name.")) {
            part.require(
                    earlier.add(name),
                    key,
                    "'" + name + "'",
                    "An earlier " + kind + " has it too. Give each " + kind + " its own " + key + ".");
        }
        return part;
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
        machine.metresPerMinute().ifPresent(value -> part.positive("metresPerMinute", value));
        machine.cutsPerMinute().ifPresent(value -> {
            part.positive("cutsPerMinute", value);
            part.require(
                    machine.metresPerMinute().isPresent(),
                    "cutsPerMinute",
                    value,
                    "It only slows a top speed. Give metresPerMinute too.");
        });
        part.amount("setupMinutes", machine.setupMinutes());
        machine.availableHours().ifPresent(value -> part.amount("availableHours", value));
        machine.maxTrim().ifPresent(value -> part.allowance("maxTrim", value));
        machine.maxScores().ifPresent(value -> part.require(value >= 0, "maxScores", value, "Give 0 or more."));
        part.amount("rollChangeMinutes", machine.rollChangeMinutes());
        for (int i = 0; i < machine.scoreTypesApart().size(); i++) {
            List<String> pair = machine.scoreTypesApart().get(i);
            part.require(
                    pair.size() == 2 && !pair.get(0).equals(pair.get(1)),
                    "scoreTypesApart[" + i + "]",
                    pair,
                    "Give two different score types.");
        }
        Set<LocalDate> dates = new HashSet<>();
        for (int i = 0; i < machine.days().size(); i++) {
            Day day = machine.days().get(i);
            String key = "days[" + i + "].";
            part.require(
                    dates.add(day.date()),
                    key + "date",
                    day.date(),
                    "An earlier day has it too. Give each day once, with all its hours.");
            day.hours().ifPresent(value -> part.amount(key + "hours", value));
        }
    }

    private Set<String> checkPapers(List<Paper> papers) {
        Set<String> names = new HashSet<>();
        for (int i = 0; i < papers.size(); i++) {
            Paper paper = papers.get(i);
            Part part = named("paper", i, "name", paper.name(), names);
            paper.grammage().ifPresent(value -> part.positive("grammage", value));
            part.amount("costPerSquareMetre", paper.costPerSquareMetre());
            for (int k = 0; k < paper.lots().size(); k++) {
                Length length = paper.lots().get(k).getValue();
                part.size("stock[" + k + "].width", paper.lots().get(k).getKey());
                part.require(length.toNanometres() >= 0, "stock[" + k + "].length", length, "Give 0 or more.");
            }
        }
        return names;
    }

    private void checkGrades(List<Grade> grades, Set<String> papers) {
        Set<String> names = new HashSet<>();
        for (int i = 0; i < grades.size(); i++) {
            Grade grade = grades.get(i);
            Part part = named("grade", i, "name", grade.name(), names);
            for (int k = 0; k < grade.layers().size(); k++) {
                Layer layer = grade.layers().get(k);
                String key = "layers[" + k + "].";
                part.require(
                        papers.contains(layer.paper()),
                        key + "paper",
                        "'" + layer.paper() + "'",
                        "No paper has that name. Mend it, or add it to papers.");
                part.require(
                        layer.takeUp() > 0 && layer.takeUp() <= MOST_TAKE_UP,
                        key + "takeUp",
                        layer.takeUp(),
                        "Give the metres of paper in a metre of board, such as 1.43: above zero, up to 10.");
            }
            part.amount("costPerSquareMetre", grade.costPerSquareMetre());
            grade.metresPerMinute().ifPresent(value -> part.positive("metresPerMinute", value));
            checkUpgrades(grade.upgrades(), part);
        }
    }

    private void checkUpgrades(List<String> upgrades, Part part) {
        for (int i = 0; i < upgrades.size(); i++) {
            part.require(
                    isGrade.test(upgrades.get(i)),
                    "upgrades[" + i + "]",
                    "'" + upgrades.get(i) + "'",
                    "No grade has that name. Mend it, or add it to grades.");
        }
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
        if (counted && article.minQuantity() != article.quantity()) {
            long least = article.minQuantity();
            if (part.require(
                    least >= 0 && least < article.quantity(),
                    "minQuantity",
                    least,
                    "Give from 0 to the quantity, " + article.quantity() + ", or leave it out.")) {
                part.require(
                        article.price().isPresent(),
                        "minQuantity",
                        least,
                        "Each piece short of the quantity loses its price. Give price too.");
            }
        }
        article.due()
                .ifPresent(due -> article.earliest()
                        .ifPresent(first -> part.require(
                                !first.isAfter(due),
                                "earliest",
                                first,
                                "That is after its due date, " + due + ". Move one of the two.")));
        for (int i = 0; i < article.scores().size() && article.width().isPositive(); i++) {
            Length score = article.scores().get(i);
            part.require(
                    score.isPositive() && score.compareTo(article.width()) < 0,
                    "scores[" + i + "]",
                    score,
                    "That is not inside the sheet. Give a distance from its edge, above zero and below its width, "
                            + article.width().toString(unit) + ".");
        }
        checkUpgrades(article.upgrades().orElse(List.of()), part);
        for (int i = 0; i < article.lines().size(); i++) {
            part.pieces("lines[" + i + "].quantity", article.lines().get(i).quantity());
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
        Part general = new Part("costs.", "Costs");
        general.amount("crew", costs.crew());
        general.amount("variableWagePerHour", costs.variableWagePerHour());
        general.amount("earlyPerSquareMetreDay", costs.earlyPerSquareMetreDay());
        costs.latePerSquareMetreDay().ifPresent(value -> general.amount("latePerSquareMetreDay", value));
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

        void positive(String key, double value) {
            require(
                    value >= SMALLEST && value <= LARGEST_AMOUNT,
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
