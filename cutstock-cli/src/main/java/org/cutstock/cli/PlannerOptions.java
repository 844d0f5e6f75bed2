package org.cutstock.cli;

import java.time.Duration;
import java.util.Optional;
import org.cutstock.planner.Method;
import org.cutstock.planner.Planner;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The flags that set up a planner. */
final class PlannerOptions {
    @Option(
            names = "--method",
            paramLabel = "search|lp",
            description =
                    "search (plan's default) makes a plan that can be run. lp (navigate's) rounds the paper's linear programme, and flags short series.")
    Method method = Method.SEARCH;

    @Option(
            names = "--time-limit",
            paramLabel = "TIME",
            converter = Values.Time.class,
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

    @Option(
            names = "--stimulation",
            paramLabel = "F",
            description = "For lp: the paper's reward for overrun (default 0.01).")
    @Nullable
    Double stimulation;

    @Option(names = "--all-schemas", description = "For lp: list all schemas at once, as the paper does.")
    boolean allSchemas;

    @Option(
            names = "--exact-quantities",
            description = "Cut no piece that nobody takes, even if that needs more series.")
    boolean exactQuantities;

    Planner planner() {
        if (method != Method.LP && (stimulation != null || allSchemas)) {
            throw Refusal.badInput("--stimulation and --all-schemas are for the linear programme. Add --method lp.");
        }
        Planner.Builder planner = Planner.builder()
                .method(method)
                .seed(seed)
                .targetGap(targetGap)
                .allSchemas(allSchemas)
                .exactQuantities(exactQuantities);
        try {
            Optional.ofNullable(timeLimit).ifPresent(planner::timeLimit);
            Optional.ofNullable(workLimit).ifPresent(planner::workLimit);
            Optional.ofNullable(stimulation).ifPresent(planner::stimulation);
            Optional.ofNullable(threads).ifPresent(planner::threads);
        } catch (IllegalArgumentException e) {
            throw Refusal.badInput(String.valueOf(e.getMessage()));
        }
        return planner.build();
    }
}
