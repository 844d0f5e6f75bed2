package org.cutstock.cli.screen;

import java.nio.charset.Charset;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.cutstock.io.orders.DateOrder;
import org.cutstock.io.orders.OrderColumn;
import org.cutstock.io.orders.OrderReader;
import org.cutstock.io.orders.ScoreNotation;
import org.cutstock.problem.LengthUnit;
import org.cutstock.problem.Problem;

/** How the page asks for an order list to be read. An option that names several columns has one on each line. */
final class ReadingOptions {
    private static final int MOST_OVERRUN = 1000;
    private static final int MOST_DAYS_AHEAD = 365;
    private static final int MOST_PIECES_PER_UNIT = 1_000_000;

    /** These belong to one upload, and would silently leave out tomorrow's orders if they were remembered. */
    private static final Set<String> PASSING = Set.of("name", "revision", "mode", "from", "until", "first");

    private final Request request;

    ReadingOptions(Request request) {
        this.request = request;
    }

    /** {@return the options that hold for every list of this layout} */
    Map<String, String> lasting() {
        Map<String, String> options = request.given();
        options.keySet().removeAll(PASSING);
        return options;
    }

    ReadingOptions with(Map<?, ?> more) {
        Map<String, String> options = request.given();
        more.forEach((name, value) -> options.put(Json.text(name), Json.text(value)));
        return new ReadingOptions(new Request(options, request.body()));
    }

    /** {@return the share beyond each quantity that customers take, where the list does not say} */
    Optional<Double> overrun() {
        return request.find("percent").map(given -> (double) request.number("percent", 0, MOST_OVERRUN) / 100);
    }

    OrderReader reader(Draft plant) {
        OrderReader.Builder reader = OrderReader.builder()
                .skipInvalid(true)
                .defaultUnit(plant.unit())
                .noHeader(request.find("noHeader").isPresent())
                .dates(request.find("dates").isPresent())
                .merge(request.find("merge").isPresent());
        plant.with(List.of(), plant.unit()).problem().map(Problem::machine).ifPresent(reader::machine);
        try {
            columns(reader);
            rows(reader);
            notation(reader);
            return reader.build();
        } catch (IllegalArgumentException e) {
            throw Rejection.refused(Json.text(e.getMessage()));
        }
    }

    private void columns(OrderReader.Builder reader) {
        for (OrderColumn column : OrderColumn.values()) {
            request.find(column.key()).ifPresent(header -> reader.column(column, header));
        }
        request.find("labels").stream().flatMap(String::lines).forEach(reader::label);
        request.find("ignore").stream().flatMap(String::lines).forEach(reader::ignore);
        reader.scores(request.find("dates").isPresent());
    }

    private void rows(OrderReader.Builder reader) {
        request.find("sheet").ifPresent(reader::sheet);
        request.find("where")
                .ifPresent(header -> reader.where(header, request.find("is").orElse("")));
        request.date("from").ifPresent(reader::from);
        request.date("until").ifPresent(reader::until);
        request.find("ahead").ifPresent(given -> reader.lookAhead((int) request.number("ahead", 0, MOST_DAYS_AHEAD)));
    }

    private void notation(OrderReader.Builder reader) {
        request.find("unit").flatMap(LengthUnit::ofSymbol).ifPresent(reader::unit);
        request.find("pieces")
                .ifPresent(given -> reader.piecesPerUnit((int) request.number("pieces", 1, MOST_PIECES_PER_UNIT)));
        request.find("mark").ifPresent(mark -> reader.decimalMark(mark.equals("comma") ? ',' : '.'));
        request.choice("dateOrder", DateOrder.values()).ifPresent(reader::dateOrder);
        request.choice("scoreNotation", ScoreNotation.values()).ifPresent(reader::scoreNotation);
        request.find("encoding").map(ReadingOptions::charset).ifPresent(reader::encoding);
    }

    private static Charset charset(String name) {
        try {
            return Charset.forName(name);
        } catch (IllegalArgumentException e) {
            throw Rejection.refused("There is no encoding '" + name + "'. Give one such as windows-1250.");
        }
    }
}
