package org.cutstock.io.report;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import org.cutstock.io.WholeFile;
import org.cutstock.io.json.PlanJson;
import org.cutstock.problem.Day;
import org.cutstock.report.TextReport;
import org.cutstock.result.Result;

/**
 * A result, ready to be written in any format.
 *
 * <pre>{@code
 * Report.of(result).withTitle("Monday").write(ReportFormat.HTML, Path.of("monday.html"));
 * }</pre>
 *
 * <p>Sizes appear in the problem's unit, lengths of roll in metres or feet, and areas in m². Text is UTF-8, and nothing
 * depends on the locale. Immutable and thread-safe.
 */
public final class Report {
    private final Result result;
    private final String title;
    private final List<String> warnings;
    private final ReportTable table;
    private final Optional<LocalDate> day;

    private Report(Result result, String title, List<String> warnings, ReportTable table, Optional<LocalDate> day) {
        this.result = requireNonNull(result, "result");
        this.title = requireNonNull(title, "title");
        this.warnings = List.copyOf(warnings);
        this.table = requireNonNull(table, "table");
        this.day = day;
    }

    /**
     * Makes a report.
     *
     * @param result with or without a plan
     * @return the report, titled "Cutting plan"
     */
    public static Report of(Result result) {
        return new Report(result, "Cutting plan", List.of(), ReportTable.SERIES, Optional.empty());
    }

    /**
     * Changes the title of the page, the workbook and the run sheet.
     *
     * @param title plain text
     * @return a report that is otherwise the same
     */
    public Report withTitle(String title) {
        return new Report(result, title, warnings, table, day);
    }

    /**
     * Sets warnings that the page and the workbook show before those that follow from the plan.
     *
     * @param warnings plain text, such as the notice that rows of the order list were left out
     * @return a report that is otherwise the same
     */
    public Report withWarnings(List<String> warnings) {
        return new Report(result, title, warnings, table, day);
    }

    /**
     * Chooses the table that {@link ReportFormat#CSV} writes. One that does not apply to the plan has a header only.
     *
     * @param table {@link ReportTable#SERIES} by default
     * @return a report that is otherwise the same
     */
    public Report withTable(ReportTable table) {
        return new Report(result, title, warnings, table, day);
    }

    /**
     * Limits the {@linkplain ReportFormat#RUN_SHEET run sheet} to one day. The other formats show the whole plan.
     *
     * @param day a day of the problem's calendar
     * @return a report that is otherwise the same
     * @throws IllegalArgumentException if there is a plan, and its problem has no such day
     */
    public Report withDay(LocalDate day) {
        requireNonNull(day, "day");
        if (result.hasPlan()) {
            List<LocalDate> days =
                    result.plan().problem().calendar().stream().map(Day::date).toList();
            if (!days.contains(day)) {
                throw new IllegalArgumentException("The plan has no day " + day + ". "
                        + (days.isEmpty()
                                ? "Its problem has no days, so take the whole run sheet."
                                : "Choose one of its working days, from " + days.get(0) + " to "
                                        + days.get(days.size() - 1) + "."));
            }
        }
        return new Report(result, title, warnings, table, Optional.of(day));
    }

    /**
     * Writes a file, whole or not at all.
     *
     * @param format the format
     * @param file the file to make or replace
     * @throws IOException if it cannot be written
     */
    public void write(ReportFormat format, Path file) throws IOException {
        WholeFile.write(file, out -> write(format, out));
    }

    /**
     * Writes to a stream, and leaves it open.
     *
     * @param format the format
     * @param out where the bytes go
     * @throws IOException if they cannot be written
     */
    public void write(ReportFormat format, OutputStream out) throws IOException {
        switch (requireNonNull(format, "format")) {
            case TEXT -> out.write(TextReport.of(result).getBytes(UTF_8));
            case JSON -> PlanJson.write(result, out);
            case HTML -> out.write(Templates.page(title, htmlBody()).getBytes(UTF_8));
            case CSV -> CsvWriting.write(new Grids(result, title, warnings).of(table), out);
            case XLSX -> XlsxWriting.write(new Grids(result, title, warnings).workbook(), out);
            case RUN_SHEET ->
                out.write(
                        Templates.runSheet(RunSheetView.of(result, title, day)).getBytes(UTF_8));
        }
        out.flush();
    }

    /**
     * Gives the report for a page of your own, which also needs the {@link #stylesheet()}. It is one element of class
     * {@code cutstock-report}, with no script, no inline style and all text escaped. Each series is an element whose
     * {@code data-series} is its index in {@link org.cutstock.plan.Plan#series()}, from 0, and each row of the table of
     * articles has the article's index in {@code data-article}. Long parts start folded, in {@code details} elements.
     *
     * @return a fragment of HTML
     */
    public String htmlBody() {
        return Templates.body(PageView.of(result, title, Warnings.of(result, warnings)));
    }

    /** {@return the CSS for {@link #htmlBody()}, which styles nothing outside it} */
    public static String stylesheet() {
        return Templates.STYLESHEET;
    }
}
