package org.cutstock.report;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.Duration;
import java.util.Locale;
import org.cutstock.problem.Article;
import org.cutstock.problem.Length;
import org.cutstock.problem.LengthUnit;

/** Writes numbers for a report, the same in every locale. */
final class Figures {
    private final LengthUnit unit;

    Figures(LengthUnit unit) {
        this.unit = unit;
    }

    /** A width or the length of a piece. */
    String size(Length length) {
        return length.toString(unit);
    }

    String size(Article article) {
        String width = size(article.width());
        return width.substring(0, width.indexOf(' ')) + " x " + size(article.length());
    }

    /** A length of roll, to a thousandth of a metre or a foot. */
    String run(Length length) {
        LengthUnit runs = unit.forRuns();
        BigDecimal value = length.to(runs).setScale(3, RoundingMode.HALF_EVEN);
        return value.stripTrailingZeros().toPlainString() + " " + runs.symbol();
    }

    static String decimals(double value, int places) {
        return BigDecimal.valueOf(value)
                .setScale(places, RoundingMode.HALF_EVEN)
                .toPlainString();
    }

    static String amount(double value) {
        return decimals(value, 2);
    }

    static String percent(double share) {
        return amount(100 * share);
    }

    static String clock(Duration time) {
        return String.format(Locale.ROOT, "%d:%02d:%02d", time.toHours(), time.toMinutesPart(), time.toSecondsPart());
    }
}
