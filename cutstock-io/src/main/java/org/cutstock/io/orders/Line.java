package org.cutstock.io.orders;

import org.cutstock.problem.Article;

/**
 * The article of one row, or of several that were merged.
 *
 * @param tolerant whether it states a maximum or an overrun; otherwise it stays open to the problem's
 */
record Line(Article article, boolean tolerant) {
    Line with(Article changed) {
        return new Line(changed, tolerant);
    }

    /** {@return a builder with all that a row can give, under another id and without labels} */
    Article.Builder named(String id) {
        Article.Builder copy = Article.builder(id)
                .size(article.width(), article.length())
                .quantity(article.quantity())
                .scores(article.scores())
                .lines(article.lines());
        article.grade().ifPresent(copy::grade);
        article.price().ifPresent(copy::price);
        article.due().ifPresent(copy::due);
        article.earliest().ifPresent(copy::earliest);
        article.scoreType().ifPresent(copy::scoreType);
        if (article.minQuantity() != article.quantity()) {
            copy.minQuantity(article.minQuantity());
        }
        return tolerant ? copy.maxQuantity(article.maxQuantity()) : copy;
    }
}
