package org.cutstock.io.header;

import java.io.IOException;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.cutstock.io.notation.CellValues;
import org.cutstock.io.notation.Numeral;
import org.cutstock.io.notation.Words;
import org.cutstock.io.table.Cell;
import org.cutstock.io.table.Row;

/**
 * Learns a table's decimal mark from its other numbers. One 925,5 shows it, and so does a quantity of 1.950, since pieces
 * are whole. The table is only gone through for this when a number with two readings is met.
 */
public final class DecimalMarks implements CellValues.Marks {
    private static final Pattern NUMBER = Pattern.compile("\\d[\\d.,]*");

    private final Header header;
    private final Optional<Character> stated;
    private final List<Heading> essential;
    private final List<Heading> numbers;
    private final List<Heading> counts;
    private final Map<Integer, Set<Character>> shown = new HashMap<>();
    private final Set<Character> inCounts = new HashSet<>();
    private boolean countsAreGrouped;
    private boolean onlyCountsShow;
    private boolean surveyed;

    /**
     * Prepares the survey.
     *
     * @param essential the columns that a row must fill to be heeded
     * @param numbers the columns of numbers
     * @param counts those among them whose numbers are whole
     */
    public DecimalMarks(
            Header header,
            Optional<Character> stated,
            List<Heading> essential,
            List<Heading> numbers,
            List<Heading> counts) {
        this.header = header;
        this.stated = stated;
        this.essential = essential;
        this.numbers = numbers;
        this.counts = counts;
    }

    /** {@return the mark that the user gave, or that the column shows, or else all columns; empty if they disagree} */
    @Override
    public Optional<Character> in(int column) throws IOException {
        if (stated.isPresent()) {
            return stated;
        }
        if (!surveyed) {
            survey();
        }
        Set<Character> marks = shown.getOrDefault(column, Set.of());
        return marks.isEmpty() ? learnt() : only(marks);
    }

    /** {@return the one mark that the table has shown, where it was asked} */
    public Optional<Character> learnt() {
        return only(all());
    }

    /** Where commas separate the cells, the point is the decimal mark, unless the table shows both. */
    @Override
    public boolean presumesPoint() {
        return header.table().separator().equals(Optional.of(',')) && all().size() < 2;
    }

    /** How counts are grouped says less about the other columns than a true decimal does. */
    @Override
    public boolean isCertain() {
        return !onlyCountsShow;
    }

    private Set<Character> all() {
        return shown.values().stream().flatMap(Set::stream).collect(Collectors.toSet());
    }

    private static Optional<Character> only(Set<Character> marks) {
        return marks.size() == 1 ? marks.stream().findFirst() : Optional.empty();
    }

    private void survey() throws IOException {
        surveyed = true;
        header.scan(row -> {
            note(row);
            return true;
        });
        // An export that writes 2.000 for two pieces would write 500.000 too.
        onlyCountsShow = shown.isEmpty() && countsAreGrouped;
        if (onlyCountsShow) {
            inCounts.forEach(mark -> show(counts.get(0), Numeral.opposite(mark)));
        }
    }

    private void note(Row row) {
        if (essential.stream().anyMatch(heading -> row.cell(heading.index()).isBlank())) {
            return;
        }
        for (Heading heading : numbers) {
            Cell cell = row.cell(heading.index());
            if (!cell.numeric()) {
                for (Matcher found = NUMBER.matcher(cell.text()); found.find(); ) {
                    // The 5.250 of "5.250 M" need not be whole.
                    boolean counted =
                            counts.contains(heading) && !isScaled(cell.text().substring(found.end()));
                    Numeral.of(found.group()).ifPresent(numeral -> note(heading, counted, numeral));
                }
            }
        }
    }

    private static boolean isScaled(String suffix) {
        return !suffix.isEmpty() && Words.piecesIn(suffix.strip()).orElse(1) > 1;
    }

    private void note(Heading heading, boolean counted, Numeral numeral) {
        if (numeral.mark() == Numeral.NO_MARK) {
            countsAreGrouped |= counted && numeral.value().signum() > 0;
        } else if (!numeral.twofold()) {
            show(heading, numeral.mark());
        } else if (counted) {
            inCounts.add(numeral.mark());
            countsAreGrouped |= !Numeral.isWhole(numeral.value());
        }
    }

    private void show(Heading heading, char mark) {
        shown.computeIfAbsent(heading.index(), any -> new HashSet<>()).add(mark);
    }
}
