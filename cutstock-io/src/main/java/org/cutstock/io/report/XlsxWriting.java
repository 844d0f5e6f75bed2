package org.cutstock.io.report;

import java.io.IOException;
import java.io.OutputStream;
import java.time.LocalDate;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import org.cutstock.explanation.Grid;
import org.cutstock.explanation.Measure;
import org.dhatim.fastexcel.PaperSize;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;

/** Writes grids as the sheets of a workbook. A text is always a string cell, so it is never taken for a formula. */
final class XlsxWriting {
    /** Excel's format for a number with as many decimals as it has. */
    private static final String PLAIN = "General";

    private static final int WIDEST_COLUMN = 60;
    private static final int WIDTH_OF_A_NUMBER = 10;
    // What XML cannot hold is written _xHHHH_, and so is the underscore of a text that only looks like that.
    private static final Pattern ESCAPED = Pattern.compile("[\\p{Cntrl}&&[^\\n\\t]]|_(?=x\\p{XDigit}{4}_)");

    private XlsxWriting() {}

    static void write(List<Grid> grids, OutputStream out) throws IOException {
        Workbook workbook = new Workbook(out, "Cutstock", null);
        for (Grid grid : grids) {
            fill(workbook.newWorksheet(grid.name()), Spreadsheet.of(grid));
        }
        workbook.finish();
    }

    private static void fill(Worksheet sheet, Grid grid) {
        for (int c = 0; c < grid.columns().size(); c++) {
            Grid.Column column = grid.columns().get(c);
            String format = format(column.measure());
            int width = column.header().length();
            boolean numbers = false;
            for (int r = 1; r <= grid.rows().size(); r++) {
                Object cell = grid.rows().get(r - 1).get(c);
                if (cell instanceof Number number) {
                    sheet.value(r, c, number);
                    sheet.style(r, c)
                            .format(number instanceof Integer ? PLAIN : format)
                            .set();
                    width = Math.max(width, format.equals(PLAIN) ? 0 : WIDTH_OF_A_NUMBER);
                    numbers = true;
                } else if (cell instanceof LocalDate date) {
                    sheet.value(r, c, date);
                    sheet.style(r, c).format(format).set();
                    width = Math.max(width, WIDTH_OF_A_NUMBER);
                    numbers = true;
                } else if (cell instanceof String text && !text.isEmpty()) {
                    sheet.value(r, c, escaped(text));
                    sheet.style(r, c)
                            .format("@")
                            .horizontalAlignment("left")
                            .indent(1)
                            .wrapText(text.length() > WIDEST_COLUMN)
                            .set();
                    width = Math.max(width, text.length());
                }
            }
            sheet.value(0, c, escaped(column.header()));
            sheet.style(0, c)
                    .bold()
                    .fillColor("E4E9EE")
                    .horizontalAlignment(numbers ? "right" : "left")
                    .indent(numbers ? 0 : 1)
                    .set();
            sheet.width(c, Math.min(width, WIDEST_COLUMN) + 3);
        }
        sheet.freezePane(0, 1);
        sheet.repeatRows(0);
        sheet.paperSize(PaperSize.A4_PAPER);
        sheet.pageOrientation("landscape");
        sheet.setFitToPage(true);
        sheet.fitToHeight((short) 0);
    }

    private static String format(Measure measure) {
        return switch (measure) {
            case TEXT, LABELS, NUMBER, SIZE -> PLAIN;
            case DATE -> "yyyy-mm-dd";
            case COUNT, WEIGHT -> "#,##0";
            case RATE -> "0.0000";
            case RUN, AREA, AMOUNT, HOURS, MINUTES, PERCENT -> "#,##0.00";
        };
    }

    private static String escaped(String text) {
        return ESCAPED.matcher(text)
                .replaceAll(found -> String.format(
                        Locale.ROOT, "_x%04X_", (int) found.group().charAt(0)));
    }
}
