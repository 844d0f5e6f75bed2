package org.cutstock.navigator;

/** Says why a step on a plan is not taken, and what to do instead, in words for the planner. Nothing has changed. */
public final class StepRefusedException extends IllegalArgumentException {
    private static final long serialVersionUID = 1L;

    /**
     * Makes the exception.
     *
     * @param message why, and what to do instead
     */
    public StepRefusedException(String message) {
        super(message);
    }
}
