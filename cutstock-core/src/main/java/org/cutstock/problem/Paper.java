package org.cutstock.problem;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;

/** A paper from which board is made. All the grades that use it draw on one stock. Immutable. */
public final class Paper {
    private final String name;
    private final OptionalDouble grammage;
    private final double costPerSquareMetre;
    private final Optional<List<Map.Entry<Length, Length>>> lots;
    private final Optional<Map<Length, Length>> stock;

    private Paper(Builder builder) {
        name = builder.name;
        grammage = builder.grammage;
        costPerSquareMetre = builder.costPerSquareMetre;
        lots = builder.listsStock ? Optional.of(List.copyOf(builder.lots)) : Optional.empty();
        stock = lots.map(Paper::byWidth);
    }

    // A sum beyond the longest length is as good as that length. A negative lot is a fault when the problem is built.
    private static Map<Length, Length> byWidth(List<Map.Entry<Length, Length>> lots) {
        Map<Length, Length> sums = new LinkedHashMap<>();
        for (Map.Entry<Length, Length> lot : lots) {
            sums.merge(lot.getKey(), lot.getValue(), (a, b) -> {
                long sum = a.toNanometres() + b.toNanometres();
                return Length.ofNanometres(sum < 0 ? Long.MAX_VALUE : sum);
            });
        }
        return Collections.unmodifiableMap(sums);
    }

    /**
     * Starts a paper, which by default costs nothing, comes in every width and never runs out.
     *
     * @param name unique within a problem
     * @return a builder
     */
    public static Builder builder(String name) {
        return new Builder(name);
    }

    /** {@return a builder that holds this paper's values} */
    public Builder toBuilder() {
        Builder builder = new Builder(name).costPerSquareMetre(costPerSquareMetre);
        builder.grammage = grammage;
        stock.ifPresent(builder::stock);
        return builder;
    }

    /** {@return the name, unique within a problem} */
    public String name() {
        return name;
    }

    /** {@return the weight in g/m², if one was given} */
    public OptionalDouble grammage() {
        return grammage;
    }

    /** {@return the cost of a square metre} */
    public double costPerSquareMetre() {
        return costPerSquareMetre;
    }

    /** {@return the length on hand of each width that it comes in; empty if it comes in any, without limit} */
    public Optional<Map<Length, Length>> stock() {
        return stock;
    }

    /** The widths and lengths as they were given, before those of one width were added up. */
    List<Map.Entry<Length, Length>> lots() {
        return lots.orElse(List.of());
    }

    private List<Object> fields() {
        return List.of(name, grammage, costPerSquareMetre, stock);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return this == other || (other instanceof Paper that && fields().equals(that.fields()));
    }

    @Override
    public int hashCode() {
        return name.hashCode();
    }

    @Override
    public String toString() {
        return name;
    }

    /** Builds a {@link Paper}. Not thread-safe. */
    public static final class Builder {
        private final String name;
        private final List<Map.Entry<Length, Length>> lots = new ArrayList<>();
        private OptionalDouble grammage = OptionalDouble.empty();
        private double costPerSquareMetre;
        private boolean listsStock;

        private Builder(String name) {
            this.name = requireNonNull(name, "name");
        }

        /**
         * Sets the weight, from which a plan gives the kilograms to fetch.
         *
         * @param grammage in g/m²
         * @return this builder
         */
        public Builder grammage(double grammage) {
            this.grammage = OptionalDouble.of(grammage);
            return this;
        }

        /**
         * Sets the cost.
         *
         * @param costPerSquareMetre per m² of this paper, not of board
         * @return this builder
         */
        public Builder costPerSquareMetre(double costPerSquareMetre) {
            this.costPerSquareMetre = costPerSquareMetre;
            return this;
        }

        /**
         * Adds to the stock. A paper that lists stock comes in those widths only.
         *
         * @param width the rolls' width
         * @param length on hand, added to any already given for that width
         * @return this builder
         */
        public Builder stock(Length width, Length length) {
            lots.add(Map.entry(requireNonNull(width, "width"), requireNonNull(length, "length")));
            listsStock = true;
            return this;
        }

        /**
         * Replaces the stock.
         *
         * @param stock the length on hand of each width; with none, the paper has run out
         * @return this builder
         */
        public Builder stock(Map<Length, Length> stock) {
            requireNonNull(stock, "stock");
            lots.clear();
            listsStock = true;
            stock.forEach(this::stock);
            return this;
        }

        /** {@return the paper, whose values are checked when its problem is built} */
        public Paper build() {
            return new Paper(this);
        }
    }
}
