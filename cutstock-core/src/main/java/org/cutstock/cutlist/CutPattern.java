package org.cutstock.cutlist;

import static java.util.Objects.requireNonNull;

import java.util.Comparator;
import java.util.List;
import org.cutstock.problem.Length;
import org.jspecify.annotations.Nullable;

/** Bars that are all cut alike. The pieces, the sawdust, the end trim and the leftover add up to the bar. Immutable. */
public final class CutPattern {
    private final Bar bar;
    private final long count;
    private final List<Piece> pieces;
    private final Length used;
    private final Length sawdust;
    private final Length leftover;

    /** The pieces are summed already. */
    CutPattern(CutList list, Bar bar, long count, List<Piece> pieces) {
        this.bar = requireNonNull(bar, "bar");
        this.count = count;
        this.pieces = pieces.stream()
                .sorted(Comparator.comparing(Piece::length).reversed().thenComparing(Piece::id))
                .toList();
        used = pieces.stream().map(piece -> piece.length().times(piece.count())).reduce(Length.ZERO, Length::plus);
        Length between =
                list.kerf().times(pieces.stream().mapToLong(Piece::count).sum() - 1);
        Length rest = bar.length().minus(list.endTrim()).minus(used).minus(between);
        if (rest.toNanometres() < 0) {
            throw new IllegalArgumentException("The pieces " + pieces + " do not fit the bar of " + bar.length() + ".");
        }
        // The last cut takes a whole kerf only if that much of the bar is left.
        Length lastCut = rest.compareTo(list.kerf()) < 0 ? rest : list.kerf();
        sawdust = between.plus(lastCut);
        leftover = rest.minus(lastCut);
    }

    /** {@return the kind of bar} */
    public Bar bar() {
        return bar;
    }

    /** {@return how many bars are cut in this way} */
    public long count() {
        return count;
    }

    /** {@return what each bar gives, the longest first} */
    public List<Piece> pieces() {
        return pieces;
    }

    /** {@return the length of one bar's pieces together} */
    public Length used() {
        return used;
    }

    /** {@return what the cuts take of one bar} */
    public Length sawdust() {
        return sawdust;
    }

    /** {@return what is left of each bar after its last cut} */
    public Length leftover() {
        return leftover;
    }

    private List<Object> fields() {
        return List.of(bar, count, pieces, sawdust, leftover);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof CutPattern that && fields().equals(that.fields());
    }

    @Override
    public int hashCode() {
        return fields().hashCode();
    }

    @Override
    public String toString() {
        return count + " x " + bar.length() + ": " + pieces + ", leftover " + leftover;
    }
}
