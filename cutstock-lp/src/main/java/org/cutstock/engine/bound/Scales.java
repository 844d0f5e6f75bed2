package org.cutstock.engine.bound;

import java.util.Arrays;
import org.cutstock.engine.model.IndexedArticle;
import org.cutstock.engine.model.IndexedMount;
import org.cutstock.engine.model.Model;
import org.cutstock.engine.pricing.Form;

/**
 * The units and the rows of a master programme, chosen so that its coefficients are near 1 whatever the quantities. A
 * variable counts lengths of the longest article, and an article's row counts such lengths of one stripe.
 *
 * <p>There is a row for each article, then one for each of the model's rows, and by series one more for the demand of each
 * article that is worth making beyond it. Immutable.
 */
final class Scales {
    /** Beyond this many articles the firm rows, which only tighten the bound, are not worth their time. */
    private static final int MOST_WITH_FIRM_ROWS = 1500;

    final int rows;

    /** By article: its firm row, or none. */
    final int[] firmRow;

    /** The metres and the cost that count as 1. */
    final double metres;

    final double cost;

    /** The highest penalty for overdrawing a row by what one unit of length takes. */
    final double penalty;

    private final Model model;

    Scales(Model model, Form form) {
        this.model = model;
        firmRow = new int[model.articles.length];
        int count = model.articles.length + model.rows.length;
        double longest = 0;
        double slowest = 0;
        for (int a = 0; a < firmRow.length; a++) {
            IndexedArticle article = model.articles[a];
            boolean split = form.isBySeries()
                    && article.demand > 0
                    && article.want > article.demand
                    && firmRow.length <= MOST_WITH_FIRM_ROWS;
            firmRow[a] = split ? count++ : Model.NONE;
            longest = Math.max(longest, article.metres);
            slowest = Math.max(slowest, article.pace);
        }
        rows = count;
        metres = longest;
        double dearest = 0;
        for (IndexedMount mount : model.mounts) {
            dearest = Math.max(dearest, mount.cost.perMetreAt(Math.max(slowest, model.slots[mount.slot].pace)));
        }
        penalty = metres
                * Arrays.stream(model.rows)
                        .mapToDouble(row -> row.penalty * row.perMetre)
                        .max()
                        .orElse(0);
        cost = dearest > 0 ? dearest * metres : penalty > 0 ? penalty : 1;
    }

    /** The master's row for one of the model's. */
    int row(int row) {
        return model.articles.length + row;
    }

    /** What a piece of an article counts in its rows. */
    double piece(int article) {
        return model.articles[article].metres / metres;
    }

    /** What a unit of one of the model's rows counts. */
    double unit(int row) {
        return 1 / (model.rows[row].perMetre * metres);
    }
}
