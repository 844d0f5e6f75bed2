package org.cutstock.engine.anneal;

import org.cutstock.engine.model.Model;

/**
 * Moves from basis to basis under the true cost.
 *
 * <p>A move takes one variable outside the basis along its edge. The cost there is convex and piecewise linear, but for the
 * fixed costs of the series that start at one end and vanish at the other, so the best place to stop is the far end or a
 * corner: a series at the minimum length, an outlet full, a resource used up. One thread uses a walk.
 */
final class Walk {

    private static final double NOISE = 1e-9;
    private static final int STEPS_PER_MOVE = 40;
    private static final int STEPS_PER_ENTRY = 7;

    final Basis basis;
    final Burden burden;

    /** What each knot is charged, to keep the basis sparse. It steers the walk, and is no part of the cost. */
    double toll;

    /**
     * Below this share of its fixed metres, a series is charged its fixed cost only in proportion. Such a sliver is one move
     * from vanishing, and its full cost would bar the way to plans with fewer series. This too only steers.
     */
    double sliver;

    private final Variables variables;
    private final boolean burdened;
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

    /** The moving series that are slivers somewhere on the edge. */
    private final int[] slivers;

    private int sliverCount;

    /** The knots in the series that start on the edge, and in those that vanish at its end. */
    private int knotsTied;

    private int knotsUndone;
    private double changesSaved;

    /** The best stop on the edge: how far, whose corner or end it is, and the change in the variables' own costs. */
    private double stopAt;

    private int stopOf;
    private double stopCost;

    private double cost;
    private long steps;

    Walk(Variables variables, double[] resourcePrices) {
        this.variables = variables;
        basis = new Basis(variables);
        burden = new Burden(variables.model, resourcePrices);
        burdened = Burden.appliesTo(variables.model);
        own = variables.rows;
        moving = new int[own + 1];
        slivers = new int[own + 1];
        rate = new double[own + 1];
        int most = variables.firstSegment[own] + own + 1;
        cornerAt = new double[most];
        cornerRise = new double[most];
        cornerOf = new int[most];
    }

    void load(Point point) {
        steps += STEPS_PER_ENTRY * basis.load(point);
        burden.load(variables, point);
        cost = basis.cost();
    }

    /** The cost of the present point, with the full penalties. */
    double cost() {
        return burdened ? cost + burden.fullCost() : cost;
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
        knotsTied = 0;
        for (int k = 0; k < count; k++) {
            int p = moving[k];
            double value = basis.value[p];
            slope += rate[k] * variables.segmentSlope[basis.segment[p]];
            if (rate[k] > 0) {
                if (value == 0) {
                    starting += variables.fixedCost[basis.member[p]];
                    knotsTied += variables.knots[basis.member[p]];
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
        return variable < own && variable >= variables.model.wanted;
    }

    private boolean canPivotOn(int p) {
        return p == own || Math.abs(basis.inverse.image[p]) > Basis.SMALLEST_PIVOT;
    }

    /** Lists the corners before the end, and returns the fixed costs that vanish there. */
    private double findCorners(double end) {
        corners = 0;
        sliverCount = 0;
        double vanishing = 0;
        knotsUndone = 0;
        changesSaved = 0;
        for (int k = 0; k < movingCount; k++) {
            int p = moving[k];
            double value = basis.value[p];
            double last = value + rate[k] * end;
            slivers[sliverCount] = k;
            sliverCount += (last < value ? last : value) < sliver * variables.fixedMetres[basis.member[p]]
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
                    knotsUndone += variables.knots[basis.member[p]];
                    changesSaved += burdened && basis.member[p] >= own
                            ? burden.changeSavedWithout(variables.pattern(basis.member[p]))
                            : 0;
                }
            }
        }
        if (variables.model.resources.length > 0) {
            findCapacities(end);
        }
        return vanishing;
    }

    /** Adds the places where a resource is just used up, counting what a series that starts takes at once. */
    private void findCapacities(double end) {
        int variable = basis.member[own];
        boolean starts = variable >= own && basis.value[own] == 0;
        double shortest = starts ? variables.segmentEnd[basis.segment[own]] : 0;
        if (starts) {
            burden.change(variables.pattern(variable), 0, shortest);
        }
        for (int k = 0; k < movingCount; k++) {
            int member = basis.member[moving[k]];
            if (isSlack(member)) {
                double taken = starts ? shortest * variables.entry(variable, member) : 0;
                double at = (taken - burden.left(member - variables.model.wanted)) / rate[k];
                if (at > Basis.ZERO && at < end) {
                    addCorner(at, 0, moving[k]);
                }
            }
        }
        if (starts) {
            burden.change(variables.pattern(variable), shortest, 0);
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
        double now = (burdened ? burden.cost() : 0) - rebateAt(0);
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
            double steered = change + toll * (knotsTied - (isEnd ? knotsUndone : 0)) - rebateAt(at) - now;
            double leastBurden = burden.changeCost() - (isEnd ? changesSaved : 0);
            if (steered + leastBurden < best
                    && (isEnd || (at > 10 * Basis.ZERO && at < end - 10 * Basis.ZERO))
                    && canPivotOn(of)) {
                double total = burdened ? steered + burdenAt(at) : steered;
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
        for (int s = 0; s < sliverCount; s++) {
            int p = moving[slivers[s]];
            double value = basis.value[p] + rate[slivers[s]] * at;
            double limit = sliver * variables.fixedMetres[basis.member[p]];
            rebate += value > Basis.ZERO && value < limit
                    ? variables.fixedCost[basis.member[p]] * (1 - value / limit)
                    : 0;
        }
        return rebate;
    }

    private double burdenAt(double at) {
        shiftBurden(0, at);
        double there = burden.cost();
        shiftBurden(at, 0);
        return there;
    }

    private void shiftBurden(double from, double to) {
        for (int k = 0; k < movingCount; k++) {
            int p = moving[k];
            if (basis.member[p] >= own) {
                burden.change(
                        variables.pattern(basis.member[p]),
                        basis.value[p] + rate[k] * from,
                        basis.value[p] + rate[k] * to);
            }
        }
        steps += 2L * STEPS_PER_ENTRY * movingCount;
    }

    /** Whether the stop that was last found may cost more than the present point. */
    boolean climbs() {
        return burdened || stopCost > 0;
    }

    /** Goes to the stop that was last found. */
    void move() {
        if (burdened) {
            shiftBurden(0, stopAt);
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
