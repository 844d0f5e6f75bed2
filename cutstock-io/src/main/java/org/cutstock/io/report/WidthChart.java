package org.cutstock.io.report;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.cutstock.explanation.WidthExplanation;
import org.cutstock.explanation.Words;
import org.cutstock.problem.Objective;
import org.cutstock.result.WidthSet;
import org.cutstock.result.WidthTable;

/** The plot of each set's value against its size, as {@code widths.mustache} draws it. */
final class WidthChart {
    /** The edges of the plot within the template's view box. */
    private static final int LEFT = 90, RIGHT = 740, TOP = 30, BOTTOM = 280;

    private static final int MOST_STEPS = 6;
    private static final int MOST_SIZES_NAMED = 25;

    private final WidthTable table;
    private final List<WidthSet> sets;
    private final double step;

    /** The lowest and the highest line of the grid, in steps. */
    private final long lowest, highest;

    private WidthChart(WidthTable table, List<WidthSet> sets) {
        this.table = table;
        this.sets = sets;
        DoubleSummaryStatistics values = DoubleStream.concat(
                        sets.stream().flatMapToDouble(set -> set.value().stream()), table.present().value().stream())
                .summaryStatistics();
        double span = Math.max(values.getMax() - values.getMin(), 0.001 * Math.abs(values.getMax()) + 0.05);
        double decade = Math.pow(10, Math.floor(Math.log10(span / MOST_STEPS)));
        step = DoubleStream.of(1, 2, 5)
                .map(factor -> factor * decade)
                .filter(round -> span / round <= MOST_STEPS)
                .findFirst()
                .orElse(10 * decade);
        lowest = (long) Math.ceil(values.getMin() / step) - 1;
        highest = (long) Math.floor(values.getMax() / step) + 1;
    }

    /** A view of the chart, or none if no set has a plan. */
    static List<Map<String, Object>> of(WidthTable table) {
        List<WidthSet> sets =
                table.sets().stream().filter(set -> set.result().hasPlan()).toList();
        return sets.isEmpty() ? List.of() : List.of(new WidthChart(table, sets).view());
    }

    private Map<String, Object> view() {
        WidthExplanation explanation = new WidthExplanation(table);
        int every = 1 + (last() - first()) / MOST_SIZES_NAMED;
        return Map.of(
                "axis",
                explanation.valueName() + (table.problem().objective() == Objective.AREA ? " (m²)" : ""),
                "levels",
                LongStream.rangeClosed(lowest, highest)
                        .mapToObj(level -> Map.of("y", y(level * step), "text", amount(level * step)))
                        .toList(),
                "sizes",
                IntStream.iterate(first(), size -> size <= last(), size -> size + every)
                        .mapToObj(size -> Map.of("x", x(size), "text", size))
                        .toList(),
                "present",
                table.present().value().stream()
                        .mapToObj(value -> Map.of(
                                "y",
                                y(value),
                                "text",
                                "Present: " + Words.counted(table.present().size(), "width")))
                        .toList(),
                "line",
                sets.stream().map(set -> x(set.size()) + "," + y(value(set))).collect(Collectors.joining(" ")),
                "points",
                sets.stream()
                        .map(set -> Map.of(
                                "x", x(set.size()),
                                "y", y(value(set)),
                                "text", explanation.listed(set.widths()) + ": " + amount(value(set))))
                        .toList());
    }

    private static double value(WidthSet set) {
        return set.value().orElseThrow();
    }

    private String amount(double value) {
        return Numerals.decimals(value, step < 1 ? 2 : 0);
    }

    private int first() {
        return sets.get(0).size();
    }

    private int last() {
        return sets.get(sets.size() - 1).size();
    }

    private String x(int size) {
        return Words.decimals(LEFT + (RIGHT - LEFT) * (size - first() + 0.5) / (last() - first() + 1), 1);
    }

    private String y(double value) {
        return Words.decimals(BOTTOM - (BOTTOM - TOP) * (value / step - lowest) / (highest - lowest), 1);
    }
}
