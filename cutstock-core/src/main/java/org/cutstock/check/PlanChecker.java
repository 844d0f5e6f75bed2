package org.cutstock.check;

import static java.util.Objects.requireNonNull;
import static org.cutstock.check.Terms.exact;
import static org.cutstock.check.Terms.show;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.RoundingMode;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import org.cutstock.check.Violation.Rule;
import org.cutstock.plan.Cut;
import org.cutstock.plan.Plan;
import org.cutstock.plan.Series;
import org.cutstock.problem.Article;
import org.cutstock.problem.Layer;
import org.cutstock.problem.Length;
import org.cutstock.problem.LengthUnit;
import org.cutstock.problem.Machine;
import org.cutstock.problem.Paper;
import org.cutstock.problem.Problem;
import org.cutstock.problem.Roll;
import org.cutstock.schema.Schema;

/**
 * Checks a plan against its problem. It takes from the plan only the mounts, stripes, conveyors and repetitions, and works
 * out the rest again: lengths, counts and stock exactly, time to 34 digits. A limit in hours may be passed by a billionth,
 * so that a plan's own hours can be given back as the limit. Thread-safe.
 */
public final class PlanChecker {
    /** Sixty minutes, and the billionth of grace. */
    private static final BigDecimal MINUTES_AN_HOUR = new BigDecimal("60.00000006");

    private record Lot(String paper, Length width) {}

    private record Stack(int series, int conveyor) {}

    private final Problem problem;
    private final Machine machine;
    private final Terms terms;
    private final List<Violation> violations = new ArrayList<>();
    private final Map<String, BigInteger> produced = new HashMap<>();
    private final Map<String, Stack> stacks = new HashMap<>();
    private final Set<String> broken = new HashSet<>();
    private final Map<Roll, BigInteger> drawn = new HashMap<>();
    private final Map<Lot, BigDecimal> paperDrawn = new LinkedHashMap<>();
    private final Map<Optional<LocalDate>, BigDecimal> minutes = new HashMap<>();
    private List<Object> mounted = List.of();
    private LocalDate today = LocalDate.MIN;
    private double area;
    private double cost;

    private PlanChecker(Problem problem) {
        this.problem = problem;
        machine = problem.machine();
        terms = new Terms(problem);
    }

    /**
     * Checks a plan, in time that grows in line with its size and its problem's.
     *
     * @param plan any plan
     * @return every rule that it breaks, series by series and then for the whole; empty if it can be run
     */
    public static List<Violation> check(Plan plan) {
        PlanChecker checker = new PlanChecker(requireNonNull(plan, "plan").problem());
        plan.series().forEach(checker::run);
        checker.checkQuantities(plan);
        checker.checkStock();
        checker.checkHours();
        checker.checkFigures(plan);
        return List.copyOf(checker.violations);
    }

    private void run(Series series) {
        violations.addAll(LayoutCheck.of(problem, terms, series));
        checkDay(series);
        List<BigInteger> lengths =
                series.cuts().stream().map(cut -> exact(cut.article().length())).toList();
        BigInteger length = Collections.max(lengths).multiply(BigInteger.valueOf(series.repetitions()));
        if (length.compareTo(exact(machine.minSeriesLength())) < 0) {
            LengthUnit unit = problem.unit().forRuns();
            violations.add(Violation.of(
                    Rule.MIN_SERIES_LENGTH,
                    series,
                    "is " + show(length, unit) + " long, below the minimum of "
                            + machine.minSeriesLength().toString(unit) + "."));
        }
        for (Cut cut : series.cuts()) {
            produce(
                    series,
                    cut.article(),
                    length.divide(exact(cut.article().length())).multiply(BigInteger.valueOf(cut.lateralCount())));
            stack(series, cut);
        }
        consume(series.schema(), length, Collections.min(lengths));
    }

    private void checkDay(Series series) {
        Optional<LocalDate> day = series.schema().day();
        if (day.isEmpty()) {
            if (!terms.calendar().isEmpty()) {
                violations.add(Violation.of(Rule.DAY, series, "has no day, but the problem has days."));
            }
        } else if (!terms.calendar().containsKey(day.get())) {
            violations.add(Violation.of(Rule.DAY, series, "runs on " + day.get() + ", which is not a working day."));
        } else {
            if (day.get().isBefore(today)) {
                violations.add(
                        Violation.of(Rule.DAY, series, "runs on " + day.get() + ", after a series on " + today + "."));
            }
            today = day.get();
        }
    }

    private void produce(Series series, Article article, BigInteger pieces) {
        produced.merge(article.id(), pieces, BigInteger::add);
        series.schema().day().ifPresent(day -> {
            OptionalDouble rate = terms.timing(article, day);
            cost += rate.orElse(0)
                    * pieces.multiply(exact(article.width()))
                            .multiply(exact(article.length()))
                            .doubleValue()
                    / 1e18;
            if (rate.isEmpty()) {
                String limit = article.earliest()
                        .filter(day::isBefore)
                        .map(first -> "before its earliest day, " + first)
                        .orElseGet(() -> "after its due date, " + article.due().orElseThrow());
                violations.add(Violation.of(
                                Rule.DATES,
                                series,
                                "cuts article '" + article.id() + "' on " + day + ", " + limit + ".")
                        .forArticle(article.id()));
            }
        });
    }

