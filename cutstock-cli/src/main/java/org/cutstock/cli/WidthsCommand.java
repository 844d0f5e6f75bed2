package org.cutstock.cli;

import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.cutstock.io.report.ReportFormat;
import org.cutstock.io.report.WidthReport;
import org.cutstock.problem.Length;
import org.cutstock.problem.LengthUnit;
import org.cutstock.problem.Problem;
import org.cutstock.problem.Roll;
import org.cutstock.result.StopReason;
import org.cutstock.result.WidthTable;
import org.cutstock.widths.WidthStudy;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code cutstock widths}. */
@Command(
        name = "widths",
        description = {
            "Finds the best set of 1, 2, ... N roll widths to stock.",
            "A list read with --dates is planned day by day, looking 2 days ahead; --look-ahead changes that, and does the"
                    + " same for a problem. Limits are for the whole study. Ctrl-C writes the sizes that are done."
        })
final class WidthsCommand implements Runnable {
    private static final int USUAL_LOOK_AHEAD = 2;
    private static final Pattern RANGE = Pattern.compile("(.+)\\.\\.([^/]+)/(.+)");

    private final Terminal terminal;

    @Parameters(paramLabel = "FILE", description = InputOptions.FILE)
    Path file = Path.of("");

    @Option(
            names = "--most",
            paramLabel = "N",
            description = "The size of the largest set (default: five more than are required).")
    @Nullable
    Integer most;

    @Option(
            names = "--candidates",
            paramLabel = "WIDTHS",
            description = "Widths to choose from, such as 1600..2500/50 or 2000,2200 (default: FILE's rolls).")
    @Nullable
    String candidates;

    @Option(names = "--require", paramLabel = "WIDTH", split = ",", description = "Widths that every set must have.")
    List<String> required = new ArrayList<>();

    @Option(names = "--keep-present", description = "Require all of FILE's widths, to see which to add.")
    boolean keepPresent;

    @Mixin
    OutputOptions report = new OutputOptions();

    @Mixin
    SearchOptions search = new SearchOptions();

    @Mixin
    InputOptions inputs = new InputOptions();

    WidthsCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public void run() {
        ReportFormat chosen = report.format();
        if (!WidthReport.formats().contains(chosen)) {
            throw Refusal.badInput("A study of widths cannot be written as "
                    + chosen.name().toLowerCase(Locale.ROOT).replace('_', '-') + ". Give --format text, json or html.");
        }
        Output output = report.output(terminal, inputs.files(List.of(file)));
        inputs.orders.replayed = true;
        Input input = inputs.read(terminal, file);
        WidthTable table = study(input);
        WidthReport plain = WidthReport.of(table).withWarnings(input.warnings());
        WidthReport titled = report.title == null ? plain : plain.withTitle(report.title);
        output.write(out -> titled.write(chosen, out));
        if (table.stopReason() == StopReason.CANCELLED) {
            terminal.tell("Stopped early. The report has the sizes that were done.");
        }
        if (table.sets().stream().noneMatch(set -> set.result().hasPlan())) {
            throw new Refusal(Refusal.NO_PLAN, "No set of widths has a plan. The report says why.");
        }
    }

    private WidthTable study(Input input) {
        long start = System.nanoTime();
        try (ProgressLine progress = new ProgressLine(terminal)) {
            return settings(input)
                    .run(
                            input.problem(),
                            terminal.catchInterrupt(),
                            (fractionDone, sets) -> progress.show(
                                    fractionDone,
                                    Duration.ofNanos(System.nanoTime() - start),
                                    () -> sets.isEmpty()
                                            ? "no set yet"
                                            : "sets of up to "
                                                    + sets.get(sets.size() - 1).size()
                                                    + " are done  (Ctrl-C takes them)"));
        } catch (IllegalArgumentException e) {
            throw Refusal.badInput(String.valueOf(e.getMessage()));
        }
    }

    private WidthStudy settings(Input input) {
        Problem problem = input.problem();
        // A bare number means what it does after --rolls.
        LengthUnit unit = input.orders().isPresent() ? new PlantOverlay(inputs.plant).unit() : problem.unit();
        WidthStudy.Builder study = WidthStudy.builder().planner(search.planner());
        Optional.ofNullable(most).ifPresent(study::most);
        if (candidates != null) {
            choose(study, candidates, unit);
        }
        List<Length> fixed = new ArrayList<>(lengths("--require", required, unit));
        if (keepPresent) {
            problem.rolls().stream().map(Roll::width).forEach(fixed::add);
        }
        boolean history = input.orders().isPresent()
                && problem.articles().stream().anyMatch(order -> order.due().isPresent());
        Optional.ofNullable(inputs.orders.lookAhead)
                .or(() -> history ? Optional.of(USUAL_LOOK_AHEAD) : Optional.empty())
                .ifPresent(study::lookAhead);
        return study.required(fixed).build();
    }

    private static void choose(WidthStudy.Builder study, String text, LengthUnit unit) {
        Matcher range = RANGE.matcher(text);
        if (range.matches()) {
            List<Length> parts = lengths("--candidates", List.of(range.group(1), range.group(2), range.group(3)), unit);
            study.candidates(parts.get(0), parts.get(1), parts.get(2));
        } else if (text.contains("..")) {
            throw Refusal.badInput("--candidates is '" + text + "'. Write a range with its step, like 1600..2500/50.");
        } else {
            study.candidates(lengths("--candidates", List.of(text.split(",", -1)), unit));
        }
    }

    private static List<Length> lengths(String flag, List<String> texts, LengthUnit unit) {
        return texts.stream().map(text -> Values.length(flag, text, unit)).toList();
    }
}
