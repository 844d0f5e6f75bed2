package org.cutstock.widths;

import static java.util.Objects.requireNonNull;

import java.util.Collection;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.LongStream;
import org.cutstock.planner.Cancellation;
import org.cutstock.planner.Method;
import org.cutstock.planner.Planner;
import org.cutstock.problem.InvalidProblemException;
import org.cutstock.problem.Length;
import org.cutstock.problem.Problem;
import org.cutstock.result.WidthSet;
import org.cutstock.result.WidthTable;

/**
 * Finds the best set of 1, 2, and more roll widths for a plant to stock.
 *
 * <pre>{@code
 * WidthTable table = WidthStudy.builder().most(4).build().run(problem);
 * }</pre>
 *
 * <p>Sets are chosen by the linear relaxation and its duals, and confirmed by planning: every value is that of a checked
 * plan, and a larger set is never worse. Every rule and cost of the problem applies, but its stock does not. A width that
 * the problem lacks costs each grade what its nearest roll does.
 *
 * <p>A study is immutable and thread-safe. Unless its planner has a time limit, the same problem and seed give the same
 * table on any machine and with any number of threads.
 */
public final class WidthStudy {
    private static final int MOST_CANDIDATES = 100;
    private static final int USUAL_ADDITIONS = 5;

    /** Follows a study. It is called on the thread that runs the study, and holds it up. */
    @FunctionalInterface
    public interface Listener {
        /**
         * Is told often how far the study is.
         *
         * @param fractionDone of its limit, from 0 to 1
         * @param sets the best set of each size that is done, the smallest first
         */
        void onProgress(double fractionDone, List<WidthSet> sets);
    }

    private final Planner planner;
    private final OptionalInt most;
    private final List<Length> candidates;
    private final List<Length> required;
    private final OptionalInt lookAhead;

    private WidthStudy(Builder builder) {
        planner = builder.planner;
        candidates = builder.candidates;
        required = builder.required;
        lookAhead = builder.lookAhead;
        most = builder.most;
    }

    /** {@return a builder that holds the default settings} */
    public static Builder builder() {
        return new Builder();
    }

    /** {@return a builder that holds this study's settings} */
    public Builder toBuilder() {
        Builder builder = new Builder().planner(planner).required(required);
        builder.most = most;
        builder.candidates = candidates;
        builder.lookAhead = lookAhead;
        return builder;
    }

    /**
     * Studies a problem. Interrupting the thread ends the study with the sizes that are done, and leaves it interrupted.
     *
     * @param problem the orders, and the plant with the rolls that it stocks now
     * @return the best set found of each size
     * @throws IllegalArgumentException if there are more than 100 candidates, or a look-ahead but no days
     * @throws InvalidProblemException if the problem is beyond the planner's limits on size
     */
    public WidthTable run(Problem problem) {
        return run(problem, Cancellation.create(), (fractionDone, sets) -> {});
    }

    /**
     * Studies a problem, with a way to follow and to cancel.
     *
     * @param problem the orders, and the plant with the rolls that it stocks now
     * @param cancellation ends the study with the sizes that are done
     * @param listener is told of the progress
     * @return the best set found of each size
     * @throws IllegalArgumentException if there are more than 100 candidates, or a look-ahead but no days
     * @throws InvalidProblemException if the problem is beyond the planner's limits on size
     */
    public WidthTable run(Problem problem, Cancellation cancellation, Listener listener) {
        return new Study(
                        requireNonNull(problem, "problem"),
                        this,
                        requireNonNull(cancellation, "cancellation"),
                        requireNonNull(listener, "listener"))
                .run();
    }

    /** {@return the planner, whose time or work limit is that of the whole study} */
    public Planner planner() {
        return planner;
    }

    /** {@return the size of the largest set, required widths included} */
    public int most() {
        return most.orElse(required.size() + USUAL_ADDITIONS);
    }

    /** {@return the widths to choose from, the widest first; empty for those of each problem's own rolls} */
    public List<Length> candidates() {
        return candidates;
    }

    /** {@return the widths that every set must have, the widest first} */
    public List<Length> required() {
        return required;
    }

    /** {@return the working days that each morning's plan looks ahead; empty if a problem is planned as a whole} */
    public OptionalInt lookAhead() {
        return lookAhead;
    }

