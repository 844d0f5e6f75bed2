package org.cutstock.engine.model;

import java.util.Arrays;
import java.util.List;

/** What a changing set of series makes, costs and uses, with each mount changed to once. One thread uses a tally. */
public final class Tally {
    private final Model model;
    private final long[] made;
    private final int[] seriesOn;
    private final double[] used;
    private double spent;
    private double worth;
    private double penalty;
    private int overdrawn;
    private int unmet;
    private int series;

    /** Starts with no series. */
    public Tally(Model model) {
        this.model = model;
        made = new long[model.articles.length];
        seriesOn = new int[model.mounts.length];
        used = new double[model.rows.length];
        for (IndexedArticle article : model.articles) {
            unmet += article.demand > 0 ? 1 : 0;
        }
    }

    /** Starts with some series. */
    public Tally(Model model, List<IndexedSeries> series) {
        this(model);
        series.forEach(each -> change(each.column(), 0, each.repetitions()));
    }

    /** Changes the repetitions of one series, where zero means that it is not in the set. */
    public void change(Column column, long from, long to) {
        for (int k = 0; k < column.articles.length; k++) {
            int a = column.articles[k];
            IndexedArticle article = model.articles[a];
            long before = made[a];
            made[a] = Math.addExact(before, column.pieces(k, to) - column.pieces(k, from));
            unmet += (made[a] < article.demand ? 1 : 0) - (before < article.demand ? 1 : 0);
            if (article.want > article.demand) {
                worth += article.worth((double) made[a]) - article.worth((double) before);
            }
        }
        int started = Long.signum(to) - Long.signum(from);
        int mounted = Integer.signum(seriesOn[column.mount] + started) - Integer.signum(seriesOn[column.mount]);
        seriesOn[column.mount] += started;
        series += started;
        spent += column.cost(to) - column.cost(from);
        draw(model.mounts[column.mount], column.metres(to - from), column.pace, started, mounted);
    }

    /** Counts a further change to a mount that has been left in between. */
    void remount(int mount) {
        draw(model.mounts[mount], 0, 0, 0, 1);
    }

    private void draw(IndexedMount mount, double metres, double pace, int setups, int changes) {
        spent += changes * mount.cost.perChange();
        for (int d = 0; d < mount.rows.length; d++) {
            Row row = model.rows[mount.rows[d]];
            double before = row.excess(used[mount.rows[d]]);
            used[mount.rows[d]] += mount.uses[d].of(metres, pace, setups, changes);
            double after = row.excess(used[mount.rows[d]]);
            overdrawn += (after > 0 ? 1 : 0) - (before > 0 ? 1 : 0);
            penalty = overdrawn == 0 ? 0 : penalty + row.penalty * (after - before);
        }
    }

    /** The pieces of an article. */
    public long made(int article) {
        return made[article];
    }

    /** How many articles are below their demand. */
    public int unmet() {
        return unmet;
    }

    /** The number of series. */
    public int series() {
        return series;
    }

    /** Whether any series runs on a mount. */
    public boolean isMounted(int mount) {
        return seriesOn[mount] > 0;
    }

    /** What is taken of a row. */
    public double used(int row) {
        return used[row];
    }

    /** The cost of the series and their roll changes. */
    public double spent() {
        return spent;
    }

    /** That cost, less the worth of the pieces beyond the demands. */
    public double cost() {
        return spent - worth;
    }

    /** The penalties on what is used beyond the limits; exactly zero if nothing is. */
    public double penalty() {
        return penalty;
    }

    /** Whether the running sums are those of some series counted afresh. For assertions. */
    public boolean agreesWith(List<IndexedSeries> all) {
        Tally recount = new Tally(model, all);
        return Arrays.equals(made, recount.made)
                && Math.abs(cost() - recount.cost()) <= Tolerance.GAP * (1 + recount.spent + recount.worth);
    }
}
