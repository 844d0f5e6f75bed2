package org.cutstock.explanation;

import static org.cutstock.explanation.Measure.AMOUNT;
import static org.cutstock.explanation.Measure.AREA;
import static org.cutstock.explanation.Measure.COUNT;
import static org.cutstock.explanation.Measure.DATE;
import static org.cutstock.explanation.Measure.HOURS;
import static org.cutstock.explanation.Measure.LABELS;
import static org.cutstock.explanation.Measure.NUMBER;
import static org.cutstock.explanation.Measure.PERCENT;
import static org.cutstock.explanation.Measure.RUN;
import static org.cutstock.explanation.Measure.SIZE;
import static org.cutstock.explanation.Measure.TEXT;
import static org.cutstock.explanation.Measure.WEIGHT;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.cutstock.plan.Comparison;
import org.cutstock.plan.Contribution;
import org.cutstock.plan.DayUse;
import org.cutstock.plan.PaperUse;
import org.cutstock.plan.Plan;
import org.cutstock.plan.Production;
import org.cutstock.plan.Series;
import org.cutstock.plan.Upgrade;
import org.cutstock.problem.Article;
import org.cutstock.problem.LengthUnit;
import org.cutstock.problem.Objective;
import org.cutstock.problem.OrderLine;
import org.cutstock.result.Result;

/** The tables that explain a result. Each has the same columns for every plan, and no rows where it does not apply. */
public final class Explanation {
    private final Result result;
    private final LengthUnit unit;

    /** Pieces that miss their order in one way. Those that are short have no days. */
    private record Miss(Production made, String way, Object days, long pieces, double cost) {}

    private record Line(Article article, OrderLine line) {}

    private record Change(String way, Series series) {}

    /** Explains a result, which may have no plan. */
    public Explanation(Result result) {
        this.result = result;
        unit = result.hasPlan() ? result.plan().problem().unit() : LengthUnit.MILLIMETRE;
    }

    /** {@return the unit of sizes} */
    public LengthUnit unit() {
        return unit;
    }

    /** Takes a list from the plan, or gives an empty one if there is no plan. */
    public <T> List<T> ofPlan(Function<Plan, List<T>> part) {
        return result.hasPlan() ? part.apply(result.plan()) : List.of();
    }

    /** {@return income and costs, unless the objective is the cost and prices are given for only some articles} */
    public Optional<Contribution> contribution() {
        Plan plan = result.plan();
        return plan.totals()
                .contribution()
                .filter(money -> plan.problem().objective() != Objective.COST
                        || plan.problem().articles().stream().allMatch(Article::isPriced));
    }

    /** {@return whether the plan has a cost to show, and the contribution does not stand for it} */
    public boolean isCosted() {
        return result.hasPlan()
                && (result.plan().problem().objective() == Objective.COST
                        || (result.plan().totals().cost() != 0 && contribution().isEmpty()));
    }

    /** {@return the cost by cause} */
    public Grid costs() {
        double total = result.hasPlan() ? result.plan().totals().cost() : 0;
        List<Map.Entry<String, Double>> causes = total == 0
                ? List.of()
                : List.copyOf(result.plan().totals().costs().entrySet());
        return Grid.of("Cost by cause", unit, causes)
                .column("Cause", TEXT, Map.Entry::getKey)
                .column("Cost", AMOUNT, Map.Entry::getValue)
                .column("Share", PERCENT, cause -> 100 * cause.getValue() / total)
                .build();
    }

    /** {@return each day's load, waste and cost} */
    public Grid days() {
        return Grid.of("Days", unit, ofPlan(Plan::days))
                .column("Day", DATE, DayUse::date)
                .column("Series", NUMBER, day -> day.series().size())
                .column("Used", HOURS, day -> result.plan().totals().hours().isPresent() ? day.hours() : "")
                .column("Available", HOURS, DayUse::availableHours)
                .column("Free", HOURS, DayUse::freeHours)
                .column("Board", AREA, DayUse::consumedArea)
                .column("Waste", PERCENT, day -> 100 * day.wasteArea() / day.consumedArea())
                .column("Cost", AMOUNT, day -> result.plan().totals().cost() == 0 ? "" : day.cost())
                .build();
    }

