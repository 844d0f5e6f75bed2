package org.cutstock.engine.model;

import java.util.Arrays;
import java.util.BitSet;
import org.cutstock.schema.Mount;

/** A roll in a slot, with all that running on it costs and takes. Immutable. */
public final class IndexedMount {
    public final Mount mount;
    public final int slot;

    /** The width less the edge trim. */
    public final long usable;

    public final Charge cost;

    /** The rows that it draws on, and what it takes of each. */
    public final int[] rows;

    public final Charge[] uses;

    /** The length that is lost if any series runs on it: none where the fixed series have mounted it. */
    final long changeLength;

    /** The articles of its slot that the user keeps off it. */
    final BitSet barred;

    IndexedMount(
            Mount mount,
            int slot,
            long usable,
            Charge cost,
            int[] rows,
            Charge[] uses,
            long changeLength,
            BitSet barred) {
        this.mount = mount;
        this.slot = slot;
        this.usable = usable;
        this.cost = cost;
        this.rows = rows;
        this.uses = uses;
        this.changeLength = changeLength;
        this.barred = barred;
    }

    IndexedMount costing(Charge other) {
        return new IndexedMount(mount, slot, usable, other, rows, uses, changeLength, barred);
    }

    /** Whether putting it on the machine costs or takes anything. */
    public boolean chargesChange() {
        return cost.perChange() > 0 || Arrays.stream(uses).anyMatch(use -> use.perChange() > 0);
    }

    /** Whether starting a series on it costs or takes anything. */
    public boolean chargesSetup() {
        return cost.perSeries() > 0 || Arrays.stream(uses).anyMatch(use -> use.perSeries() > 0);
    }

    /** Its cost when each row's use is paid for at a price. */
    public Charge costAt(double[] rowPrices) {
        Charge priced = cost;
        for (int d = 0; d < rows.length; d++) {
            priced = rowPrices[rows[d]] == 0 ? priced : priced.plus(rowPrices[rows[d]], uses[d]);
        }
        return priced;
    }
}
