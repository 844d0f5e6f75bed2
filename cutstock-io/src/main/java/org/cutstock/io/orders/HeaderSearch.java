package org.cutstock.io.orders;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.cutstock.io.InvalidFileException;
import org.cutstock.io.input.Faults;
import org.cutstock.io.table.Table;
import org.jspecify.annotations.Nullable;

/** Finds the header: under which separator or on which sheet, and below how many rows of titles. */
final class HeaderSearch {
    private static final int ROWS_SEARCHED = 100;
    private static final int CELLS_SEARCHED = 50_000;

    record Found(Table table, Header header) {}

    private final Map<OrderColumn, String> mapped;
    private final List<Found> complete = new ArrayList<>();
    private @Nullable Header nearest;
    private @Nullable InvalidFileException broken;
    private long cells;

    private HeaderSearch(Map<OrderColumn, String> mapped) {
        this.mapped = mapped;
    }

    static Found in(List<Table> candidates, Map<OrderColumn, String> mapped) throws IOException {
        HeaderSearch search = new HeaderSearch(mapped);
        for (Table table : candidates) {
            if (search.complete.isEmpty() || table.sheet().isPresent()) {
                search.search(table);
            }
        }
        return search.outcome();
    }

    private void search(Table table) throws IOException {
        int[] rows = {0};
        try {
            table.scan(row -> {
                long filled = row.filled().count();
                if (filled == 0) {
                    return true;
                }
                cells += filled;
                Header header = new Header(row, mapped);
                if (header.isComplete()) {
                    complete.add(new Found(table, header));
                } else if (nearest == null || header.likeness() > nearest.likeness()) {
                    nearest = header;
                }
                return !header.isComplete() && ++rows[0] < ROWS_SEARCHED && cells < CELLS_SEARCHED;
            });
        } catch (InvalidFileException e) {
            // Under the wrong separator, quotation marks are out of place.
            broken = broken == null ? e : broken;
        }
    }

    private Found outcome() throws InvalidFileException {
        if (complete.isEmpty()) {
            if (broken != null && (nearest == null || nearest.likeness() < 2)) {
                throw broken;
            }
            throw nearest == null
                    ? new InvalidFileException("The file is empty. Give a header row and a row for each order.")
                    : new InvalidFileException(nearest.faults, nearest.faults.size());
        }
        Found first = complete.get(0);
        if (complete.size() > 1) {
            first.header.warnings.add("Only sheet " + sheet(first) + " is read, though " + sheet(complete.get(1))
                    + " holds orders too. Choose one, as with --sheet NAME.");
        }
        return first;
    }

    private static String sheet(Found found) {
        return Faults.quote(found.table.sheet().orElse(""));
    }
}
