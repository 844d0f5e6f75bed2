package org.cutstock.problem;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A width of paper that the plant can mount. Immutable. */
public final class Roll {
    private final Length width;
    private final Optional<String> grade;
    private final Optional<Length> stock;
    private final double costPerSquareMetre;

    private Roll(Builder builder) {
        width = builder.width;
        grade = builder.grade;
        stock = builder.stock;
        costPerSquareMetre = builder.costPerSquareMetre;
    }

    /**
     * Makes a roll that serves every grade, costs nothing and never runs out.
     *
     * @param width its full width, edge trim included
     * @return the roll
     */
    public static Roll of(Length width) {
        return builder(width).build();
    }

    /**
     * Starts a roll.
     *
     * @param width its full width, edge trim included
     * @return a builder
     */
    public static Builder builder(Length width) {
        return new Builder(width);
    }

    /** {@return a builder that holds this roll's values} */
    public Builder toBuilder() {
        Builder builder = new Builder(width).costPerSquareMetre(costPerSquareMetre);
        builder.grade = grade;
        builder.stock = stock;
        return builder;
    }

    /** {@return the full width, edge trim included} */
    public Length width() {
        return width;
    }

    /** {@return the one grade that this roll serves, or empty if it serves every grade} */
    public Optional<String> grade() {
        return grade;
    }

    /** {@return the length on hand, or empty if there is no limit} */
    public Optional<Length> stock() {
        return stock;
    }

    /** {@return the cost of a square metre of this paper} */
    public double costPerSquareMetre() {
        return costPerSquareMetre;
    }

    private List<Object> fields() {
        return List.of(width, grade, stock, costPerSquareMetre);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Roll that && fields().equals(that.fields());
    }

    @Override
    public int hashCode() {
        return fields().hashCode();
    }

    /**
     * Names this roll.
     *
     * @param unit for the width
     * @return the width, and the grade if it has one
     */
    public String toString(LengthUnit unit) {
        return width.toString(unit) + grade.map(name -> " of grade " + name).orElse("");
    }

    @Override
    public String toString() {
        return toString(LengthUnit.MILLIMETRE);
    }

    /** Builds a {@link Roll}. Not thread-safe. */
    public static final class Builder {
        private final Length width;
        private Optional<String> grade = Optional.empty();
        private Optional<Length> stock = Optional.empty();
        private double costPerSquareMetre;

        private Builder(Length width) {
            this.width = requireNonNull(width, "width");
        }

        /**
         * Keeps the roll for one grade, where it replaces a roll of the same width that has no grade.
         *
         * @param grade the grade's name
         * @return this builder
         */
        public Builder grade(String grade) {
            this.grade = Optional.of(requireNonNull(grade, "grade"));
            return this;
        }

        /**
         * Limits the paper on hand. Set-up and roll-change waste draw on it too.
         *
         * @param stock the length on hand
         * @return this builder
         */
        public Builder stock(Length stock) {
            this.stock = Optional.of(requireNonNull(stock, "stock"));
            return this;
        }

        /**
         * Sets the cost of the paper.
         *
         * @param costPerSquareMetre per m² consumed
         * @return this builder
         */
        public Builder costPerSquareMetre(double costPerSquareMetre) {
            this.costPerSquareMetre = costPerSquareMetre;
            return this;
        }

        /** {@return the roll, whose values are checked when its problem is built} */
        public Roll build() {
            return new Roll(this);
        }
    }
}
