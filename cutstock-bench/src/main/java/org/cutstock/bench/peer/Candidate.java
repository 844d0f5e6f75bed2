package org.cutstock.bench.peer;

import java.util.Arrays;
import java.util.Map;
import org.cutstock.problem.Article;
import org.cutstock.problem.Machine;
import org.cutstock.schema.Schema;

/** A schema as the peer's programmes see it. Lengths are in metres. */
final class Candidate {
    final Schema schema;
    /** The rows of the schema's articles. */
    final int[] rows;
    /** For each of them, the length of series that makes its whole order. */
    final double[] finishes;
    /** The minimum series, in whole repetitions. */
    final double shortest;

    final double width;

    Candidate(Schema schema, Map<Article, Integer> rowOfArticle, Machine machine) {
        this.schema = schema;
        rows = schema.stripes().stream()
                .mapToInt(stripes -> rowOfArticle.getOrDefault(stripes.article(), -1))
                .toArray();
        finishes = schema.stripes().stream()
                .mapToDouble(stripes -> stripes.article().length().toMetres()
                        * (double) stripes.article().quantity()
                        / stripes.count())
                .toArray();
        long repetitions = -machine.minSeriesLength().times(-1).dividedBy(schema.length());
        shortest = schema.length().times(Math.max(1, repetitions)).toMetres();
        width = schema.roll().width().toMetres();
    }

    /** The tightest big M: beyond this length a series makes only scrap. */
    double longest() {
        return Math.max(shortest, Arrays.stream(finishes).max().orElseThrow());
    }

    /** The share of an order, by its place in {@link #rows}, that a series of some length makes. */
    double cover(int place, double length) {
        return Math.min(1, length / finishes[place]);
    }
}
