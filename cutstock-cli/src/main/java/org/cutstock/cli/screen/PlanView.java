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

    PlanView(Work work) {
        this.work = work;
        state = work.requireNavigator();
        problem = state.problem();
    }

    /** {@return the report of this state's plan, or of the last one before it} */
    Report report() {
        Report report = Report.of(state.isFeasible() ? state.result() : Result.of(state.lastPlan()))
                .withWarnings(work.warnings());
        return work.name().isEmpty() ? report : report.withTitle("Cutting plan for " + work.name());
    }

    Map<String, Object> whole() {
        List<Series> added = state.change().map(Comparison::added).orElse(List.of());
        return Map.of(
                "report",
                report().htmlBody(),
                "feasible",
                state.isFeasible(),
                "breaches",
                Stream.concat(
                                state.breaches().stream().map(Breach::message),
                                state.result().obstacles().stream().map(Obstacle::message))
                        .toList(),
                "advice",
                advice(state.advice()),
                "series",
                state.lastPlan().series().stream()
                        .map(series -> series(series, added.contains(series)))
                        .toList(),
                "pinned",
                state.pinned().size(),
                "unused",
                schemas(state.schemas().stream().filter(this::isUnused).toList()),
                "banned",
                schemas(state.bannedSchemas()),
                "articles",
                problem.articles().stream().map(this::article).toList(),
                "rolls",
                problem.rolls().stream().map(this::roll).toList());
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

    private Map<String, Object> series(Series series, boolean changed) {
        Map<String, Object> view = schema(series.schema());
        view.put("repetitions", Long.toString(series.repetitions()));
        view.put("pinned", state.isPinned(series));
        view.put("changed", changed);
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
