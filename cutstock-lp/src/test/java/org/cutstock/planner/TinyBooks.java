package org.cutstock.planner;

import static org.cutstock.problem.Length.metres;

import java.util.Random;
import org.cutstock.problem.Article;
import org.cutstock.problem.Costs;
import org.cutstock.problem.Forecast;
import org.cutstock.problem.Machine;
import org.cutstock.problem.Objective;
import org.cutstock.problem.Problem;
import org.cutstock.problem.Roll;

/** Random problems with every feature, in whole metres and half minutes, small enough for {@link Exhaustion}. */
final class TinyBooks {
    private TinyBooks() {}

    static Problem random(long seed) {
        Random dice = new Random(seed);
        Machine.Builder machine = Machine.builder()
                .conveyors(1 + dice.nextInt(3))
                .edgeTrim(metres(dice.nextInt(2)))
                .minSeriesLength(metres(3 * dice.nextInt(3)))
                .setupWaste(metres(dice.nextInt(2)))
                .rollChangeWaste(metres(2 * dice.nextInt(2)))
                .metresPerMinute(2)
                .cutsPerMinute(1)
                .setupMinutes(dice.nextInt(2));
        if (dice.nextBoolean()) {
            machine.maxStripes(1 + dice.nextInt(4));
        }
        if (dice.nextInt(4) == 0) {
            machine.maxArticlesPerSchema(1 + dice.nextInt(2));
        }
        int limit = dice.nextInt(4);
        if (limit == 0) {
            machine.availableHours((0.25 + dice.nextInt(14)) / 60);
        }
        Problem.Builder book = Problem.builder()
                .machine(machine.build())
                .objective(dice.nextBoolean() ? Objective.AREA : Objective.CONTRIBUTION)
                .costs(Costs.builder()
                        .crew(1)
                        .variableWagePerHour(60 * dice.nextInt(3))
                        .build());
        for (int r = 0, rolls = 1 + dice.nextInt(2); r < rolls; r++) {
            Roll.Builder roll = Roll.builder(metres(10 - 3 * r)).costPerSquareMetre(0.25 * (1 + dice.nextInt(3)));
            book.roll((limit == 1 && (r == 0 || dice.nextBoolean()) ? roll.stock(metres(1 + dice.nextInt(15))) : roll)
                    .build());
        }
        boolean oneLength = dice.nextInt(3) == 0;
        for (int a = 0, articles = 1 + dice.nextInt(3); a < articles; a++) {
            long quantity = dice.nextInt(6);
            Article.Builder article = Article.builder("a" + a)
                    .size(metres(2 + dice.nextInt(6)), metres(oneLength ? 2 : 1 + dice.nextInt(3)))
                    .quantity(quantity)
                    .maxQuantity(quantity + dice.nextInt(3))
                    .price(2 * dice.nextInt(6));
            if (dice.nextInt(4) == 0) {
                article.forecast(Forecast.of(2, 10, 0.25 * dice.nextInt(5))).holdingCost(1);
            }
            book.article((dice.nextInt(6) == 0 ? article.grade("B") : article).build());
        }
        return book.build();
    }
}
