package org.cutstock.cli.screen;

import java.time.LocalDate;
import java.util.Optional;
import org.cutstock.plan.Plan;
import org.cutstock.replan.Rest;
import org.cutstock.result.Result;
import org.cutstock.result.Status;

/** Takes what has run off the desk, and leaves the rest of the orders, the stock, the days and the plan. */
final class CarryOver {
    private CarryOver() {}

    static Work of(Work work, Request request) {
        Planned planned = work.requireCurrentPlan();
        Plan plan = planned.plan();
        Optional<LocalDate> day = request.date("day");
        if (day.isPresent() && plan.days().stream().noneMatch(use -> use.date().equals(day.get()))) {
            throw Rejection.refused("The plan has no day " + day.get() + ". Give one of its days.");
        }
        int runs = day.isPresent()
                ? 0
                : (int) request.number("runs", 1, plan.series().size());
        Rest rest = day.map(date -> Rest.through(plan, date)).orElseGet(() -> Rest.after(plan, runs));
        String what = "Carried over after " + day.map(Words::of).orElseGet(() -> Words.runs(1, runs));
        Result left = Result.builder(Status.FEASIBLE)
                .plan(rest.plan())
                .restrictions(rest.restrictions(planned.restrictions()))
                .build();
        // Set beside the whole plan, the rest would seem to be a saving.
        return new Work(
                Step.of(what),
                work.origin(),
                work.draft().becoming(rest.problem()),
                Optional.of(left)
                        .filter(result -> !result.plan().series().isEmpty())
                        .map(Planned::of));
    }
}
