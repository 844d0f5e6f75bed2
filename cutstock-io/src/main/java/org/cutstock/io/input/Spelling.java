package org.cutstock.io.input;

import java.util.Collection;
import java.util.Comparator;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Finds what a misspelt name most likely meant. */
public final class Spelling {
    private static final int LONGEST = 60;

    private Spelling() {}

    /** Gives the nearest known name, if any is near enough to be a slip or an abbreviation. */
    public static Optional<String> nearest(String name, Collection<String> known) {
        String given = name.substring(0, Math.min(name.length(), LONGEST)).toLowerCase(Locale.ROOT);
        return known.stream()
                .filter(each -> isNear(given, each.toLowerCase(Locale.ROOT)))
                .min(Comparator.comparingInt(each -> edits(given, each.toLowerCase(Locale.ROOT))));
    }

    private static boolean isNear(String given, String known) {
        return edits(given, known) <= Math.max(2, known.length() / 2)
                || (given.length() >= 3 && known.contains(given))
                || (known.length() >= 3 && given.contains(known))
                || (given.length() >= 3 && known.matches(abbreviation(given)));
    }

    private static String abbreviation(String letters) {
        return letters.chars()
                .mapToObj(c -> Pattern.quote(Character.toString(c)))
                .collect(Collectors.joining(".*"));
    }

    // Levenshtein's distance.
    private static int edits(String from, String to) {
        int[] row = IntStream.rangeClosed(0, to.length()).toArray();
        for (int i = 1; i <= from.length(); i++) {
            int diagonal = row[0];
            row[0] = i;
            for (int j = 1; j <= to.length(); j++) {
                int replaced = diagonal + (from.charAt(i - 1) == to.charAt(j - 1) ? 0 : 1);
                diagonal = row[j];
                row[j] = Math.min(replaced, Math.min(row[j], row[j - 1]) + 1);
            }
        }
        return row[to.length()];
    }
}
