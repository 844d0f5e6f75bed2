package org.cutstock.problem;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * An exact length: a whole number of nanometres, which holds both 0.001 mm and 1/64 in and reaches nine million
 * kilometres. Arithmetic throws {@link ArithmeticException} on overflow. Immutable.
 */
public final class Length implements Comparable<Length> {
    /** No length. */
    public static final Length ZERO = new Length(0);

    private static final Pattern TEXT =
            Pattern.compile("([-+])?(?:(\\d+(?:\\.\\d*)?|\\.\\d+)|(?:(\\d+)[ -]+)?(\\d+) ?/ ?(\\d+)) *([a-zA-Z]*)");
    private static final int LONGEST_TEXT = 64;
    private static final BigDecimal LONGEST = BigDecimal.valueOf(Long.MAX_VALUE);

    private final long nanometres;

    private Length(long nanometres) {
        this.nanometres = nanometres;
    }

    /**
     * Makes a length from millimetres.
     *
     * @param value millimetres, taken to the nearest nanometre
     * @return the length
     */
    public static Length mm(double value) {
        return of(value, LengthUnit.MILLIMETRE);
    }

    /**
     * Makes a length from metres.
     *
     * @param value metres, taken to the nearest nanometre
     * @return the length
     */
    public static Length metres(double value) {
        return of(value, LengthUnit.METRE);
    }

    /**
     * Makes a length from inches.
     *
     * @param value inches, taken to the nearest nanometre
     * @return the length
     */
    public static Length inches(double value) {
        return of(value, LengthUnit.INCH);
    }

    /**
     * Makes a length from nanometres.
     *
     * @param value nanometres
     * @return the length
     */
    public static Length ofNanometres(long value) {
        return new Length(value);
    }

    /**
     * Makes a length from a {@code double}, taken to the nearest nanometre so that {@code 0.1 + 0.2} means 0.3.
     *
     * @param value the number of units
     * @param unit its unit
     * @return the length
     * @throws IllegalArgumentException if the value is not finite or is too large
     */
    public static Length of(double value, LengthUnit unit) {
        if (!Double.isFinite(value)) {
            throw new IllegalArgumentException(value + " is not a length. Give a finite number.");
        }
        BigDecimal nanometres = BigDecimal.valueOf(value).multiply(unit.nanometres());
        return exact(nanometres.setScale(0, RoundingMode.HALF_EVEN), value + " " + unit.symbol());
    }

    /**
     * Makes a length from an exact decimal.
     *
     * @param value the number of units
     * @param unit its unit
     * @return the length
     * @throws IllegalArgumentException if the value is too large or is finer than a nanometre
     */
    public static Length of(BigDecimal value, LengthUnit unit) {
        return exact(value.multiply(unit.nanometres()), value + " " + unit.symbol());
    }

    /**
     * Reads a length such as {@code "300 m"}, {@code "925.5"} or {@code "37 5/16 in"}.
     *
     * @param text a decimal or a fraction, with or without a unit's symbol
     * @param defaultUnit the unit of a bare number
     * @return the length
     * @throws IllegalArgumentException if the text is no length, is too large or is finer than a nanometre
     */
    public static Length parse(String text, LengthUnit defaultUnit) {
        requireNonNull(defaultUnit, "defaultUnit");
        String written = text.strip();
        if (written.length() > LONGEST_TEXT) {
            throw notALength(written.substring(0, LONGEST_TEXT) + "...");
        }
        Matcher parts = TEXT.matcher(written);
        if (!parts.matches()) {
            throw notALength(written);
        }
        LengthUnit unit = parts.group(6).isEmpty()
                ? defaultUnit
                : LengthUnit.ofSymbol(parts.group(6)).orElseThrow(() -> notALength(written));
        BigDecimal scale = "-".equals(parts.group(1)) ? unit.nanometres().negate() : unit.nanometres();
        if (parts.group(2) != null) {
            return exact(new BigDecimal(parts.group(2)).multiply(scale), "'" + written + "'");
        }
        BigDecimal denominator = new BigDecimal(parts.group(5));
        if (denominator.signum() == 0) {
            throw notALength(written);
        }
        BigDecimal whole = parts.group(3) == null ? BigDecimal.ZERO : new BigDecimal(parts.group(3));
        BigDecimal numerator = whole.multiply(denominator).add(new BigDecimal(parts.group(4)));
        return exact(numerator.multiply(scale).divide(denominator, LONGEST_TEXT, RoundingMode.UP), "'" + written + "'");
    }

