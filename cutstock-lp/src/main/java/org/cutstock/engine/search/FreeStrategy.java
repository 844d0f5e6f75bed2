package org.cutstock.engine.search;

import java.util.List;
import java.util.stream.Collectors;
import org.cutstock.engine.bound.Completion;
import org.cutstock.engine.bound.Guide;
import org.cutstock.engine.bound.MountChoice;
import org.cutstock.engine.chain.ChainSearch;
import org.cutstock.engine.chain.Commitments;
import org.cutstock.engine.effort.Crew;
import org.cutstock.engine.effort.Dice;
import org.cutstock.engine.effort.Meter;
import org.cutstock.engine.model.IndexedPlan;
import org.cutstock.engine.model.IndexedSeries;
import org.cutstock.engine.model.Model;
import org.cutstock.engine.model.Tally;
import org.cutstock.engine.reduce.PatternSearch;
import org.cutstock.engine.whole.Rounder;
import org.jspecify.annotations.Nullable;

/** The search where an order may be cut in any series: it shares each round among the heuristics that suit the model. */
final class FreeStrategy implements Strategy {
    /** With more repetitions than this in a mean series, rounding costs little. */
    private static final double FEW_REPETITIONS = 60;

    private static final int SMALL = 30;

    /** With no more articles than this, branch and bound nearly always ends, and sooner than the heuristics would. */
    private static final int TINY = 6;

    private static final double SHARE_FOR_MOUNTS = 0.4;
    private static final double SHARE_BESIDE_RATING = 0.15;
    /** With no more articles than this, neighbourhood search reaches most of a plan, and breaks ties better than reduction does. */
    private static final int WITHIN_REACH = 15;

    private static final long STEPS_FOR_FIRST_PLAN = 20 * Meter.MILLI;
    private static final long POLISH_PER_ARTICLE = 30 * Meter.MILLI;

    /** Pattern reduction goes on gaining for longer, by the square of the number of articles. */
    private static final long REDUCTION_PER_PAIR = 10 * Meter.MILLI;

    /** What a new series must save, as a share of a mean series' cost, to be worth a change to a starting plan. */
    private static final double WORTH_A_CHANGE = 0.01;

    private final Model model;
    private final Incumbent incumbent;
    private final Proof proof;
    private final Crew crew;
    private final Dice dice;
    private final boolean choosesMounts;
    private final boolean ratesMounts;
    private final boolean reduces;
    private @Nullable ChainSearch chains;
    private @Nullable Heuristics heuristics;

    /** The steps still to be spent once the answer is settled: on fewer series, or on a smaller shortage. */
    private long polish;

    /** Makes a first plan, from some series as far as they go. */
    FreeStrategy(Model plain, List<IndexedSeries> start, Crew crew, long seed) {
        this.crew = crew;
        dice = new Dice(seed);
        model = steered(plain, start);
        choosesMounts = start.isEmpty() && model.chargesChanges() && model.mounts.length > 1;
        ratesMounts = choosesMounts && MountChoice.suits(model);
        reduces = PatternSearch.suits(model)
                && (model.wanted() > WITHIN_REACH || model.exactQuantities || model.chargesSeries());
        long reducible = reduces ? Math.min(model.wanted(), 60) : 0;
        polish =
                Math.max(POLISH_PER_ARTICLE * Math.min(model.wanted(), 15), REDUCTION_PER_PAIR * reducible * reducible);
        IndexedPlan first = Rounder.round(
                model,
                start.stream().map(IndexedSeries::fractional).toList(),
                Meter.unlimited().atMost(STEPS_FOR_FIRST_PLAN));
        if (new Tally(model, start).unmet() == 0
                && start.stream().allMatch(series -> series.repetitions() >= series.column().minRepetitions)) {
            first = IndexedPlan.of(plain, start).adoptedBy(model).orBetter(first);
        }
        incumbent = new Incumbent(plain, model, first);
        proof = new Proof(incumbent);
    }

    private static Model steered(Model plain, List<IndexedSeries> start) {
        Model priced = plain.withTokenCost();
        double mean = start.stream()
                .mapToDouble(series -> priced.adopt(series.column()).cost(series.repetitions()))
                .average()
                .orElse(0);
        return start.isEmpty()
                ? priced
                : priced.favouring(
                        start.stream().map(IndexedSeries::column).collect(Collectors.toSet()), WORTH_A_CHANGE * mean);
    }

    @Override
    public Incumbent incumbent() {
        return incumbent;
    }

    @Override
    public boolean isOpen() {
        return !isSettled() || polish > 0;
    }

