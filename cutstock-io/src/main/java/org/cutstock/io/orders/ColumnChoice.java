package org.cutstock.io.orders;

import static org.cutstock.io.orders.OrderColumn.DUE;
import static org.cutstock.io.orders.OrderColumn.GRADE;
import static org.cutstock.io.orders.OrderColumn.LENGTH;
import static org.cutstock.io.orders.OrderColumn.QUANTITY;
import static org.cutstock.io.orders.OrderColumn.QUANTITY_UNIT;
import static org.cutstock.io.orders.OrderColumn.SIZE;
import static org.cutstock.io.orders.OrderColumn.SIZE_UNIT;
import static org.cutstock.io.orders.OrderColumn.WIDTH;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.cutstock.io.header.Header;
import org.cutstock.io.header.Heading;
import org.cutstock.io.notation.CellValues;
import org.cutstock.io.notation.Numeral;
import org.cutstock.io.notation.Totals;
import org.cutstock.io.notation.Words;
import org.cutstock.io.orders.Vocabulary.Term;
import org.cutstock.io.table.Cell;
import org.cutstock.io.table.Row;

/** Gives the columns that the user has not mapped their meanings, by their headings and their first cells. */
final class ColumnChoice {
    private final Columns columns;
    private final Header header;
    private final Settings settings;

    ColumnChoice(Columns columns, Settings settings) {
        this.columns = columns;
        this.settings = settings;
        header = columns.header();
    }

    void choose() {
        recognise(OrderColumn.ID, Term.ID);
        if (settings.lengthsOnly) {
            chooseLength();
        } else {
            chooseSizes();
        }
        chooseQuantity();
        chooseUnits();
        if (settings.lengthsOnly) {
            return;
        }
        recognise(OrderColumn.OVERRUN, Term.OVERRUN);
        recognise(OrderColumn.MAXIMUM, Term.MAXIMUM);
        chooseGrade();
        recognise(OrderColumn.PRICE, Term.PRICE);
        if (settings.readsDates()) {
            chooseDates();
        }
        if (settings.readsScores()) {
            recognise(OrderColumn.SCORES, Term.SCORES);
            recognise(OrderColumn.SCORE_TYPE, Term.SCORE_TYPE);
        }
    }

    /** {@return the free columns that a term names best, of those whose unit suits it} */
    private List<Heading> best(Term term) {
        List<Heading> fitting = columns.free(term).stream()
                .filter(heading -> suits(heading, term))
                .toList();
        int best =
                fitting.stream().mapToInt(heading -> rank(heading, term)).min().orElse(0);
        return fitting.stream().filter(heading -> rank(heading, term) == best).toList();
    }

    private int rank(Heading heading, Term term) {
        return columns.termsOf(heading).getOrDefault(term, -1);
    }

    private static boolean suits(Heading heading, Term term) {
        return switch (term) {
            // A quantity in metres is no count of pieces.
            case QUANTITY, OPEN, DONE, MAXIMUM ->
                !heading.percent() && (heading.unit().isEmpty() || heading.hasCapitalM());
            case OVERRUN -> heading.unit().isEmpty() && !heading.thousands();
            case PRICE -> heading.unit().isEmpty() && !heading.percent() && !heading.thousands();
            case ID, GRADE -> true;
            default -> !heading.percent() && !heading.thousands();
        };
    }

    private void recognise(OrderColumn column, Term term) {
        if (!columns.isMapped(column) && !take(column, best(term))) {
            columns.free()
                    .filter(heading ->
                            Vocabulary.termsOf(heading.stem()).getOrDefault(term, -1) == 0 || rank(heading, term) == 0)
                    .findFirst()
                    .ifPresent(heading -> columns.warn(
                            column,
                            "Column " + heading + " is not read, since its unit is not known. If it is the "
                                    + column.key() + ", map it" + Columns.asWith(column)));
        }
    }

