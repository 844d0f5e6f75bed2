package org.cutstock.engine.search;

import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import org.cutstock.engine.bound.Completion;
import org.cutstock.engine.bound.Form;
import org.cutstock.engine.bound.Guide;
import org.cutstock.engine.bound.MarginalCosts;
import org.cutstock.engine.bound.Relaxation;
import org.cutstock.engine.bound.RollChoice;
import org.cutstock.engine.effort.Crew;
import org.cutstock.engine.effort.Meter;
import org.cutstock.engine.model.Draft;
import org.cutstock.engine.model.Model;
import org.cutstock.engine.model.Tally;
import org.cutstock.engine.pricing.Market;
import org.cutstock.engine.pricing.Pricer;
import org.cutstock.engine.whole.Rounder;

/** Solves one model's relaxations, which give its bound, its marginal costs, a first good draft and the guides to its search. */
final class Survey {
    private static final int SETS_OF_ROLLS = 8;
    private static final int MOST_ITEMS_FOR_MANY_SETS = 100;

    /**
     * What the search takes from the relaxations.
     *
     * @param guides one for each set of rolls that is worth searching, the best first
     * @param proof linear prices under which no pattern pays
     * @param linearBound no draft's repetitions cost less
     */
    record Findings(List<Guide> guides, Market proof, double linearBound) {}

    private final Model model;
    private final Crew crew;
    private final Consumer<UnaryOperator<Standing>> update;

    /** Prepares a survey that passes on what it learns at once. */
    Survey(Model model, Crew crew, Consumer<UnaryOperator<Standing>> update) {
        this.model = model;
        this.crew = crew;
        this.update = update;
    }

    Findings run(Meter meter) {
        boolean bySeries = model.chargesSeries() && Pricer.canPriceSeries(model);
        Meter onAllRolls = model.hasRollChanges() ? meter.share(0.5) : meter;
        Relaxation relaxation = solveLinear(bySeries, onAllRolls);
        Completion completion = new Completion(model);
        double linearBound = completion.whole(relaxation.bound());
        Market proof = relaxation.provenMarket();
        List<Guide> guides = List.of(Guide.of(relaxation));
        report(guides, linearBound + completion.setups(completion.series(new Tally(model))), meter);
        if (bySeries) {
            relaxation = Relaxation.suitedTo(model, Form.SERIES, crew);
            relaxation.solve(onAllRolls.share(0.65), 1e-5);
            relaxation.salvage(onAllRolls);
            guides = List.of(Guide.of(relaxation));
            report(guides, relaxation.bound(), meter);
        }
        if (relaxation.overdraws()
                && Relaxation.provesShortage(model, bySeries ? Form.SERIES : Form.PROPER, crew, meter.share(0.7))) {
            update.accept(Standing::provedImpossible);
        }
        if (model.hasRollChanges()) {
            RollChoice choice = new RollChoice(model, relaxation);
            choice.search(meter.share(0.7));
            double bound = choice.prove(meter);
            guides = choice.best(model.wanted <= MOST_ITEMS_FOR_MANY_SETS ? SETS_OF_ROLLS : 2);
            report(guides, bound, meter);
        }
        return new Findings(guides, proof, linearBound);
    }

    /** Where the relaxation by series will give the bound, this one is needed only for its prices. */
    private Relaxation solveLinear(boolean bySeries, Meter meter) {
        Relaxation relaxation = Relaxation.suitedTo(model, Form.PROPER, crew);
        boolean solved = relaxation.solve(meter.share(bySeries ? 0.3 : 0.8), bySeries ? 1e-7 : 0);
        if (solved || relaxation.isNear()) {
            Map<String, Double> costs = MarginalCosts.of(relaxation, new Pricer(model, crew), meter.share(0.5));
            update.accept(standing -> standing.withMarginalCosts(costs));
        }
        if (!bySeries) {
            relaxation.salvage(meter);
        }
        return relaxation;
    }

    private void report(List<Guide> guides, double bound, Meter meter) {
        Draft rounded = Rounder.round(model, guides.get(0).solution(), meter);
        update.accept(standing -> standing.withBound(bound).with(rounded));
    }
}
