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
import org.cutstock.plan.Plan;
import org.jspecify.annotations.Nullable;

/** The outcome of a solve. What was found, what was proved and why it stopped are separate facts. Immutable. */
public final class Result {
    private final Status status;
    private final Optional<Plan> plan;
    private final OptionalDouble bound;
    private final StopReason stopReason;
    private final OptionalDouble lpArea;
    private final Map<String, Double> marginalCosts;
    private final List<Obstacle> obstacles;

    private Result(Builder builder) {
        status = builder.status;
        plan = builder.plan;
        bound = builder.bound;
        stopReason = builder.stopReason;
        lpArea = builder.lpArea;
        marginalCosts = Collections.unmodifiableMap(builder.marginalCosts);
        obstacles = builder.obstacles;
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

    /** {@return a proven limit, in the objective's unit: no plan has less area, or more contribution} */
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
     * @return by article id, m² of paper under the area objective and money under the contribution objective; empty
     *     if the solve stopped before it had duals
     */
    public Map<String, Double> marginalCosts() {
        return marginalCosts;
    }

    /** {@return why there is no plan: what is proved to be lacking, or what the nearest plan that was found lacks} */
    public List<Obstacle> obstacles() {
        return obstacles;
    }

    /** {@return the outcome in a sentence, followed by a line for each obstacle} */
    public String summary() {
        String headline = switch (status) {
            case OPTIMAL -> "The plan is optimal.";
            case FEASIBLE ->
                gap().isPresent()
                        ? String.format(
                                Locale.ROOT,
                                "The plan is within %.2f %% of the best possible.",
                                100 * gap().getAsDouble())
                        : "The plan is feasible.";
            case INFEASIBLE -> "No plan exists.";
            case NOT_FOUND ->
                "No plan was found, though one may exist. "
                        + (stopReason == StopReason.COMPLETED ? "Try another method" : "Allow more time or work")
                        + (obstacles.isEmpty() ? "." : ", or supply what the nearest plan lacks.");
        };
        return Stream.concat(Stream.of(headline), obstacles.stream().map(Obstacle::message))
                .collect(Collectors.joining("\n"));
    }

    private List<Object> fields() {
        return List.of(status, plan, bound, stopReason, lpArea, marginalCosts, obstacles);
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
            this.plan = Optional.of(plan);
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
            this.marginalCosts = new LinkedHashMap<>(marginalCosts);
            return this;
        }

        /**
         * Sets why there is no plan.
         *
         * @param obstacles what is lacking
         * @return this builder
         */
        public Builder obstacles(Collection<Obstacle> obstacles) {
            this.obstacles = List.copyOf(obstacles);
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
