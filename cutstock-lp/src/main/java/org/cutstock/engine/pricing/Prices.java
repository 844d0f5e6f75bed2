package org.cutstock.engine.pricing;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import org.cutstock.engine.model.IndexedArticle;
import org.cutstock.engine.model.IndexedMount;
import org.cutstock.engine.model.IndexedSlot;
import org.cutstock.engine.model.Model;
import org.cutstock.engine.model.Tally;

/**
 * A point in the dual of a relaxation. None of its prices is negative.
 *
 * <p>For each article a series earns {@code firm × min(q, demand) + (piece - cost - link) × q}, where it may claim credit
 * for any {@code q} up to the pieces that it cuts and, by series, up to the want. So a stripe that is there only to keep the
 * trim within its maximum is charged nothing. In the linear forms the firm prices are zero.
 */
public final class Prices {
    public final double[] firm;
    public final double[] piece;
    public final double[] row;

    /** By mount and place in its slot, what each piece pays towards the roll change. Empty but under {@link Form#MOUNTS}. */
    public final double[][] link;

    /** Makes prices that are all zero, with links if the form has them. */
    public Prices(Model model, Form form) {
        this(
                new double[model.articles.length],
                new double[model.articles.length],
                new double[model.rows.length],
                new double[form == Form.MOUNTS ? model.mounts.length : 0][]);
        Arrays.setAll(link, mount -> new double[model.slotOf(mount).articles.length]);
    }

    private Prices(double[] firm, double[] piece, double[] row, double[][] link) {
        this.firm = firm;
        this.piece = piece;
        this.row = row;
        this.link = link;
    }

    /** Prices each piece at its share of the width of its cheapest mount. No series can pay under these. */
    public static Prices byArea(Model model) {
        Prices prices = new Prices(model, Form.LINEAR);
        Arrays.fill(prices.piece, Double.POSITIVE_INFINITY);
        for (int m = 0; m < model.mounts.length; m++) {
            IndexedMount mount = model.mounts[m];
            IndexedSlot slot = model.slotOf(m);
            for (int k = 0; k < slot.articles.length; k++) {
                IndexedArticle article = model.articles[slot.articles[k]];
                double perMetre = mount.cost.perMetreAt(Math.max(slot.pace, article.pace));
                double price = perMetre * article.metres * article.width / mount.usable + slot.pieceCosts[k];
                if (article.width <= mount.usable && price < prices.piece[slot.articles[k]]) {
                    prices.piece[slot.articles[k]] = price;
                }
            }
        }
        return prices;
    }

    /** Moves these prices a share of the way to others, links apart. */
    public void approach(Prices target, double share) {
        approach(firm, target.firm, share);
        approach(piece, target.piece, share);
        approach(row, target.row, share);
    }

    private static void approach(double[] from, double[] to, double share) {
        for (int i = 0; i < from.length; i++) {
            from[i] = (1 - share) * from[i] + share * to[i];
        }
    }

    /** A copy in which each article's own prices are multiplied by its factor. */
    public Prices scaled(IntToDoubleFunction factors) {
        Prices scaled = new Prices(
                firm.clone(),
                piece.clone(),
                row.clone(),
                Arrays.stream(link).map(double[]::clone).toArray(double[][]::new));
        for (int a = 0; a < piece.length; a++) {
            double factor = factors.applyAsDouble(a);
            scaled.firm[a] *= factor;
            scaled.piece[a] *= factor;
        }
        return scaled;
    }

    /** A copy. */
    public Prices copy() {
        return scaled(article -> 1);
    }

    /** What an article adds to a bound when so many of its pieces are made already. */
    public double value(Model model, int article, long made) {
        IndexedArticle own = model.articles[article];
        return firm[article] * Math.max(0, own.demand - made) + own.costToFinish(made, piece[article]);
    }

    /** What the links on a mount come to beyond the cost of its roll change; below zero if they leave some of it. */
    public double overspent(Model model, int mount) {
        int[] articles = model.slotOf(mount).articles;
        double paid = 0;
        for (int k = 0; k < articles.length; k++) {
            paid += link[mount][k] * model.articles[articles[k]].want;
        }
        return paid - model.mounts[mount].costAt(row).perChange();
    }

    /** The least that any plan with some fixed series can cost, if no series pays under these prices. */
    public double bound(Model model, Tally fixed) {
        double bound = fixed.spent();
        for (int a = 0; a < piece.length; a++) {
            bound += value(model, a, fixed.made(a));
        }
        for (int r = 0; r < row.length; r++) {
            bound -= row[r] * (model.rows[r].limit - fixed.used(r));
        }
        for (int mount = 0; mount < link.length; mount++) {
            bound -= Math.max(0, overspent(model, mount));
        }
        return bound;
    }
}
