package org.cutstock.problem;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** Pieces that may be made for stock and sold later. Immutable. */
public final class Forecast {
    private final long quantity;
    private final double price;
    private final double probability;

    private Forecast(long quantity, double price, double probability) {
        this.quantity = quantity;
        this.price = price;
        this.probability = probability;
    }

    /**
     * Makes a forecast.
     *
     * @param quantity the most pieces that it takes
     * @param price the price of a piece, if it sells
     * @param probability the chance that a piece sells, from 0 to 1
     * @return the forecast
     */
    public static Forecast of(long quantity, double price, double probability) {
        return new Forecast(quantity, price, probability);
    }

    /** {@return the most pieces that this forecast takes} */
    public long quantity() {
        return quantity;
    }

    /** {@return the price of a piece, if it sells} */
    public double price() {
        return price;
    }

    /** {@return the chance that a piece sells, from 0 to 1} */
    public double probability() {
        return probability;
    }

    private List<Object> fields() {
        return List.of(quantity, price, probability);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Forecast that && fields().equals(that.fields());
    }

    @Override
    public int hashCode() {
        return fields().hashCode();
    }

    @Override
    public String toString() {
        return quantity + " at " + price + " with probability " + probability;
    }
}
