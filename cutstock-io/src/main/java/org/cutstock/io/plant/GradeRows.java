package org.cutstock.io.plant;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.Stream;
import org.cutstock.io.header.Heading;
import org.cutstock.io.input.Faults;
import org.cutstock.io.notation.CellValues;
import org.cutstock.io.notation.Words;
import org.cutstock.io.table.Cell;
import org.cutstock.io.table.Row;
import org.cutstock.problem.Grade;
import org.cutstock.problem.Layer;
import org.cutstock.problem.Paper;
import org.cutstock.problem.Problem;

/** Reads a table of grades, or of their upgrades. */
final class GradeRows {
    private static final double METRES_IN_FOOT = 0.3048;

    private final Rows rows;
    private final Problem problem;
    private final List<String> papers;
    private final Map<String, Grade.Builder> grades = new LinkedHashMap<>();
    private final Map<String, List<Layer>> layers = new LinkedHashMap<>();
    private final Map<String, Set<String>> upgrades = new LinkedHashMap<>();
    private final Set<String> flat = new LinkedHashSet<>();

    GradeRows(Rows rows, Problem problem) {
        this.rows = rows;
        this.problem = problem;
        papers = problem.papers().stream().map(Paper::name).toList();
        problem.grades().forEach(grade -> grades.put(grade.name(), grade.toBuilder()));
    }

    Problem.Builder grades() throws IOException {
        Map<Heading, Heading> takeUps = takeUps();
        boolean rowForEachLayer = rows.fields.all(Field.LAYER).size() == 1;
        Set<String> listed = new LinkedHashSet<>();
        rows.each((name, row) -> {
            if (!listed.add(name) && !rowForEachLayer) {
                rows.fault(row, rows.fields.all(Field.GRADE).get(0), "An earlier row has it too. Keep one.");
            }
            Grade.Builder grade = grades.computeIfAbsent(name, Grade::builder);
            rows.read(row, Field.FLUTE, (cell, heading) -> CellValues.text(cell))
                    .ifPresent(grade::flute);
            rows.read(
                            row,
                            Field.COST,
                            (cell, heading) -> CostUnits.perSquareMetre(rows, row, heading, OptionalDouble.empty()))
                    .ifPresent(grade::costPerSquareMetre);
            rows.read(row, Field.SPEED, this::speed).ifPresent(grade::metresPerMinute);
            readLayers(name, row, takeUps);
            readUpgrades(name, row, List.of());
        });
        rows.mention("Mediums with no take-up draw only a metre for each metre of board, in", flat);
        rows.mention(
                "Columns that name papers are not read, so head each like 'Liner 1' or 'Medium 1'",
                rows.unread(text ->
                        Stream.of(text.split("[/+]", -1)).map(String::strip).allMatch(papers::contains)));
        Problem.Builder changed = finish();
        if (papers.isEmpty()) {
            List<String> named = layers.values().stream()
                    .flatMap(List::stream)
                    .map(Layer::paper)
                    .distinct()
                    .toList();
            named.forEach(paper -> changed.paper(Paper.builder(paper).build()));
            rows.mention("Papers cost nothing until a table of papers describes them", quoted(named.stream()));
        }
        rows.mention(
                "Orders are in grades that no table describes, whose board costs only what its roll does",
                quoted(problem.articles().stream()
                        .flatMap(article -> article.grade().stream())
                        .filter(grade -> !grades.containsKey(grade))));
        return changed;
    }

    private static List<String> quoted(Stream<String> names) {
        return names.distinct().map(Faults::quote).toList();
    }

    /** Pairs the take-ups with the mediums by their numbers if every one has its match, or else by their places. */
    private Map<Heading, Heading> takeUps() {
        List<Heading> all = rows.fields.all(Field.LAYER);
        List<Heading> mediums = all.stream().filter(Field::isMedium).toList();
        List<Heading> factors = rows.fields.all(Field.TAKE_UP);
        Map<Heading, Heading> numbered = byNumber(factors, mediums);
        return numbered.size() == factors.size() ? numbered : byPlace(factors, mediums, all);
    }

