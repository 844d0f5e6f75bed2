package org.cutstock.engine.model;

import java.util.Optional;
import org.cutstock.problem.Roll;

/**
 * Something of which a plan may use only so much: metres of a roll, or minutes of the machine.
 *
 * @param roll the roll, or empty for the machine's time
 * @param capacity the metres or minutes that pinned series leave
 * @param penalty a cost for each unit beyond the capacity, far above what a unit could be worth
 */
public record Resource(Optional<Roll> roll, double capacity, double penalty) {
    /** How far a use goes beyond the capacity, forgiving only the rounding of a sum of doubles. */
    public double excess(double use) {
        return use > capacity * (1 + 1e-14) ? use - capacity : 0;
    }
}
