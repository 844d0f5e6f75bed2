package org.cutstock.io.orders;

import java.io.IOException;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cutstock.io.InvalidFileException;
import org.cutstock.io.header.DecimalMarks;
import org.cutstock.io.header.Header;
import org.cutstock.io.header.Heading;
import org.cutstock.io.notation.CellValues;
import org.cutstock.io.orders.RowCounts.Reason;
import org.cutstock.io.table.Row;
import org.cutstock.problem.Article;
import org.cutstock.problem.Fault;
import org.cutstock.problem.Machine;

/** Reads the rows below a header into articles. */
final class ListReading {
    private static final int MOST_ARTICLES = 500_000;
    private static final int BATCH = 64;

    private final Settings settings;
    private final Columns columns;
    private final Header header;
    private final Findings findings;
    private final DecimalMarks marks;
    private final ArticleReading.Readers readers;
    private final RowFilter filter;
    private final OrderLines lines = new OrderLines();
    private final List<ArticleReading> pending = new ArrayList<>();
    private final List<SkippedRow> skipped = new ArrayList<>();
    private final BitSet twofoldScores = new BitSet();
    private final RowCounts counts = new RowCounts();
    private LocalDate firstDue = LocalDate.MAX;
    private LocalDate lastDue = LocalDate.MIN;
    private int usualCells;

    ListReading(Columns columns, Units units, Settings settings, Findings findings) {
        this.settings = settings;
        this.columns = columns;
        this.findings = findings;
        header = columns.header();
        List<Heading> quantities = columns.all(OrderColumn.QUANTITY, OrderColumn.MAXIMUM, OrderColumn.MINIMUM);
        marks = new DecimalMarks(
                header,
                settings.decimalMark,
                columns.essential(),
                Stream.of(columns.sizes(), quantities, columns.all(OrderColumn.OVERRUN, OrderColumn.PRICE))
                        .flatMap(List::stream)
                        .toList(),
                quantities.stream().filter(units::countsPieces).toList());
        CellValues values = new CellValues(
                marks,
                reading -> findings.mention(
                        Finding.Kind.DECIMAL_MARK,
                        "Nothing shows the decimal mark, so the only likely size is taken",
                        reading));
        readers = new ArticleReading.Readers(
                columns,
                values,
                units,
                new DateReading(columns, settings.dateOrder, findings),
                new Scores(columns.all(OrderColumn.SCORES), settings.scoreNotation, values));
        filter = new RowFilter(columns);
    }

    /** What the rows gave. */
    record Outcome(List<Article> articles, List<SkippedRow> skipped, RowCounts counts, Settings learnt) {}

    Outcome read() throws IOException {
        header.titles().stream()
                .filter(row -> columns.essential().stream()
                        .allMatch(heading -> CellValues.isFigure(row.cell(heading.index()))))
                .forEach(row ->
                        findings.mention("Rows above the header look like orders, but are not read", row.number()));
        RowKinds.scan(
                columns,
                settings,
                row -> findings.mention("Ditto marks are read as the cell above, in rows", row),
                this::take);
        admitPending();
        filter.requireMatch(findings);
        if (lines.size() == 0 && skipped.isEmpty() && !firstDue.isAfter(lastDue)) {
            throw findings.refuse(Finding.fault(
                    Finding.Kind.NO_MATCH,
                    Optional.of(OrderColumn.DUE),
                    "No order is due" + settings.from.map(day -> " from " + day).orElse("")
                            + settings.until.map(day -> " until " + day).orElse("") + ". The list's are due from "
                            + firstDue + " to " + lastDue + "."));
        }
        if (!settings.skipInvalid || lines.size() == 0) {
            findings.throwIfAnyFault();
        }
        return finish();
    }

    private Outcome finish() {
        twofoldScores.stream().forEach(i -> lines.set(i, readers.scores().settle(lines.get(i), findings)));
        readers.units().doubtSizes(lines.articles());
        readers.dates().warnOfMixedCells();
        IntUnaryOperator position = IntUnaryOperator.identity();
        if (settings.merge) {
            int[] merged = lines.merge();
            position = before -> merged[before];
        }
        lines.makeIdsUnique(findings);
        settings.lookAhead.ifPresent(days ->
                lines.lookAhead(days, settings.machine.map(Machine::days).orElse(List.of())));
        lines.mentionLikeGrades(findings);
        if (lines.size() == 0) {
            findings.warn(Finding.Kind.ROWS, "The list has a header but no orders.");
        }
        Settings learnt = settings.copy();
        learnt.dateOrder = readers.dates().order();
        learnt.decimalMark = settings.decimalMark.or(marks::learnt);
        IntUnaryOperator moved = position;
        return new Outcome(
                lines.articles(), skipped.stream().map(row -> row.moved(moved)).toList(), counts, learnt);
    }

