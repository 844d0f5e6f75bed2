package org.cutstock.explanation;

import org.cutstock.problem.LengthUnit;

/** What the cells of a column hold, from which each format decides how to write them. */
public enum Measure {
    /** A text. */
    TEXT,
    /** An order's {@link Labels}. */
    LABELS,
    /** A date. */
    DATE,
    /** A small whole number, such as that of a series. */
    NUMBER,
    /** A number of pieces or repetitions. */
    COUNT,
    /** A width, or the length of a piece. */
    SIZE,
    /** A length of roll. */
    RUN,
    /** Square metres. */
    AREA,
    /** Money, or another number with two decimals and no unit. */
    AMOUNT,
    /** The cost of one piece. */
    RATE,
    /** Hours. */
    HOURS,
    /** Minutes. */
    MINUTES,
    /** Kilograms. */
    WEIGHT,
    /** Hundredths. */
    PERCENT;

    /** {@return whether the cells line up at the right} */
    public boolean isNumber() {
        return this != TEXT && this != LABELS && this != DATE;
    }

    /** The symbol of the cells' unit, or the empty text. */
    String symbol(LengthUnit unit) {
        return switch (this) {
            case SIZE -> unit.symbol();
            case RUN -> unit.forRuns().symbol();
            case AREA -> "m²";
            case HOURS -> "h";
            case MINUTES -> "min";
            case WEIGHT -> "kg";
            case PERCENT -> "%";
            case TEXT, LABELS, DATE, NUMBER, COUNT, AMOUNT, RATE -> "";
        };
    }
}
