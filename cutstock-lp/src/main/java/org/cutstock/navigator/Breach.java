package org.cutstock.navigator;

import org.cutstock.problem.Article;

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
        long shown = (long) (isBelow() ? Math.floor(pieces + 1e-7) : Math.ceil(pieces - 1e-7));
        return "Article '" + article.id() + "' would get " + shown + (shown == 1 ? " piece" : " pieces") + ", but "
                + (isBelow()
                        ? "needs " + article.quantity()
                        : "may have " + (long) (pieces - excess + 1e-7) + " at most")
                + ".";
    }

    @Override
    public String toString() {
        return message();
    }
}
