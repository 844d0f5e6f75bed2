package org.cutstock.problem;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalLong;
import org.jspecify.annotations.Nullable;

/** An order for rectangular sheets. Its width lies across the roll, its length along it. Immutable. */
public final class Article {
    private final String id;
    private final Length width;
    private final Length length;
    private final long quantity;
    private final boolean statesQuantity;
    private final OptionalLong statedMaximum;
    private final OptionalDouble statedOverrun;
    private final long maxQuantity;
    private final Optional<String> grade;
    private final OptionalDouble price;
    private final OptionalDouble overrunPrice;
    private final List<Forecast> forecasts;
    private final double holdingCost;
    private final int hash;

    private Article(Builder builder) {
        id = builder.id;
        width = builder.width;
        length = builder.length;
        quantity = builder.quantity.orElse(0);
        statesQuantity = builder.quantity.isPresent();
        statedMaximum = builder.maxQuantity;
        statedOverrun = builder.overrun;
        maxQuantity = statedMaximum.orElseGet(() -> withOverrun(builder.quantity.orElse(0), builder.overrun.orElse(0)));
        grade = builder.grade;
        price = builder.price;
        overrunPrice = builder.overrunPrice;
        forecasts = List.copyOf(builder.forecasts);
        holdingCost = builder.holdingCost;
        hash = fields().hashCode();
    }

    // A value out of range gives a placeholder here, and a fault when the problem is built.
    private static long withOverrun(long quantity, double overrun) {
        if (!(overrun > 0 && Double.isFinite(overrun)) || quantity < 0) {
            return quantity;
        }
        BigDecimal most = BigDecimal.valueOf(overrun).add(BigDecimal.ONE).multiply(BigDecimal.valueOf(quantity));
        return most.min(BigDecimal.valueOf(Long.MAX_VALUE)).longValue();
    }

    /**
     * Starts an article.
     *
     * @param id its name, unique within a problem
     * @return a builder, which needs a size and a quantity
     */
    public static Builder builder(String id) {
        return new Builder(id);
    }

    /** {@return a builder that holds this article's values} */
    public Builder toBuilder() {
        Builder builder =
                new Builder(id).size(width, length).holdingCost(holdingCost).forecasts(forecasts);
        builder.quantity = statesQuantity ? OptionalLong.of(quantity) : OptionalLong.empty();
        builder.maxQuantity = statedMaximum;
        builder.overrun = statedOverrun;
        builder.grade = grade;
        builder.price = price;
        builder.overrunPrice = overrunPrice;
        return builder;
    }

    /** {@return the name, unique within a problem} */
    public String id() {
        return id;
    }

    /** {@return the size across the roll} */
    public Length width() {
        return width;
    }

    /** {@return the size along the roll} */
    public Length length() {
        return length;
    }

    /** {@return the area of one piece, in m²} */
    public double area() {
        return width.toMetres() * length.toMetres();
    }

    /** {@return the pieces that must be produced; 0 for an optional filler} */
    public long quantity() {
        return quantity;
    }

    /** {@return the most pieces that the customer takes} */
    public long maxQuantity() {
        return maxQuantity;
    }

    /** {@return the board grade; articles with none form a grade of their own} */
    public Optional<String> grade() {
        return grade;
    }

    /** {@return the price of a firm piece, if one was given} */
    public OptionalDouble price() {
        return price;
    }

    /** {@return the price of an overrun piece, if one was given; otherwise {@link #price()} applies} */
    public OptionalDouble overrunPrice() {
        return overrunPrice;
    }

    /** {@return the sales expected from stock} */
    public List<Forecast> forecasts() {
        return forecasts;
    }

    /** {@return the cost of keeping one piece that is made for stock} */
    public double holdingCost() {
        return holdingCost;
    }

    /**
     * Lists where pieces beyond the firm quantity go. A forecast that earns less than the holding cost takes none.
     *
     * @return the outlets that have room, the best-paying first
     */
    public List<Outlet> outlets() {
        List<Outlet> outlets = new ArrayList<>();
        outlets.add(new Outlet(maxQuantity - quantity, overrunPrice.orElse(price.orElse(0)), 0, false));
        for (Forecast forecast : forecasts) {
            // In decimals, so that a forecast which just pays for its keep is not lost to binary rounding.
            BigDecimal income =
                    BigDecimal.valueOf(forecast.probability()).multiply(BigDecimal.valueOf(forecast.price()));
            if (income.compareTo(BigDecimal.valueOf(holdingCost)) >= 0) {
                outlets.add(new Outlet(forecast.quantity(), income.doubleValue(), holdingCost, true));
            }
        }
        outlets.removeIf(outlet -> outlet.quantity() <= 0);
        outlets.sort(Comparator.comparingDouble(Outlet::worth).reversed());
        return List.copyOf(outlets);
    }

