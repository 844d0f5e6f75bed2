package org.cutstock.io.report;

import java.util.Locale;
import java.util.Optional;

/** The forms that a {@link Report} can take. Later versions may add more. */
public enum ReportFormat {
    /** Text that fits 100 columns. */
    TEXT("txt", "text/plain; charset=utf-8"),
    /** The plan file, which is the one format that can be read again. */
    JSON("json", "application/json"),
    /** One self-contained page, for screen and print. */
    HTML("html", "text/html; charset=utf-8"),
    /** One row for each article of each series. */
    CSV("csv", "text/csv; charset=utf-8"),
    /** A workbook of series, articles, rolls and summary. */
    XLSX("xlsx", "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet");

    private final String extension;
    private final String mediaType;

    ReportFormat(String extension, String mediaType) {
        this.extension = extension;
        this.mediaType = mediaType;
    }

    /**
     * Finds the format that a file's name asks for.
     *
     * @param name such as {@code plan.html}, in any case
     * @return the format, or empty for an unknown extension
     */
    public static Optional<ReportFormat> ofFileName(String name) {
        String lower = name.toLowerCase(Locale.ROOT);
        for (ReportFormat format : values()) {
            if (lower.endsWith("." + format.extension)) {
                return Optional.of(format);
            }
        }
        return lower.endsWith(".htm") ? Optional.of(HTML) : Optional.empty();
    }

    /** {@return the usual extension of a file, without its dot} */
    public String extension() {
        return extension;
    }

    /** {@return the value for a {@code Content-Type} header} */
    public String mediaType() {
        return mediaType;
    }
}
