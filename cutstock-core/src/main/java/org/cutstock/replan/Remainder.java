package org.cutstock.replan;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cutstock.plan.PaperUse;
import org.cutstock.plan.Plan;
import org.cutstock.plan.Production;
import org.cutstock.problem.Article;
import org.cutstock.problem.Day;
import org.cutstock.problem.Forecast;
import org.cutstock.problem.Grade;
import org.cutstock.problem.Length;
import org.cutstock.problem.Machine;
import org.cutstock.problem.OrderLine;
import org.cutstock.problem.Paper;
import org.cutstock.problem.Problem;
import org.cutstock.problem.Roll;

/** Takes from a problem what the head of a plan has made and used. */
final class Remainder {
    private Remainder() {}

    /** Gives the problem that is left, with the days from a given one. */
    static Problem of(Plan run, LocalDate from) {
        Problem problem = run.problem();
        List<Article> articles =
                run.production().stream().flatMap(made -> left(made).stream()).toList();
        Machine.Builder machine = problem.machine().toBuilder();
        problem.machine()
                .availableHours()
                .ifPresent(hours -> machine.availableHours(
                        Math.max(0, hours - run.totals().hours().orElse(0))));
        Problem.Builder rest = problem.toBuilder()
                .articles(articles)
                .rolls(rolls(run))
                .papers(papers(run))
                .grades(grades(problem, articles));

        List<Day> days = run.days().stream()
                .filter(day -> !day.date().isBefore(from))
                .map(day -> day.freeHours().stream()
                        .mapToObj(free -> Day.of(day.date(), Math.max(0, free)))
                        .findAny()
                        .orElse(Day.of(day.date())))
                .toList();
        Set<LocalDate> listed = problem.machine().days().stream().map(Day::date).collect(Collectors.toSet());
        Problem plain = rest.machine(machine.days(days.stream()
                                .filter(day -> listed.contains(day.date()))
                                .toList())
                        .build())
                .build();
        // Due dates alone would bring a past day back, or lose a day whose own orders are finished.
        return plain.calendar().equals(days)
                ? plain
                : rest.machine(machine.days(days.isEmpty() ? List.of(Day.of(from)) : days)
                                .build())
                        .build();
    }

    private static Optional<Article> left(Production made) {
        Article article = made.article();
        if (made.produced() == 0) {
            return Optional.of(article);
        }
        Article left = article.toBuilder()
                .quantity(made.shortfall())
                .minQuantity(Math.max(0, article.minQuantity() - made.firm()))
                .maxQuantity(article.maxQuantity() - made.firm() - made.overrun())
                .forecasts(forecasts(article.forecasts(), made.forStock()))
                .lines(lines(article.lines(), made.firm()))
                .build();
        boolean filler = article.quantity() == 0;
        boolean open = left.quantity() > 0 || left.outlets().stream().anyMatch(outlet -> filler || outlet.isForecast());
        return open ? Optional.of(left) : Optional.empty();
    }

    /** The pieces made for stock have gone to the best-paying forecasts. */
    private static List<Forecast> forecasts(List<Forecast> forecasts, long pieces) {
        List<Forecast> left = new ArrayList<>(forecasts);
        Comparator<Integer> byIncome = Comparator.comparingDouble(
                i -> -forecasts.get(i).probability() * forecasts.get(i).price());
        long unplaced = pieces;
        for (int i : IntStream.range(0, left.size()).boxed().sorted(byIncome).toList()) {
            Forecast forecast = left.get(i);
            long taken = Math.min(unplaced, forecast.quantity());
            left.set(i, Forecast.of(forecast.quantity() - taken, forecast.price(), forecast.probability()));
            unplaced -= taken;
        }
        left.removeIf(forecast -> forecast.quantity() == 0);
        return left;
    }

    private static List<OrderLine> lines(List<OrderLine> lines, long pieces) {
        List<OrderLine> left = new ArrayList<>();
        long unplaced = pieces;
        for (OrderLine line : lines) {
            long taken = Math.min(unplaced, line.quantity());
            if (taken < line.quantity()) {
                left.add(OrderLine.of(line.id(), line.quantity() - taken, line.labels()));
            }
            unplaced -= taken;
        }
        return left;
    }

    private static List<Roll> rolls(Plan run) {
        Map<Roll, Length> drawn = new HashMap<>();
        run.rolls().forEach(use -> drawn.merge(use.roll(), use.consumedLength(), Length::plus));
        return run.problem().rolls().stream()
                .map(roll -> roll.stock()
                        .map(stock -> roll.toBuilder()
                                .stock(less(stock, drawn.getOrDefault(roll, Length.ZERO)))
                                .build())
                        .orElse(roll))
                .toList();
    }

    private static List<Paper> papers(Plan run) {
        Map<Paper, List<PaperUse>> uses = run.papers().stream().collect(Collectors.groupingBy(PaperUse::paper));
        return run.problem().papers().stream()
                .map(paper -> paper.stock()
                        .map(stock -> {
                            Map<Length, Length> left = new LinkedHashMap<>(stock);
                            uses.getOrDefault(paper, List.of())
                                    .forEach(use -> left.computeIfPresent(
                                            use.width(), (width, length) -> less(length, use.length())));
                            return paper.toBuilder().stock(left).build();
                        })
                        .orElse(paper))
                .toList();
    }

    private static Length less(Length stock, Length drawn) {
        return stock.compareTo(drawn) > 0 ? stock.minus(drawn) : Length.ZERO;
    }

    /** An upgrade that only a finished order made known must now be listed. */
    static List<Grade> grades(Problem problem, List<Article> left) {
        Set<String> known = Stream.concat(
                        left.stream().map(Article::grade),
                        problem.rolls().stream().map(Roll::grade))
                .flatMap(Optional::stream)
                .collect(Collectors.toSet());
        Stream<Grade> added = Stream.concat(
                        problem.grades().stream().map(Grade::upgrades),
                        left.stream().flatMap(article -> article.upgrades().stream()))
                .flatMap(List::stream)
                .distinct()
                .filter(name -> !known.contains(name) && problem.grade(name).isEmpty())
                .map(name -> Grade.builder(name).build());
        return Stream.concat(problem.grades().stream(), added).toList();
    }
}
