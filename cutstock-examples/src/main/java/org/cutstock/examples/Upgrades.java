package org.cutstock.examples;

import static org.cutstock.problem.Length.mm;

import java.time.LocalDate;
import org.cutstock.planner.Planner;
import org.cutstock.problem.Article;
import org.cutstock.problem.Costs;
import org.cutstock.problem.Day;
import org.cutstock.problem.Grade;
import org.cutstock.problem.Machine;
import org.cutstock.problem.Objective;
import org.cutstock.problem.Problem;

/** Lets an order borrow a partner from a later day and a lighter grade. */
public final class Upgrades {
    private Upgrades() {}

    public static void main(String[] args) {
        LocalDate monday = LocalDate.of(2027, 3, 15);
        Machine machine = Machine.builder()
                .conveyors(2)
                .maxTrim(mm(80))
                .keepTogether(true)
                .metresPerMinute(150)
                .day(Day.of(monday, 8))
                .day(Day.of(monday.plusDays(1), 8))
                .build();
        Problem problem = Problem.builder()
                .objective(Objective.COST)
                .machine(machine)
                .rolls(mm(2000))
                .grade(Grade.builder("light")
                        .costPerSquareMetre(0.30)
                        .upgrades("heavy")
                        .build())
                .grade(Grade.builder("heavy").costPerSquareMetre(0.33).build())
                .costs(Costs.builder().earlyPerSquareMetreDay(0.001).build())
                .article(Article.builder("box")
                        .size(mm(1250), mm(1000))
                        .quantity(3000)
                        .grade("heavy")
                        .due(monday)
                        .build())
                .article(Article.builder("pad")
                        .size(mm(720), mm(500))
                        .quantity(6000)
                        .grade("light")
                        .due(monday.plusDays(1))
                        .build())
                .build();
        Planner.create().solve(problem).plan().series().forEach(System.out::println);
    }
}
