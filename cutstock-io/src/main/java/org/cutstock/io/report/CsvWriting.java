package org.cutstock.io.report;

import static java.nio.charset.StandardCharsets.UTF_8;

import de.siegmar.fastcsv.writer.CsvWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.StringWriter;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import java.util.regex.Pattern;
import org.cutstock.explanation.Grid;

/** Writes a grid as RFC 4180 text that a spreadsheet opens safely. */
final class CsvWriting {
    private static final Pattern FORMULA = Pattern.compile("[\\t\\r\\n]|\\s*[-=+@＝＋－＠]");
    // Where the list separator is not the comma, a spreadsheet would start a new cell at these.
    private static final Pattern FORMULA_AFTER_SEPARATOR = Pattern.compile("(?<=[;\\t\\r\\n])(?=[ \"]*[-=+@])");
    private static final char BYTE_ORDER_MARK = 0xFEFF;
    /** Enough for the cost of one piece, and too few to show the noise of floating point. */
    private static final int DECIMALS = 6;

    private CsvWriting() {}

    static void write(Grid table, OutputStream out) throws IOException {
        Grid grid = Spreadsheet.of(table);
        StringWriter text = new StringWriter();
        try (CsvWriter csv = CsvWriter.builder().build(text)) {
            csv.writeRecord(grid.columns().stream()
                    .map(column -> field(column.header()))
                    .toList());
            for (List<Object> row : grid.rows()) {
                csv.writeRecord(row.stream().map(CsvWriting::field).toList());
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
        if (cell instanceof Double number) {
            return BigDecimal.valueOf(number)
                    .setScale(DECIMALS, RoundingMode.HALF_EVEN)
                    .stripTrailingZeros()
                    .toPlainString();
        }
        return cell instanceof BigDecimal number ? number.toPlainString() : cell.toString();
    }
}
