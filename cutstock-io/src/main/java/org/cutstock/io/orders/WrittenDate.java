package org.cutstock.io.orders;

import java.time.DateTimeException;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collection;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cutstock.io.document.CommonValues;
import org.cutstock.io.notation.BadValueException;
import org.cutstock.io.notation.CellValues;
import org.cutstock.io.notation.Words;
import org.cutstock.io.table.Cell;

/**
 * A date as it was written, with the day that it is in each order in which it is one. A date that shows its own order,
 * such as 2027-03-15 or 15 March 2027, is the same day in all.
 */
record WrittenDate(Map<DateOrder, LocalDate> days) {
    /** Two digits for a year before this are more likely a day. */
    private static final int FIRST_LIKELY_YEAR = 2020;

    private static final int FIRST_YEAR = 1990;
    private static final int LAST_YEAR = 2199;
    private static final int BUDDHIST_ERA = 543;
    private static final LocalDate SERIAL_ZERO = LocalDate.of(1899, 12, 30);
    private static final String REMEDY = "Give a day with its month and year, like 2027-03-15.";
    private static final Pattern TIME = Pattern.compile(
            "(?i)(?:(?<=\\d)T|[ ,_-]+|(?<=\\d{4}):)\\d{1,2}[:h]\\d\\d.*?(?= 2\\d{3}$|$)|(?<=\\d[-./]\\d{1,4}) \\d{1,2}\\.\\d\\d(?:\\.\\d\\d)?$"
                    + "|(?<=^\\d{8})[T ]?\\d{4,6}Z?$|(?<=\\d{4}) \\d{1,2} ?(?:[ap]m|h|uhr)$");
    private static final Pattern SERIAL = Pattern.compile("([3-7]\\d{4})(?:[.,]\\d+)?");
    private static final Pattern TOKEN = Pattern.compile("\\d{1,9}|\\p{L}+");
    private static final Pattern NONE =
            Pattern.compile("[0 ./:-]*|9999\\D?\\d\\d\\D?\\d\\d.*|\\d\\d\\D\\d\\d\\D9999.*");
    private static final List<Pattern> MONTHS = Stream.of(
                    "jan(?:uary?|v|vier|eiro|uari|ner)?|ene(?:ro)?|gen(?:naio)?|sty(?:czen|cznia)?",
                    "feb(?:r|ruary?|rero|braio|ruari)?|fev(?:r|rier|ereiro)?|lut(?:y|ego)?",
                    "mar(?:ch|z|zo|s|co|zec|ca)?|maerz|mrz|maa(?:rt)?|mrt",
                    "apr(?:ile?)?|a[bv]r(?:il)?|kwi(?:ecien|etnia)?",
                    "mayo?|maio?|mag(?:gio)?|mei|maja?",
                    "jun(?:e|io?|ho)?|juin|giu(?:gno)?|cze(?:rwiec|rwca)?",
                    "jul(?:y|io?|ho)?|juil(?:l|let)?|lug(?:lio)?|lip(?:iec|ca)?",
                    "aug(?:ust(?:us)?)?|ago(?:sto)?|aout?|sie(?:rpien|rpnia)?",
                    "sep(?:t|tember|tiembre|tembre)?|set(?:t|tembre|embro|iembre)?|wrz(?:esien|esnia)?",
                    "o[ck]t(?:ober|ubre|obre)?|ott(?:obre)?|out(?:ubro)?|paz(?:dziernika?)?",
                    "nov(?:ember|iembre|embre|embro)?|lis(?:topada?)?",
                    "de[cz](?:ember|embre|embro)?|dic(?:iembre|embre)?|gru(?:dzien|dnia)?")
            .map(Pattern::compile)
            .toList();
    private static final Pattern FILLER = Pattern.compile("st|nd|rd|th|er|o|of|the|del?|den|le|el|il|r|[年月日년월일]|feira"
            + "|(?:mo|tu|we|th|fr|sa|su|di|mi|do|so|lu|ma|me|je|ju|vi|ve|gi|se|te|qu|wo|vr|za|zo|po|pn|wt|sr|cz|pi|pt|sb"
            + "|ni|nd)\\p{L}{0,10}");

    /** {@return whether a cell is how an export writes that there is no date} */
    static boolean isNone(Cell cell) {
        return Words.isNothing(cell.text())
                || ((cell.text().startsWith("0") || cell.text().contains("9999"))
                        && NONE.matcher(cell.text()).matches());
    }

    static boolean isDate(Cell cell) {
        try {
            return !of(cell).days.isEmpty();
        } catch (BadValueException e) {
            return false;
        }
    }

    /** Reads a cell. It throws a {@link BadValueException} if that is no date in any order. */
    static WrittenDate of(Cell cell) {
        String plain = cell.numeric() ? cell.text() : CellValues.plain(cell);
        Matcher serial = SERIAL.matcher(plain);
        if (serial.matches()) {
            return fixed(Optional.of(SERIAL_ZERO.plusDays(Integer.parseInt(serial.group(1)))));
        }
        String text = TIME.matcher(plain).replaceFirst("");
        List<String> numbers = new ArrayList<>();
        int month = 0;
        boolean monthFirst = false;
        for (Matcher tokens = TOKEN.matcher(text); tokens.find(); ) {
            if (Character.isDigit(tokens.group().charAt(0))) {
                numbers.add(tokens.group());
            } else if (monthOf(tokens.group()) > 0) {
                // The last one counts, since a Spanish or French Tuesday is "mar" too.
                month = monthOf(tokens.group());
                monthFirst = numbers.isEmpty();
            } else if (!FILLER.matcher(Words.of(tokens.group())).matches()
                    && !FILLER.matcher(tokens.group()).matches()) {
                throw new BadValueException(REMEDY);
            }
        }
        if (numbers.size() == 2 && month > 0) {
            return named(numbers.get(0), month, numbers.get(1), monthFirst);
        }
        if (numbers.size() == 1 && month == 0) {
            return packed(numbers.get(0));
        }
        if (numbers.size() != 3 || (month > 0 && !monthFirst)) {
            throw new BadValueException(REMEDY);
        }
        return numbered(numbers.get(0), numbers.get(1), numbers.get(2));
    }

