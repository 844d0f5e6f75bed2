package org.cutstock.engine.anneal;

import java.util.List;
import java.util.TreeMap;
import org.cutstock.engine.bound.Usage;
import org.cutstock.engine.effort.Dice;
import org.cutstock.engine.effort.Meter;
import org.cutstock.engine.model.Draft;
import org.cutstock.engine.model.Model;
import org.cutstock.engine.whole.Rounder;

/**
 * One run of simulated annealing. It draws variables at random, takes the best stop on each one's edge if the cost of that
 * is below an exponential draw times the temperature, and rounds the few best points that it passed.
 */
public final class Annealer {
    private static final int MOVES_PER_CHUNK = 256;
    private static final int ELITE = 6;
    private static final int ROWS = 8;
    private static final int RESTING = 6;
    private static final int RECENT = 0;

    private final Variables variables;
    private final Walk walk;
    private final Dice dice;
    private final TreeMap<Double, Point> elite = new TreeMap<>();
    private final int[] recent;
    private int recentCount;
    private double eliteLimit = Double.POSITIVE_INFINITY;
    private int pivots;

    /**
     * How a run cools.
     *
     * @param hot the first temperature, as a cost
     * @param cold the last
     */
    public record Cooling(double hot, double cold) {}

    /**
     * Where a run ended.
     *
     * @param usages its best point
     * @param draft the best that rounding made of its best points
     */
    public record Outcome(List<Usage> usages, Draft draft) {}

    private Annealer(Variables variables, long seed) {
        this.variables = variables;
        walk = new Walk(variables);
        dice = new Dice(seed);
        recent = new int[variables.rows * 20];
    }

    /** Anneals from lengths that meet every demand, until the meter runs out. */
    public static Outcome run(Variables variables, List<Usage> start, Cooling cooling, long seed, Meter meter) {
        Annealer annealer = new Annealer(variables, seed);
        annealer.walk.load(Point.of(variables, start));
        long rounding = 8_000L * ELITE * variables.rows;
        annealer.cool(cooling, meter.share(Math.max(0.7, 1 - (double) rounding / meter.left())));
        List<Usage> best = annealer.elite.firstEntry().getValue().usages(variables);
        Draft draft = Rounder.round(variables.model, best, meter);
        for (Point point :
                annealer.elite.tailMap(annealer.elite.firstKey(), false).values()) {
            if (meter.isOpen()) {
                draft = draft.orBetter(Rounder.round(variables.model, point.usages(variables), meter));
            }
        }
        return new Outcome(best, draft);
    }

    private void cool(Cooling cooling, Meter meter) {
        double fall = StrictMath.log(cooling.cold() / cooling.hot());
        while (meter.spend(walk.takeSteps() + 200)) {
            double temperature = cooling.hot() * StrictMath.exp(fall * meter.fraction());
            for (int move = 0; move < MOVES_PER_CHUNK; move++) {
                step(temperature);
            }
            walk.burden.adapt();
            if (pivots > 2000 + 20 * variables.rows) {
                pivots = 0;
                walk.load(walk.basis.point());
            }
        }
        remember();
    }

    private void step(double temperature) {
        Basis basis = walk.basis;
        int kind = dice.below(100);
        int variable;
        if (kind < ROWS) {
            variable = dice.below(variables.rows);
        } else if (kind < ROWS + RESTING && basis.restingCount > 0) {
            variable = basis.resting[dice.below(basis.restingCount)];
        } else if (kind < ROWS + RESTING + RECENT && recentCount > 0) {
            variable = recent[dice.below(Math.min(recentCount, recent.length))];
        } else {
            variable = variables.draws[dice.below(variables.draws.length)];
        }
        if (basis.position(variable) != Model.NONE) {
            return;
        }
        double change = walk.consider(variable, basis.rest(variable) != 0 && dice.below(2) == 0 ? -1 : 1);
        if (change <= 0 || change < temperature * dice.exponential()) {
            if (change > 0 && walk.cost() < eliteLimit) {
                remember();
            }
            int stopped = walk.move();
            if (change != 0 && stopped >= variables.rows) {
                recent[recentCount++ % recent.length] = stopped;
            }
            pivots++;
        }
    }

    private void remember() {
        double cost = walk.cost();
        double noise = 1e-9 * Math.abs(cost);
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
