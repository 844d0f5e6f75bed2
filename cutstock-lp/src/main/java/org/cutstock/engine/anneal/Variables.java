package org.cutstock.engine.anneal;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.cutstock.engine.model.Column;
import org.cutstock.engine.model.IndexedArticle;
import org.cutstock.engine.model.IndexedMount;
import org.cutstock.engine.model.Model;

/**
 * The programme that the annealer walks: for each article, stripes × metres − surplus = demand in metres of one stripe; for
 * each of the model's rows that is tight, use + slack = capacity. The rows' own variables come first, then the columns.
 *
 * <p>Each variable has a fixed cost once it is above zero, and beyond that a convex piecewise-linear one. A column's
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
    /** The metres of a column that cost as much as its fixed cost. */
    final double[] fixedMetres;

    /** How many articles a column has beyond two. Only such columns can make a basis dense. */
    final int[] extraArticles;

    final int[] firstSegment;
    final double[] segmentStart;
    final double[] segmentEnd;
    final double[] segmentSlope;

    /** Variables to try, each as often as it deserves. */
    final int[] draws;

    private final int[] tightRows;
    private final Column[] columns;
    private final Map<Column, Integer> numbers = new LinkedHashMap<>();
    private int segments;

    /** Lays out a shortlist and the columns of the solutions that walks will start from. */
    Variables(Model model, int[] tightRows, List<List<Column>> shortlist, List<Column> others) {
        this.model = model;
        this.tightRows = tightRows;
        rows = model.articles.length + tightRows.length;
        shortlist.forEach(list -> list.forEach(this::number));
        others.forEach(this::number);
        columns = numbers.keySet().toArray(Column[]::new);
        count = rows + columns.length;
        rhs = new double[rows];
        firstEntry = new int[count + 1];
        entryRow = new int
                [rows
                        + Arrays.stream(columns)
                                .mapToInt(column -> column.articles.length + model.mounts[column.mount].rows.length)
                                .sum()];
        entryValue = new double[entryRow.length];
        fixedCost = new double[count];
        fixedMetres = new double[count];
        extraArticles = new int[count];
        firstSegment = new int[count + 1];
        segmentStart = new double
                [2 * count
                        + Arrays.stream(model.articles)
                                .mapToInt(article -> article.outletEnds.length)
                                .sum()];
        segmentEnd = new double[segmentStart.length];
        segmentSlope = new double[segmentStart.length];
        for (int v = 0; v < count; v++) {
            firstEntry[v + 1] = firstEntry[v];
            if (v < rows) {
                layRow(v);
            } else {
                layColumn(v, column(v));
            }
            firstSegment[v + 1] = segments;
        }
        draws = draws(shortlist, others);
    }

    private void number(Column column) {
        numbers.putIfAbsent(column, rows + numbers.size());
    }

    private void layRow(int row) {
        addEntry(row, row, -1);
        if (row >= model.articles.length) {
            rhs[row] = -model.rows[modelRow(row)].limit;
            addSegment(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY, 0);
            return;
        }
        IndexedArticle article = model.articles[row];
        rhs[row] = article.demand * article.metres;
        double start = 0;
        for (int k = 0; k < article.outletEnds.length; k++) {
            double end = (article.outletEnds[k] - article.demand) * article.metres;
            addSegment(start, end, -article.outletWorth[k] / article.metres);
            start = end;
        }
        addSegment(start, Double.POSITIVE_INFINITY, 0);
    }

    private void layColumn(int v, Column column) {
        for (int k = 0; k < column.articles.length; k++) {
            addEntry(v, column.articles[k], column.counts[k]);
        }
        IndexedMount mount = model.mounts[column.mount];
        for (int d = 0; d < mount.rows.length; d++) {
            int tight = Arrays.binarySearch(tightRows, mount.rows[d]);
            if (tight >= 0 && mount.uses[d].perMetreAt(column.pace) > 0) {
                addEntry(v, model.articles.length + tight, -mount.uses[d].perMetreAt(column.pace));
            }
        }
        double perMetre = column.costPerMetre + column.pieceCostPerMetre;
        double shortest = column.metres(column.minRepetitions);

        fixedCost[v] = column.setupCost + perMetre * (shortest + column.metres(1) * ROUNDING);
        extraArticles[v] = Math.max(0, column.articles.length - 2);
        fixedMetres[v] = fixedCost[v] / perMetre;
        addSegment(0, shortest, 0);
        addSegment(shortest, Double.POSITIVE_INFINITY, perMetre);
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

    private int[] draws(List<List<Column>> shortlist, List<Column> others) {
        IntStream.Builder draws = IntStream.builder();

        for (List<Column> list : shortlist) {
            for (int rank = 0; rank < list.size(); rank++) {
                for (int copies = 1 + 30 / (rank + 10); copies > 0; copies--) {
                    draws.add(variable(list.get(rank)));
                }
            }
        }
        others.forEach(column -> draws.add(variable(column)));
        // There may be no column at all.
        draws.add(0);
        return draws.build().toArray();
    }

    /** The model's row for one of these that is not an article's. */
    int modelRow(int row) {
        return tightRows[row - model.articles.length];
    }

    Column column(int variable) {
        return columns[variable - rows];
    }

    /** The variable of a column, or {@link Model#NONE}. */
    int variable(Column column) {
        return numbers.getOrDefault(column, Model.NONE);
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
