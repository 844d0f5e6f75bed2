package org.cutstock.check;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.math.RoundingMode;
import java.time.LocalDate;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.TreeMap;
import org.cutstock.problem.Article;
import org.cutstock.problem.Costs;
import org.cutstock.problem.Grade;
import org.cutstock.problem.Layer;
import org.cutstock.problem.Length;
import org.cutstock.problem.LengthUnit;
import org.cutstock.problem.Machine;
import org.cutstock.problem.Objective;
import org.cutstock.problem.Problem;
import org.cutstock.problem.Roll;

/** What a problem allows and what it charges, worked out from its stated values and with none of the solvers' code. */
final class Terms {
    private static final MathContext DIGITS = new MathContext(34, RoundingMode.DOWN);

    private final Problem problem;
    private final boolean inMoney;
    private final Map<List<Object>, Roll> rolls = new HashMap<>();
    private final TreeMap<LocalDate, OptionalDouble> calendar = new TreeMap<>();

    Terms(Problem problem) {
        this.problem = problem;
        inMoney = problem.objective() != Objective.AREA;
        problem.rolls().forEach(roll -> rolls.put(List.of(roll.width(), roll.grade()), roll));
        problem.machine().days().forEach(day -> calendar.put(day.date(), day.hours()));
        LocalDate lastListed = calendar.isEmpty() ? LocalDate.MIN : calendar.lastKey();
        for (Article article : problem.articles()) {
            article.due()
                    .filter(due -> due.isAfter(lastListed))
                    .ifPresent(due -> calendar.put(due, OptionalDouble.empty()));
        }
    }

    static BigInteger exact(Length length) {
        return BigInteger.valueOf(length.toNanometres());
    }

    static String show(BigInteger nanometres, LengthUnit unit) {
        return nanometres.bitLength() < Long.SIZE
                ? Length.ofNanometres(nanometres.longValue()).toString(unit)
                : "over 9,000,000 km";
    }

    /** Each day, in order, with its hours. */
    Map<LocalDate, OptionalDouble> calendar() {
        return calendar;
    }

    boolean serves(Roll roll, Optional<String> grade) {
        Roll forAll = rolls.get(List.of(roll.width(), Optional.empty()));
        return roll.equals(rolls.getOrDefault(List.of(roll.width(), grade), forAll));
    }

    boolean accepts(Article article, Optional<String> grade) {
        List<String> upgrades = article.upgrades()
                .orElseGet(() -> described(article.grade()).map(Grade::upgrades).orElse(List.of()));
        return grade.equals(article.grade())
                || (inMoney && grade.filter(upgrades::contains).isPresent());
    }

    long least(Article article) {
        return inMoney ? article.minQuantity() : article.quantity();
    }

    /** The cost of a square metre of the article for being cut on that day, or empty if it may not be. */
    OptionalDouble timing(Article article, LocalDate day) {
        if (day.isBefore(article.earliest().orElse(day))) {
            return OptionalDouble.empty();
        }
        long early = article.due()
                .map(due -> Math.max(due.toEpochDay(), calendar.firstKey().toEpochDay()) - day.toEpochDay())
                .orElse(0L);
        if (early >= 0) {
            return OptionalDouble.of(early * problem.costs().earlyPerSquareMetreDay());
        }
        return problem.costs().latePerSquareMetreDay().stream()
                .filter(rate -> inMoney)
                .map(rate -> -early * rate)
                .findAny();
    }

    List<Layer> layers(Optional<String> grade) {
        return described(grade).map(Grade::layers).orElse(List.of());
    }

    double boardCost(Roll roll, Optional<String> grade) {
        return roll.costPerSquareMetre()
                + described(grade).map(Grade::costPerSquareMetre).orElse(0.0)
                + layers(grade).stream()
                        .mapToDouble(layer -> layer.takeUp()
                                * problem.paper(layer.paper()).orElseThrow().costPerSquareMetre())
                        .sum();
    }

    BigDecimal runningMinutes(Optional<String> grade, BigInteger length, BigInteger shortestArticle) {
        Machine machine = problem.machine();
        if (machine.metresPerMinute().isEmpty()) {
            return BigDecimal.ZERO;
        }
        double top = machine.metresPerMinute().getAsDouble();
        double cap =
                described(grade).map(each -> each.metresPerMinute().orElse(top)).orElse(top);
        BigDecimal speed = BigDecimal.valueOf(Math.min(top, cap)).movePointRight(9);
        if (machine.cutsPerMinute().isPresent()) {
            speed = speed.min(BigDecimal.valueOf(machine.cutsPerMinute().getAsDouble())
                    .multiply(new BigDecimal(shortestArticle)));
        }
        return new BigDecimal(length).divide(speed, DIGITS);
    }

    double runningCost(double hours, double squareMetres) {
        Costs costs = problem.costs();
        return hours * costs.crew() * costs.variableWagePerHour()
                + costs.utilities().stream()
                        .mapToDouble(
                                each -> each.price() * (each.perHour() * hours + each.perSquareMetre() * squareMetres))
                        .sum();
    }

    private Optional<Grade> described(Optional<String> grade) {
        return grade.flatMap(problem::grade);
    }
}
