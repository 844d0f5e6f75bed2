package org.cutstock.io.orders;

import java.io.IOException;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cutstock.io.InvalidFileException;
import org.cutstock.io.input.Faults;
import org.cutstock.io.table.Row;
import org.cutstock.io.table.Table;
import org.cutstock.problem.Article;
import org.cutstock.problem.Fault;
import org.cutstock.problem.LengthUnit;

/** Reads the rows below a header into articles. */
final class ListReading {
    private static final int MOST_ARTICLES = 500_000;

    private final OrderReader settings;
    private final Table table;
    private final Header header;
    private final boolean commaSeparated;
    private final RowFilter filter;
    private final RowKinds kinds;
    private final CellValues values;
    private final Mentions mentions = new Mentions();
    private final Faults faults = new Faults();
    private final List<Article> articles = new ArrayList<>();
    private final List<SkippedRow> skipped = new ArrayList<>();
    private final BitSet tolerant = new BitSet();
    private CellValues.Unit unit;
    private int usualCells;

    ListReading(OrderReader settings, HeaderSearch.Found found) {
        this.settings = settings;
        table = found.table();
        header = found.header();
        commaSeparated = table.separator().equals(Optional.of(','));
        filter = new RowFilter(header, settings.conditions);
        kinds = new RowKinds(header);
        values = new CellValues(
                new DecimalMarks(table, header, settings.decimalMark),
                commaSeparated,
                reading -> mentions.add("Nothing shows the decimal mark, so the only likely size is taken", reading));
        unit = unit(header, settings.unit);
    }

    // Where only one size has a unit in its header, the other shares it.
    private static CellValues.Unit unit(Header header, LengthUnit otherwise) {
        return header.essential().stream()
                .flatMap(heading -> heading.unit().stream())
                .findFirst()
                .map(stated -> new CellValues.Unit(stated, true))
                .orElse(new CellValues.Unit(otherwise, false));
    }

    OrderList read(boolean encodingAssumed) throws IOException {
        if (!header.faults.isEmpty()) {
            throw new InvalidFileException(header.faults, header.faults.size());
        }
        table.scan(row -> {
            if (row.number() > header.row.number()) {
                take(row);
            }
            return true;
        });
        filter.requireMatch();
        if (!settings.skipInvalid || articles.isEmpty()) {
            faults.throwIfAny();
        }
        makeIdsUnique();
        return new OrderList(articles, unit.unit(), warnings(encodingAssumed), faults.list(), skipped);
    }

    private void take(Row row) throws IOException {
        RowKinds.Kind kind = kinds.of(row);
        if (kind == RowKinds.Kind.UNITS) {
            header.takeUnits(row);
            unit = unit(header, settings.unit);
        } else if (kind == RowKinds.Kind.REMARK && filter.picks(row)) {
            mentions.add(
                    "Rows with no size and no quantity are passed over",
                    row.number() + " ("
                            + Faults.quote(
                                    row.filled().findFirst().orElseThrow().text()) + ")");
        } else if (kind == RowKinds.Kind.ORDER && filter.picks(row)) {
            takeOrder(row);
        }
    }

    private void takeOrder(Row row) throws IOException {
        usualCells = usualCells == 0 ? Math.max(header.row.size(), row.size()) : usualCells;
        if (isShifted(row)) {
            String last = row.cell(row.size() - 1).text();
            Fault shift = Fault.of(
                    Row.letters(row.size() - 1) + row.number(),
                    last,
                    "Row " + row.number() + " has " + row.size() + " cells, but the header has "
                            + header.row.size()
                            + ". Put quotation marks around a value that holds the separator, like \"1,950\".");
            reject(row, ArticleReading.standIn(row), Map.of(OrderColumn.SIZE, shift, OrderColumn.QUANTITY, shift));
            return;
        }
        ArticleReading reading = new ArticleReading(row, header, values, unit);
        if (!reading.faults.isEmpty()) {
            reject(row, reading.article, reading.faults);
        } else if (kinds.admit(row, reading.article)) {
            if (articles.size() == MOST_ARTICLES) {
                throw new InvalidFileException(
                        "The list is over the limit of 500,000 orders. Pick some, as with --where HEADER=VALUE.");
            }
            tolerant.set(articles.size(), reading.statesTolerance());
            articles.add(reading.article);
            if (row.hidden()) {
                mentions.add("Hidden rows are read too", String.valueOf(row.number()));
            }
            if (header.has(OrderColumn.GRADE) && reading.article.grade().isEmpty()) {
                mentions.add("Rows with no grade form a grade of their own", String.valueOf(row.number()));
            }
        }
    }

    // An unquoted 1,950 makes two cells of one, and would read as one piece.
    private boolean isShifted(Row row) {
        return table.separator().isPresent()
                && (IntStream.range(header.row.size(), row.size())
                                .anyMatch(i -> !row.cell(i).isBlank())
                        || (commaSeparated
                                && row.size() > usualCells
                                && row.cell(header.row.size() - 1).text().matches("\\d{1,3}")));
    }

    private void reject(Row row, Article read, Map<OrderColumn, Fault> found) {
        if (!faults.isFull()) {
            skipped.add(new SkippedRow(articles.size(), read, found));
        }
        found.values().stream().distinct().forEach(faults::add);
        mentions.add("Invalid rows are left out", String.valueOf(row.number()));
    }

    private void makeIdsUnique() {
        Map<String, Integer> uses = new HashMap<>();
        articles.forEach(article -> uses.put(article.id(), 0));
        for (int i = 0; i < articles.size(); i++) {
            Article article = articles.get(i);
            if (uses.merge(article.id(), 1, Integer::sum) > 1) {
                String id = article.id() + " (" + uses.get(article.id()) + ")";
                while (uses.containsKey(id)) {
                    id = article.id() + " (" + uses.merge(article.id(), 1, Integer::sum) + ")";
                }
                articles.set(i, ArticleReading.renamed(article, id, tolerant.get(i)));
                mentions.add("Repeated ids are kept and numbered", Faults.quote(id));
            }
        }
    }

    private void mentionLikeGrades() {
        Map<String, String> spellings = new HashMap<>();
        articles.stream()
                .flatMap(article -> article.grade().stream())
                .distinct()
                .forEach(grade -> {
                    String first =
                            spellings.putIfAbsent(grade.toLowerCase(Locale.ROOT).replace(" ", ""), grade);
                    if (first != null) {
                        mentions.add(
                                "Grades that differ only in case or spacing are kept apart",
                                Faults.quote(first) + " from " + Faults.quote(grade));
                    }
                });
    }

    private List<String> warnings(boolean encodingAssumed) {
        List<String> warnings = new ArrayList<>(header.warnings);
        if (encodingAssumed) {
            articles.stream()
                    .flatMap(article -> Stream.of(article.id(), article.grade().orElse("")))
                    .filter(text -> text.chars().anyMatch(c -> c > 127))
                    .findFirst()
                    .ifPresent(text -> warnings.add("The file is not UTF-8, and is read as Windows-1252. If "
                            + Faults.quote(text) + " is wrong, name its encoding, as with --encoding windows-1250."));
        }
        mentionLikeGrades();
        warnings.addAll(mentions.warnings());
        if (articles.isEmpty()) {
            warnings.add("The list has a header but no orders.");
        }
        return warnings;
    }
}
