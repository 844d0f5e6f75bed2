package org.cutstock.planner;

import static org.cutstock.fixture.Books.MONDAY;
import static org.cutstock.problem.Length.metres;

import java.util.List;
import java.util.Random;
import org.cutstock.problem.Article;
import org.cutstock.problem.Costs;
import org.cutstock.problem.Day;
import org.cutstock.problem.Forecast;
import org.cutstock.problem.Grade;
import org.cutstock.problem.Machine;
import org.cutstock.problem.Objective;
import org.cutstock.problem.Paper;
import org.cutstock.problem.Problem;
import org.cutstock.problem.Roll;

/**
 * Random problems with every rule but that of keeping orders together, small enough for {@link Exhaustion}. Lengths are
 * whole metres and times are half minutes, so that stock and hours are often just met.
 */
public final class TinyBooks {
    private final Random dice;
    private final boolean dated;
    private final boolean graded;

    private TinyBooks(long seed) {
        // Random's first numbers hardly differ between the small seeds that a property tries.
        dice = new Random(new Random(seed).nextLong());
        dated = oneIn(2);
        graded = oneIn(2);
    }

    /** A book with up to three articles of up to five pieces each. */
    public static Problem random(long seed) {
        return new TinyBooks(seed).problem(3, 5);
    }

    /** A book with up to two articles of up to sixteen pieces each, whose series have many lengths to choose from. */
    public static Problem longer(long seed) {
        return new TinyBooks(seed).problem(2, 16);
    }

    private Problem problem(int mostArticles, int mostPieces) {
        Costs.Builder costs = Costs.builder()
                .crew(1)
                .variableWagePerHour(60 * dice.nextInt(3))
                .earlyPerSquareMetreDay(0.0625 * dice.nextInt(3));
        if (oneIn(2)) {
            costs.latePerSquareMetreDay(0.125 * dice.nextInt(3));
        }
        Problem.Builder book = Problem.builder()
                .machine(machine(mostPieces))
                .objective(oneIn(3) ? Objective.AREA : oneIn(2) ? Objective.COST : Objective.CONTRIBUTION)
                .costs(costs.build());
        for (int r = 0, rolls = 1 + dice.nextInt(2); r < rolls; r++) {
            Roll.Builder roll = Roll.builder(metres(10 - 3 * r)).costPerSquareMetre(0.25 * dice.nextInt(4));
            book.roll((oneIn(4) ? roll.stock(metres(1 + dice.nextInt(4 * mostPieces))) : roll).build());
        }
        if (graded) {
            book.paper(paper("kraft", mostPieces)).paper(paper("fluting", mostPieces));
            book.grade(grade("A", "B")).grade(grade("B", "A"));
        }
        boolean oneLength = oneIn(3);
        for (int a = 0, articles = 1 + dice.nextInt(mostArticles); a < articles; a++) {
            book.article(article("a" + a, oneLength ? 2 : 1 + dice.nextInt(3), mostPieces));
        }
        return book.build();
    }

    private Machine machine(int mostPieces) {
        Machine.Builder machine = Machine.builder()
                .conveyors(1 + dice.nextInt(3))
                .edgeTrim(metres(dice.nextInt(2)))
                .minSeriesLength(metres(3 * dice.nextInt(3)))
                .setupWaste(metres(dice.nextInt(2)))
                .rollChangeWaste(metres(2 * dice.nextInt(2)))
                .metresPerMinute(2)
                .cutsPerMinute(1)
                .setupMinutes(dice.nextInt(2))
                .rollChangeMinutes(oneIn(3) ? 1 : 0);
        if (oneIn(2)) {
            machine.maxStripes(1 + dice.nextInt(4));
        }
        if (oneIn(4)) {
            machine.maxArticlesPerSchema(1 + dice.nextInt(2));
        }
        if (oneIn(3)) {
            machine.maxTrim(metres(1 + dice.nextInt(3)));
        }
        if (oneIn(3)) {
            machine.maxScores(2 + dice.nextInt(3));
        }
        if (oneIn(2)) {
            machine.scoreTypesApart("X", "N");
        }
        if (oneIn(5)) {
            machine.availableHours(hours(3 * mostPieces));
        }
        for (int day = 0, days = dated ? dice.nextInt(3) : 0; day < days; day++) {
            machine.day(oneIn(3) ? Day.of(MONDAY.plusDays(day)) : Day.of(MONDAY.plusDays(day), hours(2 * mostPieces)));
        }
        return machine.build();
    }

    private double hours(int mostMinutes) {
        return 0.5 * (1 + dice.nextInt(2 * mostMinutes)) / 60;
    }

    private Paper paper(String name, int mostPieces) {
        Paper.Builder paper = Paper.builder(name).costPerSquareMetre(0.125 * dice.nextInt(3));
        if (oneIn(3)) {
            paper.stock(metres(10), metres(1 + dice.nextInt(6 * mostPieces)));
            if (oneIn(2)) {
                paper.stock(metres(7), metres(1 + dice.nextInt(6 * mostPieces)));
            }
        }
        return paper.build();
    }

    private Grade grade(String name, String other) {
        Grade.Builder grade = Grade.builder(name)
                .costPerSquareMetre(0.125 * dice.nextInt(2))
                .layer(oneIn(2) ? "kraft" : "fluting")
                .layer("fluting", oneIn(2) ? 1.5 : 1)
                .upgrades(oneIn(2) ? List.of(other) : List.of());
        return (oneIn(3) ? grade.metresPerMinute(1) : grade).build();
    }

    private Article article(String id, int length, int mostPieces) {
        int quantity = dice.nextInt(mostPieces + 1);
        Article.Builder article = Article.builder(id)
                .size(metres(2 + dice.nextInt(6)), metres(length))
                .quantity(quantity)
                .maxQuantity(quantity + dice.nextInt(1 + mostPieces / 2))
                .price(2 * dice.nextInt(6));
        if (oneIn(3)) {
            article.minQuantity(dice.nextInt(quantity + 1));
        }
        if (oneIn(3)) {
            article.overrunPrice(3 * dice.nextInt(6));
        }
        if (oneIn(4)) {
            article.forecast(Forecast.of(2, 10, 0.25 * dice.nextInt(5))).holdingCost(1);
        }
        if (oneIn(2)) {
            article.scores(List.of(metres(0.5), metres(1.5)).subList(0, 1 + dice.nextInt(2)))
                    .scoreType(oneIn(2) ? "X" : "N");
        }
        if (graded) {
            article.grade(oneIn(2) ? "A" : "B");
            if (oneIn(5)) {
                article.upgrades(List.of());
            }
        }
        if (dated) {
            int due = dice.nextInt(4) - 1;
            article.due(MONDAY.plusDays(due));
            if (oneIn(3)) {
                article.earliest(MONDAY.plusDays(due - dice.nextInt(2)));
            }
        }
        return article.build();
    }

    private boolean oneIn(int chances) {
        return dice.nextInt(chances) == 0;
    }
}
