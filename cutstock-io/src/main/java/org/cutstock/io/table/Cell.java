package org.cutstock.io.table;

import java.util.regex.Pattern;

/**
 * What a cell shows, without the space around it.
 *
 * @param numeric whether a workbook stores it as a number, so that a point in the text is a decimal point
 */
public record Cell(String text, boolean numeric) {
    public static final Cell BLANK = new Cell("", false);

    private static final Pattern INVISIBLE = Pattern.compile("[\\u200B\\u200E\\u200F\\u2060\\uFEFF\\x00\\x1A]");

    public static Cell ofText(String raw) {
        String text = INVISIBLE.matcher(raw).replaceAll("");
        int start = 0;
        int end = text.length();
        while (start < end && isSpace(text.charAt(start))) {
            start++;
        }
        while (start < end && isSpace(text.charAt(end - 1))) {
            end--;
        }
        return new Cell(text.substring(start, end), false);
    }

    private static boolean isSpace(char c) {
        return Character.isWhitespace(c) || Character.isSpaceChar(c);
    }

    public boolean isBlank() {
        return text.isEmpty();
    }
}
