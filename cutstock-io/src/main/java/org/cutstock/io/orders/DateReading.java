package org.cutstock.io.orders;

import java.io.IOException;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import org.cutstock.io.document.CommonValues;
import org.cutstock.io.header.Heading;
import org.cutstock.io.input.Faults;
import org.cutstock.io.notation.BadValueException;
import org.cutstock.io.table.Cell;
import org.cutstock.io.table.Row;
import org.cutstock.problem.Fault;

/**
 * Reads a list's dates. Their order is the one that fits them all, picked or not. The list is only gone through for this
 * when a date that does not show its own order is met.
 */
final class DateReading {
    private static final int MOST_REMEMBERED = 10_000;
    private static final int LONGEST_SPAN_YEARS = 3;
    private static final String ASK = "Name the order, as with --date-order dmy, mdy or ymd.";

    private final Columns columns;
    private final Optional<DateOrder> stated;
    private final Findings findings;
    private final Map<String, WrittenDate> remembered = new HashMap<>();
    private final Set<DateOrder> orders = EnumSet.allOf(DateOrder.class);
    private final Map<DateOrder, LocalDate> first = new EnumMap<>(DateOrder.class);
    private final Map<DateOrder, LocalDate> last = new EnumMap<>(DateOrder.class);
    /** The cells that each ruled an order out. */
    private final List<String> witnesses = new ArrayList<>();

    private boolean surveyed;
    private boolean sawStored;
    private boolean sawTyped;
    private boolean sawSixDigits;
    private boolean yearLastSuggested;

    DateReading(Columns columns, Optional<DateOrder> stated, Findings findings) {
        this.columns = columns;
        this.stated = stated;
        this.findings = findings;
    }

    /** Reads a cell, or refuses the list if that leaves its order open. */
    LocalDate read(Row row, Heading heading) throws IOException {
        Cell cell = row.cell(heading.index());
        if (!surveyed && (cell.text().length() == 5 || !written(cell).isFixed())) {
            survey();
        }
        WrittenDate date = written(cell);
        sawStored |= cell.kind() == Cell.Kind.DATE;
        sawTyped |= !date.isFixed();
        if (date.isFixed() || stated.isPresent()) {
            return date.in(stated.orElse(DateOrder.YMD));
        }
        Optional<LocalDate> day = date.agreed(orders);
        if (day.isEmpty()) {
            String why = orders.isEmpty()
                    ? "No one order of day, month and year fits both " + String.join(" and ", witnesses) + ". "
                    : "That could be " + date.readings(orders) + ", and no other date settles it. ";
            throw findings.refuse(Finding.fault(
                    Finding.Kind.DATE_ORDER,
                    columns.meaningOf(heading),
                    Fault.of(heading.place(row), cell.text(), heading.finding(row) + why + ASK)));
        }
        return day.get();
    }

    // Among dates such as 150327, the number 50327 has lost a zero, and is no workbook's serial.
    private WrittenDate written(Cell given) {
        Cell cell = sawSixDigits && given.text().matches("\\d{5}") ? Cell.ofText("0" + given.text()) : given;
        WrittenDate date = remembered.get(cell.text());
        if (date == null) {
            date = WrittenDate.of(cell);
            if (remembered.size() < MOST_REMEMBERED) {
                remembered.put(cell.text(), date);
            }
        }
        return date;
    }

    private void survey() throws IOException {
        surveyed = true;
        List<Heading> dates = columns.all(OrderColumn.DUE, OrderColumn.EARLIEST);
        sawSixDigits = dates.stream()
                .flatMap(columns.header()::sample)
                .anyMatch(cell -> cell.text().matches("\\d{6}") && !WrittenDate.isNone(cell));
        if (stated.isPresent()) {
            return;
        }
        columns.header().scan(row -> {
            if (columns.essential().stream()
                    .noneMatch(heading -> row.cell(heading.index()).isBlank())) {
                dates.forEach(heading -> note(row, heading));
            }
            return true;
        });
        if (orders.contains(DateOrder.YMD) && orders.size() > 1 && !first.isEmpty()) {
            placeYear();
        }
    }

    private void placeYear() {
        prefer(order -> last(order).isBefore(first(order).plusYears(LONGEST_SPAN_YEARS)));
        prefer(order -> last(order).isBefore(first(order).plusYears(1)));
        prefer(order -> WrittenDate.isRecent(first(order)));
        boolean doubtful = orders.contains(DateOrder.YMD);
        if (yearLastSuggested && orders.size() == 2) {
            prefer(order -> order != DateOrder.YMD);
        }
        if (doubtful && orders.size() == 1) {
            DateOrder order = orders.iterator().next();
            findings.warn(
                    Finding.Kind.DATE_ORDER,
                    "The dates are read as " + CommonValues.word(order) + ", from " + first(order) + " to "
                            + last(order) + ", though the year could stand elsewhere. " + ASK);
        }
    }

    private LocalDate first(DateOrder order) {
        return first.getOrDefault(order, LocalDate.EPOCH);
    }

    private LocalDate last(DateOrder order) {
        return last.getOrDefault(order, LocalDate.EPOCH);
    }

    // Likelihood may tell where the year stands, but never the day from the month.
    private void prefer(Predicate<DateOrder> likely) {
        boolean yearFirst = orders.contains(DateOrder.YMD) && likely.test(DateOrder.YMD);
        boolean yearLast = orders.stream().anyMatch(order -> order != DateOrder.YMD && likely.test(order));
        if (yearFirst != yearLast) {
            orders.removeIf(order -> (order == DateOrder.YMD) != yearFirst);
        }
    }

    private void note(Row row, Heading heading) {
        Cell cell = row.cell(heading.index());
        WrittenDate date;
        try {
            date = written(cell);
        } catch (BadValueException e) {
            // The row gets its fault when it is read.
            return;
        }
        if (date.isFixed() || WrittenDate.isNone(cell)) {
            return;
        }
        yearLastSuggested |= WrittenDate.suggestsYearLast(cell);
        if (orders.retainAll(date.days().keySet())) {
            witnesses.add(Faults.quote(cell.text()) + " in row " + row.number());
            witnesses.subList(0, Math.max(0, witnesses.size() - 2)).clear();
        }
        date.days().forEach((order, day) -> {
            first.merge(order, day, (a, b) -> a.isBefore(b) ? a : b);
            last.merge(order, day, (a, b) -> a.isAfter(b) ? a : b);
        });
    }

    /** {@return the order that the user gave or the list showed} */
    Optional<DateOrder> order() {
        return stated.or(() -> orders.size() == 1 ? orders.stream().findFirst() : Optional.empty());
    }

    /** A spreadsheet that opens dates in another order than its own swaps day and month where it can. */
    void warnOfMixedCells() {
        if (sawStored && sawTyped) {
            findings.warn(
                    Finding.Kind.DATE_ORDER,
                    "Some dates are stored as dates and others as text, so the spreadsheet may have swapped the day"
                            + " and month of the first kind. Check them, or read the export as it came.");
        }
    }
}