    /** {@return what is made in another grade, the dearest first} */
    public Grid upgrades() {
        List<Upgrade> upgrades = ofPlan(Plan::upgrades).stream()
                .sorted(Comparator.comparingDouble(Upgrade::extraCost).reversed())
                .toList();
        return Grid.of("Upgrades", unit, upgrades)
                .note(orders(upgrades.stream().map(Upgrade::article))
                        + " made in another grade, at an extra cost of "
                        + Words.decimals(
                                upgrades.stream()
                                        .mapToDouble(Upgrade::extraCost)
                                        .sum(),
                                2)
                        + ".")
                .column("Article", TEXT, upgrade -> upgrade.article().id())
                .column("Ordered in", TEXT, upgrade -> upgrade.article().grade())
                .column("Made in", TEXT, Upgrade::grade)
                .column("Pieces", COUNT, Upgrade::pieces)
                .column("Extra cost", AMOUNT, Upgrade::extraCost)
                .column("In series", TEXT, upgrade -> Words.numbers(series(upgrade)))
                .build();
    }

    private List<Series> series(Upgrade upgrade) {
        return result.plan().production(upgrade.article().id()).series().stream()
                .filter(series -> series.schema().grade().equals(Optional.of(upgrade.grade())))
                .toList();
    }

    private static String orders(Stream<Article> articles) {
        long count = articles.map(Article::id).distinct().count();
        return Words.counted(count, "order") + (count == 1 ? " is" : " are");
    }

    /** {@return the orders that are cut after their due date, or not in full, the dearest first} */
    public Grid lateOrShort() {
        return misses(
                "Late or short",
                "late or short",
                made -> Stream.of(
                        new Miss(made, "late", made.daysLate(), made.latePieces(), made.latenessCost()),
                        new Miss(made, "short", "", made.shortfall(), made.shortfallCost())));
    }

    /** {@return the orders that are cut before their due date, the dearest first} */
    public Grid early() {
        return misses(
                "Early",
                "cut before the due date",
                made -> Stream.of(new Miss(made, "early", made.daysEarly(), made.earlyPieces(), made.earlinessCost())));
    }

    private Grid misses(String name, String state, Function<Production, Stream<Miss>> ways) {
        List<Miss> misses = ofPlan(Plan::production).stream()
                .flatMap(ways)
                .filter(miss -> miss.pieces > 0)
                .sorted(Comparator.comparingDouble(Miss::cost).reversed())
                .toList();
        double cost = misses.stream().mapToDouble(Miss::cost).sum();
        return Grid.of(name, unit, misses)
                .note(orders(misses.stream().map(miss -> miss.made.article())) + " " + state
                        + (cost == 0 ? "." : ", at a cost of " + Words.decimals(cost, 2) + "."))
                .column("Article", TEXT, miss -> miss.made.article().id())
                .column("Due", DATE, miss -> miss.made.article().due())
                .column("Is", TEXT, Miss::way)
                .column("Days", NUMBER, Miss::days)
                .column("Pieces", COUNT, Miss::pieces)
                .column("Ordered", COUNT, miss -> miss.made.article().quantity())
                .column("Cost", AMOUNT, miss -> cost == 0 ? "" : miss.cost)
                .column("In series", TEXT, miss -> Words.numbers(miss.made.series()))
                .build();
    }

    /** {@return the paper to fetch, by day, paper and width} */
    public Grid papers() {
        List<PaperUse> papers = ofPlan(Plan::papers);
        List<OptionalDouble> weights = papers.stream().map(PaperUse::kilograms).toList();
        double kilograms = weights.stream().mapToDouble(each -> each.orElse(0)).sum();
        return Grid.of("Paper to fetch", unit, papers)
                .note((weights.stream().allMatch(OptionalDouble::isPresent)
                                ? Words.decimals(kilograms / 1000, 2) + " t in all. "
                                : "")
                        + "Take-up, set-up and roll-change waste are included.")
                .column("Day", DATE, PaperUse::day)
                .column("Paper", TEXT, use -> use.paper().name())
                .column("Width", SIZE, PaperUse::width)
                .column("Length", RUN, PaperUse::length)
                .column("Weight", WEIGHT, PaperUse::kilograms)
                .build();
    }

