package org.cutstock.navigator;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cutstock.engine.model.Column;
import org.cutstock.engine.model.Compilation;
import org.cutstock.engine.model.IndexedPlan;
import org.cutstock.engine.model.IndexedSeries;
import org.cutstock.engine.model.Model;
import org.cutstock.engine.model.Obstacles;
import org.cutstock.engine.whole.Reserves;
import org.cutstock.engine.whole.Rounder;
import org.cutstock.linear.Stimulation;
import org.cutstock.linear.VerifiedSolver;
import org.cutstock.plan.Plan;
import org.cutstock.plan.Series;
import org.cutstock.planner.Planner;
import org.cutstock.problem.Article;
import org.cutstock.problem.Problem;
import org.cutstock.result.Obstacle;
import org.cutstock.schema.Schema;
import org.cutstock.schema.Stripes;

/**
 * Where some choices lead.
 *
 * @param choices the choices
 * @param compilation their problem, less the pinned series
 * @param optima one for each model, before anything is kept back for set-ups
 * @param plan the plan; empty if an optimum is infeasible, or its rounding overdraws
 * @param overdrafts what the rounding took beyond the stock and hours
 */
record Position(
        Choices choices,
        Compilation compilation,
        List<Optimum> optima,
        Optional<Plan> plan,
        List<Obstacle> overdrafts) {
    /** Solves the programme over the open schemas, and rounds it. */
    static Position solved(Planner planner, Choices choices) {
        Compilation compilation = choices.compile();
        List<Optimum> optima = new ArrayList<>();
        List<List<IndexedSeries>> series = new ArrayList<>();
        List<Obstacle> overdrafts = new ArrayList<>();
        for (int part = 0; part < compilation.models().size(); part++) {
            OpenProgramme programme = programme(planner, choices, compilation, part);
            Model model = compilation.models().get(part).withoutMinimum();
            Optimum first = programme.solve(new double[model.rows.length]);
            optima.add(first);
            if (first.isFeasible()) {
                IndexedPlan rounded = Reserves.round(
                        model,
                        first.solution,
                        reserves -> Optional.of(programme.solve(reserves))
                                .filter(Optimum::isFeasible)
                                .map(optimum -> optimum.solution),
                        solution -> Rounder.roundUp(model, solution));
                series.add(rounded.series());
                overdrafts.addAll(Obstacles.shortages(model, rounded::excess));
            }
        }
        boolean whole = series.size() == optima.size()
                && overdrafts.isEmpty()
                && Obstacles.unplaceable(compilation).isEmpty();
        return new Position(
                choices,
                compilation,
                optima,
                whole ? Optional.of(compilation.plan(series, true)) : Optional.empty(),
                overdrafts);
    }

    /**
     * Takes a plan as it stands. Its schemas are opened, and the scrap that they cannot avoid is accepted, so that the
     * programme has a solution to move on from.
     */
    static Position at(Planner planner, Choices choices, Plan plan) {
        Compilation compilation = choices.compile();
        List<Series> free = compilation.fixed().others(plan);
        choices.open.retainAll(choices.added);
        free.forEach(series -> choices.open.add(series.schema()));
        choices.dropped.removeAll(choices.open);
        choices.runnable.clear();
        free.stream()
                .filter(series -> choices.keepsMinimum && !series.isShort())
                .forEach(series -> choices.runnable.add(series.schema()));
        choices.acceptedScrap.clear();
        for (int part = 0; part < compilation.models().size(); part++) {
            Model model = compilation.models().get(part);
            double[] scrap = programme(planner, choices, compilation, part).unavoidableScrap();
            for (int a = 0; a < scrap.length; a++) {
                choices.acceptedScrap.put(model.articles[a].article.id(), Math.max(0, scrap[a]));
            }
        }
        return rebased(planner, choices, plan);
    }

    /** Keeps a plan and its open schemas, and solves again for the duals, since bans change the models. */
    static Position rebased(Planner planner, Choices choices, Plan plan) {
        Compilation compilation = choices.compile();
        List<Optimum> optima = IntStream.range(0, compilation.models().size())
                .mapToObj(part -> programme(planner, choices, compilation, part)
                        .solve(new double[compilation.models().get(part).rows.length]))
                .toList();
        return new Position(choices, compilation, optima, Optional.of(plan), List.of());
    }

    private static OpenProgramme programme(Planner planner, Choices choices, Compilation compilation, int part) {
        Model model = compilation.models().get(part);
        Map<Column, Double> open = new LinkedHashMap<>();
        for (Schema schema : choices.open) {
            double least = choices.runnable.contains(schema)
                    ? (double) model.minLength / schema.length().toNanometres()
                    : 0;
            compilation.translation(part).column(schema).ifPresent(column -> open.put(column, least));
        }
        return new OpenProgramme(
                Stimulation.apply(planner.stimulation(), compilation.problem(), model),
                open,
                Arrays.stream(model.articles)
                        .mapToDouble(each -> choices.acceptedScrap.getOrDefault(each.article.id(), 0.0))
                        .toArray(),
                new VerifiedSolver(planner.backend()));
    }

    /** The same plan or breaches, with a further schema open that does not help. */
    Position under(Choices other) {
        return new Position(other, compilation, optima, plan, overdrafts);
    }

    /** The least cost over the open schemas. */
    double cost() {
        return optima.stream().mapToDouble(optimum -> optimum.cost).sum();
    }

    /** The series of the plan that are not pinned; none while there is no plan. */
    List<Series> freeSeries() {
        return plan.map(compilation.fixed()::others).orElse(List.of());
    }

    /** The paper's basic schemas. While there is no plan, every open one counts. */
    Set<Schema> inUse() {
        return plan.isEmpty()
                ? choices.open
                : freeSeries().stream().map(Series::schema).collect(Collectors.toCollection(LinkedHashSet::new));
    }

    private boolean isOpen(Article article) {
        return compilation.fixed().made(article) < compilation.problem().leastQuantity(article);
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
                    .map(Stripes::article)
                    .filter(article -> sources.getOrDefault(article, 0) == 1 && isOpen(article))
                    .findFirst()
                    .ifPresent(article -> only.put(schema, article));
        }
        return only;
    }

    /** An open order that may run nowhere is in no model, and gets only what the pinned series make. */
    List<Breach> breaches() {
        if (plan.isPresent()) {
            return List.of();
        }
        Map<Article, Breach> breaches = new HashMap<>();
        Problem problem = compilation.problem();
        for (Article article : problem.articles().stream().filter(this::isOpen).toList()) {
            double made = (double) compilation.fixed().made(article);
            breaches.put(article, new Breach(article, made, made - problem.leastQuantity(article)));
        }
        for (Optimum optimum : optima) {
            Arrays.stream(optimum.model.articles).forEach(each -> breaches.remove(each.article));
            optimum.breaches(compilation.fixed()).forEach(breach -> breaches.put(breach.article(), breach));
        }
        return problem.articles().stream()
                .filter(breaches::containsKey)
                .map(breaches::get)
                .toList();
    }

    List<Obstacle> obstacles() {
        return Obstacles.unplaceable(compilation)
                .map(result -> result.build().obstacles())
                .orElseGet(() -> Stream.concat(
                                overdrafts.stream(), optima.stream().flatMap(optimum -> optimum.shortages().stream()))
                        .toList());
    }
}
