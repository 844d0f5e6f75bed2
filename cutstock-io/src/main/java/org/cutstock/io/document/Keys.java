package org.cutstock.io.document;

import java.io.IOException;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.format.DateTimeParseException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.cutstock.io.InvalidFileException;
import org.cutstock.io.input.Bytes;
import org.cutstock.io.input.Faults;
import org.cutstock.io.input.Lengths;
import org.cutstock.io.input.Spelling;
import org.cutstock.problem.Fault;
import org.cutstock.problem.Length;
import org.cutstock.problem.LengthUnit;

/**
 * The keys of one JSON object. A value of the wrong kind becomes a fault and reads as absent, so that reading goes on
 * and finds the rest. The keys that were asked for are the known ones.
 */
public final class Keys {
    public static final int MEGABYTES = 128;

    private static final Pattern DECIMAL = Pattern.compile("[-+]?\\d{1,30}(\\.\\d{1,30})?");

    private static final String DATE_REMEDY = "Give a date as year, month and day, such as \"2027-03-15\".";

    private final Map<?, ?> values;
    private final String prefix;
    private final Faults faults;
    private final Set<String> known = new LinkedHashSet<>();
    private String owner = "";

    Keys(Map<?, ?> values, String prefix, Faults faults) {
        this.values = values;
        this.prefix = prefix;
        this.faults = faults;
    }

    /** Gives a file's one object. A repeated key is added to the faults; broken syntax ends the reading. */
    public static Keys of(Bytes bytes, Faults faults) throws IOException {
        Jackson.requireRecent();
        return new Keys(JsonParsing.parse(bytes, faults), "", faults);
    }

    /** {@return the keys of an object in which they are free} */
    public List<String> names() {
        return values.keySet().stream().map(Object::toString).toList();
    }

    /** Names the thing that this object describes, in all later faults. */
    public void belongsTo(String name) {
        owner = " (" + name + ")";
    }

    public Optional<Object> raw(String key) {
        known.add(key);
        return Optional.<Object>ofNullable(values.get(key)).filter(value -> !value.equals(JsonParsing.NULL));
    }

    public void require(String... keys) {
        for (String key : keys) {
            if (raw(key).isEmpty()) {
                faults.add(Fault.of(prefix + key, "", path(key) + " is missing. Add it."));
            }
        }
    }

    /** Reads text. A number stands for its digits, since ids and grades are often written without quotes. */
    public Optional<String> text(String key) {
        return read(key, Keys::textOf);
    }

    /** Reads text as something else. The conversion gives its remedy in an {@link IllegalArgumentException}. */
    public <T> Optional<T> text(String key, Function<String, T> convert) {
        return read(key, value -> convert.apply(textOf(value)));
    }

    public Optional<Boolean> truth(String key) {
        return read(key, value -> as(Boolean.class, value, "Give true or false, without quotes."));
    }

    public Optional<LocalDate> date(String key) {
        return read(key, value -> {
            try {
                return LocalDate.parse(as(String.class, value, DATE_REMEDY).strip());
            } catch (DateTimeParseException e) {
                // Only a text of the right shape gets as far as the calendar, whose refusal is the cause.
                throw new IllegalArgumentException(
                        (e.getCause() == null ? "" : "There is no such day. ") + DATE_REMEDY, e);
            }
        });
    }

    public Optional<List<String>> texts(String key) {
        return values(key, Keys::textOf);
    }

    public Optional<List<Length>> lengths(String key, LengthUnit unit) {
        return values(key, value -> lengthOf(value, unit));
    }

    public Optional<List<List<String>>> pairs(String key) {
        return values(key, value -> {
            List<?> pair = as(List.class, value, "Give a pair in [ ], such as [\"X\", \"N\"].");
            return pair.stream().map(Keys::textOf).toList();
        });
    }

    /** Reads an object whose keys are free and whose values are texts. */
    public Map<String, String> namedTexts(String key) {
        Keys object = object(key);
        object.owner = owner;
        Map<String, String> texts = new LinkedHashMap<>();
        object.names().forEach(name -> object.text(name).ifPresent(text -> texts.put(name, text)));
        return texts;
    }

    /** Reads a list of plain values. With a faulty entry it reads as absent, so that no later fault names a wrong place. */
    private <T> Optional<List<T>> values(String key, Function<Object, T> convert) {
        Optional<List<?>> found = read(key, value -> as(List.class, value, "Give a list in [ ]."));
        return found.flatMap(entries -> {
            List<T> items = new ArrayList<>();
            for (int i = 0; i < entries.size() && !faults.isFull(); i++) {
                converted(key + "[" + i + "]", entries.get(i), convert).ifPresent(items::add);
            }
            return items.size() == entries.size() ? Optional.of(items) : Optional.empty();
        });
    }

    public Optional<BigDecimal> decimal(String key) {
        return read(key, Keys::decimalOf);
    }

    public Optional<Double> number(String key) {
        return read(key, value -> {
            double number = decimalOf(value).doubleValue();
            if (!Double.isFinite(number)) {
                throw new IllegalArgumentException("That overflows. Give a smaller number.");
            }
            return number;
        });
    }

    public Optional<Long> count(String key) {
        return read(key, value -> whole(value, Long.MAX_VALUE));
    }

    public Optional<Integer> smallCount(String key) {
        return read(key, value -> (int) whole(value, Integer.MAX_VALUE));
    }

    public Optional<Integer> smallCount(String key, int least) {
        Optional<Integer> count = smallCount(key);
        count.filter(given -> given < least).ifPresent(given -> fault(key, given, "Give " + least + " or more."));
        return count.filter(given -> given >= least);
    }

