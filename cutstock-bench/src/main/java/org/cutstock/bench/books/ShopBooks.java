package org.cutstock.bench.books;

import static org.cutstock.problem.Length.metres;
import static org.cutstock.problem.Length.mm;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cutstock.problem.Article;
import org.cutstock.problem.Costs;
import org.cutstock.problem.Day;
import org.cutstock.problem.Grade;
import org.cutstock.problem.Machine;
import org.cutstock.problem.Objective;
import org.cutstock.problem.Paper;
import org.cutstock.problem.Problem;
import org.cutstock.problem.Roll;

/**
 * Order books of a plant with every rule of the shop floor: 100 grades of nine papers, upgrades, 14 widths, scores, working
 * days and orders that stay together. A few grades have most of the orders, and most have one or two on a day.
 */
public final class ShopBooks {
    /** The orders of a week of six days. */
    public static final int WEEK = 800;

    /** How many working days before it is due an order may be cut. */
    public static final int LOOK_AHEAD = 2;

    private static final LocalDate FIRST_MONDAY = LocalDate.of(2027, 3, 1);
    private static final List<Integer> LINERS = List.of(115, 135, 150, 175, 200);
    private static final List<Flute> FLUTES = List.of(
            new Flute("C", 1.43, 105), new Flute("B", 1.32, 90), new Flute("A", 1.53, 140), new Flute("E", 1.26, 80));

    private record Flute(String name, double takeUp, int grammage) {}

    private ShopBooks() {}

    /** So many orders over as many days as they fill: one for 140, six for 800, sixty for 8,000. */
    public static Book of(int orders, long seed) {
        List<Day> days = Stream.iterate(FIRST_MONDAY, date -> date.plusDays(1))
                .filter(date -> date.getDayOfWeek() != DayOfWeek.SUNDAY)
                .limit(Math.max(1, Math.round(6.0 * orders / WEEK)))
                .map(date -> Day.of(date, 21))
                .toList();
        Draws draws = new Draws(seed);
        List<Grade> grades = grades();
        List<Article> articles = new ArrayList<>();
        for (int i = 0; i < orders; i++) {
            int due = (int) ((long) i * days.size() / orders);
            articles.add(order("S" + (i + 1), draws)
                    .grade(grades.get((int) draws.spread(1, grades.size()) - 1).name())
                    .due(days.get(due).date())
                    .earliest(days.get(Math.max(0, due - LOOK_AHEAD)).date())
                    .build());
        }
        return new Book(
                "shop-" + orders,
                Problem.builder()
                        .objective(Objective.COST)
                        .machine(machine(days))
                        .rolls(IntStream.range(0, 14)
                                .mapToObj(i -> Roll.of(mm(2480 - 60 * i)))
                                .toList())
                        .papers(papers())
                        .grades(grades)
                        .articles(articles)
                        .costs(Costs.builder()
                                .crew(5)
                                .variableWagePerHour(26)
                                .earlyPerSquareMetreDay(0.0006)
                                .build())
                        .build());
    }

    /** The same orders, each in its own grade only. */
    public static Problem withoutUpgrades(Problem problem) {
        return problem.toBuilder()
                .articles(problem.articles().stream()
                        .map(article -> article.toBuilder().upgrades(List.of()).build())
                        .toList())
                .build();
    }

    private static Machine machine(List<Day> days) {
        return Machine.builder()
                .conveyors(2)
                .maxStripes(6)
                .maxArticlesPerSchema(2)
                .edgeTrim(mm(28))
                .maxTrim(mm(85))
                .maxScores(10)
                .scoreTypesApart("point", "offset")
                .keepTogether(true)
                .minSeriesLength(metres(120))
                .setupWaste(metres(12))
                .rollChangeWaste(metres(45))
                .metresPerMinute(220)
                .rollChangeMinutes(1.5)
                .days(days)
                .build();
    }

    /** The blank of a slotted box, whose two scores mark off its flaps, or else a plain sheet. */
    private static Article.Builder order(String id, Draws draws) {
        int flap = draws.between(70, 210);
        int width = 2 * flap + draws.between(110, 420);
        Article.Builder order = Article.builder(id)
                .size(mm(width), mm(Math.rint(flap * draws.uniform(8.5, 11) + 35)))
                .quantity(draws.spread(400, 9000) / 10 * 10)
                .overrun(0.05);
        if (draws.chance(0.8)) {
            order.scores(mm(flap), mm(width - flap))
                    .scoreType(draws.chance(0.8) ? "standard" : draws.oneOf(List.of("point", "offset")));
        }
        return order;
    }

    private static List<Paper> papers() {
        return Stream.concat(
                        LINERS.stream().map(grammage -> paper("liner", grammage, 0.62)),
                        FLUTES.stream().map(flute -> paper("fluting", flute.grammage, 0.48)))
                .toList();
    }

    private static Paper paper(String kind, int grammage, double perKilogram) {
        return Paper.builder(kind + "-" + grammage)
                .grammage(grammage)
                .costPerSquareMetre(Math.rint(100 * grammage * perKilogram) / 100_000)
                .build();
    }

    /** Each flute between each two liners, the commonest first. A grade may be made with one liner a step heavier. */
    private static List<Grade> grades() {
        List<Grade> grades = new ArrayList<>();
        int pairs = LINERS.size() * LINERS.size();
        for (int rank = 0; rank < pairs * FLUTES.size(); rank++) {
            Flute flute = FLUTES.get(rank % FLUTES.size());
            // A stride that shares no factor with the pairs visits them all, and keeps the common grades apart.
            int pair = (6 + 7 * (rank / FLUTES.size())) % pairs;
            int outer = pair / LINERS.size();
            int inner = pair % LINERS.size();
            List<String> upgrades = new ArrayList<>();
            if (outer + 1 < LINERS.size()) {
                upgrades.add(name(flute, outer + 1, inner));
            }
            if (inner + 1 < LINERS.size()) {
                upgrades.add(name(flute, outer, inner + 1));
            }
            grades.add(Grade.builder(name(flute, outer, inner))
                    .flute(flute.name)
                    .layer("liner-" + LINERS.get(outer))
                    .layer("fluting-" + flute.grammage, flute.takeUp)
                    .layer("liner-" + LINERS.get(inner))
                    .upgrades(upgrades)
                    .build());
        }
        return grades;
    }

    private static String name(Flute flute, int outer, int inner) {
        return LINERS.get(outer) + flute.name + LINERS.get(inner);
    }
}