    private boolean take(OrderColumn column, List<Heading> found) {
        if (column == OrderColumn.SCORES
                && found.stream().allMatch(score -> score.stem().matches(".*\\d"))) {
            columns.assign(column, found);
            return !found.isEmpty();
        }
        if (found.size() > 1 && column != OrderColumn.ID) {
            columns.fault(
                    Finding.Kind.CHOICE_OF_COLUMN,
                    Optional.of(column),
                    "Columns " + Header.listed(found) + " could each be the " + column.key() + ". Choose one"
                            + Columns.asWith(column));
        }
        columns.assign(column, found.stream().limit(1).toList());
        return !found.isEmpty();
    }

    // A slitter's list gives widths, and is cut as a saw's is.
    private void chooseLength() {
        if (!columns.isMapped(LENGTH)) {
            take(
                    LENGTH,
                    Stream.of(Term.SHEET_LENGTH, Term.LENGTH, Term.SHEET_WIDTH, Term.WIDTH, Term.SHEET_SIZE, Term.SIZE)
                            .map(this::best)
                            .filter(found -> !found.isEmpty())
                            .findFirst()
                            .orElse(List.of()));
        }
    }

    private void chooseSizes() {
        if (columns.isMapped(SIZE)) {
            return;
        }
        boolean mapped = columns.isMapped(WIDTH) || columns.isMapped(LENGTH);
        List<Heading> plain = Stream.concat(best(Term.WIDTH).stream(), best(Term.LENGTH).stream())
                .toList();
        List<Heading> sheets = sheetSizes(plain);
        if (!mapped
                && !best(Term.SHEET_WIDTH).isEmpty()
                && !best(Term.SHEET_LENGTH).isEmpty()) {
            take(WIDTH, best(Term.SHEET_WIDTH));
            take(LENGTH, best(Term.SHEET_LENGTH));
            passOver(plain);
        } else if (!mapped && !sheets.isEmpty()) {
            take(SIZE, sheets);
            passOver(plain);
        } else {
            chooseSide(WIDTH, Term.SHEET_WIDTH, Term.WIDTH);
            chooseSide(LENGTH, Term.SHEET_LENGTH, Term.LENGTH);
            if (columns.has(WIDTH) && columns.has(LENGTH)) {
                doubtBox(mapped);
            } else if (!take(
                    SIZE,
                    best(Term.SHEET_SIZE).stream()
                            .filter(size -> rank(size, Term.SHEET_SIZE) == 0)
                            .toList())) {
                recognise(SIZE, Term.SIZE);
            }
        }
    }

    private void chooseSide(OrderColumn column, Term ofSheet, Term plain) {
        List<Heading> found = Stream.concat(
                        best(plain).stream().filter(heading -> rank(heading, plain) == 0), best(ofSheet).stream())
                .toList();
        if (!columns.isMapped(column) && !take(column, found)) {
            recognise(column, plain);
        }
    }

    /** {@return the columns that give the sheet's two sizes in one cell, and other ones than the plain columns do} */
    private List<Heading> sheetSizes(List<Heading> plain) {
        boolean boxed = !columns.free(Term.DEPTH).isEmpty();
        return Stream.concat(
                        columns.free(Term.SHEET_SIZE).stream(),
                        boxed ? columns.free(Term.SIZE).stream() : Stream.empty())
                .filter(size -> header.sample().stream().anyMatch(row -> differs(row, size, plain)))
                .toList();
    }

    private static boolean differs(Row row, Heading size, List<Heading> plain) {
        Cell cell = row.cell(size.index());
        List<String> both = CellValues.dimensions(cell.text());
        return both.size() == 2
                && CellValues.isFigure(cell)
                && !digits(both.stream())
                        .equals(digits(plain.stream()
                                .map(side -> row.cell(side.index()).text())));
    }

