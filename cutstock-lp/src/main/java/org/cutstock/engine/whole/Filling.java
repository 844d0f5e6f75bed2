package org.cutstock.engine.whole;

import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.cutstock.engine.model.Column;
import org.cutstock.engine.model.IndexedArticle;
import org.cutstock.engine.model.IndexedMount;
import org.cutstock.engine.model.IndexedPlan;
import org.cutstock.engine.model.IndexedSeries;
import org.cutstock.engine.model.IndexedSlot;
import org.cutstock.engine.model.Model;
import org.cutstock.engine.model.Tally;
import org.cutstock.rules.Layout;

/**
 * Puts the side trim to use: adds stripes of optional articles, and of orders that take an overrun, wherever all their
 * pieces are taken and cost nothing, and the series gets neither longer nor slower. The widest stripe that fits goes first.
 */
public final class Filling {
    /** In a very large slot, a series looks at only this many articles that are narrow enough. */
    private static final int MOST_LOOKS = 500;

    private final Model model;
    private final Tally tally;

    /** By slot, the articles with room for more, from narrow to wide. */
    private final Map<Integer, int[]> open = new HashMap<>();

    private Filling(Model model, IndexedPlan plan) {
        this.model = model;
        tally = new Tally(model, plan.series());
    }

    /** Fills the trim of a plan's series, at no cost. Where orders stay together, a further stripe would split a stack. */
    public static List<IndexedSeries> fill(Model model, IndexedPlan plan) {
        return model.keepsTogether
                ? plan.series()
                : plan.series().stream().map(new Filling(model, plan)::fill).toList();
    }

    private int[] openArticles(int number) {
        IndexedSlot slot = model.slots[number];
        return Arrays.stream(slot.articles)
                .filter(a -> tally.made(a) < model.articles[a].useful && slot.pieceCost(a) == 0)
                .boxed()
                .sorted(Comparator.comparingLong((Integer a) -> model.articles[a].width)
                        .thenComparing(Comparator.reverseOrder()))
                .mapToInt(Integer::intValue)
                .toArray();
    }

    private IndexedSeries fill(IndexedSeries series) {
        IndexedMount mount = model.mounts[series.column().mount];
        int[] articles = open.computeIfAbsent(mount.slot, this::openArticles);
        IndexedSeries filled = series;
        int end = countThatFit(articles, mount.usable - series.column().width);
        for (int k = end - 1; k >= Math.max(0, end - MOST_LOOKS); k--) {
            filled = withMoreOf(articles[k], filled);
        }
        return filled;
    }

    private int countThatFit(int[] articles, long room) {
        int low = 0;
        for (int high = articles.length; low < high; ) {
            int middle = (low + high) >>> 1;
            if (model.articles[articles[middle]].width <= room) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return low;
    }

    private IndexedSeries withMoreOf(int a, IndexedSeries series) {
        IndexedArticle article = model.articles[a];
        Column column = series.column();
        long usable = model.mounts[column.mount].usable;
        long length = series.repetitions() * column.unit;
        if (article.width > usable - column.width
                || article.pace > column.pace
                || (article.length > column.unit && length % article.length != 0)
                || article.useful - tally.made(a) < length / article.length) {
            return series;
        }
        Layout layout = model.layout(column);
        int room = column.count(a) > 0 ? layout.roomForMore(a, usable) : layout.roomFor(a, usable);
        int more = (int) Math.min(room, (article.useful - tally.made(a)) / (length / article.length));
        Column fuller = more > 0 ? column.withCount(a, column.count(a) + more) : column;
        if (more == 0 || !model.allows(fuller)) {
            return series;
        }
        tally.change(column, series.repetitions(), 0);
        tally.change(fuller, 0, length / fuller.unit);
        return new IndexedSeries(fuller, length / fuller.unit);
    }
}
