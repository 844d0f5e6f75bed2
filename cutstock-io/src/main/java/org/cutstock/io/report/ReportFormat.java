package org.cutstock.io.report;

import java.util.Arrays;
import java.util.Comparator;
import java.util.Locale;
import java.util.Optional;

/** The forms that a {@link Report} can take. Later versions may add more. */
public enum ReportFormat {
    /** Text that fits 100 columns. */
    TEXT("txt", "text/plain; charset=utf-8"),
    /** For a program. Of a {@link Report} it is the plan file, the one format that can be read again. */
    JSON("json", "application/json"),
    /** One self-contained page, for screen and print. */
    HTML("html", "text/html; charset=utf-8"),
    /** One table: a row for each article of each series, or {@linkplain Report#withTable another}. */
    CSV("csv", "text/csv; charset=utf-8"),
    /** A workbook of series, articles, rolls and summary, and of each other {@link ReportTable} that has rows. */
    XLSX("xlsx", "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet"),
    /** A page to print for the machine's crew: each day's runs and the paper to fetch, with no money on it. */
    RUN_SHEET("run-sheet.html", "text/html; charset=utf-8");

    private final String extension;
    private final String mediaType;

    ReportFormat(String extension, String mediaType) {
        this.extension = extension;
        this.mediaType = mediaType;
    }

    /**
     * Finds the format that a file's name asks for.
     *
     * @param name such as {@code plan.html} or {@code monday.run-sheet.html}, in any case
     * @return the format, or empty for an unknown extension
     */
    public static Optional<ReportFormat> ofFileName(String name) {
        String lower = name.toLowerCase(Locale.ROOT);
        return Arrays.stream(values())
                .filter(format -> lower.endsWith("." + format.extension))
                .max(Comparator.comparingInt(format -> format.extension.length()))
                .or(() -> lower.endsWith(".htm") ? Optional.of(HTML) : Optional.empty());
    }

    /** {@return the usual extension of a file, without its first dot; no two formats share one} */
    public String extension() {
        return extension;
    }

    /** {@return the value for a {@code Content-Type} header} */
    public String mediaType() {
        return mediaType;
    }
}
