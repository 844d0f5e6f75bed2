package org.cutstock.cli.screen;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.StreamReadFeature;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.cutstock.io.WholeFile;
import org.jspecify.annotations.Nullable;

/** JSON as maps and lists. A number is read as the text that was written, so that the page rounds none. */
final class Json {
    /** A workspace holds several requests' worth. */
    private static final JsonFactory OWN = new JsonFactory();

    private static final JsonFactory FOREIGN = JsonFactory.builder()
            .enable(JsonReadFeature.ALLOW_JAVA_COMMENTS, JsonReadFeature.ALLOW_YAML_COMMENTS)
            .enable(JsonReadFeature.ALLOW_TRAILING_COMMA)
            .enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION)
            .streamReadConstraints(StreamReadConstraints.builder()
                    .maxNestingDepth(20)
                    .maxTokenCount(1_000_000)
                    .build())
            .build();

    /** JSON that a library has written, to be set into other JSON as it is. */
    record Verbatim(String text) {
        static Verbatim of(WholeFile.Content content) {
            return new Verbatim(new String(Response.bytesOf(content), UTF_8));
        }
    }

    private Json() {}

    /** {@return the object that an upload or a request holds, or empty if it holds anything else} */
    static Optional<Map<String, Object>> read(byte[] bytes) {
        return read(FOREIGN, bytes);
    }

    /** {@return the object that the screen has written itself, however large} */
    static Optional<Map<String, Object>> readOwn(byte[] bytes) {
        return read(OWN, bytes);
    }

    private static Optional<Map<String, Object>> read(JsonFactory factory, byte[] bytes) {
        try (JsonParser parser = factory.createParser(bytes)) {
            return parser.nextToken() == JsonToken.START_OBJECT ? Optional.of(readObject(parser)) : Optional.empty();
        } catch (IOException notJson) {
            return Optional.empty();
        }
    }

    /** {@return the bytes of each object that is a value of the outermost one, which is whole} */
    static Map<String, byte[]> parts(byte[] bytes) throws IOException {
        Map<String, byte[]> parts = new HashMap<>();
        try (JsonParser parser = OWN.createParser(bytes)) {
            parser.nextToken();
            for (String key = parser.nextFieldName(); key != null; key = parser.nextFieldName()) {
                boolean isObject = parser.nextToken() == JsonToken.START_OBJECT;
                int start = (int) parser.currentTokenLocation().getByteOffset();
                int end = (int) parser.skipChildren().currentLocation().getByteOffset();
                if (isObject) {
                    parts.put(key, Arrays.copyOfRange(bytes, start, end));
                }
            }
        }
        return parts;
    }

    private static Map<String, Object> readObject(JsonParser parser) throws IOException {
        Map<String, Object> object = new LinkedHashMap<>();
        for (String key = parser.nextFieldName(); key != null; key = parser.nextFieldName()) {
            if (parser.nextToken() != JsonToken.VALUE_NULL) {
                object.put(key, readValue(parser));
            }
        }
        return object;
    }

    private static Object readValue(JsonParser parser) throws IOException {
        if (parser.isExpectedStartObjectToken()) {
            return readObject(parser);
        }
        if (!parser.isExpectedStartArrayToken()) {
            return parser.currentToken().isBoolean() ? parser.getBooleanValue() : parser.getText();
        }
        List<Object> list = new ArrayList<>();
        while (parser.nextToken() != JsonToken.END_ARRAY) {
            list.add(readValue(parser));
        }
        return list;
    }

    /** {@return a value as text, which is empty if it is absent} */
    static String text(@Nullable Object value) {
        return Objects.toString(value, "");
    }

    /** {@return a value as an object, which is empty if it is none} */
    static Map<?, ?> object(@Nullable Object value) {
        return value instanceof Map<?, ?> object ? object : Map.of();
    }

    /** {@return a value as a list, which is empty if it is none} */
    static List<?> list(@Nullable Object value) {
        return value instanceof List<?> list ? list : List.of();
    }

    static List<Map<?, ?>> objects(@Nullable Object value) {
        return list(value).stream().<Map<?, ?>>map(Json::object).toList();
    }

    static byte[] write(Object value) {
        return Response.bytesOf(bytes -> {
            try (JsonGenerator out = OWN.createGenerator(bytes)) {
                write(value, out);
            }
        });
    }

    private static void write(Object value, JsonGenerator out) throws IOException {
        if (value instanceof Map<?, ?> map) {
            out.writeStartObject();
            for (Map.Entry<?, ?> entry : map.entrySet()) {
                out.writeFieldName(entry.getKey().toString());
                write(entry.getValue(), out);
            }
            out.writeEndObject();
        } else if (value instanceof List<?> list) {
            out.writeStartArray();
            for (Object each : list) {
                write(each, out);
            }
            out.writeEndArray();
        } else if (value instanceof Verbatim verbatim) {
            out.writeRawValue(verbatim.text());
        } else {
            out.writeObject(value);
        }
    }
}
