package org.cutstock.navigator;

import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.cutstock.linear.Deadline;
import org.cutstock.linear.Formulation;
import org.cutstock.linear.Holds;
import org.cutstock.linear.Optimum;
import org.cutstock.linear.Pins;
import org.cutstock.linear.Realisation;
import org.cutstock.linear.VerifiedSolver;
import org.cutstock.plan.Plan;
import org.cutstock.plan.Series;
import org.cutstock.planner.Planner;
import org.cutstock.problem.Article;
import org.cutstock.result.Obstacle;
import org.cutstock.schema.Schema;

/**
 * Where some choices lead.
 *
 * @param choices the choices
 * @param cost the least cost over the open schemas, before anything is kept back for set-ups
 * @param outcome the optimum with its plan, if there is one
 */
record Position(Choices choices, double cost, Realisation outcome) {
    /** Solves the programme over the open schemas, and rounds it. */
    static Position solved(Planner planner, Choices choices) {
        VerifiedSolver solver = solver(planner);
        List<Schema> open = List.copyOf(choices.open);
        Formulation formulation = formulation(planner, choices);
        Optimum first = formulation.solve(open, solver);
        return new Position(
                choices,
                first.cost(),
                Realisation.of(
                        formulation,
                        first,
                        tighter -> tighter.solve(open, solver),
                        optimum -> Realisation.roundUp(choices.pinned, optimum.repetitions())));
    }

    /**
     * Takes a plan as it stands. Its schemas are opened, and the scrap that they cannot avoid is accepted, so that the
     * programme has a solution to move on from.
     */
    static Position at(Planner planner, Choices choices, Plan plan) {
        List<Series> free = Pins.others(plan, choices.pinned);
        choices.open.retainAll(choices.added);
        free.forEach(series -> choices.open.add(series.schema()));
        choices.dropped.removeAll(choices.open);
        Set<Schema> runnable = free.stream()
                .filter(series -> choices.keepsMinimum && !series.isShort())
                .map(Series::schema)
                .collect(Collectors.toSet());
        VerifiedSolver solver = solver(planner);
        List<Schema> open = List.copyOf(choices.open);
        choices.holds = new Holds(Map.of(), runnable);
        choices.holds = new Holds(formulation(planner, choices).unavoidableScrap(open, solver), runnable);
        Optimum optimum = formulation(planner, choices).solve(open, solver);
        return new Position(choices, optimum.cost(), new Realisation(optimum, Optional.of(plan), List.of()));
    }

    private static VerifiedSolver solver(Planner planner) {
        return new VerifiedSolver(planner.backend(), Deadline.NEVER);
    }

    private static Formulation formulation(Planner planner, Choices choices) {
        return Formulation.of(choices.pinned, planner.stimulation(), Optional.of(choices.holds));
    }

    Optional<Plan> plan() {
        return outcome.plan();
    }

    /** The series of the plan that are not pinned; none while there is no plan. */
    List<Series> freeSeries() {
        return plan().map(plan -> Pins.others(plan, choices.pinned)).orElse(List.of());
    }

    /** The paper's basic schemas. While there is no plan, every open one counts. */
    Set<Schema> inUse() {
        return plan().isEmpty()
                ? choices.open
                : freeSeries().stream().map(Series::schema).collect(Collectors.toCollection(LinkedHashSet::new));
    }

    /** For each schema in use that is the only source of an order, the first such article. */
    Map<Schema, Article> onlySources() {
        Map<Article, Integer> sources = new HashMap<>();
        Set<Schema> kept = new LinkedHashSet<>(inUse());
        kept.addAll(choices.added);
        kept.forEach(schema -> schema.stripes().forEach(each -> sources.merge(each.article(), 1, Integer::sum)));
        Map<Schema, Article> only = new HashMap<>();
        for (Schema schema : kept) {
            schema.stripes().stream()
                    .map(each -> each.article())
                    .filter(article -> sources.getOrDefault(article, 0) == 1
                            && choices.pinned.production(article.id()).produced() < article.quantity())
                    .findFirst()
                    .ifPresent(article -> only.put(schema, article));
        }
        return only;
    }

    List<Breach> breaches() {
        List<Article> articles = choices.problem().articles();
        Optimum optimum = outcome.optimum();
        return IntStream.range(0, plan().isPresent() ? 0 : articles.size())
                .filter(place -> optimum.excess(place) != 0)
                .mapToObj(place -> new Breach(articles.get(place), optimum.pieces(place), optimum.excess(place)))
                .toList();
    }

    List<Obstacle> obstacles() {
        List<Obstacle> tooWide = choices.restrictions().widthObstacles();
        if (!tooWide.isEmpty()) {
            return tooWide;
        }
        return outcome.overdrafts().isEmpty() ? outcome.optimum().obstacles() : outcome.overdrafts();
    }
}
