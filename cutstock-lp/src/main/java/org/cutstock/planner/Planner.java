package org.cutstock.planner;

import static java.util.Objects.requireNonNull;

import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.ServiceLoader;
import org.cutstock.backend.BackendException;
import org.cutstock.backend.LpBackend;
import org.cutstock.problem.Fault;
import org.cutstock.problem.InvalidProblemException;
import org.cutstock.problem.Problem;
import org.cutstock.programme.CuttingProgramme;
import org.cutstock.result.Result;

/**
 * Plans a problem.
 *
 * <pre>{@code
 * Result result = Planner.create().solve(problem);
 * }</pre>
 *
 * <p>A planner is immutable and thread-safe, and any number of solves may run on it at once. A solve prints nothing and
 * leaves no thread behind. Unless there is a time limit, the same problem and seed give the same plan on any machine
 * and with any number of threads.
 */
public final class Planner {
    private final Builder settings;

    private Planner(Builder settings) {
        this.settings = settings;
    }

    /** {@return a planner with the default settings} */
    public static Planner create() {
        return builder().build();
    }

    /** {@return a builder that holds the default settings} */
    public static Builder builder() {
        return new Builder();
    }

    /** {@return a builder that holds this planner's settings} */
    public Builder toBuilder() {
        return settings.copy();
    }

    /**
     * Plans a problem. Interrupting the thread ends the solve with the best plan so far, and leaves it interrupted.
     *
     * @param problem the problem
     * @return a checked plan with its bound, or the reason why there is none
     * @throws InvalidProblemException if the problem is beyond the planner's limits on size
     */
    public Result solve(Problem problem) {
        return solve(problem, SolveOptions.NONE);
    }

    /**
     * Plans a problem with a listener, a starting plan, pins, bans or a way to cancel.
     *
     * @param problem the problem
     * @param options what belongs to this solve
     * @return a checked plan with its bound, or the reason why there is none
     * @throws InvalidProblemException if the problem is beyond the planner's limits on size
     * @throws IllegalArgumentException if a pinned series does not fit the problem, or the LP method is given a
     *     starting plan
     * @throws BackendException if the LP method gets no answer that it can verify
     */
    public Result solve(Problem problem, SolveOptions options) {
        try {
            return switch (settings.method) {
                case SEARCH -> SearchMethod.solve(problem, settings, options);
                case LP -> LpMethod.solve(problem, this, settings, options);
            };
        } catch (ArithmeticException e) {
            // A listener's own exceptions come this way too, and must reach the caller as they are.
            if (!String.valueOf(e.getMessage()).contains("overflow")) {
                throw e;
            }
            InvalidProblemException tooLarge = new InvalidProblemException(
                    List.of(
                            Fault.of(
                                    "articles",
                                    "",
                                    "The quantities overflow: a plan would run more than 9,000,000 km of one roll, or cut more than 10^18 pieces. Plan them in parts.")));
            tooLarge.initCause(e);
            throw tooLarge;
        }
    }

    /** {@return the back end of the LP method and the navigator: the one given, the first provided as a service, or ojAlgo} */
    public LpBackend backend() {
        return settings.backend.orElseGet(() -> Services.BACKEND);
    }

    /** {@return the paper's f, for the LP method and the navigator} */
    public double stimulation() {
        return settings.stimulation;
    }

    /** Looks for a service on first use only, since the search needs none. */
    private static final class Services {
        static final LpBackend BACKEND = ServiceLoader.load(LpBackend.class, LpBackend.class.getClassLoader())
                .findFirst()
                .orElseGet(LpBackend::ojAlgo);
    }

    /** Builds a {@link Planner}. Not thread-safe. */
    public static final class Builder {
        Method method = Method.SEARCH;
        Optional<Duration> timeLimit = Optional.empty();
        OptionalLong workLimit = OptionalLong.empty();
        double targetGap;
        long seed;
        int threads = Runtime.getRuntime().availableProcessors();
        Optional<LpBackend> backend = Optional.empty();
        double stimulation = CuttingProgramme.DEFAULT_STIMULATION;
        boolean allSchemas;

