package org.cutstock.io.report;

import static java.nio.charset.StandardCharsets.UTF_8;

import de.siegmar.fastcsv.writer.CsvWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.StringWriter;
import java.math.BigDecimal;
import java.util.regex.Pattern;

/** Writes a grid as RFC 4180 text that a spreadsheet opens safely. */
final class CsvWriting {
    private static final Pattern FORMULA = Pattern.compile("[\\t\\r\\n]|\\s*[-=+@＝＋－＠]");
    // Where the list separator is not the comma, a spreadsheet would start a new cell at these.
    private static final Pattern FORMULA_AFTER_SEPARATOR = Pattern.compile("(?<=[;\\t\\r\\n])(?=[ \"]*[-=+@])");
    private static final char BYTE_ORDER_MARK = 0xFEFF;

    private CsvWriting() {}

    static <T> void write(Grid<T> grid, OutputStream out) throws IOException {
        StringWriter text = new StringWriter();
        try (CsvWriter csv = CsvWriter.builder().build(text)) {
            csv.writeRecord(grid.columns.stream().map(Grid.Column::header).toList());
            for (T row : grid.rows) {
                csv.writeRecord(grid.columns.stream()
                        .map(column -> field(column.cell().apply(row)))
                        .toList());
            }
        }
        // Excel takes UTF-8 for a code page unless it is marked, and many programs trip over a needless mark.
        boolean ascii = text.getBuffer().chars().allMatch(c -> c < 128);
        out.write((ascii ? text.toString() : BYTE_ORDER_MARK + text.toString()).getBytes(UTF_8));
    }

    private static String field(Object cell) {
        if (cell instanceof String text) {
            return (FORMULA.matcher(text).lookingAt() ? "'" : "")
                    + FORMULA_AFTER_SEPARATOR.matcher(text).replaceAll("'");
        }
        return new BigDecimal(cell.toString()).toPlainString();
    }
}
