package org.cutstock.check;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.cutstock.check.Violation.Rule;
import org.cutstock.plan.Cut;
import org.cutstock.plan.Plan;
import org.cutstock.plan.Series;
import org.cutstock.problem.Article;
import org.cutstock.problem.Length;
import org.cutstock.problem.LengthUnit;
import org.cutstock.problem.Machine;
import org.cutstock.problem.Problem;
import org.cutstock.problem.Roll;

/**
 * Checks a plan against its problem. It takes from the plan only the stripes, conveyors and repetitions, and works out
 * the rest again: lengths and counts in unbounded integers, time to 34 digits. Thread-safe.
 */
public final class PlanChecker {
    private static final MathContext DIGITS = new MathContext(34, RoundingMode.DOWN);

    private final Problem problem;
    private final Machine machine;
    private final List<Violation> violations = new ArrayList<>();
    private final Map<String, BigInteger> produced = new HashMap<>();
    private final Map<Roll, BigInteger> drawn = new HashMap<>();
    private List<Object> mounted = List.of();
    private BigDecimal minutes = BigDecimal.ZERO;
    private BigInteger area = BigInteger.ZERO;

    private PlanChecker(Problem problem) {
        this.problem = problem;
        machine = problem.machine();
    }

    /**
     * Checks a plan.
     *
     * @param plan any plan
     * @return every rule that it breaks, series by series and then for the whole; empty if it can be run
     */
    public static List<Violation> check(Plan plan) {
        PlanChecker checker = new PlanChecker(plan.problem());
        for (Series series : plan.series()) {
            checker.checkLayout(series);
            checker.run(series);
        }
        checker.checkTotals(plan);
        return List.copyOf(checker.violations);
    }

    private void checkLayout(Series series) {
        String name = "Series " + series.number();
        Roll roll = series.schema().roll();
        List<Cut> cuts = series.cuts();
        Optional<String> grade = cuts.get(0).article().grade();
        if (!serves(roll, grade)) {
            report(
                    Rule.ROLL,
                    name + " runs on a " + show(roll.width()) + " roll that the problem does not offer for its grade.");
        }
        if (cuts.stream().anyMatch(cut -> !cut.article().grade().equals(grade))) {
            report(Rule.GRADE, name + " mixes grades.");
        }
        BigInteger width = exact(machine.edgeTrim());
        long stripes = 0;
        Map<Integer, Length> knives = new HashMap<>();
        boolean conveyed = true;
        for (Cut cut : cuts) {
            width = width.add(exact(cut.article().width()).multiply(BigInteger.valueOf(cut.lateralCount())));
            stripes += cut.lateralCount();
            Length setTo =
                    knives.computeIfAbsent(cut.conveyor(), key -> cut.article().length());
            conveyed &= cut.conveyor() >= 1
                    && cut.conveyor() <= machine.conveyors()
                    && setTo.equals(cut.article().length());
        }
        if (width.compareTo(exact(roll.width())) > 0) {
            report(
                    Rule.WIDTH,
                    name + " needs " + show(width, problem.unit()) + " with edge trim, but its roll is "
                            + show(roll.width()) + " wide.");
        }
        if (stripes > machine.maxStripes().orElse(Integer.MAX_VALUE)) {
            report(
                    Rule.STRIPES,
                    name + " has " + stripes + " stripes, but the machine slits "
                            + machine.maxStripes().orElse(Integer.MAX_VALUE) + " at most.");
        }
        if (cuts.size() > machine.maxArticlesPerSchema().orElse(Integer.MAX_VALUE)) {
            report(
                    Rule.ARTICLES,
                    name + " has " + cuts.size() + " articles, but the machine takes "
                            + machine.maxArticlesPerSchema().orElseThrow() + " at most.");
        }
        if (!conveyed) {
            report(
                    Rule.CONVEYORS,
                    name + " does not keep to " + machine.conveyors() + " conveyors with one length on each.");
        }
    }

    private boolean serves(Roll roll, Optional<String> grade) {
        boolean replaced = problem.rolls().stream()
                .anyMatch(other -> other.grade().equals(grade) && other.width().equals(roll.width()));
        return problem.rolls().contains(roll)
                && (roll.grade().equals(grade) || (roll.grade().isEmpty() && !replaced));
    }

