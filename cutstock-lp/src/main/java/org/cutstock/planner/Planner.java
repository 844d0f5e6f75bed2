package org.cutstock.planner;

import static java.util.Objects.requireNonNull;

import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.ServiceLoader;
import java.util.stream.Stream;
import org.cutstock.backend.BackendException;
import org.cutstock.backend.LpBackend;
import org.cutstock.problem.Fault;
import org.cutstock.problem.InvalidProblemException;
import org.cutstock.problem.Problem;
import org.cutstock.programme.CuttingProgramme;
import org.cutstock.result.Result;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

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
    private static final Logger LOG = LoggerFactory.getLogger(Planner.class);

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
     * Plans a problem with a listener, a starting plan, restrictions, limits of its own or a way to cancel.
     *
     * @param problem the problem
     * @param options what belongs to this solve
     * @return a checked plan with its bound, or the reason why there is none
     * @throws InvalidProblemException if the problem is beyond the planner's limits on size, or the LP method is
     *     asked to keep orders together
     * @throws IllegalArgumentException if a frozen or pinned series does not fit the problem, or the LP method is given a
     *     starting plan
     * @throws BackendException if the LP method gets no answer that it can verify
     */
    public Result solve(Problem problem, SolveOptions options) {
        try {
            Result result =
                    new Solve(requireNonNull(problem, "problem"), this, requireNonNull(options, "options")).run();
            return result.toBuilder()
                    .notes(Stream.concat(
                                    noteOnGap(targetGap()).stream(), options.restrictions().misfits(problem).stream())
                            .toList())
                    .build();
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

    private static Optional<String> noteOnGap(double targetGap) {
        return targetGap < 1
                ? Optional.empty()
                : Optional.of(String.format(
                        Locale.ROOT,
                        "targetGap is %s, which is %.0f %%, so the search stops at its first plans. Give a fraction: 0.01 is 1 %%.",
                        targetGap,
                        100 * targetGap));
    }

    /** {@return how plans are made} */
    public Method method() {
        return settings.method;
    }

    /** {@return the time after which each solve stops, if there is one} */
    public Optional<Duration> timeLimit() {
        return settings.timeLimit;
    }

    /** {@return the work after which each search stops, if one was set} */
    public OptionalLong workLimit() {
        return settings.workLimit;
    }

    /** {@return the proven gap at which each search stops: 0.01 is 1 %} */
    public double targetGap() {
        return settings.targetGap;
    }

    /** {@return the seed of the search's random choices} */
    public long seed() {
        return settings.seed;
    }

    /** {@return how many threads a solve may keep busy} */
    public int threads() {
        return settings.threads;
    }

    /** {@return whether the LP method holds all schemas at once} */
    public boolean allSchemas() {
        return settings.allSchemas;
    }

    /** {@return whether plans cut no piece that nobody takes} */
    public boolean exactQuantities() {
        return settings.exactQuantities;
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
        private Method method = Method.SEARCH;
        private Optional<Duration> timeLimit = Optional.empty();
        private OptionalLong workLimit = OptionalLong.empty();
        private double targetGap;
        private long seed;
        private int threads = Runtime.getRuntime().availableProcessors();
        private Optional<LpBackend> backend = Optional.empty();
        private double stimulation = CuttingProgramme.DEFAULT_STIMULATION;
        private boolean allSchemas;
        private boolean exactQuantities;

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
            copy.exactQuantities = exactQuantities;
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
            this.timeLimit = checked(timeLimit);
            return this;
        }

        /**
         * Stops each search after an amount of work, which keeps it reproducible. The default grows with the book.
         *
         * @param workLimit above zero; 1,000 is roughly a second of one core
         * @return this builder
         */
        public Builder workLimit(long workLimit) {
            this.workLimit = checked(workLimit);
            return this;
        }

        /**
         * Stops each search once its plan is proved to be this near the best.
         *
         * @param targetGap 0.01 for 1 %; 0 by default. From 1, which is 100 %, each result has a
         *     {@linkplain Result#notes() note} on it.
         * @return this builder
         */
        public Builder targetGap(double targetGap) {
            require(targetGap >= 0, "targetGap", targetGap, "0 or more, such as 0.01 for 1 %");
            noteOnGap(targetGap).ifPresent(LOG::warn);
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
            this.backend = Optional.of(requireNonNull(backend, "backend"));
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

        /**
         * Asks for plans with no scrap: no piece beyond an article's {@code maxQuantity} and forecasts. Such a plan comes
         * before any other, though it may need more series. There always is one, unless a minimum series length, a
         * {@code maxTrim}, a restriction, or stock or hours too short for a further series stand in the way. If none is
         * found, the result holds the best plan with what scrap could not be left uncut, and a warning is logged. The
         * bound remains one on all plans. A machine that keeps orders together is refused, and a navigator's steps do not
         * heed this setting.
         *
         * @param exactQuantities false by default
         * @return this builder
         */
        public Builder exactQuantities(boolean exactQuantities) {
            this.exactQuantities = exactQuantities;
            return this;
        }

        static Optional<Duration> checked(Duration timeLimit) {
            require(
                    requireNonNull(timeLimit, "timeLimit").compareTo(Duration.ZERO) > 0,
                    "timeLimit",
                    timeLimit,
                    "a time above zero");
            return Optional.of(timeLimit);
        }

        static OptionalLong checked(long workLimit) {
            require(workLimit > 0, "workLimit", workLimit, "1 or more");
            return OptionalLong.of(workLimit);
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