    public Optional<Length> length(String key, LengthUnit unit) {
        return read(key, value -> lengthOf(value, unit));
    }

    public <T> Optional<T> choice(String key, T[] choices, Function<T, String> name) {
        return read(
                key,
                value -> Arrays.stream(choices)
                        .filter(choice -> value instanceof String text
                                && name.apply(choice).equalsIgnoreCase(text.strip()))
                        .findFirst()
                        .orElseThrow(() -> new IllegalArgumentException("Give " + (choices.length > 1 ? "one of " : "")
                                + Arrays.stream(choices).map(name).collect(Collectors.joining(", ")) + ".")));
    }

    /** Checks the optional {@code format} key, and ends the reading if the file is of another kind or version. */
    public void expectFormat(String format) throws InvalidFileException {
        Optional<String> stated = text("format").map(String::strip);
        if (stated.isPresent() && !stated.get().equalsIgnoreCase(format)) {
            String message = "format is " + Faults.quote(stated.get()) + ". Give a file of format " + format + ".";
            throw new InvalidFileException(List.of(Fault.of("format", stated.get(), message)), 1);
        }
    }

    public LengthUnit unit() {
        return choice("unit", LengthUnit.values(), LengthUnit::symbol).orElse(LengthUnit.MILLIMETRE);
    }

    /** Reads an object, which is empty where it is absent. */
    public Keys object(String key) {
        Optional<Map<?, ?>> found = read(key, value -> as(Map.class, value, "Give an object in { }."));
        return new Keys(found.orElse(Map.of()), prefix + key + ".", faults);
    }

    public <T> List<T> list(String key, Function<Keys, T> reader) {
        List<T> items = new ArrayList<>();
        each(key, entry -> items.add(reader.apply(entry)));
        return items;
    }

    /** Visits a list of objects. An entry of another kind is one fault, and reads as an empty object. */
    public void each(String key, Consumer<Keys> visitor) {
        Optional<List<?>> found = read(key, value -> as(List.class, value, "Give a list in [ ]."));
        List<?> entries = found.orElse(List.of());
        for (int i = 0; i < entries.size() && !faults.isFull(); i++) {
            String place = key + "[" + i + "]";
            if (entries.get(i) instanceof Map<?, ?> map) {
                Keys entry = new Keys(map, prefix + place + ".", faults);
                entry.owner = owner;
                visitor.accept(entry);
            } else {
                fault(place, entries.get(i), "Give an object in { }.");
                visitor.accept(new Keys(Map.of(), "", new Faults()));
            }
        }
    }

    /** Whether the file has shown a fault so far, here or elsewhere. */
    public boolean anyFault() {
        return faults.count() > 0;
    }

    public String path(String key) {
        return prefix + key + owner;
    }

    /** Reports each key that nothing asked for. */
    public void refuseOthers() {
        for (String key : names()) {
            if (!known.contains(key)) {
                String remedy = (faults.isFull() ? Optional.<String>empty() : Spelling.nearest(key, known))
                        .map(nearest -> "Did you mean '" + nearest + "'?")
                        .orElseGet(() -> "The keys here are " + String.join(", ", known) + ".");
                faults.add(Fault.of(
                        prefix + key, key, Faults.quote(prefix + key) + owner + " is not a known key. " + remedy));
            }
        }
    }

    public void fault(String key, Object value, String remedy) {
        String shown = show(value);
        faults.add(Fault.of(
                prefix + key, value instanceof String text ? text : shown, path(key) + " is " + shown + ". " + remedy));
    }

    private static String show(Object value) {
        if (value instanceof String text) {
            return Faults.quote(text);
        }
        if (value instanceof Map) {
            return "an object";
        }
        if (value instanceof List) {
            return "a list";
        }
        return value.equals(JsonParsing.NULL) ? "null" : value.toString();
    }

    private <T> Optional<T> read(String key, Function<Object, T> convert) {
        return raw(key).flatMap(value -> converted(key, value, convert));
    }

    private <T> Optional<T> converted(String key, Object value, Function<Object, T> convert) {
        try {
            return Optional.of(convert.apply(value));
        } catch (IllegalArgumentException e) {
            fault(key, value, String.valueOf(e.getMessage()).replaceAll("\\p{Cntrl}", " "));
            return Optional.empty();
        }
    }

    private static String textOf(Object value) {
        return value instanceof BigDecimal number
                ? number.toPlainString()
                : as(String.class, value, "Give text in double quotes.");
    }

    private static Length lengthOf(Object value, LengthUnit unit) {
        return value instanceof String text ? Length.parse(text, unit) : Lengths.of(decimalOf(value), unit);
    }

    private static <T> T as(Class<T> kind, Object value, String remedy) {
        if (!kind.isInstance(value)) {
            throw new IllegalArgumentException(remedy);
        }
        return kind.cast(value);
    }

    private static BigDecimal decimalOf(Object value) {
        return value instanceof String text && DECIMAL.matcher(text.strip()).matches()
                ? new BigDecimal(text.strip())
                : as(BigDecimal.class, value, "Give a number.");
    }

    private static long whole(Object value, long most) {
        BigDecimal number = decimalOf(value);
        // In quotes, "1.000" may be a thousand.
        if (number.stripTrailingZeros().scale() > 0 || (value instanceof String && number.scale() == 3)) {
            throw new IllegalArgumentException("Give a whole number.");
        }
        if (number.abs().compareTo(BigDecimal.valueOf(most)) > 0) {
            throw new IllegalArgumentException("That overflows. Give a smaller number.");
        }
        return number.longValue();
    }
}
