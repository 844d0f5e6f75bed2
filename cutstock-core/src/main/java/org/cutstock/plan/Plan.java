package org.cutstock.plan;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.cutstock.problem.Article;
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
        Production found = production.get(requireNonNull(articleId, "articleId"));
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

    /** {@return what is done on each day of the problem's calendar; empty if it has no days} */
    public List<DayUse> days() {
        return DayUse.of(this);
    }

    /** {@return the paper to fetch: day by day, in the order of the problem's papers, and from wide to narrow} */
    public List<PaperUse> papers() {
        return PaperUse.of(this);
    }

    /** {@return what is made in another grade than its own, in the order of the problem's articles} */
    public List<Upgrade> upgrades() {
        return production.values().stream()
                .flatMap(made -> Upgrade.of(problem, made).stream())
                .toList();
    }

    /** {@return the headline figures} */
    public Totals totals() {
        return totals;
    }

    /** {@return the consumed area in m², the contribution or the cost, as the problem's objective asks} */
    public double objectiveValue() {
        return switch (problem.objective()) {
            case AREA -> totals.consumedArea();
            case CONTRIBUTION -> totals.contribution().orElseThrow().total();
            case COST -> totals.cost();
        };
    }

    /**
     * Puts the same series in a good running order, which adds no roll change to any mount. Days come in order. Within a
     * day each flute runs once, a grade's series stay together, widths go from wide to narrow, and within all that urgent
     * orders come as early as they can. An article's series lie next to each other and on one conveyor wherever that
     * can be found.
     *
     * <p>Where the machine keeps orders together the conveyors stay as they are, and consecutive series that share an
     * article are moved or reversed only as a whole.
     *
     * @return the reordered plan
     */
    public Plan inRunningOrder() {
        return inRunningOrder(0);
    }

    /**
     * Puts all but the first series in a good {@linkplain #inRunningOrder() running order}, going on from the mount on
     * which those end.
     *
     * @param frozen how many series stay first, in their order and on their conveyors
     * @return the reordered plan
     * @throws IllegalArgumentException if the number is negative or the plan has fewer series
     */
    public Plan inRunningOrder(int frozen) {
        if (first(frozen).size() == series.size()) {
            return this;
        }
        Builder builder = new Builder(problem);
        first(frozen).forEach(builder::append);
        for (Series each : RunningOrder.after(frozen, this)) {
            if (problem.machine().keepTogether()) {
                builder.append(each);
            } else {
                builder.add(each.schema(), each.repetitions());
            }
        }
        return builder.build();
    }

    /**
     * Takes the start of this plan, such as what has run so far.
     *
     * @param count how many series
     * @return a plan of the first series only, for the same problem
     * @throws IllegalArgumentException if the count is negative or the plan has fewer series
     */
    public Plan head(int count) {
        return new Plan(problem, first(count));
    }

    List<Series> first(int count) {
        if (count < 0 || count > series.size()) {
            throw new IllegalArgumentException("The plan has " + series.size() + " series, so its first " + count
                    + " cannot be taken. Give from 0 to " + series.size() + ".");
        }
        return series.subList(0, count);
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
            this.problem = requireNonNull(problem, "problem");
            conveyors = new Conveyors(problem.machine());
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
            Schema own = withOwnArticles(schema);
            return add(own, repetitions, conveyors.choose(own));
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
            Schema own = withOwnArticles(schema);
            if (requireNonNull(conveyors, "conveyors").size()
                    != schema.stripes().size()) {
                throw new IllegalArgumentException(name + " has conveyors " + conveyors + ". Give one for each of its "
                        + schema.stripes().size() + " articles.");
            }
            Series next = new Series(
                    problem, own, repetitions, conveyors, series.isEmpty() ? null : series.get(series.size() - 1));
            series.add(next);
            this.conveyors.remember(next);
            return this;
        }

        /**
         * Appends a series of another plan, on its conveyors.
         *
         * @param series a series whose articles are this problem's
         * @return this builder
         * @throws IllegalArgumentException if an article is not the problem's
         */
        public Builder append(Series series) {
            return add(series.schema(), series.repetitions(), series.conveyors());
        }

        /** The caller's article may lack the tolerance that the problem gave it. */
        private Schema withOwnArticles(Schema schema) {
            List<Stripes> own = new ArrayList<>();
            for (Stripes stripes : requireNonNull(schema, "schema").stripes()) {
                if (!problem.contains(stripes.article())) {
                    throw new IllegalArgumentException("Series " + (series.size() + 1) + " cuts " + stripes.article()
                            + ", which is not in the problem. Take articles from Problem.article(id).");
                }
                own.add(Stripes.of(problem.article(stripes.article().id()).orElseThrow(), stripes.count()));
            }
            return own.equals(schema.stripes()) ? schema : Schema.of(schema.mount(), own);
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
