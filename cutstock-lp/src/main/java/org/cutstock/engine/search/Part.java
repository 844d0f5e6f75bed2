package org.cutstock.engine.search;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.cutstock.engine.anneal.Annealing;
import org.cutstock.engine.bound.Completion;
import org.cutstock.engine.bound.Form;
import org.cutstock.engine.bound.Guide;
import org.cutstock.engine.bound.MarginalCosts;
import org.cutstock.engine.bound.Relaxation;
import org.cutstock.engine.bound.RollChoice;
import org.cutstock.engine.bound.Usage;
import org.cutstock.engine.branch.Dive;
import org.cutstock.engine.branch.ExactSearch;
import org.cutstock.engine.branch.Replanning;
import org.cutstock.engine.effort.Crew;
import org.cutstock.engine.effort.Dice;
import org.cutstock.engine.effort.Meter;
import org.cutstock.engine.model.Draft;
import org.cutstock.engine.model.Model;
import org.cutstock.engine.model.Run;
import org.cutstock.engine.model.Tally;
import org.cutstock.engine.pricing.Market;
import org.cutstock.engine.pricing.Pricer;
import org.cutstock.engine.pricing.Prices;
import org.cutstock.engine.whole.Rounder;

/** The search for one model. One thread drives it; any may read its standing. */
final class Part {
    /** With more repetitions than this in a mean series, rounding costs little. */
    private static final double FEW_REPETITIONS = 60;

    private static final int MOST_ITEMS_TO_PROVE = 12;
    private static final int SETS_OF_ROLLS = 8;

    private final Model model;
    private final Crew crew;
    private final Dice dice;
    private final Completion completion;
    private volatile Standing standing;

    private List<Guide> guides = List.of();
    private final List<Annealing> annealings = new ArrayList<>();

    private final List<Dive> dives = new ArrayList<>();
    /** Linear prices under which no pattern pays, once there are any. */
    private Optional<Market> proof = Optional.empty();
    /** No draft's repetitions cost less. */
    private double linearBound;
    /** The steps still to be spent on fewer series once the cost is settled, or on a smaller shortage. */
    private long afterthought;

    private int rounds;

    Part(Model model, List<Run> start, Crew crew, long seed) {
        this.model = model;
        this.crew = crew;
        dice = new Dice(seed);
        completion = new Completion(model);
        double[] prices = Prices.byArea(model).piece;
        linearBound = IntStream.range(0, model.wanted)
                .mapToDouble(i -> model.items[i].costToFinish(0, prices[i]))
                .sum();
        afterthought = Meter.MILLI * Math.min(model.wanted, 20) * 15;
        Draft first = Rounder.round(
                model,
                start.stream()
                        .filter(run -> !model.isBanned(run.pattern()))
                        .map(Usage::of)
                        .toList(),
                Meter.unlimited().atMost(20 * Meter.MILLI));
        if (new Tally(model, start).unmet() == 0
                && start.stream().allMatch(run -> run.repetitions() >= run.pattern().minRepetitions)) {
            first = first.orBetter(new Draft(model, start));
        }
        standing = new Standing(first, linearBound, false, Map.of());
    }

    Model model() {
        return model;
    }

    Standing standing() {
        return standing;
    }

    /** Whether more effort could change the answer. */
    boolean isOpen() {
        return !isSettled() || afterthought > 0;
    }

    private boolean isSettled() {
        return standing.isOptimal() || standing.impossible();
    }

    /** What more effort could gain, at most. */
    double potential() {
        Draft best = standing.best();
        return best.isFeasible() ? Math.max(best.cost() - standing.bound(), 1e-4 * best.spent()) : best.spent();
    }

    /** Solves the relaxations, which give the bound, the marginal costs, a first good draft and the guides to the search. */
    void prepare(Meter meter) {
        relax(meter.share(0.7));
        if (!isSettled() && anneals()) {
            shortlist(meter);
        }
    }

    private void relax(Meter meter) {
        boolean bySeries = model.chargesSeries() && Pricer.canPriceSeries(model);
        Meter forAll = model.hasRollChanges() ? meter.share(0.5) : meter;
        Relaxation relaxation = Relaxation.suitedTo(model, Form.PROPER, crew);
        Meter forLinear = forAll.share(bySeries ? 0.2 : 0.8);
        boolean solved = relaxation.solve(forLinear, bySeries ? 1e-7 : 0);
        if (!bySeries) {
            relaxation.salvage(forAll);
        }
        linearBound = completion.whole(relaxation.bound());
        proof = Optional.of(relaxation.provenMarket());
        take(relaxation, linearBound + completion.setups(completion.series(new Tally(model))), meter);
        if (solved || relaxation.isNear()) {
            standing =
                    standing.withMarginalCosts(MarginalCosts.of(relaxation, new Pricer(model, crew), meter.share(0.5)));
        }
        if (bySeries && !standing.isOptimal()) {
            relaxation = Relaxation.suitedTo(model, Form.SERIES, crew);
            solved = relaxation.solve(forAll.share(0.6), 1e-5);
            relaxation.salvage(forAll);
            take(relaxation, relaxation.bound(), meter);
        }
        if (relaxation.overdraws()
                && Relaxation.provesShortage(model, bySeries ? Form.SERIES : Form.PROPER, crew, meter)) {
            standing = standing.provedImpossible();
        }
        if (model.hasRollChanges()) {
            chooseRolls(new RollChoice(model, relaxation), meter);
        }
    }

