package org.cutstock.io.json;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import org.cutstock.check.PlanChecker;
import org.cutstock.check.Violation;
import org.cutstock.io.InvalidFileException;
import org.cutstock.io.document.CommonValues;
import org.cutstock.io.document.Keys;
import org.cutstock.io.input.Bytes;
import org.cutstock.io.input.Faults;
import org.cutstock.plan.Place;
import org.cutstock.plan.Plan;
import org.cutstock.plan.Restrictions;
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

/**
 * Makes a result of a plan file's keys. Only mounts, stripes, conveyors and repetitions make the plan; every other figure
 * is worked out again. Unknown keys are passed over, so that a later version's file opens.
 */
final class PlanReading {
    private final Problem problem;
    private final Faults faults = new Faults();
    private final Keys file;
    private final LengthUnit unit;
    private final SeriesReading series;

    PlanReading(Bytes bytes, Problem problem) throws IOException {
        this.problem = requireNonNull(problem, "problem");
        file = Keys.of(bytes, faults);
        file.expectFormat(PlanWriting.FORMAT);
        unit = file.unit();
        series = new SeriesReading(problem, unit);
    }

    Result read() throws InvalidFileException {
        Result stated = stated();
        series.misfits().throwIfAny();
        return stated.hasPlan() ? credible(stated, PlanChecker.check(stated.plan())) : stated;
    }

    CheckedPlan check() throws InvalidFileException {
        Result stated = stated();
        if (!stated.hasPlan()) {
            throw new InvalidFileException("The file holds no plan: its status is " + stated.status() + ".");
        }
        List<Violation> broken = PlanChecker.check(stated.plan());
        List<Violation> violations = new ArrayList<>();
        boolean complete = series.misfits().count() == 0;
        if (complete) {
            violations.addAll(series.unstacked());
            violations.addAll(broken);
            violations.addAll(new StatedFigures(unit).check(file, stated));
            faults.throwIfAny();
        } else {
            // The figures of what is left would only mislead.
            violations.addAll(series.leftOut());
        }
        return new CheckedPlan(credible(stated, broken), violations, complete);
    }

    /** Keeps the file's proof only if the plan answers this problem as it did the one that it was made for. */
    private Result credible(Result stated, List<Violation> broken) {
        Plan plan = stated.plan();
        Keys objective = file.object("objective");
        List<Boolean> sameOrders = file.list(
                "articles",
                keys -> keys.text("id")
                        .flatMap(problem::article)
                        .filter(article -> keys.count("required").orElse(article.quantity()) == article.quantity())
                        .isPresent());
        boolean same = broken.stream().allMatch(violation -> violation.rule() == Violation.Rule.MIN_SERIES_LENGTH)
                && !sameOrders.contains(false)
                && objective
                        .text("kind")
                        .map(CommonValues.word(problem.objective())::equals)
                        .orElse(true)
                && objective
                        .decimal("value")
                        .map(value -> StatedFigures.agrees(value, plan.objectiveValue()))
                        .orElse(true);
        return same
                ? stated
                : Result.builder(Status.FEASIBLE)
                        .plan(plan)
                        .stopReason(stated.stopReason())
                        .restrictions(stated.restrictions())
                        .build();
    }

