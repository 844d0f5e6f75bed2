package org.cutstock.cli.screen;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.cutstock.io.report.Report;
import org.cutstock.navigator.Breach;
import org.cutstock.navigator.Navigator;
import org.cutstock.plan.Comparison;
import org.cutstock.plan.Plan;
import org.cutstock.plan.Restrictions;
import org.cutstock.plan.Series;
import org.cutstock.planner.Planner;
import org.cutstock.problem.Problem;
import org.cutstock.result.Obstacle;
import org.cutstock.result.Result;
import org.cutstock.steering.Steering;

/**
 * A plan with the planner's decisions about it.
 *
 * @param result has a plan, and carries the restrictions
 * @param navigator kept while its steps follow one another, since it knows schemas that are open but not in use; if its
 *     state has no plan, the result is the last that had one
 * @param recut the numbers of the runs that the plan before did not have
 * @param edition differs wherever the rest does
 */
record Planned(Result result, Optional<Navigator> navigator, Set<Integer> recut, UUID edition) {
    static Planned of(Result result) {
        return new Planned(result, Optional.empty(), Set.of(), UUID.randomUUID());
    }

    Planned navigated(Navigator next) {
        return new Planned(next.isFeasible() ? next.result() : result, Optional.of(next), Set.of(), UUID.randomUUID());
    }

    Planned after(Comparison change) {
        return new Planned(
                result, navigator, change.added().stream().map(Series::number).collect(Collectors.toSet()), edition);
    }

    Plan plan() {
        return result.plan();
    }

    Problem problem() {
        return navigator.map(Navigator::problem).orElse(plan().problem());
    }

    Restrictions restrictions() {
        return result.restrictions();
    }

    boolean isFeasible() {
        return navigator.map(Navigator::isFeasible).orElse(true);
    }

    /** {@return what the navigator's last step has left out of bounds, if it left no plan} */
    List<String> breaches() {
        return navigator.stream()
                .flatMap(state -> Stream.concat(
                        state.breaches().stream().map(Breach::message),
                        state.result().obstacles().stream().map(Obstacle::message)))
                .toList();
    }

    Navigator navigator(Planner planner) {
        return navigator.orElseGet(() -> Navigator.start(planner, result));
    }

    Steering steering(Planner planner) {
        return Steering.of(planner, result);
    }

    Report report(Origin origin) {
        Report report = Report.of(result).withWarnings(origin.warnings());
        return origin.name().isEmpty() ? report : report.withTitle("Cutting plan for " + origin.name());
    }

    /** {@return the headline figures of a result that has a plan} */
    static Map<String, Object> standing(Result result) {
        Plan plan = result.plan();
        Map<String, Object> view = new HashMap<>();
        view.put("area", plan.totals().consumedArea());
        view.put("yield", plan.totals().yield());
        view.put("series", plan.series().size());
        view.put("short", plan.shortSeries().size());
        view.put("cost", plan.totals().cost());
        plan.totals().hours().ifPresent(hours -> view.put("hours", hours));
        plan.totals().contribution().ifPresent(money -> view.put("contribution", money.total()));
        result.gap().ifPresent(gap -> view.put("gap", gap));
        return view;
    }
}
