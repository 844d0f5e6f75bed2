package org.cutstock.cli.screen;

import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.cutstock.io.report.Report;
import org.cutstock.navigator.Advice;
import org.cutstock.navigator.Breach;
import org.cutstock.navigator.Navigator;
import org.cutstock.plan.Comparison;
import org.cutstock.plan.Plan;
import org.cutstock.plan.Series;
import org.cutstock.problem.Article;
import org.cutstock.problem.Problem;
import org.cutstock.problem.Roll;
import org.cutstock.result.Obstacle;
import org.cutstock.result.Result;
import org.cutstock.schema.Schema;

/** What the page is told of the navigator's state: the report, and what its buttons need to name a step. */
final class PlanView {
    private static final int ALTERNATIVES = 8;

    private final Work work;
    private final Navigator state;
    private final Problem problem;
    private final List<Series> changed;

    PlanView(Work work) {
        this.work = work;
        state = work.requireNavigator();
        problem = state.problem();
        changed = state.change().map(Comparison::added).orElse(List.of());
    }

    /** {@return the headline figures of a result that has a plan} */
    static Map<String, Object> standing(Result result) {
        Plan plan = result.plan();
        Map<String, Object> view = new HashMap<>();
        view.put("area", plan.totals().consumedArea());
        view.put("yield", plan.totals().yield());
        view.put("series", plan.series().size());
        view.put("short", plan.shortSeries().size());
        plan.totals().contribution().ifPresent(money -> view.put("contribution", money.total()));
        result.gap().ifPresent(gap -> view.put("gap", gap));
        return view;
    }

    /** {@return this state's plan, or the last one before it} */
    private Result shown() {
        return state.isFeasible() ? state.result() : Result.of(state.lastPlan());
    }

    Report report() {
        Report report = Report.of(shown()).withWarnings(work.warnings());
        return work.name().isEmpty() ? report : report.withTitle("Cutting plan for " + work.name());
    }

    Map<String, Object> whole() {
        Map<String, Object> view = new HashMap<>();
        view.put("report", report().htmlBody());
        view.put("standing", standing(shown()));
        view.put("feasible", state.isFeasible());
        view.put("breaches", breaches());
        view.put("advice", advice(state.advice()));
        view.put("series", state.lastPlan().series().stream().map(this::series).toList());
        view.put("pinned", state.pinned().size());
        view.put(
                "unused",
                schemas(state.schemas().stream().filter(this::isUnused).toList()));
        view.put("banned", schemas(state.bannedSchemas()));
        view.put("articles", problem.articles().stream().map(this::article).toList());
        view.put("rolls", problem.rolls().stream().map(this::roll).toList());
        return view;
    }

    private List<String> breaches() {
        return Stream.concat(
                        state.breaches().stream().map(Breach::message),
                        state.result().obstacles().stream().map(Obstacle::message))
                .toList();
    }

    List<Map<String, Object>> alternatives(Request request) {
        return schemas(state.alternatives(request.pick("article", problem.articles()), ALTERNATIVES));
    }

    private boolean isUnused(Schema schema) {
        return state.lastPlan().series().stream()
                .noneMatch(series -> series.schema().equals(schema));
    }

    private Map<String, Object> advice(Advice advice) {
        Map<String, Object> view = new HashMap<>();
        view.put("kind", advice.kind().name().toLowerCase(Locale.ROOT));
        view.put("message", advice.message());
        advice.schema().ifPresent(schema -> view.put("key", SchemaKey.of(schema, problem)));
        return view;
    }

    private Map<String, Object> series(Series series) {
        Map<String, Object> view = schema(series.schema());
        view.put("repetitions", Long.toString(series.repetitions()));
        view.put("pinned", state.isPinned(series));
        view.put("changed", changed.contains(series));
        return view;
    }

    private List<Map<String, Object>> schemas(Collection<Schema> schemas) {
        return schemas.stream().map(this::schema).toList();
    }

    private Map<String, Object> schema(Schema schema) {
        return new HashMap<>(Map.of(
                "key", SchemaKey.of(schema, problem),
                "text", schema.toString(problem.unit()),
                "trim", schema.wasteWidth().toString(problem.unit())));
    }

    private Map<String, Object> article(Article article) {
        return Map.of(
                "id", article.id(),
                "size",
                        article.width().toString(problem.unit()) + " × "
                                + article.length().toString(problem.unit()),
                "grade", article.grade().orElse(""),
                "rolls",
                        problem.rollsFor(article).stream()
                                .map(problem.rolls()::indexOf)
                                .toList());
    }

    private Map<String, Object> roll(Roll roll) {
        return Map.of(
                "text",
                roll.toString(problem.unit()),
                "banned",
                state.bannedRolls().contains(roll));
    }
}
