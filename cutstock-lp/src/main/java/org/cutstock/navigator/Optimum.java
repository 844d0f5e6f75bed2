package org.cutstock.navigator;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.cutstock.engine.model.Column;
import org.cutstock.engine.model.FixedSeries;
import org.cutstock.engine.model.FractionalSeries;
import org.cutstock.engine.model.IndexedArticle;
import org.cutstock.engine.model.IndexedMount;
import org.cutstock.engine.model.Model;
import org.cutstock.engine.model.Obstacles;
import org.cutstock.engine.pricing.Form;
import org.cutstock.engine.pricing.Prices;
import org.cutstock.result.Obstacle;

/** The verified solution of an {@link OpenProgramme}: of phase two if it is feasible, and of phase one if not. Immutable. */
final class Optimum {
    final Model model;
    final List<FractionalSeries> solution;

    /** The objective of the phase that was solved. */
    final double cost;

    /** By row, articles first: how far it is above its bounds, or below them if negative; and its dual. */
    private final double[] excess;

    private final double[] duals;

    Optimum(Model model, List<FractionalSeries> solution, double cost, double[] excess, double[] duals) {
        this.model = model;
        this.solution = solution;
        this.cost = cost;
        this.excess = excess;
        this.duals = duals;
    }

    boolean isFeasible() {
        return Arrays.stream(excess).allMatch(amount -> amount == 0);
    }

    /** The articles that are out of bounds, when fixed series make some pieces too. */
    List<Breach> breaches(FixedSeries fixed) {
        List<Breach> breaches = new ArrayList<>();
        for (int a = 0; a < model.articles.length; a++) {
            IndexedArticle article = model.articles[a];
            double pieces = (double) fixed.made(article.article);
            for (FractionalSeries series : excess[a] == 0 ? List.<FractionalSeries>of() : solution) {
                pieces += series.column().count(a) * series.metres() / article.metres;
            }
            if (excess[a] != 0) {
                breaches.add(new Breach(article.article, pieces, excess[a]));
            }
        }
        return breaches;
    }

    List<Obstacle> shortages() {
        return Obstacles.shortages(model, row -> excess[model.articles.length + row]);
    }

    /** The model whose costs this phase minimises. Phase one has none, but for a token that sends ties to narrower rolls. */
    Model costs() {
        return isFeasible() ? model : model.costless().withTokenCost();
    }

    /** The duals as the pricer takes them. That of an article at its upper bound is negative, and counts as zero there. */
    Prices prices() {
        Prices prices = new Prices(model, Form.LINEAR);
        Arrays.setAll(prices.piece, a -> Math.max(0, duals[a]));
        Arrays.setAll(prices.row, r -> Math.max(0, -duals[model.articles.length + r]));
        return prices;
    }

    /** What a metre of a column of {@link #costs()} costs, less what its pieces save. */
    double reducedCost(Column column) {
        double reduced = column.costPerMetre + column.pieceCostPerMetre;
        for (int k = 0; k < column.articles.length; k++) {
            reduced -= duals[column.articles[k]] * column.counts[k] / model.articles[column.articles[k]].metres;
        }
        IndexedMount mount = model.mounts[column.mount];
        for (int d = 0; d < mount.rows.length; d++) {
            reduced -= duals[model.articles.length + mount.rows[d]] * mount.uses[d].perMetreAt(column.pace);
        }
        return reduced;
    }
}
