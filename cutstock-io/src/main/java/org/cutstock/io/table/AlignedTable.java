package org.cutstock.io.table;

import java.io.IOException;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.cutstock.io.InvalidFileException;
import org.cutstock.io.input.Text;

/** Text whose columns are set off by spaces: at fixed places, as a printed report has them, or else by any gap. */
final class AlignedTable implements Table {
    private static final int LINES_SEARCHED = 200;
    private static final int MOST_LAYOUTS = 6;
    private static final int LONGEST_LINE = 2000;
    private static final Pattern WORD = Pattern.compile("\\S+");
    private static final Pattern FIGURE = Pattern.compile("(?<!\\S)[.,]?\\d(?:[\\d.,/]*\\d)?(?:\"|mm|cm)?(?!\\S)");
    private static final Pattern RULE = Pattern.compile("[-=_+*\\s]+");

    /** The places of one column, the last excluded. */
    private record Span(int start, int end) {
        int overlap(int from, int to) {
            return Math.min(end, to) - Math.max(start, from);
        }
    }

    private final Text text;
    /** None where every gap sets off a cell. */
    private final List<Span> columns;

    private AlignedTable(Text text, List<Span> columns) {
        this.text = text;
        this.columns = columns;
    }

    /** Gives the text as each of its first blocks of figures lays it out, and then as split at every gap. */
    static List<Table> candidates(Text text) throws IOException {
        List<String> head = new ArrayList<>();
        try (Lines lines = new Lines(text.open())) {
            for (String line = lines.next(); !line.isEmpty() && head.size() < LINES_SEARCHED; line = lines.next()) {
                head.add(tidy(line.substring(0, Math.min(line.length(), LONGEST_LINE))));
            }
        }
        List<Table> tables = new ArrayList<>();
        for (int i = 0; i < head.size() && tables.size() < MOST_LAYOUTS; i++) {
            if (isFigured(head.get(i)) && (i == 0 || !isFigured(head.get(i - 1)))) {
                layouts(head, i).forEach(layout -> tables.add(new AlignedTable(text, layout)));
            }
        }
        if (!tables.isEmpty()) {
            tables.add(new AlignedTable(text, List.of()));
        }
        return tables;
    }

    private static String tidy(String line) {
        return line.replace("\f", "").stripTrailing();
    }

    private static boolean isFigured(String line) {
        return line.chars().filter(c -> c == '\t' || c == ';' || c == '|').count() < 2
                && FIGURE.matcher(line).results().limit(2).count() == 2;
    }

    /** A heading and its cells may have a space in the same place by chance, so one space is tried both ways. */
    private static List<List<Span>> layouts(List<String> lines, int first) {
        BitSet body = new BitSet();
        for (int i = first; i < lines.size() && isFigured(lines.get(i)); i++) {
            body.or(ink(lines.get(i)));
        }
        for (int i = first - 1; i >= 0; i--) {
            List<Span> rules = spans(ink(lines.get(i)));
            boolean ruled = RULE.matcher(lines.get(i)).matches();
            if (ruled && rules.size() > 1) {
                return List.of(rules);
            }
            if (!ruled && !lines.get(i).isEmpty()) {
                BitSet heading = ink(lines.get(i));
                return Stream.of(joined(heading, body, true), joined(heading, body, false))
                        .distinct()
                        .toList();
            }
        }
        return List.of(spans(body));
    }

    /**
     * Makes columns of the places where the heading or the body has ink. A stretch that has only one of the two belongs
     * to its neighbour if one space sets it off, or if that has only the other, as a heading left of its figures has.
     */
    private static List<Span> joined(BitSet heading, BitSet body, boolean overEverySpace) {
        BitSet both = (BitSet) heading.clone();
        both.or(body);
        List<Span> columns = new ArrayList<>();
        for (Span next : spans(both)) {
            Span last = columns.isEmpty() ? next : columns.get(columns.size() - 1);
            boolean partial = !(inks(heading, last) && inks(body, last) && inks(heading, next) && inks(body, next));
            if (!columns.isEmpty()
                    && (((partial || overEverySpace) && next.start - last.end == 1)
                            || (!inks(body, last) && !inks(heading, next)))) {
                columns.set(columns.size() - 1, new Span(last.start, next.end));
            } else {
                columns.add(next);
            }
        }
        return columns;
    }

    private static boolean inks(BitSet ink, Span span) {
        return !ink.get(span.start, span.end).isEmpty();
    }

    private static BitSet ink(String line) {
        BitSet ink = new BitSet();
        WORD.matcher(line).results().forEach(word -> ink.set(word.start(), word.end()));
        return ink;
    }

    private static List<Span> spans(BitSet ink) {
        List<Span> spans = new ArrayList<>();
        for (int start = ink.nextSetBit(0); start >= 0; start = ink.nextSetBit(ink.nextClearBit(start))) {
            spans.add(new Span(start, ink.nextClearBit(start)));
        }
        return spans;
    }

    @Override
    public Optional<Character> separator() {
        return columns.isEmpty() ? Optional.of(' ') : Optional.empty();
    }

    @Override
    public void scan(Visitor visitor) throws IOException {
        try (Lines lines = new Lines(text.open())) {
            int number = 0;
            for (String line = lines.next(); !line.isEmpty(); line = lines.next()) {
                DelimitedTable.requireRoomFor(++number);
                if (line.length() > LONGEST_CELL) {
                    throw new InvalidFileException("Row " + number + " is over the limit of 32,768 characters.");
                }
                String[] cells = cells(tidy(line));
                if (!visitor.visit(new Row(number, cells.length, i -> Cell.ofText(cells[i]), false))) {
                    return;
                }
            }
        }
    }

    // Words are placed whole, so that a figure which outgrows its column is not cut in two.
    private String[] cells(String line) {
        List<MatchResult> words = WORD.matcher(line).results().toList();
        if (columns.isEmpty()) {
            return words.stream().map(MatchResult::group).toArray(String[]::new);
        }
        String[] cells = columns.stream().map(any -> "").toArray(String[]::new);
        int column = 0;
        int end = -2;
        for (MatchResult word : words) {
            int best = column;
            while (best + 1 < cells.length && (overlap(best + 1, word) > overlap(best, word))) {
                best++;
            }
            boolean goesOn = word.start() == end + 1 && overlap(best, word) <= 0;
            column = goesOn ? column : best;
            cells[column] += cells[column].isEmpty() ? word.group() : line.substring(end, word.end());
            end = word.end();
        }
        return cells;
    }

    private int overlap(int column, MatchResult word) {
        return columns.get(column).overlap(word.start(), word.end());
    }
}
