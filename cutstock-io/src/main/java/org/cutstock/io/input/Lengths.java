package org.cutstock.io.input;

import java.math.BigDecimal;
import java.math.MathContext;
import org.cutstock.problem.Length;
import org.cutstock.problem.LengthUnit;

/** Lengths from the numbers that programs write. */
public final class Lengths {
    private static final MathContext TRUE_DIGITS = new MathContext(14);

    private Lengths() {}

    /** Drops the noise of binary arithmetic, so that 0.30000000000000004 means 0.3. */
    public static BigDecimal denoised(BigDecimal value) {
        return value.scale() > 9 ? value.round(TRUE_DIGITS) : value;
    }

    /**
     * Makes an exact length of a number, once it is rid of binary noise.
     *
     * @throws IllegalArgumentException if it is too long or finer than a nanometre
     */
    public static Length of(BigDecimal value, LengthUnit unit) {
        return Length.of(denoised(value), unit);
    }

    /** {@return the length of one of a unit, in nanometres} */
    public static BigDecimal nanometresIn(LengthUnit unit) {
        return BigDecimal.valueOf(Length.of(BigDecimal.ONE, unit).toNanometres());
    }
}
