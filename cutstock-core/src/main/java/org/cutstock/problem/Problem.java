package org.cutstock.problem;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Everything that a plan must respect: orders, rolls, machine, costs and the objective. Immutable and always valid. */
public final class Problem {
    private final Objective objective;
    private final LengthUnit unit;
    private final Machine machine;
    private final List<Roll> rolls;
    private final List<Article> articles;
    private final Costs costs;
    private final Map<String, Article> articlesById = new HashMap<>();

    private Problem(Builder builder, List<Article> articles) {
        objective = builder.objective;
        unit = builder.unit;
        machine = builder.machine;
        rolls = builder.rolls.stream().distinct().toList();
        this.articles = articles;
        costs = builder.costs;
        articles.forEach(article -> articlesById.put(article.id(), article));
    }

    /** {@return a builder, which needs a machine and a roll} */
    public static Builder builder() {
        return new Builder();
    }

    /** {@return a builder that holds this problem's values} */
    public Builder toBuilder() {
        return new Builder()
                .objective(objective)
                .unit(unit)
                .machine(machine)
                .rolls(rolls)
                .articles(articles)
                .costs(costs);
    }

    /** {@return what makes one plan better than another} */
    public Objective objective() {
        return objective;
    }

    /** {@return the unit in which files, reports and messages show lengths} */
    public LengthUnit unit() {
        return unit;
    }

    /** {@return the corrugator} */
    public Machine machine() {
        return machine;
    }

    /** {@return the rolls, in the order given} */
    public List<Roll> rolls() {
        return rolls;
    }

    /**
     * Lists the rolls on which an article can run, whether or not it fits them: those of its grade, and those with no
     * grade at every other width.
     *
     * @param article an article
     * @return the rolls, the widest first
     */
    public List<Roll> rollsFor(Article article) {
        Map<Length, Roll> byWidth = new TreeMap<>(Comparator.reverseOrder());
        for (Roll roll : rolls) {
            if (roll.grade().isEmpty()) {
                byWidth.putIfAbsent(roll.width(), roll);
            } else if (roll.grade().equals(article.grade())) {
                byWidth.put(roll.width(), roll);
            }
        }
        return List.copyOf(byWidth.values());
    }

    /** {@return the articles, in the order given} */
    public List<Article> articles() {
        return articles;
    }

    /**
     * Finds an article.
     *
     * @param id its id
     * @return the article, or empty if this problem has none of that id
     */
    public Optional<Article> article(String id) {
        return Optional.ofNullable(articlesById.get(id));
    }

    /** {@return the articles of each grade, grades and articles both in the order in which they first appear} */
    public List<List<Article>> articlesByGrade() {
        return articles.stream()
                .collect(Collectors.groupingBy(Article::grade, LinkedHashMap::new, Collectors.toUnmodifiableList()))
                .values()
                .stream()
                .toList();
    }

    /** {@return the variable costs apart from paper} */
    public Costs costs() {
        return costs;
    }

    private List<Object> fields() {
        return List.of(objective, unit, machine, rolls, articles, costs);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Problem that && fields().equals(that.fields());
    }

    @Override
    public int hashCode() {
        return fields().hashCode();
    }

    @Override
    public String toString() {
        return "Problem of " + articles.size() + " articles on " + rolls.size() + " rolls";
    }

    /** Builds a {@link Problem}. Not thread-safe. */
    public static final class Builder {
        private Objective objective = Objective.AREA;
        private LengthUnit unit = LengthUnit.MILLIMETRE;
        private Machine machine = Machine.builder().build();
        private List<Roll> rolls = new ArrayList<>();
        private List<Article> articles = new ArrayList<>();
        private Costs costs = Costs.NONE;
        private Optional<OverrunTolerance> overrun = Optional.empty();

        private Builder() {}

        /**
         * Sets what makes one plan better than another.
         *
         * @param objective {@link Objective#AREA} by default
         * @return this builder
         */
        public Builder objective(Objective objective) {
            this.objective = requireNonNull(objective, "objective");
            return this;
        }

        /**
         * Sets the unit in which files, reports and messages show lengths. It changes no plan.
         *
         * @param unit millimetres by default
         * @return this builder
         */
        public Builder unit(LengthUnit unit) {
            this.unit = requireNonNull(unit, "unit");
            return this;
        }

        /**
         * Sets the corrugator.
         *
         * @param machine its limits, wastes and speeds
         * @return this builder
         */
        public Builder machine(Machine machine) {
            this.machine = requireNonNull(machine, "machine");
            return this;
        }

        /**
         * Adds a roll.
         *
         * @param roll the roll
         * @return this builder
         */
        public Builder roll(Roll roll) {
            rolls.add(requireNonNull(roll, "roll"));
            return this;
        }

        /**
         * Replaces the rolls with ones that serve every grade, cost nothing and never run out.
         *
         * @param widths their widths, in any order
         * @return this builder
         */
        public Builder rolls(Length... widths) {
            return rolls(Arrays.stream(widths).map(Roll::of).toList());
        }

        /**
         * Replaces the rolls.
         *
         * @param rolls in any order
         * @return this builder
         */
        public Builder rolls(Collection<Roll> rolls) {
            this.rolls = new ArrayList<>(rolls);
            return this;
        }

        /**
         * Adds an article.
         *
         * @param article the article
         * @return this builder
         */
        public Builder article(Article article) {
            articles.add(requireNonNull(article, "article"));
            return this;
        }

        /**
         * Replaces the articles.
         *
         * @param articles in the order that reports will show
         * @return this builder
         */
        public Builder articles(Collection<Article> articles) {
            this.articles = new ArrayList<>(articles);
            return this;
        }

        /**
         * Sets the variable costs apart from paper.
         *
         * @param costs none by default
         * @return this builder
         */
        public Builder costs(Costs costs) {
            this.costs = requireNonNull(costs, "costs");
            return this;
        }

        /**
         * Sets the tolerance of each article that has no overrun or maximum of its own.
         *
         * @param overrun asked once for each such article, by {@link #build()}
         * @return this builder
         */
        public Builder overrun(OverrunTolerance overrun) {
            this.overrun = Optional.of(overrun);
            return this;
        }

        /**
         * Checks and builds the problem. An article that fits no roll is no fault: the planner names it as an obstacle.
         *
         * @return the problem
         * @throws InvalidProblemException with every fault, if there is any
         */
        public Problem build() {
            List<Article> tolerant = articles.stream().map(this::withTolerance).toList();
            List<Fault> faults = new Validation(unit).faultsOf(machine, rolls, tolerant, costs);
            if (!faults.isEmpty()) {
                throw new InvalidProblemException(faults);
            }
            return new Problem(this, tolerant);
        }

        private Article withTolerance(Article article) {
            return overrun.isEmpty() || article.statesTolerance()
                    ? article
                    : article.toBuilder()
                            .overrun(overrun.get().overrunOf(article))
                            .build();
        }
    }
}