    /** {@return each line that was merged into an article, and each other article that has labels} */
    public Grid lines() {
        List<Line> lines = new ArrayList<>();
        for (Article article : ofPlan(plan -> plan.problem().articles())) {
            article.lines().forEach(line -> lines.add(new Line(article, line)));
            if (article.lines().isEmpty() && !Labels.of(article).isEmpty()) {
                lines.add(new Line(article, OrderLine.of(article.id(), article.quantity(), Map.of())));
            }
        }
        Predicate<Line> merged = each -> !each.article.lines().isEmpty();
        return Grid.of("Order lines", unit, lines)
                .column("Article", TEXT, each -> each.article.id())
                .column("Merged line", TEXT, each -> merged.test(each) ? each.line.id() : "")
                .column("Quantity", COUNT, each -> each.line.quantity())
                .column("Labels", LABELS, each -> Labels.of(each.article, each.line))
                .build();
    }

    /** {@return how the plan differs from its starting plan, in a sentence, if it had one} */
    public Optional<String> change() {
        return result.change().map(changes -> {
            int added = changes.added().size();
            int removed = changes.removed().size();
            if (added + removed == 0) {
                return "The series are those of the starting plan.";
            }
            return "Against the starting plan: " + added + " series new, " + removed + " gone and "
                    + (changes.after().series().size() - added) + " kept; "
                    + Words.counted(changes.movedArticles().size(), "order") + " moved. " + worth(changes);
        });
    }

    private static String worth(Comparison changes) {
        return switch (changes.after().problem().objective()) {
            case AREA -> "The area changes by " + signed(changes.areaChange()) + " square metres.";
            case COST -> "The cost changes by " + signed(changes.costChange()) + ".";
            case CONTRIBUTION ->
                changes.contributionChange().isPresent()
                        ? "The contribution changes by "
                                + signed(changes.contributionChange().getAsDouble()) + "."
                        : "The cost changes by " + signed(changes.costChange()) + ".";
        };
    }

    private static String signed(double change) {
        return (change > 0 ? "+" : "") + Words.decimals(change, 2);
    }

    /** {@return the series that only one of the plan and its starting plan has} */
    public Grid changedSeries() {
        List<Change> changed = new ArrayList<>();
        result.change().ifPresent(changes -> {
            changes.added().forEach(series -> changed.add(new Change("new", series)));
            changes.removed().forEach(series -> changed.add(new Change("gone", series)));
        });
        return Grid.of("Changed series", unit, changed)
                .note("A series that is gone has its number in the starting plan.")
                .column("Change", TEXT, Change::way)
                .column("Series", NUMBER, each -> each.series.number())
                .column("Day", DATE, each -> each.series.day())
                .column("Grade", TEXT, each -> each.series.schema().grade())
                .column("Roll", SIZE, each -> each.series.schema().roll().width())
                .column("Length", RUN, each -> each.series.length())
                .column(
                        "Stripes",
                        TEXT,
                        each -> each.series.schema().stripes().stream()
                                .map(Object::toString)
                                .collect(Collectors.joining(" + ")))
                .build();
    }

    /** {@return the orders that run on another day, grade or width than in the starting plan} */
    public Grid movedOrders() {
        Optional<Comparison> changes = result.change();
        return Grid.of(
                        "Moved orders",
                        unit,
                        changes.map(Comparison::movedArticles).orElse(List.of()))
                .column("Article", TEXT, id -> id)
                .column("From", TEXT, id -> mounts(changes.orElseThrow().before(), id))
                .column("To", TEXT, id -> mounts(changes.orElseThrow().after(), id))
                .build();
    }

    private String mounts(Plan plan, String articleId) {
        Set<String> mounts = new LinkedHashSet<>();
        plan.production(articleId)
                .series()
                .forEach(series -> mounts.add(series.schema().mount().toString(unit)));
        return String.join("; ", mounts);
    }
}
