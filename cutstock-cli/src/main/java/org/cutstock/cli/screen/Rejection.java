package org.cutstock.cli.screen;

import java.util.List;
import org.cutstock.problem.Fault;

/** Ends a request with an HTTP status and a message for the user. Nothing has changed. */
final class Rejection extends RuntimeException {
    static final int MALFORMED = 400;
    static final int FORBIDDEN = 403;
    static final int NOT_FOUND = 404;
    static final int CONFLICT = 409;
    static final int TOO_LARGE = 413;
    static final int REFUSED = 422;
    static final int NOT_KEPT = 507;

    private static final long serialVersionUID = 1;

    final int status;
    private final Fault[] faults;

    Rejection(int status, String message) {
        this(status, message, List.of());
    }

    Rejection(int status, String message, List<Fault> faults) {
        super(message);
        this.status = status;
        this.faults = faults.toArray(Fault[]::new);
    }

    static Rejection refused(String message) {
        return new Rejection(REFUSED, message);
    }

    List<Fault> faults() {
        return List.of(faults);
    }
}
