package org.cutstock.io.json;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.cutstock.check.PlanChecker;
import org.cutstock.check.Violation;
import org.cutstock.io.InvalidFileException;
import org.cutstock.io.input.Bytes;
import org.cutstock.io.input.Faults;
import org.cutstock.io.input.Lengths;
import org.cutstock.plan.Plan;
import org.cutstock.problem.Article;
import org.cutstock.problem.Fault;
import org.cutstock.problem.Length;
import org.cutstock.problem.LengthUnit;
import org.cutstock.problem.Problem;
import org.cutstock.problem.Roll;
import org.cutstock.result.Obstacle;
import org.cutstock.result.Result;
import org.cutstock.result.Status;
import org.cutstock.result.StopReason;
import org.cutstock.schema.Schema;
import org.cutstock.schema.Stripes;

/**
 * Makes a result of a plan file's keys. Only rolls, stripes and repetitions make the plan; every other figure is worked
 * out again. Unknown keys are passed over, so that a later version's file opens.
 */
final class PlanReading {
    private final Problem problem;
    private final Faults faults = new Faults();
    private final Fields file;
    private final LengthUnit unit;
    private final Plan.Builder plan;
    private final Faults misfits = new Faults();
    private int number;

    PlanReading(Bytes bytes, Problem problem) throws IOException {
        this.problem = problem;
        file = JsonParsing.parse(bytes, faults);
        file.expectFormat(PlanWriting.FORMAT);
        unit = file.unit();
        plan = Plan.builder(problem);
    }

    Result read() throws InvalidFileException {
        Result result = result();
        misfits.throwIfAny();
        return result;
    }

    CheckedPlan check() throws InvalidFileException {
        Result result = result();
        if (!result.hasPlan()) {
            throw new InvalidFileException("The file holds no plan: its status is " + result.status() + ".");
        }
        List<Violation> violations = new ArrayList<>();
        if (misfits.count() > 0) {
            // The figures of what is left would only mislead.
            misfits.list().forEach(misfit -> violations.add(Violation.of(Violation.Rule.FIGURES, misfit.message())));
        } else {
            violations.addAll(PlanChecker.check(result.plan()));
            violations.addAll(new StatedFigures(unit).check(file, result));
            faults.throwIfAny();
        }
        return new CheckedPlan(result, violations, misfits.count() == 0);
    }

    private Result result() throws InvalidFileException {
        Status status = file.choice("status", Status.values(), Status::name).orElse(Status.FEASIBLE);
        Result.Builder result = Result.builder(status);
        file.choice("stopReason", StopReason.values(), StopReason::name).ifPresent(result::stopReason);
        file.object("objective").number("bound").ifPresent(result::bound);
        file.number("lpArea").ifPresent(result::lpArea);
        result.obstacles(file.list("obstacles", this::obstacle).stream()
                .flatMap(Optional::stream)
                .toList());
        if (status == Status.OPTIMAL || status == Status.FEASIBLE) {
            file.require("series");
            try {
                file.each("series", this::addSeries);
                result.plan(plan.build()).marginalCosts(marginalCosts());
            } catch (ArithmeticException e) {
                faults.add(Fault.of(
                        "series", "", "The plan's lengths or counts overflow. Give fewer repetitions or stripes."));
            }
        }
        faults.throwIfAny();
        return result.build();
    }

    private Map<String, Double> marginalCosts() {
        Map<String, Double> costs = new LinkedHashMap<>();
        file.each(
                "articles",
                keys -> keys.text("id")
                        .filter(id -> problem.article(id).isPresent())
                        .ifPresent(id -> keys.number("marginalCost").ifPresent(cost -> costs.put(id, cost))));
        return costs;
    }

