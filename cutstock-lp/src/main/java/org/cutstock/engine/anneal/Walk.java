package org.cutstock.engine.anneal;

import org.cutstock.engine.model.Model;

/**
 * Moves from basis to basis under the true cost.
 *
 * <p>A move takes one variable outside the basis along its edge. The cost there is convex and piecewise linear, but for the
 * fixed costs of the series that start at one end and vanish at the other, so the best place to stop is the far end or a
 * corner: a series at the minimum length, an outlet full, a row used up. One thread uses a walk.
 */
final class Walk {
    private static final double NOISE = 1e-9;

    /** How far the running cost may stray between two inversions, as a share. Each pivot adds its error. */
    private static final double STRAY = 1e-4;

    private static final int STEPS_PER_MOVE = 40;
    private static final int STEPS_PER_ENTRY = 7;

    final Basis basis;
    final Overheads overheads;

    /** What each article beyond a column's second is charged, to keep the basis sparse. It steers the walk, and is no part of the cost. */
    double densityPenalty;

    /**
     * Below this share of its fixed metres, a series is charged its fixed cost only in proportion. Such a series is one move
     * from vanishing, and its full cost would bar the way to plans with fewer series. This too only steers.
     */
    double proRata;

    private final Variables variables;
    private final boolean hasOverheads;
    /** The position of the variable that is being moved. */
    private final int own;

    /** The positions that move along the edge, and how fast. */
    private final int[] moving;

    private final double[] rate;
    private int movingCount;

    /** The corners along the edge, nearest first: how far, by how much the slope rises there, and whose it is. */
    private final double[] cornerAt;

    private final double[] cornerRise;
    private final int[] cornerOf;
    private int corners;

    /** The moving series that are charged pro rata somewhere on the edge. */
    private final int[] proRataSeries;

    private int proRataCount;

    /** The articles beyond the second in the series that start on the edge, and in those that vanish at its end. */
    private int extrasAdded;

    private int extrasRemoved;
    private double changesSaved;

    /** The best stop on the edge: how far, whose corner or end it is, and the change in the variables' own costs. */
    private double stopAt;

    private int stopOf;
    private double stopCost;

    private double cost;
    private long steps;

    Walk(Variables variables, double[] rowPrices) {
        this.variables = variables;
        basis = new Basis(variables);
        overheads = new Overheads(variables.model, rowPrices);
        hasOverheads = Overheads.appliesTo(variables.model);
        own = variables.rows;
        moving = new int[own + 1];
        proRataSeries = new int[own + 1];
        rate = new double[own + 1];
        int most = variables.firstSegment[own] + own + 1;
        cornerAt = new double[most];
        cornerRise = new double[most];
        cornerOf = new int[most];
    }

    /** Whether the running cost is that of the point counted afresh. For assertions. */
    boolean agreesWithRecount() {
        return Math.abs(cost - basis.cost()) <= STRAY * (1 + Math.abs(cost));
    }

    void load(Point point) {
        steps += STEPS_PER_ENTRY * basis.load(point);
        overheads.load(variables, point);
        cost = basis.cost();
    }

    /** The cost of the present point, with the full penalties. */
    double cost() {
        return hasOverheads ? cost + overheads.fullCost() : cost;
    }

    /** Hands over the steps taken since the last call. */
    long takeSteps() {
        long taken = steps;
        steps = 0;
        return taken;
    }

    /** Finds the best stop for a variable outside the basis, up (1) or down (-1), and says whether going there costs less than a limit. */
    boolean finds(int variable, int way, double limit) {
        SparseInverse inverse = basis.inverse;
        steps += STEPS_PER_MOVE + (long) STEPS_PER_ENTRY * inverse.solve(variables, variable);
        basis.member[own] = variable;
        basis.value[own] = basis.rest(variable);
        basis.segment[own] = variables.segmentAt(variable, basis.value[own] + way * Basis.ZERO);
        moving[0] = own;
        rate[0] = way;
        int count = 1;
        for (int s = 0; s < inverse.supportSize; s++) {
            int p = inverse.support[s];
            moving[count] = p;
            rate[count] = -way * inverse.image[p];
            count += Math.abs(inverse.image[p]) > NOISE ? 1 : 0;
        }
        movingCount = count;

        double end = Double.POSITIVE_INFINITY;
        int endOf = Model.NONE;
        double slope = 0;
        double starting = 0;
        extrasAdded = 0;
        for (int k = 0; k < count; k++) {
            int p = moving[k];
            double value = basis.value[p];
            slope += rate[k] * variables.segmentSlope[basis.segment[p]];
            if (rate[k] > 0) {
                if (value == 0) {
                    starting += variables.fixedCost[basis.member[p]];
                    extrasAdded += variables.extraArticles[basis.member[p]];
                }
            } else if (value < -rate[k] * end && !isSlack(basis.member[p])) {
                end = value / -rate[k];
                endOf = p;
            }
        }
        if (end == 0) {
            stopAt = 0;
            stopOf = endOf;
            stopCost = 0;
            return canPivotOn(endOf);
        }
        return bestStop(starting, slope, end, endOf, findCorners(end), limit) < limit;
    }

    private boolean isSlack(int variable) {
        return variable < own && variable >= variables.model.articles.length;
    }

    private boolean canPivotOn(int p) {
        return p == own || Math.abs(basis.inverse.image[p]) > Basis.SMALLEST_PIVOT;
    }

