package org.cutstock.problem;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;

/** The variable costs of running the machine, apart from paper. Immutable. */
public final class Costs {
    /** No labour and no utilities; earliness is free, and due dates are hard. */
    public static final Costs NONE = builder().build();

    private final double crew;
    private final double variableWagePerHour;
    private final List<Utility> utilities;
    private final double earlyPerSquareMetreDay;
    private final OptionalDouble latePerSquareMetreDay;

    private Costs(Builder builder) {
        crew = builder.crew;
        variableWagePerHour = builder.variableWagePerHour;
        utilities = List.copyOf(builder.utilities);
        earlyPerSquareMetreDay = builder.earlyPerSquareMetreDay;
        latePerSquareMetreDay = builder.latePerSquareMetreDay;
    }

    /** {@return a builder, in which an absent cost is zero} */
    public static Builder builder() {
        return new Builder();
    }

    /** {@return a builder that holds these costs} */
    public Builder toBuilder() {
        Builder builder = new Builder()
                .crew(crew)
                .variableWagePerHour(variableWagePerHour)
                .utilities(utilities)
                .earlyPerSquareMetreDay(earlyPerSquareMetreDay);
        builder.latePerSquareMetreDay = latePerSquareMetreDay;
        return builder;
    }

    /** {@return the number of workers at the machine} */
    public double crew() {
        return crew;
    }

    /** {@return the part of one worker's wage that is paid by the machine hour} */
    public double variableWagePerHour() {
        return variableWagePerHour;
    }

    /** {@return what the machine consumes besides paper} */
    public List<Utility> utilities() {
        return utilities;
    }

    /** {@return what a square metre of pieces costs for each calendar day that it is cut before its due date} */
    public double earlyPerSquareMetreDay() {
        return earlyPerSquareMetreDay;
    }

    /** {@return the same for each day after its due date; empty if due dates are hard} */
    public OptionalDouble latePerSquareMetreDay() {
        return latePerSquareMetreDay;
    }

    /** {@return what a machine hour costs in labour and utilities} */
    public double perHour() {
        return crew * variableWagePerHour
                + utilities.stream()
                        .mapToDouble(each -> each.price() * each.perHour())
                        .sum();
    }

    /** {@return what a square metre of consumed paper costs in utilities} */
    public double perSquareMetre() {
        return utilities.stream()
                .mapToDouble(each -> each.price() * each.perSquareMetre())
                .sum();
    }

    private List<Object> fields() {
        return List.of(crew, variableWagePerHour, utilities, earlyPerSquareMetreDay, latePerSquareMetreDay);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Costs that && fields().equals(that.fields());
    }

    @Override
    public int hashCode() {
        return fields().hashCode();
    }

    @Override
    public String toString() {
        return "Costs" + fields();
    }

    /** Builds {@link Costs}. Not thread-safe. */
    public static final class Builder {
        private double crew;
        private double variableWagePerHour;
        private double earlyPerSquareMetreDay;
        private OptionalDouble latePerSquareMetreDay = OptionalDouble.empty();
        private List<Utility> utilities = new ArrayList<>();

        private Builder() {}

        /**
         * Sets the number of workers at the machine.
         *
         * @param crew a fraction is a worker who is shared
         * @return this builder
         */
        public Builder crew(double crew) {
            this.crew = crew;
            return this;
        }

        /**
         * Sets the variable part of wages.
         *
         * @param variableWagePerHour per worker and machine hour
         * @return this builder
         */
        public Builder variableWagePerHour(double variableWagePerHour) {
            this.variableWagePerHour = variableWagePerHour;
            return this;
        }

        /**
         * Adds a utility.
         *
         * @param utility what is consumed, and its price
         * @return this builder
         */
        public Builder utility(Utility utility) {
            utilities.add(requireNonNull(utility, "utility"));
            return this;
        }

        /**
         * Replaces the utilities.
         *
         * @param utilities what is consumed, with prices
         * @return this builder
         */
        public Builder utilities(Collection<Utility> utilities) {
            this.utilities = Copy.of(utilities, "utilities");
            return this;
        }

        /**
         * Sets the cost of cutting an order before its due date.
         *
         * @param cost per m² of pieces and calendar day
         * @return this builder
         */
        public Builder earlyPerSquareMetreDay(double cost) {
            earlyPerSquareMetreDay = cost;
            return this;
        }

        /**
         * Allows an order to be cut after its due date, at a cost.
         *
         * @param cost per m² of pieces and calendar day
         * @return this builder
         */
        public Builder latePerSquareMetreDay(double cost) {
            latePerSquareMetreDay = OptionalDouble.of(cost);
            return this;
        }

        /** {@return the costs, whose values are checked when their problem is built} */
        public Costs build() {
            return new Costs(this);
        }
    }
}
