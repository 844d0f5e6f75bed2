package org.cutstock.io.header;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cutstock.io.input.Faults;
import org.cutstock.io.input.Spelling;
import org.cutstock.io.notation.CellValues;
import org.cutstock.io.notation.Words;
import org.cutstock.io.table.Cell;
import org.cutstock.io.table.Row;
import org.cutstock.io.table.Table;

/** Some rows of a table, taken as its header, with the rows above them and the first below. */
public final class Header {
    private static final int MOST_LISTED = 30;

    private final Table table;
    private final List<Row> titles;
    private final List<Row> rows;
    private final List<Row> sample;
    private final List<Heading> headings;
    private final int size;

    /** Takes the rows from one place up to another. Where these are the same, the table has no header. */
    Header(Table table, List<Row> first, int from, int to) {
        this.table = table;
        titles = first.subList(0, from);
        rows = first.subList(from, to);
        sample = first.subList(to, first.size());
        size = rows.isEmpty()
                ? commonestSize(sample)
                : rows.stream().mapToInt(Row::size).max().orElse(0);
        headings = rows.isEmpty()
                ? IntStream.range(0, size).mapToObj(Heading::blank).toList()
                : stacked();
    }

    /** Takes one row as a header, with nothing around it. */
    public Header with(Row row) {
        return new Header(table, List.of(row), 0, 1);
    }

    private static int commonestSize(List<Row> rows) {
        return rows.stream().collect(Collectors.groupingBy(Row::size, Collectors.counting())).entrySet().stream()
                .max(Map.Entry.<Integer, Long>comparingByValue().thenComparing(Map.Entry.comparingByKey()))
                .map(Map.Entry::getKey)
                .orElse(0);
    }

    // A heading in the upper row holds for the columns to its right that have only a lower one.
    private List<Heading> stacked() {
        List<Heading> found = new ArrayList<>();
        String group = "";
        for (int i = 0; i < size; i++) {
            List<String> parts = new ArrayList<>();
            for (Row row : rows) {
                Cell cell = row.cell(i);
                if (!cell.isBlank() && !(cell.repeated() && !parts.isEmpty())) {
                    parts.add(cell.text());
                }
            }
            if (!rows.get(0).cell(i).isBlank() || parts.isEmpty()) {
                group = parts.size() > 1 && !isUnit(parts.get(1)) ? parts.get(0) : "";
            } else if (!group.isEmpty()) {
                parts.add(0, group);
            }
            if (!parts.isEmpty()) {
                found.add(Heading.of(i, parts));
            }
        }
        return found;
    }

    /** {@return whether a text is no more than a unit} */
    static boolean isUnit(String text) {
        String bare = text.replaceAll("^[(\\[]|[)\\]]$", "").replaceFirst("^in (?=.)", "");
        return bare.equals("%")
                || Words.unit(bare).isPresent()
                || Words.isPieces(Words.of(bare))
                || Words.isThousands(Words.of(bare));
    }

    /** {@return how many of a row's cells are numbers} */
    public static long figuresIn(Row row) {
        return row.filled().filter(CellValues::isFigure).count();
    }

    public Table table() {
        return table;
    }

    /** {@return the filled rows above the header} */
    public List<Row> titles() {
        return titles;
    }

    /** {@return what the rows above it say} */
    public List<Note> notesAbove() {
        return titles.stream().map(Note::of).toList();
    }

    /** {@return the sheet's name, the headings with nothing below them, and those first rows that have no number} */
    public List<Note> otherNotes() {
        return Stream.of(
                        table.sheet().stream().map(name -> new Note("the sheet's name", name)),
                        headings.stream()
                                .filter(heading -> sample(heading).findAny().isEmpty()
                                        && heading.words().size() > 3)
                                .map(heading -> new Note("row " + lastRow(), heading.text())),
                        sample.stream().filter(row -> figuresIn(row) == 0).map(Note::of))
                .flatMap(notes -> notes)
                .toList();
    }

    /** {@return its own rows; none where the columns go by their letters} */
    public List<Row> rows() {
        return rows;
    }

    /** {@return the first filled rows below it} */
    public List<Row> sample() {
        return sample;
    }

    /** {@return those cells of a column's first rows that hold something} */
    public Stream<Cell> sample(Heading heading) {
        return sample.stream().map(row -> row.cell(heading.index())).filter(cell -> !Words.isNothing(cell.text()));
    }

    /** {@return whether most of a column's first cells are numbers} */
    public boolean holdsNumbers(Heading heading) {
        return sample(heading).filter(CellValues::isFigure).count() * 2
                > sample(heading).count();
    }

