package org.cutstock.io.header;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.cutstock.io.InvalidFileException;
import org.cutstock.io.notation.CellValues;
import org.cutstock.io.notation.Words;
import org.cutstock.io.table.Cell;
import org.cutstock.io.table.Row;
import org.cutstock.io.table.Table;
import org.jspecify.annotations.Nullable;

/**
 * Finds the header: under which separator or on which sheet, below how many rows of titles, and on how many rows.
 *
 * @param <T> what the caller makes of a header
 */
public final class HeaderSearch<T extends HeaderSearch.Meaning> {
    private static final int ROWS_SEARCHED = 100;
    private static final int ROWS_KEPT = 200;
    private static final int CELLS_KEPT = 50_000;

    /** What some rows mean, if they are the header. */
    public interface Meaning {
        Header header();

        /** {@return whether it has all that the table needs} */
        boolean isComplete();

        /** {@return how many columns and units it understands} */
        int understood();

        /** {@return how much it leaves in doubt} */
        int doubts();
    }

    /**
     * The outcome.
     *
     * @param best the first complete header, or else the likeliest
     * @param others the best of each other sheet
     */
    public record Found<T>(T best, List<T> others) {}

    private final Function<Header, T> meaning;
    private @Nullable InvalidFileException broken;

    private HeaderSearch(Function<Header, T> meaning) {
        this.meaning = meaning;
    }

    public static <T extends Meaning> Found<T> in(List<Table> candidates, Function<Header, T> meaning)
            throws IOException {
        HeaderSearch<T> search = new HeaderSearch<>(meaning);
        List<T> found = new ArrayList<>();
        for (Table table : candidates) {
            // Columns that only spaces set off may be drawn in several ways, of which the best counts.
            boolean settled = found.stream()
                    .anyMatch(each -> each.isComplete()
                            && (table.separator().isPresent()
                                    || each.header().table().separator().isPresent()));
            if (!settled) {
                search.search(table).ifPresent(found::add);
            }
        }
        Optional<T> best = found.stream()
                .filter(Meaning::isComplete)
                .reduce((first, next) -> next.header().table().sheet().isPresent() ? first : search.better(first, next))
                .or(() -> likeliest(found));
        // Under the wrong separator, quotation marks are out of place.
        if (search.broken != null
                && best.filter(each ->
                                each.isComplete() || each.header().headings().size() > 1)
                        .isEmpty()) {
            throw search.broken;
        }
        T chosen = best.orElseThrow(HeaderSearch::empty);
        found.removeIf(
                each -> each.equals(chosen) || each.header().table().sheet().isEmpty());
        return new Found<>(chosen, found);
    }

    /** Takes the columns by their letters, of the first sheet or of the split that shows the most numbers. */
    public static <T extends Meaning> Found<T> lettered(List<Table> candidates, Function<Header, T> meaning)
            throws IOException {
        HeaderSearch<T> search = new HeaderSearch<>(meaning);
        List<T> found = new ArrayList<>();
        long most = -1;
        for (Table table : candidates) {
            List<Row> rows = search.firstRows(table);
            long figures = rows.stream().mapToLong(Header::figuresIn).sum();
            // Spaces also stand within the cells that another separator sets off.
            boolean spaced = table.separator().orElse(' ') == ' ' && most >= 2L * rows.size();
            if (!rows.isEmpty() && (table.sheet().isPresent() || (figures > most && !spaced))) {
                found.add(table.sheet().isPresent() ? found.size() : 0, meaning.apply(new Header(table, rows, 0, 0)));
                most = figures;
            }
        }
        if (found.isEmpty()) {
            throw search.broken == null ? empty() : search.broken;
        }
        T chosen = found.remove(0);
        found.removeIf(each -> each.header().table().sheet().isEmpty());
        return new Found<>(chosen, found);
    }

    private static InvalidFileException empty() {
        return new InvalidFileException("The file is empty. Give a header row, and the table's rows below it.");
    }

    private List<Row> firstRows(Table table) throws IOException {
        List<Row> rows = new ArrayList<>();
        long[] cells = {0};
        try {
            table.scan(row -> {
                if (row.filled().anyMatch(cell -> !Words.isNothing(cell.text()))) {
                    rows.add(row);
                    cells[0] += row.size();
                }
                return rows.size() < ROWS_KEPT && cells[0] < CELLS_KEPT;
            });
        } catch (InvalidFileException e) {
            broken = broken == null ? e : broken;
        }
        return rows;
    }

    private Optional<T> search(Table table) throws IOException {
        List<Row> rows = firstRows(table);
        List<T> partial = new ArrayList<>();
        for (int at = 0; at < Math.min(rows.size(), ROWS_SEARCHED); at++) {
            T best = meaning.apply(new Header(table, rows, at, at + 1));
            if (at > 0 && stacks(rows, at)) {
                best = better(best, meaning.apply(new Header(table, rows, at - 1, at + 1)));
            }
            if (best.isComplete()) {
                return Optional.of(withRowsBelow(best, rows, at));
            }
            partial.add(best);
        }
        return likeliest(partial);
    }

    private T withRowsBelow(T found, List<Row> rows, int last) {
        T best = found;
        int from = best.header().titles().size();
        for (int below = last + 1; below < Math.min(rows.size(), last + 3) && isWording(rows.get(below)); below++) {
            T deeper = meaning.apply(new Header(best.header().table(), rows, from, below + 1));
            Row row = rows.get(below);
            boolean units = row.filled().anyMatch(cell -> !cell.repeated() && Header.isUnit(cell.text()));
            boolean continued = row.filled().allMatch(Cell::repeated);
            // A unit that makes a column unreadable must count too.
            if (!(units
                    || continued
                    || (stacks(rows, below) && better(best, deeper).equals(deeper)))) {
                break;
            }
            best = deeper;
        }
        return best;
    }

    private T better(T first, T second) {
        Comparator<T> merit = Comparator.<T, Boolean>comparing(Meaning::isComplete)
                .thenComparing(each -> each.isComplete() ? -each.doubts() : 0)
                .thenComparing(Meaning::understood);
        return merit.compare(second, first) > 0 ? second : first;
    }

    private static boolean stacks(List<Row> rows, int lower) {
        Row upper = rows.get(lower - 1);
        return upper.number() + 1 == rows.get(lower).number()
                && upper.filled().limit(2).count() == 2
                && isWording(upper)
                && isWording(rows.get(lower));
    }

    private static boolean isWording(Row row) {
        return row.filled()
                        .noneMatch(cell ->
                                CellValues.isFigure(cell) && !cell.text().matches("1?[.,']?000"))
                && row.filled().filter(CellValues::isFigure).count() < 2;
    }

    // Of equals the first wins, and a row of numbers only where there is no other.
    private static <T extends Meaning> Optional<T> likeliest(List<T> meanings) {
        Comparator<T> likeness = Comparator.<T, Boolean>comparing(
                        each -> each.header().headings().size() > 1
                                && each.header().table().separator().orElse(',') != ' ')
                .thenComparing(each -> !each.header().looksLikeData())
                .thenComparing(each -> each.header().looksLikeData() ? 0 : each.understood())
                .thenComparing(each -> each.header().headings().size());
        return meanings.stream().reduce((first, next) -> likeness.compare(next, first) > 0 ? next : first);
    }
}
