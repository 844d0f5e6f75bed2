package org.cutstock.bench.books;

import static org.cutstock.problem.Length.metres;
import static org.cutstock.problem.Length.mm;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.LongStream;
import org.cutstock.problem.Article;
import org.cutstock.problem.Costs;
import org.cutstock.problem.Day;
import org.cutstock.problem.Grade;
import org.cutstock.problem.Length;
import org.cutstock.problem.Machine;
import org.cutstock.problem.Objective;
import org.cutstock.problem.Paper;
import org.cutstock.problem.Problem;
import org.cutstock.problem.Roll;

/** Adds to a random problem any mix of a plant's rules: the dry end, papers, grades, upgrades, days and underruns. */
final class ShopFloor {
    private static final LocalDate MONDAY = LocalDate.of(2027, 3, 1);
    private static final List<String> PAPERS = List.of("kraft", "test", "fluting");

    private final Problem plain;
    private final List<String> grades;
    private final double metresNeeded;
    private final Draws draws;
    private final int days;
    private final boolean scored;

    /** Stock and hours are drawn around a guess at the metres needed, so that they often bind. */
    ShopFloor(Problem plain, List<String> grades, double metresNeeded, Draws draws) {
        this.plain = plain;
        this.grades = grades;
        this.metresNeeded = metresNeeded;
        this.draws = draws;
        days = draws.chance(0.6) ? draws.between(1, 4) : 0;
        scored = draws.chance(0.5);
    }

    Problem problem() {
        return plain.toBuilder()
                .objective(draws.chance(0.55) ? Objective.COST : plain.objective())
                .machine(machine())
                .papers(PAPERS.stream().map(this::paper).toList())
                .grades(grades.stream().map(this::grade).toList())
                .articles(plain.articles().stream().map(this::article).toList())
                .costs(costs())
                .build();
    }

    private Machine machine() {
        Machine.Builder machine = plain.machine().toBuilder().keepTogether(draws.chance(0.45));
        if (draws.chance(0.5)) {
            machine.maxTrim(plain.machine().edgeTrim().plus(mm((double) draws.spread(1, 600) - 1)));
        }
        if (scored && draws.chance(0.7)) {
            machine.maxScores(draws.between(2, 10));
        }
        if (scored && draws.chance(0.6)) {
            machine.scoreTypesApart("point", "offset");
        }
        if (draws.chance(0.4)) {
            machine.rollChangeMinutes(draws.between(1, 15));
        }
        double hours = (metresNeeded / plain.machine().metresPerMinute().orElse(1e9)
                        + (plain.machine().setupMinutes() + 3)
                                * plain.articles().size())
                / 60;
        for (int day = 0; day < days && (day == 0 || draws.chance(0.8)); day++) {
            LocalDate date = MONDAY.plusDays(day);
            machine.day(draws.chance(0.5) ? Day.of(date, draws.uniform(0.6, 3) * hours / days) : Day.of(date));
        }
        return machine.build();
    }

    private Paper paper(String name) {
        Paper.Builder paper = Paper.builder(name).costPerSquareMetre(draws.between(0, 15) / 100.0);
        if (draws.chance(0.7)) {
            paper.grammage(draws.between(80, 250));
        }
        List<Length> widths = plain.rolls().stream().map(Roll::width).distinct().toList();
        for (Length width : draws.chance(0.25) ? widths : List.<Length>of()) {
            if (draws.chance(0.85)) {
                paper.stock(
                        width, metres(Math.min(1e9, Math.ceil(draws.uniform(0.5, 5) * metresNeeded / widths.size()))));
            }
        }
        return paper.build();
    }

    private Grade grade(String name) {
        Grade.Builder grade = Grade.builder(name)
                .costPerSquareMetre(draws.between(0, 20) / 100.0)
                .upgrades(someGradesBut(name));
        for (int layer = draws.between(0, 3); layer > 0; layer--) {
            grade.layer(draws.oneOf(PAPERS), draws.oneOf(List.of(1.0, 1.0, 1.37)));
        }
        if (draws.chance(0.6)) {
            grade.flute(draws.oneOf(List.of("B", "C")));
        }
        if (plain.machine().metresPerMinute().isPresent() && draws.chance(0.3)) {
            grade.metresPerMinute(draws.between(50, 250));
        }
        return grade.build();
    }

    private List<String> someGradesBut(String own) {
        List<String> others = new ArrayList<>(grades);
        others.removeIf(other -> other.equals(own) || draws.chance(0.5));
        return others;
    }

    private Article article(Article order) {
        Article.Builder article = order.toBuilder().urgent(draws.chance(0.1));
        if (days > 0 && draws.chance(0.8)) {
            int due = draws.between(-1, days);
            article.due(MONDAY.plusDays(due));
            if (draws.chance(0.4)) {
                article.earliest(MONDAY.plusDays(due - draws.between(0, 2)));
            }
        }
        if (scored && draws.chance(0.7)) {
            int panels = draws.between(2, 4);
            article.scoreType(draws.oneOf(List.of("standard", "point", "offset")))
                    .scores(LongStream.range(1, panels)
                            .mapToObj(k -> Length.ofNanometres(k * order.width().toNanometres() / panels))
                            .toList());
        }
        if (order.price().isPresent() && draws.chance(0.3)) {
            article.minQuantity((long) ((double) order.quantity() * draws.oneOf(List.of(0.0, 0.5, 0.95))));
        }
        if (order.grade().isPresent() && draws.chance(0.2)) {
            article.upgrades(someGradesBut(order.grade().orElseThrow()));
        }
        if (draws.chance(0.2)) {
            article.label("Customer", "No. " + draws.between(1, 3));
        }
        return article.build();
    }

    private Costs costs() {
        Costs.Builder costs = plain.costs().toBuilder();
        if (days > 0 && draws.chance(0.6)) {
            costs.earlyPerSquareMetreDay(draws.oneOf(List.of(0.0005, 0.01, 0.3)));
        }
        if (days > 0 && draws.chance(0.4)) {
            costs.latePerSquareMetreDay(draws.oneOf(List.of(0.0, 0.01, 0.5)));
        }
        return costs.build();
    }
}
