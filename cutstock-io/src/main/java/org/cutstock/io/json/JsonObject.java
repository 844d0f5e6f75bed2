package org.cutstock.io.json;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.StreamWriteFeature;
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
final class JsonObject {
    private static final JsonFactory FACTORY =
            JsonFactory.builder().disable(StreamWriteFeature.AUTO_CLOSE_TARGET).build();
    private static final int MOST_DECIMALS = 30;

    private final Map<String, Object> values = new LinkedHashMap<>();

    JsonObject put(String key, Object value) {
        values.put(key, value);
        return this;
    }

    JsonObject putIf(boolean wanted, String key, Object value) {
        return wanted ? put(key, value) : this;
    }

    JsonObject putAny(String key, Optional<?> value) {
        return value.map(present -> put(key, present)).orElse(this);
    }

    JsonObject putAny(String key, OptionalDouble value) {
        return value.isPresent() ? put(key, value.getAsDouble()) : this;
    }

    JsonObject putAny(String key, OptionalInt value) {
        return value.isPresent() ? put(key, value.getAsInt()) : this;
    }

    /** Adds a list whose entries are made only as they are written, so that a long one takes no memory. */
    <T> JsonObject putList(String key, List<T> items, Function<T, JsonObject> entry) {
        Iterable<JsonObject> entries = () -> items.stream().map(entry).iterator();
        return put(key, entries);
    }

    <T> JsonObject putListIfAny(String key, List<T> items, Function<T, JsonObject> entry) {
        return items.isEmpty() ? this : putList(key, items, entry);
    }

    JsonObject putIfAny(String key, Collection<?> items) {
        return putIf(!items.isEmpty(), key, items);
    }

    JsonObject putIfAny(String key, Map<String, ?> named) {
        return named.isEmpty() ? this : put(key, of(named));
    }

    static JsonObject of(Map<String, ?> named) {
        JsonObject object = new JsonObject();
        object.values.putAll(named);
        return object;
    }

    Map<String, Object> values() {
        return values;
    }

    void write(OutputStream out) throws IOException {
        try (JsonGenerator json = FACTORY.createGenerator(out)) {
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
