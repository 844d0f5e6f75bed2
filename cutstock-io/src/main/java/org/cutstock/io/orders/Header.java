package org.cutstock.io.orders;

import static org.cutstock.io.orders.OrderColumn.GRADE;
import static org.cutstock.io.orders.OrderColumn.ID;
import static org.cutstock.io.orders.OrderColumn.LENGTH;
import static org.cutstock.io.orders.OrderColumn.QUANTITY;
import static org.cutstock.io.orders.OrderColumn.SIZE;
import static org.cutstock.io.orders.OrderColumn.WIDTH;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cutstock.io.input.Faults;
import org.cutstock.io.input.Spelling;
import org.cutstock.io.table.Row;
import org.cutstock.problem.Fault;

/** A row, taken as the header: which column holds what, and what is lacking or doubtful. */
final class Header {
    private static final int MOST_LISTED = 30;

    final Row row;
    final List<Fault> faults = new ArrayList<>();
    final List<String> warnings = new ArrayList<>();

    private final List<Heading> headings;
    private final Map<OrderColumn, List<Heading>> columns = new EnumMap<>(OrderColumn.class);
    private final Set<Heading> taken = new HashSet<>();

    Header(Row row, Map<OrderColumn, String> mapped) {
        this.row = row;
        headings = IntStream.range(0, row.size())
                .filter(i -> !row.cell(i).isBlank())
                .mapToObj(i -> Heading.of(i, row.cell(i).text()))
                .toList();
        mapped.forEach(this::map);
        for (OrderColumn column : OrderColumn.values()) {
            boolean needless = column == SIZE
                    ? has(WIDTH) && has(LENGTH)
                    : (column == WIDTH || column == LENGTH) && mapped.containsKey(SIZE);
            if (!mapped.containsKey(column) && !needless) {
                recognise(column);
            }
        }
        if (has(SIZE)) {
            columns.remove(WIDTH);
            columns.remove(LENGTH);
        }
        required().filter(column -> !has(column) && !mapped.containsKey(column)).forEach(this::missing);
    }

    private Stream<OrderColumn> required() {
        return has(SIZE) ? Stream.of(SIZE, QUANTITY) : Stream.of(WIDTH, LENGTH, QUANTITY);
    }

    boolean isComplete() {
        return required().allMatch(this::has);
    }

    /** How much this looks like the header, for choosing the row that a failure is explained by. */
    int likeness() {
        return columns.size() * 1000
                + Math.min(999, (int) headings.stream()
                        .filter(heading -> Character.isLetter(heading.text().charAt(0)))
                        .count());
    }

    boolean has(OrderColumn column) {
        return !all(column).isEmpty();
    }

    List<Heading> all(OrderColumn column) {
        return columns.getOrDefault(column, List.of());
    }

    Optional<Heading> of(OrderColumn column) {
        return has(column) ? Optional.of(all(column).get(0)) : Optional.empty();
    }

    /** {@return the columns without which a row is no order} */
    List<Heading> essential() {
        return required().flatMap(column -> all(column).stream()).toList();
    }

    void takeUnits(Row units) {
        columns.replaceAll((column, list) -> list.stream()
                .map(heading -> heading.withUnit(units.cell(heading.index()).text()))
                .toList());
    }

    /** Finds the column that a user names, or adds a fault. */
    Optional<Heading> named(String name) {
        List<Heading> found = matching(name);
        if (found.size() > 1) {
            fault("Columns " + listed(found) + " are all called " + Faults.quote(name) + ". Rename all but one.");
        } else if (found.isEmpty()) {
            fault("There is no column " + Faults.quote(name) + ". "
                    + Spelling.nearest(
                                    name, headings.stream().map(Heading::text).toList())
                            .map(nearest -> "Did you mean " + Faults.quote(nearest) + "?")
                            .orElseGet(this::contents));
        }
        return found.stream().findFirst();
    }

    private List<Heading> matching(String name) {
        String squashed = Heading.squashed(name);
        return Stream.<Predicate<Heading>>of(
                        heading -> heading.text().equals(name.strip()),
                        heading -> !squashed.isEmpty()
                                && Heading.squashed(heading.text()).equals(squashed),
                        heading -> !squashed.isEmpty() && heading.name().equals(squashed))
                .map(test -> headings.stream().filter(test).toList())
                .filter(found -> !found.isEmpty())
                .findFirst()
                .orElse(List.of());
    }

    private void map(OrderColumn column, String name) {
        boolean joined = (column == GRADE || column == ID) && matching(name).isEmpty();
        List<Heading> found = (joined ? Arrays.stream(name.split("\\+", -1)) : Stream.of(name))
                .flatMap(part -> named(part).stream())
                .toList();
        if (!found.isEmpty()) {
            columns.put(column, found);
            taken.addAll(found);
        }
    }

    private void recognise(OrderColumn column) {
        List<Heading> free =
                headings.stream().filter(heading -> !taken.contains(heading)).toList();
        int best = free.stream()
                .mapToInt(heading -> heading.rank(column))
                .filter(rank -> rank >= 0)
                .min()
                .orElse(-1);
        if (best < 0) {
            free.stream()
                    .filter(heading -> Vocabulary.rank(column, heading.stem()) == 0)
                    .findFirst()
                    .ifPresent(heading -> warnings.add(
                            "Column " + heading + " is not read, since its unit is not known. If it is the "
                                    + word(column) + ", map it" + asWith(column)));
            return;
        }
        List<Heading> found =
                free.stream().filter(heading -> heading.rank(column) == best).toList();
        columns.put(column, column == GRADE ? found : found.subList(0, 1));
        if (column == GRADE && (found.size() > 1 || best > 0)) {
            warnings.add("The grade is taken from " + listed(found) + ". If that is wrong, map it" + asWith(column));
        } else if (found.size() > 1 && column != ID) {
            fault("Columns " + listed(found) + " could each be the " + word(column) + ". Choose one" + asWith(column));
        }
    }

    private void missing(OrderColumn column) {
        fault("No column gives the " + word(column) + ". " + (faults.isEmpty() ? contents() + " " : "")
                + "Add one headed '" + word(column) + "', or map one" + asWith(column));
    }

    private String contents() {
        return "Row " + row.number() + " has "
                + headings.stream()
                        .limit(MOST_LISTED)
                        .map(heading -> Faults.quote(heading.text()))
                        .collect(Collectors.joining(", "))
                + (headings.size() > MOST_LISTED ? " and more." : ".");
    }

    private static String listed(List<Heading> found) {
        return found.stream().limit(MOST_LISTED).map(Heading::toString).collect(Collectors.joining(" and "));
    }

    private static String asWith(OrderColumn column) {
        return ", as with --column " + word(column) + "=HEADER.";
    }

    private static String word(OrderColumn column) {
        return column.name().toLowerCase(Locale.ROOT);
    }

    private void fault(String message) {
        faults.add(Fault.of("A" + row.number(), "", message));
    }
}
