package org.cutstock.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import org.cutstock.check.Violation;
import org.cutstock.io.json.CheckedPlan;
import org.cutstock.io.json.PlanJson;
import org.cutstock.io.report.ReportFormat;
import org.cutstock.plan.Comparison;
import org.cutstock.plan.Plan;
import org.cutstock.problem.Problem;
import org.cutstock.result.Result;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code cutstock check}. */
@Command(name = "check", description = "Checks a plan and the figures that it states, and prints its report.")
final class CheckCommand implements Runnable {
    private final Terminal terminal;

    @Parameters(index = "0", paramLabel = "FILE", description = InputOptions.FILE)
    Path file = Path.of("");

    @Parameters(index = "1", paramLabel = "PLAN", description = "A plan file (JSON).")
    Path plan = Path.of("");

    @Option(
            names = "--against",
            paramLabel = "OTHER",
            description = "Check this plan too, and print a comparison in place of the report.")
    @Nullable
    Path against;

    @Mixin
    ReportOptions report = new ReportOptions();

    @Mixin
    InputOptions inputs = new InputOptions();

    CheckCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public void run() {
        Path other = against;
        Output output =
                report.output(terminal, inputs.files(other == null ? List.of(file, plan) : List.of(file, plan, other)));
        if (other != null && report.format() != ReportFormat.TEXT) {
            throw Refusal.badInput("A comparison is only written as text. Leave out --against, or the format.");
        }
        Input input = inputs.read(terminal, file);
        Result result = checked(plan, input.problem());
        if (other == null) {
            report.write(output, result, input.warnings());
        } else {
            Comparison comparison =
                    Comparison.of(checked(other, input.problem()).plan(), result.plan());
            output.write(out -> out.write(ComparisonText.of(comparison).getBytes(UTF_8)));
        }
        terminal.tell(plan + " obeys the problem, and its figures are right.");
    }

    private Result checked(Path path, Problem problem) {
        CheckedPlan checked = Source.read(terminal, path, in -> PlanJson.check(in, problem));
        if (checked.violations().isEmpty()) {
            return checked.result();
        }
        Plan wrong = checked.result().plan();
        String figures = String.format(
                Locale.ROOT,
                "%nIts %d series consume %.2f m2, at a yield of %.2f %%.",
                wrong.series().size(),
                wrong.totals().consumedArea(),
                100 * wrong.totals().yield());
        throw new Refusal(
                Refusal.WRONG_PLAN,
                path + " is wrong:\n"
                        + checked.violations().stream().map(Violation::message).collect(Collectors.joining("\n"))
                        + (checked.isComplete() ? figures : ""));
    }
}
