package org.cutstock.bench.books;

import static org.cutstock.problem.Length.metres;
import static org.cutstock.problem.Length.mm;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.cutstock.problem.Article;
import org.cutstock.problem.Costs;
import org.cutstock.problem.Forecast;
import org.cutstock.problem.Length;
import org.cutstock.problem.Machine;
import org.cutstock.problem.Objective;
import org.cutstock.problem.Problem;
import org.cutstock.problem.Roll;
import org.cutstock.problem.Utility;

/** Order books of a box plant. */
public final class CorrugatorBooks {
    private static final List<String> GRADES = List.of("B", "C", "BC", "E");

    private CorrugatorBooks() {}

    /** One grade on two conveyors and 14 roll widths. Many orders are small, and a fifth repeat an earlier size. */
    public static Book plant(int articles, long seed) {
        Machine machine = Machine.builder()
                .conveyors(2)
                .maxStripes(6)
                .edgeTrim(mm(25))
                .minSeriesLength(metres(150))
                .setupWaste(metres(10))
                .build();
        return book("plant", machine, rolls(2475, 60, 14), orders(articles, 200, 5000, new Draws(seed)));
    }

    /** One grade on three conveyors and five roll widths, with longer orders and dearer set-ups. */
    public static Book threeConveyors(int articles, long seed) {
        Machine machine = Machine.builder()
                .conveyors(3)
                .maxStripes(8)
                .edgeTrim(mm(35))
                .minSeriesLength(metres(250))
                .setupWaste(metres(40))
                .build();
        return book("three-conveyors", machine, rolls(2500, 150, 5), orders(articles, 400, 20_000, new Draws(seed)));
    }

    /**
     * Four grades for the most contribution, with forecasts, fillers and roll changes. Each grade's two widest rolls are
     * its cheapest and run out, and the grades share the machine's hours.
     */
    public static Book priced(int articles, long seed) {
        Draws draws = new Draws(seed);
        List<Article> orders = new ArrayList<>();
        for (Article order : orders(articles, 400, 12_000, draws)) {
            int grade = orders.size() % GRADES.size();
            double price = order.area() * paperCost(grade) * draws.uniform(1.3, 2.1);
            Article.Builder article =
                    order.toBuilder().grade(GRADES.get(grade)).price(price).overrunPrice(0.8 * price);
            if (draws.chance(0.05)) {
                article.quantity(0).maxQuantity(order.quantity());
            } else if (draws.chance(0.2)) {
                article.forecast(Forecast.of(order.quantity() / 2, price, draws.between(5, 9) / 10.0))
                        .holdingCost(0.05 * price);
            }
            orders.add(article.build());
        }
        double metres = orders.stream()
                        .mapToDouble(article -> article.area() * (double) article.quantity())
                        .sum()
                / 2;
        Machine machine = Machine.builder()
                .conveyors(2)
                .maxStripes(7)
                .edgeTrim(mm(30))
                .minSeriesLength(metres(200))
                .setupWaste(metres(15))
                .rollChangeWaste(metres(100))
                .metresPerMinute(200)
                .cutsPerMinute(240)
                .setupMinutes(2)
                .availableHours(Math.ceil((1.15 * metres / 200 + 2.0 * articles) / 60))
                .build();
        Costs costs = Costs.builder()
                .crew(5)
                .variableWagePerHour(25)
                .utility(Utility.of("steam", 35, 3, 0))
                .build();
        return new Book(
                "priced-" + articles,
                Problem.builder()
                        .objective(Objective.CONTRIBUTION)
                        .machine(machine)
                        .rolls(pricedRolls(metres(Math.ceil(0.2 * metres / GRADES.size()))))
                        .articles(orders)
                        .costs(costs)
                        .build());
    }

    private static List<Roll> pricedRolls(Length scarceStock) {
        List<Roll> rolls = new ArrayList<>();
        for (int grade = 0; grade < GRADES.size(); grade++) {
            for (Roll plain : rolls(2500, 150, 6)) {
                Roll.Builder roll = plain.toBuilder().grade(GRADES.get(grade)).costPerSquareMetre(paperCost(grade));
                if (plain.width().compareTo(mm(2350)) >= 0) {
                    roll.stock(scarceStock).costPerSquareMetre(0.95 * paperCost(grade));
                }
                rolls.add(roll.build());
            }
        }
        return rolls;
    }

    private static double paperCost(int grade) {
        return 0.36 + 0.08 * grade;
    }

    private static Book book(String family, Machine machine, List<Roll> rolls, List<Article> articles) {
        return new Book(
                family + "-" + articles.size(),
                Problem.builder()
                        .machine(machine)
                        .rolls(rolls)
                        .articles(articles)
                        .build());
    }

    private static List<Roll> rolls(int widest, int step, int count) {
        return IntStream.range(0, count)
                .mapToObj(i -> Roll.of(mm(widest - i * step)))
                .toList();
    }

    private static List<Article> orders(int count, int fewestPieces, int mostPieces, Draws draws) {
        List<Article> orders = new ArrayList<>();
        for (int i = 0; i < count; i++) {
            Article.Builder order = Article.builder("A" + (i + 1));
            if (i > 0 && draws.chance(0.2)) {
                Article earlier = draws.oneOf(orders);
                order.size(earlier.width(), earlier.length());
            } else {
                double width = (double) draws.spread(330, 1250);
                order.size(mm(width), mm(Math.rint(450 + width * draws.uniform(0.8, 1.9))));
            }
            orders.add(order.quantity(draws.spread(fewestPieces, mostPieces) / 10 * 10)
                    .overrun(0.1)
                    .build());
        }
        return orders;
    }
}
