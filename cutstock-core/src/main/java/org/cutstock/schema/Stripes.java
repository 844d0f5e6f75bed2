package org.cutstock.schema;

import static java.util.Objects.requireNonNull;

import java.util.List;
import org.cutstock.problem.Article;
import org.cutstock.problem.Length;
import org.jspecify.annotations.Nullable;

/** The stripes of one article in a schema. Immutable. */
public final class Stripes {
    private final Article article;
    private final int count;

    private Stripes(Article article, int count) {
        this.article = requireNonNull(article, "article");
        this.count = count;
    }

    /**
     * Lays stripes of an article side by side.
     *
     * @param article the article
     * @param count how many, 1 or more
     * @return the stripes
     * @throws IllegalArgumentException if the count is below 1
     */
    public static Stripes of(Article article, int count) {
        if (count < 1) {
            throw new IllegalArgumentException(
                    "Article '" + article.id() + "' has " + count + " stripes. Give 1 or more, or leave it out.");
        }
        return new Stripes(article, count);
    }

    /** {@return the article that is cut} */
    public Article article() {
        return article;
    }

    /** {@return the number of stripes: the paper's lateral count} */
    public int count() {
        return count;
    }

    /** {@return the width of these stripes together} */
    public Length width() {
        return article.width().times(count);
    }

    private List<Object> fields() {
        return List.of(article, count);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Stripes that && fields().equals(that.fields());
    }

    @Override
    public int hashCode() {
        return fields().hashCode();
    }

    @Override
    public String toString() {
        return count + " x " + article.id();
    }
}
