package org.cutstock.navigator;

/** Says why a {@link Navigator} does not take a step, and what to do instead, in words for the planner. Nothing has changed. */
public final class StepRefusedException extends IllegalArgumentException {
    private static final long serialVersionUID = 1L;

    StepRefusedException(String message) {
        super(message);
    }
}
