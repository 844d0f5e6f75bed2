package org.cutstock.io.orders;

import static org.cutstock.io.orders.OrderColumn.EARLIEST;
import static org.cutstock.io.orders.OrderColumn.LENGTH;
import static org.cutstock.io.orders.OrderColumn.MAXIMUM;
import static org.cutstock.io.orders.OrderColumn.MINIMUM;
import static org.cutstock.io.orders.OrderColumn.OVERRUN;
import static org.cutstock.io.orders.OrderColumn.PRICE;
import static org.cutstock.io.orders.OrderColumn.QUANTITY;
import static org.cutstock.io.orders.OrderColumn.SCORES;
import static org.cutstock.io.orders.OrderColumn.SIZE;
import static org.cutstock.io.orders.OrderColumn.WIDTH;

import java.io.IOException;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import org.cutstock.io.header.Heading;
import org.cutstock.io.notation.BadValueException;
import org.cutstock.io.notation.CellValues;
import org.cutstock.io.notation.Gauge;
import org.cutstock.io.notation.Words;
import org.cutstock.io.table.Cell;
import org.cutstock.io.table.Row;
import org.cutstock.problem.Article;
import org.cutstock.problem.Day;
import org.cutstock.problem.Fault;
import org.cutstock.problem.InvalidProblemException;
import org.cutstock.problem.Length;
import org.cutstock.problem.Machine;
import org.cutstock.problem.Problem;
import org.jspecify.annotations.Nullable;

/** Makes an article of one row. A cell that cannot be read gets a stand-in, so that the others are checked too. */
final class ArticleReading {
    private static final Length STAND_IN = Length.mm(1);
    private static final Machine ANY_MACHINE = Machine.builder().conveyors(1).build();

    /** What reads the cells of one list. */
    record Readers(Columns columns, CellValues values, Units units, DateReading dates, Scores scores) {}

    @FunctionalInterface
    private interface Reader<T> {
        T read(Cell cell, Heading heading) throws IOException;
    }

    /** The first fault under each meaning. That of a label, or of a column that picks rows, stands under the id. */
    final Map<OrderColumn, Finding> faults = new LinkedHashMap<>();

    final Row row;

    private final Columns columns;
    private final Readers readers;
    private Scores.Written scores = Scores.Written.NONE;
    private @Nullable Line line;

    ArticleReading(Row row, Readers readers) {
        this.row = row;
        this.readers = readers;
        columns = readers.columns;
    }

    /** {@return an article for a row of which nothing can be trusted} */
    static Article standIn(Row row) {
        return Article.builder("row " + row.number())
                .size(STAND_IN, STAND_IN)
                .quantity(0)
                .build();
    }

    /** {@return a problem that is only there to be asked about its articles} */
    static Problem carrier(List<Day> days, List<Article> articles) {
        return Problem.builder()
                .machine(
                        days.isEmpty()
                                ? ANY_MACHINE
                                : ANY_MACHINE.toBuilder().days(days).build())
                .rolls(STAND_IN)
                .articles(articles)
                .build();
    }

    static Finding.Kind kindOf(BadValueException e) {
        return switch (e.doubt()) {
            case VALUE -> Finding.Kind.BAD_CELL;
            case UNIT -> Finding.Kind.UNIT;
            case DECIMAL_MARK -> Finding.Kind.DECIMAL_MARK;
        };
    }

    Optional<LocalDate> date(OrderColumn column) throws IOException {
        Optional<Heading> heading = columns.of(column).filter(found -> !WrittenDate.isNone(row.cell(found.index())));
        return heading.isEmpty()
                ? Optional.empty()
                : read(column, heading.get(), (cell, found) -> readers.dates.read(row, found));
    }

