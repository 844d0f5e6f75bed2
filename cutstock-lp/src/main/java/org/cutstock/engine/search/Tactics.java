package org.cutstock.engine.search;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.cutstock.engine.anneal.Annealing;
import org.cutstock.engine.bound.Guide;
import org.cutstock.engine.bound.Usage;
import org.cutstock.engine.branch.Dive;
import org.cutstock.engine.branch.ExactSearch;
import org.cutstock.engine.branch.Replanning;
import org.cutstock.engine.effort.Crew;
import org.cutstock.engine.effort.Dice;
import org.cutstock.engine.effort.Meter;
import org.cutstock.engine.model.Draft;
import org.cutstock.engine.model.Model;

/** The ways to improve one model's draft, with what each keeps from round to round. One thread uses them. */
final class Tactics {
    /** Each dive holds a dense inverse. Together they may hold this many doubles. */
    private static final int MOST_CELLS_FOR_DIVES = 16_000_000;

    private final Model model;
    private final Survey.Findings findings;
    private final Crew crew;
    private final Dice dice;
    private final List<Annealing> annealings = new ArrayList<>();
    private final List<Dive> dives = new ArrayList<>();
    private int annealed;

    Tactics(Model model, Survey.Findings findings, Crew crew, Dice dice) {
        this.model = model;
        this.findings = findings;
        this.crew = crew;
        this.dice = dice;
    }

    /** The repetitions of a mean series in the relaxation. */
    double meanRepetitions() {
        List<Usage> solution = findings.guides().get(0).solution();
        return solution.stream().mapToDouble(Usage::repetitions).reduce(0, Double::sum) / Math.max(1, solution.size());
    }

    /** Whether a draft's repetitions are proved to cost least, so that only its set-ups could be bettered. */
    boolean usesLeastPaper(Draft draft) {
        double setups = draft.runs().stream()
                .mapToDouble(run -> run.pattern().setupCost)
                .reduce(0, Double::sum);
        return draft.isFeasible() && draft.cost() - setups <= findings.linearBound() + 1e-9 * draft.spent();
    }

    /** Draws up the annealer's shortlists, unless that is done. */
    void shortlist(Meter meter) {
        for (Guide guide :
                findings.guides().subList(annealings.size(), findings.guides().size())) {
            if (annealings.isEmpty() || meter.isOpen()) {
                annealings.add(new Annealing(guide, crew, meter));
            }
        }
    }

    /** Anneals on each set of rolls that may still win: on all at first, and on half as many in each round after two. */
    Draft anneal(Draft start, Meter meter) {
        shortlist(meter.share(0.5));
        Draft best = start;
        int count = Math.max(1, annealings.size() >> Math.min(30, Math.max(0, annealed++ - 1)));
        for (int k = 0; k < count; k++) {
            annealings.get(k).improve(best, crew, dice, meter.share(1.0 / (count - k)));
            best = best.orBetter(annealings.get(k).best());
        }
        annealings.sort(Comparator.comparing((Annealing each) -> !each.best().isFeasible())
                .thenComparingDouble(each -> each.best().cost()));
        return best;
    }

    Draft dive(Draft start, Meter meter) {
        int count = Math.max(1, Math.min(crew.lanes(meter), MOST_CELLS_FOR_DIVES / (model.wanted * model.wanted)));
        while (dives.size() < count) {
            dives.add(new Dive(
                    findings.guides().get(dives.size() % findings.guides().size()), start, dice.next()));
        }
        return crew
                .race(
                        meter,
                        count,
                        (lane, own) -> dives.get(lane).improve(start, this::usesLeastPaper, own),
                        this::usesLeastPaper)
                .stream()
                .reduce(start, Draft::orBetter);
    }

    Draft replan(Draft start, Meter meter) {
        long seed = dice.next();
        return crew
                .divide(
                        meter,
                        crew.lanes(meter),
                        (lane, own) -> Replanning.improve(findings.proof(), start, Dice.mix(seed + lane), own))
                .stream()
                .reduce(start, Draft::orBetter);
    }

    ExactSearch.Outcome prove(Draft start, Meter meter) {
        return ExactSearch.solve(findings.proof(), start, meter);
    }
}
