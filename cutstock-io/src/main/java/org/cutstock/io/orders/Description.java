package org.cutstock.io.orders;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.cutstock.io.header.Header;
import org.cutstock.io.header.Heading;
import org.cutstock.io.input.Faults;
import org.cutstock.io.notation.Words;
import org.cutstock.io.orders.Vocabulary.Term;
import org.cutstock.io.table.Row;

/** Says what was understood of a list: to a program as a layout, and to a person in a few lines. */
final class Description {
    private static final int ROWS_SHOWN = 20;
    private static final int MOST_LISTED = 30;
    /** The columns that are known but read only on request. */
    private static final List<Map.Entry<Term, String>> REQUESTS = List.of(
            Map.entry(Term.DUE, "--dates"),
            Map.entry(Term.SCORES, "--scores"),
            Map.entry(Term.MINIMUM, "--column minimum=HEADER"));

    private final Columns columns;
    private final Header header;
    private final Optional<Units> units;
    private final List<Row> rows;
    private final List<Heading> headings;

    Description(Columns columns, Optional<Units> units) {
        this.columns = columns;
        this.units = units;
        header = columns.header();
        rows = header.sample().stream().limit(ROWS_SHOWN).toList();
        int size =
                Math.max(header.size(), rows.stream().mapToInt(Row::size).max().orElse(0));
        List<Heading> used = columns.used();
        headings = IntStream.range(0, size)
                .mapToObj(header::at)
                .filter(heading -> !heading.text().isEmpty()
                        || used.contains(heading)
                        || rows.stream()
                                .anyMatch(row -> !row.cell(heading.index()).isBlank()))
                .toList();
    }

    ListLayout layout(List<String> sheets) {
        return new ListLayout(
                sheets,
                header.table().sheet(),
                header.lastRow(),
                headings.stream().map(this::column).toList(),
                rows.stream()
                        .map(row -> headings.stream()
                                .map(heading -> row.cell(heading.index()).text())
                                .toList())
                        .toList());
    }

    private ListColumn column(Heading heading) {
        Optional<OrderColumn> meaning = columns.meaningOf(heading);
        return new ListColumn(
                Row.letters(heading.index()),
                heading.text(),
                header.nameOf(heading),
                meaning,
                meaning.flatMap(column -> units.map(known -> unit(known, column, heading)))
                        .orElse(""),
                columns.labels.contains(heading));
    }

    private String unit(Units known, OrderColumn column, Heading heading) {
        return switch (column) {
            case WIDTH, LENGTH, SIZE, SCORES ->
                columns.has(OrderColumn.SIZE_UNIT)
                        ? ""
                        : known.gauge(heading).unit().symbol();
            case QUANTITY, MAXIMUM, MINIMUM ->
                columns.has(OrderColumn.QUANTITY_UNIT) ? "" : counted(known.perUnit(heading));
            default -> "";
        };
    }

    private static String counted(int perUnit) {
        return perUnit == 1 ? "pieces" : perUnit == Words.THOUSAND ? "thousands" : "lots of " + perUnit;
    }

    List<String> summary(ListReading.Outcome outcome) {
        List<String> lines = new ArrayList<>();
        String sheet = header.table()
                .sheet()
                .map(name -> " of sheet " + Faults.quote(name))
                .orElse("");
        lines.add(outcome.counts().sentence(sheet, outcome.articles().size()) + dueDates(outcome));
        List<Heading> used = columns.used();
        lines.add(headings.stream()
                .filter(used::contains)
                .map(this::column)
                .map(column -> column + " as " + role(column) + (column.unit().isEmpty() ? "" : " in " + column.unit()))
                .collect(Collectors.joining(", ", "Columns: ", ".")));
        List<Heading> ignored =
                headings.stream().filter(heading -> !used.contains(heading)).toList();
        if (!ignored.isEmpty()) {
            lines.add(ignored.stream()
                    .limit(MOST_LISTED)
                    .map(heading -> column(heading) + request(heading))
                    .collect(Collectors.joining(
                            ", ",
                            "Ignored: ",
                            ignored.size() > MOST_LISTED ? " and " + (ignored.size() - MOST_LISTED) + " more." : ".")));
        }
        return lines;
    }

    private static String dueDates(ListReading.Outcome outcome) {
        List<LocalDate> days = outcome.articles().stream()
                .flatMap(article -> article.due().stream())
                .distinct()
                .sorted(Comparator.naturalOrder())
                .toList();
        if (days.isEmpty()) {
            return "";
        }
        return days.size() == 1
                ? " Due on " + days.get(0) + "."
                : " Due from " + days.get(0) + " to " + days.get(days.size() - 1) + ".";
    }

    private static String role(ListColumn column) {
        return column.meaning().map(OrderColumn::key).orElse(column.isLabel() ? "label" : "condition");
    }

    private String request(Heading heading) {
        return REQUESTS.stream()
                .filter(request -> columns.free(request.getKey()).contains(heading)
                        && !columns.has(OrderColumn.valueOf(request.getKey().name())))
                .map(request -> " (read with " + request.getValue() + ")")
                .findFirst()
                .orElse("");
    }
}
