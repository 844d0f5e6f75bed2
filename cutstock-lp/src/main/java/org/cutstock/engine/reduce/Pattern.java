package org.cutstock.engine.reduce;

import org.cutstock.engine.effort.Dice;
import org.cutstock.engine.model.Column;
import org.jspecify.annotations.Nullable;

/** A column that a {@link WorkingPlan} has met, and how often the working plan now runs it. */
final class Pattern {
    final Column column;

    /** A sum over its mount and stripes, so that the key of a neighbouring pattern is known without making it. */
    final long key;

    /** How much too wide its stripes are for the mount, or too narrow for the limit on trim. */
    final long misfit;

    /** Whether it breaks no rule, unless by its misfit. */
    final boolean isLawful;

    long repetitions;

    /** Its place among those that run. */
    int place;

    private @Nullable Bundles bundles;

    Pattern(Column column, long misfit, boolean isLawful) {
        this.column = column;
        this.misfit = misfit;
        this.isLawful = isLawful;
        key = keyOf(column);
    }

    static long keyOf(Column column) {
        long key = keyOf(-1 - column.mount);
        for (int k = 0; k < column.articles.length; k++) {
            key += column.counts[k] * keyOf(column.articles[k]);
        }
        return key;
    }

    static long keyOf(int article) {
        return new Dice(article).next();
    }

    Bundles bundles(WorkingPlan plan) {
        if (bundles == null) {
            bundles = new Bundles(plan.model, column);
            plan.steps += 60L * bundles.size();
        }
        return bundles;
    }
}
