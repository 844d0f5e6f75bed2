package org.cutstock.cli.screen;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.cutstock.io.orders.Finding;
import org.cutstock.io.orders.InvalidCellException;
import org.cutstock.problem.LengthUnit;
import org.jspecify.annotations.Nullable;

/**
 * One change to a draft.
 *
 * @param path keys and row numbers, as in {@code ["articles", 3, "width"]}; the row after the last is added
 * @param text what was typed into that cell; blank clears it, and none only makes sure that the row is there
 * @param removal whether the row or the key is taken out instead
 */
record Edit(List<String> path, Optional<String> text, boolean removal) {
    private static final int DEEPEST = 5;
    private static final Pattern ROW = Pattern.compile("[0-9]{1,9}");

    /** Applies the {@code edits} of a request's body, one after another. */
    static Draft apply(Request request, Draft draft) {
        Object keys = draft.keys();
        for (Map<?, ?> each : Json.objects(
                Json.read(request.body()).orElseThrow(Edit::malformed).get("edits"))) {
            Edit edit = new Edit(
                    Json.list(each.get("path")).stream().map(Json::text).toList(),
                    Optional.ofNullable(each.get("text")).map(Json::text).map(String::strip),
                    Boolean.TRUE.equals(each.get("remove")));
            if (edit.path.isEmpty() || edit.path.size() > DEEPEST) {
                throw malformed();
            }
            keys = edit.inObject(keys, 0, "", draft.unit());
        }
        if (!Draft.fitsTables(keys)) {
            throw malformed();
        }
        return new Draft(Json.object(keys));
    }

    private static Rejection malformed() {
        return new Rejection(Rejection.MALFORMED, "The edit names no cell or row of a problem.");
    }

    /** Copies only what lies on the path, so that the works of the history share all other rows. */
    private Object inObject(@Nullable Object value, int depth, String owner, LengthUnit unit) {
        Map<Object, Object> object = new LinkedHashMap<>(Json.object(value));
        if (depth == path.size()) {
            return object;
        }
        String key = path.get(depth);
        String column = owner + "/" + key;
        if (depth == path.size() - 1) {
            String before = Json.text(object.get(key));
            set(object, key, CellKind.of(column), unit);
            if (column.equals("/articles/quantity")) {
                keepTolerances(object, before, Json.text(object.get(key)));
            }
        } else if (!key.equals("labels") && ROW.matcher(path.get(depth + 1)).matches()) {
            List<?> rows = inList(object.get(key), depth + 1, column, unit);
            // An empty stock would say that a paper comes in no width at all.
            object.compute(key, (same, before) -> rows.isEmpty() ? null : rows);
        } else {
            object.put(key, inObject(object.get(key), depth + 1, column, unit));
        }
        return object;
    }

    private List<?> inList(@Nullable Object value, int depth, String column, LengthUnit unit) {
        List<Object> rows = new ArrayList<>(Json.list(value));
        int index = (int) Request.whole("The row", path.get(depth), 0, rows.size() - (removal ? 1L : 0L));
        if (index == rows.size()) {
            Draft.requireRoomFor(index + 1);
            rows.add(Map.of());
        }
        if (removal && depth == path.size() - 1) {
            rows.remove(index);
        } else {
            rows.set(index, inObject(rows.get(index), depth + 1, column, unit));
        }
        return rows;
    }

    /** The most and the least that a customer takes are shares of the quantity, and so follow it. */
    private static void keepTolerances(Map<Object, Object> order, String before, String after) {
        for (String key : List.of("maxQuantity", "minQuantity")) {
            String limit = Json.text(order.get(key));
            if (Stream.of(limit, before, after).allMatch(count -> count.matches("[1-9][0-9]{0,8}"))) {
                order.put(key, Long.toString(Long.parseLong(limit) * Long.parseLong(after) / Long.parseLong(before)));
            }
        }
    }

    private void set(Map<Object, Object> row, String key, CellKind kind, LengthUnit unit) {
        Optional<String> typed = text.filter(given -> !given.isEmpty() && !removal);
        try {
            Optional<Object> value = typed.map(given -> kind.read(given, row, unit));
            row.compute(key, (same, before) -> value.orElse(null));
            UnreadCells.note(row, key, Optional.empty());
        } catch (IllegalArgumentException e) {
            row.put(key, typed.orElse(""));
            UnreadCells.note(row, key, Optional.of(reason(typed.orElse(""), e)));
        }
    }

    /** The reader's remedy for an ambiguous cell is a setting for a whole list, which a typed cell does not have. */
    private static String reason(String typed, IllegalArgumentException e) {
        Finding.Kind kind = e instanceof InvalidCellException cell ? cell.kind() : Finding.Kind.BAD_CELL;
        return switch (kind) {
            case DECIMAL_MARK ->
                "'" + typed + "' could have decimals or thousands. Leave the mark out, or add a 0 to the decimals.";
            case UNIT -> "'" + typed + "' needs its unit. Write it like 72 1/2 in.";
            default -> Json.text(e.getMessage());
        };
    }
}
