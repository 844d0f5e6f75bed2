package org.cutstock.io.report;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;
import static org.cutstock.explanation.Measure.AMOUNT;
import static org.cutstock.explanation.Measure.COUNT;
import static org.cutstock.explanation.Measure.NUMBER;
import static org.cutstock.explanation.Measure.SIZE;
import static org.cutstock.explanation.Measure.TEXT;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.cutstock.cutlist.CutPattern;
import org.cutstock.cutlist.CutResult;
import org.cutstock.cutlist.Piece;
import org.cutstock.explanation.Grid;
import org.cutstock.io.WholeFile;
import org.cutstock.report.CutText;

/**
 * The result of a cut list, ready to be written in any format. The page draws each bar to scale, and the run sheet is that
 * page with no prices. CSV and the workbook have a row for each piece of each pattern. Immutable and thread-safe.
 */
public final class CutReport {
    private final CutResult result;
    private final String title;
    private final List<String> warnings;

    private record Row(int number, CutPattern pattern, Piece piece) {}

    private CutReport(CutResult result, String title, List<String> warnings) {
        this.result = requireNonNull(result, "result");
        this.title = requireNonNull(title, "title");
        this.warnings = List.copyOf(requireNonNull(warnings, "warnings"));
    }

    /**
     * Makes a report.
     *
     * @param result with or without a plan
     * @return the report, titled "Cut list"
     */
    public static CutReport of(CutResult result) {
        return new CutReport(result, "Cut list", List.of());
    }

    /**
     * Changes the title of the page.
     *
     * @param title plain text
     * @return a report that is otherwise the same
     */
    public CutReport withTitle(String title) {
        return new CutReport(result, title, warnings);
    }

    /**
     * Sets warnings that the page shows.
     *
     * @param warnings plain text, such as the notice that rows of the list were left out
     * @return a report that is otherwise the same
     */
    public CutReport withWarnings(List<String> warnings) {
        return new CutReport(result, title, warnings);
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
            case TEXT -> out.write(CutText.of(result).getBytes(UTF_8));
            case JSON -> CutJson.write(result, out);
            case HTML -> out.write(page(result.list().isPriced(), warnings));
            case RUN_SHEET -> out.write(page(false, List.of()));
            case CSV -> CsvWriting.write(patterns(), out);
            case XLSX -> XlsxWriting.write(List.of(patterns()), out);
        }
        out.flush();
    }

    private byte[] page(boolean withPrices, List<String> shown) {
        return Templates.page(title, Templates.cutList(new CutView(result, withPrices).page(title, shown)))
                .getBytes(UTF_8);
    }

    private Grid patterns() {
        List<Row> rows = new ArrayList<>();
        for (int i = 0; i < result.patterns().size(); i++) {
            CutPattern pattern = result.patterns().get(i);
            for (Piece piece : pattern.pieces()) {
                rows.add(new Row(i + 1, pattern, piece));
            }
        }
        return Grid.of("Patterns", result.list().unit(), rows)
                .column("Pattern", NUMBER, Row::number)
                .column("Bar", SIZE, row -> row.pattern.bar().length())
                .column("Bar price", AMOUNT, row -> row.pattern.bar().price())
                .column("Bars", COUNT, row -> row.pattern.count())
                .column("Piece", TEXT, row -> row.piece.id())
                .column("Length", SIZE, row -> row.piece.length())
                .column("Per bar", COUNT, row -> row.piece.count())
                .column("Pieces", COUNT, row -> row.piece.count() * row.pattern.count())
                .column("Leftover", SIZE, row -> row.pattern.leftover())
                .build();
    }
}