    void readOrder(Optional<LocalDate> due) throws IOException {
        String id = joined(OrderColumn.ID);
        Article.Builder builder = Article.builder(id.isEmpty() ? "row " + row.number() : id);
        List<Length> size = size();
        builder.size(size.get(0), size.get(1));
        builder.quantity(pieces(QUANTITY).orElse(0L));
        if (gives(MAXIMUM)) {
            pieces(MAXIMUM).ifPresent(builder::maxQuantity);
        } else if (gives(OVERRUN)) {
            read(OVERRUN, (cell, heading) -> readers.values.share(heading.index(), cell, heading.percent()))
                    .ifPresent(builder::overrun);
        }
        if (gives(MINIMUM)) {
            // An export's zero is an empty field, and not leave to make none.
            pieces(MINIMUM).filter(least -> least != 0).ifPresent(builder::minQuantity);
        }
        if (gives(PRICE)) {
            read(PRICE, this::price).ifPresent(builder::price);
        }
        Optional.of(joined(OrderColumn.GRADE)).filter(grade -> !grade.isEmpty()).ifPresent(builder::grade);
        due.ifPresent(builder::due);
        date(EARLIEST).ifPresent(builder::earliest);
        if (columns.has(SCORES)
                && !faults.containsKey(WIDTH)
                && !faults.containsKey(SIZE)
                && size.get(0).isPositive()) {
            readScores(size.get(0));
            builder.scores(scores.positions());
        }
        if (gives(OrderColumn.SCORE_TYPE)) {
            read(OrderColumn.SCORE_TYPE, (cell, heading) -> CellValues.text(cell))
                    .ifPresent(builder::scoreType);
        }
        for (Heading label : columns.labels) {
            text(OrderColumn.ID, label)
                    .filter(text -> !text.isEmpty())
                    .ifPresent(text ->
                            builder.label(label.text().isEmpty() ? Row.letters(label.index()) : label.text(), text));
        }
        for (Heading condition : columns.conditions.keySet()) {
            text(OrderColumn.ID, condition);
        }
        line = new Line(builder.build(), gives(OVERRUN) || gives(MAXIMUM));
    }

    /** {@return what was read, which is fit to be planned once it is validated and has no faults} */
    Line line() {
        return Objects.requireNonNull(line);
    }

    /** {@return whether the article's scores may yet prove to be panels} */
    boolean hasTwofoldScores() {
        return scores.isTwofold();
    }

    private boolean gives(OrderColumn column) {
        return columns.has(column) && gives(columns.all(column).get(0));
    }

    private boolean gives(Heading heading) {
        return !Words.isNothing(row.cell(heading.index()).text());
    }

    private List<Length> size() throws IOException {
        if (columns.has(SIZE)) {
            return read(SIZE, (cell, heading) -> {
                        List<Length> both = readers.values.sizes(heading.index(), cell, gauge(heading));
                        return Vocabulary.putsLengthFirst(heading) ? List.of(both.get(1), both.get(0)) : both;
                    })
                    .orElse(List.of(STAND_IN, STAND_IN));
        }
        return List.of(columns.has(WIDTH) ? side(WIDTH) : STAND_IN, side(LENGTH));
    }

    private Length side(OrderColumn column) throws IOException {
        return read(column, (cell, heading) -> readers.values.size(heading.index(), cell, gauge(heading)))
                .orElse(STAND_IN);
    }

    private Gauge gauge(Heading size) throws IOException {
        Optional<Heading> named = readers.units.serving(size, OrderColumn.SIZE_UNIT);
        Gauge plain = readers.units.gauge(size);
        return named.isEmpty()
                ? plain
                : read(OrderColumn.SIZE_UNIT, named.get(), (cell, heading) -> readers.units.gauge(size, cell))
                        .orElse(plain);
    }

    private Optional<Long> pieces(OrderColumn column) throws IOException {
        return read(column, (cell, heading) -> readers.values.pieces(heading.index(), cell, perUnit(heading)));
    }

    private int perUnit(Heading count) throws IOException {
        Optional<Heading> named = readers.units.serving(count, OrderColumn.QUANTITY_UNIT);
        int plain = readers.units.perUnit(count);
        return named.isEmpty()
                ? plain
                : read(OrderColumn.QUANTITY_UNIT, named.get(), (cell, heading) -> readers.units.perUnit(count, cell))
                        .orElse(plain);
    }

