package org.cutstock.engine.bound;

import java.util.Arrays;
import org.cutstock.engine.effort.Crew;
import org.cutstock.engine.effort.Meter;
import org.cutstock.engine.model.Model;
import org.cutstock.engine.model.Tolerance;
import org.cutstock.engine.pricing.Form;

/** Proves that every plan overdraws some row, by bounding the penalties alone. */
public final class Shortage {
    private static final int MOST_ROWS_FOR_SIMPLEX = 1000;

    private Shortage() {}

    /** Tries to prove it from a relaxation of some form, without roll changes. */
    public static boolean isProved(Model model, Form form, Crew crew, Meter meter) {
        // With nothing made, the bound is a difference of terms of this size.
        double noise = Tolerance.DRIFT
                * Arrays.stream(model.rows)
                        .mapToDouble(row -> row.penalty * (row.limit + row.perMetre))
                        .sum();
        Model costless = model.costless();
        Relaxation relaxation = model.articles.length + model.rows.length <= MOST_ROWS_FOR_SIMPLEX
                ? Relaxation.exact(costless, form, crew)
                : Relaxation.suitedTo(costless, form, crew);
        relaxation.solve(meter, Tolerance.GAP, bound -> bound > noise || relaxation.value() <= noise);
        return relaxation.bound() > noise;
    }
}