    private static Map<Heading, Heading> byNumber(List<Heading> factors, List<Heading> mediums) {
        Map<Heading, Heading> pairs = new HashMap<>();
        factors.forEach(factor -> mediums.stream()
                .filter(medium -> !number(factor).isEmpty() && number(medium).equals(number(factor)))
                .findFirst()
                .ifPresent(medium -> pairs.put(medium, factor)));
        return pairs;
    }

    /** Pairs the take-ups with the mediums in their order, or else each with the layer to its left. */
    private static Map<Heading, Heading> byPlace(List<Heading> factors, List<Heading> mediums, List<Heading> all) {
        Map<Heading, Heading> pairs = new HashMap<>();
        for (int i = 0; i < factors.size(); i++) {
            Heading factor = factors.get(i);
            Optional<Heading> layer = factors.size() <= mediums.size()
                    ? Optional.of(mediums.get(i))
                    : all.stream()
                            .filter(heading -> heading.index() < factor.index() || all.size() == 1)
                            .reduce((left, right) -> right);
            layer.ifPresent(found -> pairs.put(found, factor));
        }
        return pairs;
    }

    private static String number(Heading heading) {
        return heading.stem().replaceAll("\\D", "");
    }

    private void readLayers(String name, Row row, Map<Heading, Heading> takeUps) throws IOException {
        for (Heading column : rows.fields.all(Field.LAYER)) {
            Optional<String> paper =
                    rows.read(row, column, (cell, heading) -> Rows.known(CellValues.text(cell), papers, "paper"));
            if (paper.isPresent()) {
                Optional<Double> takeUp = takeUps.containsKey(column)
                        ? rows.read(
                                row,
                                takeUps.get(column),
                                (cell, heading) -> rows.number(
                                        cell,
                                        heading,
                                        1,
                                        10,
                                        "Give the metres of paper in a metre of board, such as 1.43."))
                        : Optional.empty();
                if (takeUp.isEmpty() && Field.isMedium(column)) {
                    flat.add(Faults.quote(name));
                }
                layers.computeIfAbsent(name, any -> new ArrayList<>()).add(Layer.of(paper.get(), takeUp.orElse(1.0)));
            }
        }
    }

    private double speed(Cell cell, Heading heading) throws IOException {
        boolean feet = Words.of(heading.text()).matches(".*\\b(?:ft|fpm|feet)\\b.*");
        return rows.number(cell, heading, 5, 5000, "Give a speed in " + (feet ? "feet" : "metres") + " a minute.")
                * (feet ? METRES_IN_FOOT : 1);
    }

    Problem.Builder upgrades() throws IOException {
        // Where no grade is described, a slip cannot be told from a grade that has no order today.
        Set<String> known = new LinkedHashSet<>(grades.keySet());
        if (!known.isEmpty()) {
            problem.articles().forEach(article -> article.grade().ifPresent(known::add));
        }
        rows.each((name, row) -> {
            rows.read(row, Field.GRADE, (cell, heading) -> Rows.known(name, known, "grade"));
            readUpgrades(name, row, known);
        });
        upgrades.forEach((name, better) -> Stream.concat(Stream.of(name), better.stream())
                .forEach(grade -> grades.computeIfAbsent(grade, Grade::builder)));
        return finish();
    }

    private void readUpgrades(String name, Row row, Collection<String> known) throws IOException {
        for (Heading column : rows.fields.all(Field.UPGRADE)) {
            Set<String> better = upgrades.computeIfAbsent(name, any -> new LinkedHashSet<>());
            rows.read(row, column, (cell, heading) -> names(CellValues.text(cell), known))
                    .ifPresent(better::addAll);
        }
    }

    private static List<String> names(String text, Collection<String> known) {
        return (known.contains(text) ? Stream.of(text) : Arrays.stream(text.split("[;,|\\n]", -1)))
                .map(String::strip)
                .filter(name -> !name.isEmpty())
                .map(name -> Rows.known(name, known, "grade"))
                .toList();
    }

    private Problem.Builder finish() {
        List<Grade> all = new ArrayList<>();
        grades.forEach((name, grade) -> {
            Optional.ofNullable(layers.get(name)).ifPresent(grade::layers);
            Optional.ofNullable(upgrades.get(name)).ifPresent(grade::upgrades);
            all.add(grade.build());
        });
        return problem.toBuilder().grades(all);
    }
}
