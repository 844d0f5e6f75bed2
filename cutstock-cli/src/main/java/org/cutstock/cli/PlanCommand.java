package org.cutstock.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.cutstock.io.json.PlanJson;
import org.cutstock.io.json.ProblemJson;
import org.cutstock.planner.SolveOptions;
import org.cutstock.problem.Problem;
import org.cutstock.result.Result;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code cutstock plan}. */
@Command(name = "plan", description = "Plans a problem.")
final class PlanCommand implements Callable<Integer> {
    private final Terminal terminal;

    @Parameters(paramLabel = "FILE", description = "A problem (JSON).")
    Path file = Path.of("");

    @Option(names = "--format", paramLabel = "json", description = "The plan's format.")
    String format = "json";

    @Mixin
    PlannerOptions search = new PlannerOptions();

    @Option(names = "--start", paramLabel = "PLAN", description = "A plan file to improve on.")
    @Nullable
    Path start;

    PlanCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() throws IOException {
        if (!format.equals("json")) {
            throw Refusal.badInput("--format is " + format + ". Give json.");
        }
        Problem problem = ProblemJson.read(file);
        SolveOptions.Builder options = SolveOptions.builder().cancellation(terminal.catchInterrupt());
        if (start != null) {
            options.startingPlan(PlanJson.read(start, problem).plan());
        }
        Result result = search.planner().solve(problem, options.build());
        if (!result.hasPlan()) {
            throw new Refusal(Refusal.NO_PLAN, result.summary());
        }
        PlanJson.write(result, terminal.out);
        return 0;
    }
}
