package org.cutstock.plan;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.cutstock.problem.Article;
import org.cutstock.problem.Length;
import org.cutstock.problem.Problem;
import org.cutstock.schema.Schema;

/**
 * Turns any solver's fractional answer into a plan. Thread-safe.
 *
 * <p>Repetitions are rounded up, as in the paper. That can still leave a shorter article below its quantity, since each
 * series drops a part piece, so the series that makes up the lack with the least paper is then lengthened.
 */
public final class Rounding {
    /** A solver's 1735.0000001 means 1735. */
    private static final double NOISE = 1e-6;

    private Rounding() {}

    /**
     * Rounds to whole repetitions that meet every quantity. Short series stay short; stock and hours are not looked at.
     *
     * @param problem the problem that was solved
     * @param repetitions the repetitions of each schema; those at zero are left out
     * @return the plan, in running order
     * @throws IllegalArgumentException if a value is negative or not finite, or no schema in use cuts a firm article
     * @throws ArithmeticException if a length or a count overflows
     */
    public static Plan roundUp(Problem problem, Map<Schema, Double> repetitions) {
        return roundUp(Plan.builder(problem).build(), repetitions);
    }

    /**
     * Rounds to whole repetitions that, with series which are already settled, meet every quantity.
     *
     * @param settled series that keep their schemas and repetitions
     * @param repetitions the repetitions of each further schema; those at zero are left out
     * @return a plan of both, in running order
     * @throws IllegalArgumentException if a value is negative or not finite, or no schema in use cuts an article that is lacking
     * @throws ArithmeticException if a length or a count overflows
     */
    public static Plan roundUp(Plan settled, Map<Schema, Double> repetitions) {
        Map<Schema, Long> whole = new LinkedHashMap<>();
        repetitions.forEach((schema, value) -> {
            if (!(value >= -NOISE && Double.isFinite(value))) {
                throw new IllegalArgumentException(
                        "Schema " + schema + " has " + value + " repetitions. Give a finite number, 0 or more.");
            }
            if (value >= Long.MAX_VALUE) {
                throw new ArithmeticException("Schema " + schema + " has " + value + " repetitions, which overflows.");
            }
            if (value > NOISE) {
                whole.put(schema, (long) Math.ceil(value - NOISE));
            }
        });
        Map<String, List<Schema>> sources = new HashMap<>();
        whole.keySet()
                .forEach(schema -> schema.stripes()
                        .forEach(stripes -> sources.computeIfAbsent(
                                        stripes.article().id(), key -> new ArrayList<>())
                                .add(schema)));
        for (Production made : settled.production()) {
            Article article = made.article();
            topUp(
                    article,
                    settled.problem().leastQuantity(article) - made.firm(),
                    sources.getOrDefault(article.id(), List.of()),
                    whole);
        }
        Plan.Builder plan = Plan.builder(settled.problem());
        settled.series().forEach(series -> plan.add(series.schema(), series.repetitions()));
        whole.forEach(plan::add);
        return plan.build().inRunningOrder();
    }

    /**
     * Lengthens each short series to the machine's minimum. Stock and hours are not looked at.
     *
     * @param plan any plan
     * @return a plan with the same schemas in the same order, none of them short
     */
    public static Plan stretch(Plan plan) {
        Length minimum = plan.problem().machine().minSeriesLength();
        Plan.Builder stretched = Plan.builder(plan.problem());
        plan.series()
                .forEach(series -> stretched.add(
                        series.schema(),
                        Math.max(series.repetitions(), repetitionsToReach(minimum, series.schema())),
                        series.conveyors()));
        return stretched.build();
    }

    private static void topUp(Article article, long wanted, List<Schema> sources, Map<Schema, Long> whole) {
        Function<Schema, Long> now = schema -> whole.getOrDefault(schema, 0L);
        Function<Schema, Long> perStripe =
                schema -> schema.length().times(now.apply(schema)).dividedBy(article.length());
        long lack = wanted
                - sources.stream()
                        .mapToLong(schema -> Math.multiplyExact(perStripe.apply(schema), schema.count(article)))
                        .reduce(0, Math::addExact);
        if (lack <= 0) {
            return;
        }
        Function<Schema, Long> needed = schema -> repetitionsToReach(
                article.length().times(perStripe.apply(schema) - Math.floorDiv(-lack, schema.count(article))), schema);
        Schema cheapest = sources.stream()
                .min(Comparator.comparingDouble(schema -> (needed.apply(schema) - now.apply(schema))
                        * schema.length().toMetres()
                        * schema.roll().width().toMetres()))
                .orElseThrow(() -> new IllegalArgumentException(
                        "No schema in use cuts article '" + article.id() + "'. Give one that does some repetitions."));
        whole.put(cheapest, needed.apply(cheapest));
    }

    private static long repetitionsToReach(Length length, Schema schema) {
        return -length.times(-1).dividedBy(schema.length());
    }
}
