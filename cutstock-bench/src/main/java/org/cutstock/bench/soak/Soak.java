package org.cutstock.bench.soak;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.LongStream;
import org.cutstock.bench.books.RandomBook;
import org.cutstock.planner.Method;
import org.cutstock.planner.Planner;
import org.cutstock.problem.Problem;

/** Looks for invalid plans, false bounds, crashes, hangs and leaked threads. What a seed does depends on no other seed. */
public final class Soak {
    private static final int SOLVES_AT_ONCE = 8;
    private static final int SEEDS_BETWEEN_CROWDS = 50;

    private final long mostWork;
    private final Watchdog watchdog;

    /** Makes a soak whose searches get up to some work, and in which a seed that outlasts the patience has hung. */
    public Soak(long mostWork, Duration patience) {
        this.mostWork = mostWork;
        watchdog = new Watchdog(patience);
    }

    /** Tries a seed's {@link RandomBook}, and at every fiftieth seed also eight at once, by each method. */
    public List<String> faults(long seed) throws InterruptedException {
        Trial trial = new Trial(RandomBook.of(seed), seed, mostWork);
        List<String> faults = new ArrayList<>(watchdog.watch(trial::run, trial::solving));
        if (seed % SEEDS_BETWEEN_CROWDS == 0) {
            List<Problem> problems = LongStream.range(seed, seed + SOLVES_AT_ONCE)
                    .mapToObj(RandomBook::of)
                    .toList();
            for (Method method : Method.values()) {
                List<Problem> suited = problems.stream()
                        .filter(problem ->
                                method != Method.LP || !problem.machine().keepTogether())
                        .toList();
                Planner planner =
                        Planner.builder().method(method).workLimit(mostWork).build();
                faults.addAll(watchdog.watch(() -> Crowd.faults(planner, suited), () -> "eight at once by " + method));
            }
        }
        return faults;
    }
}
