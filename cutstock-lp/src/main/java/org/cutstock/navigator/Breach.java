package org.cutstock.navigator;

import java.util.Objects;
import org.cutstock.engine.model.Tolerance;
import org.cutstock.problem.Article;
import org.jspecify.annotations.Nullable;

/** An article that the open schemas cannot hold within its bounds, in the solution that comes nearest. Immutable. */
public final class Breach {
    private final Article article;
    private final double pieces;
    private final double excess;

    Breach(Article article, double pieces, double excess) {
        this.article = article;
        this.pieces = pieces;
        this.excess = excess;
    }

    /** {@return the article} */
    public Article article() {
        return article;
    }

    /** {@return the pieces that it would get, before rounding} */
    public double pieces() {
        return pieces;
    }

    /** {@return whether it gets too few, rather than too many} */
    public boolean isBelow() {
        return excess < 0;
    }

    /** {@return a sentence that names the article, its pieces and the bound} */
    public String message() {
        long shown = (long) (isBelow() ? Math.floor(pieces + Tolerance.WHOLE) : Math.ceil(pieces - Tolerance.WHOLE));
        return "Article '" + article.id() + "' would get " + shown + (shown == 1 ? " piece" : " pieces") + ", but "
                + (isBelow()
                        ? "needs " + Math.round(pieces - excess)
                        : "may have " + (long) (pieces - excess + Tolerance.WHOLE) + " at most")
                + ".";
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Breach that
                && article.equals(that.article)
                && pieces == that.pieces
                && excess == that.excess;
    }

    @Override
    public int hashCode() {
        return Objects.hash(article, pieces, excess);
    }

    @Override
    public String toString() {
        return message();
    }
}
