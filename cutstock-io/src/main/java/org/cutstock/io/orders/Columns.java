package org.cutstock.io.orders;

import static org.cutstock.io.orders.OrderColumn.DUE;
import static org.cutstock.io.orders.OrderColumn.GRADE;
import static org.cutstock.io.orders.OrderColumn.ID;
import static org.cutstock.io.orders.OrderColumn.LENGTH;
import static org.cutstock.io.orders.OrderColumn.QUANTITY;
import static org.cutstock.io.orders.OrderColumn.SCORES;
import static org.cutstock.io.orders.OrderColumn.SIZE;
import static org.cutstock.io.orders.OrderColumn.WIDTH;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.cutstock.io.header.Header;
import org.cutstock.io.header.HeaderSearch;
import org.cutstock.io.header.Heading;
import org.cutstock.io.orders.Vocabulary.Term;
import org.cutstock.problem.Fault;

/** Which column holds what under a header: as the user maps them, and else as {@link ColumnChoice} finds. */
final class Columns implements HeaderSearch.Meaning {
    final List<Finding> findings = new ArrayList<>();
    final List<Heading> labels = new ArrayList<>();
    /** The values wanted in each column that picks rows. */
    final Map<Heading, List<String>> conditions = new LinkedHashMap<>();

    private final Header header;
    private final Settings settings;
    private final Map<OrderColumn, List<Heading>> columns = new EnumMap<>(OrderColumn.class);
    private final Map<Heading, Map<Term, Integer>> terms = new HashMap<>();
    private final Set<Heading> taken = new HashSet<>();
    private final List<Heading> essential;

    Columns(Header header, Settings settings) {
        this.header = header;
        this.settings = settings;
        settings.columns.forEach(this::map);
        settings.ignored.forEach(name -> named(name, Optional.empty()).ifPresent(taken::add));
        new ColumnChoice(this, settings).choose();
        if (has(SIZE)) {
            columns.remove(WIDTH);
            columns.remove(LENGTH);
        }
        essential = required().flatMap(column -> all(column).stream()).toList();
        Stream.concat(required(), settings.readsDates() ? Stream.of(DUE) : Stream.empty())
                .filter(column -> !has(column) && !isMapped(column))
                .forEach(this::missing);
        settings.labels.forEach(name -> named(name, Optional.empty()).ifPresent(labels::add));
        settings.conditions.forEach((name, values) -> named(name, Optional.empty())
                .ifPresent(heading -> conditions
                        .computeIfAbsent(heading, any -> new ArrayList<>())
                        .addAll(values)));
    }

    private Stream<OrderColumn> required() {
        if (settings.lengthsOnly) {
            return Stream.of(LENGTH, QUANTITY);
        }
        return has(SIZE) ? Stream.of(SIZE, QUANTITY) : Stream.of(WIDTH, LENGTH, QUANTITY);
    }

    @Override
    public Header header() {
        return header;
    }

    @Override
    public boolean isComplete() {
        return required().allMatch(this::has)
                && (!header.looksLikeData() || sizes().stream().allMatch(this::isTelling));
    }

    // An order of grade B, in size L, by the piece, is no header, though each of the three could head a column.
    private boolean isTelling(Heading size) {
        boolean mapped = meaningOf(size)
                .map(settings.columns::get)
                .filter(name -> !name.startsWith("@"))
                .isPresent();
        return mapped || (size.text().length() > 1 && !termsOf(size).isEmpty());
    }

    @Override
    public int understood() {
        return columns.size()
                + (int) essential.stream()
                        .filter(heading -> heading.unit().isPresent() || heading.thousands())
                        .count();
    }

    @Override
    public int doubts() {
        return findings.stream().mapToInt(finding -> finding.isFault() ? 1 : 0).sum();
    }

    boolean has(OrderColumn column) {
        return !all(column).isEmpty();
    }

    boolean isMapped(OrderColumn column) {
        return settings.columns.containsKey(column);
    }

    List<Heading> all(OrderColumn column) {
        return columns.getOrDefault(column, List.of());
    }

    List<Heading> all(OrderColumn... several) {
        return Arrays.stream(several).flatMap(column -> all(column).stream()).toList();
    }

    Optional<Heading> of(OrderColumn column) {
        return has(column) ? Optional.of(all(column).get(0)) : Optional.empty();
    }

    Optional<OrderColumn> meaningOf(Heading heading) {
        return columns.keySet().stream()
                .filter(column -> all(column).contains(heading))
                .findFirst();
    }

    /** {@return the columns without which a row is no order: its sizes, and last its quantity} */
    List<Heading> essential() {
        return essential;
    }

    List<Heading> sizes() {
        return all(WIDTH, LENGTH, SIZE);
    }

    /** {@return every column that is read} */
    List<Heading> used() {
        return Stream.of(all(OrderColumn.values()), labels, List.copyOf(conditions.keySet()))
                .flatMap(List::stream)
                .distinct()
                .toList();
    }

    Map<Term, Integer> termsOf(Heading heading) {
        return terms.computeIfAbsent(heading, Vocabulary::termsOf);
    }

    /** {@return the columns that have no meaning yet, and that the user has not ruled out} */
    Stream<Heading> free() {
        return header.headings().stream().filter(heading -> !taken.contains(heading));
    }

    /** {@return the free columns that a term may name} */
    List<Heading> free(Term term) {
        return free().filter(heading -> termsOf(heading).containsKey(term)).toList();
    }

    void assign(OrderColumn column, List<Heading> headings) {
        if (!headings.isEmpty()) {
            columns.put(column, headings);
            taken.addAll(headings);
        }
    }

    /** Takes back some of the columns that a meaning was given. */
    void reassign(OrderColumn column, List<Heading> kept) {
        all(column).forEach(taken::remove);
        columns.remove(column);
        assign(column, kept);
    }

    private void map(OrderColumn column, String name) {
        boolean joined = (column == GRADE || column == ID || column == SCORES)
                && header.matching(name).isEmpty();
        assign(
                column,
                (joined ? Arrays.stream(name.split("\\+", -1)) : Stream.of(name))
                        .flatMap(part -> named(part, Optional.of(column)).stream())
                        .toList());
    }

    private Optional<Heading> named(String name, Optional<OrderColumn> column) {
        List<Heading> found = header.matching(name);
        if (found.size() != 1) {
            fault(Finding.Kind.UNKNOWN_HEADER, column, header.whyNot(name));
        }
        return found.stream().findFirst();
    }

    private void missing(OrderColumn column) {
        boolean first = doubts() == 0;
        String remedy = "Add one headed '" + column.key() + "', or map one" + asWith(column);
        if (header.rows().isEmpty()) {
            remedy = "Give its letter, as with --column " + column.key() + "=B.";
        } else if (header.looksLikeData()) {
            remedy += first ? " If the list has no header, say --no-header and map its columns by letter." : "";
        }
        fault(
                Finding.Kind.MISSING_COLUMN,
                Optional.of(column),
                "No column gives the " + (column == DUE ? "due date" : column.key()) + ". "
                        + (first ? header.contents() + " " : "") + remedy);
    }

    static String asWith(OrderColumn column) {
        return ", as with --column " + column.key() + "=HEADER.";
    }

    void fault(Finding.Kind kind, Optional<OrderColumn> column, String message) {
        findings.add(Finding.fault(kind, column, Fault.of("A" + Math.max(1, header.lastRow()), "", message)));
    }

    void warn(OrderColumn column, String message) {
        findings.add(Finding.warning(Finding.Kind.CHOICE_OF_COLUMN, Optional.of(column), message));
    }
}