    private boolean isSettled() {
        return incumbent.isSettled() || proof.isComplete();
    }

    @Override
    public void prepare(Meter meter) {
        heuristics(meter);
    }

    private Heuristics heuristics(Meter meter) {
        if (heuristics == null) {
            if (!incumbent.best().isFeasible()) {
                // Under a short limit, a valid plan matters more than a bound.
                chooseMounts(meter.share(0.8).atMost(Meter.MILLI * (model.wanted() + 10)));
            }
            Relaxations relaxations = Relaxations.solve(
                    incumbent,
                    solution -> incumbent.offer(Rounder.round(model, solution, meter)),
                    crew,
                    meter.share(0.75));
            heuristics = new Heuristics(incumbent, relaxations, ratesMounts, crew, dice);
            if (choosesMounts && !incumbent.isSettled()) {
                chains().guess(relaxations.guide().subproblem().prices().row);
            }
            if (!incumbent.isSettled() && anneals(relaxations.guide())) {
                heuristics.prepareAnnealing(meter);
            }
        }
        return heuristics;
    }

    private ChainSearch chains() {
        if (chains == null) {
            chains = new ChainSearch(incumbent.model, Commitments.NONE, List.of(), dice.next());
        }
        return chains;
    }

    /** Annealing seldom empties a mount. Chains move whole orders, so they find which mounts are worth their roll change. */
    private void chooseMounts(Meter meter) {
        if (choosesMounts && !incumbent.isSettled()) {
            chains().improve(crew, meter, plan -> incumbent.offer(plan.adoptedBy(model)));
        }
    }

    /** Annealing ignores rounding, so it suits a model where series as such cost more than that. */
    private boolean anneals(Guide guide) {
        boolean classical = model.hasOneLength() && model.minLength <= model.articles[0].length;
        return (model.chargesSeries() || model.chargesChanges())
                && !(classical && guide.meanRepetitions() < FEW_REPETITIONS);
    }

    @Override
    public void improve(Meter meter) {
        Heuristics heuristics = heuristics(meter);
        if (!isSettled()) {
            proof.search(meter.share(model.wanted() <= TINY ? 0.7 : 0.1));
        }
        if (isSettled()) {
            polish(heuristics, polish < meter.left() ? meter.atMost(polish) : meter);
            return;
        }
        Guide guide = heuristics.relaxations.guide();
        boolean anneals = anneals(guide);
        boolean isCoarse = guide.meanRepetitions() < FEW_REPETITIONS || !anneals;
        if (reduces && isCoarse) {
            // Dives know only the paper, so they get little where series cost or must be long.
            heuristics.reduce(meter.share(model.chargesSeries() ? 0.75 : 0.35));
        }
        if (isCoarse && !heuristics.usesLeastPaper(incumbent.best())) {
            heuristics.dive(meter.share(anneals ? 0.25 : 0.85));
        }
        chooseMounts(meter.share(ratesMounts ? SHARE_BESIDE_RATING : SHARE_FOR_MOUNTS));
        if (anneals && !incumbent.isSettled() && meter.isOpen()) {
            heuristics.anneal(meter.share(annealingShare(guide)));
        }
        if (!incumbent.isSettled() && meter.isOpen()) {
            heuristics.searchNeighbourhoods(meter);
        }
    }

    /** The rest goes to neighbourhood search, which does better the smaller the model and the fewer its repetitions. */
    private double annealingShare(Guide guide) {
        return (model.wanted() <= SMALL ? 0.75 : 0.92) * Math.min(1, 0.1 + guide.meanRepetitions() / FEW_REPETITIONS);
    }

    private void polish(Heuristics heuristics, Meter meter) {
        if (incumbent.standing().isImpossible()) {
            heuristics.dive(meter.share(0.3));
            heuristics.anneal(meter);
        } else if (incumbent.delivered().series().size() <= new Completion(model).series(new Tally(model))
                && !(model.exactQuantities && incumbent.delivered().hasScrap())) {
            polish = 0;
        } else if (reduces && (model.wanted() > SMALL || model.exactQuantities)) {
            heuristics.reduce(meter);
        } else {
            if (reduces && model.wanted() > TINY) {
                heuristics.reduce(meter.share(0.75));
            }
            heuristics.searchNeighbourhoods(meter);
            // The search ends early only once it has planned everything anew.
            polish = meter.left() > Meter.MILLI ? 0 : polish;
        }
        polish -= Math.max(meter.spent(), Meter.MILLI);
    }
}
