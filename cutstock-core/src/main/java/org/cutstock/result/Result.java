package org.cutstock.result;

import static java.util.Objects.requireNonNull;

import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.NoSuchElementException;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.cutstock.plan.Comparison;
import org.cutstock.plan.Plan;
import org.cutstock.plan.Restrictions;
import org.cutstock.problem.Problem;
import org.jspecify.annotations.Nullable;

/** The outcome of a solve. What was found, what was proved and why it stopped are separate facts. Immutable. */
public final class Result {
    private static final double LARGEST_TELLING_GAP = 0.99;

    private final Status status;
    private final Optional<Plan> plan;
    private final OptionalDouble bound;
    private final StopReason stopReason;
    private final OptionalDouble lpArea;
    private final Map<String, Double> marginalCosts;
    private final List<Obstacle> obstacles;
    private final Restrictions restrictions;
    private final Optional<Plan> startingPlan;
    private final List<String> notes;

    private Result(Builder builder) {
        status = builder.status;
        plan = builder.plan;
        bound = builder.bound;
        stopReason = builder.stopReason;
        lpArea = builder.lpArea;
        marginalCosts = Collections.unmodifiableMap(builder.marginalCosts);
        obstacles = builder.obstacles;
        restrictions = builder.restrictions;
        startingPlan = builder.startingPlan;
        notes = builder.notes;
    }

    /**
     * Wraps a plan of which nothing is proved, so that it can be written or reported.
     *
     * @param plan the plan
     * @return a {@link Status#FEASIBLE} result with no bound
     */
    public static Result of(Plan plan) {
        return builder(Status.FEASIBLE).plan(plan).build();
    }

    /**
     * Starts a result, for a solver or a file reader.
     *
     * @param status what was found and proved
     * @return a builder
     */
    public static Builder builder(Status status) {
        return new Builder(status);
    }

    /** {@return a builder that holds this result's values} */
    public Builder toBuilder() {
        Builder builder = new Builder(status)
                .stopReason(stopReason)
                .marginalCosts(marginalCosts)
                .obstacles(obstacles)
                .restrictions(restrictions)
                .notes(notes);
        builder.plan = plan;
        builder.bound = bound;
        builder.lpArea = lpArea;
        builder.startingPlan = startingPlan;
        return builder;
    }

    /** {@return what was found and proved} */
    public Status status() {
        return status;
    }

    /** {@return whether there is a plan} */
    public boolean hasPlan() {
        return plan.isPresent();
    }

    /**
     * Gives the best plan that was found.
     *
     * @return the plan
     * @throws NoSuchElementException if there is none, with {@link #summary()} as its message
     */
    public Plan plan() {
        return plan.orElseThrow(() -> new NoSuchElementException(summary()));
    }

    /** {@return a proven limit, in the objective's unit: no plan has less area or cost, or more contribution} */
    public OptionalDouble bound() {
        return bound;
    }

    /**
     * Gives the most by which the plan can fall short of the best.
     *
     * @return the distance from the plan's value to the bound, over the bound: 0.01 is 1 %. Empty if either is missing,
     *     or if only the bound is zero.
     */
    public OptionalDouble gap() {
        if (plan.isEmpty() || bound.isEmpty()) {
            return OptionalDouble.empty();
        }
        double distance = Math.abs(plan.get().objectiveValue() - bound.getAsDouble());
        double gap = distance == 0 ? 0 : distance / Math.abs(bound.getAsDouble());
        return Double.isFinite(gap) ? OptionalDouble.of(gap) : OptionalDouble.empty();
    }

    /** {@return why the solve ended} */
    public StopReason stopReason() {
        return stopReason;
    }

    /** {@return the area in m² of the paper's linear programme, with no set-up waste or minimum series; only the LP method gives it} */
    public OptionalDouble lpArea() {
        return lpArea;
    }

    /**
     * Gives what one more piece of each article would cost, from the duals of the linear programme: the floor for a
     * quotation. It counts scarce stock and hours at their worth, and no set-up.
     *
     * @return by article id, m² of paper under the area objective and money under the others; empty
     *     if the solve stopped before it had duals
     */
    public Map<String, Double> marginalCosts() {
        return marginalCosts;
    }

    /** {@return why there is no plan: what is proved to be lacking, or what the nearest plan that was found lacks} */
    public List<Obstacle> obstacles() {
        return obstacles;
    }

    /** {@return what was decided beforehand; the status and the bound hold only among plans that keep to it} */
    public Restrictions restrictions() {
        return restrictions;
    }

    /**
     * {@return how the plan differs from the one that the solve started from} It plays no part in {@link #equals}. A plan file
     * does not hold the starting plan, so a result that is read has none until {@link Builder#startingPlan} gives it back.
     */
    public Optional<Comparison> change() {
        return startingPlan.flatMap(before -> plan.map(after -> Comparison.of(before, after)));
    }

    /**
     * {@return sentences on what may not have done what was meant} They are the {@linkplain Problem#notes() notes} on the
     * plan's problem, and then those on the solve, such as a ban on a roll that the problem does not have. They play no
     * part in {@link #equals}.
     */
    public List<String> notes() {
        return Stream.concat(plan.stream().flatMap(found -> found.problem().notes().stream()), notes.stream())
                .toList();
    }

