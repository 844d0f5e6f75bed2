package org.cutstock.linear;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.cutstock.backend.LpBackend;
import org.cutstock.engine.Engine;
import org.cutstock.engine.Engine.Rates;
import org.cutstock.engine.model.Restrictions;
import org.cutstock.plan.Plan;
import org.cutstock.plan.Production;
import org.cutstock.problem.Article;
import org.cutstock.problem.InvalidProblemException;
import org.cutstock.problem.Objective;
import org.cutstock.problem.Problem;
import org.cutstock.result.Obstacle;
import org.cutstock.result.Result;
import org.cutstock.result.Status;
import org.cutstock.result.StopReason;
import org.cutstock.schema.Schema;
import org.cutstock.schema.Stripes;

/**
 * The method of Kalpic, Mornar and Fertalj: solve the linear programme, leave its surplus uncut, and round up. Short series
 * stay as they are. For one solve.
 */
public final class RoundedProgramme {
    /** The programme is degenerate. These many near schemas of each article settle its duals in a few rounds. */
    private static final int NEAR_SCHEMAS = 3;

    /** A gap that is no more than the solver's rounding error. */
    private static final double CLOSED = 1e-8;

    private final Restrictions restrictions;
    private final Problem problem;
    private final Engine engine;
    private final VerifiedSolver solver;
    private final Deadline deadline;

    /** Prepares a solve, or throws {@link InvalidProblemException} if the problem is beyond the limits on size. */
    public RoundedProgramme(Restrictions restrictions, LpBackend backend, Deadline deadline) {
        this.restrictions = restrictions;
        this.deadline = deadline;
        problem = restrictions.pinned().problem();
        engine = new Engine(restrictions);
        solver = new VerifiedSolver(backend, deadline);
    }

    /** Solves, and tells a listener after each round of pricing that there is no plan yet. */
    public Result solve(double stimulation, boolean allSchemas, Consumer<Result> listener) {
        List<Obstacle> tooWide = restrictions.widthObstacles();
        if (!tooWide.isEmpty()) {
            return Result.builder(Status.INFEASIBLE).obstacles(tooWide).build();
        }
        Result none = Result.builder(Status.NOT_FOUND).build();
        try {
            Set<Schema> seeds = new LinkedHashSet<>(
                    allSchemas
                            ? AllSchemas.of(restrictions, deadline)
                            : engine.warmStart(NEAR_SCHEMAS, deadline::isHalfGone));
            return addSources(seeds)
                    ? solve(
                            Formulation.of(restrictions.pinned(), stimulation, Optional.empty()),
                            new ColumnGeneration(engine, solver, deadline, seeds, () -> listener.accept(none)))
                    : none;
        } catch (CancellationException stopped) {
            if (!deadline.hasPassed()) {
                throw stopped;
            }
            return Result.builder(Status.NOT_FOUND).stopReason(stopReason()).build();
        }
    }

    private Result solve(Formulation formulation, ColumnGeneration generation) {
        Optimum optimum = generation.solve(formulation);
        boolean proved = generation.isProved();
        StopReason reason = proved ? StopReason.COMPLETED : stopReason();
        if (!optimum.isFeasible()) {
            return Result.builder(proved ? Status.INFEASIBLE : Status.NOT_FOUND)
                    .obstacles(optimum.obstacles())
                    .stopReason(reason)
                    .build();
        }
        Realisation made = Realisation.of(formulation, optimum, generation::solve, this::round);
        double bound = generation.bound().orElseThrow();
        Status status = made.plan()
                .map(plan -> plan.shortSeries().isEmpty()
                                && Math.abs(plan.objectiveValue() - bound) <= CLOSED * Math.abs(bound)
                        ? Status.OPTIMAL
                        : Status.FEASIBLE)
                .orElse(Status.NOT_FOUND);
        Result.Builder result = Result.builder(status)
                .bound(bound)
                .obstacles(made.overdrafts())
                .stopReason(generation.isProved() ? reason : stopReason());
        made.plan().ifPresent(result::plan);
        if (proved) {
            result.lpArea(optimum.area() + pinnedArea()).marginalCosts(marginalCosts(optimum));
        }
        return result.build();
    }

    private StopReason stopReason() {
        if (deadline.isCancelled()) {
            return StopReason.CANCELLED;
        }
        return deadline.hasPassed() ? StopReason.TIME_LIMIT : StopReason.WORK_LIMIT;
    }

    /** Gives each open order a schema if it has none, and says whether the bans left one for each. */
    private boolean addSources(Set<Schema> seeds) {
        Set<Article> served = articlesOf(seeds);
        for (Production made : restrictions.pinned().production()) {
            Article article = made.article();
            if (made.produced() < article.quantity() && !served.contains(article)) {
                deadline.left();
                Rates byYield = new Rates(
                        each -> each.equals(article) ? article.area() : 0,
                        roll -> roll.width().toMetres(),
                        0);
                if (!seeds.addAll(engine.best(byYield, article, 1))) {
                    return false;
                }
            }
        }
        return true;
    }

    private static Set<Article> articlesOf(Set<Schema> schemas) {
        return schemas.stream()
                .flatMap(schema -> schema.stripes().stream())
                .map(Stripes::article)
                .collect(Collectors.toSet());
    }

    /** Rounds up, unless rounding down and cutting the remainder keeps better to the stock and hours, or costs less. */
    private Plan round(Optimum optimum) {
        Plan pinned = restrictions.pinned();
        Map<Schema, Double> repetitions = Surplus.uncut(problem, optimum, restrictions.schemas());
        double sign = problem.objective() == Objective.AREA ? 1 : -1;
        return Stream.concat(
                        Stream.of(Realisation.roundUp(pinned, repetitions)),
                        Remainder.roundDown(restrictions, repetitions).stream())
                .map(rounded -> engine.dropSurplus(Pins.others(rounded, pinned)))
                .min(Comparator.comparing((Plan plan) -> !Realisation.isWithinSupplies(plan))
                        .thenComparingDouble(plan -> sign * plan.objectiveValue()))
                .orElseThrow();
    }

    private double pinnedArea() {
        return restrictions.pinned().series().stream()
                .mapToDouble(series -> series.length().toMetres()
                        * series.schema().roll().width().toMetres())
                .sum();
    }

    /** The dual of an article that is not made may be anything up to what its best schema would cost, so that is added. */
    private Map<String, Double> marginalCosts(Optimum optimum) {
        Duals duals = optimum.duals();
        Set<Article> made = articlesOf(optimum.repetitions().keySet());
        Map<String, Double> costs = new LinkedHashMap<>();
        for (Article article : problem.articles()) {
            double dual = Math.max(0, duals.perPiece(article));
            if (made.contains(article)) {
                costs.put(article.id(), dual);
            } else {
                engine.best(duals.rates(0), article, 20).stream()
                        .mapToDouble(schema -> Math.max(0, duals.reducedCost(schema))
                                * article.length().toMetres()
                                / schema.count(article))
                        .min()
                        .ifPresent(surcharge -> costs.put(article.id(), dual + surcharge));
            }
        }
        return costs;
    }
}
