package org.cutstock.planner;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.cutstock.plan.Plan;
import org.cutstock.plan.Series;
import org.cutstock.problem.Roll;
import org.cutstock.schema.Schema;

/** What belongs to one solve, not to the planner: who follows it, where it starts and what it must keep. Immutable. */
public final class SolveOptions {
    static final ProgressListener SILENT = new ProgressListener() {};
    static final SolveOptions NONE = builder().build();

    final ProgressListener listener;
    final Cancellation cancellation;
    final Optional<Plan> startingPlan;
    final List<Series> pinned;
    final Set<Schema> bannedSchemas;
    final Set<Roll> bannedRolls;

    private SolveOptions(Builder builder) {
        listener = builder.listener;
        cancellation = builder.cancellation;
        startingPlan = builder.startingPlan;
        pinned = List.copyOf(builder.pinned);
        bannedSchemas = Set.copyOf(builder.bannedSchemas);
        bannedRolls = Set.copyOf(builder.bannedRolls);
    }

    /** {@return a builder with nothing set} */
    public static Builder builder() {
        return new Builder();
    }

    /** Builds {@link SolveOptions}. Not thread-safe. */
    public static final class Builder {
        private ProgressListener listener = SILENT;
        private Cancellation cancellation = Cancellation.create();
        private Optional<Plan> startingPlan = Optional.empty();
        private final List<Series> pinned = new ArrayList<>();
        private final Set<Schema> bannedSchemas = new HashSet<>();
        private final Set<Roll> bannedRolls = new HashSet<>();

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
         * Sets a plan to improve on. If it obeys the problem, the pins and the bans, the result is no worse; if not,
         * it only suggests schemas. The LP method refuses one.
         *
         * @param startingPlan perhaps of an earlier version of the problem: articles are matched by id, rolls by width
         * @return this builder
         */
        public Builder startingPlan(Plan startingPlan) {
            this.startingPlan = Optional.of(startingPlan);
            return this;
        }

        /**
         * Keeps a series as it is, and plans the rest around it. The bound then holds among the plans that keep it.
         *
         * @param series perhaps of an earlier version of the problem: articles are matched by id, the roll by width
         * @return this builder
         */
        public Builder pin(Series series) {
            pinned.add(requireNonNull(series, "series"));
            return this;
        }

        /**
         * Keeps a schema out of every series that is not pinned.
         *
         * @param schema the schema
         * @return this builder
         */
        public Builder ban(Schema schema) {
            bannedSchemas.add(requireNonNull(schema, "schema"));
            return this;
        }

        /**
         * Keeps a roll out of every series that is not pinned. The bound then holds among the plans without it.
         *
         * @param roll the roll
         * @return this builder
         */
        public Builder ban(Roll roll) {
            bannedRolls.add(requireNonNull(roll, "roll"));
            return this;
        }

        /** {@return the options} */
        public SolveOptions build() {
            return new SolveOptions(this);
        }
    }
}
