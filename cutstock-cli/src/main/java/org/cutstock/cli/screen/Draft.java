package org.cutstock.cli.screen;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.cutstock.io.InvalidFileException;
import org.cutstock.io.json.ProblemJson;
import org.cutstock.problem.Fault;
import org.cutstock.problem.LengthUnit;
import org.cutstock.problem.Problem;
import org.jspecify.annotations.Nullable;

/** A problem file as the user has typed it, right or wrong, with what the reader makes of it. Immutable. */
final class Draft {
    static final String ARTICLES = "articles";

    /** Every change is read and kept whole, which takes time in line with the rows. */
    private static final int MOST_ROWS = 3000;

    private static final Set<String> OBJECTS = Set.of("machine", "costs");
    private static final Set<String> LISTS =
            Set.of(ARTICLES, "rolls", "forecasts", "utilities", "days", "grades", "layers", "papers", "lines");

    static final Draft BLANK = new Draft(Map.of("machine", Map.of("conveyors", "2")));

    private final Map<?, ?> keys;
    private final Optional<Problem> problem;
    private final List<Fault> faults;
    private final UUID edition = UUID.randomUUID();

    /** Takes keys that {@link #fitsTables} accepts. */
    Draft(Map<?, ?> keys) {
        this.keys = keys;
        LISTS.forEach(key -> requireRoomFor(Json.list(keys.get(key)).size()));
        Map<String, Fault> found = new LinkedHashMap<>();
        Consumer<Fault> note = fault -> found.putIfAbsent(fault.place(), fault);
        problem = read(UnreadCells.withoutNotes(keys, note), note).filter(read -> found.isEmpty());
        faults = List.copyOf(found.values());
    }

    private static Optional<Problem> read(Object file, Consumer<Fault> faults) {
        try {
            return Optional.of(ProblemJson.read(new ByteArrayInputStream(Json.write(file))));
        } catch (InvalidFileException e) {
            e.faults().forEach(faults);
            return Optional.empty();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    static Draft of(Problem problem) {
        return new Draft(keysOf(problem));
    }

    static Map<String, Object> keysOf(Problem problem) {
        return Json.readOwn(Response.bytesOf(out -> ProblemJson.write(problem, out)))
                .orElseThrow();
    }

    static void requireRoomFor(int rows) {
        if (rows > MOST_ROWS) {
            throw new Rejection(
                    Rejection.TOO_LARGE,
                    "There are " + rows + " rows, but the screen holds " + MOST_ROWS
                            + ". Pick some of them, or use the plan command.");
        }
    }

    /** Says whether objects and lists stand where the page's forms and tables expect them. */
    static boolean fitsTables(@Nullable Object value) {
        return value instanceof Map<?, ?> object
                && object.entrySet().stream()
                        .allMatch(entry -> LISTS.contains(entry.getKey())
                                ? entry.getValue() instanceof List<?> list
                                        && list.stream().allMatch(Draft::fitsTables)
                                : !OBJECTS.contains(entry.getKey()) || fitsTables(entry.getValue()));
    }

    Map<?, ?> keys() {
        return keys;
    }

    /** {@return what differs between any two drafts} */
    UUID edition() {
        return edition;
    }

    /** {@return the problem, unless there are faults} */
    Optional<Problem> problem() {
        return problem;
    }

    /** {@return the problem, for a request that cannot do without} */
    Problem requireProblem() {
        return problem.orElseThrow(
                () -> new Rejection(Rejection.REFUSED, "Correct what is marked, then try again.", faults));
    }

    List<Fault> faults() {
        return faults;
    }

    List<Map<?, ?>> rows(String key) {
        return Json.objects(keys.get(key));
    }

    LengthUnit unit() {
        return LengthUnit.ofSymbol(Json.text(keys.get("unit"))).orElse(LengthUnit.MILLIMETRE);
    }

    /** Joins this draft's plant with articles whose plain numbers are in the given unit, which becomes the draft's. */
    Draft with(List<?> articles, LengthUnit unit) {
        Map<Object, Object> joined = new LinkedHashMap<>(Json.object(unit == unit() ? keys : withOwnUnits("", keys)));
        joined.put("unit", unit.symbol());
        joined.put(ARTICLES, articles);
        return new Draft(joined);
    }

    private Object withOwnUnits(String column, Object value) {
        if (value instanceof Map<?, ?> object) {
            Map<Object, Object> copy = new LinkedHashMap<>();
            object.forEach((key, each) -> copy.put(key, withOwnUnits(column + "/" + key, each)));
            return copy;
        }
        if (value instanceof List<?> list) {
            return list.stream().map(each -> withOwnUnits(column, each)).toList();
        }
        boolean plain = CellKind.of(column).isLength() && value.toString().matches(".*[\\d.]\\s*");
        return plain ? value + " " + unit().symbol() : value;
    }

    /** {@return the draft of a problem that was made of this draft's, with this one's spelling, such as "97 in"} */
    Draft becoming(Problem next) {
        Draft spelt = new Draft(Json.object(respelt(keysOf(next), keysOf(requireProblem()), keys)));
        // Rows are paired by their places, which fails for a list that the library writes in another order.
        return spelt.problem.equals(Optional.of(next)) ? spelt : of(next);
    }

    private static Object respelt(Object next, @Nullable Object before, @Nullable Object typed) {
        if (typed != null && next.equals(before)) {
            return typed;
        }
        if (next instanceof Map<?, ?> object) {
            Map<Object, Object> copy = new LinkedHashMap<>();
            object.forEach((key, each) -> copy.put(
                    key,
                    respelt(
                            each,
                            Json.object(before).get(key),
                            Json.object(typed).get(key))));
            return copy;
        }
        List<?> earlier = Json.list(before);
        List<?> spelt = Json.list(typed);
        if (next instanceof List<?> list && list.size() == earlier.size() && list.size() == spelt.size()) {
            return IntStream.range(0, list.size())
                    .mapToObj(i -> respelt(list.get(i), earlier.get(i), spelt.get(i)))
                    .toList();
        }
        return next;
    }
}