    private void stack(Series series, Cut cut) {
        String id = cut.article().id();
        Stack last = stacks.put(id, new Stack(series.number(), cut.conveyor()));
        if (machine.keepTogether()
                && last != null
                && !last.equals(new Stack(series.number() - 1, cut.conveyor()))
                && broken.add(id)) {
            String how = last.series() == series.number() - 1
                    ? "it moves from conveyor " + last.conveyor() + " to " + cut.conveyor()
                    : "it last ran in series " + last.series();
            violations.add(
                    Violation.of(Rule.KEEP_TOGETHER, series, "breaks the stack of article '" + id + "': " + how + ".")
                            .forArticle(id));
        }
    }

    private void consume(Schema schema, BigInteger length, BigInteger shortestArticle) {
        Roll roll = schema.roll();
        List<Object> mount = List.of(schema.day(), schema.grade(), roll.width());
        boolean change = !mount.equals(mounted);
        mounted = mount;
        BigInteger spent = length.add(exact(machine.setupWaste()))
                .add(change ? exact(machine.rollChangeWaste()) : BigInteger.ZERO);
        drawn.merge(roll, spent, BigInteger::add);
        for (Layer layer : terms.layers(schema.grade())) {
            paperDrawn.merge(
                    new Lot(layer.paper(), roll.width()),
                    new BigDecimal(spent).multiply(BigDecimal.valueOf(layer.takeUp())),
                    BigDecimal::add);
        }
        BigDecimal time = BigDecimal.valueOf(machine.setupMinutes())
                .add(BigDecimal.valueOf(change ? machine.rollChangeMinutes() : 0))
                .add(terms.runningMinutes(schema.grade(), length, shortestArticle));
        minutes.merge(schema.day(), time, BigDecimal::add);
        double squareMetres = spent.multiply(exact(roll.width())).doubleValue() / 1e18;
        area += squareMetres;
        cost += squareMetres * terms.boardCost(roll, schema.grade())
                + terms.runningCost(time.doubleValue() / 60, squareMetres);
    }

    private void checkQuantities(Plan plan) {
        for (Article article : problem.articles()) {
            String id = article.id();
            BigInteger pieces = produced.getOrDefault(id, BigInteger.ZERO);
            long least = terms.least(article);
            if (pieces.compareTo(BigInteger.valueOf(least)) < 0) {
                String wanted = least < article.quantity() ? " pieces that are its minimum." : " pieces ordered.";
                violations.add(
                        Violation.of(Rule.QUANTITY, "Article '" + id + "' gets " + pieces + " of the " + least + wanted)
                                .forArticle(id));
            }
            cost += Math.max(0, article.quantity() - pieces.doubleValue())
                    * article.price().orElse(0);
            long stated = plan.production(id).produced();
            if (!pieces.equals(BigInteger.valueOf(stated))) {
                violations.add(Violation.of(
                                Rule.FIGURES,
                                "The plan states " + stated + " pieces of '" + id + "', but cuts " + pieces + ".")
                        .forArticle(id));
            }
        }
    }

    private void checkStock() {
        for (Roll roll : problem.rolls()) {
            roll.stock()
                    .ifPresent(stock -> checkStock(
                            Rule.STOCK,
                            "the " + roll.width().toString(problem.unit()) + " roll",
                            drawn.getOrDefault(roll, BigInteger.ZERO),
                            stock));
        }
        paperDrawn.forEach((lot, used) -> problem.paper(lot.paper())
                .flatMap(Paper::stock)
                .ifPresent(stock -> checkStock(
                        Rule.PAPER_STOCK,
                        "paper '" + lot.paper() + "' at " + lot.width().toString(problem.unit()),
                        used.setScale(0, RoundingMode.UP).toBigInteger(),
                        stock.getOrDefault(lot.width(), Length.ZERO))));
    }

    private void checkStock(Rule rule, String name, BigInteger used, Length stock) {
        if (used.compareTo(exact(stock)) > 0) {
            LengthUnit unit = problem.unit().forRuns();
            violations.add(Violation.of(
                    rule,
                    "The plan draws " + show(used, unit) + " of " + name + ", but the stock is " + stock.toString(unit)
                            + "."));
        }
    }

    private void checkHours() {
        checkHours(
                Rule.HOURS,
                "The plan",
                minutes.values().stream().reduce(BigDecimal.ZERO, BigDecimal::add),
                machine.availableHours());
        terms.calendar()
                .forEach((day, hours) -> checkHours(
                        Rule.DAY_HOURS,
                        day.toString(),
                        minutes.getOrDefault(Optional.of(day), BigDecimal.ZERO),
                        hours));
    }

    private void checkHours(Rule rule, String name, BigDecimal taken, OptionalDouble hours) {
        if (hours.isPresent()
                && taken.compareTo(BigDecimal.valueOf(hours.getAsDouble()).multiply(MINUTES_AN_HOUR)) > 0) {
            violations.add(Violation.of(
                    rule,
                    String.format(
                            Locale.ROOT,
                            "%s takes %.3f hours, but %s are available.",
                            name,
                            taken.doubleValue() / 60,
                            hours.getAsDouble())));
        }
    }

    private void checkFigures(Plan plan) {
        if (differ(area, plan.totals().consumedArea())) {
            violations.add(Violation.of(
                    Rule.FIGURES,
                    "The plan states an area of " + plan.totals().consumedArea() + " m2, but consumes " + area
                            + " m2."));
        }
        if (differ(cost, plan.totals().cost())) {
            violations.add(Violation.of(
                    Rule.FIGURES, "The plan states a cost of " + plan.totals().cost() + ", but costs " + cost + "."));
        }
    }

    private static boolean differ(double figure, double stated) {
        return Math.abs(figure - stated) > 1e-9 * Math.max(1, figure);
    }
}
