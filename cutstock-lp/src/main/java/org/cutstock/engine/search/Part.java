package org.cutstock.engine.search;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicReference;
import java.util.stream.IntStream;
import org.cutstock.engine.bound.Completion;
import org.cutstock.engine.bound.Usage;
import org.cutstock.engine.branch.ExactSearch;
import org.cutstock.engine.effort.Crew;
import org.cutstock.engine.effort.Dice;
import org.cutstock.engine.effort.Meter;
import org.cutstock.engine.model.Draft;
import org.cutstock.engine.model.Model;
import org.cutstock.engine.model.Run;
import org.cutstock.engine.model.Tally;
import org.cutstock.engine.pricing.Prices;
import org.cutstock.engine.whole.Rounder;
import org.jspecify.annotations.Nullable;

/** The search for one model: what is known of it, and which tactics it gets. One thread drives it; any may read its standing. */
final class Part {
    /** With more repetitions than this in a mean series, rounding costs little. */
    private static final double FEW_REPETITIONS = 60;

    private static final int SMALL = 30;
    private static final int MOST_ITEMS_TO_PROVE = 12;
    private static final long STEPS_FOR_FIRST_DRAFT = 20 * Meter.MILLI;
    private static final long AFTERTHOUGHT_PER_ITEM = 30 * Meter.MILLI;

    private final Model model;
    private final Crew crew;
    private final Dice dice;
    private final AtomicReference<Standing> standing;
    private @Nullable Tactics tactics;
    /** The steps still to be spent once the answer is settled: on fewer series, or on a smaller shortage. */
    private long afterthought;

    /** Makes a first draft, from some series as far as they go. */
    Part(Model model, List<Run> start, Crew crew, long seed) {
        this.model = model;
        this.crew = crew;
        dice = new Dice(seed);
        afterthought = AFTERTHOUGHT_PER_ITEM * Math.min(model.wanted, 15);
        List<Usage> allowed = start.stream()
                .filter(run -> !model.isBanned(run.pattern()))
                .map(Usage::of)
                .toList();
        Draft first = Rounder.round(model, allowed, Meter.unlimited().atMost(STEPS_FOR_FIRST_DRAFT));
        if (new Tally(model, start).unmet() == 0
                && start.stream().allMatch(run -> run.repetitions() >= run.pattern().minRepetitions)) {
            first = first.orBetter(new Draft(model, start));
        }
        double[] prices = Prices.byArea(model).piece;
        double bound = IntStream.range(0, model.wanted)
                .mapToDouble(i -> model.items[i].costToFinish(0, prices[i]))
                .reduce(0, Double::sum);
        standing = new AtomicReference<>(new Standing(first, bound, false, Map.of()));
    }

    int items() {
        return model.wanted;
    }

    Standing standing() {
        return Objects.requireNonNull(standing.get());
    }

    private Draft best() {
        return standing().best();
    }

    private void take(Draft draft) {
        standing.updateAndGet(known -> known.with(draft));
    }

    /** Whether more effort could change the answer. */
    boolean isOpen() {
        return !isSettled() || afterthought > 0;
    }

    private boolean isSettled() {
        return standing().isOptimal() || standing().impossible();
    }

    /** What more effort could gain, at most. */
    double potential() {
        return best().isFeasible()
                ? Math.max(best().cost() - standing().bound(), 1e-4 * best().spent())
                : best().spent();
    }

    /** Solves the relaxations and draws up the shortlists, unless that is done. */
    Tactics prepare(Meter meter) {
        if (tactics == null) {
            tactics = new Tactics(
                    model, new Survey(model, crew, standing::updateAndGet).run(meter.share(0.75)), crew, dice);
            if (!isSettled() && anneals(tactics)) {
                tactics.shortlist(meter);
            }
        }
        return tactics;
    }

    /** Annealing ignores rounding, so it suits a model where series as such cost more than that. */
    private boolean anneals(Tactics tactics) {
        boolean classical = model.hasOneLength() && model.minLength <= model.items[0].length;
        return model.chargesSeries() && !(classical && tactics.meanRepetitions() < FEW_REPETITIONS);
    }

    /** Spends one round's effort on whatever suits the model. */
    void improve(Meter meter) {
        Tactics tactics = prepare(meter);
        if (isSettled()) {
            reconsider(tactics, meter.atMost(afterthought));
            return;
        }
        boolean few = tactics.meanRepetitions() < FEW_REPETITIONS;
        boolean anneals = anneals(tactics);
        if ((few || !anneals) && !tactics.usesLeastPaper(best())) {
            take(tactics.dive(best(), meter.share(anneals ? 0.25 : 0.8)));
        }
        if (anneals && !isSettled() && meter.isOpen()) {
            take(tactics.anneal(best(), meter.share(annealingShare(tactics))));
        }
        if (model.items.length <= MOST_ITEMS_TO_PROVE && (few || model.wanted <= 3) && !isSettled()) {
            prove(tactics, meter.share(0.7));
        }
        if (!isSettled() && meter.isOpen()) {
            take(tactics.replan(best(), meter));
        }
    }

    /** The rest goes to replanning, which does better the smaller the model and the fewer its repetitions. */
    private double annealingShare(Tactics tactics) {
        return (model.wanted <= SMALL ? 0.75 : 0.92) * Math.min(1, 0.1 + tactics.meanRepetitions() / FEW_REPETITIONS);
    }

    private void prove(Tactics tactics, Meter meter) {
        ExactSearch.Outcome outcome = tactics.prove(best(), meter);
        take(outcome.draft());
        if (outcome.complete() && best().isFeasible()) {
            standing.updateAndGet(known -> known.withBound(known.best().cost()));
            afterthought = 0;
        } else if (outcome.complete()) {
            standing.updateAndGet(Standing::provedImpossible);
        }
    }

    private void reconsider(Tactics tactics, Meter meter) {
        if (standing().impossible()) {
            take(tactics.dive(best(), meter.share(0.3)));
            take(tactics.anneal(best(), meter));
        } else if (best().runs().size() <= new Completion(model).series(new Tally(model))) {
            afterthought = 0;
        } else {
            if (model.items.length <= MOST_ITEMS_TO_PROVE) {
                prove(tactics, meter.share(0.3));
            }
            if (afterthought > 0) {
                take(tactics.replan(best(), meter));
            }
        }
        afterthought -= Math.max(meter.spent(), Meter.MILLI);
    }
}
