package org.cutstock.bench.section;

import java.lang.management.ManagementFactory;
import java.lang.management.MemoryType;
import org.cutstock.planner.Planner;
import org.cutstock.planner.Progress;
import org.cutstock.planner.ProgressListener;
import org.cutstock.planner.SolveOptions;
import org.cutstock.problem.Problem;

/** Measures the memory that a solve holds. Collecting slows the solve, so it must not also be timed. */
final class PeakHeap implements ProgressListener {
    static final String METHOD = "Peak heap is from a run of its own: the most that survives a full collection at a"
            + " progress report, less what was held before.";

    /** A large heap takes longer to collect than the time between two reports, so some of those are passed over. */
    private static final int WORK_PER_PAUSE = 4;

    private long peak;
    private long next = System.nanoTime();

    private PeakHeap() {}

    static double bytes(Planner planner, Problem problem) {
        long before = live();
        PeakHeap heap = new PeakHeap();
        planner.solve(problem, SolveOptions.builder().listener(heap).build());
        return (double) Math.max(0, heap.peak - before);
    }

    @Override
    public void onProgress(Progress progress) {
        long start = System.nanoTime();
        if (start - next >= 0) {
            peak = Math.max(peak, live());
            long end = System.nanoTime();
            next = end + WORK_PER_PAUSE * (end - start);
        }
    }

    @Override
    public void onBetterPlan(Progress progress) {
        if (peak == 0) {
            onProgress(progress);
        }
    }

    private static long live() {
        ManagementFactory.getMemoryMXBean().gc();
        return ManagementFactory.getMemoryPoolMXBeans().stream()
                .filter(pool -> pool.getType() == MemoryType.HEAP && pool.getCollectionUsage() != null)
                .mapToLong(pool -> pool.getCollectionUsage().getUsed())
                .sum();
    }
}