    /** {@return the outcome in a sentence, followed by a line for each obstacle} */
    public String summary() {
        String under = restrictions.isEmpty() ? "" : " under its restrictions: " + restrictions;
        String headline = switch (status) {
            case OPTIMAL -> "The plan is optimal" + under + ".";
            case FEASIBLE -> "The plan " + standing(under) + ".";
            case INFEASIBLE ->
                "No plan exists" + (under.isEmpty() ? "" : " under the restrictions: " + restrictions) + ".";
            case NOT_FOUND ->
                "No plan was found, though one may exist. "
                        + (stopReason == StopReason.COMPLETED ? "Try another method" : "Allow more time or work")
                        + (obstacles.isEmpty() ? "." : ", or supply what the nearest plan lacks.");
        };
        return Stream.concat(Stream.of(headline), obstacles.stream().map(Obstacle::message))
                .collect(Collectors.joining("\n"));
    }

    private String standing(String under) {
        Problem problem = plan().problem();
        long unfilled = plan().production().stream()
                .filter(made -> made.produced() < problem.leastQuantity(made.article()))
                .count();
        if (unfilled > 0) {
            return "leaves " + unfilled + (unfilled == 1 ? " order" : " orders") + " unfilled";
        }
        // A share of a bound that is nearer to zero than to the plan says nothing.
        double gap = gap().orElse(1);
        return gap < LARGEST_TELLING_GAP
                ? String.format(Locale.ROOT, "is within %.2f %% of the best possible", 100 * gap) + under
                : "is feasible";
    }

    private List<Object> fields() {
        return List.of(status, plan, bound, stopReason, lpArea, marginalCosts, obstacles, restrictions);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Result that && fields().equals(that.fields());
    }

    @Override
    public int hashCode() {
        return fields().hashCode();
    }

    @Override
    public String toString() {
        return summary();
    }

    /** Builds a {@link Result}. Not thread-safe. */
    public static final class Builder {
        private final Status status;
        private Optional<Plan> plan = Optional.empty();
        private OptionalDouble bound = OptionalDouble.empty();
        private StopReason stopReason = StopReason.COMPLETED;
        private OptionalDouble lpArea = OptionalDouble.empty();
        private Map<String, Double> marginalCosts = Map.of();
        private List<Obstacle> obstacles = List.of();
        private Restrictions restrictions = Restrictions.NONE;
        private Optional<Plan> startingPlan = Optional.empty();
        private List<String> notes = List.of();

        private Builder(Status status) {
            this.status = requireNonNull(status, "status");
        }

        /**
         * Sets the plan.
         *
         * @param plan the best that was found
         * @return this builder
         */
        public Builder plan(Plan plan) {
            this.plan = Optional.of(requireNonNull(plan, "plan"));
            return this;
        }

        /**
         * Sets the proven limit.
         *
         * @param bound in the objective's unit
         * @return this builder
         */
        public Builder bound(double bound) {
            this.bound = OptionalDouble.of(bound);
            return this;
        }

        /**
         * Sets why the solve ended.
         *
         * @param stopReason {@link StopReason#COMPLETED} by default
         * @return this builder
         */
        public Builder stopReason(StopReason stopReason) {
            this.stopReason = requireNonNull(stopReason, "stopReason");
            return this;
        }

        /**
         * Sets the area of the paper's linear programme.
         *
         * @param lpArea in m²
         * @return this builder
         */
        public Builder lpArea(double lpArea) {
            this.lpArea = OptionalDouble.of(lpArea);
            return this;
        }

        /**
         * Sets what one more piece of each article would cost.
         *
         * @param marginalCosts by article id, in the objective's unit
         * @return this builder
         */
        public Builder marginalCosts(Map<String, Double> marginalCosts) {
            this.marginalCosts = new LinkedHashMap<>(requireNonNull(marginalCosts, "marginalCosts"));
            return this;
        }

        /**
         * Sets why there is no plan.
         *
         * @param obstacles what is lacking
         * @return this builder
         */
        public Builder obstacles(Collection<Obstacle> obstacles) {
            this.obstacles = List.copyOf(requireNonNull(obstacles, "obstacles"));
            return this;
        }

        /**
         * Sets what was decided beforehand.
         *
         * @param restrictions none by default
         * @return this builder
         */
        public Builder restrictions(Restrictions restrictions) {
            this.restrictions = requireNonNull(restrictions, "restrictions");
            return this;
        }

        /**
         * Sets the plan that the solve started from, so that the result can say what changed.
         *
         * @param startingPlan a plan for this problem or for an earlier version of it
         * @return this builder
         */
        public Builder startingPlan(Plan startingPlan) {
            this.startingPlan = Optional.of(requireNonNull(startingPlan, "startingPlan"));
            return this;
        }

        /**
         * Sets the notes on the solve. Those on the problem come with the plan.
         *
         * @param notes whole sentences, each with a remedy
         * @return this builder
         */
        public Builder notes(Collection<String> notes) {
            this.notes = List.copyOf(requireNonNull(notes, "notes"));
            return this;
        }

        /**
         * Builds the result.
         *
         * @return the result
         * @throws IllegalStateException if the status says that there is a plan and there is none, or the reverse
         */
        public Result build() {
            if (plan.isPresent() != (status == Status.OPTIMAL || status == Status.FEASIBLE)) {
                throw new IllegalStateException(
                        "A result that is " + status + (plan.isPresent() ? " cannot have a plan." : " needs a plan."));
            }
            return new Result(this);
        }
    }
}
