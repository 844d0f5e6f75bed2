package org.cutstock.cli;

import java.time.Duration;
import java.util.Locale;
import java.util.function.Supplier;
import org.cutstock.plan.Plan;
import org.cutstock.planner.Progress;
import org.cutstock.planner.ProgressListener;
import org.cutstock.result.Result;

/** One line on standard error that follows a solve, where a person is watching. Closing it wipes it. */
final class ProgressLine implements ProgressListener, AutoCloseable {
    private static final long MILLIS_BETWEEN = 100;
    // A line that wraps cannot be written over.
    private static final int WIDEST = 79;

    private final Terminal terminal;
    private long nextMillis;
    private int width;

    ProgressLine(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public void onBetterPlan(Progress progress) {
        onProgress(progress);
    }

    @Override
    public void onProgress(Progress progress) {
        show(progress.fractionDone(), progress.elapsed(), () -> describe(progress.best()));
    }

    /** Shows how far any work is, unless it was shown a moment ago. */
    void show(double fractionDone, Duration elapsed, Supplier<String> state) {
        long millis = elapsed.toMillis();
        if (terminal.watched && millis >= nextMillis) {
            nextMillis = millis + MILLIS_BETWEEN;
            show(String.format(Locale.ROOT, "%3.0f %%  %.1f s  %s", 100 * fractionDone, millis / 1e3, state.get()));
        }
    }

    static String describe(Result best) {
        if (!best.hasPlan()) {
            return "no plan yet";
        }
        Plan plan = best.plan();
        return String.format(
                        Locale.ROOT,
                        plan.problem().objective().isInMoney()
                                ? plan.problem().objective().name().toLowerCase(Locale.ROOT) + " %.2f, %d series"
                                : "%.1f m2, %d series",
                        plan.objectiveValue(),
                        plan.series().size())
                + (best.gap().isPresent()
                        ? String.format(
                                Locale.ROOT, ", gap %.2f %%", 100 * best.gap().getAsDouble())
                        : "")
                + "  (Ctrl-C takes it)";
    }

    private void show(String text) {
        String line = text.substring(0, Math.min(text.length(), WIDEST));
        terminal.err.print("\r" + line + " ".repeat(Math.max(0, width - line.length())) + (line.isEmpty() ? "\r" : ""));
        terminal.err.flush();
        width = line.length();
    }

    @Override
    public void close() {
        if (width > 0) {
            show("");
        }
    }
}