    private Result stated() throws InvalidFileException {
        Status status = file.choice("status", Status.values(), Status::name).orElse(Status.FEASIBLE);
        Result.Builder result = Result.builder(status);
        file.choice("stopReason", StopReason.values(), StopReason::name).ifPresent(result::stopReason);
        file.object("objective").number("bound").ifPresent(result::bound);
        file.number("lpArea").ifPresent(result::lpArea);
        result.obstacles(file.list("obstacles", this::obstacle).stream()
                .flatMap(Optional::stream)
                .toList());
        try {
            if (status == Status.OPTIMAL || status == Status.FEASIBLE) {
                file.require("series");
                result.plan(series.plan(file, "series")).marginalCosts(marginalCosts());
            }
            result.restrictions(restrictions(file.object("restrictions")));
        } catch (ArithmeticException e) {
            faults.add(Fault.of(
                    "series", "", "The plan's lengths or counts overflow. Give fewer repetitions or stripes."));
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

    /** A schema with an article that is gone can no longer run, so its pin or ban is passed over. */
    private Restrictions restrictions(Keys keys) {
        SeriesReading named = new SeriesReading(problem, unit);
        Plan head = named.plan(keys, "frozen");
        Restrictions.Builder restrictions =
                Restrictions.builder().freeze(head, head.series().size());
        keys.each("pins", pin -> named.schema(pin).ifPresent(schema -> restrictions.pin(schema, pinned(pin))));
        keys.each("bannedSchemas", ban -> named.schema(ban).ifPresent(restrictions::ban));
        keys.each("bannedRolls", ban -> {
            ban.require("rollWidth");
            roll(ban).ifPresent(restrictions::ban);
        });
        keys.each("confined", entry -> place(entry, restrictions::confine));
        keys.each("barred", entry -> place(entry, restrictions::bar));
        return restrictions.build();
    }

    private static long pinned(Keys keys) {
        keys.require("repetitions");
        long repetitions = keys.count("repetitions").orElse(1L);
        if (repetitions < 1) {
            keys.fault("repetitions", repetitions, "Give 1 or more.");
        }
        return Math.max(1, repetitions);
    }

    private void place(Keys keys, BiConsumer<String, Place> restriction) {
        keys.require("article");
        Optional<Place> place = Stream.of(
                        keys.date("day").map(day -> Place.day(day)),
                        keys.text("grade").map(grade -> Place.grade(grade)),
                        series.length(keys, "rollWidth").map(width -> Place.width(series.width(width))))
                .flatMap(Optional::stream)
                .reduce(Place::and);
        keys.text("article")
                .ifPresent(id -> place.ifPresentOrElse(
                        named -> restriction.accept(id, named),
                        () -> keys.fault("article", id, "It has no place. Give a day, a grade or a rollWidth.")));
    }

    private Optional<Roll> roll(Keys keys) {
        return series.length(keys, "rollWidth").map(width -> series.roll(keys.text("grade"), width));
    }

    private Optional<Obstacle> obstacle(Keys keys) {
        Optional<Article> article = keys.text("article").flatMap(problem::article);
        Optional<Double> hours = keys.number("hours");
        Optional<Length> length = series.length(keys, "length");
        return keys.choice("kind", Obstacle.Kind.values(), Obstacle.Kind::name).flatMap(kind -> switch (kind) {
            case WIDTH -> article.map(this::width);
            case STOCK -> roll(keys).flatMap(roll -> length.map(missing -> Obstacle.stock(problem, roll, missing)));
            case HOURS -> hours.map(missing -> Obstacle.hours(problem, missing));
            case DAY_HOURS ->
                keys.date("day").flatMap(day -> hours.map(missing -> Obstacle.dayHours(problem, day, missing)));
            case PAPER_STOCK ->
                keys.text("paper")
                        .flatMap(problem::paper)
                        .flatMap(paper -> roll(keys)
                                .flatMap(roll -> length.map(
                                        missing -> Obstacle.paperStock(problem, paper, roll.width(), missing))));
            case TRIM -> article.map(each -> Obstacle.trim(problem, each));
            case SCORES -> article.map(each -> Obstacle.scores(problem, each));
            case NO_DAY -> article.map(each -> Obstacle.noDay(problem, each));
            case RESTRICTED -> article.map(each -> Obstacle.restricted(problem, each));
        });
    }

    private Obstacle width(Article article) {
        Length needed = article.width().plus(problem.machine().edgeTrim());
        boolean fits = problem.gradesFor(article).stream()
                .flatMap(grade -> problem.rollsForGrade(grade).stream())
                .anyMatch(roll -> roll.width().compareTo(needed) >= 0);
        return fits ? Obstacle.bannedWidth(problem, article) : Obstacle.width(problem, article);
    }
}
