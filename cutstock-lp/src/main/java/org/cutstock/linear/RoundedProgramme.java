package org.cutstock.linear;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.cutstock.backend.LpBackend;
import org.cutstock.engine.effort.Crew;
import org.cutstock.engine.effort.Meter;
import org.cutstock.engine.model.Compilation;
import org.cutstock.engine.model.FractionalSeries;
import org.cutstock.engine.model.IndexedMount;
import org.cutstock.engine.model.Model;
import org.cutstock.engine.model.Tolerance;
import org.cutstock.plan.Plan;
import org.cutstock.result.Obstacle;
import org.cutstock.result.Result;
import org.cutstock.result.Status;

/**
 * The method of Kalpic, Mornar and Fertalj: solve the linear programme, leave its surplus uncut, and round. Short series stay
 * as they are.
 */
public final class RoundedProgramme {
    private final Compilation compilation;
    private final List<LinearPart> parts = new ArrayList<>();

    /** Solves each model. Every open order must have some column. */
    public RoundedProgramme(
            Compilation compilation,
            LpBackend backend,
            double stimulation,
            boolean allSchemas,
            Crew crew,
            Meter meter) {
        this.compilation = compilation;
        VerifiedSolver solver = new VerifiedSolver(backend);
        for (Model model : compilation.models()) {
            Model stimulated = Stimulation.apply(stimulation, compilation.problem(), model);
            parts.add(new LinearPart(model, stimulated, allSchemas, solver, crew, meter));
        }
    }

    /** Whether each programme was solved to its end. */
    public boolean isComplete() {
        return parts.stream().allMatch(part -> part.proved);
    }

    /** Starts the result. */
    public Result.Builder result() {
        List<Obstacle> obstacles =
                parts.stream().flatMap(part -> part.obstacles.stream()).toList();
        if (parts.stream().anyMatch(part -> part.impossible)) {
            return Result.builder(Status.INFEASIBLE).obstacles(obstacles);
        }
        double bound = compilation.valueOf(
                parts.stream().mapToDouble(part -> part.bound).sum());
        Result.Builder result = obstacles.isEmpty()
                ? withPlan(bound)
                : Result.builder(Status.NOT_FOUND).obstacles(obstacles).bound(bound);
        if (isComplete()) {
            Map<String, Double> marginalCosts = new HashMap<>();
            parts.forEach(part -> marginalCosts.putAll(part.marginalCosts));
            result.lpArea(area()).marginalCosts(compilation.inArticleOrder(marginalCosts));
        }
        return result;
    }

    private Result.Builder withPlan(double bound) {
        Plan plan =
                compilation.plan(parts.stream().map(part -> part.plan.series()).toList(), true);
        boolean optimal = plan.shortSeries().isEmpty()
                && parts.stream().allMatch(part -> part.plan.cost() - part.bound <= Tolerance.GAP * part.plan.scale());
        return Result.builder(optimal ? Status.OPTIMAL : Status.FEASIBLE)
                .plan(plan)
                .bound(optimal ? plan.objectiveValue() : bound);
    }

    /** The paper that the fixed series and the fractional solutions run, without set-ups and roll changes. */
    private double area() {
        double area = compilation.fixed().plan().series().stream()
                .mapToDouble(series -> series.length().toMetres()
                        * series.schema().roll().width().toMetres())
                .sum();
        for (int part = 0; part < parts.size(); part++) {
            for (FractionalSeries series : parts.get(part).solution) {
                IndexedMount mount = compilation.models().get(part).mounts[series.column().mount];
                area += series.metres() * mount.mount.roll().width().toMetres();
            }
        }
        return area;
    }
}
