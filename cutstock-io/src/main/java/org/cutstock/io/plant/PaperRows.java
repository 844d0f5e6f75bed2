package org.cutstock.io.plant;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.cutstock.io.header.Heading;
import org.cutstock.io.input.Faults;
import org.cutstock.io.notation.BadValueException;
import org.cutstock.io.notation.Gauge;
import org.cutstock.io.notation.Words;
import org.cutstock.io.table.Cell;
import org.cutstock.io.table.Row;
import org.cutstock.problem.Length;
import org.cutstock.problem.LengthUnit;
import org.cutstock.problem.Paper;
import org.cutstock.problem.Problem;
import org.cutstock.problem.Roll;

/** Reads a table of papers, or of their stock. */
final class PaperRows {
    private static final double KILOGRAMS_IN_POUND = 0.45359237;
    private static final Length LONGEST_LOT = Length.metres(1e8);

    private static final Pattern WIDTH_UNIT = Pattern.compile("\\b(?:[mc]m|in|inch(?:es)?)$");
    private static final Pattern LENGTH_UNIT = Pattern.compile("\\b(?:m|met(?:re|er)s?|lfm|lm|ml|ft|feet|km|yds?)$");
    private static final Pattern WEIGHT_UNIT = Pattern.compile("\\b(?:kg|t|lbs?|tonnes)$");
    private static final Pattern ANY_UNIT = Pattern.compile(LENGTH_UNIT + "|" + WEIGHT_UNIT + "|\\b(?:m2|msf)$");

    private final Rows rows;
    private final Problem problem;
    private final Map<String, Paper> papers = new LinkedHashMap<>();

    PaperRows(Rows rows, Problem problem) {
        this.rows = rows;
        this.problem = problem;
        problem.papers().forEach(paper -> papers.put(paper.name(), paper));
    }

    private Paper.Builder paper(String name) {
        return papers.containsKey(name) ? papers.get(name).toBuilder() : Paper.builder(name);
    }

    Problem.Builder papers() throws IOException {
        Set<String> listed = new HashSet<>();
        List<String> unpriced = new ArrayList<>();
        rows.each((name, row) -> {
            if (!listed.add(name)) {
                rows.fault(row, rows.fields.all(Field.PAPER).get(0), "An earlier row has it too. Keep one.");
            }
            Paper.Builder paper = paper(name);
            rows.read(row, Field.GRAMMAGE, this::grammage).ifPresent(paper::grammage);
            OptionalDouble grammage = paper.build().grammage();
            Optional<Double> cost = rows.read(
                    row, Field.COST, (cell, heading) -> CostUnits.perSquareMetre(rows, row, heading, grammage));
            cost.ifPresent(paper::costPerSquareMetre);
            Paper described = paper.build();
            papers.put(name, described);
            if (cost.isEmpty() && described.costPerSquareMetre() == 0) {
                unpriced.add(Faults.quote(name));
            }
        });
        if (rows.fields.of(Field.COST).isPresent()) {
            rows.mention("Papers whose cost is left empty cost nothing", unpriced);
        }
        return problem.toBuilder().papers(papers.values());
    }

    private double grammage(Cell cell, Heading heading) throws IOException {
        if (Words.of(heading.text()).matches(".*\\b(?:lbs?|msf)\\b.*")
                || heading.text().contains("#")) {
            return rows.number(cell, heading, 10, 200, "Give pounds per thousand square feet, such as 42.")
                    * KILOGRAMS_IN_POUND
                    * Words.THOUSAND
                    / CostUnits.SQUARE_METRES_IN_MSF;
        }
        Cell bare = Cell.ofText(cell.text().replaceFirst("(?i) ?(?:g/m[2²]|gsm|g)$", ""));
        return rows.number(
                cell.numeric() ? cell : bare, heading, 50, 1000, "Give grams per square metre, from 50 to 1000.");
    }

    Problem.Builder stock() throws IOException {
        List<String> known = List.copyOf(papers.keySet());
        Map<String, Map<Length, Length>> stock = new LinkedHashMap<>();
        Heading across = rows.fields.all(Field.WIDTH).get(0);
        rows.each((name, row) -> {
            if (rows.read(row, Field.PAPER, (cell, heading) -> Rows.known(name, known, "paper"))
                    .isEmpty()) {
                return;
            }
            Optional<Length> width =
                    rows.required(row, across, (cell, heading) -> width(cell, rows.measured(row, heading, WIDTH_UNIT)));
            Optional<Length> length = width.isEmpty() ? Optional.empty() : lot(row, name, width.get());
            if (width.isPresent() && length.isPresent()) {
                stock.computeIfAbsent(name, any -> new TreeMap<>()).merge(width.get(), length.get(), Length::plus);
            }
        });
        stock.forEach((name, lots) -> papers.put(name, paper(name).stock(lots).build()));
        List<Length> widths = problem.rolls().stream().map(Roll::width).toList();
        rows.mention(
                "Stock in widths that are not among the rolls is not used",
                stock.values().stream()
                        .flatMap(lots -> lots.keySet().stream())
                        .filter(width -> !widths.isEmpty() && !widths.contains(width))
                        .distinct()
                        .map(width -> width.toString(problem.unit()))
                        .toList());
        rows.mention(
                "Papers with no row of stock have no limit, so give one with a length of 0 to any that has run out",
                papers.values().stream()
                        .filter(paper -> paper.stock().isEmpty())
                        .map(paper -> Faults.quote(paper.name()))
                        .toList());
        rows.mention(
                "Each length or weight is taken as that of one reel, unless its header says 'total', and multiplied by",
                rows.fields.all(Field.REELS).stream().map(Heading::toString).toList());
        return problem.toBuilder().papers(papers.values());
    }

