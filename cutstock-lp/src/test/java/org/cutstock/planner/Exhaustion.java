package org.cutstock.planner;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.cutstock.fixture.BruteForce;
import org.cutstock.problem.Article;
import org.cutstock.problem.Length;
import org.cutstock.problem.Machine;
import org.cutstock.problem.Objective;
import org.cutstock.problem.Outlet;
import org.cutstock.problem.Problem;
import org.cutstock.schema.Mount;
import org.cutstock.schema.Schema;

/**
 * The optimum of a {@linkplain TinyBooks tiny book} by dynamic programming. It takes the schemas in turn, mount by mount, and
 * runs each not at all or once at any length. For each count of pieces made, it keeps every way to get there that no other
 * beats both in cost and on every limit. It shares nothing with the search or its compiler.
 */
public final class Exhaustion {
    /** Hours are sixtieths, which doubles cannot hold. All else is exact. */
    private static final double GRACE = 1e-9;

    private record State(List<Long> made, boolean mounted) {}

    private record Run(Mount mount, double metres, double minutes) {}

    private record Limit(double most, ToDoubleFunction<Run> use) {}

    private final Problem problem;
    private final Machine machine;
    private final List<Limit> limits = new ArrayList<>();

    /** By state, what is used of each limit on each way there, and last the cost. */
    private Map<State, List<double[]>> ways = new HashMap<>();

    private Exhaustion(Problem problem) {
        this.problem = problem;
        machine = problem.machine();
        machine.availableHours().ifPresent(hours -> limits.add(new Limit(60 * hours, Run::minutes)));
        machine.days()
                .forEach(day -> day.hours()
                        .ifPresent(hours -> limits.add(new Limit(
                                60 * hours,
                                run -> run.mount().day().orElseThrow().equals(day.date()) ? run.minutes() : 0))));
        problem.rolls()
                .forEach(roll -> roll.stock()
                        .ifPresent(stock -> limits.add(new Limit(
                                stock.toMetres(), run -> run.mount().roll().equals(roll) ? run.metres() : 0))));
        problem.papers()
                .forEach(paper -> paper.stock()
                        .orElse(Map.of())
                        .forEach((width, stock) -> limits.add(new Limit(
                                stock.toMetres(),
                                run -> run.mount().roll().width().equals(width)
                                        ? run.metres()
                                                * problem.takeUps(run.mount().grade())
                                                        .getOrDefault(paper, 0.0)
                                        : 0))));
    }

    /** The best value of the objective, or empty if there is no plan. */
    public static OptionalDouble optimum(Problem problem) {
        return optimum(problem, BruteForce.schemas(problem));
    }

    /** The same with only some schemas, of which those of one mount stand together. */
    public static OptionalDouble optimum(Problem problem, List<Schema> schemas) {
        return new Exhaustion(problem).optimum(schemas);
    }

    private OptionalDouble optimum(List<Schema> schemas) {
        reach(
                ways,
                new State(Collections.nCopies(problem.articles().size(), 0L), false),
                new double[limits.size() + 1]);
        for (int s = 0; s < schemas.size(); s++) {
            boolean sameMount =
                    s > 0 && schemas.get(s - 1).mount().equals(schemas.get(s).mount());
            offer(schemas.get(s), sameMount);
        }
        OptionalDouble least = ways.entrySet().stream()
                .flatMapToDouble(entry ->
                        entry.getValue().stream().mapToDouble(way -> way[limits.size()] - income(entry.getKey())))
                .filter(Double::isFinite)
                .min();
        return problem.objective().isMinimised() || least.isEmpty() ? least : OptionalDouble.of(-least.getAsDouble());
    }

