package org.cutstock.io.table;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.cutstock.io.InvalidFileException;
import org.cutstock.io.input.Faults;

/**
 * The sheets of one file, as a parser fills them. Only those that may be read are kept. Each different value is held
 * once, and the limits on what is held are the same for every format.
 */
final class Workbook {
    private static final int MOST_CELLS = 20_000_000;
    private static final int MOST_VALUES = 2_000_000;
    private static final int MOST_CHARACTERS = 40_000_000;
    private static final int MOST_SHEETS = 10_000;
    private static final int MOST_LISTED = 30;

    private final Optional<String> wanted;
    private final List<String> names = new ArrayList<>();
    private final List<String> visibleNames = new ArrayList<>();
    private final List<Sheet> kept = new ArrayList<>();
    private final Map<Cell, Cell> values = new HashMap<>();
    private long cells;
    private long characters;

    /** Keeps the sheet of a name or number, or else all that are visible. */
    Workbook(Optional<String> wanted) {
        this.wanted = wanted.map(String::strip);
    }

    /** Notes the next sheet, and gives it to be filled if it may be read. */
    Optional<Sheet> next(String name, boolean visible) throws InvalidFileException {
        names.add(name);
        require(names.size() <= MOST_SHEETS, "10,000 sheets");
        if (visible) {
            visibleNames.add(name);
        }
        boolean needed = wanted.map(
                        given -> given.equalsIgnoreCase(name.strip()) || given.equals(String.valueOf(names.size())))
                .orElse(visible);
        if (!needed) {
            return Optional.empty();
        }
        kept.add(new Sheet(Optional.of(name), this));
        return Optional.of(kept.get(kept.size() - 1));
    }

    /** {@return the sheets that were kept; of a name and a number that both fit, the name counts} */
    TableFile finish() throws InvalidFileException {
        release();
        if (wanted.isEmpty()) {
            return new TableFile(List.copyOf(kept), visibleNames, false);
        }
        if (kept.isEmpty()) {
            throw new InvalidFileException("There is no sheet " + Faults.quote(wanted.get()) + ". Choose one of "
                    + names.stream().limit(MOST_LISTED).map(Faults::quote).collect(Collectors.joining(", ")) + ".");
        }
        int named = IntStream.range(0, kept.size())
                .filter(i -> kept.get(i).sheet().orElse("").strip().equalsIgnoreCase(wanted.get()))
                .findFirst()
                .orElse(0);
        return new TableFile(List.of(kept.get(named)), visibleNames, false);
    }

    /** Frees what only filling needs. */
    void release() {
        values.clear();
    }

    /** Gives the one instance of a value. */
    Cell held(Cell cell) throws InvalidFileException {
        Cell known = values.putIfAbsent(cell, cell);
        if (known != null) {
            return known;
        }
        characters += cell.text().length();
        requireCell(cell.text());
        require(values.size() <= MOST_VALUES, "2,000,000 different values");
        require(characters <= MOST_CHARACTERS, "40,000,000 characters of text");
        return cell;
    }

    /** Counts places for cells, of which a small file can ask for any number. */
    void reserve(long count) throws InvalidFileException {
        cells += count;
        require(cells <= MOST_CELLS, "20,000,000 cells");
    }

    static void requireCell(CharSequence text) throws InvalidFileException {
        require(text.length() <= Table.LONGEST_CELL, "32,768 characters in a cell");
    }

    static void require(boolean holds, String limit) throws InvalidFileException {
        if (!holds) {
            throw new InvalidFileException("The workbook is over the limit of " + limit
                    + ". Save the sheet of orders alone, with values only, or as CSV.");
        }
    }
}
