package org.cutstock.io.notation;

import java.math.BigDecimal;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A number as it was typed. Most have one reading; 1.250 and 1,250 have two.
 *
 * @param value its reading, or of two the one with decimals
 * @param mark the decimal mark that this reading implies, or {@link #NO_MARK}
 * @param twofold whether the mark may set off thousands instead
 */
public record Numeral(BigDecimal value, char mark, boolean twofold) {
    public static final char NO_MARK = ' ';

    private static final int LONGEST = 40;
    private static final Pattern TWOFOLD = Pattern.compile("[-+]?[1-9]\\d{0,2}([.,])\\d{3}");
    private static final Pattern PLAIN = Pattern.compile("[-+]?(?=[.,]?\\d)\\d*(?:([.,])\\d*)?(?:[eE][-+]?\\d{1,2})?");
    private static final Pattern GROUPED =
            Pattern.compile("[-+]?[1-9]\\d{0,2}([., '’])(?:(?:\\d{3}\\1)*|(?:\\d{2},)+)\\d{3}(?:(?!\\1)([.,])\\d+)?");

    public static Optional<Numeral> of(String text) {
        if (text.length() > LONGEST) {
            return Optional.empty();
        }
        Matcher plain = PLAIN.matcher(text);
        if (plain.matches()) {
            char mark = plain.group(1) == null ? NO_MARK : plain.group(1).charAt(0);
            return Optional.of(new Numeral(
                    new BigDecimal(text.replace(',', '.')),
                    mark,
                    mark != NO_MARK && TWOFOLD.matcher(text).matches()));
        }
        Matcher grouped = GROUPED.matcher(text);
        if (!grouped.matches()) {
            return Optional.empty();
        }
        String digits = text.replace(grouped.group(1), "").replace(',', '.');
        char mark = grouped.group(2) == null
                ? opposite(grouped.group(1).charAt(0))
                : grouped.group(2).charAt(0);
        return PLAIN.matcher(digits).matches()
                ? Optional.of(new Numeral(new BigDecimal(digits), mark, false))
                : Optional.empty();
    }

    /** Gives a caller's decimal mark back, if it is one. */
    public static char requireMark(char decimalMark) {
        if (opposite(decimalMark) == NO_MARK) {
            throw new IllegalArgumentException("decimalMark is '" + decimalMark + "'. Give a point or a comma.");
        }
        return decimalMark;
    }

    public static char opposite(char mark) {
        return switch (mark) {
            case '.' -> ',';
            case ',' -> '.';
            default -> NO_MARK;
        };
    }

    public BigDecimal asThousands() {
        return value.movePointRight(3);
    }

    public BigDecimal withDecimalMark(char decimalMark) {
        return twofold && decimalMark != mark ? asThousands() : value;
    }

    public static boolean isWhole(BigDecimal number) {
        return number.stripTrailingZeros().scale() <= 0;
    }
}
