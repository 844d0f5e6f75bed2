package org.cutstock.io;

import java.io.IOException;
import java.util.List;
import java.util.stream.Collectors;
import org.cutstock.problem.Fault;

/** Says that a file could be read but not understood, and lists all that is wrong with it. */
public final class InvalidFileException extends IOException {
    private static final long serialVersionUID = 1;
    private static final int LISTED = 20;

    /** The faults that were kept. */
    private final Fault[] faults;

    /** The number of faults that were found. */
    private final int count;

    /**
     * Makes the exception for a fault of the file as a whole.
     *
     * @param message what is wrong, and the remedy
     */
    public InvalidFileException(String message) {
        this(List.of(Fault.of("", "", message)), 1);
    }

    /**
     * Makes the exception. Its message lists the first twenty faults and counts the rest.
     *
     * @param faults the first faults
     * @param count how many there are in all
     */
    public InvalidFileException(List<Fault> faults, int count) {
        super(faults.stream().limit(LISTED).map(Fault::message).collect(Collectors.joining("\n"))
                + (count > LISTED ? "\n... and " + (count - LISTED) + " more, " + count + " in all." : ""));
        this.faults = faults.toArray(Fault[]::new);
        this.count = count;
    }

    /**
     * Lists the faults. A fault's place is a path in JSON ({@code articles[2].width}), a cell in an order list
     * ({@code B7}), or empty for the file as a whole.
     *
     * @return the first thousand faults at most
     */
    public List<Fault> faults() {
        return List.of(faults);
    }

    /** {@return how many faults were found, which may be more than are listed} */
    public int count() {
        return count;
    }
}
