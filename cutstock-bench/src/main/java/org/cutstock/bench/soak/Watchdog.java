package org.cutstock.bench.soak;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.Supplier;
import java.util.stream.Collectors;

/** Runs a check on a thread of its own, and adds to its faults a crash, a hang or a thread that outlives it. */
final class Watchdog {
    /** A thread that has handed over its result needs a moment to die. */
    private static final long GRACE_MILLIS = 1000;

    private static final int FRAMES = 4;

    private final Duration patience;

    Watchdog(Duration patience) {
        this.patience = patience;
    }

    List<String> watch(Callable<List<String>> check, Supplier<String> doing) throws InterruptedException {
        Set<Thread> before = Thread.getAllStackTraces().keySet();
        FutureTask<List<String>> task = new FutureTask<>(check);
        start(task);
        List<String> faults = new ArrayList<>();
        try {
            faults.addAll(task.get(patience.toMillis(), TimeUnit.MILLISECONDS));
        } catch (ExecutionException crash) {
            faults.add(doing.get() + ": " + describe(crash));
        } catch (TimeoutException hang) {
            String where = startedSince(before).stream()
                    .map(thread -> "\n  " + thread.getName() + frames(thread.getStackTrace()))
                    .collect(Collectors.joining());
            faults.add(doing.get() + ": hang: no end after " + patience.toSeconds() + " s" + where);
            task.cancel(true);
            return faults;
        }
        for (Thread thread : startedSince(before)) {
            thread.join(GRACE_MILLIS);
            if (thread.isAlive()) {
                faults.add("leaked thread: " + thread.getName());
            }
        }
        return faults;
    }

    /** Starts a thread that cannot keep the JVM alive if it hangs. */
    static void start(Runnable job) {
        Thread thread = new Thread(job, "soak");
        thread.setDaemon(true);
        thread.start();
    }

    static String describe(Throwable crash) {
        Throwable cause = crash.getCause();
        return cause != null ? describe(cause) : "crash: " + crash + frames(crash.getStackTrace());
    }

    private static List<Thread> startedSince(Set<Thread> before) {
        return Thread.getAllStackTraces().keySet().stream()
                .filter(thread -> !before.contains(thread))
                .toList();
    }

    private static String frames(StackTraceElement[] stack) {
        return Arrays.stream(stack)
                .filter(frame -> frame.getClassName().startsWith("org.cutstock"))
                .limit(FRAMES)
                .map(frame -> "\n    at " + frame)
                .collect(Collectors.joining());
    }
}
