package org.cutstock.widths;

import java.util.Comparator;

/**
 * What the relaxation says of some widths, in the models' costs.
 *
 * @param unserved the orders that fit none of them. If there are any, the other figures are incomplete
 * @param cost of the relaxation's solution
 * @param bound no plan on these widths costs less
 */
record Rating(int unserved, double cost, double bound) {
    static final Rating NOTHING = new Rating(0, 0, 0);
    static final Comparator<Rating> BEST_FIRST =
            Comparator.comparingInt(Rating::unserved).thenComparingDouble(Rating::cost);

    Rating plus(Rating other) {
        return new Rating(unserved + other.unserved, cost + other.cost, bound + other.bound);
    }
}
