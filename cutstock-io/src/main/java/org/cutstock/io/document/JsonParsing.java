package org.cutstock.io.document;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParseException;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.exc.StreamConstraintsException;
import com.fasterxml.jackson.core.io.JsonEOFException;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.cutstock.io.InvalidFileException;
import org.cutstock.io.input.Bytes;
import org.cutstock.io.input.Faults;
import org.cutstock.io.input.Text;
import org.cutstock.problem.Fault;

/** Parses JSON into maps, lists, strings, {@link BigDecimal}s and booleans. A key that holds null counts as absent. */
final class JsonParsing {
    static final Object NULL = Optional.empty();

    private static final int LARGEST_EXPONENT = 400;
    /** Room for the most orders that a list may have, each with its grade and due date. */
    private static final int MOST_TOKENS = 8_000_000;

    private static final int LONGEST_TEXT = 32_768;
    private static final JsonFactory FACTORY = JsonFactory.builder()
            .enable(JsonReadFeature.ALLOW_JAVA_COMMENTS)
            .enable(JsonReadFeature.ALLOW_YAML_COMMENTS)
            .enable(JsonReadFeature.ALLOW_TRAILING_COMMA)
            .disable(JsonFactory.Feature.INTERN_FIELD_NAMES)
            .streamReadConstraints(StreamReadConstraints.builder()
                    .maxNestingDepth(20)
                    .maxNumberLength(100)
                    .maxStringLength(LONGEST_TEXT)
                    .build())
            .build();

    private final JsonParser parser;
    private final Faults faults;

    private int tokens;

    private JsonParsing(JsonParser parser, Faults faults) {

        this.parser = parser;
        this.faults = faults;
    }

    static Map<String, Object> parse(Bytes bytes, Faults faults) throws IOException {
        try (JsonParser parser = FACTORY.createParser(Text.unicode(bytes).open())) {
            return new JsonParsing(parser, faults).root();
        }
    }

    private Map<String, Object> root() throws IOException {
        try {
            if (parser.nextToken() != JsonToken.START_OBJECT) {
                throw new InvalidFileException(
                        parser.hasCurrentToken()
                                ? "The file is not a JSON object. Start it with { and end it with }."
                                : "The file is empty.");
            }
            Map<String, Object> root = object("");
            if (parser.nextToken() != null) {
                throw new JsonParseException(parser, "Text follows the closing brace");
            }
            return root;
        } catch (StreamConstraintsException e) {
            throw broken(
                    parser.currentLocation(),
                    gist(e)
                            + String.format(
                                    Locale.ROOT,
                                    ". The limits are 20 levels of nesting, 100 digits in a number, %,d characters in a text and %,d keys and values.",
                                    LONGEST_TEXT,
                                    MOST_TOKENS));
        } catch (JsonEOFException e) {
            throw broken(parser.currentLocation(), "The file ends too early. Close each quote, bracket and brace.");
        } catch (JsonProcessingException e) {
            throw broken(
                    e.getLocation() == null ? parser.currentLocation() : e.getLocation(),
                    gist(e) + ". Correct the JSON there.");
        }
    }

    // Jackson's messages end in advice to programmers.
    private static String gist(JsonProcessingException e) {
        return e.getOriginalMessage()
                .replaceAll("(?s)(, from `[^`]*`|: enable `.*| \\(for \\w+ starting at.*)", "")
                .replaceAll("\\p{Cntrl}", " ");
    }

    private static InvalidFileException broken(JsonLocation at, String message) {
        return new InvalidFileException("Line " + at.getLineNr() + ", column " + at.getColumnNr() + ": " + message);
    }

    // Jackson limits tokens only from 2.18, and the length of a key from 2.16.
    private JsonToken next() throws IOException {
        if (++tokens > MOST_TOKENS) {
            throw new StreamConstraintsException("The file holds too many keys and values");
        }
        return parser.nextToken();
    }

    private Object value(String path) throws IOException {
        return switch (parser.currentToken()) {
            case START_OBJECT -> object(path + ".");
            case START_ARRAY -> array(path);
            case VALUE_STRING -> parser.getText();
            case VALUE_NUMBER_INT, VALUE_NUMBER_FLOAT -> number();
            case VALUE_TRUE, VALUE_FALSE -> parser.getBooleanValue();
            default -> NULL;
        };
    }

    // Arithmetic on 1e999999999 would not end.
    private BigDecimal number() throws IOException {
        try {
            BigDecimal number = parser.getDecimalValue();
            if (Math.abs((long) number.scale()) <= LARGEST_EXPONENT) {
                return number;
            }
        } catch (NumberFormatException e) {
            throw new JsonParseException(parser, "The number " + parser.getText() + " is out of range", e);
        }
        throw new JsonParseException(parser, "The number " + parser.getText() + " is out of range");
    }

    private Map<String, Object> object(String prefix) throws IOException {
        Map<String, Object> object = new LinkedHashMap<>();
        while (next() == JsonToken.FIELD_NAME) {
            String key = parser.currentName();
            int line = parser.currentTokenLocation().getLineNr();
            if (key.length() > LONGEST_TEXT) {
                throw new StreamConstraintsException("A key is too long");
            }
            next();
            if (object.put(key, value(prefix + key)) != null) {
                faults.add(Fault.of(
                        prefix + key,
                        key,
                        "Line " + line + ": the key " + Faults.quote(prefix + key)
                                + " is repeated. Keep one of the two."));
            }
        }
        return object;
    }

    private List<Object> array(String path) throws IOException {
        List<Object> array = new ArrayList<>();
        while (next() != JsonToken.END_ARRAY) {
            array.add(value(path + "[" + array.size() + "]"));
        }
        return array;
    }
}
