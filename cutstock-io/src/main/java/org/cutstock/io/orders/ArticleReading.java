package org.cutstock.io.orders;

import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.cutstock.io.input.Faults;
import org.cutstock.io.table.Cell;
import org.cutstock.io.table.Row;
import org.cutstock.problem.Article;
import org.cutstock.problem.Fault;
import org.cutstock.problem.InvalidProblemException;
import org.cutstock.problem.Length;
import org.cutstock.problem.Machine;
import org.cutstock.problem.Problem;

/** Makes an article of one row. A cell that cannot be read gets a stand-in, so that the others are checked too. */
final class ArticleReading {
    private static final Length STAND_IN = Length.mm(1);
    private static final Machine ANY_MACHINE = Machine.builder().conveyors(1).build();

    final Map<OrderColumn, Fault> faults = new LinkedHashMap<>();
    final Article article;

    private final Row row;
    private final Header header;

    @FunctionalInterface
    private interface Reader<T> {
        T read(Cell cell, Heading heading) throws IOException;
    }

    ArticleReading(Row row, Header header, CellValues values, CellValues.Unit unit) throws IOException {
        this.row = row;
        this.header = header;
        String id = joined(OrderColumn.ID);
        Article.Builder builder = Article.builder(id.isEmpty() ? "row " + row.number() : id);
        List<Length> size = size(values, unit);
        builder.size(size.get(0), size.get(1));
        builder.quantity(read(OrderColumn.QUANTITY, (cell, heading) -> values.pieces(OrderColumn.QUANTITY, cell))
                .orElse(0L));
        if (!gives(OrderColumn.MAXIMUM)) {
            readAny(OrderColumn.OVERRUN, (cell, heading) -> values.share(cell, heading.percent()))
                    .ifPresent(builder::overrun);
        }
        readAny(OrderColumn.MAXIMUM, (cell, heading) -> values.pieces(OrderColumn.MAXIMUM, cell))
                .ifPresent(builder::maxQuantity);
        readAny(OrderColumn.PRICE, (cell, heading) -> values.price(cell)).ifPresent(builder::price);
        Optional.of(joined(OrderColumn.GRADE)).filter(grade -> !grade.isEmpty()).ifPresent(builder::grade);
        article = builder.build();
        validate(article);
    }

    /** {@return an article for a row of which nothing can be trusted} */
    static Article standIn(Row row) {
        return Article.builder("row " + row.number())
                .size(STAND_IN, STAND_IN)
                .quantity(0)
                .build();
    }

    /** Copies all that a row can give. An article without a tolerance stays open to the problem's. */
    static Article renamed(Article article, String id, boolean tolerant) {
        Article.Builder copy =
                Article.builder(id).size(article.width(), article.length()).quantity(article.quantity());
        article.grade().ifPresent(copy::grade);
        article.price().ifPresent(copy::price);
        return (tolerant ? copy.maxQuantity(article.maxQuantity()) : copy).build();
    }

    boolean statesTolerance() {
        return gives(OrderColumn.OVERRUN) || gives(OrderColumn.MAXIMUM);
    }

    private boolean gives(OrderColumn column) {
        return header.of(column)
                .filter(heading -> !RowKinds.isNothing(row.cell(heading.index())))
                .isPresent();
    }

    private List<Length> size(CellValues values, CellValues.Unit unit) throws IOException {
        if (header.has(OrderColumn.SIZE)) {
            return read(OrderColumn.SIZE, (cell, heading) -> {
                        List<Length> both = values.sizes(cell, unit);
                        return Vocabulary.putsLengthFirst(heading.name()) ? List.of(both.get(1), both.get(0)) : both;
                    })
                    .orElse(List.of(STAND_IN, STAND_IN));
        }
        List<Length> size = new ArrayList<>();
        for (OrderColumn column : List.of(OrderColumn.WIDTH, OrderColumn.LENGTH)) {
            size.add(read(
                            column,
                            (cell, heading) -> values.size(
                                    column,
                                    cell,
                                    heading.unit()
                                            .map(own -> new CellValues.Unit(own, true))
                                            .orElse(unit)))
                    .orElse(STAND_IN));
        }
        return size;
    }

    // Blanks keep their place, so that A + nothing is not the grade nothing + A.
    private String joined(OrderColumn column) {
        if (header.all(column).size() == 1) {
            return row.cell(header.all(column).get(0).index()).text();
        }
        List<String> parts = header.all(column).stream()
                .map(heading -> row.cell(heading.index()).text())
                .toList();
        if (parts.stream().allMatch(String::isEmpty)) {
            return "";
        }
        return parts.stream().map(part -> part.isEmpty() ? "-" : part).collect(Collectors.joining(" / "));
    }

    private <T> Optional<T> readAny(OrderColumn column, Reader<T> reader) throws IOException {
        return gives(column) ? read(column, reader) : Optional.empty();
    }

    private <T> Optional<T> read(OrderColumn column, Reader<T> reader) throws IOException {
        Heading heading = header.of(column).orElseThrow();
        try {
            return Optional.of(reader.read(row.cell(heading.index()), heading));
        } catch (IllegalArgumentException e) {
            fault(column, heading, String.valueOf(e.getMessage()));
            return Optional.empty();
        }
    }

    // The problem knows what values are allowed. Its faults are moved to their cells.
    private void validate(Article candidate) {
        try {
            Problem.builder()
                    .machine(ANY_MACHINE)
                    .rolls(STAND_IN)
                    .article(candidate)
                    .build();
        } catch (InvalidProblemException e) {
            for (Fault fault : e.faults()) {
                OrderColumn column = switch (fault.place()
                        .substring(fault.place().indexOf('.') + 1)) {
                    case "width" -> OrderColumn.WIDTH;
                    case "length" -> OrderColumn.LENGTH;
                    case "overrun" -> OrderColumn.OVERRUN;
                    case "maxQuantity" -> header.has(OrderColumn.MAXIMUM) ? OrderColumn.MAXIMUM : OrderColumn.OVERRUN;
                    case "price" -> OrderColumn.PRICE;
                    default -> OrderColumn.QUANTITY;
                };
                String finding = " is " + fault.value() + ". ";
                fault(
                        column,
                        header.of(column).orElseGet(() -> header.essential().get(0)),
                        fault.message().substring(fault.message().lastIndexOf(finding) + finding.length()));
            }
        }
    }

    private void fault(OrderColumn column, Heading heading, String remedy) {
        String place = Row.letters(heading.index()) + row.number();
        String value = row.cell(heading.index()).text();
        if (faults.values().stream().noneMatch(earlier -> earlier.place().equals(place))) {
            faults.put(
                    column,
                    Fault.of(
                            place,
                            value,
                            "Row " + row.number() + ", column " + heading + " is "
                                    + (value.isEmpty() ? "empty" : Faults.quote(value)) + ". " + remedy));
        }
    }
}
