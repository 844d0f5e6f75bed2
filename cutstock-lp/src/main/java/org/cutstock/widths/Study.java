package org.cutstock.widths;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.cutstock.engine.effort.Crew;
import org.cutstock.engine.effort.Meter;
import org.cutstock.planner.Cancellation;
import org.cutstock.planner.Planner;
import org.cutstock.problem.Problem;
import org.cutstock.problem.Roll;
import org.cutstock.replan.Replay;
import org.cutstock.result.Status;
import org.cutstock.result.StopReason;
import org.cutstock.result.WidthSet;
import org.cutstock.result.WidthTable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * One run of a study. It plans the present widths, and then for each size rates sets by the relaxation, tries the
 * best-rated with short searches unless their bound rules them out, and plans the winner in full.
 */
final class Study {
    private static final Logger LOG = LoggerFactory.getLogger(WidthStudy.class);

    /** The part of a size's allowance that goes to rating. */
    private static final double RATING = 0.35;

    /** A size's allowance for rating pays for at least this many sets. */
    private static final int FEWEST_RATINGS = 4;

    /** Units of work for a short search and a full one: so many, and so many more for each order. */
    private static final int SHORT = 80, SHORT_PER_ORDER = 2, FULL = 300, FULL_PER_ORDER = 30;

    private final Problem problem;
    private final WidthStudy settings;
    private final Cancellation cancellation;
    private final WidthStudy.Listener listener;
    private final Thread caller = Thread.currentThread();
    private final Plant plant;
    private final Assortment required;
    private final Assortment candidates;
    private final int smallest;
    private final int largest;
    private final Meter meter;
    private final Trials trials;
    private final Findings findings;
    private final List<WidthSet> winners = new ArrayList<>();
    private List<WidthSet> sets = List.of();

    Study(Problem problem, WidthStudy settings, Cancellation cancellation, WidthStudy.Listener listener) {
        this.problem = problem;
        this.settings = settings;
        this.cancellation = cancellation;
        this.listener = listener;
        // A history that cannot be replayed is refused before any work.
        settings.lookAhead().ifPresent(days -> Replay.of(problem, days));
        plant = new Plant(problem);
        required = Assortment.of(settings.required().stream());
        candidates = Assortment.of(
                        settings.candidates().isEmpty()
                                ? problem.rolls().stream().map(Roll::width)
                                : settings.candidates().stream())
                .with(required);
        WidthStudy.requireFew(candidates.size());
        smallest = Math.max(1, required.size());
        largest = Math.min(settings.most(), candidates.size());
        meter = meter(settings.planner());
        trials = new Trials(settings.planner(), settings.lookAhead(), cancellation, this::report);
        findings = new Findings(plant, candidates, required);
    }

    private Meter meter(Planner planner) {
        long usual = Math.min(150_000, Math.max(14_000, 50L * problem.articles().size()));
        long work = planner.workLimit().orElse(planner.timeLimit().isPresent() ? Long.MAX_VALUE : usual);
        return Meter.of(work, planner.timeLimit(), this::isCancelled);
    }

    private boolean isCancelled() {
        return cancellation.isCancelled() || caller.isInterrupted();
    }

    private boolean mustStop() {
        return isCancelled() || meter.isOutOfTime();
    }

    private void report() {
        listener.onProgress(meter.fraction(), sets);
    }

    WidthTable run() {
        int sizes = largest - smallest + 1;
        // The present set gets no more than the others' winners, or every gain over it would look too small.
        long each = (long) ((1 - RATING) * work(meter) / (sizes + 1 - RATING));
        WidthSet present = plan(plant.present(), fullWork(each));
        findings.add(present);
        try (Crew crew = new Crew(settings.planner().threads())) {
            Ratings ratings = new Ratings(
                    plant.stocking(candidates),
                    settings.lookAhead().isPresent(),
                    (long) (RATING * meter.left() / sizes / FEWEST_RATINGS),
                    crew,
                    this::mustStop);
            Interchange interchange = new Interchange(ratings, candidates, required, this::report);
            for (int size = smallest; size <= largest && !mustStop(); size++) {
                Meter own = meter.share(1.0 / (largest - size + 1));
                interchange.search(size, own.share(RATING));
                WidthSet winner = confirm(ratings, size, Math.max(each, work(own)), each);
                if (winner.result().hasPlan() || !mustStop()) {
                    findings.add(winner);
                    winners.add(winner);
                    sets = winners.stream().map(findings::bestOfSize).toList();
                }
            }
        }
        listener.onProgress(1, sets);
        return table(findings.bestOn(present));
    }

    /**
     * Finds the best of the rated sets of a size by planning.
     *
     * @param work what there is for it
     * @param least what every size has
     */
    private WidthSet confirm(Ratings ratings, int size, long work, long least) {
        List<Map.Entry<Assortment, Rating>> rated = ratings.ofSize(size);
        LOG.debug("Rated {} sets, the best {}", rated.size(), rated.subList(0, Math.min(rated.size(), 5)));
        long full = fullWork(least);
        long affordable = (work - full) / shortWork();
        if (affordable < 2 || rated.size() == 1 || rated.get(0).getValue().unserved() > 0) {
            return plan(rated.get(0).getKey(), full);
        }
        WidthSet best = plan(rated.get(0).getKey(), shortWork());
        for (Map.Entry<Assortment, Rating> next : rated.subList(1, rated.size())) {
            if (!ratings.rulesOut(next.getValue(), best.value()) && --affordable > 0 && !mustStop()) {
                WidthSet tried = plan(next.getKey(), shortWork());
                best = Findings.beats(tried, best) ? tried : best;
            }
        }
        Status status = best.result().status();
        if (status == Status.OPTIMAL || status == Status.INFEASIBLE || mustStop()) {
            return best;
        }
        WidthSet again = plan(new Assortment(best.widths()), full);
        return Findings.beats(best, again) ? best : again;
    }

    private WidthSet plan(Assortment widths, long work) {
        report();
        WidthSet set = WidthSet.of(widths.widths(), trials.plan(plant.stocking(widths), work, meter));
        LOG.debug("Planned {} with {} units of work", set, work);
        return set;
    }

    private static long work(Meter meter) {
        return meter.left() / Meter.MILLI;
    }

    private long shortWork() {
        return SHORT + SHORT_PER_ORDER * orders();
    }

    /** The work for a winner, out of a size's: half, unless the other half would not pay for a choice between two. */
    private long fullWork(long work) {
        return Math.min(FULL + FULL_PER_ORDER * orders(), work / 2 < 2 * shortWork() ? work : work / 2);
    }

    private long orders() {
        return problem.articles().size() * trials.solvesPerOrder(problem);
    }

    private WidthTable table(WidthSet present) {
        WidthTable.Builder table = WidthTable.builder(problem, present)
                .candidates(candidates.widths())
                .required(required.widths());
        sets.forEach(table::set);
        settings.lookAhead().ifPresent(table::lookAhead);
        if (isCancelled()) {
            table.stopReason(StopReason.CANCELLED);
        } else if (meter.isOutOfTime()) {
            table.stopReason(StopReason.TIME_LIMIT);
        }
        return table.build();
    }
}
