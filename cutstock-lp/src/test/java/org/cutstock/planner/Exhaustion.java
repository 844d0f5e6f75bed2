package org.cutstock.planner;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.PriorityQueue;
import java.util.Set;
import org.cutstock.fixture.BruteForce;
import org.cutstock.problem.Article;
import org.cutstock.problem.Length;
import org.cutstock.problem.Machine;
import org.cutstock.problem.Objective;
import org.cutstock.problem.Outlet;
import org.cutstock.problem.Problem;
import org.cutstock.problem.Roll;
import org.cutstock.schema.Schema;

/**
 * The optimum of a {@linkplain TinyBooks tiny book} by dynamic programming over everything that a plan can have made, mounted
 * and used, adding every schema at every length. It shares nothing with the search.
 */
final class Exhaustion {
    private record State(List<Long> made, Set<List<Object>> mounted, Map<Roll, Long> drawn, double minutes) {}

    private record Reached(State state, double cost) {}

    private final Problem problem;
    private final Machine machine;
    private final boolean inMoney;

    private Exhaustion(Problem problem) {
        this.problem = problem;
        machine = problem.machine();
        inMoney = problem.objective() == Objective.CONTRIBUTION;
    }

    /** The best value of the objective, or empty if there is no plan. */
    static OptionalDouble optimum(Problem problem) {
        return new Exhaustion(problem).optimum();
    }

    private OptionalDouble optimum() {
        List<Schema> schemas = BruteForce.schemas(problem);
        Map<State, Double> settled = new HashMap<>();
        Map<State, Double> seen = new HashMap<>();
        PriorityQueue<Reached> open = new PriorityQueue<>(Comparator.comparingDouble(Reached::cost));
        open.add(new Reached(new State(Collections.nCopies(problem.articles().size(), 0L), Set.of(), Map.of(), 0), 0));
        while (!open.isEmpty()) {
            Reached from = open.remove();
            if (settled.putIfAbsent(from.state(), from.cost()) == null) {
                for (Reached next : schemas.stream()
                        .flatMap(schema -> series(from, schema).stream())
                        .toList()) {
                    if (fits(next.state()) && next.cost() < seen.getOrDefault(next.state(), Double.POSITIVE_INFINITY)) {
                        seen.put(next.state(), next.cost());
                        open.add(next);
                    }
                }
            }
        }
        OptionalDouble least = settled.entrySet().stream()
                .mapToDouble(entry -> entry.getValue() - income(entry.getKey()))
                .filter(Double::isFinite)
                .min();
        return inMoney && least.isPresent() ? OptionalDouble.of(-least.getAsDouble()) : least;
    }

    /** A schema at every length that could be of use: until it has made all that is taken of each of its articles. */
    private List<Reached> series(Reached from, Schema schema) {
        List<Reached> all = new ArrayList<>();
        long unit = whole(schema.length());
        for (long length = unit; ; length += unit) {
            if (length >= whole(machine.minSeriesLength())) {
                Reached next = run(from, schema, length);
                all.add(next);
                if (next.state()
                        .made()
                        .equals(run(from, schema, 1000 * unit).state().made())) {
                    return all;
                }
            }
        }
    }

    private Reached run(Reached from, Schema schema, long length) {
        List<Long> made = new ArrayList<>();
        for (Article article : problem.articles()) {
            long taken = article.quantity()
                    + (inMoney
                            ? article.outlets().stream()
                                    .mapToLong(Outlet::quantity)
                                    .sum()
                            : 0);
            made.add(Math.min(
                    taken,
                    from.state().made().get(made.size()) + schema.count(article) * (length / whole(article.length()))));
        }
        Set<List<Object>> mounted = new HashSet<>(from.state().mounted());
        boolean changes = machine.rollChangeWaste().isPositive() && mounted.add(List.of(schema.roll(), schema.grade()));
        long paper = length + whole(machine.setupWaste()) + (changes ? whole(machine.rollChangeWaste()) : 0);
        Map<Roll, Long> drawn = new HashMap<>(from.state().drawn());
        schema.roll().stock().ifPresent(stock -> drawn.merge(schema.roll(), paper, Long::sum));
        double minutes = machine.setupMinutes() + length / Math.min(2.0, (double) whole(schema.shortestLength()));
        double area = (double) (paper * whole(schema.roll().width()));
        double cost = inMoney
                ? area * schema.roll().costPerSquareMetre()
                        + minutes / 60 * problem.costs().variableWagePerHour()
                : area;
        return new Reached(
                new State(
                        made,
                        mounted,
                        drawn,
                        machine.availableHours().isPresent() ? from.state().minutes() + minutes : 0),
                from.cost() + cost);
    }

    private boolean fits(State state) {
        return state.minutes() <= 60 * machine.availableHours().orElse(0)
                && state.drawn().entrySet().stream()
                        .allMatch(use ->
                                use.getValue() <= whole(use.getKey().stock().orElseThrow()));
    }

    /** What the pieces earn, or minus infinity if a firm order is not met. */
    private double income(State state) {
        double income = 0;
        for (int a = 0; a < state.made().size(); a++) {
            Article article = problem.articles().get(a);
            long left = state.made().get(a) - article.quantity();
            if (left < 0) {
                return Double.NEGATIVE_INFINITY;
            }
            income += article.quantity() * article.price().orElseThrow();
            for (Outlet outlet : article.outlets()) {
                income += Math.min(left, outlet.quantity()) * outlet.worth();
                left -= Math.min(left, outlet.quantity());
            }
        }
        return inMoney ? income : 0;
    }

    private static long whole(Length length) {
        return Math.round(length.toMetres());
    }
}