    OptionalDouble statedOverrun() {
        return statedOverrun;
    }

    /** Whether nothing at all says how many pieces are wanted, which would drop the order from the plan unnoticed. */
    boolean lacksQuantity() {
        return !statesQuantity && statedMaximum.isEmpty() && forecasts.isEmpty();
    }

    boolean statesTolerance() {
        return statedMaximum.isPresent() || statedOverrun.isPresent();
    }

    private List<Object> fields() {
        return List.of(id, width, length, quantity, maxQuantity, grade, price, overrunPrice, forecasts, holdingCost);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return this == other || (other instanceof Article that && hash == that.hash && fields().equals(that.fields()));
    }

    @Override
    public int hashCode() {
        return hash;
    }

    @Override
    public String toString() {
        return id + " (" + quantity + " of " + width + " x " + length + ")";
    }

    /** Builds an {@link Article}. Not thread-safe. */
    public static final class Builder {
        private final String id;
        private Length width = Length.ZERO;
        private Length length = Length.ZERO;
        private OptionalLong quantity = OptionalLong.empty();
        private OptionalLong maxQuantity = OptionalLong.empty();
        private OptionalDouble overrun = OptionalDouble.empty();
        private Optional<String> grade = Optional.empty();
        private OptionalDouble price = OptionalDouble.empty();
        private OptionalDouble overrunPrice = OptionalDouble.empty();
        private List<Forecast> forecasts = new ArrayList<>();
        private double holdingCost;

        private Builder(String id) {
            this.id = requireNonNull(id, "id");
        }

        /**
         * Sets the size of a piece.
         *
         * @param width across the roll
         * @param length along the roll
         * @return this builder
         */
        public Builder size(Length width, Length length) {
            this.width = requireNonNull(width, "width");
            this.length = requireNonNull(length, "length");
            return this;
        }

        /**
         * Sets the firm quantity.
         *
         * @param quantity the pieces that must be produced; 0 makes the article an optional filler
         * @return this builder
         */
        public Builder quantity(long quantity) {
            this.quantity = OptionalLong.of(quantity);
            return this;
        }

        /**
         * Sets the most that the customer takes, in place of any {@link #overrun}.
         *
         * @param maxQuantity pieces, at least the quantity
         * @return this builder
         */
        public Builder maxQuantity(long maxQuantity) {
            this.maxQuantity = OptionalLong.of(maxQuantity);
            this.overrun = OptionalDouble.empty();
            return this;
        }

        /**
         * Sets the most that the customer takes as a share of the quantity, in place of any {@link #maxQuantity}.
         *
         * @param overrun 0.1 for 10 % more, rounded down to whole pieces
         * @return this builder
         */
        public Builder overrun(double overrun) {
            this.overrun = OptionalDouble.of(overrun);
            this.maxQuantity = OptionalLong.empty();
            return this;
        }

        /**
         * Sets the board grade. Grades never share a schema.
         *
         * @param grade its name
         * @return this builder
         */
        public Builder grade(String grade) {
            this.grade = Optional.of(grade);
            return this;
        }

        /**
         * Sets the selling price.
         *
         * @param price per firm piece
         * @return this builder
         */
        public Builder price(double price) {
            this.price = OptionalDouble.of(price);
            return this;
        }

        /**
         * Sets the price of the overrun, which is the selling price by default.
         *
         * @param overrunPrice per piece from the quantity to the maximum
         * @return this builder
         */
        public Builder overrunPrice(double overrunPrice) {
            this.overrunPrice = OptionalDouble.of(overrunPrice);
            return this;
        }

        /**
         * Adds a sale expected from stock.
         *
         * @param forecast the sale
         * @return this builder
         */
        public Builder forecast(Forecast forecast) {
            forecasts.add(requireNonNull(forecast, "forecast"));
            return this;
        }

        /**
         * Replaces the sales expected from stock.
         *
         * @param forecasts the sales
         * @return this builder
         */
        public Builder forecasts(Collection<Forecast> forecasts) {
            this.forecasts = new ArrayList<>(forecasts);
            return this;
        }

        /**
         * Sets the cost of keeping stock.
         *
         * @param holdingCost per piece made for a forecast
         * @return this builder
         */
        public Builder holdingCost(double holdingCost) {
            this.holdingCost = holdingCost;
            return this;
        }

        /** {@return the article, whose values are checked when its problem is built} */
        public Article build() {
            return new Article(this);
        }
    }
}
