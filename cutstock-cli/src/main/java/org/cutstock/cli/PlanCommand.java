package org.cutstock.cli;

import java.nio.file.Path;
import java.util.List;
import org.cutstock.check.Violation;
import org.cutstock.io.json.CheckedPlan;
import org.cutstock.io.json.PlanJson;
import org.cutstock.io.report.ReportFormat;
import org.cutstock.plan.Plan;
import org.cutstock.plan.Restrictions;
import org.cutstock.planner.Method;
import org.cutstock.planner.Planner;
import org.cutstock.planner.SolveOptions;
import org.cutstock.problem.Problem;
import org.cutstock.result.Result;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code cutstock plan}. */
@Command(name = "plan", description = "Plans a problem or an order list. Ctrl-C writes the best plan so far.")
final class PlanCommand implements Runnable {
    private final Terminal terminal;

    @Parameters(paramLabel = "FILE", description = InputOptions.FILE)
    Path file = Path.of("");

    @Mixin
    ReportOptions report = new ReportOptions();

    @Mixin
    PlannerOptions search = new PlannerOptions();

    @Option(
            names = "--start",
            paramLabel = "PLAN",
            description = "A plan file to start from, and to change little. Its pins, bans and frozen head hold.")
    @Nullable
    Path start;

    @Option(
            names = "--freeze",
            paramLabel = "N",
            description = "Keep the first N series of --start first and unchanged.")
    @Nullable
    Integer frozen;

    @Mixin
    InputOptions inputs = new InputOptions();

    PlanCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public void run() {
        if (frozen != null && start == null) {
            throw Refusal.badInput("--freeze keeps the head of a plan. Name that plan with --start.");
        }
        if (start != null && search.method == Method.LP) {
            throw Refusal.badInput("--start is for the search, but the method is lp. Leave one of them out.");
        }
        Planner planner = search.planner();
        Output output = report.output(terminal, inputs.files(start == null ? List.of(file) : List.of(file, start)));
        Input input = inputs.read(terminal, file);
        search.check(input.problem());
        report.check(input.problem());
        Result result = solve(planner, input.problem());
        if (!result.hasPlan()) {
            if (report.format() == ReportFormat.JSON) {
                output.write(out -> PlanJson.write(result, out));
            }
            throw new Refusal(Refusal.NO_PLAN, result.summary());
        }
        report.write(output, result, input.warnings());
        int tooShort = result.plan().shortSeries().size();
        if (tooShort > 0) {
            terminal.tell("Warning: " + tooShort
                    + " of the series fall short of the minimum length. --method search avoids that.");
        }
        output.sumUp(result.stopReason(), result.summary());
    }

    private Result solve(Planner planner, Problem problem) {
        SolveOptions.Builder options = SolveOptions.builder();
        if (start != null) {
            startFrom(start, problem, options);
        }
        try (ProgressLine progress = new ProgressLine(terminal)) {
            if (terminal.watched) {
                options.listener(progress);
            }
            return planner.solve(
                    problem, options.cancellation(terminal.catchInterrupt()).build());
        } catch (IllegalArgumentException misfit) {
            // Only a starting plan brings frozen and pinned series, which the planner may refuse.
            if (start == null) {
                throw misfit;
            }
            throw Refusal.badInput(start + ": " + misfit.getMessage());
        }
    }

    // Yesterday's plan may cut articles that are gone; its other series still help.
    private void startFrom(Path path, Problem problem, SolveOptions.Builder options) {
        var checked = Source.read(terminal, path, in -> PlanJson.check(in, problem));
        if (!checked.violations().isEmpty()) {
            terminal.tell("Warning: " + path + " is not a right plan for this problem, so it will be repaired. "
                    + checked.violations().get(0).message());
        }
        Plan plan = checked.result().plan();
        Restrictions.Builder restrictions = checked.result().restrictions().toBuilder();
        if (frozen != null) {
            if (frozen < 0 || frozen > plan.series().size()) {
                throw Refusal.badInput("--freeze is " + frozen + ", but " + path + " has "
                        + plan.series().size() + " series. Give a number from 0 to that.");
            }
            refuseGapsInHead(checked, frozen);
            restrictions.freeze(plan, frozen);
        }
        options.startingPlan(plan).restrictions(restrictions.build());
    }

    /** A series that could not be read is left out, so a later one would be frozen in its place. */
    private static void refuseGapsInHead(CheckedPlan checked, int frozen) {
        for (Violation misfit : checked.isComplete() ? List.<Violation>of() : checked.violations()) {
            if (misfit.seriesNumber().orElse(1) <= frozen) {
                throw Refusal.badInput("--freeze " + frozen + " cannot be kept. " + misfit.message()
                        + " Put back what it lacks, or freeze fewer series.");
            }
        }
    }
}
