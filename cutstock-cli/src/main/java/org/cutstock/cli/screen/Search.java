package org.cutstock.cli.screen;

import java.util.Optional;
import java.util.function.Consumer;
import org.cutstock.planner.Cancellation;
import org.cutstock.planner.Progress;
import org.cutstock.planner.ProgressListener;

/** One solve in the background, with its latest progress and the switch that stops it. Thread-safe. */
final class Search implements ProgressListener {
    /** What is solved. */
    @FunctionalInterface
    interface Task {
        Work run(ProgressListener listener, Cancellation cancellation);
    }

    private final Task task;
    private final Cancellation cancellation = Cancellation.create();
    private volatile Optional<Progress> latest = Optional.empty();

    Search(Task task) {
        this.task = task;
    }

    /** Exactly one of the two is called in the end, whatever happens, since the desk is locked until then. */
    void start(Consumer<Work> found, Consumer<Rejection> failed) {
        Thread thread = new Thread(() -> found.accept(task.run(this, cancellation)), "cutstock-screen-search");
        thread.setUncaughtExceptionHandler((ended, e) -> failed.accept(Failures.explain(e)));
        thread.setDaemon(true);
        thread.start();
    }

    void stop() {
        cancellation.cancel();
    }

    Optional<Progress> progress() {
        return latest;
    }

    @Override
    public void onProgress(Progress progress) {
        latest = Optional.of(progress);
    }

    @Override
    public void onBetterPlan(Progress progress) {
        onProgress(progress);
    }
}
