package org.cutstock.problem;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Everything that a plan must respect: orders, rolls, machine, costs and the objective. Immutable and always valid. */
public final class Problem {
    private final Objective objective;
    private final LengthUnit unit;
    private final Machine machine;
    private final List<Roll> rolls;
    private final List<Article> articles;
    private final Costs costs;
    private final List<Paper> papers;
    private final List<Grade> grades;
    private final List<Day> calendar;
    private final Map<String, Article> articlesById = new HashMap<>();
    private final Map<String, Paper> papersByName = new HashMap<>();
    private final Map<String, Grade> gradesByName = new HashMap<>();
    private final Map<Optional<String>, List<Roll>> rollsByGrade;

    private Problem(Builder builder, List<Article> articles) {
        objective = builder.objective;
        unit = builder.unit;
        machine = builder.machine;
        rolls = builder.rolls.stream().distinct().toList();
        this.articles = articles;
        costs = builder.costs;
        papers = List.copyOf(builder.papers);
        grades = List.copyOf(builder.grades);
        calendar = calendarOf(machine, articles);
        rollsByGrade = rolls.stream().collect(Collectors.groupingBy(Roll::grade));
        papers.forEach(paper -> papersByName.put(paper.name(), paper));
        grades.forEach(grade -> gradesByName.put(grade.name(), grade));
        articles.forEach(article -> articlesById.put(article.id(), article));
    }

