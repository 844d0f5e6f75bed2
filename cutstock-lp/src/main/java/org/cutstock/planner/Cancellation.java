package org.cutstock.planner;

/** A switch that ends a solve from another thread. Once thrown it stays so. Thread-safe. */
public final class Cancellation {
    private volatile boolean cancelled;

    private Cancellation() {}

    /** {@return a switch that has not been thrown} */
    public static Cancellation create() {
        return new Cancellation();
    }

    /** Makes each solve that has this switch return the best plan that it has so far. */
    public void cancel() {
        cancelled = true;
    }

    /** {@return whether {@link #cancel()} was called} */
    public boolean isCancelled() {
        return cancelled;
    }
}
