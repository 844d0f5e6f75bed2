package org.cutstock.engine.anneal;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.cutstock.engine.model.Column;
import org.cutstock.engine.model.IndexedMount;
import org.cutstock.engine.model.Model;

/**
 * The costs that no one variable bears: roll changes, and a price on overdrawn rows. Set-ups and stretched series draw on the
 * rows too, which the programme does not see. One thread uses them.
 */
final class Overheads {
    /** The share by which a price changes at a time, on a model of ten articles. A larger one takes longer to respond. */
    private static final double ADAPTATION = 0.03;

    /** The lowest price, as a share of the row's penalty. */
    private static final double LOWEST = 1e-4;

    private final Model model;
    private final int[] seriesOn;
    private final double[] used;
    private final double[] price;
    private final double[] lowest;
    private double changeCost;

    /** The overdrafts at their prices, and at their full penalties. */
    private double priced;

    private double penalised;

    /** Starts at the prices that a relaxation puts on the rows. */
    Overheads(Model model, double[] duals) {
        this.model = model;
        seriesOn = new int[model.mounts.length];
        used = new double[model.rows.length];
        lowest = IntStream.range(0, used.length)
                .mapToDouble(r -> Math.max(LOWEST * model.rows[r].penalty, 0.5 * duals[r]))
                .toArray();
        price = Arrays.stream(lowest).map(each -> 2.4 * each).toArray();
    }

    /** Whether a model has any such costs. */
    static boolean appliesTo(Model model) {
        return model.rows.length > 0 || model.chargesChanges();
    }

    void load(Variables variables, Point point) {
        Arrays.fill(seriesOn, 0);
        Arrays.fill(used, 0);
        changeCost = 0;
        recount();
        for (int k = 0; k < point.size(); k++) {
            change(variables.column(point.variables[k]), 0, point.metres[k]);
        }
    }

    /** Changes the length of a series. Changing it back undoes that. */
    void change(Column column, double from, double to) {
        int started = (to > Basis.ZERO ? 1 : 0) - (from > Basis.ZERO ? 1 : 0);
        int mounted = Integer.signum(seriesOn[column.mount] + started) - Integer.signum(seriesOn[column.mount]);
        IndexedMount mount = model.mounts[column.mount];
        seriesOn[column.mount] += started;
        changeCost += mounted * mount.cost.perChange();
        for (int d = 0; d < mount.rows.length; d++) {
            int r = mount.rows[d];
            double before = overdraft(r);
            used[r] += mount.uses[d].of(rounded(column, to) - rounded(column, from), column.pace, started, mounted);
            priced += price[r] * (overdraft(r) - before);
            penalised += model.rows[r].penalty * (overdraft(r) - before);
        }
    }

    /** Leaves room for a series to be stretched and rounded up. */
    private static double rounded(Column column, double metres) {
        return metres > Basis.ZERO ? Math.max(metres, column.metres(column.minRepetitions)) + column.metres(1) : 0;
    }

    /** What is left of a row, or below zero what is overdrawn. */
    double left(int row) {
        return model.rows[row].limit - used[row];
    }

    private double overdraft(int row) {
        return Math.max(0, -left(row) - Basis.ZERO * model.rows[row].perMetre);
    }

    /** The cost that steers the walk. Its prices are just high enough to keep it near the limits. */
    double cost() {
        return changeCost + priced;
    }

    /** The cost of the roll changes alone. */
    double changeCost() {
        return changeCost;
    }

    /** What would be saved in roll changes if a series vanished. */
    double changeSavedWithout(Column column) {
        return seriesOn[column.mount] == 1 ? model.mounts[column.mount].cost.perChange() : 0;
    }

    /** The cost by which points are ranked, with the full penalties. */
    double fullCost() {
        return changeCost + penalised;
    }

    /** Raises the price of each overdrawn row, and lowers the others. Near the end of a run, prices only rise, and fast. */
    void adapt(boolean ending) {
        double change = ending ? ADAPTATION : ADAPTATION * Math.min(1, 10.0 / model.articles.length);
        for (int r = 0; r < used.length; r++) {
            double factor = overdraft(r) > 0 ? 1 + change : ending ? 1 : 1 - change;
            price[r] = Math.max(lowest[r], Math.min(model.rows[r].penalty, price[r] * factor));
        }
        recount();
    }

    private void recount() {
        priced = 0;
        penalised = 0;
        for (int r = 0; r < used.length; r++) {
            priced += price[r] * overdraft(r);
            penalised += model.rows[r].penalty * overdraft(r);
        }
    }
}