    public List<Heading> headings() {
        return headings;
    }

    /** {@return the heading of a column, which is blank if it has none} */
    public Heading at(int column) {
        return headings.stream()
                .filter(heading -> heading.index() == column)
                .findFirst()
                .orElseGet(() -> Heading.blank(column));
    }

    /** {@return how many cells its rows have} */
    public int size() {
        return size;
    }

    /** {@return the number of its last row, or 0 if it has none} */
    public int lastRow() {
        return rows.isEmpty() ? 0 : rows.get(rows.size() - 1).number();
    }

    /** {@return whether it has the numbers of an order rather than the words of a header} */
    public boolean looksLikeData() {
        return rows.size() == 1 && figuresIn(rows.get(0)) >= 2;
    }

    /** Goes through the rows below it. */
    public void scan(Table.Visitor visitor) throws IOException {
        int last = lastRow();
        table.scan(row -> row.number() <= last || visitor.visit(row));
    }

    /** Finds the columns that a user's name fits best: a heading in any case and spacing, or a letter as in @H. */
    public List<Heading> matching(String name) {
        String given = name.strip();
        String squashed = Words.squashed(name);
        if (rows.isEmpty() || given.matches("@[A-Za-z]{1,3}")) {
            return lettered(given.replaceFirst("^@", "").toUpperCase(Locale.ROOT)).stream()
                    .toList();
        }
        return Stream.<Predicate<Heading>>of(
                        heading -> heading.text().equals(given),
                        heading -> !squashed.isEmpty()
                                && Words.squashed(heading.text()).equals(squashed),
                        heading -> !squashed.isEmpty() && heading.names().get(0).equals(squashed),
                        heading -> !squashed.isEmpty()
                                && (heading.names().contains(squashed)
                                        || heading.parts().stream()
                                                .map(Words::squashed)
                                                .anyMatch(squashed::equals)))
                .map(test -> headings.stream().filter(test).toList())
                .filter(found -> !found.isEmpty())
                .findFirst()
                .orElse(List.of());
    }

    // Any row has a column H, so a title must not pass for the header on that account.
    private Optional<Heading> lettered(String letters) {
        int widest = Math.max(size, sample.stream().mapToInt(Row::size).max().orElse(0));
        return IntStream.range(0, widest)
                .filter(i -> Row.letters(i).equals(letters))
                .mapToObj(this::at)
                .filter(heading ->
                        rows.isEmpty() || headings.size() > (heading.text().isEmpty() ? 2 : 1))
                .findFirst();
    }

    /** {@return the name by which a user can mean this column and no other} */
    public String nameOf(Heading heading) {
        return !heading.text().isEmpty() && matching(heading.text()).equals(List.of(heading))
                ? heading.text()
                : (rows.isEmpty() ? "" : "@") + Row.letters(heading.index());
    }

    /** Says why a name fits no column, or several. */
    public String whyNot(String name) {
        List<Heading> found = matching(name);
        if (found.size() > 1) {
            return "Columns " + listed(found) + " are all called " + Faults.quote(name)
                    + ". Rename all but one, or give its letter, like " + nameOf(found.get(0)) + ".";
        }
        if (rows.isEmpty()) {
            return "There is no column " + Faults.quote(name) + ". With no header, give a letter from A to "
                    + Row.letters(Math.max(0, size - 1)) + ".";
        }
        return "There is no column " + Faults.quote(name) + ". "
                + (name.matches("[A-Z]{1,2}")
                        ? "For the column of that letter, write @" + name + ". " + contents()
                        : Spelling.nearest(
                                        name,
                                        headings.stream().map(Heading::text).toList())
                                .map(nearest -> "Did you mean " + Faults.quote(nearest) + "?")
                                .orElseGet(this::contents));
    }

    /** {@return a sentence that lists its headings, or else the first row's cells} */
    public String contents() {
        Row row = rows.isEmpty() ? sample.get(0) : rows.get(rows.size() - 1);
        List<String> texts = rows.isEmpty()
                ? IntStream.range(0, row.size())
                        .mapToObj(i ->
                                Row.letters(i) + " " + Faults.quote(row.cell(i).text()))
                        .toList()
                : headings.stream().map(heading -> Faults.quote(heading.text())).toList();
        return "Row " + row.number() + " has "
                + texts.stream().limit(MOST_LISTED).collect(Collectors.joining(", "))
                + (texts.size() > MOST_LISTED ? " and more." : ".");
    }

    public static String listed(List<Heading> found) {
        return found.stream().limit(MOST_LISTED).map(Heading::toString).collect(Collectors.joining(" and "));
    }
}
