package org.cutstock.engine.anneal;

import java.util.List;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Consumer;
import org.cutstock.engine.effort.Dice;
import org.cutstock.engine.effort.Meter;
import org.cutstock.engine.model.FractionalSeries;
import org.cutstock.engine.model.IndexedPlan;
import org.cutstock.engine.model.Model;
import org.cutstock.engine.model.Tolerance;
import org.cutstock.engine.whole.Rounder;

/**
 * One run of simulated annealing. It draws variables at random, takes the best stop on each one's edge if the cost of that
 * is below an exponential draw times the temperature, and rounds the few best points that it passed.
 *
 * <p>Columns of more than two articles far outnumber the others, so a free walk would fill its basis with them, and with it the
 * inverse. They pay a penalty, which rises while moves are slow and is lifted for the last stretch.
 */
final class Annealer {
    private static final int MOVES_PER_CHUNK = 128;
    private static final int ELITE = 6;
    private static final long STEPS_TO_ROUND_A_ROW = 5_000;

    /** Of a hundred draws, so many are of a surplus, and so many more of a series that rests outside the basis. */
    private static final int ROW_DRAWS = 8;

    private static final int RESTING_DRAWS = 6;

    /** The range of the penalty on density, in temperatures. */
    private static final double LEAST_DENSITY_PENALTY = 0.1;

    private static final double MOST_DENSITY_PENALTY = 30;
    private static final double STEPS_OF_A_SLOW_MOVE = 400;
    private static final double DENSITY_PENALTY_ENDS = 0.95;

    /** The share below which a series is charged pro rata, at the start, and when and over how long it fades to nothing. */
    private static final double PRO_RATA = 0.4;

    private static final double PRO_RATA_END = 0.78;
    private static final double PRO_RATA_FADE = 0.4;

    private final Variables variables;
    private final Optional<Consumer<List<FractionalSeries>>> onlooker;
    private final Walk walk;
    private final Dice dice;
    private final TreeMap<Double, Point> elite = new TreeMap<>();
    private double eliteLimit = Double.POSITIVE_INFINITY;
    private long pivots;

    /** The first and the last temperature, as costs. */
    record Cooling(double hot, double cold) {}

    /** Prepares a run. The onlooker is shown a point now and then. */
    Annealer(Variables variables, double[] rowPrices, Optional<Consumer<List<FractionalSeries>>> onlooker, long seed) {
        this.variables = variables;
        this.onlooker = onlooker;
        walk = new Walk(variables, rowPrices);
        dice = new Dice(seed);
    }

    /** Anneals from lengths that meet every demand, until the meter runs out. */
    IndexedPlan run(List<FractionalSeries> start, Cooling cooling, Meter meter) {
        walk.load(Point.of(variables, start));
        double rounding = (double) STEPS_TO_ROUND_A_ROW * ELITE * variables.rows;
        cool(cooling, meter.share(Math.max(0.7, 1 - rounding / (meter.left() + 1))));
        remember();
        IndexedPlan plan = round(elite.firstEntry().getValue(), meter);
        for (Point point : elite.tailMap(elite.firstKey(), false).values()) {
            plan = meter.isOpen() ? plan.orBetter(round(point, meter)) : plan;
        }
        return plan;
    }

    private IndexedPlan round(Point point, Meter meter) {
        return Rounder.round(variables.model, point.fractional(variables), meter);
    }

    private void cool(Cooling cooling, Meter meter) {
        double fall = StrictMath.log(cooling.cold() / cooling.hot());
        double density = 1;
        long shownAt = 0;
        long loadedAt = 0;
        for (long steps = walk.takeSteps(); meter.spend(steps + 200); steps = walk.takeSteps()) {
            double fraction = meter.fraction();
            double temperature = cooling.hot() * StrictMath.exp(fall * fraction);
            density = Math.max(
                    LEAST_DENSITY_PENALTY,
                    Math.min(
                            MOST_DENSITY_PENALTY,
                            density * (steps > MOVES_PER_CHUNK * STEPS_OF_A_SLOW_MOVE ? 1.01 : 0.99)));
            walk.densityPenalty = fraction < DENSITY_PENALTY_ENDS ? density * temperature : 0;
            walk.proRata = PRO_RATA * Math.max(0, Math.min(1, (PRO_RATA_END - fraction) / PRO_RATA_FADE));
            for (int move = 0; move < MOVES_PER_CHUNK; move++) {
                step(temperature);
            }
            walk.overheads.adapt(fraction > PRO_RATA_END + 0.1);
            if (onlooker.isPresent() && 2 * (pivots - shownAt) > variables.rows) {
                shownAt = pivots;
                onlooker.get().accept(walk.basis.point().fractional(variables));
                meter.spend(100L * variables.rows);
            }
            if (pivots - loadedAt > 2000 + 20L * variables.rows) {
                loadedAt = pivots;
                assert walk.agreesWithRecount();
                walk.load(walk.basis.point());
            }
        }
    }

    private void step(double temperature) {
        Basis basis = walk.basis;
        int kind = dice.below(100);
        int variable;
        if (kind < ROW_DRAWS) {
            variable = dice.below(variables.rows);
        } else if (kind < ROW_DRAWS + RESTING_DRAWS && basis.restingCount > 0) {
            variable = basis.resting[dice.below(basis.restingCount)];
        } else {
            variable = variables.draws[dice.below(variables.draws.length)];
        }
        if (basis.position(variable) != Model.NONE) {
            return;
        }
        int way = basis.rest(variable) != 0 && dice.below(2) == 0 ? -1 : 1;
        if (walk.finds(variable, way, temperature * dice.exponential())) {
            if (walk.climbs() && walk.cost() < eliteLimit) {
                remember();
            }
            walk.move();
            pivots++;
        }
    }

    private void remember() {
        double cost = walk.cost();
        double noise = 10 * Tolerance.DRIFT * Math.abs(cost);
        Double near = elite.ceilingKey(cost - noise);
        if (near == null || near > cost + noise) {
            elite.put(cost, walk.basis.point());
            if (elite.size() > ELITE) {
                elite.pollLastEntry();
                eliteLimit = elite.lastKey() - noise;
            }
        }
    }
}
