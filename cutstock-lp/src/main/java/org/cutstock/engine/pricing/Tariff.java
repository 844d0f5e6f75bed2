package org.cutstock.engine.pricing;

import java.util.BitSet;
import java.util.stream.IntStream;
import org.cutstock.engine.model.Model;
import org.cutstock.engine.model.Mount;

/**
 * What a series costs when resources are paid for. In the linear relaxation nothing is charged for a series as such.
 * Immutable: nobody writes to the arrays.
 */
public final class Tariff {
    /** By mount. Infinite for a mount that may not be used. */
    final double[] perMetre;

    /** By mount. */
    final double[] perSeries;

    final double perMinute;

    /**
     * Makes a tariff.
     *
     * @param model the model
     * @param resourcePrices the price of a unit of each resource
     * @param weight 1 to count the model's own costs, 0 to count only the resources
     * @param bySeries whether set-ups are charged
     * @param open which mounts may be used
     */
    public Tariff(Model model, double[] resourcePrices, double weight, boolean bySeries, BitSet open) {
        perMetre = new double[model.mounts.length];
        perSeries = new double[model.mounts.length];
        perMinute = weight * model.costPerMinute + (model.minutes == Model.NONE ? 0 : resourcePrices[model.minutes]);
        for (int m = 0; m < perMetre.length; m++) {
            Mount mount = model.mounts[m];
            double paper =
                    weight * mount.costPerMetre() + (mount.stock() == Model.NONE ? 0 : resourcePrices[mount.stock()]);
            perMetre[m] = open.get(m) ? paper : Double.POSITIVE_INFINITY;
            perSeries[m] = bySeries ? paper * model.setupMetres + perMinute * model.setupMinutes : 0;
        }
    }

    /** Makes a linear tariff from a cost per metre of each mount and a cost per minute. */
    public Tariff(double[] perMetre, double perMinute) {
        this.perMetre = perMetre.clone();
        this.perSeries = new double[perMetre.length];
        this.perMinute = perMinute;
    }

    /** The mounts that may be used. */
    public BitSet open() {
        BitSet open = new BitSet();
        IntStream.range(0, perMetre.length).filter(this::isOpen).forEach(open::set);
        return open;
    }

    /** Whether a mount may be used. */
    public boolean isOpen(int mount) {
        return perMetre[mount] < Double.POSITIVE_INFINITY;
    }

    /** The cost of a series on a mount, of so many metres at so many minutes each. */
    public double cost(int mount, double metres, double pace) {
        return perSeries[mount] + metres * (perMetre[mount] + pace * perMinute);
    }
}
