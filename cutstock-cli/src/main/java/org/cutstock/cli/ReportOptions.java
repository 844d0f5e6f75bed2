package org.cutstock.cli;

import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import org.cutstock.io.report.Report;
import org.cutstock.io.report.ReportFormat;
import org.cutstock.io.report.ReportTable;
import org.cutstock.plan.Plan;
import org.cutstock.problem.Problem;
import org.cutstock.result.Result;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The flags that say how and where a corrugator's plan is written. */
final class ReportOptions extends OutputOptions {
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

    @Override
    Output output(Terminal terminal, List<Path> inputs) {
        if (day != null && format() != ReportFormat.RUN_SHEET) {
            throw Refusal.badInput("--for-day is for the run sheet. Add --format run-sheet, or leave it out.");
        }
        if (table != null && format() != ReportFormat.CSV) {
            throw Refusal.badInput("--table chooses what a CSV file holds. Add --format csv, or leave it out.");
        }
        return super.output(terminal, inputs);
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
}
