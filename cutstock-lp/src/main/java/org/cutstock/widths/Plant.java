package org.cutstock.widths;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cutstock.problem.Article;
import org.cutstock.problem.Day;
import org.cutstock.problem.Grade;
import org.cutstock.problem.Length;
import org.cutstock.problem.Paper;
import org.cutstock.problem.Problem;
import org.cutstock.problem.Roll;

/** A problem as it would be if the plant stocked other widths, and had as much of each as it needs. Immutable. */
final class Plant {
    private final Problem unlimited;

    Plant(Problem problem) {
        // A grade that only a roll or an order names must stay known as an upgrade when they are left out.
        Stream<Grade> unlisted = Stream.concat(
                        problem.rolls().stream().map(Roll::grade),
                        problem.articles().stream().map(Article::grade))
                .flatMap(Optional::stream)
                .distinct()
                .filter(name -> problem.grade(name).isEmpty())
                .map(name -> Grade.builder(name).build());
        unlimited = problem.toBuilder()
                .rolls(problem.rolls().stream()
                        .map(roll -> like(roll, roll.width()))
                        .toList())
                .papers(problem.papers().stream().map(Plant::unlimited).toList())
                .grades(Stream.concat(problem.grades().stream(), unlisted).toList())
                .build();
    }

    private static Paper unlimited(Paper paper) {
        Paper.Builder copy = Paper.builder(paper.name()).costPerSquareMetre(paper.costPerSquareMetre());
        paper.grammage().ifPresent(copy::grammage);
        return copy.build();
    }

    private static Roll like(Roll roll, Length width) {
        Roll.Builder copy = Roll.builder(width).costPerSquareMetre(roll.costPerSquareMetre());
        roll.grade().ifPresent(copy::grade);
        return copy.build();
    }

    /** The widths that it stocks now. */
    Assortment present() {
        return Assortment.of(unlimited.rolls().stream().map(Roll::width));
    }

    /** The problem on some widths. */
    Problem stocking(Assortment widths) {
        return unlimited.toBuilder()
                .rolls(widths.stream().flatMap(this::rolls).toList())
                .build();
    }

    /** A present width has the rolls that it has. A new one costs each grade what its nearest roll does. */
    private Stream<Roll> rolls(Length width) {
        if (present().has(width)) {
            return unlimited.rolls().stream().filter(roll -> roll.width().equals(width));
        }
        Comparator<Roll> byDistance = Comparator.comparingLong(
                roll -> Math.abs(roll.width().minus(width).toNanometres()));
        return unlimited.rolls().stream()
                .map(Roll::grade)
                .distinct()
                .flatMap(grade -> unlimited.rollsForGrade(grade).stream()
                        .min(byDistance)
                        .filter(nearest -> nearest.grade().equals(grade))
                        .stream())
                .map(nearest -> like(nearest, width));
    }

    /** Makes the orders that are due on each day a problem of their own, with no limit on the day's hours. */
    static List<Problem> dayByDay(Problem history) {
        TreeMap<LocalDate, List<Article>> days = new TreeMap<>();
        history.calendar().forEach(day -> days.put(day.date(), new ArrayList<>()));
        for (Article article : history.articles()) {
            LocalDate own = article.due().map(days::floorKey).orElse(days.firstKey());
            days.computeIfAbsent(own, any -> new ArrayList<>())
                    .add(article.toBuilder().earliest(own).due(own).build());
        }
        return days.entrySet().stream()
                .map(day -> history.toBuilder()
                        .machine(history.machine().toBuilder()
                                .days(List.of(Day.of(day.getKey())))
                                .build())
                        .articles(day.getValue())
                        .build())
                .toList();
    }

    /** Cuts a problem into equal batches of at most so many orders, in which those of a grade stay together. */
    static Stream<Problem> inBatches(Problem problem, int most) {
        List<Article> orders =
                problem.articlesByGrade().stream().flatMap(List::stream).toList();
        int count = -Math.floorDiv(-orders.size(), most);
        return IntStream.range(0, count)
                .mapToObj(k -> orders.subList(k * orders.size() / count, (k + 1) * orders.size() / count))
                .map(batch -> problem.toBuilder().articles(batch).build());
    }
}
