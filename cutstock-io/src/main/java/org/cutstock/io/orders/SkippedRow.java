package org.cutstock.io.orders;

import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntUnaryOperator;
import org.cutstock.problem.Article;
import org.cutstock.problem.Fault;
import org.jspecify.annotations.Nullable;

/** A bad row of an order list, with what could be read of it, so that a form can offer it for correction. Immutable. */
public final class SkippedRow {
    private final int position;
    private final Article article;
    private final Map<OrderColumn, Fault> faults;

    SkippedRow(int position, Article article, Map<OrderColumn, Fault> faults) {
        this.position = position;
        this.article = article;
        this.faults = Collections.unmodifiableMap(new EnumMap<>(faults));
    }

    SkippedRow moved(IntUnaryOperator move) {
        return new SkippedRow(move.applyAsInt(position), article, faults);
    }

    /** {@return how many of {@link OrderList#articles()} stand before the row} */
    public int position() {
        return position;
    }

    /** {@return the row's values, of which those with a fault mean nothing; it is not fit to be planned} */
    public Article article() {
        return article;
    }

    /** {@return what is wrong, by column; a row whose cells are out of line has it under both size and quantity} */
    public Map<OrderColumn, Fault> faults() {
        return faults;
    }

    private List<Object> fields() {
        return List.of(position, article, faults);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof SkippedRow that && fields().equals(that.fields());
    }

    @Override
    public int hashCode() {
        return fields().hashCode();
    }

    @Override
    public String toString() {
        return faults.values().toString();
    }
}
