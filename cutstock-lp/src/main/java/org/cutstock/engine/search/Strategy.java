package org.cutstock.engine.search;

import org.cutstock.engine.effort.Meter;

/** How one model's effort is spent. A strategy tells its {@link Incumbent} of all that it finds. One thread uses it. */
interface Strategy {
    /** The model's plan and bound. It has a plan from the start. */
    Incumbent incumbent();

    /** Does what comes before the first round, such as solving the relaxations, unless that is done. */
    void prepare(Meter meter);

    /** Spends one round's effort. Each round is longer than the last. */
    void improve(Meter meter);

    /** Whether more effort could change the answer. */
    boolean isOpen();
}
