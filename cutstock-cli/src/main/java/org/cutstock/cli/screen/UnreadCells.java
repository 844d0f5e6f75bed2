package org.cutstock.cli.screen;

import java.math.BigDecimal;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cutstock.io.orders.OrderColumn;
import org.cutstock.io.orders.SkippedRow;
import org.cutstock.problem.Article;
import org.cutstock.problem.Fault;
import org.cutstock.problem.LengthUnit;

/**
 * Cells of a draft that could not be read. A problem file might take what the list's reader would not, such as an
 * unclear 1.250, so the row notes each such cell under {@code unread}, and it stays a fault until the user types in it.
 */
final class UnreadCells {
    private static final String NOTES = "unread";

    private UnreadCells() {}

    /** {@return a list's bad row, with the cells of it that could be read} */
    static Map<?, ?> row(SkippedRow skipped, LengthUnit listed, LengthUnit shown) {
        Map<Object, Object> row = keysOf(skipped.article(), shown);
        Map<String, String> notes = new LinkedHashMap<>();
        skipped.faults().forEach((column, fault) -> {
            List<String> keys = keysFor(column);
            keys.forEach(row::remove);
            if (notes.containsValue(fault.message())) {
                return;
            }
            notes.put(keys.get(0), fault.message());
            // A size that is corrected must still be in the list's unit.
            boolean size = column == OrderColumn.WIDTH || column == OrderColumn.LENGTH;
            if (!fault.value().isEmpty() && column != OrderColumn.SIZE && column != OrderColumn.OVERRUN) {
                row.put(keys.get(0), fault.value() + (size && listed != shown ? " " + listed.symbol() : ""));
            }
        });
        row.put(NOTES, notes);
        return row;
    }

    /** The library cannot write an article that is not valid. */
    private static Map<Object, Object> keysOf(Article article, LengthUnit unit) {
        Map<Object, Object> row = new LinkedHashMap<>();
        row.put("id", article.id());
        row.put("width", CellKind.plain(article.width(), unit));
        row.put("length", CellKind.plain(article.length(), unit));
        row.put("quantity", Long.toString(article.quantity()));
        row.put("maxQuantity", Long.toString(article.maxQuantity()));
        row.put("minQuantity", Long.toString(article.minQuantity()));
        Stream.of("maxQuantity", "minQuantity").forEach(key -> row.remove(key, row.get("quantity")));
        article.grade().ifPresent(grade -> row.put("grade", grade));
        article.price()
                .ifPresent(price -> row.put("price", BigDecimal.valueOf(price).toPlainString()));
        article.due().ifPresent(due -> row.put("due", due.toString()));
        article.earliest().ifPresent(first -> row.put("earliest", first.toString()));
        article.scoreType().ifPresent(type -> row.put("scoreType", type));
        row.put(
                "scores",
                article.scores().stream().map(at -> CellKind.plain(at, unit)).toList());
        row.put("labels", article.labels());
        row.values().removeAll(List.of(List.of(), Map.of()));
        return row;
    }

    private static List<String> keysFor(OrderColumn column) {
        return switch (column) {
            case OVERRUN, MAXIMUM -> List.of("maxQuantity");
            case MINIMUM -> List.of("minQuantity");
            case SIZE, SIZE_UNIT -> List.of("width", "length");
            case QUANTITY_UNIT -> List.of("quantity");
            default -> List.of(column.key());
        };
    }

    /** Notes why a row's cell could not be read or, with no reason, that it now can. */
    static void note(Map<Object, Object> row, String key, Optional<String> reason) {
        Map<Object, Object> notes = new LinkedHashMap<>(Json.object(row.remove(NOTES)));
        notes.remove(key);
        reason.ifPresent(message -> notes.put(key, message));
        if (!notes.isEmpty()) {
            row.put(NOTES, notes);
        }
    }

    /** {@return a draft's keys as a problem file has them, having reported each note as a fault at its cell} */
    static Object withoutNotes(Map<?, ?> keys, Consumer<Fault> faults) {
        return withoutNotes(keys, "", faults);
    }

    private static Object withoutNotes(Object value, String place, Consumer<Fault> faults) {
        if (value instanceof List<?> list) {
            return IntStream.range(0, list.size())
                    .mapToObj(i -> withoutNotes(list.get(i), place + "[" + i + "]", faults))
                    .toList();
        }
        if (!(value instanceof Map<?, ?> object)) {
            return value;
        }
        String prefix = place.isEmpty() ? "" : place + ".";
        Map<Object, Object> copy = new LinkedHashMap<>();
        object.forEach((key, each) -> {
            if (key.equals(NOTES) && each instanceof Map<?, ?> notes) {
                notes.forEach((cell, message) -> faults.accept(Fault.of(prefix + cell, "", Json.text(message))));
            } else {
                copy.put(key, each instanceof String ? each : withoutNotes(each, prefix + key, faults));
            }
        });
        return copy;
    }
}
