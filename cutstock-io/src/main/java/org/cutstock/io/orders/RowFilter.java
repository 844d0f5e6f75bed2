package org.cutstock.io.orders;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.cutstock.io.InvalidFileException;
import org.cutstock.io.input.Faults;
import org.cutstock.io.table.Row;

/** Picks the rows that have, in each named column, one of the values wanted there. */
final class RowFilter {
    private static final int EXAMPLES = 5;
    private static final Pattern DATE =
            Pattern.compile("(\\d{4})[-/.]0?(\\d{1,2})[-/.]0?(\\d{1,2})(?:[ T]\\d[\\d:.]*)?");

    private final Map<Heading, List<String>> wanted = new LinkedHashMap<>();
    private final Set<String> examples = new LinkedHashSet<>();
    private boolean matched;

    RowFilter(Header header, List<Map.Entry<String, String>> conditions) {
        conditions.forEach(condition -> header.named(condition.getKey())
                .ifPresent(heading -> wanted.computeIfAbsent(heading, any -> new ArrayList<>())
                        .add(condition.getValue().strip())));
    }

    boolean picks(Row row) {
        for (Map.Entry<Heading, List<String>> condition : wanted.entrySet()) {
            String text = row.cell(condition.getKey().index()).text();
            if (condition.getValue().stream().noneMatch(value -> same(value, text))) {
                if (examples.size() < EXAMPLES && !text.isEmpty()) {
                    examples.add(Faults.quote(text));
                }
                return false;
            }
        }
        matched = true;
        return true;
    }

    // A day picks all of its times, however its parts are set off.
    private static boolean same(String value, String text) {
        return value.equalsIgnoreCase(text)
                || (!value.contains(":") && day(value).equals(day(text)));
    }

    private static String day(String text) {
        Matcher date = DATE.matcher(text);
        return date.matches()
                ? date.group(1) + "-" + date.group(2) + "-" + date.group(3)
                : text.toLowerCase(Locale.ROOT);
    }

    /** Refuses a choice that picked nothing, which is more likely a slip than an empty day. */
    void requireMatch() throws InvalidFileException {
        if (!matched && !examples.isEmpty()) {
            throw new InvalidFileException("No row has "
                    + wanted.entrySet().stream()
                            .map(condition -> condition.getValue().stream()
                                            .map(Faults::quote)
                                            .collect(Collectors.joining(" or "))
                                    + " in column " + condition.getKey())
                            .collect(Collectors.joining(" and "))
                    + ". The rows have values such as " + String.join(", ", examples) + ".");
        }
    }
}
