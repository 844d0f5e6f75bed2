package org.cutstock.cli.screen;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.cutstock.io.InvalidFileException;
import org.cutstock.io.json.ProblemJson;
import org.cutstock.problem.Fault;
import org.cutstock.problem.LengthUnit;
import org.cutstock.problem.Problem;

/** A problem file as the user has typed it, right or wrong, with what the reader makes of it. Immutable. */
final class Draft {
    static final String ARTICLES = "articles";
    static final Draft BLANK = new Draft(Map.of("machine", Map.of("conveyors", "2")));

    /** A browser takes seconds to lay out a longer table. */
    private static final int MOST_ROWS = 3000;

    private static final Set<String> OBJECTS = Set.of("machine", "costs");
    private static final Set<String> LISTS = Set.of(ARTICLES, "rolls", "forecasts", "utilities");
    private static final Set<String> LENGTHS =
            Set.of("width", "stock", "edgeTrim", "minSeriesLength", "setupWaste", "rollChangeWaste");

    private final Map<String, Object> keys;
    private final Optional<Problem> problem;
    private final List<Fault> faults;

    /** Takes keys that {@link #fitsTables} accepts. */
    Draft(Map<String, Object> keys) {
        this.keys = keys;
        requireRoomFor(Math.max(rows(ARTICLES).size(), rows("rolls").size()));
        Map<String, Object> file = new LinkedHashMap<>(keys);
        file.put(ARTICLES, UnreadCells.withoutNotes(rows(ARTICLES)));
        Map<String, Fault> found = new LinkedHashMap<>();
        UnreadCells.faults(rows(ARTICLES)).forEach(fault -> found.put(fault.place(), fault));
        problem = read(file, fault -> found.putIfAbsent(fault.place(), fault)).filter(read -> found.isEmpty());
        faults = List.copyOf(found.values());
    }

    private static Optional<Problem> read(Map<String, Object> file, Consumer<Fault> faults) {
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
        return new Draft(Json.read(Response.bytesOf(out -> ProblemJson.write(problem, out)))
                .orElseThrow());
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
    static boolean fitsTables(Object value) {
        return value instanceof Map<?, ?> object
                && object.entrySet().stream()
                        .allMatch(entry -> LISTS.contains(entry.getKey())
                                ? entry.getValue() instanceof List<?> list
                                        && list.stream().allMatch(Draft::fitsTables)
                                : !OBJECTS.contains(entry.getKey()) || fitsTables(entry.getValue()));
    }

    Map<String, Object> keys() {
        return keys;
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

    List<?> rows(String key) {
        return keys.get(key) instanceof List<?> list ? list : List.of();
    }

    LengthUnit unit() {
        return LengthUnit.ofSymbol(keys.getOrDefault("unit", "").toString()).orElse(LengthUnit.MILLIMETRE);
    }

    /** Joins this draft's plant with articles whose plain numbers are in the given unit, which becomes the draft's. */
    Draft with(List<?> articles, LengthUnit unit) {
        Map<String, Object> joined = new LinkedHashMap<>();
        keys.forEach((key, value) -> joined.put(key, unit == unit() ? value : withOwnUnits(key, value)));
        joined.put("unit", unit.symbol());
        joined.put(ARTICLES, articles);
        return new Draft(joined);
    }

    private Object withOwnUnits(Object key, Object value) {
        if (value instanceof Map<?, ?> object) {
            Map<Object, Object> copy = new LinkedHashMap<>();
            object.forEach((name, each) -> copy.put(name, withOwnUnits(name, each)));
            return copy;
        }
        if (value instanceof List<?> list) {
            return list.stream().map(each -> withOwnUnits(key, each)).toList();
        }
        boolean plain = LENGTHS.contains(key) && value.toString().matches(".*[\\d.]\\s*");
        return plain ? value + " " + unit().symbol() : value;
    }
}
