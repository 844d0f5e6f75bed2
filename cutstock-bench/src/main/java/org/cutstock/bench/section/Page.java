package org.cutstock.bench.section;

import java.io.PrintWriter;
import java.math.BigDecimal;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.cutstock.result.Result;

/** Prints Markdown, and formats the figures in it. */
final class Page {
    static final String NONE = "-";

    private final PrintWriter out;
    private int columns;

    Page(PrintWriter out) {
        this.out = out;
    }

    void heading(String title, String method) {
        out.println();
        out.println("## " + title);
        paragraph(method);
    }

    void paragraph(String text) {
        out.println();
        out.println(text);
    }

    void table(Object... headers) {
        columns = cells(headers).size();
        out.println();
        row(headers);
        out.println("|---" + "|--:".repeat(columns - 1) + "|");
    }

    /** Prints a row, in which a list stands for its elements. Missing cells are filled with a dash. */
    void row(Object... values) {
        List<String> cells = new ArrayList<>(cells(values));
        cells.addAll(Collections.nCopies(columns - cells.size(), NONE));
        out.println("| " + String.join(" | ", cells) + " |");
    }

    private static List<String> cells(Object[] values) {
        return Arrays.stream(values)
                .<Object>flatMap(value -> value instanceof List<?> list ? list.stream() : Stream.of(value))
                .map(value -> value.toString().replace("|", "\\|").replaceAll("\\R", " "))
                .toList();
    }

    static String number(double value, int decimals) {
        return Double.isFinite(value) ? String.format(Locale.ROOT, "%,." + decimals + "f", value) : NONE;
    }

    static String percent(double share) {
        return Double.isFinite(share) ? number(100 * share, 2) + " %" : NONE;
    }

    static String gap(Result result) {
        return percent(result.gap().orElse(Double.NaN));
    }

    static String seconds(double seconds) {
        return Double.isFinite(seconds) ? number(seconds, seconds < 0.1 ? 3 : 2) + " s" : NONE;
    }

    static String seconds(Duration limit) {
        return BigDecimal.valueOf(limit.toMillis(), 3).stripTrailingZeros().toPlainString() + " s";
    }

    static String megabytes(double bytes) {
        return number(bytes / 1e6, 1) + " MB";
    }

    static String times(double ratio) {
        return Double.isFinite(ratio) ? number(ratio, ratio < 20 ? 1 : 0) + " x" : NONE;
    }
}
