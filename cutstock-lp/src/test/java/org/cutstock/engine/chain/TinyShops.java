package org.cutstock.engine.chain;

import java.time.LocalDate;
import java.util.List;
import java.util.Random;
import org.cutstock.fixture.Books;
import org.cutstock.problem.Article;
import org.cutstock.problem.Costs;
import org.cutstock.problem.Day;
import org.cutstock.problem.Forecast;
import org.cutstock.problem.Grade;
import org.cutstock.problem.Length;
import org.cutstock.problem.Machine;
import org.cutstock.problem.Objective;
import org.cutstock.problem.Paper;
import org.cutstock.problem.Problem;
import org.cutstock.problem.Roll;

/** Problems of two or three orders of a few pieces that must stay together, with every other rule drawn at random. */
final class TinyShops {
    private final Random dice;
    private final boolean dated;
    private final boolean graded;

    private TinyShops(long seed) {
        dice = new Random(new Random(seed).nextLong());
        dated = oneIn(3);
        graded = oneIn(3);
    }

    static Problem draw(long seed, int conveyors) {
        return new TinyShops(seed).problem(conveyors);
    }

    private boolean oneIn(int count) {
        return dice.nextInt(count) == 0;
    }

    private Problem problem(int conveyors) {
        Problem.Builder problem = Problem.builder()
                .objective(List.of(Objective.values()).get(dice.nextInt(Objective.values().length)))
                .machine(machine(conveyors));
        Costs.Builder costs = Costs.builder().crew(dice.nextInt(3)).variableWagePerHour(3);
        if (dated) {
            costs.earlyPerSquareMetreDay(0.05 * dice.nextInt(3));
        }
        if (dated && oneIn(2)) {
            costs.latePerSquareMetreDay(0.2);
        }
        problem.costs(costs.build());
        for (int width : oneIn(3) ? new int[] {1050} : new int[] {1050, 1250 + 100 * dice.nextInt(2)}) {
            Roll.Builder roll = Roll.builder(Length.mm(width)).costPerSquareMetre(1);
            problem.roll((oneIn(4) ? roll.stock(Length.mm(2000 + 500 * dice.nextInt(8))) : roll).build());
        }
        if (graded) {
            Paper.Builder liner = Paper.builder("liner").costPerSquareMetre(0.1);
            problem.paper((oneIn(3) ? liner.stock(Length.mm(1050), Length.mm(3000 + 1000 * dice.nextInt(4))) : liner)
                            .build())
                    .grade(Grade.builder("light").upgrades("heavy").build())
                    .grade(Grade.builder("heavy")
                            .layer("liner")
                            .metresPerMinute(0.5)
                            .build());
        }
        int count = 2 + dice.nextInt(2);
        for (int k = 0; k < count; k++) {
            problem.article(order("o" + k, 1 + dice.nextInt(count == 2 ? 4 : 2)));
        }
        return problem.build();
    }

    private Machine machine(int conveyors) {
        Machine.Builder machine = Machine.builder()
                .keepTogether(true)
                .conveyors(conveyors)
                .edgeTrim(Length.mm(50))
                .minSeriesLength(Length.mm(500 * dice.nextInt(3)))
                .setupWaste(Length.mm(100 * dice.nextInt(3)))
                .rollChangeWaste(Length.mm(200 * dice.nextInt(3)))
                .metresPerMinute(1)
                .setupMinutes(dice.nextInt(2))
                .rollChangeMinutes(dice.nextInt(2));
        if (oneIn(3)) {
            machine.maxTrim(Length.mm(150 + 100 * dice.nextInt(3)));
        }
        if (oneIn(4)) {
            machine.maxStripes(2);
        }
        if (oneIn(4)) {
            machine.maxArticlesPerSchema(2);
        }
        if (oneIn(4)) {
            machine.maxScores(2);
        }
        if (oneIn(4)) {
            machine.scoreTypesApart("X", "N");
        }
        for (int day = 0; dated && day < 2; day++) {
            LocalDate date = Books.MONDAY.plusDays(day);
            machine.day(oneIn(2) ? Day.of(date) : Day.of(date, (2.25 + dice.nextInt(5)) / 60));
        }
        return machine.build();
    }

    private Article order(String id, int quantity) {
        Article.Builder order = Article.builder(id)
                .size(Length.mm(300 + 100 * dice.nextInt(5)), Length.mm(500 + 250 * dice.nextInt(3)))
                .quantity(quantity)
                .price(0.3 * (1 + dice.nextInt(5)));
        if (oneIn(5)) {
            order.minQuantity(quantity - 1L);
        }
        if (oneIn(6)) {
            order.maxQuantity(quantity + 1L);
        } else if (oneIn(8)) {
            order.forecast(Forecast.of(1, 1, 0.6));
        }
        if (oneIn(2)) {
            order.scores(Length.mm(100)).scoreType(oneIn(2) ? "X" : "N");
        }
        if (graded) {
            order.grade(oneIn(2) ? "light" : "heavy");
        }
        if (dated) {
            int due = dice.nextInt(2);
            order.due(Books.MONDAY.plusDays(due)).earliest(Books.MONDAY.plusDays(oneIn(3) ? due : 0));
        }
        return order.build();
    }
}
