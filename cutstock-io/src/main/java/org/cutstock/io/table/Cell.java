package org.cutstock.io.table;

import java.text.Normalizer;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.format.DateTimeParseException;
import java.util.regex.Pattern;

/**
 * One cell, without the space around it. Texts that look the same are the same, so that a no-break space does not make
 * two grades of one.
 *
 * @param text what it says as a name: A-0071, where a workbook shows 71 so
 * @param figure what it says as a value: a stored number with a decimal point, then a space and any unit that its
 *     format shows; otherwise its text
 * @param repeated whether it only repeats the cell above, with which it is merged
 */
public record Cell(String text, String figure, Kind kind, boolean repeated) {
    public static final Cell BLANK = new Cell("", "", Kind.TEXT, false);

    private static final Pattern INVISIBLE = Pattern.compile("[\\u200B\\u200E\\u200F\\u2060\\uFEFF\\x00\\x1A]");
    private static final Pattern SPACE = Pattern.compile("\\p{Zs}");
    private static final Pattern ERROR_VALUE = Pattern.compile(
            "#{3,}|#N/?[ADV]|#N/B|#N/D!|#[¡¿]?[\\p{Lu}.]{3,12}(?:/0)?[!?]|#GETTING_DATA|#Error|Err:\\d{3}");

    public enum Kind {
        TEXT,
        /** Stored as a number, so that a point in its figure is a decimal point. */
        NUMBER,
        /** Stored as a date, and written like 2027-03-15. */
        DATE,
        /** A spreadsheet's error value, or a formula that has no saved result. */
        ERROR
    }

    public static Cell ofText(String raw) {
        String text = visible(raw);
        boolean failed = (text.startsWith("#") || text.startsWith("Err:"))
                && ERROR_VALUE.matcher(text).matches();
        return text.isEmpty() ? BLANK : new Cell(text, text, failed ? Kind.ERROR : Kind.TEXT, false);
    }

    static Cell ofNumber(String text, String digits, String unit) {
        String mark = visible(unit);
        return new Cell(visible(text), mark.isEmpty() ? digits : digits + " " + mark, Kind.NUMBER, false);
    }

    static Cell ofDate(LocalDateTime time) {
        String text =
                time.toLocalDate() + (time.toLocalTime().equals(LocalTime.MIDNIGHT) ? "" : " " + time.toLocalTime());
        return new Cell(text, text, Kind.DATE, false);
    }

    /** Takes a date as XML writes it. A bare time stays text. */
    static Cell ofIsoDate(String stored) {
        try {
            return ofDate(
                    stored.length() < 19
                            ? LocalDate.parse(stored.replaceFirst("[TZ].*", "")).atStartOfDay()
                            : LocalDateTime.parse(stored.substring(0, 19)));
        } catch (DateTimeParseException e) {
            return ofText(stored);
        }
    }

    static Cell ofError(String shown) {
        return new Cell(shown, shown, Kind.ERROR, false);
    }

    private static String visible(String raw) {
        boolean plain = true;
        for (int i = 0; plain && i < raw.length(); i++) {
            plain = raw.charAt(i) >= ' ' && raw.charAt(i) <= '~';
        }
        if (plain) {
            return raw.strip();
        }
        String spaced = SPACE.matcher(INVISIBLE.matcher(raw).replaceAll("")).replaceAll(" ");
        return Normalizer.normalize(spaced.strip(), Normalizer.Form.NFC);
    }

    Cell repeat() {
        return new Cell(text, figure, kind, true);
    }

    public boolean isBlank() {
        return text.isEmpty();
    }

    public boolean numeric() {
        return kind == Kind.NUMBER;
    }
}
