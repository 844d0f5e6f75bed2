package org.cutstock.planner;

import java.time.Duration;
import java.util.Optional;
import org.cutstock.engine.search.Snapshot;
import org.cutstock.result.Result;
import org.cutstock.result.StopReason;

/** Tells a listener how a search is going, no more often than is of use. One thread uses a reporter. */
final class Reporter {
    private static final long NANOS_BETWEEN_REPORTS = 200_000_000;

    private final ProgressListener listener;
    private final long start;
    private Snapshot told;
    private Optional<Result> result = Optional.empty();
    private long nextReport;

    /** Starts with the search's first plan, if it has one. */
    Reporter(ProgressListener listener, long start, Snapshot first) {
        this.listener = listener;
        this.start = start;
        told = first;
        nextReport = start;
    }

    void report(Snapshot now, double fractionDone) {
        if (listener == SolveOptions.SILENT) {
            return;
        }
        boolean due = System.nanoTime() - nextReport >= 0;
        if (due || now.improvesOn(told)) {
            Progress progress = tell(
                    now,
                    result.filter(known -> now.repeats(told)).orElseGet(() -> now.result(StopReason.CANCELLED)),
                    fractionDone);
            if (due) {
                listener.onProgress(progress);
                nextReport = System.nanoTime() + NANOS_BETWEEN_REPORTS;
            }
        }
    }

    Result finish(Snapshot last, StopReason reason, double fractionDone) {
        return tell(last, last.result(reason), fractionDone).best();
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
