package org.cutstock.rules;

import java.util.Arrays;

/**
 * Stripes that are being laid side by side, article by article, like a stack. This is the one statement of what a machine
 * can run: stripes that were each laid within their {@linkplain #roomFor room} make a schema on every roll that they
 * {@linkplain #runsOn run on}. Widths are in nanometres. One thread uses a layout.
 */
public final class Layout {
    private final SchemaRules rules;
    private int[] articles = new int[4];
    private int[] counts = new int[4];

    /** The distinct lengths, and for each the place of the article that brought it. */
    private long[] lengths = new long[4];

    private int[] lengthPlaces = new int[4];
    private int size;
    private int lengthCount;
    private long width;
    private int stripes;
    private int scores;

    Layout(SchemaRules rules) {
        this.rules = rules;
    }

    /**
     * Counts the stripes of a further article that may be laid beside these.
     *
     * @param article the number of one that is not laid yet
     * @param usableWidth of the roll
     * @return the most stripes, perhaps 0
     */
    public int roomFor(int article, long usableWidth) {
        if (isFull() || (lengthCount == rules.conveyors && !cuts(rules.lengths[article]))) {
            return 0;
        }
        int type = rules.scoreTypes[article];
        for (int k = 0; type != SchemaRules.NO_SCORE_TYPE && k < size; k++) {
            int other = rules.scoreTypes[articles[k]];
            if (other != SchemaRules.NO_SCORE_TYPE && rules.apart[type][other]) {
                return 0;
            }
        }
        return roomForMore(article, usableWidth);
    }

    /**
     * Counts the further stripes that may be laid of an article that is there already.
     *
     * @param article its number
     * @param usableWidth of the roll
     * @return the most further stripes, perhaps 0
     */
    public int roomForMore(int article, long usableWidth) {
        return rules.fit(article, usableWidth - width, rules.maxStripes - stripes, rules.maxScores - scores);
    }

    /** {@return whether no further article may join, on however wide a roll} */
    public boolean isFull() {
        return size == rules.maxArticles || stripes == rules.maxStripes;
    }

    /**
     * Says whether these stripes can run on a roll, with articles of one length on one conveyor.
     *
     * @param usableWidth of the roll
     * @return whether they fit it, and leave no more trim than the machine can take away
     */
    public boolean runsOn(long usableWidth) {
        return runsOn(usableWidth, lengthCount);
    }

    /**
     * Says whether these stripes can run on a roll.
     *
     * @param usableWidth of the roll
     * @param busyConveyors how many conveyors they are spread over
     * @return whether they fit it, and leave no more trim than the machine can take away
     */
    public boolean runsOn(long usableWidth, int busyConveyors) {
        return width <= usableWidth && width >= rules.leastWidth(usableWidth, busyConveyors);
    }

    /**
     * Lays stripes of a further article.
     *
     * @param article the number of one that is not laid yet
     * @param count from 1 to its room
     */
    public void push(int article, int count) {
        if (size == articles.length) {
            articles = Arrays.copyOf(articles, 2 * size);
            counts = Arrays.copyOf(counts, 2 * size);
            lengths = Arrays.copyOf(lengths, 2 * size);
            lengthPlaces = Arrays.copyOf(lengthPlaces, 2 * size);
        }
        if (!cuts(rules.lengths[article])) {
            lengths[lengthCount] = rules.lengths[article];
            lengthPlaces[lengthCount++] = size;
        }
        articles[size] = article;
        counts[size++] = count;
        tally(article, count);
    }

    /** Takes away the article that was laid last. */
    public void pop() {
        size--;
        tally(articles[size], -counts[size]);
        lengthCount -= lengthPlaces[lengthCount - 1] == size ? 1 : 0;
    }

    /** Takes away all stripes. */
    public void clear() {
        size = 0;
        lengthCount = 0;
        width = 0;
        stripes = 0;
        scores = 0;
    }

    private void tally(int article, int count) {
        width += count * rules.widths[article];
        stripes += count;
        scores += count * rules.scores[article];
    }

    private boolean cuts(long length) {
        for (int k = 0; k < lengthCount; k++) {
            if (lengths[k] == length) {
                return true;
            }
        }
        return false;
    }

    /** {@return the number of articles} */
    public int size() {
        return size;
    }

    /**
     * Looks up an article.
     *
     * @param place from 0, in the order of laying
     * @return its number
     */
    public int article(int place) {
        return articles[place];
    }

    /**
     * Looks up an article's stripes.
     *
     * @param place from 0, in the order of laying
     * @return how many there are
     */
    public int count(int place) {
        return counts[place];
    }

    /** {@return the width of all stripes together} */
    public long width() {
        return width;
    }

    /** {@return the number of stripes} */
    public int stripes() {
        return stripes;
    }

    /** {@return the number of distinct lengths} */
    public int lengths() {
        return lengthCount;
    }
}
