package org.cutstock.engine.reduce;

import java.util.Arrays;

/** Repetitions to take from some patterns of a working plan, and to give to others. It is filled anew for each move. */
final class Change {
    private Pattern[] patterns = new Pattern[4];
    private long[] repetitions = new long[4];
    private int size;

    void clear() {
        size = 0;
    }

    void add(Pattern pattern, long more) {
        if (size == patterns.length) {
            patterns = Arrays.copyOf(patterns, 2 * size);
            repetitions = Arrays.copyOf(repetitions, 2 * size);
        }
        patterns[size] = pattern;
        repetitions[size++] = more;
    }

    /** Makes the change, and gives the weight that it adds. */
    double apply(WorkingPlan plan, Exchange.Weight weight) {
        double added = 0;
        for (int k = 0; k < size; k++) {
            Pattern pattern = patterns[k];
            added -= weight.of(pattern.repetitions, pattern.misfit);
            plan.add(pattern, repetitions[k]);
            added += weight.of(pattern.repetitions, pattern.misfit);
        }
        return added;
    }

    void undo(WorkingPlan plan) {
        for (int k = size - 1; k >= 0; k--) {
            plan.add(patterns[k], -repetitions[k]);
        }
    }
}