    private void offer(Schema schema, boolean sameMount) {
        Map<State, List<double[]>> next = new HashMap<>();
        ways.forEach((state, known) -> {
            State from = new State(state.made(), sameMount && state.mounted());
            known.forEach(way -> reach(next, from, way));
            List<Long> last = from.made();
            long unit = whole(schema.length());
            long shortest = Math.max(1, (whole(machine.minSeriesLength()) + unit - 1) / unit) * unit;
            // Each repetition cuts every article, so the first that adds nothing of use is the end.
            for (long length = shortest; !made(from, schema, length).equals(last); length += unit) {
                last = made(from, schema, length);
                double[] step = step(schema, length, !from.mounted());
                for (double[] way : known) {
                    double[] sum = IntStream.range(0, step.length)
                            .mapToDouble(i -> way[i] + step[i])
                            .toArray();
                    reach(next, new State(last, true), sum);
                }
            }
        });
        ways = next;
    }

    private void reach(Map<State, List<double[]>> all, State state, double[] way) {
        if (IntStream.range(0, limits.size())
                .allMatch(i -> way[i] <= limits.get(i).most() + GRACE)) {
            List<double[]> known = all.computeIfAbsent(state, key -> new ArrayList<>());
            if (known.stream().noneMatch(other -> isNoWorse(other, way))) {
                known.removeIf(other -> isNoWorse(way, other));
                known.add(way);
            }
        }
    }

    private static boolean isNoWorse(double[] way, double[] other) {
        for (int i = 0; i < way.length; i++) {
            if (way[i] > other[i]) {
                return false;
            }
        }
        return true;
    }

    /** The pieces after a further series, as far as they can count. */
    private List<Long> made(State from, Schema schema, long length) {
        List<Long> made = new ArrayList<>();
        for (Article article : problem.articles()) {
            long taken = article.quantity()
                    + outlets(article).stream().mapToLong(Outlet::quantity).sum();
            made.add(Math.min(taken, from.made().get(made.size()) + pieces(schema, article, length)));
        }
        return made;
    }

    private double[] step(Schema schema, long length, boolean changes) {
        Run run = new Run(
                schema.mount(),
                (double) (length + whole(machine.setupWaste()) + (changes ? whole(machine.rollChangeWaste()) : 0)),
                machine.setupMinutes()
                        + (changes ? machine.rollChangeMinutes() : 0)
                        + length * problem.minutesPerMetre(schema.grade(), schema.shortestLength()));
        double[] step = new double[limits.size() + 1];
        for (int i = 0; i < limits.size(); i++) {
            step[i] = limits.get(i).use().applyAsDouble(run);
        }
        double area = run.metres() * schema.roll().width().toMetres();
        double timing = schema.day().stream()
                .flatMapToDouble(day -> problem.articles().stream()
                        .mapToDouble(each -> pieces(schema, each, length)
                                * each.area()
                                * problem.timingCost(each, day).orElse(0)))
                .sum();
        step[limits.size()] = problem.objective().isInMoney()
                ? area * problem.boardCost(schema.grade(), schema.roll())
                        + run.minutes() / 60 * problem.costs().perHour()
                        + timing
                : area;
        return step;
    }

    /** What the pieces take off the cost, or minus infinity if an order is not met. */
    private double income(State state) {
        double income = 0;
        for (int a = 0; a < state.made().size(); a++) {
            Article article = problem.articles().get(a);
            long made = state.made().get(a);
            if (made < (problem.objective().isInMoney() ? article.minQuantity() : article.quantity())) {
                return Double.NEGATIVE_INFINITY;
            }
            long left = Math.max(0, made - article.quantity());
            long owed = problem.objective() == Objective.CONTRIBUTION ? 0 : article.quantity();
            income += (made - left - owed) * article.price().orElse(0);
            for (Outlet outlet : outlets(article)) {
                income += Math.min(left, outlet.quantity()) * outlet.worth();
                left -= Math.min(left, outlet.quantity());
            }
        }
        return income;
    }

    private List<Outlet> outlets(Article article) {
        return problem.objective() == Objective.CONTRIBUTION ? article.outlets() : List.of();
    }

    private static long pieces(Schema schema, Article article, long length) {
        return schema.count(article) * (length / whole(article.length()));
    }

    private static long whole(Length length) {
        return Math.round(length.toMetres());
    }
}
