package org.cutstock.plan;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.cutstock.problem.Article;
import org.cutstock.problem.Length;
import org.cutstock.problem.Problem;

/**
 * Orders series by grade, then from wide rolls to narrow. Within a roll it seeks the path on which neighbours share the
 * most articles, counting the series before the roll and those after it: a greedy chain, improved by reversing stretches.
 */
final class RunningOrder {
    /** Reversals are quadratic, so a roll with more series than this keeps its greedy chain. */
    private static final int MOST_TO_IMPROVE = 300;

    /** A series with its articles' numbers, in rising order. */
    @SuppressWarnings("ArrayRecordComponent") // never compared
    private record Stop(Series series, int[] articles) {}

    private RunningOrder() {}

    static List<Series> of(Problem problem, List<Series> series) {
        Map<Optional<String>, List<Series>> byGrade = new LinkedHashMap<>();
        problem.articles().forEach(article -> byGrade.computeIfAbsent(article.grade(), key -> new ArrayList<>()));
        series.forEach(
                each -> requireNonNull(byGrade.get(each.schema().grade())).add(each));
        return byGrade.values().stream()
                .flatMap(grade -> orderGrade(grade).stream())
                .map(Stop::series)
                .toList();
    }

    private static List<Stop> orderGrade(List<Series> grade) {
        Map<Article, Integer> numbers = new HashMap<>();
        Map<Length, List<Stop>> byWidth = new TreeMap<>(Comparator.reverseOrder());
        for (Series series : grade) {
            int[] articles = series.cuts().stream()
                    .mapToInt(cut -> numbers.computeIfAbsent(cut.article(), key -> numbers.size()))
                    .sorted()
                    .toArray();
            byWidth.computeIfAbsent(series.schema().roll().width(), key -> new ArrayList<>())
                    .add(new Stop(series, articles));
        }
        List<List<Stop>> rolls = List.copyOf(byWidth.values());
        List<Stop> order = new ArrayList<>();
        for (int i = 0; i < rolls.size(); i++) {
            int[] before =
                    order.isEmpty() ? new int[0] : order.get(order.size() - 1).articles();
            int[] after = i + 1 == rolls.size()
                    ? new int[0]
                    : rolls.get(i + 1).stream()
                            .flatMapToInt(stop -> Arrays.stream(stop.articles()))
                            .distinct()
                            .sorted()
                            .toArray();
            List<Stop> path = chain(rolls.get(i), before, numbers.size());
            if (path.size() <= MOST_TO_IMPROVE) {
                improve(path, before, after);
            }
            order.addAll(path);
        }
        return order;
    }

    /** Takes next the series that shares most with the last, and of equals the one that fewest others can lead to. */
    private static List<Stop> chain(List<Stop> stops, int[] before, int articles) {
        int[] uses = new int[articles];
        stops.forEach(stop -> Arrays.stream(stop.articles()).forEach(article -> uses[article]++));
        List<Stop> left = new ArrayList<>(stops);
        List<Stop> path = new ArrayList<>();
        while (!left.isEmpty()) {
            int[] last = path.isEmpty() ? before : path.get(path.size() - 1).articles();
            int best = 0;
            long bestScore = Long.MIN_VALUE;
            for (int i = 0; i < left.size(); i++) {
                int[] own = left.get(i).articles();
                long score = (long) shared(last, own) << 32;
                for (int article : own) {
                    score -= uses[article] - 1;
                }
                if (score > bestScore) {
                    bestScore = score;
                    best = i;
                }
            }
            Stop next = left.remove(best);
            Arrays.stream(next.articles()).forEach(article -> uses[article]--);
            path.add(next);
        }
        return path;
    }

    private static void improve(List<Stop> path, int[] before, int[] after) {
        for (boolean improved = true; improved; ) {
            improved = false;
            for (int from = 0; from < path.size(); from++) {
                int[] left = from == 0 ? before : path.get(from - 1).articles();
                for (int to = from + 1; to < path.size(); to++) {
                    int[] right =
                            to + 1 == path.size() ? after : path.get(to + 1).articles();
                    int[] first = path.get(from).articles();
                    int[] last = path.get(to).articles();
                    if (shared(left, last) + shared(first, right) > shared(left, first) + shared(last, right)) {
                        Collections.reverse(path.subList(from, to + 1));
                        improved = true;
                    }
                }
            }
        }
    }

    private static int shared(int[] a, int[] b) {
        int shared = 0;
        for (int article : a) {
            shared += Arrays.binarySearch(b, article) >= 0 ? 1 : 0;
        }
        return shared;
    }
}
