package org.cutstock.plan;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.BitSet;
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

    private record Stop(Series series, BitSet articles) {}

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
            BitSet articles = new BitSet();
            series.cuts().forEach(cut -> articles.set(numbers.computeIfAbsent(cut.article(), key -> numbers.size())));
            byWidth.computeIfAbsent(series.schema().roll().width(), key -> new ArrayList<>())
                    .add(new Stop(series, articles));
        }
        List<List<Stop>> rolls = List.copyOf(byWidth.values());
        List<Stop> order = new ArrayList<>();
        for (int i = 0; i < rolls.size(); i++) {
            BitSet before =
                    order.isEmpty() ? new BitSet() : order.get(order.size() - 1).articles();
            BitSet after = new BitSet();
            if (i + 1 < rolls.size()) {
                rolls.get(i + 1).forEach(stop -> after.or(stop.articles()));
            }
            List<Stop> path = chain(rolls.get(i), before, numbers.size());
            if (path.size() <= MOST_TO_IMPROVE) {
                improve(path, before, after);
            }
            order.addAll(path);
        }
        return order;
    }

    /** Takes next the series that shares most with the last, and of equals the one that fewest others can lead to. */
    private static List<Stop> chain(List<Stop> stops, BitSet before, int articles) {
        int[] uses = new int[articles];
        stops.forEach(stop -> stop.articles().stream().forEach(article -> uses[article]++));
        List<Stop> left = new ArrayList<>(stops);
        List<Stop> path = new ArrayList<>();
        while (!left.isEmpty()) {
            BitSet last = path.isEmpty() ? before : path.get(path.size() - 1).articles();
            int best = 0;
            long bestScore = Long.MIN_VALUE;
            for (int i = 0; i < left.size(); i++) {
                BitSet own = left.get(i).articles();
                long score = (long) shared(last, own) << 32;
                for (int article = own.nextSetBit(0); article >= 0; article = own.nextSetBit(article + 1)) {
                    score -= uses[article] - 1;
                }
                if (score > bestScore) {
                    bestScore = score;
                    best = i;
                }
            }
            Stop next = left.remove(best);
            next.articles().stream().forEach(article -> uses[article]--);
            path.add(next);
        }
        return path;
    }

    private static void improve(List<Stop> path, BitSet before, BitSet after) {
        for (boolean improved = true; improved; ) {
            improved = false;
            for (int from = 0; from < path.size(); from++) {
                BitSet left = from == 0 ? before : path.get(from - 1).articles();
                for (int to = from + 1; to < path.size(); to++) {
                    BitSet right =
                            to + 1 == path.size() ? after : path.get(to + 1).articles();
                    BitSet first = path.get(from).articles();
                    BitSet last = path.get(to).articles();
                    if (shared(left, last) + shared(first, right) > shared(left, first) + shared(last, right)) {
                        Collections.reverse(path.subList(from, to + 1));
                        improved = true;
                    }
                }
            }
        }
    }

    private static int shared(BitSet a, BitSet b) {
        return a.intersects(b) ? (int) a.stream().filter(b::get).count() : 0;
    }
}
