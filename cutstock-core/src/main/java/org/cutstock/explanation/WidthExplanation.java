package org.cutstock.explanation;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.cutstock.problem.Length;
import org.cutstock.problem.LengthUnit;
import org.cutstock.problem.Objective;
import org.cutstock.problem.Problem;
import org.cutstock.result.Obstacle;
import org.cutstock.result.StopReason;
import org.cutstock.result.WidthSet;
import org.cutstock.result.WidthTable;

/** What every report says of a study of roll widths. */
public final class WidthExplanation {
    private static final int OBSTACLES_SHOWN = 10;

    private record Row(String name, WidthSet set, boolean present) {}

    private final WidthTable table;
    private final Problem problem;
    private final LengthUnit unit;
    private final List<Row> rows = new ArrayList<>();

    /** Explains a table. */
    public WidthExplanation(WidthTable table) {
        this.table = table;
        problem = table.problem();
        unit = problem.unit();
        table.sets().forEach(set -> rows.add(new Row(String.valueOf(set.size()), set, false)));
        rows.add(new Row("Present", table.present(), true));
    }

    /** {@return what the objective's value is called} */
    public String valueName() {
        return switch (problem.objective()) {
            case AREA -> "Paper";
            case COST -> "Cost";
            case CONTRIBUTION -> "Contribution";
        };
    }

    /** {@return what was studied, and how} */
    public String method() {
        String planned = table.lookAhead().isPresent()
                ? " on " + Words.counted(problem.calendar().size(), "day")
                        + ", planned day by day with a look-ahead of "
                        + Words.counted(table.lookAhead().getAsInt(), "day")
                : ", planned as one problem";
        return "The best sets found among " + Words.counted(table.candidates().size(), "width") + " for "
                + Words.counted(problem.articles().size(), "order") + planned + "."
                + (table.required().isEmpty()
                        ? ""
                        : " Every set has " + listed(table.required()) + " " + unit.symbol() + ".")
                + " Each figure is that of a checked plan. Every rule and cost applies, but stock does not:"
                + " each width is taken to be on hand in every paper, without limit.";
    }

    /** {@return what a reader must know before trusting the figures} */
    public List<String> warnings() {
        List<String> warnings = new ArrayList<>(problem.notes());
        if (table.stopReason() != StopReason.COMPLETED) {
            warnings.add((table.stopReason() == StopReason.CANCELLED ? "The study was cancelled" : "The time ran out")
                    + ", so larger sets may be missing, and the last one had less search than the others.");
        }
        return warnings;
    }

    /** {@return a row for each size, and one for the present set} */
    public Grid sets() {
        return Grid.of("Best sets", unit, rows)
                .note(
                        "The last columns are the gain over the size before and over the present set. Below zero it is a loss.")
                .column("Size", Measure.TEXT, Row::name)
                .column("Widths (" + unit.symbol() + ")", Measure.TEXT, row -> listed(row.set.widths()))
                .column(
                        valueName(),
                        problem.objective() == Objective.AREA ? Measure.AREA : Measure.AMOUNT,
                        row -> row.set.result().hasPlan() ? row.set.value() : "no plan")
                .column("Waste", Measure.PERCENT, row -> 100 * row.set.waste().orElse(Double.NaN))
                .column("Roll changes", Measure.NUMBER, row -> row.set.result().hasPlan() ? row.set.rollChanges() : "")
                .column("Gain", Measure.PERCENT, row -> gain(row, table.set(row.set.size() - 1)))
                .column("Over present", Measure.PERCENT, row -> gain(row, Optional.of(table.present())))
                .build();
    }

    private static double gain(Row row, Optional<WidthSet> other) {
        OptionalDouble gain = other.map(row.set::gainOver).orElse(OptionalDouble.empty());
        return row.present || gain.isEmpty()
                ? Double.NaN
                : 100
                        * gain.getAsDouble()
                        / Math.abs(other.orElseThrow().value().orElseThrow());
    }

    /** {@return a row for each width, and a column for each set that has a plan} */
    public Grid shares() {
        List<Row> planned =
                rows.stream().filter(row -> row.set.result().hasPlan()).toList();
        List<Length> widths = planned.stream()
                .flatMap(row -> row.set.widths().stream())
                .distinct()
                .sorted(Comparator.reverseOrder())
                .toList();
        Grid.Builder<Length> grid = Grid.of("Shares of the paper", unit, widths)
                .note("In per cent by area, for the set of each size.")
                .column("Width", Measure.SIZE, width -> width);
        for (Row row : planned) {
            var shares = row.set.shares();
            grid.column(row.name, Measure.AMOUNT, width -> 100 * shares.getOrDefault(width, Double.NaN));
        }
        return grid.build();
    }

    /** {@return what stops each set that has no plan} */
    public Grid obstacles() {
        List<List<String>> lines = rows.stream()
                .filter(row -> !row.set.result().hasPlan())
                .flatMap(row -> reasons(row.set).map(reason -> List.of(row.name, reason)))
                .toList();
        return Grid.of("Sets with no plan", unit, lines)
                .column("Size", Measure.TEXT, line -> line.get(0))
                .column("What stops it", Measure.TEXT, line -> line.get(1))
                .build();
    }

    private static Stream<String> reasons(WidthSet set) {
        List<Obstacle> obstacles = set.result().obstacles();
        int more = obstacles.size() - OBSTACLES_SHOWN;
        return obstacles.isEmpty()
                ? Stream.of(set.result().summary())
                : Stream.concat(
                        obstacles.stream().limit(OBSTACLES_SHOWN).map(Obstacle::message),
                        more > 0 ? Stream.of("And " + more + " more, which the JSON lists.") : Stream.empty());
    }

    /** Widths without their unit, as in {@code 2450, 2200}. */
    public String listed(List<Length> widths) {
        return widths.stream()
                .map(width -> width.toString(unit).split(" ", 2)[0])
                .collect(Collectors.joining(", "));
    }
}
