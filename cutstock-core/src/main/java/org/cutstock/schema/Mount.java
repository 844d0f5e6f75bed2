package org.cutstock.schema;

import static java.util.Objects.requireNonNull;

import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import org.cutstock.problem.LengthUnit;
import org.cutstock.problem.Roll;
import org.jspecify.annotations.Nullable;

/** Where a schema runs: a day, a grade and a roll. A roll change falls wherever a plan's mount changes. Immutable. */
public final class Mount {
    private final Optional<LocalDate> day;
    private final Optional<String> grade;
    private final Roll roll;

    private Mount(Optional<LocalDate> day, Optional<String> grade, Roll roll) {
        this.day = requireNonNull(day, "day");
        this.grade = requireNonNull(grade, "grade");
        this.roll = requireNonNull(roll, "roll");
    }

    /**
     * Makes a mount with no day and no grade.
     *
     * @param roll the roll
     * @return the mount
     */
    public static Mount of(Roll roll) {
        return new Mount(Optional.empty(), Optional.empty(), roll);
    }

    /**
     * Makes a mount.
     *
     * @param day empty for a problem that has no days
     * @param grade the grade that is run; empty for articles that have none
     * @param roll the roll
     * @return the mount
     */
    public static Mount of(Optional<LocalDate> day, Optional<String> grade, Roll roll) {
        return new Mount(day, grade, roll);
    }

    /**
     * Sets the grade.
     *
     * @param grade the grade that is run
     * @return a mount with that grade
     */
    public Mount withGrade(String grade) {
        return new Mount(day, Optional.of(requireNonNull(grade, "grade")), roll);
    }

    /**
     * Sets the day.
     *
     * @param day one of the problem's calendar
     * @return a mount on that day
     */
    public Mount withDay(LocalDate day) {
        return new Mount(Optional.of(requireNonNull(day, "day")), grade, roll);
    }

    /** {@return the day; empty in a problem that has no days} */
    public Optional<LocalDate> day() {
        return day;
    }

    /** {@return the grade that is run; empty for articles that have none} */
    public Optional<String> grade() {
        return grade;
    }

    /** {@return the roll} */
    public Roll roll() {
        return roll;
    }

    private List<Object> fields() {
        return List.of(day, grade, roll);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Mount that && fields().equals(that.fields());
    }

    @Override
    public int hashCode() {
        return fields().hashCode();
    }

    /**
     * Names this mount, as in {@code 2100 mm of grade B on 2027-03-15}.
     *
     * @param unit for the roll's width
     * @return the width, and any grade and day
     */
    public String toString(LengthUnit unit) {
        return roll.width().toString(unit)
                + grade.map(name -> " of grade " + name).orElse("")
                + day.map(date -> " on " + date).orElse("");
    }

    @Override
    public String toString() {
        return toString(LengthUnit.MILLIMETRE);
    }
}
