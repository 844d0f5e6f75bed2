package org.cutstock.explanation;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.LocalDate;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import org.cutstock.plan.Series;

/** Phrases that every report shares, the same in every locale. */
public final class Words {
    private Words() {}

    /** A count and its noun, as in {@code 2 days}. */
    public static String counted(long count, String noun) {
        return count + " " + noun + (count == 1 || noun.endsWith("s") ? "" : "s");
    }

    /** A date with its day of the week, as in {@code Mon 2027-03-15}. */
    public static String day(LocalDate date) {
        return capitalised(date.getDayOfWeek()).substring(0, 3) + " " + date;
    }

    /** A date in full, as in {@code Monday 15 March 2027}. */
    public static String dayInFull(LocalDate date) {
        return capitalised(date.getDayOfWeek()) + " " + date.getDayOfMonth() + " " + capitalised(date.getMonth()) + " "
                + date.getYear();
    }

    private static String capitalised(Enum<?> constant) {
        return constant.name().charAt(0) + constant.name().substring(1).toLowerCase(Locale.ROOT);
    }

    /** The numbers of some series, as in {@code 3, 4}. */
    public static String numbers(List<Series> series) {
        return series.stream().map(each -> String.valueOf(each.number())).collect(Collectors.joining(", "));
    }

    /** A number with so many decimals. */
    public static String decimals(double value, int places) {
        return BigDecimal.valueOf(value)
                .setScale(places, RoundingMode.HALF_EVEN)
                .toPlainString();
    }
}
