package org.cutstock.io.table;

import java.math.BigDecimal;
import java.math.MathContext;
import java.time.LocalDate;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * What a number format says about its cell: that it is a date or a share, its unit, or an id's prefix and zeros. A
 * format never rounds the value, since a width of 612.5 that is shown as 613 is still 612.5.
 *
 * @param prefix the literal text before the digits
 * @param digits the places of a whole number with any literal text among them, as in 00-000; @ for a text; else empty
 * @param suffix the literal text after the digits
 * @param scaled whether it shows thousands, so that its suffix is not the value's unit
 * @param choice the sections that a condition chooses between, which count in place of all the rest
 */
record NumberFormat(
        boolean date,
        boolean percent,
        String prefix,
        String digits,
        String suffix,
        boolean scaled,
        Optional<Choice> choice) {
    static final NumberFormat GENERAL = new NumberFormat(false, false, "", "", "", false);
    static final NumberFormat PERCENT = new NumberFormat(false, true, "", "", "", false);
    static final LocalDate DAY_ZERO = LocalDate.of(1899, 12, 30);
    static final LocalDate DAY_ZERO_OF_1904 = LocalDate.of(1904, 1, 1);

    private static final NumberFormat DATE = new NumberFormat(true, false, "", "", "", false);
    private static final MathContext SHOWN_DIGITS = new MathContext(15);
    private static final int LAST_DAY = 2_958_465;
    private static final int MOST_DIGITS = 40;
    private static final int LONGEST_CODE = 255;
    /** A web page has this word in the language of the spreadsheet that saved it. */
    private static final String ANY_NUMBER = "generale?|geral|standaa?rd|est[aá]ndar";

    private static final Pattern TOKEN =
            Pattern.compile("(?s)\"([^\"]*)\"|\\\\(.)|[_*].|\\[[^]]*]|(?i:" + ANY_NUMBER + "|e[-+])|/\\d+|.");
    private static final Pattern SHOWN = Pattern.compile("(?s)(\\D*)(\\d(?:\\P{L}*\\d)?(?:E[-+]\\d+)?)(.*)");

    private static final Pattern CONDITIONAL = Pattern.compile(
            "(?s)(?:\\[\\w+])?\\[(<=?|>=?|=|<>) ?(-?\\d+(?:\\.\\d+)?)]((?:\"[^\"]*\"|\\\\.|[^;])*+);(.+)");

    /** Such as {@code [<10]0.00" m";0" mm"}. */
    record Choice(String relation, double bound, NumberFormat met, NumberFormat otherwise) {
        NumberFormat of(double value) {
            return relation.contains(value < bound ? "<" : value > bound ? ">" : "=") ? met : otherwise;
        }
    }

    NumberFormat(boolean date, boolean percent, String prefix, String digits, String suffix, boolean scaled) {
        this(date, percent, prefix, digits, suffix, scaled, Optional.empty());
    }

    /** Gives the format of an id, which the workbook may define. */
    static NumberFormat of(int id, Map<Integer, String> defined) {
        String code = defined.get(id);
        if (code != null) {
            return of(code);
        }
        // ECMA-376 part 1, 18.8.30: from 27 on, the dates and times are those of East Asian and Thai locales.
        boolean date = (id >= 14 && id <= 22)
                || (id >= 27 && id <= 36)
                || (id >= 45 && id <= 47)
                || (id >= 50 && id <= 58)
                || (id >= 71 && id <= 81);
        return date ? DATE : id == 9 || id == 10 || id == 67 || id == 68 ? PERCENT : GENERAL;
    }

    static NumberFormat of(String whole) {
        String code = whole.substring(0, Math.min(whole.length(), LONGEST_CODE));
        Matcher sections = CONDITIONAL.matcher(code);
        if (!sections.matches()) {
            return ofSection(code);
        }
        Choice choice = new Choice(
                sections.group(1),
                Double.parseDouble(sections.group(2)),
                ofSection(sections.group(3)),
                of(sections.group(4)));
        return new NumberFormat(false, false, "", "", "", false, Optional.of(choice));
    }

    private static NumberFormat ofSection(String code) {
        StringBuilder codes = new StringBuilder();
        StringBuilder digits = new StringBuilder();
        StringBuilder literal = new StringBuilder();
        String prefix = "";
        Matcher token = TOKEN.matcher(code);
        while (token.find() && !token.group().equals(";")) {
            String part = token.group();
            if (token.group(1) != null || token.group(2) != null) {
                literal.append(token.group(1) != null ? token.group(1) : token.group(2));
            } else if (part.matches("(?i)[0#?@]|e[-+]|/\\d*|" + ANY_NUMBER)
                    || (part.matches("[.,]") && literal.isEmpty())) {
                prefix = digits.isEmpty() ? literal.toString() : prefix;
                digits.append(digits.isEmpty() ? "" : literal).append(part.length() > 1 ? "?" : part);
                literal.setLength(0);
            } else if (part.matches("(?i)[dmyhs%]")) {
                codes.append(part);
            } else if (part.startsWith("[$")) {
                literal.append(part.replaceAll("^\\[\\$|(?:-[^]]*)?]$", ""));
            } else if (!part.matches("(?s)[_*\\[].+")) {
                literal.append(part);
            }
        }
        if (codes.chars().anyMatch(Character::isLetter)) {
            return DATE;
        }
        String places = digits.toString();
        return new NumberFormat(
                false,
                !codes.isEmpty(),
                prefix,
                places.matches("[^.,#?@]+|@") ? places : "",
                literal.toString(),
                places.matches(".*,(?:\\.0*)?"));
    }

    /** Reads a number as XML writes it. One that no spreadsheet could hold stays text. */
    Cell apply(String stored, LocalDate dayZero) {
        if (equals(GENERAL) && isPlainWhole(stored)) {
            return new Cell(stored, stored, Cell.Kind.NUMBER, false);
        }
        if (stored.length() > MOST_DIGITS) {
            return Cell.ofText(stored);
        }
        BigDecimal number;
        try {
            number = new BigDecimal(stored.strip());
        } catch (NumberFormatException e) {
            return Cell.ofText(stored);
        }
        if (Math.abs((long) number.scale()) > MOST_DIGITS) {
            return Cell.ofText(stored);
        }
        if (choice.isPresent()) {
            return choice.get().of(number.doubleValue()).apply(stored, dayZero);
        }
        if (date && number.signum() >= 0 && number.doubleValue() <= LAST_DAY) {
            return Cell.ofDate(dayZero.atStartOfDay().plusSeconds(Math.round(number.doubleValue() * 86_400)));
        }
        String plain = (number.scale() > 0 ? number.round(SHOWN_DIGITS) : number)
                .movePointRight(percent ? 2 : 0)
                .stripTrailingZeros()
                .toPlainString();
        String after = percent ? "%" : scaled ? "" : suffix;
        return Cell.ofNumber(prefix + placed(plain) + after, plain, after.isBlank() && !scaled ? prefix : after);
    }

    /** Gives a number that is stored as text the prefix or unit that a format for texts shows. */
    Cell apply(Cell text) {
        return digits.equals("@")
                        && !text.isBlank()
                        && Character.isDigit(text.text().charAt(0))
                ? Cell.ofText(prefix + text.text() + suffix)
                : text;
    }

    // Most cells of a long export are like this.
    private static boolean isPlainWhole(String stored) {
        boolean plain = !stored.isEmpty() && stored.length() < MOST_DIGITS && stored.charAt(0) != '0';
        for (int i = 0; plain && i < stored.length(); i++) {
            plain = stored.charAt(i) >= '0' && stored.charAt(i) <= '9';
        }
        return plain;
    }

    private String placed(String number) {
        if (digits.isEmpty() || digits.equals("@") || !number.chars().allMatch(Character::isDigit)) {
            return number;
        }
        char[] places = digits.toCharArray();
        int left = number.length();
        for (int i = places.length - 1; i >= 0 && left > 0; i--) {
            places[i] = places[i] == '0' ? number.charAt(--left) : places[i];
        }
        return number.substring(0, left) + new String(places);
    }

    /** Tells a format from the text that it gave, for files that store that text beside the number. */
    static Cell ofShown(String stored, String shown) {
        Cell number = GENERAL.apply(stored, DAY_ZERO);
        if (!number.numeric() || shown.length() > LONGEST_CODE || shown.equals(number.text())) {
            return number;
        }
        Matcher parts = SHOWN.matcher(shown.strip());
        if (!parts.matches()) {
            return number;
        }
        String figures = parts.group(2);
        int wholeDigits = number.text().replaceAll("^-|\\..*", "").length();
        return new NumberFormat(
                        false,
                        false,
                        parts.group(1).replaceFirst("[-−.,]$", number.text().matches("[1-9].*") ? "$0" : ""),
                        figures.matches("0\\d+|\\d+(?:[-/]\\d+)+") ? figures.replaceAll("\\d", "0") : "",
                        parts.group(3),
                        figures.replaceAll("\\D", "").length() < wholeDigits)
                .apply(stored, DAY_ZERO);
    }
}
