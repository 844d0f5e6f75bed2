package org.cutstock.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.cutstock.io.json.CheckedPlan;
import org.cutstock.io.json.PlanJson;
import org.cutstock.navigator.Navigator;
import org.cutstock.navigator.StepRefusedException;
import org.cutstock.planner.Method;
import org.cutstock.planner.Planner;
import org.cutstock.problem.Problem;
import org.cutstock.result.Result;
import org.cutstock.result.Status;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code cutstock navigate}: its flags, its files and its loop over standard input. */
@Command(
        name = "navigate",
        description = {
            "Changes a plan step by step, with advice. Commands come from standard input; 'help' lists them.",
            "--output is written after every step that has a plan."
        })
final class NavigateCommand implements Callable<Integer>, Dialogue.Files {
    private final Terminal terminal;
    private final List<Path> read = new ArrayList<>();
    private List<String> warnings = List.of();

    @Parameters(paramLabel = "FILE", description = "A problem (JSON) or an order list (CSV, text, XLSX, XLS, ODS).")
    Path file = Path.of("");

    @Mixin
    ReportOptions report = new ReportOptions();

    @Option(names = "--start", paramLabel = "PLAN", description = "A plan file to start from, in place of planning.")
    @Nullable
    Path start;

    @Mixin
    PlannerOptions search = new PlannerOptions();

    @Mixin
    InputOptions inputs = new InputOptions();

    NavigateCommand(Terminal terminal) {
        this.terminal = terminal;
        search.method = Method.LP;
    }

    @Override
    public Integer call() throws IOException {
        Planner planner = search.planner();
        Problem problem = problem(file);
        Optional.ofNullable(start).ifPresent(read::add);
        boolean toFile = report.output(terminal, inputs.files(read)).isFile();
        Navigator first = first(planner, problem);
        boolean toOut = !toFile && (report.file != null || report.format != null);
        PrintWriter screen = toOut ? terminal.err : new PrintWriter(new OutputStreamWriter(terminal.out, UTF_8));
        Dialogue dialogue = new Dialogue(first, new DialogueText(screen), this, terminal);
        int status = converse(dialogue, toFile);
        Navigator last = dialogue.state();
        while (!last.isFeasible()) {
            last = last.previous().orElseThrow();
        }
        if (toOut) {
            write(report, last.result());
        }
        if (!dialogue.state().isFeasible()) {
            throw new Refusal(
                    Refusal.NO_PLAN,
                    "The last step left no plan." + (toFile || toOut ? " The last one before it was written." : ""));
        }
        return status;
    }

    private Navigator first(Planner planner, Problem problem) {
        Path saved = start;
        if (saved == null) {
            search.check(problem);
        }
        try {
            return saved == null
                    ? Navigator.start(planner, problem)
                    : Navigator.start(planner, savedPlan(saved, problem));
        } catch (StepRefusedException e) {
            throw new Refusal(saved == null ? Refusal.NO_PLAN : Refusal.WRONG_PLAN, String.valueOf(e.getMessage()));
        }
    }

    /** A file's bound cannot be checked, so it is left behind. Its LP area tells the navigator which method made it. */
    private Result savedPlan(Path path, Problem problem) {
        CheckedPlan checked = Source.read(input(path), in -> PlanJson.check(in, problem));
        if (!checked.isComplete()) {
            throw new Refusal(
                    Refusal.WRONG_PLAN,
                    path + " is not a plan for this problem. "
                            + checked.violations().get(0).message());
        }
        Result.Builder result = Result.builder(Status.FEASIBLE)
                .plan(checked.result().plan())
                .restrictions(checked.result().restrictions());
        checked.result().lpArea().ifPresent(result::lpArea);
        return result.build();
    }

    /** A line that is not understood is passed over, so that nothing is lost, but it fails a script. */
    @SuppressWarnings("SystemConsoleNull") // Java 22 to 24 always have a console, so a script there also gets prompts
    private int converse(Dialogue dialogue, boolean toFile) throws IOException {
        boolean typed = terminal.watched && System.console() != null;
        BufferedReader lines = new BufferedReader(new InputStreamReader(terminal.in, UTF_8));
        int status = 0;
        Navigator written = null;
        dialogue.begin();
        for (int number = 1; !dialogue.isOver(); number++) {
            if (toFile && dialogue.state().isFeasible() && !dialogue.state().equals(written)) {
                written = dialogue.state();
                write(report, written.result());
            }
            String line = dialogue.next(lines, typed);
            try {
                dialogue.obey(line);
            } catch (Refusal e) {
                terminal.tell((typed ? "" : "Line " + number + ": ") + e.getMessage());
                status = typed ? 0 : Refusal.BAD_INPUT;
            }
        }
        return status;
    }

    private Path input(Path path) {
        if (Source.isStandardStream(path)) {
            throw Refusal.badInput("Standard input holds the commands. Give a file in place of '-'.");
        }
        return path;
    }

    @Override
    public Problem problem(Path path) {
        // Refuses a file that --output would write over.
        Output.to(terminal, report.file, List.of(path));
        Input input = inputs.read(terminal, input(path));
        read.add(path);
        warnings = input.warnings();
        return input.problem();
    }

    @Override
    public void save(Path path, Result result) {
        ReportOptions named = new ReportOptions();
        named.file = path;
        named.title = report.title;
        write(named, result);
    }

    private void write(ReportOptions where, Result result) {
        where.write(where.output(terminal, inputs.files(read)), result, warnings);
    }
}
