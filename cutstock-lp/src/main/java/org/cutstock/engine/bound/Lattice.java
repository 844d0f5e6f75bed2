package org.cutstock.engine.bound;

import java.util.Arrays;
import org.cutstock.engine.model.Tolerance;

/**
 * The costs that plans can have: an origin, plus a whole number of steps.
 *
 * @param origin one such cost
 * @param step above zero, or zero where any cost may occur
 */
public record Lattice(double origin, double step) {
    /** A step below this share of a term is too fine to help, and too fine for Euclid's algorithm to find in doubles. */
    private static final double FINEST = 1e-5;

    /** The costs that differ from one by whole multiples of some terms, none of them negative. */
    public static Lattice of(double origin, double[] terms) {
        double largest = Arrays.stream(terms).max().orElse(0);
        double step = largest;
        for (double term : terms) {
            while (term > FINEST * largest) {
                double rest = Math.abs(step - term * Math.rint(step / term));
                step = term;
                term = rest;
            }
        }
        step = largest / Math.rint(largest / step);
        for (double term : terms) {
            if (!(Math.abs(term - step * Math.rint(term / step)) <= Tolerance.SUM * term)) {
                return new Lattice(origin, 0);
            }
        }
        return new Lattice(origin, largest == 0 ? 0 : step);
    }

    /** The least cost that is not below an amount. */
    public double roundUp(double amount) {
        return step == 0 || Double.isInfinite(amount)
                ? amount
                : Math.max(amount, origin + step * Math.ceil((amount - margin(amount) - origin) / step));
    }

    /** An amount that no cost below a limit exceeds. */
    public double below(double limit) {
        return step == 0 || Double.isInfinite(limit)
                ? limit
                : Math.min(limit, origin + step * Math.floor((limit + margin(limit) - origin) / step) + margin(limit));
    }

    private double margin(double amount) {
        return Tolerance.DRIFT * (Math.abs(amount) + Math.abs(origin));
    }
}