        private Builder() {}

        private Builder copy() {
            Builder copy = new Builder();
            copy.method = method;
            copy.timeLimit = timeLimit;
            copy.workLimit = workLimit;
            copy.targetGap = targetGap;
            copy.seed = seed;
            copy.threads = threads;
            copy.backend = backend;
            copy.stimulation = stimulation;
            copy.allSchemas = allSchemas;
            return copy;
        }

        /**
         * Sets how plans are made.
         *
         * @param method {@link Method#SEARCH} by default
         * @return this builder
         */
        public Builder method(Method method) {
            this.method = requireNonNull(method, "method");
            return this;
        }

        /**
         * Stops each solve after a time, in place of the default work limit. This gives up reproducibility: the plan
         * then depends on the machine's speed and on the number of threads.
         *
         * @param timeLimit above zero, from the call of {@code solve}
         * @return this builder
         */
        public Builder timeLimit(Duration timeLimit) {
            require(!timeLimit.isNegative() && !timeLimit.isZero(), "timeLimit", timeLimit, "a time above zero");
            this.timeLimit = Optional.of(timeLimit);
            return this;
        }

        /**
         * Stops each search after an amount of work, which keeps it reproducible. The default grows with the book.
         *
         * @param workLimit above zero; 1,000 is roughly a second of one core
         * @return this builder
         */
        public Builder workLimit(long workLimit) {
            require(workLimit > 0, "workLimit", workLimit, "1 or more");
            this.workLimit = OptionalLong.of(workLimit);
            return this;
        }

        /**
         * Stops each search once its plan is proved to be this near the best.
         *
         * @param targetGap 0.01 for 1 %; 0 by default
         * @return this builder
         */
        public Builder targetGap(double targetGap) {
            require(targetGap >= 0, "targetGap", targetGap, "0 or more, such as 0.01 for 1 %");
            this.targetGap = targetGap;
            return this;
        }

        /**
         * Sets the seed of the search's random choices.
         *
         * @param seed 0 by default
         * @return this builder
         */
        public Builder seed(long seed) {
            this.seed = seed;
            return this;
        }

        /**
         * Sets how many threads a solve may keep busy.
         *
         * @param threads 1 or more; all processors by default
         * @return this builder
         */
        public Builder threads(int threads) {
            require(threads >= 1, "threads", threads, "1 or more");
            this.threads = threads;
            return this;
        }

        /**
         * Sets the solver that the LP method and the navigator run on. The search has its own.
         *
         * @param backend by default the first that {@link ServiceLoader} finds, or else {@link LpBackend#ojAlgo()}
         * @return this builder
         */
        public Builder backend(LpBackend backend) {
            this.backend = Optional.of(backend);
            return this;
        }

        /**
         * Sets how strongly the LP method and the navigator turn paper that would be wasted into overrun, under the area
         * objective. See {@link CuttingProgramme}.
         *
         * @param stimulation the paper's f, from 0 to 1; 0.01 by default
         * @return this builder
         */
        public Builder stimulation(double stimulation) {
            require(stimulation >= 0 && stimulation <= 1, "stimulation", stimulation, "a number from 0 to 1");
            this.stimulation = stimulation;
            return this;
        }

        /**
         * Makes the LP method hold all schemas at once, as the paper does, in place of pricing those that the duals ask for.
         * The optimum is the same. It is slower, and refuses a problem of more than 300,000 schemas.
         *
         * @param allSchemas false by default
         * @return this builder
         */
        public Builder allSchemas(boolean allSchemas) {
            this.allSchemas = allSchemas;
            return this;
        }

        private static void require(boolean holds, String setting, Object value, String wanted) {
            if (!holds) {
                throw new IllegalArgumentException(setting + " is " + value + ". Give " + wanted + ".");
            }
        }

        /** {@return the planner} */
        public Planner build() {
            return new Planner(copy());
        }
    }
}
