package org.cutstock.engine.branch;

import org.cutstock.engine.model.Column;
import org.cutstock.engine.model.IndexedArticle;
import org.cutstock.engine.model.Model;
import org.cutstock.engine.model.Tally;
import org.cutstock.engine.pricing.Subproblem;

/**
 * A column that a {@link SeriesSearch} may still add.
 *
 * @param column the column
 * @param loss what a repetition loses under the prices
 * @param most the most repetitions that could be of use, and that the room below the best plan allows
 */
record Option(Column column, double loss, long most) {
    static Option of(Column column, Subproblem subproblem) {
        return new Option(column, Math.max(0, -subproblem.margin(column, column.metres(1))), Long.MAX_VALUE);
    }

    /** The same, held to where neither its loss nor any one article's surplus costs more than the room. */
    Option within(double room, Subproblem subproblem, Tally tally) {
        Model model = subproblem.model();
        long fewer = loss * most > room ? Math.min(most, (long) (room / loss)) : most;
        fewer = most == Long.MAX_VALUE ? Math.min(fewer, finishingBelow(Long.MAX_VALUE, model, tally)) : fewer;
        for (int k = 0; k < column.articles.length && fewer >= column.minRepetitions; k++) {
            int article = column.articles[k];
            long lacking = Math.max(0, model.articles[article].want - tally.made(article));
            double surplus = room / subproblem.prices().piece[article];
            if (surplus < Integer.MAX_VALUE && pieces(k, fewer, model) > lacking + surplus) {
                fewer = Math.min(fewer, column.repetitionsFor(k, lacking + (long) Math.max(0, surplus) + 1) - 1);
            }
        }
        return fewer == most ? this : new Option(column, loss, fewer);
    }

    /** No fewer than the pieces that so many repetitions make of the k-th article. */
    private double pieces(int k, long repetitions, Model model) {
        return (double) repetitions * column.counts[k] * column.unit / model.articles[column.articles[k]].length;
    }

    /** No less than what the firm pieces that it could make are worth at the prices. */
    double reach(Subproblem subproblem, Tally tally) {
        Model model = subproblem.model();
        double worth = 0;
        for (int k = 0; k < column.articles.length; k++) {
            double lacking =
                    (double) Math.max(0, model.articles[column.articles[k]].demand - tally.made(column.articles[k]));
            worth += subproblem.prices().piece[column.articles[k]] * Math.min(lacking, pieces(k, most, model));
        }
        return worth;
    }

    /** The most repetitions below a limit that just meet an article's demand or want, or else the minimum. */
    long finishingBelow(long limit, Model model, Tally tally) {
        long found = column.minRepetitions;
        for (int k = 0; k < column.articles.length; k++) {
            IndexedArticle article = model.articles[column.articles[k]];
            long made = tally.made(column.articles[k]);
            long count = made < article.want ? column.repetitionsFor(k, article.want - made) : 0;
            if (count >= limit) {
                count = made < article.demand ? column.repetitionsFor(k, article.demand - made) : 0;
            }
            found = count < limit ? Math.max(found, count) : found;
        }
        return found;
    }
}
