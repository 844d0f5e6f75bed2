package org.cutstock.io.orders;

import java.util.EnumMap;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;

/** How many of a list's rows were read, and how many were left out for each reason. */
final class RowCounts {
    enum Reason {
        NOT_PICKED("not picked", "not picked"),
        INVALID("invalid", "invalid"),
        TOTAL("total", "totals"),
        REMARK("remark", "remarks");

        private final String one;
        private final String several;

        Reason(String one, String several) {
            this.one = one;
            this.several = several;
        }
    }

    private final Map<Reason, Integer> leftOut = new EnumMap<>(Reason.class);
    private int read;
    private int first;
    private int last;

    void read(int row) {
        first = read++ == 0 ? row : first;
        last = row;
    }

    void leaveOut(Reason reason) {
        leftOut.merge(reason, 1, Integer::sum);
    }

    int read() {
        return read;
    }

    int leftOut() {
        return leftOut.values().stream().mapToInt(Integer::intValue).sum();
    }

    /** Says what was read, of a sheet that is named in the words given. */
    String sentence(String ofSheet, int articles) {
        String rows = read == 1 ? "1 row" + ofSheet + " (row " + first + ")" : counted(read, "row", "rows") + ofSheet;
        return "Read " + rows + (read > 1 ? " (" + first + " to " + last + ")" : "")
                + (articles == read ? "" : ", merged into " + counted(articles, "order", "orders"))
                + (leftOut.isEmpty()
                        ? "."
                        : leftOut.entrySet().stream()
                                .map(reason -> counted(reason.getValue(), reason.getKey().one, reason.getKey().several))
                                .collect(Collectors.joining(", ", ". Left out: ", ".")));
    }

    private static String counted(int count, String one, String several) {
        return String.format(Locale.ROOT, "%,d %s", count, count == 1 ? one : several);
    }
}
