package org.cutstock.io.document;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.io.OutputStream;
import java.math.BigDecimal;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.function.Function;

/** An object to be written, with its keys in order. Its values are texts, numbers, booleans, objects and lists. */
public final class JsonObject {
    private static final int MOST_DECIMALS = 30;

    private final Map<String, Object> values = new LinkedHashMap<>();

    public JsonObject put(String key, Object value) {
        values.put(key, value);
        return this;
    }

    public JsonObject putIf(boolean wanted, String key, Object value) {
        return wanted ? put(key, value) : this;
    }

    public JsonObject putAny(String key, Optional<?> value) {
        return value.map(present -> put(key, present)).orElse(this);
    }

    public JsonObject putAny(String key, OptionalDouble value) {
        return value.isPresent() ? put(key, value.getAsDouble()) : this;
    }

    public JsonObject putAny(String key, OptionalInt value) {
        return value.isPresent() ? put(key, value.getAsInt()) : this;
    }

    /** Adds a list whose entries are made only as they are written, so that a long one takes no memory. */
    public <T> JsonObject putList(String key, List<T> items, Function<T, JsonObject> entry) {
        Iterable<JsonObject> entries = () -> items.stream().map(entry).iterator();
        return put(key, entries);
    }

    public <T> JsonObject putListIfAny(String key, List<T> items, Function<T, JsonObject> entry) {
        return items.isEmpty() ? this : putList(key, items, entry);
    }

    public JsonObject putIfAny(String key, Collection<?> items) {
        return putIf(!items.isEmpty(), key, items);
    }

    public JsonObject putIfAny(String key, Map<String, ?> named) {
        return named.isEmpty() ? this : put(key, of(named));
    }

    public static JsonObject of(Map<String, ?> named) {
        JsonObject object = new JsonObject();
        object.values.putAll(named);
        return object;
    }

    public Map<String, Object> values() {
        return values;
    }

    public void write(OutputStream out) throws IOException {
        Jackson.requireRecent();
        try (JsonGenerator json = new JsonFactory().createGenerator(out)) {
            json.disable(JsonGenerator.Feature.AUTO_CLOSE_TARGET);
            json.setPrettyPrinter(new LineLayout());
            write(json, this);
            json.writeRaw('\n');
        }
    }

    private static void write(JsonGenerator json, Object value) throws IOException {
        if (value instanceof JsonObject object) {
            json.writeStartObject();
            for (Map.Entry<String, Object> entry : object.values.entrySet()) {
                json.writeFieldName(entry.getKey());
                write(json, entry.getValue());
            }
            json.writeEndObject();
        } else if (value instanceof Iterable<?> list) {
            // A list of objects is either made as it is written, or holds nothing else.
            ((LineLayout) json.getPrettyPrinter())
                    .nextListIsPlain(
                            list instanceof List<?> held && held.stream().noneMatch(JsonObject.class::isInstance));
            json.writeStartArray();
            for (Object entry : list) {
                write(json, entry);
            }
            json.writeEndArray();
        } else if (value instanceof Number) {
            BigDecimal number = new BigDecimal(value.toString()).stripTrailingZeros();
            json.writeNumber(Math.abs(number.scale()) > MOST_DECIMALS ? number.toString() : number.toPlainString());
        } else if (value instanceof Boolean truth) {
            json.writeBoolean(truth);
        } else {
            json.writeString(value.toString());
        }
    }
}
