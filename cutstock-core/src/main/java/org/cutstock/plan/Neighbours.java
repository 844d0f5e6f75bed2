package org.cutstock.plan;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.cutstock.problem.Article;

/**
 * Orders the series of each mount, where orders need not stay together but are best left so. It seeks the path on which
 * neighbours share the most articles, counting the series before the mount and those after it: a greedy chain, improved
 * by reversing stretches. Series with an urgent order come before the others.
 */
final class Neighbours {
    /** Reversals are quadratic, so a mount with more series than this keeps its greedy chain. */
    private static final int MOST_TO_IMPROVE = 300;

    /** A series with its articles' numbers, in rising order. */
    @SuppressWarnings("ArrayRecordComponent") // never compared
    private record Stop(Series series, int[] articles) {}

    private Neighbours() {}

    /** Gives the series that follow the head, each within its own stretch of one mount. */
    static List<Series> order(List<Series> head, List<Series> series) {
        Map<Article, Integer> numbers = new HashMap<>();
        Function<Series, Stop> stopOf = each -> new Stop(
                each,
                each.cuts().stream()
                        .mapToInt(cut -> numbers.computeIfAbsent(cut.article(), key -> numbers.size()))
                        .sorted()
                        .toArray());
        int[] before = head.isEmpty()
                ? new int[0]
                : stopOf.apply(head.get(head.size() - 1)).articles();
        List<List<Stop>> groups = groups(series.stream().map(stopOf).toList());
        int[] uses = new int[numbers.size()];
        List<Series> order = new ArrayList<>();
        for (int i = 0; i < groups.size(); i++) {
            int[] after = i + 1 == groups.size()
                    ? new int[0]
                    : groups.get(i + 1).stream()
                            .flatMapToInt(stop -> Arrays.stream(stop.articles()))
                            .distinct()
                            .sorted()
                            .toArray();
            List<Stop> path = chain(groups.get(i), before, uses);
            if (path.size() <= MOST_TO_IMPROVE) {
                improve(path, before, after);
            }
            path.forEach(stop -> order.add(stop.series()));
            before = path.get(path.size() - 1).articles();
        }
        return order;
    }

    private static List<List<Stop>> groups(List<Stop> stops) {
        Map<List<Object>, List<Stop>> groups = new LinkedHashMap<>();
        for (Stop stop : stops) {
            boolean urgent =
                    stop.series().cuts().stream().anyMatch(cut -> cut.article().urgent());
            groups.computeIfAbsent(List.of(stop.series().schema().mount(), urgent), key -> new ArrayList<>())
                    .add(stop);
        }
        return List.copyOf(groups.values());
    }

    /** Takes next the series that shares most with the last, and of equals the one that fewest others can lead to. */
    private static List<Stop> chain(List<Stop> stops, int[] before, int[] uses) {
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