    static void requireFew(long candidates) {
        if (candidates > MOST_CANDIDATES) {
            throw new IllegalArgumentException("There are " + candidates + " candidate widths, but a study takes "
                    + MOST_CANDIDATES + " at most. Give fewer, or a larger step.");
        }
    }

    /** Builds a {@link WidthStudy}. Not thread-safe. */
    public static final class Builder {
        private Planner planner = Planner.create();
        private OptionalInt most = OptionalInt.empty();
        private List<Length> candidates = List.of();
        private List<Length> required = List.of();
        private OptionalInt lookAhead = OptionalInt.empty();

        private Builder() {}

        /**
         * Sets the planner, for its seed and threads. Its time or work limit is that of the whole study.
         *
         * @param planner one that searches. Without a limit, a study gets 50 units of work for each order, but from
         *     14,000 to 150,000
         * @return this builder
         */
        public Builder planner(Planner planner) {
            if (requireNonNull(planner, "planner").method() != Method.SEARCH) {
                throw new IllegalArgumentException("The planner's method is " + planner.method()
                        + ", whose plans may have short series. Give one with Method.SEARCH.");
            }
            this.planner = planner;
            return this;
        }

        /**
         * Sets the size of the largest set.
         *
         * @param most the required widths included; by default five more than those
         * @return this builder
         */
        public Builder most(int most) {
            if (most < 1) {
                throw new IllegalArgumentException("most is " + most + ". Give 1 or more widths.");
            }
            this.most = OptionalInt.of(most);
            return this;
        }

        /**
         * Sets the widths to choose from.
         *
         * @param candidates from 1 to 100 widths; those of the problem's rolls by default
         * @return this builder
         */
        public Builder candidates(Collection<Length> candidates) {
            List<Length> widths = widths(candidates, "candidates");
            if (widths.isEmpty()) {
                throw new IllegalArgumentException("candidates is empty. Give at least one width.");
            }
            requireFew(widths.size());
            this.candidates = widths;
            return this;
        }

        /**
         * Sets the widths to choose from to a range.
         *
         * @param from the narrowest
         * @param to no width is wider
         * @param step between one and the next
         * @return this builder
         */
        public Builder candidates(Length from, Length to, Length step) {
            if (!requireNonNull(step, "step").isPositive()) {
                throw new IllegalArgumentException("The range's step is " + step + ". Give one above zero.");
            }
            if (requireNonNull(from, "from").compareTo(requireNonNull(to, "to")) > 0) {
                throw new IllegalArgumentException(
                        "The range from " + from + " to " + to + " is empty. Give the narrowest width first.");
            }
            long count = to.minus(from).dividedBy(step) + 1;
            requireFew(count);
            return candidates(LongStream.range(0, count)
                    .mapToObj(k -> from.plus(step.times(k)))
                    .toList());
        }

        /**
         * Sets widths that every set must have, whether or not they are candidates. Requiring all the present ones asks
         * which to add.
         *
         * @param required none by default
         * @return this builder
         */
        public Builder required(Collection<Length> required) {
            this.required = widths(required, "required");
            return this;
        }

        private static List<Length> widths(Collection<Length> widths, String name) {
            for (Length width : requireNonNull(widths, name)) {
                if (!requireNonNull(width, name + " has a null").isPositive()) {
                    throw new IllegalArgumentException(name + " has a width of " + width + ". Give widths above zero.");
                }
            }
            return Assortment.of(widths.stream()).widths();
        }

        /**
         * Treats each problem as an order history, and plans it day by day as a {@link org.cutstock.replan.Replay} does.
         * Without this a problem is planned as a whole.
         *
         * @param days how many working days after its own each morning's plan covers
         * @return this builder
         */
        public Builder lookAhead(int days) {
            if (days < 0) {
                throw new IllegalArgumentException("lookAhead is " + days + ". Give 0 or more days.");
            }
            lookAhead = OptionalInt.of(days);
            return this;
        }

        /**
         * {@return the study}
         *
         * @throws IllegalArgumentException if more widths are required than a set may have
         */
        public WidthStudy build() {
            if (most.isPresent() && most.getAsInt() < required.size()) {
                throw new IllegalArgumentException("most is " + most.getAsInt() + ", but " + required.size()
                        + " widths are required. Allow at least as many, since they count too.");
            }
            return new WidthStudy(this);
        }
    }
}
