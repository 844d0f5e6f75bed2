package org.cutstock.engine.model;

import java.time.LocalDate;
import java.util.Arrays;
import java.util.Optional;

/** A grade on a day: some articles, and the mounts that they may run on. Immutable. */
public final class IndexedSlot {
    public final Optional<LocalDate> day;
    public final Optional<String> grade;

    /** Its mounts are those from the first up to the end, from narrow to wide. There is at least one. */
    public final int firstMount;

    public final int endMount;

    /** The usable width of its widest mount. */
    public final long widest;

    /** The fewest minutes that a metre of its grade takes. */
    public final double pace;

    /** In rising order. Some mount {@linkplain Model#admits admits} each. */
    public final int[] articles;

    /** What a piece of each of the articles costs for being cut here. */
    public final double[] pieceCosts;

    IndexedSlot(
            Optional<LocalDate> day,
            Optional<String> grade,
            int firstMount,
            int endMount,
            long widest,
            double pace,
            int[] articles,
            double[] pieceCosts) {
        this.day = day;
        this.grade = grade;
        this.firstMount = firstMount;
        this.endMount = endMount;
        this.widest = widest;
        this.pace = pace;
        this.articles = articles;
        this.pieceCosts = pieceCosts;
    }

    IndexedSlot costless() {
        return new IndexedSlot(day, grade, firstMount, endMount, widest, pace, articles, new double[articles.length]);
    }

    /** An article's place among {@link #articles}, or below zero. */
    public int placeOf(int article) {
        return Arrays.binarySearch(articles, article);
    }

    /** What a piece of one of its articles costs. */
    public double pieceCost(int article) {
        return pieceCosts[placeOf(article)];
    }
}
