package org.cutstock.plan;

import java.util.List;
import java.util.Optional;
import org.cutstock.problem.Length;
import org.cutstock.problem.LengthUnit;
import org.cutstock.problem.Roll;
import org.jspecify.annotations.Nullable;

/** The paper that a plan needs of one roll in one grade. Immutable. */
public final class RollUse {
    private final List<Series> series;
    private final Length consumedLength;

    RollUse(List<Series> series) {
        this.series = List.copyOf(series);
        consumedLength = series.stream().map(Series::consumedLength).reduce(Length.ZERO, Length::plus);
    }

    /** {@return the roll} */
    public Roll roll() {
        return series.get(0).schema().roll();
    }

    /** {@return the grade of board that is run on it} */
    public Optional<String> grade() {
        return series.get(0).schema().grade();
    }

    /** {@return the series that run on it, in running order} */
    public List<Series> series() {
        return series;
    }

    /** {@return the length that is drawn, set-up and roll-change waste included} */
    public Length consumedLength() {
        return consumedLength;
    }

    /** {@return the area that is drawn, in m²} */
    public double consumedArea() {
        return consumedLength.toMetres() * roll().width().toMetres();
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof RollUse that && series.equals(that.series);
    }

    @Override
    public int hashCode() {
        return series.hashCode();
    }

    @Override
    public String toString() {
        return consumedLength.toString(LengthUnit.METRE) + " of " + roll();
    }
}
