package org.cutstock.problem;

import static java.util.Objects.requireNonNull;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** Something that the machine consumes besides paper, such as electricity or steam. Immutable. */
public final class Utility {
    private final String name;
    private final double price;
    private final double perHour;
    private final double perSquareMetre;

    private Utility(String name, double price, double perHour, double perSquareMetre) {
        this.name = requireNonNull(name, "name");
        this.price = price;
        this.perHour = perHour;
        this.perSquareMetre = perSquareMetre;
    }

    /**
     * Makes a utility, which costs {@code price × (perHour × hours + perSquareMetre × consumed area)}.
     *
     * @param name what reports call it
     * @param price the price of one unit
     * @param perHour the units consumed in a machine hour
     * @param perSquareMetre the units consumed for each m² of paper
     * @return the utility
     */
    public static Utility of(String name, double price, double perHour, double perSquareMetre) {
        return new Utility(name, price, perHour, perSquareMetre);
    }

    /** {@return what reports call this utility} */
    public String name() {
        return name;
    }

    /** {@return the price of one unit} */
    public double price() {
        return price;
    }

    /** {@return the units consumed in a machine hour} */
    public double perHour() {
        return perHour;
    }

    /** {@return the units consumed for each m² of paper} */
    public double perSquareMetre() {
        return perSquareMetre;
    }

    private List<Object> fields() {
        return List.of(name, price, perHour, perSquareMetre);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Utility that && fields().equals(that.fields());
    }

    @Override
    public int hashCode() {
        return fields().hashCode();
    }

    @Override
    public String toString() {
        return name + " at " + price;
    }
}
