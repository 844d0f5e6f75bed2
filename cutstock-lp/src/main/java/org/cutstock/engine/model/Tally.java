package org.cutstock.engine.model;

import java.util.List;

/** What a changing set of series makes, costs and uses. One thread uses a tally. */
public final class Tally {
    private final Model model;
    private final long[] made;
    private final int[] seriesOn;
    private final double[] used;
    private double spent;
    private double worth;
    private int unmet;
    private int series;
    private int banned;

    /** Starts with no series. */
    public Tally(Model model) {
        this.model = model;
        made = new long[model.items.length];
        seriesOn = new int[model.mounts.length];
        used = new double[model.resources.length];
        for (Item item : model.items) {
            unmet += item.demand > 0 ? 1 : 0;
        }
    }

    /** Starts with some series. */
    public Tally(Model model, List<Run> runs) {
        this(model);
        runs.forEach(run -> change(run.pattern(), 0, run.repetitions()));
    }

    /** Changes the repetitions of one series, where zero means that it is not in the set. */
    public void change(Pattern pattern, long from, long to) {
        for (int k = 0; k < pattern.items.length; k++) {
            int i = pattern.items[k];
            Item item = model.items[i];
            long before = made[i];
            made[i] = Math.addExact(before, model.pieces(pattern, k, to) - model.pieces(pattern, k, from));
            unmet += (made[i] < item.demand ? 1 : 0) - (before < item.demand ? 1 : 0);
            if (item.want > item.demand) {
                worth += item.worth((double) made[i]) - item.worth((double) before);
            }
        }
        int started = Long.signum(to) - Long.signum(from);
        int mounted = Integer.signum(seriesOn[pattern.mount] + started) - Integer.signum(seriesOn[pattern.mount]);
        Mount mount = model.mounts[pattern.mount];
        double metres = pattern.metres(to - from);
        seriesOn[pattern.mount] += started;
        series += started;
        banned += started != 0 && model.isBanned(pattern) ? started : 0;
        spent += pattern.costPerMetre * metres + started * pattern.setupCost + mounted * mount.changeCost();
        model.draw(pattern, metres, started, mounted, used);
    }

    /** The pieces of an item. */
    public long made(int item) {
        return made[item];
    }

    /** How many items are below their demand. */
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

    /** The metres or minutes taken of a resource. */
    public double used(int resource) {
        return used[resource];
    }

    /** The cost of paper and time. */
    public double spent() {
        return spent;
    }

    /** The cost of paper and time, less the worth of the pieces beyond the demands. */
    public double cost() {
        return spent - worth;
    }

    /**
     * How far the series are from being allowed, demands apart: the penalties on what they use beyond the capacities, and
     * for each banned pattern. After many changes the sums have drifted, so this forgives a little; a {@link Draft} does not.
     */
    public double breach() {
        double breach = banned * Draft.BAN;
        for (int r = 0; r < used.length; r++) {
            breach += model.resources[r].penalty() * model.resources[r].excess(used[r] - 1e-9 - 1e-12 * used[r]);
        }
        return breach;
    }

    boolean hasBanned() {
        return banned > 0;
    }
}
