package org.cutstock.cli.screen;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * Where the orders came from, which the next export is read and merged by.
 *
 * @param name of the file that was opened, less its extension
 * @param warnings from reading that file
 * @param listed the orders as that file had them, before any edit and before any day was run
 * @param readings for each layout of columns, the options by which it was last read
 */
record Origin(String name, List<String> warnings, List<Map<?, ?>> listed, Map<?, ?> readings) {
    static final Origin NONE = new Origin("", List.of(), List.of(), Map.of());

    Origin from(String file, List<String> remarks, List<Map<?, ?>> orders) {
        return new Origin(file, remarks, orders, readings);
    }

    Origin remembering(String layout, Map<String, String> options) {
        Map<Object, Object> more = new LinkedHashMap<>(readings);
        more.put(layout, options);
        return new Origin(name, warnings, listed, more);
    }

    Map<String, Object> toJson() {
        return Map.of("name", name, "warnings", warnings, "listed", listed, "readings", readings);
    }

    static Origin ofJson(Map<?, ?> keys) {
        return new Origin(
                Json.text(keys.get("name")),
                Json.list(keys.get("warnings")).stream().map(Json::text).toList(),
                Json.objects(keys.get("listed")),
                Json.object(keys.get("readings")));
    }
}