    private void take(Relaxation relaxation, double bound, Meter meter) {
        guides = List.of(Guide.of(relaxation));
        standing = standing.withBound(bound)
                .with(Rounder.round(model, guides.get(0).solution(), meter));
    }

    private void chooseRolls(RollChoice choice, Meter meter) {
        choice.search(meter.share(0.7));
        standing = standing.withBound(choice.prove(meter));
        guides = choice.best(model.wanted <= 100 ? SETS_OF_ROLLS : 2);
        standing = standing.with(Rounder.round(model, guides.get(0).solution(), meter));
    }

    /** Spends one round's effort on whatever suits the model. */
    void improve(Meter meter) {
        if (guides.isEmpty()) {
            prepare(meter);
        }
        if (isSettled()) {
            reconsider(meter);
            return;
        }
        boolean few = hasFewRepetitions();
        boolean anneals = anneals();
        if ((few || !anneals) && !usesLeastPaper(standing.best())) {
            dive(meter.share(anneals ? 0.25 : 0.8));
        }
        if (anneals) {
            anneal(meter.share(few || model.wanted <= 30 ? 0.55 : model.wanted <= 300 ? 0.8 : 0.95));
        }
        if (model.items.length <= MOST_ITEMS_TO_PROVE && !isSettled() && (few || model.wanted <= 3)) {
            prove(meter.share(0.5));
        }
        if (!isSettled()) {
            replan(meter);
        }

        rounds++;
    }

    private boolean hasFewRepetitions() {
        return guides.get(0).solution().stream()
                        .mapToDouble(Usage::repetitions)
                        .average()
                        .orElse(0)
                < FEW_REPETITIONS;
    }

    /** Annealing ignores rounding, so it suits a model where series as such cost more than that. */
    private boolean anneals() {
        return model.chargesSeries()
                && !(hasFewRepetitions() && model.hasOneLength() && model.minLength <= model.items[0].length);
    }

    private void shortlist(Meter meter) {
        guides.forEach(guide -> annealings.add(new Annealing(guide, crew, meter)));
    }

    private boolean usesLeastPaper(Draft draft) {
        double setups = draft.runs().stream()
                .mapToDouble(run -> run.pattern().setupCost)
                .sum();
        return draft.isFeasible() && draft.cost() - setups <= linearBound + 1e-9 * draft.spent();
    }

    private void reconsider(Meter meter) {
        Meter own = meter.atMost(afterthought);
        Draft before = standing.best();
        if (standing.impossible()) {
            dive(own.share(0.3));
            anneal(own);
        } else if (before.runs().size() <= completion.series(new Tally(model))) {
            afterthought = 0;
        } else {
            replan(own);
        }
        afterthought -= Math.max(own.spent(), Meter.MILLI);
    }

    private void dive(Meter meter) {
        int lanes = crew.lanes(meter);
        // Each dive holds a dense inverse, so a large model has few.
        int count = Math.max(1, Math.min(lanes, 16_000_000 / (model.wanted * model.wanted)));
        while (dives.size() < count) {
            dives.add(new Dive(guides.get(dives.size() % guides.size()), standing.best(), dice.next()));
        }
        Draft start = standing.best();
        AtomicInteger firstToFinish = new AtomicInteger(count);
        boolean timed = meter.isTimed();
        // So that the answer does not depend on the threads, a lane gives way only to lanes before it.
        List<Draft> drafts = crew.divide(meter, count, (lane, own) -> {
            Draft draft = dives.get(lane)
                    .improve(start, this::usesLeastPaper, () -> firstToFinish.get() < (timed ? count : lane), own);
            if (usesLeastPaper(draft)) {
                firstToFinish.accumulateAndGet(lane, Math::min);
            }
            return draft;
        });
        drafts.subList(0, timed ? count : Math.min(count, firstToFinish.get() + 1))
                .forEach(draft -> standing = standing.with(draft));
    }

    /** Anneals on each set of rolls that may still win, and on half as many in each round. */
    private void anneal(Meter meter) {
        if (annealings.isEmpty()) {
            shortlist(meter.share(0.8));
        }

        int count = Math.max(1, annealings.size() >> Math.max(0, rounds - 1));
        for (int k = 0; k < count; k++) {
            annealings.get(k).improve(standing.best(), crew, dice, meter.share(1.0 / (count - k)));
            standing = standing.with(annealings.get(k).best());
        }
        annealings.sort((one, other) ->
                one.best().isBetterThan(other.best()) ? -1 : other.best().isBetterThan(one.best()) ? 1 : 0);
    }

    private void prove(Meter meter) {
        ExactSearch.Outcome outcome = ExactSearch.solve(proof.orElseThrow(), standing.best(), meter);
        standing = standing.with(outcome.draft());
        if (outcome.complete()) {
            standing = standing.best().isFeasible()
                    ? standing.withBound(standing.best().cost())
                    : standing.provedImpossible();
            afterthought = standing.impossible() ? afterthought : 0;
        }
    }

    private void replan(Meter meter) {
        Draft start = standing.best();
        long seed = dice.next();
        if (meter.isOpen()) {
            crew.divide(
                            meter,
                            crew.lanes(meter),
                            (lane, own) -> Replanning.improve(proof.orElseThrow(), start, Dice.mix(seed + lane), own))
                    .forEach(draft -> standing = standing.with(draft));
        }
    }
}
