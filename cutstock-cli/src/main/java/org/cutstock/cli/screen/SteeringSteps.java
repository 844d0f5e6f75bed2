package org.cutstock.cli.screen;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.cutstock.plan.Place;
import org.cutstock.plan.Plan;
import org.cutstock.plan.Restrictions;
import org.cutstock.plan.Series;
import org.cutstock.planner.Planner;
import org.cutstock.problem.Length;
import org.cutstock.problem.LengthUnit;
import org.cutstock.problem.Roll;
import org.cutstock.replan.Move;
import org.cutstock.schema.Schema;
import org.cutstock.steering.Alternative;
import org.cutstock.steering.Steering;

/** Turns a request into one of the steps that a planner takes on a plan. Runs are named by their index, orders by id. */
final class SteeringSteps {
    private final Work work;
    private final Request request;
    private final Plan plan;
    private final LengthUnit unit;
    private final Steering from;

    SteeringSteps(Work work, Planner planner, Request request) {
        this.work = work;
        this.request = request;
        plan = work.requireCurrentPlan().plan();
        unit = plan.problem().unit();
        from = work.requirePlanned().steering(planner);
    }

    Work step() {
        String verb = request.text("do");
        return switch (verb) {
            case "move" -> to("Moved " + order() + " to " + Words.of(place(), unit), from.move(order(), place()));
            case "bar" -> to("Kept " + order() + " off " + Words.of(place(), unit), from.bar(order(), place()));
            case "release" -> to("Released " + order(), from.release(order()));
            case "freeze" ->
                freeze((int) request.number("runs", 0, plan.series().size()));
            case "reorder" -> reorder(run("first"), run("last"), run("to"));
            case "pin" -> pin(run("run"));
            case "unpin" ->
                restrict("Unpinned run " + run("run").number(), decided().unpin(schema()));
            case "ban" -> restrict("Banned " + layout(), decided().ban(schema()));
            case "allow" -> restrict("Allowed " + layout(), decided().unban(schema()));
            case "ban-roll" ->
                restrict(
                        "Banned the roll of " + roll().toString(unit), decided().ban(roll()));
            case "allow-roll" ->
                restrict(
                        "Allowed the roll of " + roll().toString(unit),
                        decided().unban(roll()));
            default -> throw new Rejection(Rejection.MALFORMED, "There is no step '" + verb + "'.");
        };
    }

    /** {@return the other places in which an order could run, each with what it would cost} */
    List<Map<String, Object>> alternatives() {
        return from.alternatives(order()).stream().map(this::offer).toList();
    }

    /** {@return a move that improves the plan, if one is found} */
    List<Map<String, Object>> advice() {
        return from.advice().stream().map(this::offer).toList();
    }

    private Map<String, Object> offer(Alternative alternative) {
        Place place = alternative.place();
        Map<String, String> step = new HashMap<>(Map.of("do", "move", "order", alternative.articleId()));
        place.day().ifPresent(day -> step.put("day", day.toString()));
        place.grade().ifPresent(grade -> step.put("grade", grade));
        place.width().ifPresent(width -> step.put("width", Long.toString(width.toNanometres())));
        return Map.of("place", Words.of(place, unit), "cost", alternative.worseBy(), "step", step);
    }

    private Work freeze(int runs) {
        return to(runs == 0 ? "Unfroze all runs" : "Froze " + Words.runs(1, runs), from.freeze(runs));
    }

    private Work reorder(Series first, Series last, Series to) {
        if (first.number() > last.number()
                || to.number() + last.number() - first.number() > plan.series().size()) {
            throw new Rejection(Rejection.MALFORMED, "The runs do not fit in that place. Give an earlier one.");
        }
        Move move = Move.of(first.number(), last.number(), to.number());
        return to(
                "Moved " + Words.runs(first.number(), last.number()) + " to place " + to.number(),
                from.reorder(move.applyTo(plan, from.restrictions())));
    }

    private Work pin(Series run) {
        return restrict("Pinned run " + run.number(), decided().pin(run.schema(), run.repetitions()));
    }

    private Restrictions.Builder decided() {
        return from.restrictions().toBuilder();
    }

    private Work restrict(String what, Restrictions.Builder restrictions) {
        return to(what, from.restrict(restrictions.build()));
    }

    private Work to(String what, Steering next) {
        return work.moved(what, Planned.of(next.result()));
    }

    private String order() {
        String id = request.text("order");
        return plan.problem()
                .article(id)
                .orElseThrow(() -> Rejection.refused("The plan has no order '" + id + "'."))
                .id();
    }

    private Place place() {
        return Stream.of(
                        request.date("day").map(Place::day),
                        request.find("grade").map(Place::grade),
                        request.find("width")
                                .map(given ->
                                        Place.width(Length.ofNanometres(request.number("width", 1, Long.MAX_VALUE)))))
                .flatMap(Optional::stream)
                .reduce(Place::and)
                .orElseThrow(() -> Rejection.refused("Choose a day, a grade or a width."));
    }

    private Series run(String name) {
        return request.pick(name, plan.series());
    }

    /** {@return the schema of a run, or one from the list of those that are banned} */
    private Schema schema() {
        return request.find("ban").isPresent()
                ? request.pick("ban", List.copyOf(from.restrictions().bannedSchemas()))
                : run("run").schema();
    }

    private String layout() {
        return Words.of(schema(), unit);
    }

    /** {@return the roll of a run, or one from the list of those that are banned} */
    private Roll roll() {
        return request.find("ban").isPresent()
                ? request.pick("ban", List.copyOf(from.restrictions().bannedRolls()))
                : run("run").schema().roll();
    }
}
