package org.cutstock.engine.effort;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BooleanSupplier;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * The threads of one solve. Tasks are numbered, each has a meter of its own and results come back in order, so the
 * outcome does not depend on which thread ran what. Closing the crew waits until its threads are gone.
 */
public final class Crew implements AutoCloseable {
    /** One of several like tasks. */
    @FunctionalInterface
    public interface Task<T> {
        /** Does the task of this number, within the meter. */
        T run(int number, Meter meter);
    }

    /** Under a work limit the number of lanes shapes the answer, so it cannot follow the number of threads. */
    private static final int REPRODUCIBLE_LANES = 4;

    private static final int MOST_THREADS = 64;

    /** A crew that does every task on the thread that hands it out. It never starts a thread, so it need not be closed. */
    public static final Crew ALONE = new Crew(1);

    private final int size;
    private final Collection<Thread> threads = new ConcurrentLinkedQueue<>();
    private final ExecutorService pool;

    /** Makes a crew that keeps at most so many threads busy, counting the one that hands out tasks. */
    public Crew(int size) {
        this.size = Math.min(size, MOST_THREADS);
        pool = Executors.newFixedThreadPool(this.size, job -> {
            Thread thread = new Thread(job, "cutstock-search");
            thread.setDaemon(true);
            threads.add(thread);
            return thread;
        });
    }

    /** Starts the job that hands out the tasks, on one of the crew's threads. */
    public <T> CompletableFuture<T> lead(Supplier<T> job) {
        return CompletableFuture.supplyAsync(job, pool);
    }

    /** How many independent searches should share a meter. */
    public int lanes(Meter meter) {
        return meter.isTimed() ? size : REPRODUCIBLE_LANES;
    }

    /** Runs tasks that would each use all that they are given, on equal shares of the meter. */
    public <T> List<T> divide(Meter meter, int count, Task<T> task) {
        return race(meter, count, task, result -> false);
    }

    /**
     * Divides the meter, but stops the other tasks once one has won. So that the threads have no say in the outcome, a task
     * gives way only to those before it, and those after the first winner are neither returned nor charged.
     */
    public <T> List<T> race(Meter meter, int count, Task<T> task, Predicate<T> wins) {
        int waves = (count + size - 1) / size;
        return run(meter, count, meter.forOthers(1.0 / count, 1.0 / waves), task, wins);
    }

    /** Runs pieces of one job, which normally end well within the meter. */
    public <T> List<T> split(Meter meter, int count, Task<T> task) {
        return run(meter, count, meter.forOthers(2.0 / count, 1), task, result -> false);
    }

    private <T> List<T> run(
            Meter meter, int count, Function<BooleanSupplier, Meter> meters, Task<T> task, Predicate<T> wins) {
        List<@Nullable T> results = new ArrayList<>(Collections.nCopies(count, null));
        long[] spent = new long[count];
        AtomicInteger next = new AtomicInteger();
        AtomicInteger winner = new AtomicInteger(count);
        boolean timed = meter.isTimed();
        Runnable drain = () -> {
            for (int number = next.getAndIncrement(); number < count; number = next.getAndIncrement()) {
                int rivals = timed ? count : number;
                Meter own = meters.apply(() -> winner.get() < rivals);
                T result = task.run(number, own);
                results.set(number, result);
                spent[number] = own.spent();
                if (wins.test(result)) {
                    winner.accumulateAndGet(number, Math::min);
                }
            }
        };
        List<CompletableFuture<Void>> others = new ArrayList<>();
        for (int i = 1; i < Math.min(size, count); i++) {
            others.add(CompletableFuture.runAsync(drain, pool));
        }
        drain.run();
        others.forEach(Crew::await);
        int counted = Math.min(count, winner.get() + 1);
        meter.spend(Arrays.stream(spent, 0, counted).sum());
        return results.stream().limit(counted).map(Objects::requireNonNull).toList();
    }

    /** Interrupts its threads, which ends a back end's solve. All else runs on until its meter says otherwise. */
    public void interrupt() {
        threads.forEach(Thread::interrupt);
    }

    /** Waits for a job, whatever interrupts come, and throws what it threw. */
    public static <T> T await(CompletableFuture<T> job) {
        try {
            return job.join();
        } catch (CompletionException wrapper) {
            if (wrapper.getCause() instanceof Error error) {
                throw error;
            }
            throw wrapper.getCause() instanceof RuntimeException failure ? failure : wrapper;
        }
    }

    @Override
    public void close() {
        pool.shutdown();
        boolean interrupted = false;
        for (Thread thread : threads) {
            while (thread.isAlive()) {
                try {
                    thread.join();
                } catch (InterruptedException e) {
                    interrupted = true;
                }
            }
        }
        if (interrupted) {
            Thread.currentThread().interrupt();
        }
    }
}