    // Without marks and end zeros, so that 54,8 cm is 548.
    private static Set<String> digits(Stream<String> sizes) {
        return sizes.map(size -> size.replaceAll("\\D", "").replaceAll("^0+|0+$", ""))
                .collect(Collectors.toSet());
    }

    private void passOver(List<Heading> plain) {
        if (!plain.isEmpty()) {
            columns.warn(
                    columns.has(SIZE) ? SIZE : WIDTH,
                    "The sheet's size is taken from " + Header.listed(columns.sizes()) + ", not from "
                            + Header.listed(plain) + ". If that is wrong, map the width and the length"
                            + Columns.asWith(WIDTH));
        }
    }

    private void doubtBox(boolean mapped) {
        List<Heading> depths = columns.free(Term.DEPTH).stream()
                .filter(depth -> header.sample(depth).anyMatch(CellValues::isFigure))
                .toList();
        if (!mapped && !depths.isEmpty()) {
            columns.warn(
                    WIDTH,
                    "Columns " + Header.listed(columns.sizes()) + " are read as the sheet's size, but beside "
                            + depths.get(0) + " they may be the box's. Map the sheet's width and length"
                            + Columns.asWith(WIDTH));
        }
    }

    private void chooseQuantity() {
        if (columns.isMapped(QUANTITY)) {
            return;
        }
        List<Heading> ordered = best(Term.QUANTITY);
        List<Heading> open =
                best(Term.OPEN).stream().filter(header::holdsNumbers).toList();
        List<Heading> rests = open.stream()
                .filter(rest -> ordered.stream().allMatch(whole -> isPartOf(rest, whole)))
                .toList();
        if (!rests.isEmpty()) {
            take(QUANTITY, rests);
            ordered.stream()
                    .findFirst()
                    .ifPresent(whole -> columns.warn(
                            QUANTITY,
                            "The quantity is the open one in " + rests.get(0) + ", not the ordered one in " + whole
                                    + (columns.free(Term.MAXIMUM).isEmpty() ? "" : ", but the maximum is as it stands")
                                    + ". If that is wrong, map it" + Columns.asWith(QUANTITY)));
            return;
        }
        recognise(QUANTITY, Term.QUANTITY);
        Stream.concat(open.stream(), best(Term.DONE).stream().filter(header::holdsNumbers))
                .filter(other -> columns.has(QUANTITY) && header.sample(other).anyMatch(cell -> magnitude(cell) > 0))
                .findFirst()
                .ifPresent(other -> columns.warn(
                        QUANTITY,
                        "The whole quantity in " + columns.all(QUANTITY).get(0) + " is planned, though " + other
                                + " may show that less is open. If so, map a column of open quantities"
                                + Columns.asWith(QUANTITY)));
    }

    // A balance may be money, and "open" a flag.
    private boolean isPartOf(Heading rest, Heading whole) {
        return (rest.words().size() > 1 || header.sample(rest).anyMatch(cell -> magnitude(cell) > 1))
                && header.sample().stream()
                        .filter(row -> CellValues.isFigure(row.cell(whole.index())))
                        .filter(row -> row.filled().map(Cell::text).noneMatch(Totals::isTotal))
                        .allMatch(row -> magnitude(row.cell(rest.index())) <= magnitude(row.cell(whole.index())));
    }

    // Three digits after a mark are taken as thousands in both columns alike.
    private static double magnitude(Cell cell) {
        return Numeral.of(cell.figure())
                .map(numeral -> numeral.twofold() && !cell.numeric() ? numeral.asThousands() : numeral.value())
                .map(BigDecimal::doubleValue)
                .orElse(0.0);
    }

    private void chooseUnits() {
        for (Heading heading : columns.free().filter(this::mayHoldUnits).toList()) {
            unitOf(heading)
                    .filter(column -> !columns.isMapped(column))
                    .ifPresent(column -> columns.assign(
                            column,
                            Stream.concat(columns.all(column).stream(), Stream.of(heading))
                                    .toList()));
        }
    }

