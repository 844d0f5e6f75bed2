package org.cutstock.cutlist;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.cutstock.problem.Length;
import org.cutstock.result.Status;
import org.cutstock.result.StopReason;
import org.jspecify.annotations.Nullable;

/** How to cut a list, or why it cannot be cut. A plan gives exactly the pieces asked for, from the bars on hand. Immutable. */
public final class CutResult {
    private final CutList list;
    private final Status status;
    private final List<CutPattern> patterns;
    private final OptionalDouble bound;
    private final StopReason stopReason;
    private final long missingBars;

    private CutResult(Builder builder) {
        list = builder.list;
        status = builder.status;
        bound = builder.bound;
        stopReason = builder.stopReason;
        missingBars = builder.missingBars;
        patterns = builder.patterns.entrySet().stream()
                .map(each -> new CutPattern(
                        list,
                        each.getKey().bar(),
                        each.getValue(),
                        each.getKey().pieces()))
                .sorted(Comparator.<CutPattern>comparingInt(
                                pattern -> list.bars().indexOf(pattern.bar()))
                        .thenComparing(CutPattern::leftover))
                .toList();
    }

    /**
     * Starts a result, for a solver.
     *
     * @param list the cut list
     * @param status what was found and proved
     * @return a builder
     */
    public static Builder builder(CutList list, Status status) {
        return new Builder(list, status);
    }

    /** {@return the cut list} */
    public CutList list() {
        return list;
    }

    /** {@return what was found and proved of the price, or of the length of bars where none has a price} */
    public Status status() {
        return status;
    }

    /** {@return whether there is a plan} */
    public boolean hasPlan() {
        return status == Status.OPTIMAL || status == Status.FEASIBLE;
    }

    /** {@return the patterns, by kind of bar and with the longest leftover last; empty if there is no plan} */
    public List<CutPattern> patterns() {
        return patterns;
    }

    /** {@return how many bars are cut} */
    public long barCount() {
        return patterns.stream().mapToLong(CutPattern::count).sum();
    }

    /**
     * Counts the bars of one kind that are cut.
     *
     * @param bar its length and its price name the kind
     * @return how many
     */
    public long barCount(Bar bar) {
        requireNonNull(bar, "bar");
        return patterns.stream()
                .filter(pattern -> pattern.bar().kind().equals(bar.kind()))
                .mapToLong(CutPattern::count)
                .sum();
    }

    /** {@return the length of all the bars that are cut} */
    public Length barLength() {
        return total(pattern -> pattern.bar().length());
    }

    /** {@return the price of all the bars that are cut} */
    public double price() {
        return patterns.stream()
                .map(pattern -> BigDecimal.valueOf(pattern.bar().price().orElse(0))
                        .multiply(BigDecimal.valueOf(pattern.count())))
                .reduce(BigDecimal.ZERO, BigDecimal::add)
                .doubleValue();
    }

    /** {@return the length of the pieces over that of their bars: sawdust, end trim and leftovers are waste; 1 for no bars} */
    @SuppressWarnings("NamedLikeContextualKeyword") // the trade's word
    public double yield() {
        return patterns.isEmpty()
                ? 1
                : total(CutPattern::used).toMetres() / barLength().toMetres();
    }

    /** {@return what all the cuts take} */
    public Length sawdust() {
        return total(CutPattern::sawdust);
    }

    /** {@return the length of all the leftovers} */
    public Length leftover() {
        return total(CutPattern::leftover);
    }

    /** {@return the length of the longest leftover} */
    public Length longestLeftover() {
        return patterns.stream()
                .map(CutPattern::leftover)
                .max(Length::compareTo)
                .orElse(Length.ZERO);
    }

    private Length total(Function<CutPattern, Length> ofOneBar) {
        return patterns.stream()
                .map(pattern -> ofOneBar.apply(pattern).times(pattern.count()))
                .reduce(Length.ZERO, Length::plus);
    }

    /** {@return a proven limit: no plan has a lower price or, if the list has no prices, fewer metres of bars} */
    public OptionalDouble bound() {
        return bound;
    }

    /** {@return why the solve ended} */
    public StopReason stopReason() {
        return stopReason;
    }

    /** {@return where the bars run out, how many more of the {@linkplain CutList#longestBar() longest} give a plan; else 0} */
    public long missingBars() {
        return missingBars;
    }

    /** {@return why there is no plan: for each thing that is lacking, sentences that name it and a remedy} */
    public List<String> obstacles() {
        List<String> obstacles = new ArrayList<>();
        String longest = list.longestBar().toString(list.unit());
        for (Piece piece : list.tooLong()) {
            obstacles.add((piece.id().isBlank() ? "A piece" : "Piece '" + piece.id() + "'") + " is "
                    + piece.length().toString(list.unit()) + " long, but the longest bar is " + longest
                    + (list.endTrim().isPositive()
                            ? ", less an end trim of " + list.endTrim().toString(list.unit())
                            : "")
                    + ". Add a longer bar.");
        }
        if (missingBars > 0) {
            obstacles.add("The bars run out. Add " + missingBars + " more of " + longest + ".");
        }
        return List.copyOf(obstacles);
    }

