package org.cutstock.plan;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.cutstock.problem.Article;
import org.cutstock.problem.Objective;
import org.cutstock.problem.Problem;
import org.cutstock.schema.Schema;
import org.cutstock.schema.Stripes;
import org.jspecify.annotations.Nullable;

/**
 * Series in the order in which they run, with every figure that follows from them. Immutable.
 *
 * <p>A plan that a planner returns obeys its problem. One that is built by hand is evaluated as it stands, and
 * {@code PlanChecker} says which rules it breaks.
 */
public final class Plan {
    private final Problem problem;
    private final List<Series> series;
    private final Map<String, Production> production = new LinkedHashMap<>();
    private final List<RollUse> rolls;
    private final Totals totals;

    private Plan(Problem problem, List<Series> series) {
        this.problem = problem;
        this.series = List.copyOf(series);
        Map<Article, List<Series>> sources = new HashMap<>();
        Map<List<Object>, List<Series>> byRoll = new LinkedHashMap<>();
        for (Series each : series) {
            each.cuts()
                    .forEach(cut -> sources.computeIfAbsent(cut.article(), key -> new ArrayList<>())
                            .add(each));
            byRoll.computeIfAbsent(List.of(each.schema().grade(), each.schema().roll()), key -> new ArrayList<>())
                    .add(each);
        }
        for (Article article : problem.articles()) {
            production.put(article.id(), new Production(article, sources.getOrDefault(article, List.of())));
        }
        rolls = byRoll.values().stream().map(RollUse::new).toList();
        totals = new Totals(problem, this.series, List.copyOf(production.values()));
    }

    /**
     * Starts a plan with no series.
     *
     * @param problem the problem that it is for
     * @return a builder
     */
    public static Builder builder(Problem problem) {
        return new Builder(problem);
    }

    /** {@return the problem that this plan is for} */
    public Problem problem() {
        return problem;
    }

    /** {@return the series, in running order} */
    public List<Series> series() {
        return series;
    }

    /** {@return the series that are shorter than the machine's minimum} */
    public List<Series> shortSeries() {
        return series.stream().filter(Series::isShort).toList();
    }

    /** {@return what is made of each article, in the problem's order} */
    public List<Production> production() {
        return List.copyOf(production.values());
    }

    /**
     * Looks up what is made of one article, and by which series.
     *
     * @param articleId the article's id
     * @return its production
     * @throws IllegalArgumentException if the problem has no such article
     */
    public Production production(String articleId) {
        Production found = production.get(articleId);
        if (found == null) {
            throw new IllegalArgumentException(
                    "The problem has no article '" + articleId + "'. Use the id of one of its articles.");
        }
        return found;
    }

    /** {@return the paper needed of each grade and roll, in the order of first use} */
    public List<RollUse> rolls() {
        return rolls;
    }

    /** {@return the headline figures} */
    public Totals totals() {
        return totals;
    }

    /** {@return the consumed area in m² or the contribution, as the problem's objective asks} */
    public double objectiveValue() {
        return problem.objective() == Objective.AREA
                ? totals.consumedArea()
                : totals.contribution().orElseThrow().total();
    }

    /**
     * Puts the same series in a good running order: grade by grade, wide rolls to narrow, each roll mounted once, and an
     * article's series next to each other and on one conveyor wherever that can be found.
     *
     * @return the reordered plan
     */
    public Plan inRunningOrder() {
        Builder builder = new Builder(problem);
        RunningOrder.of(problem, series).forEach(each -> builder.add(each.schema(), each.repetitions()));
        return builder.build();
    }

    private List<Object> fields() {
        return List.of(problem, series);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Plan that && fields().equals(that.fields());
    }

    @Override
    public int hashCode() {
        return fields().hashCode();
    }

    @Override
    public String toString() {
        return "Plan" + series;
    }

    /** Builds a {@link Plan}, series by series. Not thread-safe. */
    public static final class Builder {
        private final Problem problem;
        private final List<Series> series = new ArrayList<>();
        private final Conveyors conveyors;

        private Builder(Problem problem) {
            this.problem = problem;
            conveyors = new Conveyors(problem.machine().conveyors());
        }

        /**
         * Appends a series. Each article stays on the conveyor that it had before, where it can.
         *
         * @param schema what runs side by side
         * @param repetitions how often, 1 or more
         * @return this builder
         * @throws IllegalArgumentException if the repetitions are below 1, or an article is not the problem's
         * @throws ArithmeticException if a length or a count overflows
         */
        public Builder add(Schema schema, long repetitions) {
            return add(schema, repetitions, conveyors.choose(schema));
        }

        /**
         * Appends a series on given conveyors.
         *
         * @param schema what runs side by side
         * @param repetitions how often, 1 or more
         * @param conveyors the conveyor of each of {@link Schema#stripes()}, counted from 1
         * @return this builder
         * @throws IllegalArgumentException if the repetitions are below 1, an article is not the problem's, or the
         *     conveyors are too few or too many
         * @throws ArithmeticException if a length or a count overflows
         */
        public Builder add(Schema schema, long repetitions, List<Integer> conveyors) {
            String name = "Series " + (series.size() + 1);
            if (repetitions < 1) {
                throw new IllegalArgumentException(name + " has " + repetitions + " repetitions. Give 1 or more.");
            }
            if (conveyors.size() != schema.stripes().size()) {
                throw new IllegalArgumentException(name + " has conveyors " + conveyors + ". Give one for each of its "
                        + schema.stripes().size() + " articles.");
            }
            for (Stripes stripes : schema.stripes()) {
                if (!problem.article(stripes.article().id()).equals(Optional.of(stripes.article()))) {
                    throw new IllegalArgumentException(name + " cuts " + stripes.article()
                            + ", which is not in the problem. Take articles from Problem.article(id).");
                }
            }
            Series next = new Series(
                    problem.machine(),
                    schema,
                    repetitions,
                    conveyors,
                    series.isEmpty() ? null : series.get(series.size() - 1));
            series.add(next);
            this.conveyors.remember(next);
            return this;
        }

        /**
         * Evaluates the plan.
         *
         * @return the plan, with its series in the order given
         * @throws ArithmeticException if a length or a count overflows
         */
        public Plan build() {
            return new Plan(problem, series);
        }
    }
}
