package org.cutstock.cli;

import static java.util.Optional.ofNullable;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.cutstock.io.orders.CellReader;
import org.cutstock.io.orders.DateOrder;
import org.cutstock.io.orders.InvalidCellException;
import org.cutstock.io.orders.OrderReader;
import org.cutstock.io.orders.ScoreNotation;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The flags that say what is read of each order beside its size and quantity, and which orders are taken. */
final class OrderOptions {
    @Option(names = "--dates", description = "Read the due and earliest dates, and the scores.")
    boolean dates;

    @Option(
            names = "--date-order",
            paramLabel = "ORDER",
            description = "dmy, mdy or ymd, where the list does not show what 03/04/27 means.")
    @Nullable
    DateOrder dateOrder;

    @Option(names = "--from", paramLabel = "DATE", description = "Take only the orders due on this day or later.")
    @Nullable
    String from;

    @Option(names = "--until", paramLabel = "DATE", description = "Take only the orders due on this day or earlier.")
    @Nullable
    String until;

    @Option(
            names = "--look-ahead",
            paramLabel = "N",
            description = "An order with no earliest date may be cut up to N of the plan's days before it is due.")
    @Nullable
    Integer lookAhead;

    @Option(names = "--scores", description = "Read the scores and their type.")
    boolean scores;

    @Option(
            names = "--score-notation",
            paramLabel = "KIND",
            description = "positions or panels, where the list does not show which its scores are.")
    @Nullable
    ScoreNotation scoreNotation;

    @Option(names = "--label", paramLabel = "HEADER", description = "Keep this column as a label.")
    List<String> labels = new ArrayList<>();

    @Option(names = "--merge", description = "Plan lines that differ only in id, quantity and labels as one order.")
    boolean merge;

    /** Whether the command plans day by day, so that a look-ahead means something for a problem file too. */
    boolean replayed;

    OrderReader.Builder apply(OrderReader.Builder reader) {
        if (lookAhead != null && lookAhead < 0) {
            throw Refusal.badInput("--look-ahead is " + lookAhead + ". Give 0 or more days.");
        }
        ofNullable(lookAhead).ifPresent(reader::lookAhead);
        ofNullable(dateOrder).ifPresent(reader::dateOrder);
        ofNullable(scoreNotation).ifPresent(reader::scoreNotation);
        labels.forEach(reader::label);
        CellReader cells = reader.build().cells();
        Optional<LocalDate> first = day("--from", from, cells);
        Optional<LocalDate> last = day("--until", until, cells);
        if (first.isPresent() && last.isPresent() && first.get().isAfter(last.get())) {
            throw Refusal.badInput("--from " + first.get() + " is after --until " + last.get() + ". Swap them.");
        }
        first.ifPresent(reader::from);
        last.ifPresent(reader::until);
        if (dates || dateOrder != null) {
            reader.dates(true);
        }
        if (scores) {
            reader.scores(true);
        }
        return merge ? reader.merge(true) : reader;
    }

    private static Optional<LocalDate> day(String flag, @Nullable String text, CellReader cells) {
        try {
            return ofNullable(text).map(cells::date);
        } catch (InvalidCellException e) {
            throw Refusal.badInput(flag + " " + e.getMessage());
        }
    }

    boolean isUsed() {
        OrderReader given = apply(OrderReader.builder()).build();
        OrderReader.Builder plain = OrderReader.builder();
        ofNullable(lookAhead).filter(days -> replayed).ifPresent(plain::lookAhead);
        return !given.equals(plain.build());
    }
}
