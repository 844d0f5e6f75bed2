package org.cutstock.engine.search;

import java.util.BitSet;
import java.util.List;
import org.cutstock.engine.bound.Guide;
import org.cutstock.engine.chain.ChainSearch;
import org.cutstock.engine.chain.Commitments;
import org.cutstock.engine.effort.Crew;
import org.cutstock.engine.effort.Meter;
import org.cutstock.engine.model.Compilation;
import org.cutstock.engine.model.IndexedPlan;
import org.cutstock.engine.model.IndexedSeries;
import org.cutstock.engine.model.Model;

/**
 * The search where each order must stay in one stack. The relaxations ignore that rule: they give the bound, and a first
 * guess at what the rows are worth. Chains give the plans.
 */
final class ChainStrategy implements Strategy {
    /** The share of a round for trying every plan, where the model is tiny. */
    private static final double PROOF_SHARE = 0.5;

    private final Incumbent incumbent;
    private final ChainSearch chains;
    private final Crew crew;
    private boolean prepared;
    private boolean proved;
    private long spentOnProof;

    /**
     * Makes a first plan, from some series as far as they hold.
     *
     * @throws IllegalArgumentException if the fixed series leave no way to keep some order together
     */
    ChainStrategy(Compilation compilation, int part, List<IndexedSeries> start, Crew crew, long seed) {
        Model model = compilation.models().get(part);
        Model steered = model.withTokenCost();
        this.crew = crew;
        chains = new ChainSearch(model, Commitments.of(compilation, part), start, seed);
        incumbent = new Incumbent(
                model, steered, chains.best().orElse(IndexedPlan.none(model)).adoptedBy(steered));
    }

    @Override
    public Incumbent incumbent() {
        return incumbent;
    }

    @Override
    public void prepare(Meter meter) {
        if (prepared) {
            return;
        }
        prepared = true;
        // A valid plan should not have to wait for the bound.
        chains.repair(new BitSet(), meter.share(0.4));
        chains.best().ifPresent(this::offer);
        Relaxations relaxations = Relaxations.solve(incumbent, solution -> {}, crew, meter);
        Guide guide = relaxations.withMounts().orElse(relaxations.guide());
        chains.guess(guide.subproblem().prices().row);
    }

    @Override
    public void improve(Meter meter) {
        prepare(meter.share(0.5));
        chains.improve(crew, meter.share(mayProve() ? 1 - PROOF_SHARE : 1), this::offer);
        if (mayProve() && !incumbent.isSettled()) {
            IndexedPlan best = incumbent.standing().best();
            Meter share = meter.atMost(chains.stepsForProof());
            chains.prove(best.isFeasible() ? best.cost() : Double.POSITIVE_INFINITY, share, this::offer)
                    .ifPresent(least -> {
                        incumbent.prove(least);
                        proved = true;
                    });
            spentOnProof += Math.max(share.spent(), Meter.MILLI);
        }
    }

    private boolean mayProve() {
        return !proved && spentOnProof < chains.stepsForProof();
    }

    private void offer(IndexedPlan plan) {
        incumbent.offer(incumbent.isSteered() ? plan.adoptedBy(incumbent.steered) : plan);
    }

    /** Once it is proved that there is no plan, the search goes on to make the shortage that is reported small. */
    @Override
    public boolean isOpen() {
        if (incumbent.standing().isOptimal() || (proved && incumbent.best().isFeasible())) {
            return false;
        }
        return !chains.isSpent() || (mayProve() && !incumbent.isSettled());
    }
}
