package org.cutstock.engine.model;

import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.cutstock.plan.Restrictions;
import org.cutstock.problem.Article;
import org.cutstock.problem.Problem;
import org.cutstock.problem.Roll;
import org.cutstock.result.Obstacle;
import org.cutstock.result.Result;
import org.cutstock.result.Status;
import org.cutstock.rules.SchemaRules;
import org.cutstock.schema.Mount;

/** Says why there is no plan. */
public final class Obstacles {
    private Obstacles() {}

    /** The result for a problem with an open order that no schema can take, or empty if each has one. */
    public static Optional<Result.Builder> unplaceable(Compilation compilation) {
        Problem problem = compilation.problem();
        Set<Article> placed = new HashSet<>();
        Set<Article> undecided = new HashSet<>();
        for (Model model : compilation.models()) {
            for (int a = 0; a < model.articles.length; a++) {
                AnyColumn search = new AnyColumn(model);
                if (model.allowsEveryPart()
                        || model.articles[a].demand == 0
                        || search.with(a).isPresent()) {
                    placed.add(model.articles[a].article);
                } else if (!search.wasExhaustive()) {
                    undecided.add(model.articles[a].article);
                }
            }
        }
        List<Article> blocked = problem.articles().stream()
                .filter(article ->
                        !placed.contains(article) && compilation.fixed().made(article) < problem.leastQuantity(article))
                .toList();
        return blocked.isEmpty()
                ? Optional.empty()
                : Optional.of(Result.builder(undecided.size() < blocked.size() ? Status.INFEASIBLE : Status.NOT_FOUND)
                        .obstacles(blocked.stream()
                                .map(article -> reason(compilation, article))
                                .toList()));
    }

    /** Names the first rule that leaves an article no schema, trying the problem's own before the user's. */
    private static Obstacle reason(Compilation compilation, Article article) {
        Problem problem = compilation.problem();
        SchemaRules rules = new SchemaRules(problem.machine(), List.of(article));
        List<Roll> wideEnough = problem.gradesFor(article).stream()
                .flatMap(grade -> problem.rollsForGrade(grade).stream())
                .filter(roll -> rules.usableWidth(roll) >= article.width().toNanometres())
                .toList();
        if (wideEnough.isEmpty()) {
            return Obstacle.width(problem, article);
        }
        if (rules.mostStripes(0, Long.MAX_VALUE) == 0) {
            return Obstacle.scores(problem, article);
        }
        if (!problem.calendar().isEmpty()
                && problem.calendar().stream()
                        .allMatch(day -> problem.timingCost(article, day.date()).isEmpty())) {
            return Obstacle.noDay(problem, article);
        }
        Restrictions restrictions = compilation.fixed().restrictions();
        if (restrictions.isEmpty()) {
            return Obstacle.trim(problem, article);
        }
        Restrictions bans = restrictions.toBuilder().release(article.id()).build();
        boolean rollsBanned = wideEnough.stream()
                .noneMatch(roll -> bans.allows(article, Mount.of(Optional.empty(), article.grade(), roll)));
        return rollsBanned ? Obstacle.bannedWidth(problem, article) : Obstacle.restricted(problem, article);
    }

    /** What is lacking where each row of a model is overdrawn by so much. */
    public static List<Obstacle> shortages(Model model, IntToDoubleFunction excess) {
        return IntStream.range(0, model.rows.length)
                .filter(row -> excess.applyAsDouble(row) > 0)
                .boxed()
                .sorted(Comparator.comparing(row -> model.rows[row].capacity.name()))
                .map(row -> model.rows[row].capacity.shortage().apply(excess.applyAsDouble(row)))
                .toList();
    }
}
