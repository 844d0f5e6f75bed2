package org.cutstock.cutlist;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.cutstock.problem.Fault;
import org.cutstock.problem.InvalidProblemException;
import org.cutstock.problem.Length;
import org.cutstock.problem.LengthUnit;
import org.jspecify.annotations.Nullable;

/**
 * The pieces that are wanted, the bars that they may come from, and what the saw takes. Immutable and always valid.
 *
 * <p>Pieces fit a bar if they, a kerf between each two of them and the end trim are together no longer than it. So a
 * piece that ends with the bar needs no cut.
 */
public final class CutList {
    private final LengthUnit unit;
    private final List<Bar> bars;
    private final List<Piece> pieces;
    private final Length kerf;
    private final Length endTrim;
    private final Preference preference;

    private CutList(Builder builder) {
        unit = builder.unit;
        kerf = builder.kerf;
        endTrim = builder.endTrim;
        preference = builder.preference;
        Map<List<Object>, Bar> kinds = new LinkedHashMap<>();
        builder.bars.forEach(bar -> kinds.merge(bar.kind(), bar, Bar::plus));
        bars = List.copyOf(kinds.values());
        pieces = summed(builder.pieces);
    }

    /** One entry for each name and length, and none for no pieces. */
    static List<Piece> summed(List<Piece> pieces) {
        Map<Piece, Long> counts = new LinkedHashMap<>();
        pieces.forEach(piece -> counts.merge(piece.withCount(1), piece.count(), Math::addExact));
        return counts.entrySet().stream()
                .filter(each -> each.getValue() != 0)
                .map(each -> each.getKey().withCount(each.getValue()))
                .toList();
    }

    /** {@return a builder, which needs a bar} */
    public static Builder builder() {
        return new Builder();
    }

    /** {@return a builder that holds this list's values} */
    public Builder toBuilder() {
        return builder()
                .unit(unit)
                .bars(bars)
                .pieces(pieces)
                .kerf(kerf)
                .endTrim(endTrim)
                .prefer(preference);
    }

    /** {@return the unit in which reports and messages show lengths} */
    public LengthUnit unit() {
        return unit;
    }

    /** {@return the bars in the order given, with those of one length and price taken together} */
    public List<Bar> bars() {
        return bars;
    }

    /** {@return the pieces in the order given, with those of one name and length taken together} */
    public List<Piece> pieces() {
        return pieces;
    }

    /** {@return the length that each cut turns into sawdust} */
    public Length kerf() {
        return kerf;
    }

    /** {@return the length that is lost on every bar: both ends together, with the cuts that take them off} */
    public Length endTrim() {
        return endTrim;
    }

    /** {@return what to choose among plans that cost the same} */
    public Preference preference() {
        return preference;
    }

    /** {@return whether a bar costs money; if none does, the best plan takes the least length of bars} */
    public boolean isPriced() {
        return bars.stream().anyMatch(bar -> bar.price().orElse(0) > 0);
    }

    /** {@return the pieces that are longer than every bar, less its end trim} */
    public List<Piece> tooLong() {
        Length room = longestBar().minus(endTrim);
        return pieces.stream()
                .filter(piece -> piece.length().compareTo(room) > 0)
                .toList();
    }

    /** {@return the length of the longest bar} */
    public Length longestBar() {
        return bars.stream().map(Bar::length).max(Length::compareTo).orElseThrow();
    }

    private List<Object> fields() {
        return List.of(unit, bars, pieces, kerf, endTrim, preference);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof CutList that && fields().equals(that.fields());
    }

    @Override
    public int hashCode() {
        return fields().hashCode();
    }

    @Override
    public String toString() {
        return pieces + " from " + bars;
    }

    /** Builds a {@link CutList}. Not thread-safe. */
    public static final class Builder {
        private LengthUnit unit = LengthUnit.MILLIMETRE;
        private List<Bar> bars = new ArrayList<>();
        private List<Piece> pieces = new ArrayList<>();
        private Length kerf = Length.ZERO;
        private Length endTrim = Length.ZERO;
        private Preference preference = Preference.PATTERNS;

        private Builder() {}

        /**
         * Sets the unit in which lengths are shown.
         *
         * @param unit millimetres by default
         * @return this builder
         */
        public Builder unit(LengthUnit unit) {
            this.unit = requireNonNull(unit, "unit");
            return this;
        }

        /**
         * Adds a length of bar with no limit and no price.
         *
         * @param length the whole length
         * @return this builder
         */
        public Builder bar(Length length) {
            return bar(Bar.of(length));
        }

        /**
         * Adds a kind of bar.
         *
         * @param bar it may have the length of another, at another price
         * @return this builder
         */
        public Builder bar(Bar bar) {
            bars.add(requireNonNull(bar, "bar"));
            return this;
        }

        /**
         * Replaces the bars.
         *
         * @param bars one or more
         * @return this builder
         */
        public Builder bars(Collection<Bar> bars) {
            List<Bar> given = new ArrayList<>(requireNonNull(bars, "bars"));
            this.bars = new ArrayList<>();
            given.forEach(this::bar);
            return this;
        }

        /**
         * Adds pieces with no name.
         *
         * @param length the finished length
         * @param count exactly how many are wanted
         * @return this builder
         */
        public Builder piece(Length length, long count) {
            return piece("", length, count);
        }

        /**
         * Adds named pieces.
         *
         * @param id their name
         * @param length the finished length
         * @param count exactly how many are wanted
         * @return this builder
         */
        public Builder piece(String id, Length length, long count) {
            pieces.add(Piece.of(id, length, count));
            return this;
        }

        /**
         * Replaces the pieces.
         *
         * @param pieces exactly those that are wanted
         * @return this builder
         */
        public Builder pieces(Collection<Piece> pieces) {
            this.pieces = new ArrayList<>(requireNonNull(pieces, "pieces"));
            this.pieces.forEach(piece -> requireNonNull(piece, "piece"));
            return this;
        }

        /**
         * Sets the width of the blade's cut.
         *
         * @param kerf zero by default
         * @return this builder
         */
        public Builder kerf(Length kerf) {
            this.kerf = requireNonNull(kerf, "kerf");
            return this;
        }

        /**
         * Sets what is lost on every bar.
         *
         * @param endTrim both ends together, with the cuts that take them off; zero by default
         * @return this builder
         */
        public Builder endTrim(Length endTrim) {
            this.endTrim = requireNonNull(endTrim, "endTrim");
            return this;
        }

        /**
         * Sets what to choose among plans that cost the same.
         *
         * @param preference {@link Preference#PATTERNS} by default
         * @return this builder
         */
        public Builder prefer(Preference preference) {
            this.preference = requireNonNull(preference, "preference");
            return this;
        }

        /**
         * Builds the list.
         *
         * @return the list
         * @throws InvalidProblemException with every value that is out of range
         */
        public CutList build() {
            List<Fault> faults = new CutListValidation(unit).faultsOf(bars, pieces, kerf, endTrim);
            if (!faults.isEmpty()) {
                throw new InvalidProblemException(faults);
            }
            return new CutList(this);
        }
    }
}
