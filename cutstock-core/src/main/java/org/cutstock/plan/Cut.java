package org.cutstock.plan;

import java.util.List;
import org.cutstock.problem.Article;
import org.cutstock.problem.Length;
import org.cutstock.problem.Problem;
import org.cutstock.schema.Mount;
import org.cutstock.schema.Stripes;
import org.jspecify.annotations.Nullable;

/** What a series makes of one article. Immutable. */
public final class Cut {
    private final Problem problem;
    private final Mount mount;
    private final Article article;
    private final int lateralCount;
    private final long longitudinalCount;
    private final long pieces;
    private final int conveyor;

    Cut(Problem problem, Mount mount, Stripes stripes, Length seriesLength, int conveyor) {
        this.problem = problem;
        this.mount = mount;
        article = stripes.article();
        lateralCount = stripes.count();
        longitudinalCount = seriesLength.dividedBy(article.length());
        pieces = Math.multiplyExact(longitudinalCount, lateralCount);
        this.conveyor = conveyor;
    }

    /** {@return the article that is cut} */
    public Article article() {
        return article;
    }

    /** {@return the number of stripes, which is {@link Stripes#count()}} */
    public int lateralCount() {
        return lateralCount;
    }

    /** {@return the whole pieces in each stripe} */
    public long longitudinalCount() {
        return longitudinalCount;
    }

    /** {@return the pieces from all the stripes} */
    public long pieces() {
        return pieces;
    }

    /** {@return the conveyor that cuts these stripes, counted from 1} */
    public int conveyor() {
        return conveyor;
    }

    /** {@return whether the pieces are made in another grade than the article's own} */
    public boolean isUpgraded() {
        return !mount.grade().equals(article.grade());
    }

    /** {@return the calendar days by which the pieces miss their due date: negative if they are early, 0 with no date} */
    public long daysLate() {
        return mount.day().map(day -> problem.daysLate(article, day)).orElse(0L);
    }

    /** A day that is not allowed has no price. The checker reports it. */
    double timingCost() {
        return mount.day()
                        .map(day -> problem.timingCost(article, day).orElse(0))
                        .orElse(0.0)
                * pieces
                * article.area();
    }

    private List<Object> fields() {
        return List.of(article, mount, lateralCount, longitudinalCount, conveyor);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Cut that && fields().equals(that.fields());
    }

    @Override
    public int hashCode() {
        return fields().hashCode();
    }

    @Override
    public String toString() {
        return lateralCount + " x " + longitudinalCount + " of " + article.id() + " on conveyor " + conveyor;
    }
}
