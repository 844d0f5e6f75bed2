package org.cutstock.io.table;

import java.math.BigDecimal;
import java.math.MathContext;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.dhatim.fastexcel.reader.CellType;
import org.jspecify.annotations.Nullable;

/** Turns a workbook's cells into the text that their owner sees: 007 with its zeros, 10% with its sign, a date as a date. */
final class SheetCells {
    private static final MathContext SHOWN_DIGITS = new MathContext(15);
    private static final int LAST_DAY = 2_958_465;
    private static final int MOST_DIGITS = 40;
    private static final Pattern ESCAPE = Pattern.compile("_x(\\p{XDigit}{4})_");
    private static final Pattern LITERAL = Pattern.compile("\"[^\"]*\"|[\\\\_*].|\\[[^]]*]|(?i:general)");
    private static final Pattern UNIT = Pattern.compile("(?<![a-z])(mm|cm|m|in|ft)(?![a-z²2])");

    private record Format(boolean date, boolean percent, int digits, String unit) {
        static Format of(String code) {
            String first = code.replaceAll("(?s);.*", "");
            String bare = LITERAL.matcher(first).replaceAll("");
            boolean date = bare.matches("(?is).*[dmyhs].*");
            Matcher unit = UNIT.matcher(first.replace("\\", ""));
            return new Format(
                    date,
                    bare.contains("%"),
                    first.matches("0{1,40}") ? first.length() : 0,
                    !date && unit.find() ? " " + unit.group(1) : "");
        }
    }

    private final LocalDateTime dayZero;
    private final Map<String, Format> formats = new HashMap<>();

    SheetCells(boolean from1904) {
        dayZero = (from1904 ? LocalDate.of(1904, 1, 1) : LocalDate.of(1899, 12, 30)).atStartOfDay();
    }

    Cell of(org.dhatim.fastexcel.reader.@Nullable Cell cell) {
        if (cell == null) {
            return Cell.BLANK;
        }
        if (cell.getValue() instanceof BigDecimal number && Math.abs((long) number.scale()) <= MOST_DIGITS) {
            return of(number, formats.computeIfAbsent(Objects.toString(cell.getDataFormatString(), ""), Format::of));
        }
        if (cell.getValue() instanceof Boolean truth) {
            return Cell.ofText(truth ? "TRUE" : "FALSE");
        }
        if (cell.getValue() == null && cell.getType() == CellType.FORMULA && cell.getRawValue() == null) {
            return Cell.ofText("=" + Objects.toString(cell.getFormula(), ""));
        }
        return Cell.ofText(ESCAPE.matcher(Objects.toString(cell.getRawValue(), ""))
                .replaceAll(
                        found -> Matcher.quoteReplacement(Character.toString(Integer.parseInt(found.group(1), 16)))));
    }

    private Cell of(BigDecimal number, Format format) {
        if (format.date && number.signum() >= 0 && number.doubleValue() <= LAST_DAY) {
            LocalDateTime time = dayZero.plusSeconds(Math.round(number.doubleValue() * 86_400));
            return Cell.ofText(time.toLocalDate()
                    + (time.toLocalTime().equals(LocalTime.MIDNIGHT) ? "" : " " + time.toLocalTime()));
        }
        BigDecimal shown = number.scale() > 0 ? number.round(SHOWN_DIGITS) : number;
        String digits = shown.movePointRight(format.percent ? 2 : 0)
                .stripTrailingZeros()
                .toPlainString();
        int zeros = number.signum() < 0 ? 0 : Math.max(0, format.digits - digits.length());
        return new Cell("0".repeat(zeros) + digits + (format.percent ? "%" : format.unit), true);
    }
}
