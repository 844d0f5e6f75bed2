package org.cutstock.cli.screen;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.cutstock.io.InvalidFileException;
import org.cutstock.io.orders.OrderColumn;
import org.cutstock.io.orders.OrderList;
import org.cutstock.io.orders.OrderReader;
import org.cutstock.io.orders.SkippedRow;
import org.cutstock.problem.Length;
import org.cutstock.problem.LengthUnit;
import org.cutstock.problem.Machine;
import org.cutstock.problem.Problem;

/** Reads an order list, by the page's reading options, into the draft that holds the machine and the rolls. */
final class OrderUpload {
    private static final int MOST_OVERRUN = 1000;
    /** The reader keeps no more, so further rows would be lost. */
    private static final int MOST_FAULTS = 1000;

    private final Draft plant;
    private final Request options;
    private final OrderList orders;

    OrderUpload(Draft plant, Request options, InputStream list) throws IOException {
        this.plant = plant;
        this.options = options;
        orders = reader().read(list);
        Draft.requireRoomFor(orders.articles().size());
        if (orders.faults().size() >= MOST_FAULTS) {
            throw new InvalidFileException(orders.faults(), orders.faults().size());
        }
    }

    private OrderReader reader() {
        OrderReader.Builder reader = OrderReader.builder()
                .skipInvalid(true)
                .unit(options.find("unit").flatMap(LengthUnit::ofSymbol).orElse(plant.unit()));
        for (OrderColumn column : OrderColumn.values()) {
            options.find(column.name().toLowerCase(Locale.ROOT)).ifPresent(header -> reader.column(column, header));
        }
        options.find("where")
                .ifPresent(header -> reader.where(header, options.find("is").orElse("")));
        options.find("sheet").ifPresent(reader::sheet);
        options.find("mark").ifPresent(mark -> reader.decimalMark(mark.equals("comma") ? ',' : '.'));
        options.find("encoding").map(OrderUpload::charset).ifPresent(reader::encoding);
        return reader.build();
    }

    private static Charset charset(String name) {
        try {
            return Charset.forName(name);
        } catch (IllegalArgumentException e) {
            throw Rejection.refused("There is no encoding '" + name + "'. Give one such as windows-1250.");
        }
    }

    Draft draft() {
        LengthUnit unit = plant.rows("rolls").isEmpty() ? orders.unit() : plant.unit();
        // The library writes articles only as part of a whole problem.
        Problem.Builder carrier = Problem.builder()
                .unit(unit)
                .machine(Machine.builder().conveyors(1).build())
                .rolls(Length.mm(1))
                .articles(orders.articles());
        if (options.find("percent").isPresent()) {
            double share = options.number("percent", 0, MOST_OVERRUN) / 100.0;
            carrier.overrun(article -> share);
        }
        List<Object> rows = new ArrayList<>(Draft.of(carrier.build()).rows(Draft.ARTICLES));
        int restored = 0;
        for (SkippedRow skipped : orders.skippedRows()) {
            rows.add(skipped.position() + restored++, UnreadCells.row(skipped, orders.unit(), unit));
        }
        return plant.with(rows, unit);
    }

    /** The reader's notice that it left rows out is not true of the draft. */
    List<String> warnings() {
        return orders.warnings().stream()
                .filter(warning -> !warning.startsWith("Invalid rows are left out"))
                .toList();
    }
}
