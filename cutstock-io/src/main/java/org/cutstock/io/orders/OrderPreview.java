package org.cutstock.io.orders;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** What a reader makes of a file, even one that it cannot read yet, for a form that lets the user set it right. Immutable. */
public final class OrderPreview {
    private final ListLayout layout;
    private final List<Finding> findings;
    private final Optional<OrderList> orders;

    OrderPreview(ListLayout layout, List<Finding> findings, Optional<OrderList> orders) {
        this.layout = layout;
        this.findings = List.copyOf(findings);
        this.orders = orders;
    }

    /** {@return the likeliest header, with what each column is taken for and the first rows} */
    public ListLayout layout() {
        return layout;
    }

    /** {@return the first thousand faults, and then the warnings} */
    public List<Finding> findings() {
        return findings;
    }

    /** {@return the list, if it can be read} */
    public Optional<OrderList> orders() {
        return orders;
    }

    private List<Object> fields() {
        return List.of(layout, findings, orders);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof OrderPreview that && fields().equals(that.fields());
    }

    @Override
    public int hashCode() {
        return fields().hashCode();
    }

    @Override
    public String toString() {
        return orders.map(OrderList::toString).orElseGet(findings::toString);
    }
}