    /** Lists the corners before the end, and returns the fixed costs that vanish there. */
    private double findCorners(double end) {
        corners = 0;
        proRataCount = 0;
        double vanishing = 0;
        extrasRemoved = 0;
        changesSaved = 0;
        for (int k = 0; k < movingCount; k++) {
            int p = moving[k];
            double value = basis.value[p];
            double last = value + rate[k] * end;
            proRataSeries[proRataCount] = k;
            proRataCount += (last < value ? last : value) < proRata * variables.fixedMetres[basis.member[p]]
                            && basis.member[p] >= own
                    ? 1
                    : 0;
            int s = basis.segment[p];
            for (; last > variables.segmentEnd[s]; s++) {
                addCorner(
                        (variables.segmentEnd[s] - value) / rate[k],
                        rate[k] * (variables.segmentSlope[s + 1] - variables.segmentSlope[s]),
                        p);
            }
            if (rate[k] < 0) {
                for (; last < variables.segmentStart[s] && variables.segmentStart[s] > 0; s--) {
                    addCorner(
                            (variables.segmentStart[s] - value) / rate[k],
                            rate[k] * (variables.segmentSlope[s - 1] - variables.segmentSlope[s]),
                            p);
                }
                if (last < Basis.ZERO) {
                    vanishing += variables.fixedCost[basis.member[p]];
                    extrasRemoved += variables.extraArticles[basis.member[p]];
                    changesSaved += hasOverheads && basis.member[p] >= own
                            ? overheads.changeSavedWithout(variables.column(basis.member[p]))
                            : 0;
                }
            }
        }
        if (variables.rows > variables.model.articles.length) {
            findCapacities(end);
        }
        return vanishing;
    }

    /** Adds the places where a row is just used up, counting what a series that starts takes at once. */
    private void findCapacities(double end) {
        int variable = basis.member[own];
        boolean starts = variable >= own && basis.value[own] == 0;
        double shortest = starts ? variables.segmentEnd[basis.segment[own]] : 0;
        if (starts) {
            overheads.change(variables.column(variable), 0, shortest);
        }
        for (int k = 0; k < movingCount; k++) {
            int member = basis.member[moving[k]];
            if (isSlack(member)) {
                double taken = starts ? shortest * variables.entry(variable, member) : 0;
                double at = (taken - overheads.left(variables.modelRow(member))) / rate[k];
                if (at > Basis.ZERO && at < end) {
                    addCorner(at, 0, moving[k]);
                }
            }
        }
        if (starts) {
            overheads.change(variables.column(variable), shortest, 0);
        }
    }

    private void addCorner(double at, double rise, int p) {
        int k = corners++;
        for (; k > 0 && cornerAt[k - 1] > at; k--) {
            cornerAt[k] = cornerAt[k - 1];
            cornerRise[k] = cornerRise[k - 1];
            cornerOf[k] = cornerOf[k - 1];
        }
        cornerAt[k] = at;
        cornerRise[k] = rise;
        cornerOf[k] = p;
    }

    private double bestStop(double starting, double firstSlope, double end, int endOf, double vanishing, double limit) {
        double now = (hasOverheads ? overheads.cost() : 0) - rebateAt(0);
        double best = limit;
        double change = starting;
        double slope = firstSlope;
        double from = 0;
        for (int k = 0; k < corners + (endOf == Model.NONE ? 0 : 1); k++) {
            boolean isEnd = k == corners;
            double at = isEnd ? end : cornerAt[k];
            int of = isEnd ? endOf : cornerOf[k];
            change += slope * (at - from) - (isEnd ? vanishing : 0);
            slope += isEnd ? 0 : cornerRise[k];
            from = at;
            double steered = change + densityPenalty * (extrasAdded - (isEnd ? extrasRemoved : 0)) - rebateAt(at) - now;
            double leastOverheads = overheads.changeCost() - (isEnd ? changesSaved : 0);
            if (steered + leastOverheads < best
                    && (isEnd || (at > 10 * Basis.ZERO && at < end - 10 * Basis.ZERO))
                    && canPivotOn(of)) {
                double total = hasOverheads ? steered + overheadsAt(at) : steered;
                if (total < best) {
                    best = total;
                    stopAt = at;
                    stopOf = of;
                    stopCost = change;
                }
            }
        }
        return best;
    }

    private double rebateAt(double at) {
        double rebate = 0;
        for (int s = 0; s < proRataCount; s++) {
            int p = moving[proRataSeries[s]];
            double value = basis.value[p] + rate[proRataSeries[s]] * at;
            double limit = proRata * variables.fixedMetres[basis.member[p]];
            rebate += value > Basis.ZERO && value < limit
                    ? variables.fixedCost[basis.member[p]] * (1 - value / limit)
                    : 0;
        }
        return rebate;
    }

    private double overheadsAt(double at) {
        shiftOverheads(0, at);
        double there = overheads.cost();
        shiftOverheads(at, 0);
        return there;
    }

    private void shiftOverheads(double from, double to) {
        for (int k = 0; k < movingCount; k++) {
            int p = moving[k];
            if (basis.member[p] >= own) {
                overheads.change(
                        variables.column(basis.member[p]),
                        basis.value[p] + rate[k] * from,
                        basis.value[p] + rate[k] * to);
            }
        }
        steps += 2L * STEPS_PER_ENTRY * movingCount;
    }

    /** Whether the stop that was last found may cost more than the present point. */
    boolean climbs() {
        return hasOverheads || stopCost > 0;
    }

    /** Goes to the stop that was last found. */
    void move() {
        if (hasOverheads) {
            shiftOverheads(0, stopAt);
        }
        for (int k = 0; k < movingCount; k++) {
            basis.set(moving[k], basis.value[moving[k]] + rate[k] * stopAt);
        }
        cost += stopCost;
        if (stopOf == own) {
            basis.setRest(basis.member[own], basis.value[own]);
        } else {
            steps += STEPS_PER_MOVE + 3L * basis.pivot(basis.member[own], basis.value[own], stopOf);
        }
    }
}
