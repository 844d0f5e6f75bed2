package org.cutstock.plan;

import static java.util.Objects.requireNonNull;

import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.cutstock.problem.Length;
import org.cutstock.problem.LengthUnit;
import org.cutstock.schema.Mount;
import org.jspecify.annotations.Nullable;

/** A day, a grade, a roll width or any combination of them. It covers each mount that has all the parts it names. Immutable. */
public final class Place {
    private final Optional<LocalDate> day;
    private final Optional<String> grade;
    private final Optional<Length> width;

    private Place(Optional<LocalDate> day, Optional<String> grade, Optional<Length> width) {
        this.day = day;
        this.grade = grade;
        this.width = width;
    }

    /**
     * Names a day.
     *
     * @param day the day
     * @return every mount of that day
     */
    public static Place day(LocalDate day) {
        return new Place(Optional.of(requireNonNull(day, "day")), Optional.empty(), Optional.empty());
    }

    /**
     * Names a grade.
     *
     * @param grade the grade that is run
     * @return every mount of that grade
     */
    public static Place grade(String grade) {
        return new Place(Optional.empty(), Optional.of(requireNonNull(grade, "grade")), Optional.empty());
    }

    /**
     * Names a roll width.
     *
     * @param width the roll's width
     * @return every mount of that width
     */
    public static Place width(Length width) {
        return new Place(Optional.empty(), Optional.empty(), Optional.of(requireNonNull(width, "width")));
    }

    /**
     * Names a mount.
     *
     * @param mount the mount
     * @return its width, with its day and its grade where it has them
     */
    public static Place of(Mount mount) {
        return new Place(mount.day(), mount.grade(), Optional.of(mount.roll().width()));
    }

    /**
     * Combines two places.
     *
     * @param other the parts to add; where both name a part, the other's counts
     * @return a place with the parts of both
     */
    public Place and(Place other) {
        requireNonNull(other, "other");
        return new Place(other.day.or(() -> day), other.grade.or(() -> grade), other.width.or(() -> width));
    }

    /** {@return the day, or empty for any} */
    public Optional<LocalDate> day() {
        return day;
    }

    /** {@return the grade, or empty for any} */
    public Optional<String> grade() {
        return grade;
    }

    /** {@return the roll width, or empty for any} */
    public Optional<Length> width() {
        return width;
    }

    /**
     * Tells whether a mount lies in this place.
     *
     * @param mount any mount
     * @return whether it has each part that this place names
     */
    public boolean covers(Mount mount) {
        return (day.isEmpty() || day.equals(mount.day()))
                && (grade.isEmpty() || grade.equals(mount.grade()))
                && (width.isEmpty() || width.get().equals(mount.roll().width()));
    }

    private List<Object> fields() {
        return List.of(day, grade, width);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Place that && fields().equals(that.fields());
    }

    @Override
    public int hashCode() {
        return fields().hashCode();
    }

    /**
     * Names this place, as in {@code 2027-03-15, grade B, 2100 mm}.
     *
     * @param unit for the width
     * @return the parts that it names
     */
    public String toString(LengthUnit unit) {
        requireNonNull(unit, "unit");
        return Stream.of(
                        day.map(LocalDate::toString),
                        grade.map(name -> "grade " + name),
                        width.map(each -> each.toString(unit)))
                .flatMap(Optional::stream)
                .collect(Collectors.joining(", "));
    }

    @Override
    public String toString() {
        return toString(LengthUnit.MILLIMETRE);
    }
}
