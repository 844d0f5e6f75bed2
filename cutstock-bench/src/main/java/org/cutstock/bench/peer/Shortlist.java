package org.cutstock.bench.peer;

import com.google.ortools.linearsolver.MPConstraint;
import com.google.ortools.linearsolver.MPSolver;
import com.google.ortools.linearsolver.MPVariable;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.Set;
import java.util.stream.Stream;
import org.cutstock.problem.Article;
import org.cutstock.problem.Machine;
import org.cutstock.problem.Problem;
import org.cutstock.problem.Roll;
import org.cutstock.schema.Schema;
import org.cutstock.schema.SchemaGenerator;

/**
 * Picks each article's best schemas by reduced cost, in a linear programme that knows set-ups and the minimum series.
 *
 * <p>It has a row for each article. A column is a schema at its minimum length or at one that finishes an order; it costs
 * its paper and a set-up, and covers its share of each order, up to the whole. Columns are priced from a list of all schemas.
 */
final class Shortlist {
    /** More than this many do not fit a heap of 1 GB. */
    private static final int MOST_SCHEMAS = 1_000_000;

    private static final double NOISE = 1e-6;

    /** A candidate at the length that has its least reduced cost. */
    private record Offer(Candidate candidate, double length, double reducedCost) {}

    private final List<Candidate> candidates;
    private final double setup;
    private final double[] duals;

    private Shortlist(List<Candidate> candidates, Problem problem) {
        this.candidates = candidates;
        setup = problem.machine().setupWaste().toMetres();
        duals = new double[problem.articles().size()];
    }

    /** The shortlist of a problem whose articles are all firm and all fit; empty if it has too many schemas to list. */
    static Optional<List<Candidate>> of(Problem problem, int perArticle) {
        Map<Article, Integer> rows = new HashMap<>();
        problem.articles().forEach(article -> rows.put(article, rows.size()));
        Map<Optional<String>, List<Roll>> rolls = new HashMap<>();
        problem.articles().forEach(article -> rolls.putIfAbsent(article.grade(), problem.rollsFor(article)));
        List<Candidate> all = SchemaGenerator.maximal(problem).stream()
                .filter(schema -> rolls.getOrDefault(schema.grade(), List.of()).stream()
                        .noneMatch(roll -> fitsNarrower(schema, roll, problem.machine())))
                .limit(MOST_SCHEMAS + 1)
                .map(schema -> new Candidate(schema, rows, problem.machine()))
                .toList();
        return all.size() > MOST_SCHEMAS ? Optional.empty() : Optional.of(new Shortlist(all, problem).pick(perArticle));
    }

    private static boolean fitsNarrower(Schema schema, Roll roll, Machine machine) {
        return roll.width().compareTo(schema.roll().width()) < 0
                && schema.usedWidth().plus(machine.edgeTrim()).compareTo(roll.width()) <= 0;
    }

    private List<Candidate> pick(int perArticle) {
        Set<Candidate> picked = new LinkedHashSet<>(solve());
        best(perArticle).forEach(offer -> picked.add(offer.candidate));
        return List.copyOf(picked);
    }

    /** Generates columns until the duals are optimal, and gives the candidates that are then in use. */
    private List<Candidate> solve() {
        MPSolver lp = MPSolver.createSolver("GLOP");
        try {
            List<MPConstraint> rows = Stream.generate(() -> lp.makeConstraint(1, Double.POSITIVE_INFINITY))
                    .limit(duals.length)
                    .toList();
            Map<MPVariable, Candidate> columns = new LinkedHashMap<>();
            List<Offer> offers = best(1);
            while (!offers.isEmpty()) {
                offers.forEach(offer -> columns.put(column(lp, rows, offer), offer.candidate));
                MPSolver.ResultStatus status = lp.solve();
                if (status != MPSolver.ResultStatus.OPTIMAL) {
                    throw new IllegalStateException("The shortlist's linear programme ended " + status + ".");
                }
                Arrays.setAll(duals, row -> rows.get(row).dualValue());
                offers = best(2).stream()
                        .filter(offer -> offer.reducedCost < -NOISE * cost(offer.candidate, offer.length))
                        .toList();
            }
            return columns.entrySet().stream()
                    .filter(column -> column.getKey().solutionValue() > NOISE)
                    .map(Map.Entry::getValue)
                    .toList();
        } finally {
            lp.delete();
        }
    }

    private MPVariable column(MPSolver lp, List<MPConstraint> rows, Offer offer) {
        Candidate candidate = offer.candidate;
        MPVariable column = lp.makeNumVar(0, Double.POSITIVE_INFINITY, "");
        lp.objective().setCoefficient(column, cost(candidate, offer.length));
        for (int place = 0; place < candidate.rows.length; place++) {
            rows.get(candidate.rows[place]).setCoefficient(column, candidate.cover(place, offer.length));
        }
        return column;
    }

    private List<Offer> best(int perArticle) {
        List<PriorityQueue<Offer>> worstFirst = Stream.generate(() -> new PriorityQueue<>(
                        Comparator.comparingDouble(Offer::reducedCost).reversed()))
                .limit(duals.length)
                .toList();
        for (Candidate candidate : candidates) {
            Offer offer = offer(candidate);
            for (int row : candidate.rows) {
                PriorityQueue<Offer> kept = worstFirst.get(row);
                if (kept.size() < perArticle || offer.reducedCost < kept.element().reducedCost) {
                    kept.add(offer);
                }
                if (kept.size() > perArticle) {
                    kept.remove();
                }
            }
        }
        return worstFirst.stream().flatMap(PriorityQueue::stream).distinct().toList();
    }

    private Offer offer(Candidate candidate) {
        Offer best = offer(candidate, candidate.shortest);
        for (double finish : candidate.finishes) {
            Offer other = offer(candidate, Math.max(candidate.shortest, finish));
            best = other.reducedCost < best.reducedCost ? other : best;
        }
        return best;
    }

    private Offer offer(Candidate candidate, double length) {
        double reducedCost = cost(candidate, length);
        for (int place = 0; place < candidate.rows.length; place++) {
            reducedCost -= duals[candidate.rows[place]] * candidate.cover(place, length);
        }
        return new Offer(candidate, length, reducedCost);
    }

    private double cost(Candidate candidate, double length) {
        return candidate.width * (length + setup);
    }
}
