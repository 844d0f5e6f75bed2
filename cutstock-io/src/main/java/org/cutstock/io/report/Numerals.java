package org.cutstock.io.report;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.Duration;
import java.util.Locale;
import org.cutstock.problem.Article;
import org.cutstock.problem.Length;
import org.cutstock.problem.LengthUnit;

/** Numbers for the page. Thousands are set off by a narrow space, which no country mistakes for a decimal mark. */
final class Numerals {
    private static final char NARROW_SPACE = 0x202F;
    private static final char NO_BREAK_SPACE = 0xA0;
    private static final long SIXTY_FOURTH = Length.inches(1.0 / 64).toNanometres();

    private Numerals() {}

    static String whole(long value) {
        return grouped(BigDecimal.valueOf(value));
    }

    static String decimals(double value, int places) {
        return Double.isFinite(value) ? grouped(BigDecimal.valueOf(value).setScale(places, RoundingMode.HALF_UP)) : "";
    }

    /** An area or a sum of money, with decimals only where the plan's total is small enough for them to matter. */
    static String amount(double value, double total) {
        return decimals(value, Math.abs(total) < 1000 ? 2 : 0);
    }

    static String percent(double share, int places) {
        return decimals(100 * share, places) + NO_BREAK_SPACE + "%";
    }

    /** A width or the length of a piece, without its unit. Inches have the trade's fractions. */
    static String size(Length length, LengthUnit unit) {
        long parts = length.toNanometres() / SIXTY_FOURTH;
        if (unit == LengthUnit.INCH && length.toNanometres() % SIXTY_FOURTH == 0 && parts % 64 > 0) {
            long common = Long.lowestOneBit(parts);
            return (parts > 64 ? parts / 64 + String.valueOf(NO_BREAK_SPACE) : "") + parts % 64 / common + "/"
                    + 64 / common;
        }
        return plain(length, unit);
    }

    /** A width or the length of a piece as a decimal number. */
    static String plain(Length length, LengthUnit unit) {
        return length.to(unit)
                .setScale(6, RoundingMode.HALF_UP)
                .stripTrailingZeros()
                .toPlainString();
    }

    static String size(Article article, LengthUnit unit) {
        return size(article.width(), unit) + " × " + size(article.length(), unit);
    }

    /** A plant that takes orders in millimetres may know its 1676.4 mm roll only as the 66-inch one. Else empty. */
    static String inches(Length width, LengthUnit unit) {
        boolean soldByTheInch = width.toNanometres() % Length.inches(0.25).toNanometres() == 0
                && width.toNanometres() % Length.mm(10).toNanometres() != 0;
        return soldByTheInch && unit != LengthUnit.INCH ? size(width, LengthUnit.INCH) : "";
    }

    /** A length of roll, in metres or feet. */
    static String run(Length length, LengthUnit unit) {
        return runNumber(length, unit) + NO_BREAK_SPACE + unit.forRuns().symbol();
    }

    static String runNumber(Length length, LengthUnit unit) {
        double value = length.to(unit.forRuns()).doubleValue();
        return decimals(value, value < 100 ? 2 : 0);
    }

    static String clock(Duration time) {
        Duration rounded = time.plusSeconds(30);
        return String.format(Locale.ROOT, "%d:%02d", rounded.toHours(), rounded.toMinutesPart());
    }

    /** A share as a coordinate of a drawing. */
    static String coordinate(double share) {
        return BigDecimal.valueOf(Math.round(1e5 * share), 3).toPlainString() + "%";
    }

    private static String grouped(BigDecimal value) {
        StringBuilder digits = new StringBuilder(value.abs().toPlainString());
        for (int at = value.precision() - value.scale() - 3; at > 0; at -= 3) {
            digits.insert(at, NARROW_SPACE);
        }
        return (value.signum() < 0 ? "−" : "") + digits;
    }
}
