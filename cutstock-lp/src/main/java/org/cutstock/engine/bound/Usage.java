package org.cutstock.engine.bound;

import org.cutstock.engine.model.Pattern;

/**
 * How far a fractional solution runs a pattern.
 *
 * @param pattern the pattern
 * @param metres the length in all
 */
public record Usage(Pattern pattern, double metres) {
    /** The repetitions, which need not be whole. */
    public double repetitions() {
        return metres / pattern.metres(1);
    }
}
