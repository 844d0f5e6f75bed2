package org.cutstock.compiler;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import org.cutstock.problem.Article;
import org.cutstock.problem.Costs;
import org.cutstock.problem.Day;
import org.cutstock.problem.Grade;
import org.cutstock.problem.Length;
import org.cutstock.problem.LengthUnit;
import org.cutstock.problem.Paper;
import org.cutstock.problem.Problem;
import org.cutstock.problem.Roll;
import org.cutstock.result.Obstacle;
import org.cutstock.schema.Mount;

/** What running on each mount costs and what it takes of each capacity. Immutable. */
public final class ProblemCompiler {
    /**
     * A limit in hours may be a figure that was printed from a double, so the checker forgives one part in 10⁹. Solvers take
     * half of that, and the other half covers their own rounding.
     */
    private static final double GRACE_ON_HOURS = 5e-10;

    private static final Rate HOURS = new Rate(0, 1.0 / 60);

    private final Problem problem;
    private final List<Capacity> capacities = new ArrayList<>();

    /** By what a capacity belongs to: a roll, the machine, a day, or a paper's name and a width. */
    private final Map<Object, Integer> rows = new HashMap<>();

    private final Map<Optional<String>, Map<Paper, Double>> takeUps = new HashMap<>();

    /**
     * Compiles a problem.
     *
     * @param problem the problem
     */
    public ProblemCompiler(Problem problem) {
        this.problem = problem;
        for (Roll roll : problem.rolls()) {
            roll.stock()
                    .ifPresent(stock ->
                            addStock(roll, stock, "roll " + roll, missing -> Obstacle.stock(problem, roll, missing)));
        }
        problem.machine()
                .availableHours()
                .ifPresent(hours -> addHours(
                        problem.machine(),
                        hours,
                        "hours",
                        "machine hours",
                        missing -> Obstacle.hours(problem, missing)));
        for (Day day : problem.calendar()) {
            day.hours()
                    .ifPresent(hours -> addHours(
                            day.date(),
                            hours,
                            "day" + day.date().toString().replaceAll("\\D", ""),
                            "hours of " + day.date(),
                            missing -> Obstacle.dayHours(problem, day.date(), missing)));
        }
        for (Paper paper : problem.papers()) {
            paper.stock()
                    .ifPresent(widths -> widths.forEach((width, stock) -> addStock(
                            List.of(paper.name(), width),
                            stock,
                            "paper " + paper.name() + " at " + width,
                            missing -> Obstacle.paperStock(problem, paper, width, missing))));
        }
        for (Grade grade : problem.grades()) {
            takeUps.put(Optional.of(grade.name()), problem.takeUps(Optional.of(grade.name())));
        }
    }

    private void addStock(Object owner, Length stock, String what, Function<Length, Obstacle> shortage) {
        add(
                owner,
                new Capacity(
                        "stock" + (capacities.size() + 1),
                        "metres of " + what,
                        stock.to(LengthUnit.METRE),
                        0,
                        metres -> shortage.apply(inMicrometres(metres))));
    }

    /** Rounds a shortage up, but not for the last digits of a double. */
    private static Length inMicrometres(double metres) {
        return Length.ofNanometres(1000 * Math.max(1, (long) Math.ceil(1e6 * metres - 0.01)));
    }

    private void addHours(Object owner, double hours, String name, String what, DoubleFunction<Obstacle> shortage) {
        add(owner, new Capacity(name, what, BigDecimal.valueOf(hours), GRACE_ON_HOURS, shortage));
    }

    private void add(Object owner, Capacity capacity) {
        rows.put(owner, capacities.size());
        capacities.add(capacity);
    }

    /** {@return the stock of each roll, the machine's hours, each day's hours and the stock of each paper, where limited} */
    public List<Capacity> capacities() {
        return Collections.unmodifiableList(capacities);
    }

    /**
     * Lists what a mount draws on.
     *
     * @param mount any mount
     * @return its draws on the {@link #capacities()}, in their order
     */
    public List<Draw> draws(Mount mount) {
        List<Draw> draws = new ArrayList<>();
        addDraw(mount.roll(), new Rate(1, 0), draws);
        addDraw(problem.machine(), HOURS, draws);
        mount.day().ifPresent(day -> addDraw(day, HOURS, draws));
        takeUps.getOrDefault(mount.grade(), Map.of())
                .forEach((paper, takeUp) ->
                        addDraw(List.of(paper.name(), mount.roll().width()), new Rate(takeUp, 0), draws));
        draws.sort(Comparator.comparingInt(Draw::row));
        return draws;
    }

    private void addDraw(Object owner, Rate rate, List<Draw> draws) {
        Integer row = rows.get(owner);
        if (row != null) {
            draws.add(new Draw(row, rate));
        }
    }

    /**
     * Gives the cost of running on a mount.
     *
     * @param mount any mount
     * @return in m² under the area objective, and else in money
     */
    public Rate cost(Mount mount) {
        double width = mount.roll().width().toMetres();
        Costs costs = problem.costs();
        return problem.objective().isInMoney()
                ? new Rate(
                        width * (problem.boardCost(mount.grade(), mount.roll()) + costs.perSquareMetre()),
                        costs.perHour() / 60)
                : new Rate(width, 0);
    }

    /**
     * Gives what a piece costs for being cut early or late.
     *
     * @param article an article
     * @param day one on which it may be cut, or none
     * @return the cost of each piece, scrap included
     */
    public double pieceCost(Article article, Optional<LocalDate> day) {
        return day.isPresent() && problem.objective().isInMoney()
                ? article.area() * problem.timingCost(article, day.get()).orElse(0)
                : 0;
    }
}
