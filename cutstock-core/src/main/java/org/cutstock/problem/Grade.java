package org.cutstock.problem;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;

/** What a grade of board is made of, and what it costs. An article's grade need not be described. Immutable. */
public final class Grade {
    private final String name;
    private final Optional<String> flute;
    private final List<Layer> layers;
    private final double costPerSquareMetre;
    private final List<String> upgrades;
    private final OptionalDouble metresPerMinute;

    private Grade(Builder builder) {
        name = builder.name;
        flute = builder.flute;
        layers = List.copyOf(builder.layers);
        costPerSquareMetre = builder.costPerSquareMetre;
        upgrades = List.copyOf(builder.upgrades);
        metresPerMinute = builder.metresPerMinute;
    }

    /**
     * Starts a grade.
     *
     * @param name as articles and rolls give it; unique within a problem
     * @return a builder
     */
    public static Builder builder(String name) {
        return new Builder(name);
    }

    /** {@return a builder that holds this grade's values} */
    public Builder toBuilder() {
        Builder builder = new Builder(name)
                .layers(layers)
                .costPerSquareMetre(costPerSquareMetre)
                .upgrades(upgrades);
        builder.flute = flute;
        builder.metresPerMinute = metresPerMinute;
        return builder;
    }

    /** {@return the name, unique within a problem} */
    public String name() {
        return name;
    }

    /** {@return the flute, if one was given} */
    public Optional<String> flute() {
        return flute;
    }

    /** {@return the liners and flutings} */
    public List<Layer> layers() {
        return layers;
    }

    /** {@return the cost of a square metre of board, on top of its papers' and its roll's} */
    public double costPerSquareMetre() {
        return costPerSquareMetre;
    }

    /** {@return the grades in which its articles may also be made} */
    public List<String> upgrades() {
        return upgrades;
    }

    /** {@return the speed at which it caps the machine's, if any} */
    public OptionalDouble metresPerMinute() {
        return metresPerMinute;
    }

    private List<Object> fields() {
        return List.of(name, flute, layers, costPerSquareMetre, upgrades, metresPerMinute);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Grade that && fields().equals(that.fields());
    }

    @Override
    public int hashCode() {
        return fields().hashCode();
    }

    @Override
    public String toString() {
        return name;
    }

    /** Builds a {@link Grade}. Not thread-safe. */
    public static final class Builder {
        private final String name;
        private Optional<String> flute = Optional.empty();
        private List<Layer> layers = new ArrayList<>();
        private double costPerSquareMetre;
        private List<String> upgrades = List.of();
        private OptionalDouble metresPerMinute = OptionalDouble.empty();

        private Builder(String name) {
            this.name = requireNonNull(name, "name");
        }

        /**
         * Sets the flute. The grades of one flute run together within a day.
         *
         * @param flute its name, such as B or BC
         * @return this builder
         */
        public Builder flute(String flute) {
            this.flute = Optional.of(requireNonNull(flute, "flute"));
            return this;
        }

        /**
         * Adds a flat layer.
         *
         * @param paper the name of one of the problem's papers
         * @return this builder
         */
        public Builder layer(String paper) {
            return layer(paper, 1);
        }

        /**
         * Adds a layer.
         *
         * @param paper the name of one of the problem's papers
         * @param takeUp the metres of it in a metre of board
         * @return this builder
         */
        public Builder layer(String paper, double takeUp) {
            layers.add(Layer.of(paper, takeUp));
            return this;
        }

        /**
         * Replaces the layers.
         *
         * @param layers the liners and flutings
         * @return this builder
         */
        public Builder layers(Collection<Layer> layers) {
            this.layers = Copy.of(layers, "layers");
            return this;
        }

        /**
         * Sets what the board costs on top of its papers and its roll.
         *
         * @param costPerSquareMetre per m² consumed
         * @return this builder
         */
        public Builder costPerSquareMetre(double costPerSquareMetre) {
            this.costPerSquareMetre = costPerSquareMetre;
            return this;
        }

        /**
         * Sets the grades in which its articles may also be made, at that grade's cost.
         *
         * @param upgrades their names; their own upgrades do not follow
         * @return this builder
         */
        public Builder upgrades(String... upgrades) {
            return upgrades(Arrays.asList(requireNonNull(upgrades, "upgrades")));
        }

        /**
         * Sets the grades in which its articles may also be made, at that grade's cost.
         *
         * @param upgrades their names; their own upgrades do not follow
         * @return this builder
         */
        public Builder upgrades(Collection<String> upgrades) {
            this.upgrades = Copy.of(upgrades, "upgrades");
            return this;
        }

        /**
         * Caps the machine's speed while it runs this grade.
         *
         * @param metresPerMinute above zero
         * @return this builder
         */
        public Builder metresPerMinute(double metresPerMinute) {
            this.metresPerMinute = OptionalDouble.of(metresPerMinute);
            return this;
        }

        /** {@return the grade, whose values are checked when its problem is built} */
        public Grade build() {
            return new Grade(this);
        }
    }
}
