package org.cutstock.plan;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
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

    /** Of the series that share nothing with the last, the greedy chain looks at so many. */
    private static final int MOST_STRANGERS = 50;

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
        Map<Integer, List<Integer>> cutting = new HashMap<>();
        for (int i = 0; i < stops.size(); i++) {
            for (int article : stops.get(i).articles()) {
                uses[article]++;
                cutting.computeIfAbsent(article, key -> new ArrayList<>()).add(i);
            }
        }
        BitSet left = new BitSet();
        left.set(0, stops.size());
        List<Stop> path = new ArrayList<>();
        while (!left.isEmpty()) {
            int[] last = path.isEmpty() ? before : path.get(path.size() - 1).articles();
            int best = left.nextSetBit(0);
            for (int i = best, looks = 0; i >= 0 && looks < MOST_STRANGERS; i = left.nextSetBit(i + 1), looks++) {
                best = score(stops.get(i), last, uses) > score(stops.get(best), last, uses) ? i : best;
            }
            for (int article : last) {
                for (int i : cutting.getOrDefault(article, List.of())) {
                    best = left.get(i) && score(stops.get(i), last, uses) > score(stops.get(best), last, uses)
                            ? i
                            : best;
                }
            }
            left.clear(best);
            for (int article : stops.get(best).articles()) {
                uses[article]--;
            }
            path.add(stops.get(best));
        }
        return path;
    }

    private static long score(Stop stop, int[] last, int[] uses) {
        long score = (long) shared(last, stop.articles()) << 32;
        for (int article : stop.articles()) {
            score -= uses[article] - 1;
        }
        return score;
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
