package org.cutstock.engine.anneal;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.cutstock.engine.model.Model;
import org.cutstock.engine.model.Mount;
import org.cutstock.engine.model.Pattern;

/**
 * The costs that no one variable bears: roll changes, and a price on overdrawn resources. Set-ups and stretched series
 * draw on resources too, which the programme's rows do not see. One thread uses a burden.
 */
final class Burden {
    /** The share by which a price changes at a time, on a model of ten items. A larger one takes longer to respond. */
    private static final double ADAPTATION = 0.03;

    /** The lowest price, as a share of the resource's penalty. */
    private static final double LOWEST = 1e-4;

    private final Model model;
    private final int[] seriesOn;
    private final double[] used;
    private final double[] price;
    private final double[] lowest;
    private double changeCost;

    /** Starts at the prices that a relaxation puts on the resources. */
    Burden(Model model, double[] duals) {
        this.model = model;
        seriesOn = new int[model.mounts.length];
        used = new double[model.resources.length];
        lowest = IntStream.range(0, used.length)
                .mapToDouble(r -> Math.max(LOWEST * model.resources[r].penalty(), 0.5 * duals[r]))
                .toArray();
        price = Arrays.stream(lowest).map(each -> 2.4 * each).toArray();
    }

    /** Whether a model has any such costs. */
    static boolean appliesTo(Model model) {
        return model.resources.length > 0 || model.hasRollChanges();
    }

    void load(Variables variables, Point point) {
        Arrays.fill(seriesOn, 0);
        Arrays.fill(used, 0);
        changeCost = 0;
        for (int k = 0; k < point.size(); k++) {
            change(variables.pattern(point.variables[k]), 0, point.metres[k]);
        }
    }

    /** Changes the length of a series. Changing it back undoes that. */
    void change(Pattern pattern, double from, double to) {
        int started = (to > Basis.ZERO ? 1 : 0) - (from > Basis.ZERO ? 1 : 0);
        int mounted = Integer.signum(seriesOn[pattern.mount] + started) - Integer.signum(seriesOn[pattern.mount]);
        Mount mount = model.mounts[pattern.mount];
        seriesOn[pattern.mount] += started;
        changeCost += mounted * mount.changeCost();
        if (used.length > 0) {
            model.draw(pattern, rounded(pattern, to) - rounded(pattern, from), started, mounted, used);
        }
    }

    /** Leaves room for a series to be stretched and rounded up. */
    private static double rounded(Pattern pattern, double metres) {
        return metres > Basis.ZERO ? Math.max(metres, pattern.metres(pattern.minRepetitions)) + pattern.metres(1) : 0;
    }

    /** What is left of a resource, or below zero what is overdrawn. */
    double left(int resource) {
        return model.resources[resource].capacity() - used[resource];
    }

    /** The cost that steers the walk. Its prices are just high enough to keep it near the capacities. */
    double cost() {
        double cost = changeCost;
        for (int r = 0; r < used.length; r++) {
            cost += price[r] * Math.max(0, -left(r));
        }
        return cost;
    }

    /** The cost of the roll changes alone. */
    double changeCost() {
        return changeCost;
    }

    /** What would be saved in roll changes if a series vanished. */
    double changeSavedWithout(Pattern pattern) {
        return seriesOn[pattern.mount] == 1 ? model.mounts[pattern.mount].changeCost() : 0;
    }

    /** The cost by which points are ranked, with the full penalties. */
    double fullCost() {
        double cost = changeCost;
        for (int r = 0; r < used.length; r++) {
            cost += model.resources[r].penalty() * Math.max(0, -left(r) - Basis.ZERO);
        }
        return cost;
    }

    /** Raises the price of each overdrawn resource, and lowers the others. Near the end of a run, prices only rise, and fast. */
    void adapt(boolean ending) {
        double change = ending ? ADAPTATION : ADAPTATION * Math.min(1, 10.0 / model.wanted);
        for (int r = 0; r < used.length; r++) {
            double factor = left(r) < -Basis.ZERO ? 1 + change : ending ? 1 : 1 - change;
            price[r] = Math.max(lowest[r], Math.min(model.resources[r].penalty(), price[r] * factor));
        }
    }
}
