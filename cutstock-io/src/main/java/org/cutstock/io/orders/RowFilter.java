package org.cutstock.io.orders;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.cutstock.io.InvalidFileException;
import org.cutstock.io.header.Heading;
import org.cutstock.io.input.Faults;
import org.cutstock.io.notation.Words;
import org.cutstock.io.table.Cell;
import org.cutstock.io.table.Row;

/** Picks the rows that have, in each named column, one of the values wanted there. */
final class RowFilter {
    private static final int EXAMPLES = 5;
    private static final Pattern DATE =
            Pattern.compile("(\\d{4})[-/.]0?(\\d{1,2})[-/.]0?(\\d{1,2})(?:[ T]\\d[\\d:.]*)?");

    private final Map<Heading, List<String>> wanted;
    private final Set<String> examples = new LinkedHashSet<>();
    private boolean matched;

    RowFilter(Columns columns) {
        wanted = columns.conditions;
    }

    /** Says whether a row is picked. One that has an error where it is asked is, so that it gets its fault. */
    boolean picks(Row row) {
        for (Map.Entry<Heading, List<String>> condition : wanted.entrySet()) {
            Cell cell = row.cell(condition.getKey().index());
            if (cell.kind() != Cell.Kind.ERROR && condition.getValue().stream().noneMatch(value -> same(value, cell))) {
                if (examples.size() < EXAMPLES && !cell.isBlank()) {
                    examples.add(Faults.quote(cell.text()));
                }
                return false;
            }
        }
        matched = true;
        return true;
    }

    private static boolean same(String value, Cell cell) {
        return same(value, cell.text())
                || (cell.numeric() && (cell.figure() + " ").startsWith(value + " "))
                || (cell.isBlank() && Words.isNull(value));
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
    void requireMatch(Findings findings) throws InvalidFileException {
        if (!matched && !examples.isEmpty()) {
            throw findings.refuse(Finding.fault(
                    Finding.Kind.NO_MATCH,
                    Optional.empty(),
                    "No row has "
                            + wanted.entrySet().stream()
                                    .map(condition -> condition.getValue().stream()
                                                    .map(Faults::quote)
                                                    .collect(Collectors.joining(" or "))
                                            + " in column " + condition.getKey())
                                    .collect(Collectors.joining(" and "))
                            + ". The rows have values such as " + String.join(", ", examples) + "."));
        }
    }
}
