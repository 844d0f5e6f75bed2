package org.cutstock.bench.books;

import static org.cutstock.problem.Length.inches;
import static org.cutstock.problem.Length.metres;
import static org.cutstock.problem.Length.mm;

import java.util.ArrayList;
import java.util.List;
import org.cutstock.problem.Article;
import org.cutstock.problem.Costs;
import org.cutstock.problem.Forecast;
import org.cutstock.problem.Length;
import org.cutstock.problem.LengthUnit;
import org.cutstock.problem.Machine;
import org.cutstock.problem.Objective;
import org.cutstock.problem.Problem;
import org.cutstock.problem.Roll;
import org.cutstock.problem.Utility;

/** A small problem with any mix of the planner's features. Many are odd on purpose, and some have no plan. */
public final class RandomBook {
    private enum Shape {
        ORDINARY,
        ONE_ARTICLE,
        /** Widths that fill a roll exactly, with no trim and no overrun. */
        NO_SLACK,
        /** A minimum series that is longer than any order. */
        LONG_MINIMUM,
        /** Articles as narrow as 1 mm. */
        NARROW,
        ONE_LENGTH,
        FEW_PIECES,
        MANY_PIECES,
        INCHES
    }

    private final Draws draws;
    private final Shape shape;
    private final boolean priced;
    private final int widest;
    private final List<String> grades;

    private RandomBook(long seed) {
        draws = new Draws(seed);
        shape = draws.chance(0.3) ? Shape.ORDINARY : draws.oneOf(List.of(Shape.values()));
        priced = draws.chance(0.45);
        widest = shape == Shape.NO_SLACK ? 2400 : 50 * draws.between(24, 56);
        grades = List.of("B", "C", "BC").subList(0, draws.chance(0.4) ? 0 : draws.between(1, 3));
    }

    /** The problem of a seed. */
    public static Problem of(long seed) {
        return new RandomBook(seed).problem();
    }

    private Problem problem() {
        long count = shape == Shape.ONE_ARTICLE ? 1 : draws.chance(0.01) ? 0 : draws.spread(2, 16);
        List<Article> articles = new ArrayList<>();
        for (int i = 0; i < count; i++) {
            articles.add(article("a" + (i + 1), articles));
        }
        double ordered = articles.stream()
                .mapToDouble(article -> article.area() * (double) article.quantity())
                .sum();
        Machine machine = machine();
        double perSeries =
                machine.minSeriesLength().toMetres() / 2 + machine.setupWaste().toMetres();
        // Stock and hours are drawn around this guess at the metres needed, so that they often bind.
        double needed = ordered / (0.0008 * widest) + perSeries * (double) count;
        Problem plain = Problem.builder()
                .objective(draws.chance(priced ? 0.8 : 0.03) ? Objective.CONTRIBUTION : Objective.AREA)
                .unit(shape == Shape.INCHES ? LengthUnit.INCH : LengthUnit.MILLIMETRE)
                .machine(draws.chance(0.5) ? timed(machine, needed, count) : machine)
                .rolls(rolls(needed))
                .articles(articles)
                .costs(priced && draws.chance(0.7) ? costs() : Costs.NONE)
                .build();
        return draws.chance(0.65) ? new ShopFloor(plain, grades, needed, draws).problem() : plain;
    }

    private Article article(String id, List<Article> earlier) {
        boolean twin = !earlier.isEmpty() && draws.chance(0.1);
        boolean sharesLength = !earlier.isEmpty() && (twin || shape == Shape.ONE_LENGTH || draws.chance(0.25));
        Length width = twin ? earlier.get(0).width() : width();
        Length length = sharesLength ? earlier.get(0).length() : size(draws.between(200, 3000));
        long quantity = draws.chance(0.12) ? 0 : quantity();
        Article.Builder article = Article.builder(id).size(width, length).quantity(quantity);
        if (quantity == 0) {
            article.maxQuantity(draws.chance(0.2) ? 0 : quantity());
        } else if (shape != Shape.NO_SLACK) {
            article.overrun(draws.oneOf(List.of(0.0, 0.03, 0.1, 0.1, 2.0)));
        }
        if (!grades.isEmpty() && draws.chance(0.9)) {
            article.grade(draws.oneOf(grades));
        }
        double price = width.toMetres() * length.toMetres() * draws.uniform(0.2, 1.5);
        if (priced && draws.chance(0.9)) {
            article.price(price);
        }
        if (priced && draws.chance(0.3)) {
            article.overrunPrice(price * draws.oneOf(List.of(0.0, 0.5, 1.2)));
        }
        while (draws.chance(priced ? 0.3 : 0.05)) {
            article.forecast(Forecast.of(quantity(), price, draws.between(0, 5) / 5.0))
                    .holdingCost(price * draws.oneOf(List.of(0.0, 0.1, 0.7)));
        }
        return article.build();
    }

