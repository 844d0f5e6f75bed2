package org.cutstock.engine.model;

import java.math.BigDecimal;
import org.cutstock.compiler.Capacity;

/** What the fixed series leave of a capacity. Immutable. */
public final class Row {
    public final Capacity capacity;

    /** The most that may be used, with room for the rounding of a sum. */
    public final double limit;

    /** About what a metre of running takes of it; above zero. */
    public final double perMetre;

    /** A cost for each unit beyond the limit, far above what a unit is likely to be worth. */
    public final double penalty;

    final BigDecimal left;

    Row(Capacity capacity, BigDecimal left, double perMetre, double penalty) {
        this.capacity = capacity;
        this.left = left;
        this.perMetre = perMetre;
        this.penalty = penalty;
        limit = Math.max(
                0, left.doubleValue() + capacity.limit().doubleValue() * Math.max(capacity.grace(), Tolerance.SUM));
    }

    /** How far a use goes beyond the limit. */
    public double excess(double use) {
        return use > limit ? use - limit : 0;
    }

    /** Whether a use is so near to a limit with no grace that only exact arithmetic can tell whether it keeps to it. */
    boolean isBorderline(double use) {
        return capacity.grace() == 0
                && Math.abs(use - limit) <= Tolerance.DRIFT * capacity.limit().doubleValue();
    }
}
