package org.cutstock.io.orders;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Gathers things of one kind into one warning, with the first few by name and a count of the rest. */
final class Mentions {
    private static final int NAMED = 5;

    private final Map<String, List<String>> first = new LinkedHashMap<>();
    private final Map<String, Integer> counts = new LinkedHashMap<>();

    void add(String kind, String instance) {
        if (counts.merge(kind, 1, Integer::sum) <= NAMED) {
            first.computeIfAbsent(kind, any -> new ArrayList<>()).add(instance);
        }
    }

    List<String> warnings() {
        return first.entrySet().stream()
                .map(kind -> {
                    int more = counts.getOrDefault(kind.getKey(), 0) - NAMED;
                    return kind.getKey() + ": " + String.join(", ", kind.getValue())
                            + (more > 0 ? " and " + more + " more." : ".");
                })
                .toList();
    }
}
