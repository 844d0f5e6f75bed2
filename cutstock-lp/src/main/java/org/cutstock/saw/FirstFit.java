package org.cutstock.saw;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.cutstock.plan.Plan;
import org.cutstock.problem.Article;
import org.cutstock.problem.Length;
import org.cutstock.problem.Problem;
import org.cutstock.problem.Roll;
import org.cutstock.result.Result;
import org.cutstock.result.Status;
import org.cutstock.schema.Schema;
import org.cutstock.schema.Stripes;

/**
 * First fit decreasing, on the problem of {@link BarsAsRolls}: fill a bar with the longest pieces that fit, and repeat that
 * while the pieces and the bars last. On hundreds of lengths with few pieces of each, it is within a percent or two of the
 * best at once, where the search has not finished its relaxation. It is no starting plan, since the search would cling
 * to its many patterns.
 */
final class FirstFit {
    /** The pieces still to cut, the longest first. */
    private final Map<Article, Long> wanted = new LinkedHashMap<>();

    private final Map<Roll, Long> onHand = new HashMap<>();

    private FirstFit(Problem problem) {
        problem.articles().stream()
                .sorted(Comparator.comparing(Article::width).reversed())
                .forEach(article -> wanted.put(article, article.quantity()));
        problem.rolls()
                .forEach(roll -> onHand.put(
                        roll,
                        roll.stock()
                                .map(stock -> stock.dividedBy(BarsAsRolls.METRE))
                                .orElse(Long.MAX_VALUE)));
    }

    /** A search's result, with this plan in place of its own if that is worse or missing. */
    static Result ifBetter(Problem problem, Result found) {
        if (found.status() == Status.OPTIMAL || found.status() == Status.INFEASIBLE) {
            return found;
        }
        Result.Builder better = Result.builder(Status.FEASIBLE).stopReason(found.stopReason());
        found.bound().ifPresent(better::bound);
        return plan(problem)
                .filter(plan -> !found.hasPlan()
                        || plan.objectiveValue() < found.plan().objectiveValue() * (1 - BarCosts.NOISE))
                .map(plan -> better.plan(plan).build())
                .orElse(found);
    }

    /** The plan, unless the bars run out. */
    private static Optional<Plan> plan(Problem problem) {
        FirstFit fit = new FirstFit(problem);
        Plan.Builder plan = Plan.builder(problem);
        while (!fit.wanted.isEmpty()) {
            Optional<Schema> next = problem.rolls().stream()
                    .filter(roll -> fit.onHand.getOrDefault(roll, 0L) > 0)
                    .flatMap(roll -> fit.fill(roll).stream())
                    .min(Comparator.comparingDouble(FirstFit::costOfUse).thenComparing(Schema::wasteWidth));
            if (next.isEmpty()) {
                return Optional.empty();
            }
            plan.add(next.get(), fit.repeat(next.get()));
        }
        return Optional.of(plan.build());
    }

    private static double costOfUse(Schema schema) {
        Roll roll = schema.roll();
        return roll.costPerSquareMetre()
                * roll.width().toMetres()
                / schema.usedWidth().toMetres();
    }

    private Optional<Schema> fill(Roll roll) {
        List<Stripes> stripes = new ArrayList<>();
        Length room = roll.width();
        for (Map.Entry<Article, Long> pieces : wanted.entrySet()) {
            Length width = pieces.getKey().width();
            int count = (int) Math.min(pieces.getValue(), room.dividedBy(width));
            if (count > 0) {
                stripes.add(Stripes.of(pieces.getKey(), count));
                room = room.minus(width.times(count));
            }
        }
        return stripes.isEmpty() ? Optional.empty() : Optional.of(Schema.of(roll, stripes));
    }

    private long repeat(Schema schema) {
        long times = onHand.getOrDefault(schema.roll(), 0L);
        for (Stripes stripes : schema.stripes()) {
            times = Math.min(times, wanted.getOrDefault(stripes.article(), 0L) / stripes.count());
        }
        onHand.merge(schema.roll(), -times, Long::sum);
        for (Stripes stripes : schema.stripes()) {
            wanted.merge(stripes.article(), -times * stripes.count(), Long::sum);
            wanted.remove(stripes.article(), 0L);
        }
        return times;
    }
}
