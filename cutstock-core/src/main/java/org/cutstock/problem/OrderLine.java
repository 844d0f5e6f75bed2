package org.cutstock.problem;

import static java.util.Objects.requireNonNull;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A line of an order list that was merged into an article. It changes no plan. Immutable. */
public final class OrderLine {
    private final String id;
    private final long quantity;
    private final Map<String, String> labels;

    private OrderLine(String id, long quantity, Map<String, String> labels) {
        this.id = requireNonNull(id, "id");
        this.quantity = quantity;
        this.labels = Collections.unmodifiableMap(Copy.ofLabels(labels));
    }

    /**
     * Makes a line.
     *
     * @param id its name in the order list
     * @param quantity its share of the article's pieces
     * @param labels its texts by name, in the order to show
     * @return the line
     */
    public static OrderLine of(String id, long quantity, Map<String, String> labels) {
        return new OrderLine(id, quantity, labels);
    }

    /** {@return the line's name in the order list} */
    public String id() {
        return id;
    }

    /** {@return its share of the article's pieces} */
    public long quantity() {
        return quantity;
    }

    /** {@return its texts by name, in the order given} */
    public Map<String, String> labels() {
        return labels;
    }

    private List<Object> fields() {
        return List.of(id, quantity, labels);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof OrderLine that && fields().equals(that.fields());
    }

    @Override
    public int hashCode() {
        return fields().hashCode();
    }

    @Override
    public String toString() {
        return id + " (" + quantity + ")";
    }
}
