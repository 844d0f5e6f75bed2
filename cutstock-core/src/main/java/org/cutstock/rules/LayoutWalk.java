package org.cutstock.rules;

import java.util.Arrays;
import java.util.Comparator;
import java.util.function.IntPredicate;
import java.util.function.IntUnaryOperator;

/**
 * Walks depth first through the layouts of some articles that fit a roll. Articles join from wide to narrow, each with as
 * many stripes as fit and then with fewer, so a layout is reached by one path only. The stack is an array, since a schema
 * may hold thousands of articles. One thread uses a walk.
 */
public final class LayoutWalk {
    private final SchemaRules rules;
    private final Layout layout;
    private final int[] articles;
    private final int[] caps;
    private final long usableWidth;
    private final boolean everyCount;

    /** By depth, the position in {@link #articles}. */
    private final int[] path;

    private final boolean[] laid;

    /**
     * Starts before the first layout.
     *
     * @param rules the rules
     * @param articles the numbers of those that may be laid
     * @param cap the most stripes of an article that are of any use
     * @param usableWidth of the roll
     * @param everyCount false to pass over the layouts whose narrowest article could have a further stripe
     */
    public LayoutWalk(SchemaRules rules, int[] articles, IntUnaryOperator cap, long usableWidth, boolean everyCount) {
        this.rules = rules;
        this.usableWidth = usableWidth;
        this.everyCount = everyCount;
        this.articles = Arrays.stream(articles)
                .boxed()
                .sorted(Comparator.comparingLong(article -> -rules.widths[article]))
                .mapToInt(Integer::intValue)
                .toArray();
        caps = Arrays.stream(this.articles).map(cap).toArray();
        layout = rules.layout();
        path = new int[articles.length];
        laid = new boolean[articles.length];
    }

    /** {@return the present layout, which the caller must leave as it finds it} */
    public Layout layout() {
        return layout;
    }

    /**
     * Moves on. The layout that is reached fits the roll, but may leave too much trim.
     *
     * @return false at the end, after which the walk is spent
     */
    public boolean advance() {
        if (pushFrom(layout.size() == 0 ? 0 : path[layout.size() - 1] + 1)) {
            return true;
        }
        while (layout.size() > 0) {
            int last = path[layout.size() - 1];
            int count = layout.count(layout.size() - 1);
            layout.pop();
            // With fewer stripes a layout is full only once a later article takes their place. That one is no wider, so
            // it needs the room of one stripe at most, but it may need the scorers of several.
            int fewest = rules.scores[articles[last]] > 0 ? 1 : Math.max(1, count - 1);
            for (int fewer = count - 1; fewer >= fewest; fewer--) {
                layout.push(articles[last], fewer);
                if (everyCount || pushFrom(last + 1)) {
                    return true;
                }
                layout.pop();
            }
            laid[last] = false;
            if (pushFrom(last + 1)) {
                return true;
            }
        }
        return false;
    }

    private boolean pushFrom(int first) {
        int end = layout.isFull() ? 0 : articles.length;
        for (int k = Math.max(first, firstThatFits(usableWidth)); k < end; k++) {
            int count = Math.min(caps[k], layout.roomFor(articles[k], usableWidth));
            if (count > 0) {
                path[layout.size()] = k;
                laid[k] = true;
                layout.push(articles[k], count);
                return true;
            }
        }
        return false;
    }

    /**
     * Says whether the present layout can take one more stripe, and then runs on a roll.
     *
     * @param usableWidth of the roll, which the layout runs on
     * @param mayJoin asked of each article that is not laid yet
     * @return whether there is such a stripe
     */
    public boolean hasRoom(long usableWidth, IntPredicate mayJoin) {
        for (int place = 0; place < layout.size(); place++) {
            if (layout.count(place) < caps[path[place]] && layout.roomForMore(layout.article(place), usableWidth) > 0) {
                return true;
            }
        }
        int end = layout.isFull() ? 0 : articles.length;
        for (int k = firstThatFits(usableWidth); k < end; k++) {
            if (!laid[k] && caps[k] > 0 && layout.roomFor(articles[k], usableWidth) > 0 && mayJoin.test(articles[k])) {
                layout.push(articles[k], 1);
                boolean runs = layout.runsOn(usableWidth);
                layout.pop();
                if (runs) {
                    return true;
                }
            }
        }
        return false;
    }

    private int firstThatFits(long usableWidth) {
        int low = 0;
        int high = articles.length;
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (rules.widths[articles[middle]] > usableWidth - layout.width()) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return low;
    }
}
