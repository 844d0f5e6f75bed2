package org.cutstock.io.orders;

import java.io.IOException;
import java.util.List;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cutstock.io.header.Dittos;
import org.cutstock.io.header.Header;
import org.cutstock.io.header.Heading;
import org.cutstock.io.notation.CellValues;
import org.cutstock.io.notation.Totals;
import org.cutstock.io.notation.Words;
import org.cutstock.io.table.Cell;
import org.cutstock.io.table.Row;
import org.cutstock.io.table.Table;

/**
 * Tells the orders of a list from the other rows that people put there. A word alone never makes a total of a row, since
 * a customer may have it in its name: the row must lack an id or sizes of its own, or add up.
 */
final class RowKinds {
    enum Kind {
        ORDER,
        /** An order by its id though it adds up those above, or by its figures though it is called a total. */
        DOUBTFUL_ORDER,
        /** Empty, a rule, the header again, or the rest of an order whose cells are merged. */
        LAYOUT,
        TOTAL,
        /** Called a total, though it does not add up. */
        DOUBTFUL_TOTAL,
        /** A lone text, which is likely a footer but might be an order that was never filled in. */
        REMARK,
        /** The header of another table, whose columns differ. */
        OTHER_HEADER
    }

    @FunctionalInterface
    interface Visitor {
        void visit(Row row, Kind kind) throws IOException;
    }

    private final Columns columns;
    private final Settings settings;
    private final List<Heading> essential;
    private final List<Heading> sizes;
    private final List<Heading> ids;
    private final List<String> titles;
    private final Sums all;
    private final Sums sinceTotal;

    private RowKinds(Columns columns, Settings settings) {
        this.columns = columns;
        this.settings = settings;
        essential = columns.essential();
        sizes = columns.sizes();
        ids = columns.all(OrderColumn.ID);
        titles = columns.header().titles().stream()
                .map(RowKinds::letters)
                .filter(letters -> letters.length() > 4)
                .toList();
        all = new Sums(essential);
        sinceTotal = new Sums(essential);
    }

