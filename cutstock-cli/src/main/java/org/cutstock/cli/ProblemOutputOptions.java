package org.cutstock.cli;

import java.nio.file.Path;
import java.util.List;
import org.cutstock.io.report.ReportFormat;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The flag that says where a problem file is written. */
final class ProblemOutputOptions {
    @Option(
            names = {"-o", "--output"},
            paramLabel = "FILE",
            description = "Write to a file, as JSON.")
    @Nullable
    Path file;

    Output output(Terminal terminal, List<Path> inputs) {
        if (file != null
                && ReportFormat.ofFileName(file.toString())
                        .filter(named -> named != ReportFormat.JSON)
                        .isPresent()) {
            terminal.tell("Warning: " + file + " will hold JSON, a problem's only format. End its name in .json.");
        }
        return Output.to(terminal, file, inputs);
    }
}