    private void run(Series series) {
        List<BigInteger> lengths =
                series.cuts().stream().map(cut -> exact(cut.article().length())).toList();
        BigInteger length = Collections.max(lengths).multiply(BigInteger.valueOf(series.repetitions()));
        if (length.compareTo(exact(machine.minSeriesLength())) < 0) {
            LengthUnit unit = problem.unit().forRuns();
            report(
                    Rule.MIN_SERIES_LENGTH,
                    "Series " + series.number() + " is " + show(length, unit) + " long, below the minimum of "
                            + machine.minSeriesLength().toString(unit) + ".");
        }
        for (Cut cut : series.cuts()) {
            BigInteger pieces =
                    length.divide(exact(cut.article().length())).multiply(BigInteger.valueOf(cut.lateralCount()));
            produced.merge(cut.article().id(), pieces, BigInteger::add);
        }
        Roll roll = series.schema().roll();
        List<Object> mount = List.of(series.cuts().get(0).article().grade(), roll.width());
        BigInteger spent = length.add(exact(machine.setupWaste()))
                .add(mount.equals(mounted) ? BigInteger.ZERO : exact(machine.rollChangeWaste()));
        mounted = mount;
        drawn.merge(roll, spent, BigInteger::add);
        area = area.add(spent.multiply(exact(roll.width())));
        minutes = minutes.add(BigDecimal.valueOf(machine.setupMinutes()));
        if (machine.metresPerMinute().isPresent()) {
            BigDecimal speed =
                    BigDecimal.valueOf(machine.metresPerMinute().getAsDouble()).movePointRight(9);
            if (machine.cutsPerMinute().isPresent()) {
                speed = speed.min(BigDecimal.valueOf(machine.cutsPerMinute().getAsDouble())
                        .multiply(new BigDecimal(Collections.min(lengths))));
            }
            minutes = minutes.add(new BigDecimal(length).divide(speed, DIGITS));
        }
    }

    private void checkTotals(Plan plan) {
        for (Article article : problem.articles()) {
            BigInteger pieces = produced.getOrDefault(article.id(), BigInteger.ZERO);
            if (pieces.compareTo(BigInteger.valueOf(article.quantity())) < 0) {
                report(
                        Rule.QUANTITY,
                        "Article '" + article.id() + "' gets " + pieces + " of the " + article.quantity()
                                + " pieces ordered.");
            }
            if (!pieces.equals(BigInteger.valueOf(plan.production(article.id()).produced()))) {
                report(
                        Rule.FIGURES,
                        "The plan states " + plan.production(article.id()).produced() + " pieces of '" + article.id()
                                + "', but cuts " + pieces + ".");
            }
        }
        for (Roll roll : problem.rolls()) {
            BigInteger used = drawn.getOrDefault(roll, BigInteger.ZERO);
            if (roll.stock().isPresent() && used.compareTo(exact(roll.stock().get())) > 0) {
                LengthUnit unit = problem.unit().forRuns();
                report(
                        Rule.STOCK,
                        "The plan draws " + show(used, unit) + " of the " + show(roll.width())
                                + " roll, but the stock is "
                                + roll.stock().get().toString(unit) + ".");
            }
        }
        machine.availableHours().ifPresent(hours -> {
            if (minutes.compareTo(BigDecimal.valueOf(hours).multiply(BigDecimal.valueOf(60))) > 0) {
                report(
                        Rule.HOURS,
                        String.format(
                                Locale.ROOT,
                                "The plan takes %.3f hours, but %s are available.",
                                minutes.doubleValue() / 60,
                                hours));
            }
        });
        double squareMetres = area.doubleValue() / 1e18;
        if (Math.abs(squareMetres - plan.totals().consumedArea()) > 1e-9 * squareMetres) {
            report(
                    Rule.FIGURES,
                    "The plan states an area of " + plan.totals().consumedArea() + " m2, but consumes " + squareMetres
                            + " m2.");
        }
    }

    private void report(Rule rule, String message) {
        violations.add(Violation.of(rule, message));
    }

    private String show(Length length) {
        return length.toString(problem.unit());
    }

    private static String show(BigInteger nanometres, LengthUnit unit) {
        return nanometres.bitLength() < Long.SIZE
                ? Length.ofNanometres(nanometres.longValue()).toString(unit)
                : "over 9,000,000 km";
    }

    private static BigInteger exact(Length length) {
        return BigInteger.valueOf(length.toNanometres());
    }
}
