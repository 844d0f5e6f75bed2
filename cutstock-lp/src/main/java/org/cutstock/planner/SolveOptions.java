package org.cutstock.planner;

import static java.util.Objects.requireNonNull;

import java.time.Duration;
import java.util.Collection;
import java.util.Optional;
import java.util.OptionalLong;
import org.cutstock.plan.Plan;
import org.cutstock.plan.Restrictions;
import org.cutstock.plan.Series;
import org.cutstock.problem.Roll;
import org.cutstock.schema.Schema;

/** What belongs to one solve, not to the planner: who follows it, where it starts and what it must keep. Immutable. */
public final class SolveOptions {
    static final ProgressListener SILENT = new ProgressListener() {};
    static final SolveOptions NONE = builder().build();

    private final ProgressListener listener;
    private final Cancellation cancellation;
    private final Optional<Plan> startingPlan;
    private final Restrictions restrictions;
    private final Optional<Duration> timeLimit;
    private final OptionalLong workLimit;

    private SolveOptions(Builder builder) {
        listener = builder.listener;
        cancellation = builder.cancellation;
        startingPlan = builder.startingPlan;
        restrictions = builder.restrictions.build();
        timeLimit = builder.timeLimit;
        workLimit = builder.workLimit;
    }

    /** {@return a builder with nothing set} */
    public static Builder builder() {
        return new Builder();
    }

    /** {@return a builder that holds these options} */
    public Builder toBuilder() {
        Builder builder =
                new Builder().listener(listener).cancellation(cancellation).restrictions(restrictions);
        builder.startingPlan = startingPlan;
        builder.timeLimit = timeLimit;
        builder.workLimit = workLimit;
        return builder;
    }

    /** {@return who follows the solve; one that does nothing by default} */
    public ProgressListener listener() {
        return listener;
    }

    /** {@return the switch that ends the solve; one of these options' own by default} */
    public Cancellation cancellation() {
        return cancellation;
    }

    /** {@return the plan to start from} */
    public Optional<Plan> startingPlan() {
        return startingPlan;
    }

    /** {@return the frozen head, the pins, the bans and where orders may run} */
    public Restrictions restrictions() {
        return restrictions;
    }

    /** {@return this solve's own time limit} */
    public Optional<Duration> timeLimit() {
        return timeLimit;
    }

    /** {@return this solve's own work limit} */
    public OptionalLong workLimit() {
        return workLimit;
    }

    /** Builds {@link SolveOptions}. Not thread-safe. */
    public static final class Builder {
        private ProgressListener listener = SILENT;
        private Cancellation cancellation = Cancellation.create();
        private Optional<Plan> startingPlan = Optional.empty();
        private Restrictions.Builder restrictions = Restrictions.builder();
        private Optional<Duration> timeLimit = Optional.empty();
        private OptionalLong workLimit = OptionalLong.empty();

        private Builder() {}

        /**
         * Sets who follows the solve.
         *
         * @param listener told of progress and of better plans
         * @return this builder
         */
        public Builder listener(ProgressListener listener) {
            this.listener = requireNonNull(listener, "listener");
            return this;
        }

        /**
         * Sets a switch that ends the solve. Interrupting its thread does the same.
         *
         * @param cancellation the switch
         * @return this builder
         */
        public Builder cancellation(Cancellation cancellation) {
            this.cancellation = requireNonNull(cancellation, "cancellation");
            return this;
        }

        /**
         * Sets a plan to start from, and to change little: a series gives way only where that saves more than a trifle. If the
         * plan obeys the problem and the restrictions, the result is no worse. The LP method refuses one.
         *
         * @param startingPlan perhaps of an earlier version of the problem: articles are matched by id, rolls by width
         * @return this builder
         */
        public Builder startingPlan(Plan startingPlan) {
            this.startingPlan = Optional.of(requireNonNull(startingPlan, "startingPlan"));
            return this;
        }

        /**
         * Keeps a series as it is, and plans the rest around it. The bound then holds among the plans that keep it.
         *
         * @param series perhaps of an earlier version of the problem: articles are matched by id, the roll by width
         * @return this builder
         */
        public Builder pin(Series series) {
            restrictions.pin(requireNonNull(series, "series").schema(), series.repetitions());
            return this;
        }

        /**
         * Keeps several series as they are.
         *
         * @param series each as for {@link #pin(Series)}
         * @return this builder
         */
        public Builder pinAll(Collection<Series> series) {
            requireNonNull(series, "series").forEach(this::pin);
            return this;
        }

        /**
         * Sets all that the plan must keep to beyond its problem, in place of any pins and bans so far. The bound then holds
         * among the plans that do.
         *
         * @param restrictions perhaps of an earlier version of the problem, such as an earlier result's
         * @return this builder
         */
        public Builder restrictions(Restrictions restrictions) {
            this.restrictions = requireNonNull(restrictions, "restrictions").toBuilder();
            return this;
        }

        /**
         * Stops this solve after a time. A solve with a limit of its own takes neither of the planner's.
         *
         * @param timeLimit as for {@link Planner.Builder#timeLimit}
         * @return this builder
         */
        public Builder timeLimit(Duration timeLimit) {
            this.timeLimit = Planner.Builder.checked(timeLimit);
            return this;
        }

        /**
         * Stops this search after an amount of work. A solve with a limit of its own takes neither of the planner's.
         *
         * @param workLimit as for {@link Planner.Builder#workLimit}
         * @return this builder
         */
        public Builder workLimit(long workLimit) {
            this.workLimit = Planner.Builder.checked(workLimit);
            return this;
        }

        /**
         * Keeps a schema out of every series that is not pinned.
         *
         * @param schema the schema
         * @return this builder
         */
        public Builder ban(Schema schema) {
            restrictions.ban(schema);
            return this;
        }

        /**
         * Keeps a roll out of every series that is not pinned. The bound then holds among the plans without it.
         *
         * @param roll matched to the problem's by width, as {@link Restrictions#matchedTo} says
         * @return this builder
         */
        public Builder ban(Roll roll) {
            restrictions.ban(roll);
            return this;
        }

        /** {@return the options} */
        public SolveOptions build() {
            return new SolveOptions(this);
        }
    }
}
