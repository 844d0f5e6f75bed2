package org.cutstock.io.orders;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.cutstock.io.table.Cell;
import org.cutstock.io.table.Row;
import org.cutstock.problem.Article;

/** Tells the orders of a list from the other rows that people put there. It must see the rows in their order. */
final class RowKinds {
    enum Kind {
        ORDER,
        /** Empty, a rule, a total or the header again. */
        LAYOUT,
        /** A second row of the header, with the units. */
        UNITS,
        /** A lone text, which is likely a footer but might be an order that was never filled in. */
        REMARK
    }

    private final Header header;
    private final List<Heading> essential;
    private final List<Heading> sizes;
    private final Heading quantity;
    private int orders;
    private long total;
    private long subtotal;

    RowKinds(Header header) {
        this.header = header;
        essential = header.essential();
        quantity = header.of(OrderColumn.QUANTITY).orElseThrow();
        sizes = essential.stream().filter(heading -> !heading.equals(quantity)).toList();
    }

    static boolean isNothing(Cell cell) {
        return cell.text().chars().allMatch(c -> "-–—_=:".indexOf(c) >= 0);
    }

    private static boolean hasNumber(Cell cell) {
        for (int i = 0; i < cell.text().length(); i++) {
            char c = cell.text().charAt(i);
            if (Character.isDigit(c) || Character.getType(c) == Character.OTHER_NUMBER) {
                return true;
            }
        }
        return false;
    }

    private static Stream<Cell> cells(Row row, List<Heading> headings) {
        return headings.stream().map(heading -> row.cell(heading.index()));
    }

    Kind of(Row row) {
        if (cells(row, essential).allMatch(RowKinds::hasNumber)) {
            return Kind.ORDER;
        }
        List<Cell> filled = row.filled().filter(cell -> !isNothing(cell)).toList();
        if (filled.isEmpty()
                || essential.stream()
                        .allMatch(heading -> row.cell(heading.index()).text().equalsIgnoreCase(heading.text()))) {
            return Kind.LAYOUT;
        }
        if (orders == 0
                && cells(row, sizes)
                        .allMatch(cell ->
                                Vocabulary.unit(Vocabulary.words(cell.text())).isPresent())) {
            return Kind.UNITS;
        }
        boolean sized = cells(row, sizes).anyMatch(cell -> hasNumber(cell) && !Vocabulary.isTotal(cell.text()));
        if (!sized && (filled.stream().anyMatch(cell -> Vocabulary.isTotal(cell.text())) || isBareSum(row))) {
            subtotal = 0;
            return Kind.LAYOUT;
        }
        boolean figured = cells(row, essential)
                .anyMatch(
                        cell -> !cell.isBlank() && Character.isDigit(cell.text().charAt(0)));
        boolean named = cells(row, header.all(OrderColumn.ID)).anyMatch(cell -> !cell.isBlank());
        return !figured
                        && (filled.size() == 1
                                || (!named && cells(row, essential).allMatch(Cell::isBlank))
                                || filled.get(0).text().startsWith("#"))
                ? Kind.REMARK
                : Kind.ORDER;
    }

    private boolean isBareSum(Row row) {
        Optional<Numeral> stated = Numeral.of(row.cell(quantity.index()).text());
        return cells(row, header.all(OrderColumn.ID)).allMatch(Cell::isBlank)
                && stated.filter(sum -> isSum(
                                sum.twofold()
                                        ? sum.asThousands().longValue()
                                        : sum.value().longValue()))
                        .isPresent();
    }

    private boolean isSum(long pieces) {
        return orders > 0 && (pieces == total || pieces == subtotal);
    }

    /** Counts an article, unless it proves to be a total that adds up the sizes too. */
    boolean admit(Row row, Article article) {
        if (orders > 1
                && isSum(article.quantity())
                && article.quantity() > 0
                && row.filled()
                        .anyMatch(cell ->
                                !hasNumber(cell) && cell.text().length() < 15 && Vocabulary.isTotal(cell.text()))) {
            subtotal = 0;
            return false;
        }
        orders++;
        total += article.quantity();
        subtotal += article.quantity();
        return true;
    }
}
