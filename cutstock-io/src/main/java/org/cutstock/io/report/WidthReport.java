package org.cutstock.io.report;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.cutstock.explanation.WidthExplanation;
import org.cutstock.io.WholeFile;
import org.cutstock.report.WidthText;
import org.cutstock.result.WidthTable;

/** A study of roll widths as text, as JSON, or as a page that plots value against size. Immutable and thread-safe. */
public final class WidthReport {
    private final WidthTable table;
    private final String title;
    private final List<String> warnings;

    private WidthReport(WidthTable table, String title, List<String> warnings) {
        this.table = requireNonNull(table, "table");
        this.title = requireNonNull(title, "title");
        this.warnings = List.copyOf(warnings);
    }

    /**
     * Makes a report.
     *
     * @param table what a study found
     * @return the report, titled "Roll widths to stock"
     */
    public static WidthReport of(WidthTable table) {
        return new WidthReport(table, "Roll widths to stock", List.of());
    }

    /** {@return the formats that it can be written in: text, JSON and HTML} */
    public static Set<ReportFormat> formats() {
        return EnumSet.of(ReportFormat.TEXT, ReportFormat.JSON, ReportFormat.HTML);
    }

    /**
     * Changes the title of the page.
     *
     * @param title plain text
     * @return a report that is otherwise the same
     */
    public WidthReport withTitle(String title) {
        return new WidthReport(table, title, warnings);
    }

    /**
     * Sets warnings that the page shows before the study's own.
     *
     * @param warnings plain text, such as the notice that rows of the order list were left out
     * @return a report that is otherwise the same
     */
    public WidthReport withWarnings(List<String> warnings) {
        return new WidthReport(table, title, warnings);
    }

    /**
     * Writes a file, whole or not at all.
     *
     * @param format one of the {@link #formats()}
     * @param file the file to make or replace
     * @throws IllegalArgumentException for another format
     * @throws IOException if it cannot be written
     */
    public void write(ReportFormat format, Path file) throws IOException {
        WholeFile.write(file, out -> write(format, out));
    }

    /**
     * Writes to a stream, and leaves it open.
     *
     * @param format one of the {@link #formats()}
     * @param out where the bytes go
     * @throws IllegalArgumentException for another format
     * @throws IOException if they cannot be written
     */
    public void write(ReportFormat format, OutputStream out) throws IOException {
        switch (requireNonNull(format, "format")) {
            case TEXT -> out.write(WidthText.of(table).getBytes(UTF_8));
            case JSON -> WidthJson.write(table, out);
            case HTML -> out.write(page().getBytes(UTF_8));
            default ->
                throw new IllegalArgumentException(
                        "A study of widths cannot be written as " + format + ". Give one of " + formats() + ".");
        }
        out.flush();
    }

    private String page() {
        WidthExplanation explanation = new WidthExplanation(table);
        List<String> all = Stream.concat(warnings.stream(), explanation.warnings().stream())
                .toList();
        return Templates.page(
                title,
                Templates.widths(Map.of(
                        "title",
                        title,
                        "method",
                        explanation.method(),
                        "warned",
                        !all.isEmpty(),
                        "warnings",
                        all,
                        "chart",
                        WidthChart.of(table),
                        "grids",
                        GridView.of(explanation.sets(), explanation.shares(), explanation.obstacles()))));
    }
}