    /** Goes through the rows below the header, and tells {@code dittoed} of each that has a ditto mark. */
    static void scan(Columns columns, Settings settings, IntConsumer dittoed, Visitor visitor) throws IOException {
        RowKinds kinds = new RowKinds(columns, settings);
        Dittos dittos = new Dittos(columns.used(), dittoed);
        columns.header().scan(written -> {
            Row row = dittos.resolve(written);
            Kind kind = kinds.of(row);
            if (kind == Kind.ORDER || kind == Kind.DOUBTFUL_ORDER) {
                dittos.follow(row);
                kinds.all.add(row);
                kinds.sinceTotal.add(row);
            } else if (kind == Kind.TOTAL || kind == Kind.DOUBTFUL_TOTAL) {
                kinds.sinceTotal.clear();
            }
            visitor.visit(row, kind);
            return true;
        });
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

    private Kind of(Row row) {
        if (row.cell(essential.get(0).index()).repeated()
                && cells(row, columns.used()).allMatch(cell -> cell.repeated() || cell.isBlank())) {
            return Kind.LAYOUT;
        }
        boolean figured = true;
        for (Heading heading : essential) {
            figured &= hasNumber(row.cell(heading.index()));
        }
        if (!figured) {
            return ofIncomplete(row);
        }
        if (addsUp(row, essential.size() - 1)) {
            return ofSum(row);
        }
        // A sum over a whole column counts the subtotals' quantities again, but they seldom have sizes.
        if (all.rows() > 1 && sizesAddUp(row) && hintsAtTotal(row.filled().toList())) {
            return hintsAtTotal(names(row)) ? Kind.DOUBTFUL_TOTAL : Kind.DOUBTFUL_ORDER;
        }
        boolean called = all.rows() > 0
                && ids.size() == 1
                && !hasNumber(row.cell(ids.get(0).index()))
                && (saysTotal(names(row))
                        || Totals.isStatistic(row.cell(ids.get(0).index()).text()));
        return called ? Kind.DOUBTFUL_ORDER : Kind.ORDER;
    }

    private Kind ofIncomplete(Row row) {
        List<Cell> filled =
                row.filled().filter(cell -> !Words.isNothing(cell.text())).toList();
        if (filled.isEmpty() || repeatsHeader(row)) {
            return Kind.LAYOUT;
        }
        if (isPageHead(row)) {
            return Kind.REMARK;
        }
        if (cells(row, sizes).noneMatch(cell -> hasNumber(cell) && !Totals.mentionsTotal(cell.text()))) {
            Kind kind = ofUnsized(row, filled);
            if (kind != Kind.ORDER) {
                return kind;
            }
        }
        // Where columns are only places, a line of prose falls into several.
        Table table = columns.header().table();
        if (table.separator().isEmpty()
                && table.sheet().isEmpty()
                && cells(row, essential).noneMatch(CellValues::isFigure)) {
            return Kind.REMARK;
        }
        boolean begun = cells(row, essential)
                .anyMatch(
                        cell -> !cell.isBlank() && Character.isDigit(cell.text().charAt(0)));
        return !begun
                        && (filled.size() == 1
                                || (!isNamed(row) && cells(row, essential).allMatch(Cell::isBlank))
                                || (filled.get(0).text().startsWith("#")
                                        && filled.get(0).kind() != Cell.Kind.ERROR))
                ? Kind.REMARK
                : Kind.ORDER;
    }

    private boolean repeatsHeader(Row row) {
        return columns.header().rows().stream()
                .anyMatch(header -> cells(header, essential).anyMatch(cell -> !cell.isBlank())
                        && columns.used().stream().allMatch(heading -> isSame(row, header, heading.index())));
    }

    private static boolean isSame(Row row, Row other, int column) {
        return row.cell(column).text().equalsIgnoreCase(other.cell(column).text());
    }

    // A printed report repeats its title on each page, with another number.
    private boolean isPageHead(Row row) {
        return !titles.isEmpty() && titles.contains(letters(row));
    }

    private static String letters(Row row) {
        return String.join("", row.filled().map(Cell::text).toList()).replaceAll("\\P{L}", "");
    }

    private boolean addsUp(Row row, int column) {
        return all.matches(row, column) || sinceTotal.matches(row, column);
    }

    private boolean sizesAddUp(Row row) {
        return !columns.has(OrderColumn.SIZE)
                && IntStream.range(0, essential.size() - 1).allMatch(column -> addsUp(row, column));
    }

    private boolean isNamed(Row row) {
        return cells(row, ids).anyMatch(cell -> !Words.isNothing(cell.text()));
    }

    /** {@return the cells that say what a row is: its id, or failing that, all} */
    private List<Cell> names(Row row) {
        return (isNamed(row) ? cells(row, ids) : row.filled()).toList();
    }

    private static boolean saysTotal(List<Cell> cells) {
        return cells.stream().map(Cell::text).anyMatch(Totals::isTotal);
    }

    private static boolean hintsAtTotal(List<Cell> cells) {
        return cells.stream().map(Cell::text).anyMatch(Totals::mentionsTotal);
    }

    /** Judges a row with all its figures, whose quantity is the sum of those above. */
    private Kind ofSum(Row row) {
        boolean sizesToo = sizesAddUp(row);
        boolean several = sinceTotal.rows() > 1 || (all.rows() > 1 && all.matches(row, essential.size() - 1));
        if (sizesToo && several) {
            return hintsAtTotal(row.filled().toList()) ? Kind.TOTAL : Kind.DOUBTFUL_ORDER;
        }
        if (!(sizesToo || several) || !hintsAtTotal(names(row))) {
            return Kind.ORDER;
        }
        // Without ids, the word may be a customer and the star a rush order.
        if (!ids.isEmpty() && saysTotal(names(row))) {
            return sizesToo ? Kind.TOTAL : Kind.DOUBTFUL_TOTAL;
        }
        boolean afterSubtotal = all.rows() > sinceTotal.rows();
        return sizesToo && afterSubtotal ? Kind.DOUBTFUL_TOTAL : Kind.DOUBTFUL_ORDER;
    }

    private Kind ofUnsized(Row row, List<Cell> filled) {
        if (Header.figuresIn(row) == 0 && filled.size() >= essential.size()) {
            Columns other = new Columns(columns.header().with(row), settings);
            if (other.isComplete()) {
                return isLaidOutAlike(other) ? Kind.REMARK : Kind.OTHER_HEADER;
            }
        }
        // One order's quantity is too easily another's to prove a sum.
        boolean proved = addsUp(row, essential.size() - 1)
                && (!isNamed(row) || saysTotal(filled) || (sinceTotal.rows() != 1 && hintsAtTotal(filled)));
        if (proved || saysTotal(names(row))) {
            return Kind.TOTAL;
        }
        return (hintsAtTotal(names(row)) || saysTotal(filled))
                        && cells(row, essential).anyMatch(CellValues::isFigure)
                ? Kind.DOUBTFUL_TOTAL
                : Kind.ORDER;
    }

    private boolean isLaidOutAlike(Columns other) {
        return Stream.of(OrderColumn.values())
                .allMatch(column -> layout(other, column).equals(layout(columns, column))
                        || !(other.has(column) && columns.has(column)));
    }

    private static List<List<Object>> layout(Columns columns, OrderColumn column) {
        return columns.all(column).stream()
                .map(heading -> List.<Object>of(heading.index(), heading.unit(), heading.thousands()))
                .toList();
    }
}