    private Length width() {
        if (draws.chance(0.01)) {
            return size(widest + draws.between(0, 1));
        }
        return switch (shape) {
            case NO_SLACK -> mm(draws.oneOf(List.of(200, 300, 400, 600, 800, 1200, 2400)));
            case NARROW -> mm(draws.chance(0.3) ? 1 : (double) draws.spread(1, 400));
            default -> size(draws.between(widest / 12, widest * 3 / 5));
        };
    }

    private Length size(int millimetres) {
        return shape == Shape.INCHES ? inches(Math.rint(millimetres * 16 / 25.4) / 16) : mm(millimetres);
    }

    private long quantity() {
        return switch (shape) {
            case FEW_PIECES, LONG_MINIMUM -> draws.spread(1, 12);
            case ONE_LENGTH -> draws.spread(1, 300);
            case MANY_PIECES -> draws.spread(1, 1_000_000_000);
            default -> draws.spread(50, 20_000);
        };
    }

    private Machine machine() {
        Machine.Builder machine = Machine.builder().conveyors(draws.oneOf(List.of(1, 2, 2, 2, 3, 3, 4, 5)));
        if (draws.chance(0.7)) {
            machine.maxStripes(draws.between(1, 10));
        }
        if (draws.chance(0.3)) {
            machine.maxArticlesPerSchema(draws.between(1, 4));
        }
        if (shape != Shape.NO_SLACK && draws.chance(0.7)) {
            machine.edgeTrim(size(draws.between(1, 60)));
        }
        return machine.minSeriesLength(shape == Shape.LONG_MINIMUM ? metres(2000) : allowance(0.6, 500))
                .setupWaste(allowance(0.6, 60))
                .rollChangeWaste(allowance(0.35, 200))
                .build();
    }

    private Length allowance(double probability, long mostMetres) {
        return draws.chance(probability) ? metres((double) draws.spread(1, mostMetres)) : Length.ZERO;
    }

    private Machine timed(Machine machine, double metresNeeded, long articles) {
        int speed = draws.between(60, 300);
        int setup = draws.between(0, 8);
        Machine.Builder timed = machine.toBuilder().setupMinutes(setup);
        if (draws.chance(0.9)) {
            timed.metresPerMinute(speed);
            if (draws.chance(0.5)) {
                timed.cutsPerMinute(draws.between(80, 400));
            }
        }
        if (draws.chance(0.45)) {
            timed.availableHours(draws.uniform(0.6, 2.5) * (metresNeeded / speed + (double) (setup * articles)) / 60);
        }
        return timed.build();
    }

    private List<Roll> rolls(double metresNeeded) {
        List<Roll> rolls = new ArrayList<>();
        int count = (int) draws.spread(1, 7);
        double scarce = draws.oneOf(List.of(0.0, 0.0, 0.0, 0.5, 1.0));
        double free = draws.oneOf(List.of(0.0, 0.0, 0.0, 0.4, 1.0));
        int width = widest;
        for (int i = 0; i < count; i++) {
            List<Roll.Builder> sameWidth = new ArrayList<>(List.of(Roll.builder(size(width))));
            for (String grade : grades) {
                if (draws.chance(0.3)) {
                    sameWidth.add(Roll.builder(size(width)).grade(grade));
                }
            }
            for (Roll.Builder roll : sameWidth) {
                if (draws.chance(scarce)) {
                    double share = draws.chance(0.08) ? 0 : draws.uniform(0.2, 3) / count;
                    roll.stock(metres(Math.min(1e9, Math.ceil(share * metresNeeded))));
                }
                roll.costPerSquareMetre(!priced || draws.chance(free) ? 0 : draws.between(25, 70) / 100.0);
                rolls.add(roll.build());
            }
            width -= shape == Shape.NO_SLACK ? 200 : draws.between(5, widest / 10);
        }
        return rolls;
    }

    private Costs costs() {
        return Costs.builder()
                .crew(draws.between(0, 6))
                .variableWagePerHour(draws.between(0, 40))
                .utility(Utility.of("steam", draws.between(0, 40), draws.between(0, 4), draws.between(0, 2) / 1000.0))
                .build();
    }
}
