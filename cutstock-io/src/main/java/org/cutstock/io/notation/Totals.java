package org.cutstock.io.notation;

import java.util.regex.Pattern;

/** The words and signs that mark a row as a total. */
public final class Totals {
    private static final String SUM =
            "(?:(?:sub|sous|grand|sotto|eind)?(?:totals?|totale?s?|totaux|totais|totaal)|sum|suma|soma"
                    + "|somma|somme|som|(?:gesamt|zwischen|end)?summe|(?:ins)?gesamt|(?:gesamt)?ergebnis|razem|ogolem|lacznie"
                    + "|ukupno|celkem|spolu|toplam|totalt|summa|osszesen|yhteensa|итого|всего|合計|合计|รวม)";
    private static final Pattern TOTAL = Pattern.compile("(?:.* )?" + SUM + "(?: .*)?");
    private static final Pattern BARE_TOTAL = Pattern.compile("(?:(?:grand|sub|sous|page|report) )?" + SUM
            + "(?: (?:general|generale|geral|generaal|complessivo|gesamt|quantity|qty|menge|pieces|pcs|sheets))?");

    private static final Pattern STATISTIC = Pattern.compile(
            "average|avg|mean|m(?:in|ax)(?:imum)?|count|mittelwert|durchschnitt|promedio|moyenne|media|gemiddelde|srednia");

    private Totals() {}

    /** {@return whether a text has a star before it or a word for a total in it, as a customer's name may too} */
    public static boolean mentionsTotal(String text) {
        return text.startsWith("*")
                || isTotal(text)
                || (text.length() < 100 && TOTAL.matcher(Words.of(text)).matches());
    }

    /** {@return whether a text is the name of a figure that is worked out from a column, other than its sum} */
    public static boolean isStatistic(String text) {
        return text.length() < 20 && STATISTIC.matcher(Words.of(text)).matches();
    }

    /** {@return whether a text says no more than that its row is a total} */
    public static boolean isTotal(String text) {
        return text.length() < 100
                && (text.matches("\\*+|[Σ∑]")
                        || BARE_TOTAL.matcher(Words.of(text)).matches());
    }
}