    private static IllegalArgumentException notALength(String text) {
        return new IllegalArgumentException(
                "'" + text + "' is not a length. Write it like 945, 300 m or 37 5/16 in, in mm, cm, m, in or ft.");
    }

    private static Length exact(BigDecimal nanometres, String written) {
        if (nanometres.abs().compareTo(LONGEST) > 0) {
            throw new IllegalArgumentException(written + " is too long. Keep lengths under 9,000,000 km.");
        }
        if (nanometres.stripTrailingZeros().scale() > 0) {
            throw new IllegalArgumentException(
                    written + " is finer than a nanometre. Round it to 0.000001 mm, 0.00001 in or 1/64 in.");
        }
        return new Length(nanometres.longValueExact());
    }

    /** {@return this length in nanometres, exactly} */
    public long toNanometres() {
        return nanometres;
    }

    /** {@return this length in metres, to the precision of a {@code double}} */
    public double toMetres() {
        return nanometres / 1e9;
    }

    /**
     * Expresses this length in a unit. The result is exact where nine decimals hold it, which they always do in metric
     * units; otherwise it is still nearer to this length than to any other.
     *
     * @param unit the unit
     * @return the number of units, with no trailing zeros
     */
    public BigDecimal to(LengthUnit unit) {
        BigDecimal value = BigDecimal.valueOf(nanometres)
                .divide(unit.nanometres(), 9, RoundingMode.HALF_EVEN)
                .stripTrailingZeros();
        return value.scale() < 0 ? value.setScale(0) : value;
    }

    /**
     * Adds a length.
     *
     * @param other the length to add
     * @return the sum
     */
    public Length plus(Length other) {
        return new Length(Math.addExact(nanometres, other.nanometres));
    }

    /**
     * Subtracts a length.
     *
     * @param other the length to take away
     * @return the difference, which may be negative
     */
    public Length minus(Length other) {
        return new Length(Math.subtractExact(nanometres, other.nanometres));
    }

    /**
     * Multiplies this length.
     *
     * @param factor how many times
     * @return the product
     */
    public Length times(long factor) {
        return new Length(Math.multiplyExact(nanometres, factor));
    }

    /**
     * Counts the whole pieces that this length holds.
     *
     * @param piece the length of a piece, above zero
     * @return the quotient, rounded down
     */
    public long dividedBy(Length piece) {
        return Math.floorDiv(nanometres, piece.nanometres);
    }

    /** {@return whether this length is above zero} */
    public boolean isPositive() {
        return nanometres > 0;
    }

    /**
     * Writes this length for people, such as {@code "925.5 mm"}.
     *
     * @param unit the unit to write it in
     * @return the number, to six decimals at most, and the unit's symbol
     */
    public String toString(LengthUnit unit) {
        return to(unit).setScale(6, RoundingMode.HALF_EVEN).stripTrailingZeros().toPlainString() + " " + unit.symbol();
    }

    @Override
    public String toString() {
        return toString(LengthUnit.MILLIMETRE);
    }

    @Override
    public int compareTo(Length other) {
        return Long.compare(nanometres, other.nanometres);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Length that && nanometres == that.nanometres;
    }

    @Override
    public int hashCode() {
        return Long.hashCode(nanometres);
    }
}
