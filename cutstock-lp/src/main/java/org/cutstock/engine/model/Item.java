package org.cutstock.engine.model;

import java.util.Arrays;
import java.util.List;
import org.cutstock.problem.Article;
import org.cutstock.problem.Objective;
import org.cutstock.problem.Outlet;
import org.cutstock.problem.Problem;

/** An article, less what pinned series already make of it. Lengths are in nanometres unless they say otherwise. */
public final class Item {
    public final Article article;
    public final int grade;
    public final long width;
    public final long length;
    public final double metres;

    /** The minutes that a metre takes when this is the shortest article of its series. */
    public final double pace;

    /** The pieces that must be made. */
    public final long demand;

    /** The pieces that must be made or that lower the cost. */
    public final long want;

    /** The pieces that somebody takes. Any more are scrap. */
    public final long useful;

    /** The piece counts at which each paying outlet is full, rising from above the demand to the want. */
    public final long[] outletEnds;

    /** The worth of a piece in each paying outlet, falling. */
    public final double[] outletWorth;

    Item(Problem problem, Article article, int grade, long pinned) {
        this.article = article;
        this.grade = grade;
        width = article.width().toNanometres();
        length = article.length().toNanometres();
        metres = article.length().toMetres();
        pace = problem.machine().minutesPerMetre(article.length());
        demand = Math.max(0, article.quantity() - pinned);
        List<Outlet> outlets = article.outlets();
        long[] ends = new long[outlets.size()];
        double[] worth = new double[outlets.size()];
        int paying = 0;
        long end = article.quantity() - pinned;
        for (Outlet outlet : outlets) {
            end = Math.addExact(end, outlet.quantity());
            if (problem.objective() == Objective.CONTRIBUTION && outlet.worth() > 0 && end > 0) {
                ends[paying] = end;
                worth[paying++] = outlet.worth();
            }
        }
        outletEnds = Arrays.copyOf(ends, paying);
        outletWorth = Arrays.copyOf(worth, paying);
        want = paying == 0 ? demand : ends[paying - 1];
        useful = Math.max(0, end);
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

    /** The least that it can cost, net of worth, to go on from so many pieces when each further one costs the price. */
    public double costToFinish(long made, double price) {
        long target = Math.max(made, demand);
        for (int k = 0; k < outletEnds.length && outletWorth[k] > price; k++) {
            target = Math.max(target, outletEnds[k]);
        }
        return price * (target - made) - worth((double) target);
    }
}
