package org.cutstock.problem;

import static java.util.Objects.requireNonNull;

import java.time.LocalDate;
import java.util.List;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;

/** A working day of the machine. Immutable. */
public final class Day {
    private final LocalDate date;
    private final OptionalDouble hours;

    private Day(LocalDate date, OptionalDouble hours) {
        this.date = requireNonNull(date, "date");
        this.hours = hours;
    }

    /**
     * Makes a day with no limit on its hours.
     *
     * @param date its date
     * @return the day
     */
    public static Day of(LocalDate date) {
        return new Day(date, OptionalDouble.empty());
    }

    /**
     * Makes a day.
     *
     * @param date its date
     * @param hours for set-ups, roll changes and running
     * @return the day
     */
    public static Day of(LocalDate date, double hours) {
        return new Day(date, OptionalDouble.of(hours));
    }

    /** {@return the date} */
    public LocalDate date() {
        return date;
    }

    /** {@return the hours for set-ups, roll changes and running; empty if there is no limit} */
    public OptionalDouble hours() {
        return hours;
    }

    private List<Object> fields() {
        return List.of(date, hours);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Day that && fields().equals(that.fields());
    }

    @Override
    public int hashCode() {
        return fields().hashCode();
    }

    @Override
    public String toString() {
        return date + (hours.isPresent() ? " (" + hours.getAsDouble() + " h)" : "");
    }
}