    private Length width(Cell cell, Heading heading) throws IOException {
        Length width = rows.values.size(heading.index(), cell, gauge(heading, problem.unit(), Gauge.Range.SHEET));
        if (!Gauge.Range.SHEET.holds(width.toMetres())) {
            throw new BadValueException("Give a roll's width, and name its unit in the header.");
        }
        return width;
    }

    private static Gauge gauge(Heading heading, LengthUnit otherwise, Gauge.Range range) {
        Optional<LengthUnit> unit = heading.unit()
                .or(() -> Words.unit(Words.of(heading.text()).replaceFirst("^(?:.* )?(?:lfm|lm|ml)$", "m")));
        return new Gauge(unit.orElse(otherwise), unit.isPresent(), range);
    }

    // A length is exact, so it counts before a weight in the same row.
    private Optional<Length> lot(Row row, String name, Length width) throws IOException {
        List<Heading> given = Stream.of(Field.LENGTH, Field.AMOUNT, Field.WEIGHT)
                .flatMap(field -> rows.fields.all(field).stream())
                .toList();
        Heading column = given.stream()
                .filter(heading -> !Words.isNothing(row.cell(heading.index()).text()))
                .findFirst()
                .orElse(given.get(0));
        long reels = column.stem().contains("total")
                ? 1
                : rows.read(row, Field.REELS, (cell, heading) -> reels(cell, heading))
                        .orElse(1L);
        return rows.required(row, column, (cell, heading) -> {
            Length each = length(row, heading, paper(name).build().grammage(), width);
            if (each.compareTo(Length.ZERO) < 0 || each.toMetres() * reels > LONGEST_LOT.toMetres()) {
                throw new BadValueException("Give from 0 to 100,000 km of paper.");
            }
            return each.times(reels);
        });
    }

    private long reels(Cell cell, Heading heading) throws IOException {
        String remedy = "Give a whole count of reels, and a row of its own to one that is part used.";
        double count = rows.number(cell, heading, 0, 1e4, remedy);
        if (count != Math.rint(count)) {
            throw new BadValueException(remedy);
        }
        return (long) count;
    }

    private Length length(Row row, Heading column, OptionalDouble grammage, Length width) throws IOException {
        Cell cell = row.cell(column.index());
        Field field = rows.fields.meaningOf(column).orElseThrow();
        Heading heading = rows.measured(
                row, column, field == Field.LENGTH ? LENGTH_UNIT : field == Field.WEIGHT ? WEIGHT_UNIT : ANY_UNIT);
        String words = Words.of(heading.text());
        if (heading.thousands() || words.matches(".*\\b(?:km|yds?|m2|msf)")) {
            throw new BadValueException("Give the stock in m, ft, kg, t or lb.");
        }
        boolean weighed = WEIGHT_UNIT.matcher(words).find();
        if (!weighed && field != Field.WEIGHT) {
            Gauge gauge = gauge(heading, problem.unit().forRuns(), Gauge.Range.ROLL);
            if (!gauge.stated() && field == Field.AMOUNT && cell.figure().matches("[\\d., ]+")) {
                throw new BadValueException(
                        "That could be a length or a weight. Name the unit in the header, like m or kg.");
            }
            return rows.values.size(heading.index(), cell, gauge);
        }
        if (!weighed) {
            throw new BadValueException("Name the weight's unit in the header: kg, t or lb.");
        }
        double kilograms = words.endsWith("kg") ? 1 : words.matches(".*lbs?") ? KILOGRAMS_IN_POUND : Words.THOUSAND;
        double grams = rows.number(cell, heading, 0, 1e6 / kilograms, "Give a weight of up to 1,000 t.")
                * kilograms
                * Words.THOUSAND;
        double perSquareMetre = grammage.orElseThrow(
                () -> new BadValueException("A weight needs the paper's grammage. Give it in the table of papers."));
        return Length.metres(Math.floor(grams / perSquareMetre / width.toMetres()));
    }
}
