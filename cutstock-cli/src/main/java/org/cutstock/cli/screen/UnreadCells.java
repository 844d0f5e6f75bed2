package org.cutstock.cli.screen;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.cutstock.io.orders.OrderColumn;
import org.cutstock.io.orders.SkippedRow;
import org.cutstock.problem.Article;
import org.cutstock.problem.Fault;
import org.cutstock.problem.Length;
import org.cutstock.problem.LengthUnit;

/**
 * Brings an order list's bad rows into a draft. A problem file might take what the list's reader would not, such as an
 * unclear 1.250, so the row notes each such cell under {@code unread}, and it stays a fault until the user types in it.
 */
final class UnreadCells {
    private static final String NOTES = "unread";

    private UnreadCells() {}

    static Map<String, Object> row(SkippedRow skipped, LengthUnit listed, LengthUnit shown) {
        Map<String, Object> row = keysOf(skipped.article(), shown);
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

    private static Map<String, Object> keysOf(Article article, LengthUnit unit) {
        Map<String, Object> row = new LinkedHashMap<>();
        row.put("id", article.id());
        row.put("width", text(article.width(), unit));
        row.put("length", text(article.length(), unit));
        row.put("quantity", Long.toString(article.quantity()));
        if (article.maxQuantity() != article.quantity()) {
            row.put("maxQuantity", Long.toString(article.maxQuantity()));
        }
        article.grade().ifPresent(grade -> row.put("grade", grade));
        article.price()
                .ifPresent(price -> row.put("price", BigDecimal.valueOf(price).toPlainString()));
        return row;
    }

    private static String text(Length length, LengthUnit unit) {
        BigDecimal value = length.to(unit).stripTrailingZeros();
        return value.scale() <= 6 ? value.toPlainString() : length.toString(LengthUnit.MILLIMETRE);
    }

    private static List<String> keysFor(OrderColumn column) {
        return switch (column) {
            case SIZE -> List.of("width", "length");
            case OVERRUN, MAXIMUM -> List.of("maxQuantity");
            default -> List.of(column.name().toLowerCase(Locale.ROOT));
        };
    }

    /** {@return the noted faults of a draft's articles, each at its cell} */
    static List<Fault> faults(List<?> articles) {
        List<Fault> faults = new ArrayList<>();
        for (int i = 0; i < articles.size(); i++) {
            String prefix = Draft.ARTICLES + "[" + i + "].";
            if (((Map<?, ?>) articles.get(i)).get(NOTES) instanceof Map<?, ?> notes) {
                notes.forEach((key, message) -> faults.add(Fault.of(prefix + key, "", String.valueOf(message))));
            }
        }
        return faults;
    }

    /** {@return the articles as a problem file has them} */
    static List<?> withoutNotes(List<?> articles) {
        return articles.stream()
                .map(article -> {
                    Map<?, ?> copy = new LinkedHashMap<>((Map<?, ?>) article);
                    copy.remove(NOTES);
                    return copy;
                })
                .toList();
    }
}
