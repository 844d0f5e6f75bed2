package org.cutstock.engine.search;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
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
import org.jspecify.annotations.Nullable;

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
    private final Map<BitSet, Annealing> onMounts = new HashMap<>();
    private @Nullable MountChoice choice;
    private @Nullable Annealing annealing;

    Heuristics(Incumbent incumbent, Relaxations relaxations, Crew crew, Dice dice) {
        this.incumbent = incumbent;
        this.relaxations = relaxations;
        this.crew = crew;
        this.dice = dice;
        model = incumbent.steered;
    }

    /** Whether a plan's repetitions are proved to cost least, so that only its set-ups could be bettered. */
    boolean usesLeastPaper(IndexedPlan plan) {
        double setups = plan.series().stream()
                .mapToDouble(series -> series.column().setupCost)
                .reduce(0, Double::sum);
        return plan.isFeasible() && plan.cost() - setups <= relaxations.linearBound() + Tolerance.GAP * plan.spent();
    }

    /** Draws up the annealer's shortlist, unless that is done. */
    Annealing prepareAnnealing(Meter meter) {
        if (annealing == null) {
            annealing = new Annealing(relaxations.guide(), crew, meter);
        }
        return annealing;
    }

    void anneal(Meter meter) {
        Annealing prepared = prepareAnnealing(meter.share(0.5));
        prepared.improve(incumbent.best(), crew, dice, meter);
        incumbent.offer(prepared.best());
    }

    /**
     * Looks for better sets of mounts, and anneals on each of the best with prices and a shortlist of its own. The shortlist of
     * all mounts is spread over so many widths that little of it suits a plan with two or three.
     */
    void annealOnChosenMounts(Meter meter) {
        if (choice == null) {
            choice = new MountChoice(relaxations.guide(), crew);
        }
        BitSet present = incumbent.best().mounts();
        choice.improve(present, meter.share(0.5));
        List<BitSet> sets = Stream.concat(choice.best(SETS_OF_MOUNTS).stream(), Stream.of(present))
                .distinct()
                .toList();
        onMounts.keySet().retainAll(sets);
        for (int k = 0; k < sets.size() && meter.isOpen(); k++) {
            Meter share = meter.share(1.0 / (sets.size() - k));
            Annealing prepared = onMounts.computeIfAbsent(
                    sets.get(k),
                    set -> new Annealing(relaxations.guide().on(set, crew, share.share(0.4)), crew, share.share(0.5)));
            prepared.improve(incumbent.best(), crew, dice, share);
            incumbent.offer(prepared.best());
        }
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
