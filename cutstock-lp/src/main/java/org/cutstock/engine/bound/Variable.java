package org.cutstock.engine.bound;

import java.util.Arrays;
import java.util.List;
import org.cutstock.engine.model.Column;
import org.cutstock.engine.model.IndexedArticle;
import org.cutstock.engine.model.Model;
import org.cutstock.engine.pricing.Form;
import org.cutstock.engine.pricing.Subproblem;

/**
 * A column of the master programme. Variables are equal if they have the same entries.
 *
 * @param column the schema and its mount
 * @param metres the length of the series; 1 in the linear forms
 * @param credited the pieces of each of its articles that count, and are paid for
 */
record Variable(Column column, double metres, List<Double> credited) {
    /** The variable that pays best for a column at a length. */
    static Variable of(Subproblem subproblem, Column column, double metres) {
        double length = subproblem.form().isBySeries() ? metres : 1;
        Double[] credited = new Double[column.articles.length];
        Arrays.setAll(credited, k -> subproblem.credited(column, k, length));
        return new Variable(column, length, Arrays.asList(credited));
    }

    /** The variable that claims all the credit that it can. */
    static Variable inFull(Model model, Form form, Column column, double metres) {
        double length = form.isBySeries() ? metres : 1;
        Double[] credited = new Double[column.articles.length];
        Arrays.setAll(credited, k -> {
            IndexedArticle article = model.articles[column.articles[k]];
            double pieces = column.counts[k] * length / article.metres;
            return form.isBySeries() ? Math.min(pieces, (double) article.want) : pieces;
        });
        return new Variable(column, length, Arrays.asList(credited));
    }
}
