package org.cutstock.linear;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.cutstock.engine.model.Restrictions;
import org.cutstock.plan.Plan;
import org.cutstock.problem.Article;
import org.cutstock.problem.Length;
import org.cutstock.problem.Machine;
import org.cutstock.problem.Problem;
import org.cutstock.problem.Roll;
import org.cutstock.schema.Schema;
import org.cutstock.schema.Stripes;

/**
 * Rounds down, and cuts what is then lacking first fit, the widest article first. In classical cutting stock, where all
 * articles have one length and a schema may run less than once, rounding up can waste a repetition for each article.
 */
final class Remainder {
    private final Restrictions restrictions;
    private final Problem problem;
    private final Machine machine;
    private final Map<Schema, Long> whole = new LinkedHashMap<>();

    /** The pieces that each article still needs, the widest article first. */
    private final Map<Article, Long> lacking = new LinkedHashMap<>();

    private final Map<Roll, Length> drawn = new HashMap<>();

    private Remainder(Restrictions restrictions) {
        this.restrictions = restrictions;
        problem = restrictions.pinned().problem();
        machine = problem.machine();
    }

    /** A plan with the pinned series; empty if the articles differ in length, or the bans or the stock stand in the way. */
    static Optional<Plan> roundDown(Restrictions restrictions, Map<Schema, Double> repetitions) {
        Remainder remainder = new Remainder(restrictions);
        return remainder.problem.articles().stream()
                                .map(Article::length)
                                .distinct()
                                .count()
                        == 1
                ? remainder.complete(repetitions)
                : Optional.empty();
    }

    private Optional<Plan> complete(Map<Schema, Double> repetitions) {
        repetitions.forEach((schema, value) -> whole.put(schema, (long) (value + 1e-6)));
        whole.values().removeIf(count -> count == 0);
        Plan start = plan();
        start.rolls().forEach(use -> drawn.merge(use.roll(), use.consumedLength(), Length::plus));
        start.production().stream()
                .filter(made -> made.produced() < made.article().quantity())
                .sorted(Comparator.comparing(made -> made.article().width(), Comparator.reverseOrder()))
                .forEach(made -> lacking.put(made.article(), made.article().quantity() - made.produced()));
        while (!lacking.isEmpty()) {
            Article widest = lacking.keySet().iterator().next();
            Optional<Schema> fullest = restrictions.rollsFor(widest).stream()
                    .flatMap(roll -> fill(roll, widest).stream())
                    .filter(schema -> !restrictions.schemas().contains(schema) && isInStock(schema))
                    .max(Comparator.comparingDouble(schema -> schema.usedWidth().toMetres()
                            / schema.roll().width().toMetres()));
            if (fullest.isEmpty()) {
                return Optional.empty();
            }
            run(fullest.get());
        }
        return Optional.of(plan());
    }

    private Optional<Schema> fill(Roll roll, Article first) {
        Length room = roll.width().minus(machine.edgeTrim());
        if (room.compareTo(first.width()) < 0) {
            return Optional.empty();
        }
        int stripesLeft = machine.maxStripes().orElse(Integer.MAX_VALUE);
        List<Stripes> stripes = new ArrayList<>();
        for (Map.Entry<Article, Long> lack : lacking.entrySet()) {
            Article article = lack.getKey();
            int count = (int) Math.min(Math.min(lack.getValue(), stripesLeft), room.dividedBy(article.width()));
            if (count > 0
                    && article.grade().equals(first.grade())
                    && stripes.size() < machine.maxArticlesPerSchema().orElse(Integer.MAX_VALUE)) {
                stripes.add(Stripes.of(article, count));
                room = room.minus(article.width().times(count));
                stripesLeft -= count;
            }
        }
        return Optional.of(Schema.of(roll, stripes));
    }

    private boolean isInStock(Schema schema) {
        Length needed = drawn.getOrDefault(schema.roll(), Length.ZERO).plus(paper(schema, 1));
        return schema.roll()
                .stock()
                .filter(stock -> stock.compareTo(needed) < 0)
                .isEmpty();
    }

    private Length paper(Schema schema, long repetitions) {
        return schema.length().times(repetitions).plus(whole.containsKey(schema) ? Length.ZERO : machine.setupWaste());
    }

    /** Repeats a schema for as long as all its pieces are lacking. */
    private void run(Schema schema) {
        long times = schema.stripes().stream()
                .mapToLong(stripes -> lacking.getOrDefault(stripes.article(), 0L) / stripes.count())
                .min()
                .orElseThrow();
        drawn.merge(schema.roll(), paper(schema, times), Length::plus);
        whole.merge(schema, times, Long::sum);
        schema.stripes().forEach(stripes -> lacking.merge(stripes.article(), -times * stripes.count(), Long::sum));
        lacking.values().removeIf(pieces -> pieces == 0);
    }

    private Plan plan() {
        Plan.Builder plan = Plan.builder(problem);
        restrictions.pinned().series().forEach(series -> plan.add(series.schema(), series.repetitions()));
        whole.forEach(plan::add);
        return plan.build().inRunningOrder();
    }
}