    private double price(Cell cell, Heading heading) throws IOException {
        String said = heading.text() + " " + cell.figure();
        if (said.indexOf('/') >= 0 && Words.isOtherMeasure(Words.of(said.replaceAll(".*/ ?([^ )\\]]*).*", "$1")))) {
            throw new BadValueException("That is by area or weight. Give the price of one piece.");
        }
        boolean perThousand = heading.thousands() || heading.hasCapitalM();
        if (!perThousand && perUnit(columns.all(QUANTITY).get(0)) > 1) {
            readers.units.doubtPrice(heading);
        }
        return readers.values
                .amount(heading.index(), cell, "Give the price of one piece.", any -> true)
                .movePointLeft(perThousand ? 3 : 0)
                .doubleValue();
    }

    private void readScores(Length width) throws IOException {
        List<Length> numbers = new ArrayList<>();
        Gauge across = gauge(columns.sizes().get(0));
        for (Heading panel : columns.all(SCORES)) {
            if (gives(panel)) {
                Gauge gauge = panel.unit().map(across::in).orElse(across);
                read(SCORES, panel, (cell, heading) -> readers.scores.numbers(heading.index(), cell, gauge))
                        .ifPresent(numbers::addAll);
            }
        }
        if (!faults.containsKey(SCORES)) {
            scores = read(SCORES, (cell, heading) -> readers.scores.judge(numbers, cell, width, across))
                    .orElse(Scores.Written.NONE);
        }
    }

    // Blanks keep their place, so that A + nothing is not the grade nothing + A.
    private String joined(OrderColumn column) throws IOException {
        List<String> parts = new ArrayList<>();
        for (Heading heading : columns.all(column)) {
            parts.add(text(column, heading).orElse(""));
        }
        if (parts.size() == 1 || parts.stream().allMatch(String::isEmpty)) {
            return parts.isEmpty() ? "" : parts.get(0);
        }
        return parts.stream().map(part -> part.isEmpty() ? "-" : part).collect(Collectors.joining(" / "));
    }

    private Optional<String> text(OrderColumn column, Heading heading) throws IOException {
        return read(column, heading, (cell, any) -> CellValues.text(cell));
    }

    private <T> Optional<T> read(OrderColumn column, Reader<T> reader) throws IOException {
        return read(column, columns.all(column).get(0), reader);
    }

    private <T> Optional<T> read(OrderColumn column, Heading heading, Reader<T> reader) throws IOException {
        try {
            return Optional.of(reader.read(row.cell(heading.index()), heading));
        } catch (BadValueException e) {
            fault(kindOf(e), column, heading, e.remedy());
            return Optional.empty();
        }
    }

    /**
     * Asks the problem, which knows what values are allowed, and moves its faults to their cells. It takes many rows at
     * once, since making a problem costs more than reading a row.
     */
    static void validate(List<ArticleReading> readings) {
        try {
            carrier(
                    List.of(),
                    readings.stream().map(reading -> reading.line().article()).toList());
        } catch (InvalidProblemException e) {
            for (Fault fault : e.faults()) {
                String[] path = fault.place().split("\\W+", -1);
                // Repeated ids are numbered later.
                if (!path[2].equals("id")) {
                    readings.get(Integer.parseInt(path[1])).adopt(path[2], fault);
                }
            }
        }
    }

    private void adopt(String key, Fault fault) {
        OrderColumn column = switch (key) {
            case "width" -> WIDTH;
            case "length" -> LENGTH;
            case "overrun" -> OVERRUN;
            case "maxQuantity" -> columns.has(MAXIMUM) ? MAXIMUM : OVERRUN;
            case "minQuantity" -> MINIMUM;
            case "price" -> PRICE;
            case "earliest" -> EARLIEST;
            case "scores" -> SCORES;
            default -> QUANTITY;
        };
        String finding = " is " + fault.value() + ". ";
        fault(
                Finding.Kind.BAD_CELL,
                column,
                columns.of(column).orElseGet(() -> columns.essential().get(0)),
                fault.message().substring(fault.message().lastIndexOf(finding) + finding.length()));
    }

    private void fault(Finding.Kind kind, OrderColumn column, Heading heading, String remedy) {
        String place = heading.place(row);
        if (faults.values().stream().noneMatch(earlier -> earlier.place().equals(place))) {
            Fault fault = Fault.of(place, row.cell(heading.index()).text(), heading.finding(row) + remedy);
            faults.putIfAbsent(column, Finding.fault(kind, columns.meaningOf(heading), fault));
        }
    }
}
