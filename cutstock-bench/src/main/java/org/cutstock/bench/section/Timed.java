package org.cutstock.bench.section;

import java.util.List;
import java.util.function.Supplier;

/** A value, and the seconds by the wall clock that it took to get. */
record Timed<T>(T value, double seconds) {
    static <T> Timed<T> of(Supplier<T> job) {
        long start = System.nanoTime();
        T value = job.get();
        return new Timed<>(value, (double) (System.nanoTime() - start) / 1e9);
    }

    static double median(List<Double> values) {
        List<Double> sorted = values.stream().sorted().toList();
        return (sorted.get((sorted.size() - 1) / 2) + sorted.get(sorted.size() / 2)) / 2;
    }
}