    /** {@return the outcome in a sentence or two, followed by a line for each obstacle} */
    public String summary() {
        String headline = switch (status) {
            case OPTIMAL -> bars() + " No plan " + (list.isPriced() ? "costs less." : "takes less material.");
            case FEASIBLE -> bars() + standing();
            case INFEASIBLE -> "No plan exists.";
            case NOT_FOUND -> "No plan was found, though one may exist. Allow more time or work.";
        };
        return Stream.concat(Stream.of(headline), obstacles().stream()).collect(Collectors.joining("\n"));
    }

    private String bars() {
        return barCount()
                + (barCount() == 1 ? " bar in " : " bars in ")
                + patterns.size()
                + (patterns.size() == 1 ? " pattern." : " patterns.");
    }

    private String standing() {
        double value = list.isPriced() ? price() : barLength().toMetres();
        return bound.orElse(0) > 0
                ? String.format(
                        Locale.ROOT,
                        " That is within %.2f %% of the best possible.",
                        100 * (value / bound.getAsDouble() - 1))
                : "";
    }

    private void check() {
        if (!hasPlan()) {
            require(patterns.isEmpty(), "The status is " + status + ", but there are patterns.");
            return;
        }
        List<Piece> cut = CutList.summed(patterns.stream()
                .flatMap(pattern -> pattern.pieces().stream()
                        .map(piece -> piece.withCount(Math.multiplyExact(piece.count(), pattern.count()))))
                .toList());
        require(
                Set.copyOf(cut).equals(Set.copyOf(list.pieces())),
                "The patterns do not give exactly the list's pieces.");
        for (Bar bar : list.bars()) {
            require(
                    barCount(bar) <= bar.count().orElse(Long.MAX_VALUE),
                    "The patterns take more bars than " + bar + ".");
        }
    }

    private static void require(boolean holds, String otherwise) {
        if (!holds) {
            throw new IllegalStateException(otherwise);
        }
    }

    private List<Object> fields() {
        return List.of(list, status, patterns, bound, stopReason, missingBars);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof CutResult that && fields().equals(that.fields());
    }

    @Override
    public int hashCode() {
        return fields().hashCode();
    }

    @Override
    public String toString() {
        return summary();
    }

    /** Builds a {@link CutResult}. Not thread-safe. */
    public static final class Builder {
        private final CutList list;
        private final Status status;
        /** How many bars are cut like each single bar. */
        private final Map<CutPattern, Long> patterns = new LinkedHashMap<>();

        private OptionalDouble bound = OptionalDouble.empty();
        private StopReason stopReason = StopReason.COMPLETED;
        private long missingBars;

        private Builder(CutList list, Status status) {
            this.list = requireNonNull(list, "list");
            this.status = requireNonNull(status, "status");
        }

        /**
         * Adds bars that are cut alike. They join any that were added with the same pieces.
         *
         * @param bar one of the list's {@link CutList#bars()}
         * @param count how many bars, 1 or more
         * @param pieces what each bar gives
         * @return this builder
         * @throws IllegalArgumentException if the bar is not the list's, a count is below 1, or the pieces do not fit
         */
        public Builder pattern(Bar bar, long count, Collection<Piece> pieces) {
            if (!list.bars().contains(requireNonNull(bar, "bar"))) {
                throw new IllegalArgumentException(
                        "The cut list has no bar " + bar + ". Give one of " + list.bars() + ".");
            }
            if (count < 1
                    || requireNonNull(pieces, "pieces").isEmpty()
                    || pieces.stream().anyMatch(piece -> piece.count() < 1)) {
                throw new IllegalArgumentException(
                        "The pattern is " + count + " bars of " + pieces + ". Give 1 or more of each.");
            }
            patterns.merge(new CutPattern(list, bar, 1, CutList.summed(List.copyOf(pieces))), count, Math::addExact);
            return this;
        }

        /**
         * Sets the proven limit.
         *
         * @param bound a price, or metres of bars if the list has no prices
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
         * Sets how many more of the longest bars give a plan.
         *
         * @param missingBars 0 by default
         * @return this builder
         */
        public Builder missingBars(long missingBars) {
            this.missingBars = missingBars;
            return this;
        }

        /**
         * Checks and builds the result.
         *
         * @return the result
         * @throws IllegalStateException if the patterns do not give exactly the list's pieces from the bars on hand, or
         *     the status says that there is no plan and there are patterns
         */
        public CutResult build() {
            CutResult result = new CutResult(this);
            result.check();
            return result;
        }
    }
}
