package org.cutstock.cutlist;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.OptionalDouble;
import java.util.OptionalLong;
import org.cutstock.problem.Length;
import org.jspecify.annotations.Nullable;

/** A kind of stock bar. Its values are checked when its cut list is built. Immutable. */
public final class Bar {
    private final Length length;
    private final OptionalLong count;
    private final OptionalDouble price;

    private Bar(Length length, OptionalLong count, OptionalDouble price) {
        this.length = requireNonNull(length, "length");
        this.count = count;
        this.price = price;
    }

    /**
     * Makes a kind of bar with no price, of which there are as many as needed.
     *
     * @param length the whole length, before any end trim
     * @return the bar
     */
    public static Bar of(Length length) {
        return new Bar(length, OptionalLong.empty(), OptionalDouble.empty());
    }

    /**
     * Limits the bars.
     *
     * @param count how many are on hand
     * @return a bar that is otherwise the same
     */
    public Bar withCount(long count) {
        return new Bar(length, OptionalLong.of(count), price);
    }

    /**
     * Sets the price.
     *
     * @param price of one bar
     * @return a bar that is otherwise the same
     */
    public Bar withPrice(double price) {
        return new Bar(length, count, OptionalDouble.of(price));
    }

    /** {@return the whole length} */
    public Length length() {
        return length;
    }

    /** {@return how many are on hand; empty if there is no limit} */
    public OptionalLong count() {
        return count;
    }

    /** {@return the price of one bar, if one was given; beside bars that have one, a bar with none is free} */
    public OptionalDouble price() {
        return price;
    }

    /** The same length and price make one kind. */
    List<Object> kind() {
        return List.of(length, price);
    }

    /** The bars of both, which are of one kind. */
    Bar plus(Bar other) {
        return count.isPresent() && other.count.isPresent()
                ? withCount(count.getAsLong() + other.count.getAsLong())
                : new Bar(length, OptionalLong.empty(), price);
    }

    private List<Object> fields() {
        return List.of(length, count, price);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Bar that && fields().equals(that.fields());
    }

    @Override
    public int hashCode() {
        return fields().hashCode();
    }

    @Override
    public String toString() {
        return length
                + (count.isPresent() ? " x " + count.getAsLong() : "")
                + (price.isPresent() ? " at " + price.getAsDouble() : "");
    }
}
