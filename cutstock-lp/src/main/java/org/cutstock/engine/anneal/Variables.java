package org.cutstock.engine.anneal;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.cutstock.engine.model.Item;
import org.cutstock.engine.model.Model;
import org.cutstock.engine.model.Pattern;

/**
 * The programme that the annealer walks: for each item, stripes × metres − surplus = demand in metres of one stripe; for
 * each resource, use + slack = capacity. The rows' own variables come first, then the patterns.
 *
 * <p>Each variable has a fixed cost once it is above zero, and beyond that a convex piecewise-linear one. A pattern's
 * fixed cost is a series of the minimum length, so its first segment is free. A surplus earns its outlets' worth.
 * Immutable: nobody writes to the arrays.
 */
final class Variables {
    /** The repetitions that rounding up adds to a series, on average. */
    static final double ROUNDING = 0.5;

    final Model model;
    final int rows;
    final int count;
    final double[] rhs;

    /** The columns, one after the other. */
    final int[] firstEntry;

    final int[] entryRow;
    final double[] entryValue;

    final double[] fixedCost;
    /** The metres of a pattern that cost as much as its fixed cost. */
    final double[] fixedMetres;

    /** How many items a pattern has beyond two. Only such patterns can make a basis dense. */
    final int[] knots;

    final int[] firstSegment;
    final double[] segmentStart;
    final double[] segmentEnd;
    final double[] segmentSlope;

    /** Variables to try, each as often as it deserves. */
    final int[] draws;

    private final Pattern[] patterns;
    private final Map<Pattern, Integer> numbers = new LinkedHashMap<>();
    private int segments;

    /** Lays out a shortlist and the patterns of the solutions that walks will start from. */
    Variables(Model model, List<List<Pattern>> shortlist, List<Pattern> others) {
        this.model = model;
        rows = model.wanted + model.resources.length;
        shortlist.forEach(list -> list.forEach(this::number));
        others.forEach(this::number);
        patterns = numbers.keySet().toArray(Pattern[]::new);
        count = rows + patterns.length;
        rhs = new double[rows];
        firstEntry = new int[count + 1];
        entryRow = new int
                [rows
                        + Arrays.stream(patterns)
                                .mapToInt(pattern -> pattern.items.length + 2)
                                .sum()];
        entryValue = new double[entryRow.length];
        fixedCost = new double[count];
        fixedMetres = new double[count];
        knots = new int[count];
        firstSegment = new int[count + 1];
        segmentStart = new double
                [2 * count
                        + Arrays.stream(model.items)
                                .mapToInt(item -> item.outletEnds.length)
                                .sum()];
        segmentEnd = new double[segmentStart.length];
        segmentSlope = new double[segmentStart.length];
        for (int v = 0; v < count; v++) {
            firstEntry[v + 1] = firstEntry[v];
            if (v < rows) {
                layRow(v);
            } else {
                layPattern(v, pattern(v));
            }
            firstSegment[v + 1] = segments;
        }
        draws = draws(shortlist, others);
    }

    private void number(Pattern pattern) {
        numbers.putIfAbsent(pattern, rows + numbers.size());
    }

    private void layRow(int row) {
        addEntry(row, row, -1);
        if (row >= model.wanted) {
            rhs[row] = -model.resources[row - model.wanted].capacity();
            addSegment(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY, 0);
            return;
        }
        Item item = model.items[row];
        rhs[row] = item.demand * item.metres;
        double start = 0;
        for (int k = 0; k < item.outletEnds.length; k++) {
            double end = (item.outletEnds[k] - item.demand) * item.metres;
            addSegment(start, end, -item.outletWorth[k] / item.metres);
            start = end;
        }
        addSegment(start, Double.POSITIVE_INFINITY, 0);
    }

    private void layPattern(int v, Pattern pattern) {
        for (int k = 0; k < pattern.items.length && pattern.items[k] < model.wanted; k++) {
            addEntry(v, pattern.items[k], pattern.counts[k]);
        }
        int stock = model.mounts[pattern.mount].stock();
        if (stock != Model.NONE) {
            addEntry(v, model.wanted + stock, -1);
        }
        if (model.minutes != Model.NONE && pattern.pace > 0) {
            addEntry(v, model.wanted + model.minutes, -pattern.pace);
        }
        double shortest = pattern.metres(pattern.minRepetitions);

        fixedCost[v] = pattern.setupCost + pattern.costPerMetre * (shortest + pattern.metres(1) * ROUNDING);
        knots[v] = Math.max(0, pattern.items.length - 2);
        fixedMetres[v] = fixedCost[v] / pattern.costPerMetre;
        addSegment(0, shortest, 0);
        addSegment(shortest, Double.POSITIVE_INFINITY, pattern.costPerMetre);
    }

    private void addEntry(int v, int row, double value) {
        entryRow[firstEntry[v + 1]] = row;
        entryValue[firstEntry[v + 1]++] = value;
    }

    private void addSegment(double start, double end, double slope) {
        segmentStart[segments] = start;
        segmentEnd[segments] = end;
        segmentSlope[segments++] = slope;
    }

    private int[] draws(List<List<Pattern>> shortlist, List<Pattern> others) {
        IntStream.Builder draws = IntStream.builder();

        for (List<Pattern> list : shortlist) {
            for (int rank = 0; rank < list.size(); rank++) {
                for (int copies = 1 + 30 / (rank + 10); copies > 0; copies--) {
                    draws.add(variable(list.get(rank)));
                }
            }
        }
        others.forEach(pattern -> draws.add(variable(pattern)));
        // There may be no pattern at all.
        draws.add(0);
        return draws.build().toArray();
    }

    Pattern pattern(int variable) {
        return patterns[variable - rows];
    }

    /** The variable of a pattern, or {@link Model#NONE}. */
    int variable(Pattern pattern) {
        return numbers.getOrDefault(pattern, Model.NONE);
    }

    /** A variable's coefficient in a row. */
    double entry(int variable, int row) {
        for (int e = firstEntry[variable]; e < firstEntry[variable + 1]; e++) {
            if (entryRow[e] == row) {
                return entryValue[e];
            }
        }
        return 0;
    }

    /** The last segment that starts at or below a value. */
    int segmentAt(int variable, double value) {
        int segment = firstSegment[variable];
        while (value >= segmentEnd[segment]) {
            segment++;
        }
        return segment;
    }

    /** The cost of a variable at a value. */
    double cost(int variable, double value) {
        double cost = value > Basis.ZERO ? fixedCost[variable] : 0;
        for (int s = firstSegment[variable]; s < firstSegment[variable + 1] && value > segmentStart[s]; s++) {
            cost += segmentSlope[s] == 0 ? 0 : segmentSlope[s] * (Math.min(value, segmentEnd[s]) - segmentStart[s]);
        }
        return cost;
    }
}
