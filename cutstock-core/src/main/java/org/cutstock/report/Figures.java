package org.cutstock.report;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.Duration;
import java.time.LocalDate;
import java.util.Locale;
import org.cutstock.explanation.Measure;
import org.cutstock.explanation.Words;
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
        return number(article.width()) + " x " + size(article.length());
    }

    private String number(Length length) {
        String size = size(length);
        return size.substring(0, size.indexOf(' '));
    }

    /** A length of roll, to a thousandth of a metre or a foot. */
    String run(Length length) {
        LengthUnit runs = unit.forRuns();
        BigDecimal value = length.to(runs).setScale(3, RoundingMode.HALF_EVEN);
        return value.stripTrailingZeros().toPlainString() + " " + runs.symbol();
    }

    /** A cell of a grid, whose header names the unit. */
    String cell(Measure measure, Object cell) {
        if (cell instanceof Length length) {
            return measure == Measure.RUN
                    ? Words.decimals(length.to(unit.forRuns()).doubleValue(), 1)
                    : number(length);
        }
        if (cell instanceof Double number) {
            return Words.decimals(number, measure == Measure.WEIGHT ? 0 : 2);
        }
        return cell instanceof LocalDate date ? Words.day(date) : cell.toString();
    }

    static String amount(double value) {
        return Words.decimals(value, 2);
    }

    static String percent(double share) {
        return amount(100 * share);
    }

    static String clock(Duration time) {
        return String.format(Locale.ROOT, "%d:%02d:%02d", time.toHours(), time.toMinutesPart(), time.toSecondsPart());
    }
}