    private void take(Row row, RowKinds.Kind kind) throws IOException {
        switch (kind) {
            case LAYOUT -> {}
            case TOTAL -> counts.leaveOut(Reason.TOTAL);
            case DOUBTFUL_TOTAL -> passOver(row, Reason.TOTAL, "Rows that may be totals are passed over");
            case REMARK -> passOver(row, Reason.REMARK, "Rows with no size and no quantity are passed over");
            case OTHER_HEADER ->
                throw findings.refuse(Finding.fault(
                        Finding.Kind.CHOICE_OF_COLUMN,
                        Optional.empty(),
                        Fault.of(
                                "A" + row.number(),
                                "",
                                "Row " + row.number() + " heads a second table, with other columns or units. Put it in"
                                        + " a file or sheet of its own.")));
            case ORDER, DOUBTFUL_ORDER -> {
                if (!filter.picks(row)) {
                    counts.leaveOut(Reason.NOT_PICKED);
                    return;
                }
                if (kind == RowKinds.Kind.DOUBTFUL_ORDER) {
                    findings.mention("Rows that look like totals are taken for orders all the same", row.number());
                }
                takeOrder(row);
            }
        }
    }

    private void passOver(Row row, Reason reason, String opening) {
        counts.leaveOut(reason);
        if (filter.picks(row)) {
            findings.mention(opening, row.citing(row.filled().findFirst().orElseThrow()));
        }
    }

    private void takeOrder(Row row) throws IOException {
        usualCells = usualCells == 0 ? Math.max(header.size(), row.size()) : usualCells;
        if (isShifted(row)) {
            admitPending();
            rejectShifted(row);
            return;
        }
        ArticleReading reading = new ArticleReading(row, readers);
        Optional<LocalDate> due = reading.date(OrderColumn.DUE);
        if (reading.faults.isEmpty() && !isPicked(row, due)) {
            counts.leaveOut(Reason.NOT_PICKED);
            return;
        }
        reading.readOrder(due);
        pending.add(reading);
        if (pending.size() == BATCH) {
            admitPending();
        }
    }

    private void admitPending() throws InvalidFileException {
        ArticleReading.validate(pending);
        for (ArticleReading reading : pending) {
            if (!reading.faults.isEmpty()) {
                reject(reading.row, reading.line().article(), reading.faults);
            } else if (lines.size() == MOST_ARTICLES) {
                throw new InvalidFileException(
                        "The list is over the limit of 500,000 orders. Pick some, as with --where HEADER=VALUE.");
            } else {
                twofoldScores.set(lines.size(), reading.hasTwofoldScores());
                lines.add(reading.line());
                counts.read(reading.row.number());
                remark(reading.row, reading.line().article());
            }
        }
        pending.clear();
    }

    private boolean isPicked(Row row, Optional<LocalDate> due) {
        if (due.isEmpty() || !settings.picksDates()) {
            if (columns.has(OrderColumn.DUE) && due.isEmpty()) {
                findings.mention(
                        "Rows with no due date " + (settings.picksDates() ? "are left out" : "may be cut on any day"),
                        row.number());
            }
            return !settings.picksDates();
        }
        LocalDate day = due.get();
        firstDue = day.isBefore(firstDue) ? day : firstDue;
        lastDue = day.isAfter(lastDue) ? day : lastDue;
        return !day.isBefore(settings.from.orElse(day)) && !day.isAfter(settings.until.orElse(day));
    }

    private void remark(Row row, Article article) {
        if (row.hidden()) {
            findings.mention("Hidden rows are read too", row.number());
        }
        if (columns.has(OrderColumn.GRADE) && article.grade().isEmpty()) {
            findings.mention("Rows with no grade form a grade of their own", row.number());
        }
        if (row.cell(columns.all(OrderColumn.QUANTITY).get(0).index()).repeated()) {
            findings.mention(
                    "A quantity that is merged with the one above counts in full again, in rows", row.number());
        }
    }

    // An unquoted 1,950 makes two cells of one, and would read as one piece. Between spaces, an empty cell leaves no
    // trace.
    private boolean isShifted(Row row) {
        char separator = header.table().separator().orElse('\0');
        return separator != '\0'
                && (IntStream.range(header.size(), row.size())
                                .anyMatch(i -> !row.cell(i).isBlank())
                        || (separator == ' ' && row.size() < header.size())
                        || (separator == ','
                                && row.size() > usualCells
                                && row.cell(header.size() - 1).text().matches("\\d{1,3}")));
    }

    private void rejectShifted(Row row) {
        Fault fault = Fault.of(
                Row.letters(row.size() - 1) + row.number(),
                row.cell(row.size() - 1).text(),
                "Row " + row.number() + " has " + row.size() + " cells, but "
                        + (header.rows().isEmpty() ? "most have " : "the header has ") + header.size()
                        + (header.table().separator().equals(Optional.of(' '))
                                ? ". Line the columns up, or set them off with commas or tabs."
                                : ". Put quotation marks around a value that holds the separator, like \"1,950\"."));
        Finding shift = Finding.fault(Finding.Kind.BAD_CELL, Optional.empty(), fault);
        reject(row, ArticleReading.standIn(row), Map.of(OrderColumn.SIZE, shift, OrderColumn.QUANTITY, shift));
    }

    private void reject(Row row, Article read, Map<OrderColumn, Finding> found) {
        if (!findings.isFull()) {
            Map<OrderColumn, Fault> faults = new EnumMap<>(OrderColumn.class);
            found.forEach((column, finding) -> faults.put(column, finding.detail()));
            skipped.add(new SkippedRow(lines.size(), read, faults));
        }
        found.values().stream().distinct().forEach(findings::add);
        counts.leaveOut(Reason.INVALID);
        if (settings.skipInvalid) {
            findings.mention(Finding.Kind.INVALID_ROWS, "Invalid rows are left out", row.number());
        }
    }
}
