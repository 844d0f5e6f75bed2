package org.cutstock.planner;

import java.time.Duration;
import java.util.Optional;
import java.util.function.BiFunction;
import org.cutstock.engine.search.Snapshot;
import org.cutstock.result.Result;
import org.cutstock.result.StopReason;

/** Tells a listener how a search is going, no more often than is of use. One thread uses a reporter. */
final class Reporter {
    /** Says when the next report of progress is due. The first is at once. */
    static final class Pace {
        private static final long NANOS_BETWEEN_REPORTS = 200_000_000;

        private long next = System.nanoTime();

        boolean isDue() {
            boolean due = System.nanoTime() - next >= 0;
            next = due ? System.nanoTime() + NANOS_BETWEEN_REPORTS : next;
            return due;
        }
    }

    private final ProgressListener listener;
    private final long start;
    private final BiFunction<Snapshot, StopReason, Result> results;
    private final Pace pace = new Pace();
    private Snapshot told;
    private Optional<Result> result = Optional.empty();

    /** Starts with the search's first plan, if it has one. */
    Reporter(ProgressListener listener, long start, Snapshot first, BiFunction<Snapshot, StopReason, Result> results) {
        this.listener = listener;
        this.start = start;
        told = first;
        this.results = results;
    }

    void report(Snapshot now, double fractionDone) {
        if (listener == SolveOptions.SILENT) {
            return;
        }
        boolean due = pace.isDue();
        if (due || now.improvesOn(told)) {
            Progress progress = tell(
                    now,
                    result.filter(known -> now.repeats(told)).orElseGet(() -> results.apply(now, StopReason.CANCELLED)),
                    fractionDone);
            if (due) {
                listener.onProgress(progress);
            }
        }
    }

    Result finish(Snapshot last, StopReason reason, double fractionDone) {
        return tell(last, results.apply(last, reason), fractionDone).best();
    }

    private Progress tell(Snapshot now, Result best, double fractionDone) {
        Progress progress = new Progress(Duration.ofNanos(System.nanoTime() - start), fractionDone, best);
        if (best.hasPlan() && (result.isEmpty() || now.improvesOn(told))) {
            listener.onBetterPlan(progress);
        }
        told = now;
        result = Optional.of(best);
        return progress;
    }
}