    // Under any other heading, only its place beside the figures keeps "CM" from being a country. "TH" alone may
    // be initials.
    private boolean mayHoldUnits(Heading heading) {
        if (!columns.termsOf(heading).isEmpty()) {
            return columns.termsOf(heading).containsKey(Term.UNIT);
        }
        List<String> cells = header.sample(heading).map(Cell::text).toList();
        return !cells.isEmpty()
                && ((follows(heading, columns.sizes())
                                && cells.stream()
                                        .allMatch(cell -> Words.unit(cell).isPresent() && !Words.isDitto(cell)))
                        || (follows(heading, columns.all(QUANTITY))
                                && cells.stream()
                                        .allMatch(cell -> cell.matches("\\D+")
                                                && !cell.matches("[CK]")
                                                && Words.piecesIn(cell).isPresent())
                                && !cells.stream().allMatch(cell -> cell.matches("T[HS]"))));
    }

    /** Tells a column of units by its cells. Where those are all M, its heading or its place must tell. */
    private Optional<OrderColumn> unitOf(Heading heading) {
        List<String> cells = header.sample(heading).map(Cell::text).distinct().toList();
        List<String> telling =
                cells.stream().filter(cell -> !cell.equalsIgnoreCase("m")).toList();
        if (telling.stream().anyMatch(cell -> Words.unit(cell).isPresent() && !Words.isDitto(cell))) {
            return Optional.of(SIZE_UNIT);
        }
        if (telling.stream()
                .anyMatch(cell -> (Words.piecesIn(cell).isPresent() && !cell.matches("[C1]"))
                        || Words.isOtherMeasure(Words.of(cell)))) {
            return Optional.of(QUANTITY_UNIT);
        }
        int rank = columns.termsOf(heading).getOrDefault(Term.UNIT, 2);
        if (rank == 2 && !cells.isEmpty() && telling.size() == cells.size() && !cells.contains("\"")) {
            return Optional.empty();
        }
        boolean afterQuantity = follows(heading, columns.all(QUANTITY));
        boolean ofQuantity = !cells.contains("m")
                && !cells.contains("\"")
                && (afterQuantity || (cells.contains("M") && !follows(heading, columns.sizes())));
        return Optional.of(rank == 1 || (rank == 2 && ofQuantity) ? QUANTITY_UNIT : SIZE_UNIT);
    }

    private static boolean follows(Heading heading, List<Heading> others) {
        return others.stream().anyMatch(other -> other.index() + 1 == heading.index());
    }

    private void chooseGrade() {
        if (columns.isMapped(GRADE)) {
            return;
        }
        List<Heading> found = best(Term.GRADE);
        columns.assign(GRADE, found);
        if (found.size() > 1 || found.stream().anyMatch(heading -> rank(heading, Term.GRADE) > 0)) {
            columns.warn(
                    GRADE,
                    "The grade is taken from " + Header.listed(found) + ". If that is wrong, map it"
                            + Columns.asWith(GRADE));
        }
    }

    private void chooseDates() {
        recognise(OrderColumn.EARLIEST, Term.EARLIEST);
        if (columns.isMapped(DUE)) {
            return;
        }
        List<Heading> found = best(Term.DUE);
        List<Heading> dated = columns.free(Term.DUE).stream()
                .filter(heading -> header.sample(heading).anyMatch(WrittenDate::isDate))
                .toList();
        int best = dated.stream()
                .mapToInt(heading -> rank(heading, Term.DUE))
                .min()
                .orElse(-1);
        take(
                DUE,
                dated.isEmpty()
                        ? found
                        : dated.stream()
                                .filter(heading -> rank(heading, Term.DUE) == best)
                                .toList());
        if (best == 2) {
            columns.warn(
                    DUE,
                    "The due date is taken from " + Header.listed(columns.all(DUE)) + ". If that is wrong, map it"
                            + Columns.asWith(DUE));
        }
    }
}
