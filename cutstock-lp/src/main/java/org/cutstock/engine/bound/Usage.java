package org.cutstock.engine.bound;

import org.cutstock.engine.model.Pattern;
import org.cutstock.engine.model.Run;

/**
 * How far a fractional solution runs a pattern.
 *
 * @param pattern the pattern
 * @param metres the length in all
 */
public record Usage(Pattern pattern, double metres) {
    /** The length of a series. */
    public static Usage of(Run run) {
        return new Usage(run.pattern(), run.pattern().metres(run.repetitions()));
    }

    /** The repetitions, which need not be whole. */
    public double repetitions() {
        return metres / pattern.metres(1);
    }
}
