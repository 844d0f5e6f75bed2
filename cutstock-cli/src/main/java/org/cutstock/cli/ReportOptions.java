package org.cutstock.cli;

import java.nio.file.Path;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.cutstock.io.report.Report;
import org.cutstock.io.report.ReportFormat;
import org.cutstock.io.report.ReportTable;
import org.cutstock.plan.Plan;
import org.cutstock.problem.Problem;
import org.cutstock.result.Result;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.Option;
import picocli.CommandLine.TypeConversionException;

/** The flags that say how and where a plan is written. */
final class ReportOptions {
    private static final String FORMATS = "text, json, html, csv, xlsx or run-sheet";

    @Option(
            names = "--format",
            paramLabel = "FORMAT",
            converter = Format.class,
            description = FORMATS + " (default: text).")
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

    @Option(names = "--for-day", paramLabel = "DATE", description = "Limit a run sheet to one day, such as 2027-03-15.")
    @Nullable
    LocalDate day;

    @Option(
            names = "--table",
            paramLabel = "NAME",
            description =
                    "The table that CSV holds: series (default), articles, rolls, summary, costs, days, upgrades, late, early, paper, lines, changes or moves.")
    @Nullable
    ReportTable table;

    /** Finds now what would keep the report from being written later. */
    Output output(Terminal terminal, List<Path> inputs) {
        Output output = Output.to(terminal, file, inputs);
        if (format() == ReportFormat.XLSX && !output.isFile() && Boolean.getBoolean("cutstock.terminal.out")) {
            throw Refusal.badInput("A workbook cannot be shown on a terminal. Give --output plan.xlsx.");
        }
        if (day != null && format() != ReportFormat.RUN_SHEET) {
            throw Refusal.badInput("--for-day is for the run sheet. Add --format run-sheet, or leave it out.");
        }
        if (table != null && format() != ReportFormat.CSV) {
            throw Refusal.badInput("--table chooses what a CSV file holds. Add --format csv, or leave it out.");
        }
        return output;
    }

    /** Refuses a day that no plan of this problem can have, before the work of making one. */
    void check(Problem problem) {
        report(Result.of(Plan.builder(problem).build()));
    }

    void write(Output output, Result result, List<String> warnings) {
        Report report = report(result).withWarnings(warnings);
        output.write(out -> report.write(format(), out));
    }

    private Report report(Result result) {
        Report report = Report.of(result);
        report = title == null ? report : report.withTitle(title);
        report = table == null ? report : report.withTable(table);
        try {
            return day == null ? report : report.withDay(day);
        } catch (IllegalArgumentException e) {
            throw Refusal.badInput("--for-day: " + e.getMessage());
        }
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

    /** A format by its name, with a hyphen or an underscore. */
    static final class Format implements ITypeConverter<ReportFormat> {
        @Override
        public ReportFormat convert(String text) {
            return Arrays.stream(ReportFormat.values())
                    .filter(format -> format.name().equalsIgnoreCase(text.replace('-', '_')))
                    .findFirst()
                    .orElseThrow(
                            () -> new TypeConversionException("'" + text + "' is not a format. Give " + FORMATS + "."));
        }
    }
}
