package org.cutstock.cutlist;

import static java.util.Objects.requireNonNull;

import java.util.List;
import org.cutstock.problem.Length;
import org.jspecify.annotations.Nullable;

/** So many pieces of one name and length: a line of a cut list, or what one bar gives of it. Immutable. */
public final class Piece {
    private final String id;
    private final Length length;
    private final long count;

    private Piece(String id, Length length, long count) {
        this.id = requireNonNull(id, "id");
        this.length = requireNonNull(length, "length");
        this.count = count;
    }

    /**
     * Makes pieces. Their values are checked when their cut list is built.
     *
     * @param id their name, which may be empty and which other lengths may share
     * @param length the finished length
     * @param count how many
     * @return the pieces
     */
    public static Piece of(String id, Length length, long count) {
        return new Piece(id, length, count);
    }

    /**
     * Changes the number.
     *
     * @param count how many
     * @return pieces of the same name and length
     */
    public Piece withCount(long count) {
        return new Piece(id, length, count);
    }

    /** {@return the name, which may be empty} */
    public String id() {
        return id;
    }

    /** {@return the finished length} */
    public Length length() {
        return length;
    }

    /** {@return how many} */
    public long count() {
        return count;
    }

    private List<Object> fields() {
        return List.of(id, length, count);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Piece that && fields().equals(that.fields());
    }

    @Override
    public int hashCode() {
        return fields().hashCode();
    }

    @Override
    public String toString() {
        return count + " x " + length + (id.isEmpty() ? "" : " (" + id + ")");
    }
}
