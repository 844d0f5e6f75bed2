package org.cutstock.io.orders;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.util.DefaultIndenter;
import com.fasterxml.jackson.core.util.DefaultPrettyPrinter;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.cutstock.io.InvalidFileException;
import org.cutstock.io.input.Bytes;
import org.cutstock.io.input.Faults;
import org.cutstock.io.input.Text;
import org.cutstock.problem.Fault;
import org.cutstock.problem.LengthUnit;

/** A way of reading as a JSON file. It holds what describes the export, and not which days are wanted of it. */
final class SavedReading {
    private static final String FORMAT = "cutstock-reading/1";
    private static final JsonFactory FACTORY = new JsonFactory()
            .disable(JsonGenerator.Feature.AUTO_CLOSE_TARGET)
            .enable(JsonParser.Feature.STRICT_DUPLICATE_DETECTION);

    private final JsonParser json;
    private final OrderReader.Builder reader = OrderReader.builder();
    private boolean marked;

    private SavedReading(JsonParser json) {
        this.json = json;
    }

    static void write(Settings settings, OutputStream out) throws IOException {
        Map<String, Object> file = new LinkedHashMap<>();
        file.put("format", FORMAT);
        settings.sheet.ifPresent(sheet -> file.put("sheet", sheet));
        settings.encoding.ifPresent(encoding -> file.put("encoding", encoding.name()));
        file.put("noHeader", settings.noHeader);
        Map<String, Object> columns = new LinkedHashMap<>();
        settings.columns.forEach((column, header) -> columns.put(column.key(), header));
        file.put("columns", columns);
        file.put("labels", settings.labels);
        file.put("ignore", settings.ignored);
        Map<String, List<String>> conditions = new LinkedHashMap<>();
        settings.conditions.forEach(condition -> conditions
                .computeIfAbsent(condition.getKey(), any -> new ArrayList<>())
                .add(condition.getValue()));
        file.put("where", conditions);
        settings.unit.ifPresent(unit -> file.put("unit", unit.symbol()));
        settings.piecesPerUnit.ifPresent(pieces -> file.put("piecesPerUnit", pieces));
        settings.decimalMark.ifPresent(mark -> file.put("decimalMark", mark == '.' ? "point" : "comma"));
        file.put("dates", settings.dates || settings.picksDates());
        settings.dateOrder.ifPresent(order -> file.put("dateOrder", Settings.word(order)));
        settings.lookAhead.ifPresent(days -> file.put("lookAhead", days));
        file.put("scores", settings.scores);
        settings.scoreNotation.ifPresent(notation -> file.put("scoreNotation", Settings.word(notation)));
        file.put("merge", settings.merge);
        file.put("skipInvalid", settings.skipInvalid);
        file.put("lengthsOnly", settings.lengthsOnly);
        file.values().removeIf(value -> value.equals(false) || value.equals(Map.of()) || value.equals(Set.of()));
        try (JsonGenerator json = FACTORY.createGenerator(out)) {
            json.setPrettyPrinter(new DefaultPrettyPrinter().withObjectIndenter(new DefaultIndenter("  ", "\n")));
            write(json, file);
            json.writeRaw('\n');
        }
    }

    private static void write(JsonGenerator json, Object value) throws IOException {
        if (value instanceof Map<?, ?> object) {
            json.writeStartObject();
            for (Map.Entry<?, ?> entry : object.entrySet()) {
                json.writeFieldName(entry.getKey().toString());
                write(json, entry.getValue());
            }
            json.writeEndObject();
        } else if (value instanceof Collection<?> texts) {
            json.writeArray(texts.stream().map(Object::toString).toArray(String[]::new), 0, texts.size());
        } else {
            json.writeObject(value);
        }
    }

    static OrderReader read(Bytes bytes) throws IOException {
        try (JsonParser json = FACTORY.createParser(Text.unicode(bytes).open())) {
            return new SavedReading(json).read();
        } catch (JsonProcessingException e) {
            InvalidFileException refusal = new InvalidFileException("Line "
                    + (e.getLocation() == null ? 1 : e.getLocation().getLineNr())
                    + " is not JSON, or repeats a key. Mend it, or save the reading again.");
            refusal.initCause(e);
            throw refusal;
        }
    }

