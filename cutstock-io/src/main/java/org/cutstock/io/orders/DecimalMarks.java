package org.cutstock.io.orders;

import java.io.IOException;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.cutstock.io.table.Cell;
import org.cutstock.io.table.Row;
import org.cutstock.io.table.Table;

/**
 * Learns a list's decimal mark from its other numbers. One 925,5 shows it, and so does a quantity of 1.950, since pieces
 * are whole. The list is only gone through for this when a number with two readings is met.
 */
final class DecimalMarks {
    private static final Pattern NUMBER = Pattern.compile("\\d[\\d.,]*");

    private final Table table;
    private final Header header;
    private final Optional<Character> stated;
    private final Map<OrderColumn, Set<Character>> shown = new EnumMap<>(OrderColumn.class);
    private final Set<Character> inCounts = new HashSet<>();
    private boolean countsAreGrouped;
    private boolean surveyed;

    DecimalMarks(Table table, Header header, Optional<Character> stated) {
        this.table = table;
        this.header = header;
        this.stated = stated;
    }

    /** {@return the mark that the user gave, or that the column shows, or else all columns; empty if they disagree} */
    Optional<Character> in(OrderColumn column) throws IOException {
        if (stated.isPresent()) {
            return stated;
        }
        if (!surveyed) {
            survey();
        }
        Set<Character> marks = shown.getOrDefault(column, Set.of());
        if (marks.isEmpty()) {
            marks = shown.values().stream().flatMap(Set::stream).collect(Collectors.toSet());
        }
        return marks.size() == 1 ? marks.stream().findFirst() : Optional.empty();
    }

    /** {@return whether the list has both marks as decimal marks, so that nothing can be concluded} */
    boolean isMixed() {
        return shown.values().stream().flatMap(Set::stream).distinct().count() > 1;
    }

    private void survey() throws IOException {
        surveyed = true;
        table.scan(row -> {
            if (row.number() > header.row.number()) {
                note(row);
            }
            return true;
        });
        // An export that writes 2.000 for two pieces would write 500.000 too.
        if (shown.isEmpty() && countsAreGrouped) {
            inCounts.forEach(mark -> show(OrderColumn.QUANTITY, Numeral.opposite(mark)));
        }
    }

    private void note(Row row) {
        if (header.essential().stream()
                .anyMatch(heading -> row.cell(heading.index()).isBlank())) {
            return;
        }
        for (OrderColumn column : OrderColumn.values()) {
            Cell cell =
                    header.of(column).map(heading -> row.cell(heading.index())).orElse(Cell.BLANK);
            if (column != OrderColumn.ID && column != OrderColumn.GRADE && !cell.numeric()) {
                for (Matcher numbers = NUMBER.matcher(cell.text()); numbers.find(); ) {
                    Numeral.of(numbers.group()).ifPresent(numeral -> note(column, numeral));
                }
            }
        }
    }

    private void note(OrderColumn column, Numeral numeral) {
        boolean counted = column == OrderColumn.QUANTITY || column == OrderColumn.MAXIMUM;
        if (numeral.mark() == Numeral.NO_MARK) {
            countsAreGrouped |= counted && numeral.value().signum() > 0;
        } else if (!numeral.twofold()) {
            show(column, numeral.mark());
        } else if (counted) {
            inCounts.add(numeral.mark());
            countsAreGrouped |= !Numeral.isWhole(numeral.value());
        }
    }

    private void show(OrderColumn column, char mark) {
        shown.computeIfAbsent(column, any -> new HashSet<>()).add(mark);
    }
}
