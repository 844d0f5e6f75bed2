package org.cutstock.engine.search;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.cutstock.check.PlanChecker;
import org.cutstock.check.Violation;
import org.cutstock.engine.model.Compilation;
import org.cutstock.engine.model.Resource;
import org.cutstock.engine.model.Run;
import org.cutstock.engine.whole.Filling;
import org.cutstock.plan.Plan;
import org.cutstock.problem.Article;
import org.cutstock.problem.Length;
import org.cutstock.problem.Objective;
import org.cutstock.problem.Problem;
import org.cutstock.result.Obstacle;
import org.cutstock.result.Result;
import org.cutstock.result.Status;
import org.cutstock.result.StopReason;

/** What a search knows at one moment, and its translation to a checked result. Immutable. */
public final class Snapshot {
    private final Compilation compilation;
    private final List<Standing> standings;

    Snapshot(Compilation compilation, List<Standing> standings) {
        this.compilation = compilation;
        this.standings = standings;
    }

    private boolean isFeasible() {
        return standings.stream().allMatch(standing -> standing.best().isFeasible());
    }

    private boolean isOptimal() {
        return standings.stream().allMatch(Standing::isOptimal);
    }

    boolean isSettled() {
        return isOptimal() || standings.stream().anyMatch(Standing::impossible);
    }

    private double value() {
        return compilation.valueOf(standings.stream()
                .mapToDouble(standing -> standing.best().cost())
                .reduce(0, Double::sum));
    }

    private double bound() {
        double bound = 0;
        for (int k = 0; k < standings.size(); k++) {
            bound += standings.get(k).bound() - compilation.models().get(k).tokenCost;
        }
        return compilation.valueOf(bound);
    }

    double gap() {
        return isFeasible() ? Math.abs((value() - bound()) / bound()) : Double.POSITIVE_INFINITY;
    }

    /** Whether this has a plan that an earlier snapshot did not have. */
    public boolean improvesOn(Snapshot earlier) {
        return isFeasible()
                && IntStream.range(0, standings.size())
                        .anyMatch(k -> standings
                                .get(k)
                                .best()
                                .isBetterThan(earlier.standings.get(k).best()));
    }

    /** Whether this knows no more than an earlier snapshot. */
    public boolean repeats(Snapshot earlier) {
        return standings.equals(earlier.standings);
    }

    /**
     * Makes the result.
     *
     * @throws IllegalStateException if the plan fails its check, which would be a fault in the search
     */
    public Result result(StopReason stopReason) {
        if (!isFeasible()) {
            return Result.builder(isSettled() ? Status.INFEASIBLE : Status.NOT_FOUND)
                    .obstacles(shortages())
                    .stopReason(stopReason)
                    .build();
        }
        Plan plan = plan();
        double value = plan.objectiveValue();
        boolean least = compilation.problem().objective() == Objective.AREA;
        boolean optimal = isOptimal()
                && Math.abs(value - bound())
                        <= 1e-7
                                * (Math.abs(value)
                                        + standings.stream()
                                                .mapToDouble(standing ->
                                                        standing.best().spent())
                                                .reduce(0, Double::sum));
        return Result.builder(optimal ? Status.OPTIMAL : Status.FEASIBLE)
                .plan(plan)
                .bound(optimal ? value : least ? Math.min(value, bound()) : Math.max(value, bound()))
                .marginalCosts(marginalCosts())
                .stopReason(stopReason)
                .build();
    }

    private Plan plan() {
        List<List<Run>> runs = new ArrayList<>();
        for (int k = 0; k < standings.size(); k++) {
            runs.add(Filling.fill(compilation.models().get(k), standings.get(k).best()));
        }
        Plan plan = compilation.plan(runs);
        List<Violation> violations = PlanChecker.check(plan);
        // A pinned series may be short; the search makes none that is.
        long forgiven = Math.min(
                compilation.shortPins(),
                violations.stream()
                        .filter(violation -> violation.rule() == Violation.Rule.MIN_SERIES_LENGTH)
                        .count());
        if (violations.size() > forgiven) {
            throw new IllegalStateException(
                    "The search made a plan that fails its check. Please report this, with the problem: " + violations);
        }
        return plan;
    }

    private Map<String, Double> marginalCosts() {
        Map<String, Double> all = new HashMap<>();
        standings.forEach(standing -> all.putAll(standing.marginalCosts()));
        Map<String, Double> ordered = new LinkedHashMap<>();
        compilation.problem().articles().stream()
                .map(Article::id)
                .filter(all::containsKey)
                .forEach(id -> ordered.put(id, all.get(id)));
        return ordered;
    }

    private List<Obstacle> shortages() {
        Problem problem = compilation.problem();
        List<Obstacle> obstacles = new ArrayList<>();
        for (int k = 0; k < standings.size(); k++) {
            Resource[] resources = compilation.models().get(k).resources;
            for (int r = 0; r < resources.length; r++) {
                double excess = standings.get(k).best().excess(r);
                Length missing = Length.ofNanometres(Math.max(1, Math.round(excess * 1e6) * 1000));
                if (excess > 0) {
                    obstacles.add(resources[r]
                            .roll()
                            .map(roll -> Obstacle.stock(problem, roll, missing))
                            .orElseGet(() -> Obstacle.hours(problem, excess / 60)));
                }
            }
        }
        return obstacles;
    }

    @Override
    public String toString() {
        return isFeasible() ? "value " + value() + ", bound " + bound() : "no plan";
    }
}