    private OrderReader read() throws IOException {
        boolean isObject = json.nextToken() == JsonToken.START_OBJECT;
        while (isObject && json.nextToken() == JsonToken.FIELD_NAME) {
            String key = json.getText();
            json.nextToken();
            try {
                set(key);
            } catch (IllegalArgumentException e) {
                String message = key + " is " + Faults.quote(json.getText()) + ". " + e.getMessage();
                InvalidFileException refusal =
                        new InvalidFileException(List.of(Fault.of(key, json.getText(), message)), 1);
                refusal.initCause(e);
                throw refusal;
            }
        }
        if (!marked) {
            throw new InvalidFileException("The file is no saved reading. Give one whose format is " + FORMAT + ".");
        }
        return reader.build();
    }

    private void set(String key) throws IOException {
        switch (key) {
            case "format" -> {
                choice(new String[] {FORMAT}, Function.identity());
                marked = true;
            }
            case "sheet" -> reader.sheet(text());
            case "encoding" -> reader.encoding(charset(text()));
            case "noHeader" -> reader.noHeader(truth());
            case "columns" -> {
                for (expect(JsonToken.START_OBJECT, "an object"); json.nextToken() == JsonToken.FIELD_NAME; ) {
                    OrderColumn column = choice(OrderColumn.values(), OrderColumn::key);
                    json.nextToken();
                    reader.column(column, text());
                }
            }
            case "labels" -> texts().forEach(reader::label);
            case "ignore" -> texts().forEach(reader::ignore);
            case "where" -> {
                for (expect(JsonToken.START_OBJECT, "an object"); json.nextToken() == JsonToken.FIELD_NAME; ) {
                    String header = json.getText();
                    json.nextToken();
                    texts().forEach(value -> reader.where(header, value));
                }
            }
            case "unit" -> reader.unit(choice(LengthUnit.values(), LengthUnit::symbol));
            case "piecesPerUnit" -> reader.piecesPerUnit(count());
            case "decimalMark" ->
                reader.decimalMark(choice(new Character[] {'.', ','}, mark -> mark == '.' ? "point" : "comma"));
            case "dates" -> reader.dates(truth());
            case "dateOrder" -> reader.dateOrder(choice(DateOrder.values(), Settings::word));
            case "lookAhead" -> reader.lookAhead(count());
            case "scores" -> reader.scores(truth());
            case "scoreNotation" -> reader.scoreNotation(choice(ScoreNotation.values(), Settings::word));
            case "merge" -> reader.merge(truth());
            case "skipInvalid" -> reader.skipInvalid(truth());
            case "lengthsOnly" -> reader.lengthsOnly(truth());
            default ->
                throw new IllegalArgumentException("That is not a key of " + FORMAT + ". Mend it, or remove it.");
        }
    }

    private void expect(JsonToken token, String wanted) {
        if (!json.hasToken(token)) {
            throw new IllegalArgumentException("Give " + wanted + ".");
        }
    }

    private String text() throws IOException {
        expect(JsonToken.VALUE_STRING, "text in double quotes");
        return json.getText();
    }

    private List<String> texts() throws IOException {
        List<String> texts = new ArrayList<>();
        for (expect(JsonToken.START_ARRAY, "a list in [ ]"); json.nextToken() != JsonToken.END_ARRAY; ) {
            texts.add(text());
        }
        return texts;
    }

    private int count() throws IOException {
        expect(JsonToken.VALUE_NUMBER_INT, "a whole number");
        return json.getIntValue();
    }

    private boolean truth() {
        if (!json.hasToken(JsonToken.VALUE_TRUE)) {
            expect(JsonToken.VALUE_FALSE, "true or false");
        }
        return json.hasToken(JsonToken.VALUE_TRUE);
    }

    private <T> T choice(T[] choices, Function<T, String> name) throws IOException {
        String given = json.getText();
        Optional<T> found = Arrays.stream(choices)
                .filter(choice -> name.apply(choice).equalsIgnoreCase(given))
                .findFirst();
        return found.orElseThrow(() -> new IllegalArgumentException(
                "Give " + String.join(" or ", Arrays.stream(choices).map(name).toList()) + "."));
    }

    private static Charset charset(String name) {
        try {
            return Charset.forName(name);
        } catch (IllegalArgumentException e) {
            throw new IllegalArgumentException("Give an encoding such as utf-8 or windows-1250.", e);
        }
    }
}
