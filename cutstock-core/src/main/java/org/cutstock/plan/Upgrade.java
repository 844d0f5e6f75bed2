package org.cutstock.plan;

import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.cutstock.problem.Article;
import org.cutstock.problem.Problem;
import org.cutstock.problem.Roll;
import org.cutstock.schema.Schema;
import org.jspecify.annotations.Nullable;

/** The pieces of an article that a plan makes in another grade than its own. Immutable. */
public final class Upgrade {
    private final Article article;
    private final String grade;
    private final long pieces;
    private final double extraCost;

    private Upgrade(Article article, String grade, long pieces, double extraCost) {
        this.article = article;
        this.grade = grade;
        this.pieces = pieces;
        this.extraCost = extraCost;
    }

    static Collection<Upgrade> of(Problem problem, Production made) {
        Article article = made.article();
        Map<String, Upgrade> byGrade = new LinkedHashMap<>();
        for (int i = 0; i < made.cuts().size(); i++) {
            Cut cut = made.cuts().get(i);
            Schema schema = made.series().get(i).schema();
            if (cut.isUpgraded() && schema.grade().isPresent()) {
                Roll own = problem.rollsFor(article).stream()
                        .filter(roll -> roll.width().equals(schema.roll().width()))
                        .findFirst()
                        .orElse(schema.roll());
                double dearer =
                        problem.boardCost(schema.grade(), schema.roll()) - problem.boardCost(article.grade(), own);
                String grade = schema.grade().get();
                byGrade.merge(
                        grade,
                        new Upgrade(article, grade, cut.pieces(), dearer * cut.pieces() * article.area()),
                        (a, b) -> new Upgrade(article, grade, a.pieces + b.pieces, a.extraCost + b.extraCost));
            }
        }
        return byGrade.values();
    }

    /** {@return the article} */
    public Article article() {
        return article;
    }

    /** {@return the grade in which the pieces are made} */
    public String grade() {
        return grade;
    }

    /** {@return the pieces that are made in that grade} */
    public long pieces() {
        return pieces;
    }

    /** {@return what the board in those pieces costs more than the article's own; part of the plan's cost of paper} */
    public double extraCost() {
        return extraCost;
    }

    private List<Object> fields() {
        return List.of(article, grade, pieces, extraCost);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Upgrade that && fields().equals(that.fields());
    }

    @Override
    public int hashCode() {
        return fields().hashCode();
    }

    @Override
    public String toString() {
        return pieces + " of " + article.id() + " in grade " + grade;
    }
}
