package org.cutstock.engine.anneal;

import java.util.ArrayList;
import java.util.List;
import org.cutstock.engine.bound.Guide;
import org.cutstock.engine.bound.Usage;
import org.cutstock.engine.effort.Crew;
import org.cutstock.engine.effort.Dice;
import org.cutstock.engine.effort.Meter;
import org.cutstock.engine.model.Draft;
import org.cutstock.engine.model.Model;
import org.cutstock.engine.model.Pattern;
import org.cutstock.engine.model.Run;
import org.cutstock.engine.whole.Rounder;

/** Runs of the annealer on one shortlist, round after round. One thread uses it, and hands the runs to a crew. */
public final class Annealing {
    private static final int PATTERNS_PER_ITEM = 60;
    private static final double HOT = 0.015;
    private static final double COLD = 0.0002;
    private static final double STEPS_PER_ITEM = 10 * Meter.MILLI;

    private final Model model;
    private final Variables variables;
    private final double scale;
    private Annealer.Outcome best;

    /** Prepares to anneal near a relaxation's solution, or near a draft if that is better. */
    public Annealing(Guide guide, Draft draft, Crew crew, Meter meter) {
        model = guide.market().model();
        List<Pattern> known = new ArrayList<>();
        Draft rounded = Rounder.round(model, guide.solution(), meter);
        for (Draft each : List.of(rounded, draft)) {
            each.runs().stream()
                    .map(Run::pattern)
                    .filter(pattern ->
                            !model.isBanned(pattern) && guide.market().tariff().isOpen(pattern.mount))
                    .forEach(known::add);
        }
        Draft start = draft.runs().stream().allMatch(run -> known.contains(run.pattern()))
                ? rounded.orBetter(draft)
                : rounded;
        start.runs().forEach(run -> known.add(run.pattern()));
        variables = new Variables(model, Shortlist.of(guide.market(), PATTERNS_PER_ITEM, crew, meter), known);
        best = new Annealer.Outcome(start.runs().stream().map(Usage::of).toList(), start);
        scale = Math.max(start.spent(), model.single(0, 0, 1).cost(1)) / model.wanted;
    }

    /** The best draft that these runs have made. */
    public Draft best() {
        return best.draft();
    }

    /** Anneals until the meter runs out. */
    public void improve(Crew crew, Dice dice, Meter meter) {
        int lanes = crew.lanes(meter);
        long perLane = meter.left() / (meter.isTimed() ? 1 : lanes);
        int runs = lanes * (int) Math.max(1, Math.min(1000, perLane / (STEPS_PER_ITEM * model.wanted)));
        long seed = dice.next();
        List<Usage> start = best.usages();
        Annealer.Cooling cooling = new Annealer.Cooling(HOT * scale, COLD * scale);
        for (Annealer.Outcome outcome : crew.divide(
                meter, runs, (number, own) -> Annealer.run(variables, start, cooling, Dice.mix(seed + number), own))) {
            best = outcome.draft().isBetterThan(best.draft()) ? outcome : best;
        }
    }
}
