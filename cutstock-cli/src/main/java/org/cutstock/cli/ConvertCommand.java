package org.cutstock.cli;

import java.nio.file.Path;
import java.util.List;
import org.cutstock.io.json.ProblemJson;
import org.cutstock.problem.Problem;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** {@code cutstock convert}. */
@Command(name = "convert", description = "Prints the problem as it was understood, as JSON.")
final class ConvertCommand implements Runnable {
    private final Terminal terminal;

    @Parameters(paramLabel = "FILE", description = InputOptions.FILE)
    Path file = Path.of("");

    @Mixin
    ProblemOutputOptions target = new ProblemOutputOptions();

    @Mixin
    InputOptions inputs = new InputOptions();

    ConvertCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public void run() {
        Output output = target.output(terminal, inputs.files(List.of(file)));
        Problem problem = inputs.read(terminal, file).problem();
        output.write(out -> ProblemJson.write(problem, out));
    }
}
