package org.cutstock.planner;

import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.cutstock.plan.Rounding;
import org.cutstock.problem.Article;
import org.cutstock.problem.Problem;
import org.cutstock.problem.Roll;
import org.cutstock.result.Obstacle;
import org.cutstock.result.Result;
import org.cutstock.result.Status;
import org.cutstock.schema.Schema;
import org.cutstock.schema.Stripes;

/** Runs one solve by {@link Method#SEARCH}. */
final class SearchMethod {
    private SearchMethod() {}

    static Result solve(Problem problem, Planner.Builder settings, SolveOptions options) {
        Map<Schema, Double> repetitions = new LinkedHashMap<>();
        for (Article article : problem.articles()) {
            Optional<Roll> roll = problem.rollsFor(article).stream().findFirst();
            long fit = roll.map(
                            r -> r.width().minus(problem.machine().edgeTrim()).dividedBy(article.width()))
                    .orElse(0L);
            if (fit < 1) {
                return Result.builder(Status.INFEASIBLE)
                        .obstacles(List.of(Obstacle.width(problem, article)))
                        .build();
            }
            int count = (int) Math.min(fit, problem.machine().maxStripes().orElse(1000));
            repetitions.put(
                    Schema.of(roll.orElseThrow(), Stripes.of(article, count)), (double) article.quantity() / count);
        }
        Result result = Result.of(Rounding.stretch(Rounding.roundUp(problem, repetitions)));
        options.listener.onBetterPlan(new Progress(Duration.ZERO, 1, result));
        return result;
    }
}
