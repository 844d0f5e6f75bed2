package org.cutstock.problem;

import java.util.List;
import java.util.stream.Collectors;

/** Says that a problem, or a file that should hold one, cannot be used. It carries all the faults that were found. */
public final class InvalidProblemException extends IllegalArgumentException {
    private static final long serialVersionUID = 1;
    private static final int LISTED = 20;

    /** See {@link #faults()}. */
    private final Fault[] faults;

    /**
     * Makes the exception. Its message lists the first twenty faults and counts the rest.
     *
     * @param faults what is wrong
     */
    public InvalidProblemException(List<Fault> faults) {
        super(describe(faults));
        this.faults = faults.toArray(Fault[]::new);
    }

    private static String describe(List<Fault> faults) {
        String listed = faults.stream().limit(LISTED).map(Fault::message).collect(Collectors.joining("\n"));
        return faults.size() > LISTED
                ? listed + "\n... and " + (faults.size() - LISTED) + " more, " + faults.size() + " in all."
                : listed;
    }

    /** {@return every fault, in the order of the input} */
    public List<Fault> faults() {
        return List.of(faults);
    }
}
