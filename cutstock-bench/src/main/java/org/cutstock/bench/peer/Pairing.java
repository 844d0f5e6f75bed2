package org.cutstock.bench.peer;

import java.util.Map;
import org.cutstock.problem.Article;
import org.cutstock.problem.Problem;
import org.cutstock.schema.Schema;
import org.cutstock.schema.Stripes;

/** A schema of one article or two, with what a series of it costs. */
final class Pairing {
    final Schema schema;

    /** The rows of the schema's articles. */
    final int[] rows;

    final long fewestRepetitions;
    private final long[] lengths;
    private final long unit;
    private final int[] counts;
    private final double minutesPerRepetition;
    private final double costPerRepetition;
    private final MountCosts costs;

    Pairing(Schema schema, Map<Article, Integer> rowOfArticle, MountCosts costs, Problem problem) {
        this.schema = schema;
        this.costs = costs;
        rows = schema.stripes().stream()
                .mapToInt(stripes -> rowOfArticle.getOrDefault(stripes.article(), -1))
                .toArray();
        lengths = schema.stripes().stream()
                .mapToLong(stripes -> stripes.article().length().toNanometres())
                .toArray();
        counts = schema.stripes().stream().mapToInt(Stripes::count).toArray();
        unit = schema.length().toNanometres();
        fewestRepetitions =
                Math.max(1, -problem.machine().minSeriesLength().times(-1).dividedBy(schema.length()));
        double metres = schema.length().toMetres();
        minutesPerRepetition = metres * problem.minutesPerMetre(schema.grade(), schema.shortestLength());
        double timing = schema.stripes().stream()
                .mapToDouble(stripes -> stripes.width().toMetres()
                        * schema.day()
                                .map(day -> problem.timingCost(stripes.article(), day)
                                        .orElse(0))
                                .orElse(0.0))
                .sum();
        costPerRepetition = costs.of(metres, minutesPerRepetition) + metres * timing;
    }

    /** The repetitions that cut so many pieces of the article at a place. */
    long repetitionsFor(int place, long pieces) {
        long alongOneStripe = -Math.floorDiv(-pieces, counts[place]);
        return Math.max(fewestRepetitions, -Math.floorDiv(-alongOneStripe * lengths[place], unit));
    }

    long pieces(int place, long repetitions) {
        return repetitions * unit / lengths[place] * counts[place];
    }

    double cost(long repetitions) {
        return costs.ofSetup() + (double) repetitions * costPerRepetition;
    }

    double runningMinutes(long repetitions) {
        return (double) repetitions * minutesPerRepetition;
    }
}
