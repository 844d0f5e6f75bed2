package org.cutstock.cli.screen;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.InputStream;
import java.net.URI;
import java.net.URLDecoder;
import java.time.LocalDate;
import java.time.format.DateTimeParseException;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;

/** The parameters and the body of a request. A parameter that is missing or out of range is a {@link Rejection}. */
final class Request {
    private final Map<String, String> parameters;
    private final byte[] body;

    Request(Map<String, String> parameters, byte[] body) {
        this.parameters = parameters;
        this.body = body;
    }

    static Request of(URI uri, byte[] body) {
        Map<String, String> parameters = new HashMap<>();
        for (String pair : Objects.toString(uri.getRawQuery(), "").split("&", -1)) {
            int equals = pair.indexOf('=');
            if (equals > 0) {
                parameters.put(pair.substring(0, equals), URLDecoder.decode(pair.substring(equals + 1), UTF_8));
            }
        }
        return new Request(parameters, body);
    }

    byte[] body() {
        return body;
    }

    Optional<String> find(String name) {
        return Optional.ofNullable(parameters.get(name)).map(String::strip).filter(value -> !value.isEmpty());
    }

    InputStream stream() {
        return new ByteArrayInputStream(body);
    }

    /** {@return the constant that a parameter names, in any case} */
    <T extends Enum<T>> Optional<T> choice(String name, T[] choices) {
        return find(name)
                .map(given -> Stream.of(choices)
                        .filter(choice -> choice.name().equalsIgnoreCase(given))
                        .findFirst()
                        .orElseThrow(() -> new Rejection(
                                Rejection.MALFORMED,
                                "The " + name + " is '" + given + "'. Give one of " + Arrays.toString(choices) + ".")));
    }

    /** {@return the parameters that are not empty} */
    Map<String, String> given() {
        Map<String, String> given = new TreeMap<>();
        parameters.keySet().forEach(name -> find(name).ifPresent(value -> given.put(name, value)));
        return given;
    }

    Optional<LocalDate> date(String name) {
        try {
            return find(name).map(LocalDate::parse);
        } catch (DateTimeParseException e) {
            throw new Rejection(
                    Rejection.MALFORMED, "The " + name + " is '" + text(name) + "'. Give a date such as 2027-03-15.");
        }
    }

    String text(String name) {
        return find(name).orElseThrow(() -> new Rejection(Rejection.MALFORMED, "Give the " + name + "."));
    }

    long revision() {
        return number("revision", 0, Long.MAX_VALUE);
    }

    long number(String name, long least, long most) {
        return whole("The number of " + name, text(name), least, most);
    }

    /** {@return the item whose index the parameter gives} */
    <T> T pick(String name, List<T> items) {
        return pick(name, text(name), items);
    }

    static <T> T pick(String name, String text, List<T> items) {
        return items.get(index(name, text, items));
    }

    static int index(String name, String text, List<?> items) {
        return (int) whole("The " + name, text, 0, items.size() - 1);
    }

    static long whole(String name, String text, long least, long most) {
        long value = text.matches("[0-9]{1,18}") ? Long.parseLong(text) : -1;
        if (value < least || value > most) {
            throw new Rejection(
                    Rejection.MALFORMED,
                    name + " is '" + text + "'. Give a whole number from " + least
                            + (most < Long.MAX_VALUE ? " to " + most : "") + ".");
        }
        return value;
    }
}
