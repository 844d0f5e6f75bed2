package org.cutstock.plan;

import org.cutstock.problem.Article;
import org.cutstock.problem.Length;
import org.cutstock.schema.Stripes;

/** What a series makes of one article. Immutable. */
public final class Cut {
    private final Article article;
    private final int lateralCount;
    private final long longitudinalCount;
    private final long pieces;
    private final int conveyor;

    Cut(Stripes stripes, Length seriesLength, int conveyor) {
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

    @Override
    public String toString() {
        return lateralCount + " x " + longitudinalCount + " of " + article.id() + " on conveyor " + conveyor;
    }
}
