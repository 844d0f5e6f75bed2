package org.cutstock.cli;

import java.time.Duration;
import java.util.Optional;
import org.cutstock.planner.Planner;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The flags that limit and seed a search. */
class SearchOptions {
    @Option(
            names = "--time-limit",
            paramLabel = "TIME",
            description = "Search this long, such as 10s. The plan then depends on the computer's speed.")
    @Nullable
    Duration timeLimit;

    @Option(
            names = "--work-limit",
            paramLabel = "N",
            description = "Search this much; 1000 is roughly a second of one core. The default grows with the book.")
    @Nullable
    Long workLimit;

    @Option(
            names = "--target-gap",
            paramLabel = "SHARE",
            converter = Values.Share.class,
            description = "Stop once the plan is proved this near the best, such as 1%%.")
    double targetGap;

    @Option(names = "--seed", paramLabel = "N", description = "Seed of the search's random choices (default 0).")
    long seed;

    @Option(names = "--threads", paramLabel = "N", description = "Threads to keep busy (default: all processors).")
    @Nullable
    Integer threads;

    Planner planner() {
        try {
            return settings().build();
        } catch (IllegalArgumentException e) {
            throw Refusal.badInput(String.valueOf(e.getMessage()));
        }
    }

    Planner.Builder settings() {
        Planner.Builder planner = Planner.builder().seed(seed).targetGap(targetGap);
        Optional.ofNullable(timeLimit).ifPresent(planner::timeLimit);
        Optional.ofNullable(workLimit).ifPresent(planner::workLimit);
        Optional.ofNullable(threads).ifPresent(planner::threads);
        return planner;
    }
}