    private void addSeries(Fields keys) {
        number++;
        int before = misfits.count();
        keys.require("rollWidth", "repetitions", "stripes");
        Optional<Length> width = length(keys, "rollWidth");
        long repetitions = positive(keys, "repetitions", Long.MAX_VALUE);
        List<Stripes> stripes = new ArrayList<>();
        Map<Article, Integer> conveyors = new HashMap<>();
        keys.each("stripes", entry -> {
            entry.require("article", "count");
            int count = (int) positive(entry, "count", Integer.MAX_VALUE);
            Optional<Integer> conveyor = entry.smallCount("conveyor");
            article(entry).ifPresent(article -> {
                stripes.add(Stripes.of(article, count));
                conveyor.ifPresent(stated -> conveyors.put(article, stated));
            });
        });
        if (faults.count() > 0 || misfits.count() > before) {
            return;
        }
        if (stripes.isEmpty()) {
            misfit("", "has no stripes.");
            return;
        }
        Schema schema = Schema.of(roll(problem.rollsFor(stripes.get(0).article()), width.orElseThrow()), stripes);
        if (conveyors.size() == schema.stripes().size()) {
            plan.add(
                    schema,
                    repetitions,
                    schema.stripes().stream()
                            .map(each -> requireNonNull(conveyors.get(each.article())))
                            .toList());
        } else {
            plan.add(schema, repetitions);
        }
    }

    private long positive(Fields keys, String key, long most) {
        BigDecimal value = keys.decimal(key).orElse(BigDecimal.ONE);
        if (value.signum() > 0
                && value.stripTrailingZeros().scale() <= 0
                && value.compareTo(BigDecimal.valueOf(most)) <= 0) {
            return value.longValue();
        }
        misfit(value.toString(), "has " + key + " " + value + ". Give a whole number from 1 to " + most + ".");
        return 1;
    }

    private Optional<Article> article(Fields keys) {
        Optional<String> id = keys.text("article");
        Optional<Article> article = id.flatMap(problem::article);
        if (id.isPresent() && article.isEmpty()) {
            misfit(id.get(), "cuts article " + Faults.quote(id.get()) + ", which the problem does not have.");
        }
        return article;
    }

    private void misfit(String value, String message) {
        misfits.add(Fault.of("series[" + (number - 1) + "]", value, "Series " + number + " " + message));
    }

    // A plan's lengths are plain numbers, which hold 2150 mm only nearly where the unit is the inch.
    private Optional<Length> length(Fields keys, String key) {
        return keys.decimal(key)
                .map(value -> Length.ofNanometres(value.multiply(Lengths.nanometresIn(unit))
                        .setScale(0, RoundingMode.HALF_EVEN)
                        .max(BigDecimal.ZERO)
                        .min(BigDecimal.valueOf(Long.MAX_VALUE))
                        .longValue()));
    }

    // A roll that the problem lacks is kept, for the checker to name.
    private static Roll roll(List<Roll> rolls, Length width) {
        ToDoubleFunction<Roll> distance =
                roll -> Math.abs(roll.width().minus(width).toMetres());
        return rolls.stream()
                .min(Comparator.comparingDouble(distance))
                .filter(roll -> distance.applyAsDouble(roll) <= StatedFigures.TOLERANCE * width.toMetres())
                .orElseGet(() -> Roll.of(width));
    }

    private Optional<Obstacle> obstacle(Fields keys) {
        return keys.choice("kind", Obstacle.Kind.values(), Obstacle.Kind::name).flatMap(kind -> switch (kind) {
            case WIDTH ->
                keys.text("article").flatMap(problem::article).map(article -> Obstacle.width(problem, article));
            case HOURS -> keys.number("hours").map(hours -> Obstacle.hours(problem, hours));
            case STOCK -> {
                Optional<String> grade = keys.text("grade");
                List<Roll> rolls = problem.rolls().stream()
                        .filter(roll -> roll.grade().equals(grade))
                        .toList();
                yield length(keys, "rollWidth")
                        .flatMap(width -> length(keys, "length")
                                .map(missing -> Obstacle.stock(problem, roll(rolls, width), missing)));
            }
        });
    }
}
