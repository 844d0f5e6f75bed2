package org.cutstock.planner;

/**
 * Follows a solve. It is called on the thread that called {@code solve}, which waits for it. An exception that it throws
 * ends the solve and reaches the caller.
 */
public interface ProgressListener {
    /**
     * Called several times a second while the solve runs.
     *
     * @param progress how far it has come
     */
    default void onProgress(Progress progress) {}

    /**
     * Called with the first plan and with each better one. Every such plan has been checked.
     *
     * @param progress how far the solve has come, with the new plan
     */
    default void onBetterPlan(Progress progress) {}
}
