package org.cutstock.cli.screen;

import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.cutstock.navigator.Advice;
import org.cutstock.navigator.Navigator;
import org.cutstock.plan.Comparison;
import org.cutstock.plan.Series;
import org.cutstock.planner.Planner;
import org.cutstock.problem.Article;
import org.cutstock.problem.Problem;
import org.cutstock.problem.Roll;
import org.cutstock.schema.Schema;

/** The plan as a program that takes the navigator's steps needs it: the report, and the keys that name a step. */
final class NavigatorView {
    private static final int ALTERNATIVES = 8;

    private final Origin origin;
    private final Planned planned;
    private final Navigator state;
    private final Problem problem;
    private final List<Series> changed;

    NavigatorView(Work work, Planner planner) {
        origin = work.origin();
        planned = work.requirePlanned();
        state = planned.navigator(planner);
        problem = state.problem();
        changed = state.change().map(Comparison::added).orElse(List.of());
    }

    Map<String, Object> whole() {
        Map<String, Object> view = new HashMap<>();
        view.put("report", planned.report(origin).htmlBody());
        view.put("standing", Planned.standing(planned.result()));
        view.put("feasible", state.isFeasible());
        view.put("breaches", planned.breaches());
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
