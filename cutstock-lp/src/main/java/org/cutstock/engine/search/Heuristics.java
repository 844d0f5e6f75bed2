package org.cutstock.engine.search;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.cutstock.engine.anneal.Annealing;
import org.cutstock.engine.bound.MountChoice;
import org.cutstock.engine.branch.Dive;
import org.cutstock.engine.branch.NeighbourhoodSearch;
import org.cutstock.engine.effort.Crew;
import org.cutstock.engine.effort.Dice;
import org.cutstock.engine.effort.Meter;
import org.cutstock.engine.model.IndexedPlan;
import org.cutstock.engine.model.Model;
import org.cutstock.engine.model.Tolerance;
import org.cutstock.engine.reduce.PatternSearch;

/** The ways to improve one model's plan, with what each keeps from round to round. One thread uses them. */
final class Heuristics {
    /** Each dive holds a dense inverse. Together they may hold this many doubles. */
    private static final int MOST_CELLS_FOR_DIVES = 16_000_000;

    private static final int SETS_OF_MOUNTS = 2;

    final Relaxations relaxations;

    private final Incumbent incumbent;
    private final Model model;
    private final Crew crew;
    private final Dice dice;
    private final List<Dive> dives = new ArrayList<>();
    private final Map<BitSet, Annealing> annealings = new HashMap<>();
    private final Optional<MountChoice> choice;

    Heuristics(Incumbent incumbent, Relaxations relaxations, boolean ratesMounts, Crew crew, Dice dice) {
        this.incumbent = incumbent;
        this.relaxations = relaxations;
        this.crew = crew;
        this.dice = dice;
        model = incumbent.steered;
        choice = ratesMounts ? Optional.of(new MountChoice(relaxations.guide(), crew)) : Optional.empty();
    }

    /** Whether a plan's repetitions are proved to cost least, so that only its set-ups could be bettered. */
    boolean usesLeastPaper(IndexedPlan plan) {
        double setups = plan.series().stream()
                .mapToDouble(series -> series.column().setupCost)
                .reduce(0, Double::sum);
        return plan.isFeasible() && plan.cost() - setups <= relaxations.linearBound() + Tolerance.GAP * plan.spent();
    }

    /** Draws up the annealer's shortlist, unless the mounts for it are still to be chosen. */
    void prepareAnnealing(Meter meter) {
        if (choice.isEmpty()) {
            annealingOn(relaxations.guide().subproblem().open(), meter);
        }
    }

    void anneal(Meter meter) {
        List<BitSet> sets = setsOfMounts(meter.share(0.5));
        annealings.keySet().retainAll(sets);
        for (int k = 0; k < sets.size() && meter.isOpen(); k++) {
            Meter share = meter.share(1.0 / (sets.size() - k));
            Annealing annealing = annealingOn(sets.get(k), share.share(0.6));
            annealing.improve(incumbent.best(), crew, dice, share);
            incumbent.offer(annealing.best());
        }
    }

    /**
     * The best sets of mounts where they are rated, or else all mounts. The shortlist of all is spread over so many widths that
     * little of it suits a plan with two or three.
     */
    private List<BitSet> setsOfMounts(Meter meter) {
        if (choice.isEmpty()) {
            return List.of(relaxations.guide().subproblem().open());
        }
        BitSet present = incumbent.best().mounts();
        choice.get().improve(present, meter);
        return Stream.concat(choice.get().best(SETS_OF_MOUNTS).stream(), Stream.of(present))
                .distinct()
                .toList();
    }

    private Annealing annealingOn(BitSet mounts, Meter meter) {
        return annealings.computeIfAbsent(
                mounts, set -> new Annealing(relaxations.guide().on(set, crew, meter.share(0.6)), crew, meter));
    }

    void dive(Meter meter) {
        IndexedPlan start = incumbent.best();
        long rows = (long) model.articles.length + model.rows.length;
        int count = (int) Math.min(crew.lanes(meter), MOST_CELLS_FOR_DIVES / (rows * rows));
        while (dives.size() < count) {
            dives.add(new Dive(relaxations.guide(), start, dice.next()));
        }
        if (count > 0) {
            List<IndexedPlan> found = crew.race(
                    meter,
                    count,
                    (lane, own) -> dives.get(lane).improve(start, this::usesLeastPaper, own),
                    this::usesLeastPaper);
            // How far a lane behind the winner got depends on the threads, so nothing of it may be kept.
            dives.subList(found.size(), dives.size()).clear();
            found.forEach(incumbent::offer);
        }
    }

    /** Works on the plan that would be delivered, since under exact quantities the series that shedding adds count too. */
    void reduce(Meter meter) {
        IndexedPlan start = incumbent.delivered();
        long seed = dice.next();
        crew.divide(
                        meter,
                        crew.lanes(meter),
                        (lane, own) -> new PatternSearch(model, relaxations.linearBound(), Dice.mix(seed + lane))
                                .search(start, (seed + lane) % 2 == 0, own))
                .forEach(incumbent::offer);
    }

    void searchNeighbourhoods(Meter meter) {
        IndexedPlan start = incumbent.best();
        long seed = dice.next();
        crew.divide(
                        meter,
                        crew.lanes(meter),
                        (lane, own) ->
                                NeighbourhoodSearch.improve(relaxations.proof(), start, Dice.mix(seed + lane), own))
                .forEach(incumbent::offer);
    }
}
