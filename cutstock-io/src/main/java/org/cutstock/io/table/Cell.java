package org.cutstock.io.table;

import java.text.Normalizer;
import java.util.regex.Pattern;

/**
 * What a cell shows, without the space around it. Texts that look the same are the same, so that a no-break space does
 * not make two grades of one.
 *
 * @param numeric whether a workbook stores it as a number, so that a point in the text is a decimal point
 */
public record Cell(String text, boolean numeric) {
    public static final Cell BLANK = new Cell("", false);

    private static final Pattern INVISIBLE = Pattern.compile("[\\u200B\\u200E\\u200F\\u2060\\uFEFF\\x00\\x1A]");
    private static final Pattern SPACE = Pattern.compile("\\p{Zs}");

    public static Cell ofText(String raw) {
        boolean plain = true;
        for (int i = 0; plain && i < raw.length(); i++) {
            plain = raw.charAt(i) >= ' ' && raw.charAt(i) <= '~';
        }
        if (plain) {
            return new Cell(raw.strip(), false);
        }
        String visible = SPACE.matcher(INVISIBLE.matcher(raw).replaceAll("")).replaceAll(" ");
        return new Cell(Normalizer.normalize(visible.strip(), Normalizer.Form.NFC), false);
    }

    public boolean isBlank() {
        return text.isEmpty();
    }
}
