package org.cutstock.engine.model;

import java.util.Arrays;
import java.util.List;
import org.cutstock.problem.Article;
import org.cutstock.problem.Objective;
import org.cutstock.problem.Outlet;
import org.cutstock.problem.Problem;

/** An article, less what the fixed series already make of it. Immutable. */
public final class IndexedArticle {
    public final Article article;
    public final long width;
    public final long length;
    public final double metres;

    /** The minutes that a metre takes when this is the shortest article of its series, unless its slot is slower. */
    public final double pace;

    /** The pieces that must be made. */
    public final long demand;

    /** The pieces that must be made or that lower the cost. An article that wants none can only fill trim. */
    public final long want;

    /** The pieces that somebody takes. Any more are scrap. */
    public final long useful;

    /** The piece counts at which each paying outlet is full, rising from above the demand to the want. */
    public final long[] outletEnds;

    /**
     * The worth of a piece in each paying outlet. It falls, except that the first outlet may be the rest of an order that
     * may run short.
     */
    public final double[] outletWorth;

    private IndexedArticle(Article article, double pace, long demand, long useful, long[] ends, double[] worth) {
        this.article = article;
        this.pace = pace;
        this.demand = demand;
        this.useful = useful;
        width = article.width().toNanometres();
        length = article.length().toNanometres();
        metres = article.length().toMetres();
        outletEnds = ends;
        outletWorth = worth;
        want = ends.length == 0 ? demand : ends[ends.length - 1];
    }

    static IndexedArticle of(Problem problem, Article article, long made) {
        List<Outlet> outlets = article.outlets();
        long demand = Math.max(0, problem.leastQuantity(article) - made);
        long[] ends = new long[outlets.size() + 1];
        double[] worth = new double[ends.length];
        int paying = 0;
        long end = article.quantity() - made;
        if (end > demand) {
            ends[paying] = end;
            worth[paying++] = article.price().orElse(0);
        }
        for (Outlet outlet : outlets) {
            end = Math.addExact(end, outlet.quantity());
            if (problem.objective() == Objective.CONTRIBUTION && outlet.worth() > 0 && end > 0) {
                ends[paying] = end;
                worth[paying++] = outlet.worth();
            }
        }
        return new IndexedArticle(
                article,
                problem.machine().minutesPerMetre(article.length()),
                demand,
                Math.max(0, end),
                Arrays.copyOf(ends, paying),
                Arrays.copyOf(worth, paying));
    }

    /** The same demand, with one worth for every further piece that somebody takes. */
    IndexedArticle withWorth(double worth) {
        boolean pays = worth > 0 && useful > demand;
        return new IndexedArticle(
                article,
                pace,
                demand,
                useful,
                pays ? new long[] {useful} : new long[0],
                pays ? new double[] {worth} : new double[0]);
    }

    /** The most that a piece beyond the demand earns. */
    public double bestWorth() {
        return Arrays.stream(outletWorth).max().orElse(0);
    }

    /** What the pieces beyond the demand earn, when so many are made in all. */
    public double worth(double pieces) {
        double worth = 0;
        double from = (double) demand;
        for (int k = 0; k < outletEnds.length && pieces > from; k++) {
            worth += outletWorth[k] * (Math.min(pieces, (double) outletEnds[k]) - from);
            from = (double) outletEnds[k];
        }
        return worth;
    }

    /** The least that it can cost, net of all worth, to go on from so many pieces when each further one costs the price. */
    public double costToFinish(long made, double price) {
        long from = Math.max(made, demand);
        double cost = price * (from - made) - worth((double) from);
        double least = cost;
        for (int k = 0; k < outletEnds.length; k++) {
            cost += (price - outletWorth[k]) * Math.max(0, outletEnds[k] - from);
            from = Math.max(from, outletEnds[k]);
            least = Math.min(least, cost);
        }
        return least;
    }
}
