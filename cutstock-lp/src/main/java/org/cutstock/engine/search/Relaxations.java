package org.cutstock.engine.search;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.cutstock.engine.bound.Completion;
import org.cutstock.engine.bound.Guide;
import org.cutstock.engine.bound.MarginalCosts;
import org.cutstock.engine.bound.Relaxation;
import org.cutstock.engine.bound.Shortage;
import org.cutstock.engine.effort.Crew;
import org.cutstock.engine.effort.Meter;
import org.cutstock.engine.model.FractionalSeries;
import org.cutstock.engine.model.Model;
import org.cutstock.engine.model.Tally;
import org.cutstock.engine.model.Tolerance;
import org.cutstock.engine.pricing.Form;
import org.cutstock.engine.pricing.Pricer;
import org.cutstock.engine.pricing.Subproblem;

/**
 * One model's relaxations, solved from the loosest to the tightest. They give its bound, its marginal costs and the guides to
 * its search.
 *
 * @param guide the tightest relaxation without roll changes
 * @param withMounts the one with them, where they cost or take anything
 * @param proof linear prices under which no column pays
 * @param linearBound no plan's repetitions cost less
 */
record Relaxations(Guide guide, Optional<Guide> withMounts, Subproblem proof, double linearBound) {
    /** Links are priced for every article on every mount of its slots, if there are no more such pairs than this. */
    private static final long MOST_LINKS = 3_000_000;

    private static final double SERIES_ACCURACY = 1e-5;
    private static final double MOUNTS_ACCURACY = 2e-4;

    /**
     * Solves the relaxations, and tells the incumbent at once of each bound.
     *
     * @param solutions told of each fractional solution that leaves roll changes out
     */
    static Relaxations solve(Incumbent incumbent, Consumer<List<FractionalSeries>> solutions, Crew crew, Meter meter) {
        if (!incumbent.isSteered()) {
            return solve(incumbent.model, Optional.of(incumbent), solutions, crew, meter);
        }
        solve(incumbent.model, Optional.of(incumbent), solution -> {}, crew, meter.share(0.6));
        return solve(incumbent.steered, Optional.empty(), solutions, crew, meter);
    }

    private static Relaxations solve(
            Model model, Optional<Incumbent> told, Consumer<List<FractionalSeries>> solutions, Crew crew, Meter meter) {
        long links = Arrays.stream(model.slots)
                .mapToLong(slot -> (long) slot.articles.length * (slot.endMount - slot.firstMount))
                .sum();
        boolean bySeries = (model.chargesSeries() || model.chargesChanges()) && Pricer.canPriceSeries(model);
        boolean linked = bySeries && model.chargesChanges() && links <= MOST_LINKS && told.isPresent();
        Meter unlinked = linked ? meter.share(0.4) : meter;
        Relaxation relaxation = Relaxation.suitedTo(model, Form.PROPER, crew);

        // Where the relaxation by series will give the bound, this one is needed only for its prices.
        if (relaxation.solve(unlinked.share(bySeries ? 0.3 : 0.8), bySeries ? Tolerance.GAP : 0)
                || relaxation.isNear()) {
            Relaxation linear = relaxation;
            told.ifPresent(incumbent -> incumbent.quote(MarginalCosts.of(linear, unlinked.share(0.5))));
        }
        Completion completion = new Completion(model);
        double linearBound = completion.whole(relaxation.bound());
        Subproblem proof = relaxation.proof();
        told.ifPresent(
                incumbent -> incumbent.prove(linearBound + completion.setups(completion.series(new Tally(model)))));
        solutions.accept(relaxation.solution());

        if (bySeries) {
            relaxation = Relaxation.suitedTo(model, Form.SERIES, crew);
            relaxation.solve(unlinked.share(0.65), SERIES_ACCURACY);
            tell(told, relaxation);
            solutions.accept(relaxation.solution());
        }
        if (told.isPresent()
                && !told.get().best().isFeasible()
                && relaxation.overdraws()
                && Shortage.isProved(model, bySeries ? Form.SERIES : Form.PROPER, crew, meter.share(0.7))) {
            told.get().prove(Double.POSITIVE_INFINITY);
            linked = false;
        }
        Optional<Guide> withMounts = Optional.empty();
        if (linked) {
            Relaxation mounts = relaxation.withMounts();
            // Its solver is inexact, and may never come within a share of a value that is near zero.
            mounts.solve(meter.atMost(links * Meter.MILLI), MOUNTS_ACCURACY);
            tell(told, mounts);
            withMounts = Optional.of(Guide.of(mounts));
        }
        return new Relaxations(Guide.of(relaxation), withMounts, proof, linearBound);
    }

    private static void tell(Optional<Incumbent> told, Relaxation relaxation) {
        told.ifPresent(incumbent -> incumbent.prove(relaxation.bound()));
    }
}
