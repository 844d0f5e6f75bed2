package org.cutstock.problem;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** A use for pieces beyond an article's firm quantity: the overrun or a forecast. Immutable. */
public final class Outlet {
    private final long quantity;
    private final double income;
    private final double holdingCost;
    private final boolean forecast;

    Outlet(long quantity, double income, double holdingCost, boolean forecast) {
        this.quantity = quantity;
        this.income = income;
        this.holdingCost = holdingCost;
        this.forecast = forecast;
    }

    /** {@return the most pieces that this outlet takes} */
    public long quantity() {
        return quantity;
    }

    /** {@return the expected income from a piece, before any holding cost} */
    public double income() {
        return income;
    }

    /** {@return the expected income from a piece, less its holding cost; never negative} */
    public double worth() {
        return Math.max(0, income - holdingCost);
    }

    /** {@return whether the pieces are made for stock, not for the customer's overrun} */
    public boolean isForecast() {
        return forecast;
    }

    private List<Object> fields() {
        return List.of(quantity, income, holdingCost, forecast);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Outlet that && fields().equals(that.fields());
    }

    @Override
    public int hashCode() {
        return fields().hashCode();
    }

    @Override
    public String toString() {
        return quantity + (forecast ? " for stock" : " overrun") + ", each worth " + worth();
    }
}
