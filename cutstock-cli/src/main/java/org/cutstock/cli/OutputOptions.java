package org.cutstock.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.cutstock.io.report.ReportFormat;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The flags that say in which format a result is written, and where. */
class OutputOptions {
    @Option(names = "--format", paramLabel = "FORMAT", description = Values.FORMATS + " (default: text).")
    @Nullable
    ReportFormat format;

    @Option(
            names = {"-o", "--output"},
            paramLabel = "FILE",
            description = "Write to a file, whose extension sets the format.")
    @Nullable
    Path file;

    @Option(names = "--title", paramLabel = "TEXT", description = "The title of a page, a workbook or a run sheet.")
    @Nullable
    String title;

    /** Finds now what would keep the report from being written later. */
    Output output(Terminal terminal, List<Path> inputs) {
        Output output = Output.to(terminal, file, inputs);
        if (format() == ReportFormat.XLSX && !output.isFile() && Boolean.getBoolean("cutstock.terminal.out")) {
            throw Refusal.badInput("A workbook cannot be shown on a terminal. Give --output plan.xlsx.");
        }
        return output;
    }

    ReportFormat format() {
        if (format != null) {
            return format;
        }
        String name = Optional.ofNullable(file)
                .map(Path::getFileName)
                .map(Path::toString)
                .orElse("");
        if (name.lastIndexOf('.') < 1) {
            return ReportFormat.TEXT;
        }
        return ReportFormat.ofFileName(name)
                .orElseThrow(() -> Refusal.badInput("The extension of " + name
                        + " names no format. Use .txt, .json, .html, .csv or .xlsx, or give --format."));
    }
}
