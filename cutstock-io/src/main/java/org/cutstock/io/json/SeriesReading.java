package org.cutstock.io.json;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import org.cutstock.check.Violation;
import org.cutstock.io.document.Keys;
import org.cutstock.io.input.Faults;
import org.cutstock.io.input.Lengths;
import org.cutstock.plan.Plan;
import org.cutstock.problem.Article;
import org.cutstock.problem.Fault;
import org.cutstock.problem.Length;
import org.cutstock.problem.LengthUnit;
import org.cutstock.problem.Problem;
import org.cutstock.problem.Roll;
import org.cutstock.schema.Mount;
import org.cutstock.schema.Schema;
import org.cutstock.schema.Stripes;

/** Finds in a problem the rolls, schemas and series that a plan file names. What does not fit the problem is a misfit. */
final class SeriesReading {
    private final Problem problem;
    private final LengthUnit unit;
    private final Faults misfits = new Faults();
    private final List<Violation> unstacked = new ArrayList<>();
    private final Map<Optional<String>, List<Roll>> rollsByGrade;
    private final List<Violation> leftOut = new ArrayList<>();
    private int number;

    SeriesReading(Problem problem, LengthUnit unit) {
        this.problem = problem;
        this.unit = unit;
        rollsByGrade = problem.rolls().stream().collect(Collectors.groupingBy(Roll::grade));
    }

    Faults misfits() {
        return misfits;
    }

    /** The misfits as violations, each with the number that its series has in the file. */
    List<Violation> leftOut() {
        return leftOut;
    }

    /** The series that do not put each article on one conveyor, where the machine asks for that. A plan cannot show it. */
    List<Violation> unstacked() {
        return unstacked;
    }

    /** Reads a list of series, leaving out those that are faulty or do not fit. */
    Plan plan(Keys keys, String key) {
        Plan.Builder plan = Plan.builder(problem);
        keys.each(key, entry -> {
            number++;
            int before = misfits.count();
            long repetitions = repetitions(entry);
            schema(entry)
                    .filter(schema -> misfits.count() == before)
                    .ifPresent(schema -> conveyors(entry, schema)
                            .ifPresentOrElse(
                                    conveyors -> plan.add(schema, repetitions, conveyors),
                                    () -> plan.add(schema, repetitions)));
        });
        return plan.build();
    }

    long repetitions(Keys keys) {
        keys.require("repetitions");
        return positive(keys, "repetitions", Long.MAX_VALUE);
    }

    Optional<Schema> schema(Keys keys) {
        int before = misfits.count();
        keys.require("rollWidth", "stripes");
        Optional<Length> width = length(keys, "rollWidth");
        Optional<LocalDate> day = keys.date("day");
        Optional<String> stated = keys.text("grade");
        List<Stripes> stripes = new ArrayList<>();
        keys.each("stripes", entry -> {
            entry.require("article", "count");
            int count = (int) positive(entry, "count", Integer.MAX_VALUE);
            article(entry).ifPresent(article -> stripes.add(Stripes.of(article, count)));
        });
        if (keys.anyFault() || misfits.count() > before) {
            return Optional.empty();
        }
        if (stripes.isEmpty()) {
            misfit("", "has no stripes.");
            return Optional.empty();
        }
        Optional<String> grade = stated.or(() -> stripes.get(0).article().grade());
        return Optional.of(Schema.of(Mount.of(day, grade, rollFor(grade, width.orElseThrow())), stripes));
    }

    private Optional<List<Integer>> conveyors(Keys keys, Schema schema) {
        Map<String, Integer> named = new HashMap<>();
        List<Optional<Integer>> entries = keys.list("stripes", entry -> {
            Optional<Integer> conveyor = entry.smallCount("conveyor");
            conveyor.ifPresent(stated -> named.put(entry.text("article").orElseThrow(), stated));
            return conveyor;
        });
        int articles = schema.stripes().size();
        if (problem.machine().keepTogether() && (named.size() < articles || entries.size() > articles)) {
            unstacked.add(Violation.of(
                            Violation.Rule.KEEP_TOGETHER,
                            "Series " + number + " does not name each of its articles once, with its conveyor.")
                    .inSeries(number));
        }
        return named.size() < articles
                ? Optional.empty()
                : Optional.of(schema.stripes().stream()
                        .map(each -> requireNonNull(named.get(each.article().id())))
                        .toList());
    }

    private long positive(Keys keys, String key, long most) {
        BigDecimal value = keys.decimal(key).orElse(BigDecimal.ONE);
        if (value.signum() > 0
                && value.stripTrailingZeros().scale() <= 0
                && value.compareTo(BigDecimal.valueOf(most)) <= 0) {
            return value.longValue();
        }
        misfit(value.toString(), "has " + key + " " + value + ". Give a whole number from 1 to " + most + ".");
        return 1;
    }

    private Optional<Article> article(Keys keys) {
        Optional<String> id = keys.text("article");
        Optional<Article> article = id.flatMap(problem::article);
        if (id.isPresent() && article.isEmpty()) {
            misfit(id.get(), "cuts article " + Faults.quote(id.get()) + ", which the problem does not have.");
        }
        return article;
    }

    private void misfit(String value, String message) {
        misfits.add(Fault.of("series[" + (number - 1) + "]", value, "Series " + number + " " + message));
        leftOut.add(Violation.of(Violation.Rule.FIGURES, "Series " + number + " " + message)
                .inSeries(number));
    }

    // A plan's lengths are plain numbers, which hold 2150 mm only nearly where the unit is the inch.
    Optional<Length> length(Keys keys, String key) {
        return keys.decimal(key)
                .map(value -> Length.ofNanometres(value.multiply(Lengths.nanometresIn(unit))
                        .setScale(0, RoundingMode.HALF_EVEN)
                        .max(BigDecimal.ZERO)
                        .min(BigDecimal.valueOf(Long.MAX_VALUE))
                        .longValue()));
    }

    /** A roll that the problem lacks is kept, for the checker to name. */
    private Roll rollFor(Optional<String> grade, Length width) {
        return listedRoll(grade, width)
                .or(() -> listedRoll(Optional.empty(), width))
                .orElseGet(() -> Roll.of(width));
    }

    /** Gives the roll that the problem lists with just this grade, or else a plain one. */
    Roll roll(Optional<String> grade, Length width) {
        return listedRoll(grade, width).orElseGet(() -> {
            Roll.Builder roll = Roll.builder(width(width));
            grade.ifPresent(roll::grade);
            return roll.build();
        });
    }

    /** Gives the problem's roll width that a stated one stands for, or else the stated one. */
    Length width(Length stated) {
        return nearest(problem.rolls(), stated).map(Roll::width).orElse(stated);
    }

    private Optional<Roll> listedRoll(Optional<String> grade, Length width) {
        return nearest(rollsByGrade.getOrDefault(grade, List.of()), width);
    }

    private static Optional<Roll> nearest(List<Roll> rolls, Length width) {
        ToDoubleFunction<Roll> distance =
                roll -> Math.abs(roll.width().minus(width).toMetres());
        return rolls.stream()
                .min(Comparator.comparingDouble(distance))
                .filter(roll -> distance.applyAsDouble(roll) <= StatedFigures.TOLERANCE * width.toMetres());
    }
}
