package org.cutstock.cli.screen;

import org.cutstock.navigator.Navigator;
import org.cutstock.plan.Series;
import org.cutstock.planner.Planner;
import org.cutstock.problem.Roll;
import org.cutstock.schema.Schema;

/** Turns a request into one of the navigator's steps. */
final class NavigatorSteps {
    private final Work work;
    private final Navigator from;
    private final Request request;

    NavigatorSteps(Work work, Planner planner, Request request) {
        this.work = work;
        this.request = request;
        from = work.requirePlanned().navigator(planner);
    }

    Work step() {
        String verb = request.text("do");
        return switch (verb) {
            case "drop" -> to(from.drop(schema()));
            case "add" -> to(from.add(schema()));
            case "pin" -> to(from.pin(series()));
            case "pin-up-to" -> pinUpTo(series());
            case "pin-own" -> to(from.pin(schema(), request.number("repetitions", 1, Long.MAX_VALUE)));
            case "unpin" -> to(from.unpin(schema()));
            case "ban" -> to(from.ban(schema()));
            case "allow" -> to(from.allow(schema()));
            case "ban-roll" -> to(from.ban(roll()));
            case "allow-roll" -> to(from.allow(roll()));
            default -> throw new Rejection(Rejection.MALFORMED, "There is no step '" + verb + "'.");
        };
    }

    private Work to(Navigator next) {
        return to(next.step(), next);
    }

    private Work to(String what, Navigator next) {
        Work moved = work.moved(what, work.requirePlanned().navigated(next));
        return next.notice().map(moved::noting).orElse(moved);
    }

    private Work pinUpTo(Series last) {
        Navigator next = from;
        for (Series series : from.lastPlan().series().subList(0, last.number())) {
            next = next.isPinned(series) ? next : next.pin(series);
        }
        return to("Pinned series 1 to " + last.number(), next);
    }

    private Schema schema() {
        return SchemaKey.parse(request.text("schema"), from.problem());
    }

    private Series series() {
        return request.pick("series", from.lastPlan().series());
    }

    private Roll roll() {
        return request.pick("roll", from.problem().rolls());
    }
}