    private static List<Day> calendarOf(Machine machine, List<Article> articles) {
        TreeMap<LocalDate, Day> days = new TreeMap<>();
        machine.days().forEach(day -> days.put(day.date(), day));
        LocalDate last = days.isEmpty() ? LocalDate.MIN : days.lastKey();
        articles.stream()
                .flatMap(article -> article.due().stream())
                .filter(last::isBefore)
                .forEach(due -> days.put(due, Day.of(due)));
        return List.copyOf(days.values());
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
                .costs(costs)
                .papers(papers)
                .grades(grades);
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
     * Lists the rolls on which an article can run in its own grade, whether or not it fits them.
     *
     * @param article an article
     * @return the {@linkplain #rollsForGrade rolls for its grade}
     */
    public List<Roll> rollsFor(Article article) {
        return rollsForGrade(article.grade());
    }

    /**
     * Lists the rolls on which a grade can run: its own, and those with no grade at every other width. A width that one
     * of its papers does not come in is left out.
     *
     * @param grade the grade that is run; empty for articles that have none
     * @return the rolls, the widest first
     */
    public List<Roll> rollsForGrade(Optional<String> grade) {
        requireNonNull(grade, "grade");
        Map<Length, Roll> byWidth = new TreeMap<>(Comparator.reverseOrder());
        for (Optional<String> served : List.of(Optional.<String>empty(), grade)) {
            rollsByGrade.getOrDefault(served, List.of()).forEach(roll -> byWidth.put(roll.width(), roll));
        }
        for (Paper paper : takeUps(grade).keySet()) {
            paper.stock().ifPresent(stock -> byWidth.keySet().retainAll(stock.keySet()));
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
        return Optional.ofNullable(articlesById.get(requireNonNull(id, "id")));
    }

    /**
     * Tells whether an article is one of this problem's, as it is now or as it was before {@link Builder#overrun} gave it
     * a tolerance.
     *
     * @param article any article
     * @return whether {@link #article(String)} gives it, or gives it with a tolerance
     */
    public boolean contains(Article article) {
        Article own = articlesById.get(article.id());
        return own != null
                && (own.equals(article)
                        || (!article.statesTolerance()
                                && own.equals(article.toBuilder()
                                        .maxQuantity(own.maxQuantity())
                                        .build())));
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

    /** {@return the papers, in the order given} */
    public List<Paper> papers() {
        return papers;
    }

    /**
     * Finds a paper.
     *
     * @param name its name
     * @return the paper, or empty if this problem has none of that name
     */
    public Optional<Paper> paper(String name) {
        return Optional.ofNullable(papersByName.get(requireNonNull(name, "name")));
    }

    /** {@return the grades that are described, in the order given} */
    public List<Grade> grades() {
        return grades;
    }

    /**
     * Finds the description of a grade.
     *
     * @param name its name
     * @return the grade, or empty if it is not described
     */
    public Optional<Grade> grade(String name) {
        return Optional.ofNullable(gradesByName.get(requireNonNull(name, "name")));
    }

    /**
     * {@return the days on which a plan runs, in order} They are the machine's days, and each due date after the last of
     * those, with no limit on its hours. With neither there are none, and a plan's series have no day.
     */
    public List<Day> calendar() {
        return calendar;
    }

    /**
     * Lists the grades in which an article may be made. Upgrades count only under an objective in money.
     *
     * @param article an article
     * @return its own grade, which may be none, and then its upgrades
     */
    public List<Optional<String>> gradesFor(Article article) {
        if (!objective.isInMoney()) {
            return List.of(article.grade());
        }
        return Stream.concat(
                        Stream.of(article.grade()), upgradesOf(article).stream().map(Optional::of))
                .distinct()
                .toList();
    }

    List<String> upgradesOf(Article article) {
        return article.upgrades()
                .or(() -> article.grade().flatMap(this::grade).map(Grade::upgrades))
                .orElse(List.of());
    }

    /**
     * Gives the pieces of an article that a plan must make.
     *
     * @param article an article
     * @return its minimum quantity under an objective in money, otherwise its quantity
     */
    public long leastQuantity(Article article) {
        return objective.isInMoney() ? article.minQuantity() : article.quantity();
    }

    /**
     * Counts the calendar days by which cutting an article on a day misses its due date. An article that is overdue
     * counts as due on the first day.
     *
     * @param article an article
     * @param day the day on which it is cut
     * @return the days, negative if it is early; 0 if it has no due date
     */
    public long daysLate(Article article, LocalDate day) {
        requireNonNull(day, "day");
        return article.due()
                .map(due -> calendar.isEmpty() || due.isAfter(calendar.get(0).date())
                        ? due
                        : calendar.get(0).date())
                .map(due -> ChronoUnit.DAYS.between(due, day))
                .orElse(0L);
    }

    /**
     * Gives the cost of earliness or lateness. Lateness is allowed only where it has a cost and the objective is in money.
     *
     * @param article an article
     * @param day the day on which it is cut
     * @return the cost per m² of pieces; empty if it may not be cut on that day
     */
    public OptionalDouble timingCost(Article article, LocalDate day) {
        long late = daysLate(article, day);
        if (article.earliest().filter(day::isBefore).isPresent()) {
            return OptionalDouble.empty();
        }
        if (late <= 0) {
            return OptionalDouble.of(-late * costs.earlyPerSquareMetreDay());
        }
        OptionalDouble rate = costs.latePerSquareMetreDay();
        return rate.isPresent() && objective.isInMoney()
                ? OptionalDouble.of(late * rate.getAsDouble())
                : OptionalDouble.empty();
    }

    /**
     * Gives the paper that a grade draws.
     *
     * @param grade the grade that is run; empty for articles that have none
     * @return the metres of each paper in a metre of board, in the order of its layers
     */
    public Map<Paper, Double> takeUps(Optional<String> grade) {
        Map<Paper, Double> metres = new LinkedHashMap<>();
        for (Layer layer : grade.flatMap(this::grade).map(Grade::layers).orElse(List.of())) {
            // In decimals, since stock is counted exactly.
            metres.merge(
                    paper(layer.paper()).orElseThrow(),
                    layer.takeUp(),
                    (a, b) -> BigDecimal.valueOf(a).add(BigDecimal.valueOf(b)).doubleValue());
        }
        return Collections.unmodifiableMap(metres);
    }

    /**
     * Gives the cost of board: its roll's, its grade's and that of the paper in each layer.
     *
     * @param grade the grade that is run; empty for articles that have none
     * @param roll the roll
     * @return the cost per m² consumed
     */
    public double boardCost(Optional<String> grade, Roll roll) {
        double cost = roll.costPerSquareMetre()
                + grade.flatMap(this::grade).map(Grade::costPerSquareMetre).orElse(0.0);
        for (Map.Entry<Paper, Double> layer : takeUps(grade).entrySet()) {
            cost += layer.getKey().costPerSquareMetre() * layer.getValue();
        }
        return cost;
    }

    /**
     * Gives the pace of a series: the slowest of what the machine's speed, its cut rate and the grade allow.
     *
     * @param grade the grade that is run; empty for articles that have none
     * @param shortestArticle the length of the shortest article in the series
     * @return the minutes that a metre takes, or 0 if the machine has no speed
     */
    public double minutesPerMetre(Optional<String> grade, Length shortestArticle) {
        OptionalDouble cap =
                grade.flatMap(this::grade).map(Grade::metresPerMinute).orElse(OptionalDouble.empty());
        double pace = machine.minutesPerMetre(shortestArticle);
        return cap.isPresent() && machine.metresPerMinute().isPresent() ? Math.max(pace, 1 / cap.getAsDouble()) : pace;
    }

    /** {@return sentences on what is valid here but may not do what was meant, such as upgrades under the area objective} */
    public List<String> notes() {
        return Notes.of(this);
    }

    private List<Object> fields() {
        return List.of(objective, unit, machine, rolls, articles, costs, papers, grades);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return this == other || (other instanceof Problem that && fields().equals(that.fields()));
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
        private List<Paper> papers = new ArrayList<>();
        private List<Grade> grades = new ArrayList<>();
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
            return rolls(Arrays.stream(requireNonNull(widths, "widths"))
                    .map(Roll::of)
                    .toList());
        }

        /**
         * Replaces the rolls.
         *
         * @param rolls in any order
         * @return this builder
         */
        public Builder rolls(Collection<Roll> rolls) {
            this.rolls = Copy.of(rolls, "rolls");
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
            this.articles = Copy.of(articles, "articles");
            return this;
        }

        /**
         * Adds a paper.
         *
         * @param paper the paper
         * @return this builder
         */
        public Builder paper(Paper paper) {
            papers.add(requireNonNull(paper, "paper"));
            return this;
        }

        /**
         * Replaces the papers.
         *
         * @param papers in the order that reports will show
         * @return this builder
         */
        public Builder papers(Collection<Paper> papers) {
            this.papers = Copy.of(papers, "papers");
            return this;
        }

        /**
         * Describes a grade.
         *
         * @param grade the grade
         * @return this builder
         */
        public Builder grade(Grade grade) {
            grades.add(requireNonNull(grade, "grade"));
            return this;
        }

        /**
         * Replaces the grades that are described.
         *
         * @param grades in any order
         * @return this builder
         */
        public Builder grades(Collection<Grade> grades) {
            this.grades = Copy.of(grades, "grades");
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
            this.overrun = Optional.of(requireNonNull(overrun, "overrun"));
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
            List<Fault> faults = new Validation(unit).faultsOf(machine, rolls, papers, grades, tolerant, costs);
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
