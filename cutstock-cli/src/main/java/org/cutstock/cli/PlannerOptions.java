package org.cutstock.cli;

import java.util.Optional;
import org.cutstock.planner.Method;
import org.cutstock.planner.Planner;
import org.cutstock.problem.Problem;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The flags that set up a planner of either method. */
final class PlannerOptions extends SearchOptions {
    @Option(
            names = "--method",
            paramLabel = "search|lp",
            description =
                    "search (plan's default) makes a plan that can be run. lp (navigate's) rounds the paper's linear programme, and flags short series.")
    Method method = Method.SEARCH;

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

    @Override
    Planner planner() {
        if (method != Method.LP && (stimulation != null || allSchemas)) {
            throw Refusal.badInput("--stimulation and --all-schemas are for the linear programme. Add --method lp.");
        }
        return super.planner();
    }

    /** The library refuses this too, but knows no flag to offer. */
    void check(Problem problem) {
        if (method == Method.LP && problem.machine().keepTogether()) {
            throw Refusal.badInput("The method lp knows no running order, so it cannot honour keepTogether."
                    + " Give --method search, or --no-keep-together.");
        }
    }

    @Override
    Planner.Builder settings() {
        Planner.Builder planner =
                super.settings().method(method).allSchemas(allSchemas).exactQuantities(exactQuantities);
        Optional.ofNullable(stimulation).ifPresent(planner::stimulation);
        return planner;
    }
}