    private static int monthOf(String word) {
        String plain = Words.of(word);
        return IntStream.range(0, MONTHS.size())
                        .filter(i -> MONTHS.get(i).matcher(plain).matches())
                        .findFirst()
                        .orElse(-1)
                + 1;
    }

    private static WrittenDate named(String first, int month, String second, boolean monthFirst) {
        String middle = String.valueOf(month);
        if (first.length() == 4) {
            return fixed(day(first, middle, second));
        }
        Optional<LocalDate> yearLast = day(second, middle, first);
        // 27-Mar-15 has its year first only where the list or the user shows it.
        return monthFirst || second.length() == 4
                ? fixed(yearLast)
                : of(yearLast, yearLast, day(first, middle, second));
    }

    private static WrittenDate packed(String digits) {
        return switch (digits.length()) {
            case 6 -> numbered(digits.substring(0, 2), digits.substring(2, 4), digits.substring(4));
            // IBM's systems put a 1 for the century before the year. Otherwise a zero was dropped.
            case 7 ->
                digits.startsWith("1")
                                && day(digits.substring(1, 3), digits.substring(3, 5), digits.substring(5))
                                        .isPresent()
                        ? fixed(day(digits.substring(1, 3), digits.substring(3, 5), digits.substring(5)))
                        : packed("0" + digits);
            case 8 -> {
                Optional<LocalDate> iso = day(digits.substring(0, 4), digits.substring(4, 6), digits.substring(6));
                yield iso.isPresent()
                        ? fixed(iso)
                        : numbered(digits.substring(0, 2), digits.substring(2, 4), digits.substring(4));
            }
            default -> throw new BadValueException(REMEDY);
        };
    }

    private static WrittenDate numbered(String first, String second, String third) {
        return first.length() == 4
                ? fixed(day(first, second, third))
                : of(day(third, second, first), day(third, first, second), day(first, second, third));
    }

    private static WrittenDate fixed(Optional<LocalDate> day) {
        return of(day, day, day);
    }

    private static WrittenDate of(Optional<LocalDate> dmy, Optional<LocalDate> mdy, Optional<LocalDate> ymd) {
        Map<DateOrder, LocalDate> days = new EnumMap<>(DateOrder.class);
        dmy.ifPresent(day -> days.put(DateOrder.DMY, day));
        mdy.ifPresent(day -> days.put(DateOrder.MDY, day));
        ymd.ifPresent(day -> days.put(DateOrder.YMD, day));
        if (days.isEmpty()) {
            throw new BadValueException("There is no such day from 1990 to 2199. " + REMEDY);
        }
        return new WrittenDate(days);
    }

    private static Optional<LocalDate> day(String year, String month, String day) {
        int written = Integer.parseInt(year);
        int full = year.length() == 2 ? 2000 + written : written > LAST_YEAR + 300 ? written - BUDDHIST_ERA : written;
        try {
            return Optional.of(LocalDate.of(full, Integer.parseInt(month), Integer.parseInt(day)))
                    .filter(date -> full >= FIRST_YEAR && full <= LAST_YEAR);
        } catch (DateTimeException e) {
            return Optional.empty();
        }
    }

    /** {@return whether it is the same day in all orders} */
    boolean isFixed() {
        LocalDate day = days.get(DateOrder.YMD);
        return day != null && day.equals(days.get(DateOrder.DMY)) && day.equals(days.get(DateOrder.MDY));
    }

    LocalDate in(DateOrder order) {
        LocalDate day = days.get(order);
        if (day == null) {
            throw new BadValueException("That is no date in the order " + CommonValues.word(order) + ". " + REMEDY);
        }
        return day;
    }

    /** {@return the day, if it is the same in each of some orders in which it is one} */
    Optional<LocalDate> agreed(Collection<DateOrder> orders) {
        List<LocalDate> found = distinct(orders);
        return found.size() == 1 ? Optional.of(found.get(0)) : Optional.empty();
    }

    private List<LocalDate> distinct(Collection<DateOrder> orders) {
        return orders.stream()
                .filter(days::containsKey)
                .map(days::get)
                .distinct()
                .toList();
    }

    String readings(Collection<DateOrder> orders) {
        return distinct(orders).stream().map(LocalDate::toString).collect(Collectors.joining(" or "));
    }

    /** {@return whether a date is set off by points or strokes, with which a short year is seldom first} */
    static boolean suggestsYearLast(Cell cell) {
        return cell.text().matches("\\D*\\d+[./].*");
    }

    /** {@return the orders in which it is a recent day, or failing that, any day} */
    Set<DateOrder> likelyOrders(boolean yearLast) {
        Set<DateOrder> recent = EnumSet.copyOf(days.keySet());
        recent.removeIf(order -> !isRecent(in(order)));
        if (yearLast && recent.size() > 1) {
            recent.remove(DateOrder.YMD);
        }
        return recent.isEmpty() ? days.keySet() : recent;
    }

    static boolean isRecent(LocalDate day) {
        return day.getYear() >= FIRST_LIKELY_YEAR;
    }
}
