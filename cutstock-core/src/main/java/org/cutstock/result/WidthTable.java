package org.cutstock.result;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import org.cutstock.problem.Length;
import org.cutstock.problem.Problem;
import org.jspecify.annotations.Nullable;

/** What a study of roll widths found: the best set of each size, beside the set that the plant stocks now. Immutable. */
public final class WidthTable {
    private final Problem problem;
    private final WidthSet present;
    private final List<WidthSet> sets;
    private final List<Length> candidates;
    private final List<Length> required;
    private final OptionalInt lookAhead;
    private final StopReason stopReason;

    private WidthTable(Builder builder) {
        problem = builder.problem;
        present = builder.present;
        sets = builder.sets.stream()
                .sorted(Comparator.comparingInt(WidthSet::size))
                .toList();
        candidates = builder.candidates;
        required = builder.required;
        lookAhead = builder.lookAhead;
        stopReason = builder.stopReason;
    }

    /**
     * Starts a table, for a solver.
     *
     * @param problem the problem that was studied
     * @param present its own widths
     * @return a builder
     */
    public static Builder builder(Problem problem, WidthSet present) {
        return new Builder(requireNonNull(problem, "problem"), requireNonNull(present, "present"));
    }

    /** {@return the problem that was studied, as it was given} */
    public Problem problem() {
        return problem;
    }

    /** {@return the widths of the problem's own rolls, planned in the same way as the others} */
    public WidthSet present() {
        return present;
    }

    /** {@return the best set found of each size, the smallest first} Those too small to serve the orders have no plan. */
    public List<WidthSet> sets() {
        return sets;
    }

    /**
     * Finds the set of a size.
     *
     * @param size a number of widths
     * @return the set, or empty if that size was not studied
     */
    public Optional<WidthSet> set(int size) {
        return sets.stream().filter(set -> set.size() == size).findFirst();
    }

    /**
     * Tells what one more width is worth.
     *
     * @param set one of the sets
     * @return its {@linkplain WidthSet#gainOver gain over} the set of one width fewer; empty unless both have a plan
     */
    public OptionalDouble gainOverSmaller(WidthSet set) {
        return set(requireNonNull(set, "set").size() - 1).map(set::gainOver).orElse(OptionalDouble.empty());
    }

    /** {@return the widths that were chosen from, the widest first} */
    public List<Length> candidates() {
        return candidates;
    }

    /** {@return the widths that every set had to have, the widest first} */
    public List<Length> required() {
        return required;
    }

    /** {@return the working days that each morning's plan looked ahead; empty if the problem was planned as a whole} */
    public OptionalInt lookAhead() {
        return lookAhead;
    }

    /** {@return {@link StopReason#COMPLETED} if every size was studied, or else why the last are missing or hurried} */
    public StopReason stopReason() {
        return stopReason;
    }

    private List<Object> fields() {
        return List.of(problem, present, sets, candidates, required, lookAhead, stopReason);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof WidthTable that && fields().equals(that.fields());
    }

    @Override
    public int hashCode() {
        return fields().hashCode();
    }

    @Override
    public String toString() {
        return sets + " beside the present " + present;
    }

    /** Builds a {@link WidthTable}. Not thread-safe. */
    public static final class Builder {
        private final Problem problem;
        private final WidthSet present;
        private final List<WidthSet> sets = new ArrayList<>();
        private List<Length> candidates;
        private List<Length> required = List.of();
        private OptionalInt lookAhead = OptionalInt.empty();
        private StopReason stopReason = StopReason.COMPLETED;

        private Builder(Problem problem, WidthSet present) {
            this.problem = problem;
            this.present = present;
            candidates = present.widths();
        }

        /**
         * Adds a set, in place of any other of its size.
         *
         * @param set the best of its size
         * @return this builder
         */
        public Builder set(WidthSet set) {
            requireNonNull(set, "set");
            sets.removeIf(other -> other.size() == set.size());
            sets.add(set);
            return this;
        }

        /**
         * Sets the widths that were chosen from.
         *
         * @param candidates the present ones by default
         * @return this builder
         */
        public Builder candidates(Collection<Length> candidates) {
            this.candidates = WidthSet.widestFirst(requireNonNull(candidates, "candidates"));
            return this;
        }

        /**
         * Sets the widths that every set had to have.
         *
         * @param required none by default
         * @return this builder
         */
        public Builder required(Collection<Length> required) {
            this.required = WidthSet.widestFirst(requireNonNull(required, "required"));
            return this;
        }

        /**
         * Says that the problem was planned day by day.
         *
         * @param lookAhead the working days that each plan looked ahead
         * @return this builder
         */
        public Builder lookAhead(int lookAhead) {
            this.lookAhead = OptionalInt.of(lookAhead);
            return this;
        }

        /**
         * Sets why the study ended.
         *
         * @param stopReason {@link StopReason#COMPLETED} by default
         * @return this builder
         */
        public Builder stopReason(StopReason stopReason) {
            this.stopReason = requireNonNull(stopReason, "stopReason");
            return this;
        }

        /** {@return the table} */
        public WidthTable build() {
            return new WidthTable(this);
        }
    }
}
