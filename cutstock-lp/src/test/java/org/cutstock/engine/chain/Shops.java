package org.cutstock.engine.chain;

import java.util.Random;
import org.cutstock.fixture.Books;
import org.cutstock.problem.Article;
import org.cutstock.problem.Costs;
import org.cutstock.problem.Day;
import org.cutstock.problem.Grade;
import org.cutstock.problem.Length;
import org.cutstock.problem.Machine;
import org.cutstock.problem.Objective;
import org.cutstock.problem.Problem;
import org.cutstock.problem.Roll;

/** Order books of a box plant that keeps orders together, in six grades and two flutes. They all have a plan. */
final class Shops {
    private static final int GRADES = 6;

    private Shops() {}

    static Machine.Builder machine(int conveyors) {
        return Machine.builder()
                .keepTogether(true)
                .conveyors(conveyors)
                .maxStripes(6)
                .edgeTrim(Length.mm(25))
                .minSeriesLength(Length.mm(100_000))
                .setupWaste(Length.mm(10_000))
                .rollChangeWaste(Length.mm(40_000))
                .metresPerMinute(200)
                .rollChangeMinutes(1);
    }

    static Article.Builder order(String id, int width, int length, long quantity) {
        return Article.builder(id).size(Length.mm(width), Length.mm(length)).quantity(quantity);
    }

    static Problem draw(long seed, int orders, int days, int conveyors) {
        Random dice = new Random(new Random(seed).nextLong());
        Machine.Builder machine = machine(conveyors);
        if (conveyors > 1) {
            machine.maxTrim(Length.mm(80));
        }
        for (int day = 0; day < days; day++) {
            machine.day(Day.of(Books.MONDAY.plusDays(day), 1 + 0.15 * orders / days));
        }
        Problem.Builder problem = Problem.builder()
                .objective(Objective.COST)
                .machine(machine.build())
                .costs(Costs.builder()
                        .crew(5)
                        .variableWagePerHour(20)
                        .earlyPerSquareMetreDay(0.001)
                        .latePerSquareMetreDay(0.02)
                        .build());
        for (int width = 1700; width <= 2450; width += 150) {
            problem.roll(Roll.of(Length.mm(width)));
        }
        for (int g = 0; g < GRADES; g++) {
            Grade.Builder grade =
                    Grade.builder("g" + g).flute(g % 2 == 0 ? "B" : "C").costPerSquareMetre(0.4 + 0.01 * g);
            problem.grade((g + 2 < GRADES ? grade.upgrades("g" + (g + 2)) : grade).build());
        }
        for (int k = 0; k < orders; k++) {
            problem.article(
                    order("o" + k, 250 + dice.nextInt(700), 600 + 100 * dice.nextInt(12), 300 + dice.nextInt(3000))
                            .grade("g" + dice.nextInt(GRADES))
                            .due(Books.MONDAY.plusDays(dice.nextInt(days)))
                            .build());
        }
        return problem.build();
    }
}
