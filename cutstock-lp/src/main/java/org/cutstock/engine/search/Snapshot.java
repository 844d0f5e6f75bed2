package org.cutstock.engine.search;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import org.cutstock.engine.model.Compilation;
import org.cutstock.engine.model.IndexedSeries;
import org.cutstock.engine.model.Model;
import org.cutstock.engine.model.Obstacles;
import org.cutstock.engine.whole.Filling;
import org.cutstock.plan.Plan;
import org.cutstock.result.Obstacle;
import org.cutstock.result.Result;
import org.cutstock.result.Status;

/** What a search knows of all its models at one moment. Immutable. */
public final class Snapshot {
    private final Compilation compilation;

    /** By the model's place in the compilation. */
    private final Map<Integer, Standing> standings;

    Snapshot(Compilation compilation, Map<Integer, Standing> standings) {
        this.compilation = compilation;
        this.standings = standings;
    }

    private boolean isFeasible() {
        return standings.values().stream().allMatch(standing -> standing.best().isFeasible());
    }

    private boolean isOptimal() {
        return standings.values().stream().allMatch(Standing::isOptimal);
    }

    boolean isImpossible() {
        return standings.values().stream().anyMatch(Standing::isImpossible);
    }

    boolean isSettled() {
        return isOptimal() || isImpossible();
    }

    private double valueOf(ToDoubleFunction<Standing> cost) {
        return compilation.valueOf(standings.values().stream().mapToDouble(cost).reduce(0, Double::sum));
    }

    private double value() {
        return valueOf(standing -> standing.best().cost());
    }

    /** A model that is solved counts at its plan's cost, so that no rounding in its proof puts the bound past the plan. */
    private double bound() {
        return valueOf(standing -> standing.isOptimal() ? standing.best().cost() : standing.bound());
    }

    double gap() {
        return isFeasible() ? Math.abs((value() - bound()) / bound()) : Double.POSITIVE_INFINITY;
    }

    /** Whether this has a plan that an earlier snapshot did not have. */
    public boolean improvesOn(Snapshot earlier) {
        return isFeasible()
                && standings.entrySet().stream()
                        .anyMatch(entry -> entry.getValue()
                                .best()
                                .isBetterThan(requireNonNull(earlier.standings.get(entry.getKey()))
                                        .best()));
    }

    /** Whether this knows no more than an earlier snapshot. */
    public boolean repeats(Snapshot earlier) {
        return standings.equals(earlier.standings);
    }

    /** Starts the result, with a checked plan or with what the nearest one lacks. */
    public Result.Builder result() {
        List<Model> models = compilation.models();
        if (!isFeasible()) {
            List<Obstacle> obstacles = new ArrayList<>();
            standings.forEach((part, standing) ->
                    obstacles.addAll(Obstacles.shortages(models.get(part), standing.best()::excess)));
            return Result.builder(isImpossible() ? Status.INFEASIBLE : Status.NOT_FOUND)
                    .obstacles(obstacles);
        }
        List<List<IndexedSeries>> series = new ArrayList<>(Collections.nCopies(models.size(), List.of()));
        Map<String, Double> marginalCosts = new HashMap<>();
        standings.forEach((part, standing) -> {
            series.set(part, Filling.fill(models.get(part), standing.best()));
            marginalCosts.putAll(standing.marginalCosts());
        });
        Plan plan = compilation.plan(series, false);
        return Result.builder(isOptimal() ? Status.OPTIMAL : Status.FEASIBLE)
                .plan(plan)
                .bound(isOptimal() ? plan.objectiveValue() : bound())
                .marginalCosts(compilation.inArticleOrder(marginalCosts));
    }

    @Override
    public String toString() {
        return isFeasible() ? "value " + value() + ", bound " + bound() : "no plan, bound " + bound();
    }
}
