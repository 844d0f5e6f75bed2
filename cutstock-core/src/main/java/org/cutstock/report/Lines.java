package org.cutstock.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;

/** Makes any text safe to print, and breaks it to a width. */
final class Lines {
    static final int PAGE_WIDTH = 100;

    private Lines() {}

    /** Shows as escapes whatever would move the cursor, hide text or turn its direction. */
    static String escape(String text) {
        StringBuilder shown = new StringBuilder();
        text.codePoints().forEach(point -> {
            switch (point) {
                case '\n' -> shown.append("\\n");
                case '\r' -> shown.append("\\r");
                case '\t' -> shown.append("\\t");
                default ->
                    shown.append(
                            isPrintable(point)
                                    ? Character.toString(point)
                                    : String.format(Locale.ROOT, "\\u%04X", point));
            }
        });
        return shown.toString();
    }

    private static boolean isPrintable(int point) {
        return switch (Character.getType(point)) {
            case Character.CONTROL,
                    Character.FORMAT,
                    Character.SURROGATE,
                    Character.LINE_SEPARATOR,
                    Character.PARAGRAPH_SEPARATOR -> false;
            default -> true;
        };
    }

    /** The columns that a terminal gives the text, or more where terminals differ. */
    static int width(String text) {
        return text.codePoints().map(Lines::width).sum();
    }

    private static int width(int point) {
        boolean wide = (point >= 0x1100 && point <= 0x115F)
                || (point >= 0x2600 && point <= 0x27BF)
                || (point >= 0x2E80 && point <= 0xD7A3)
                || (point >= 0xF900 && point <= 0xFAFF)
                || (point >= 0xFE30 && point <= 0xFF60)
                || point >= 0xFFE0;
        return wide ? 2 : 1;
    }

    /** Breaks at spaces where it can, and inside a word where it must. The width is at least 2. */
    static List<String> wrap(String text, int width) {
        List<String> lines = new ArrayList<>();
        int start = 0;
        do {
            int end = start;
            int space = -1;
            int used = 0;
            while (end < text.length()) {
                int point = text.codePointAt(end);
                space = point == ' ' ? end : space;
                used += width(point);
                if (used > width) {
                    break;
                }
                end += Character.charCount(point);
            }
            boolean atSpace = end < text.length() && space > start;
            lines.add(text.substring(start, atSpace ? space : end));
            start = atSpace ? space + 1 : end;
        } while (start < text.length());
        return lines;
    }

    /** Escapes a paragraph and fits it to the page. */
    static String paragraph(int indent, String text) {
        return wrap(escape(text), PAGE_WIDTH - indent).stream()
                .map(line -> (" ".repeat(indent) + line).stripTrailing() + "\n")
                .collect(Collectors.joining());
    }

    /** The first line of a summary, and below it the obstacles, which its other lines repeat. */
    static String outcome(String summary, List<String> obstacles) {
        return paragraph(0, summary.lines().findFirst().orElseThrow())
                + obstacles.stream().map(obstacle -> paragraph(2, obstacle)).collect(Collectors.joining());
    }
}
