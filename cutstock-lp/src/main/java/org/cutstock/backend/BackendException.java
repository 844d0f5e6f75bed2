package org.cutstock.backend;

/** Says that neither a back end nor its fallback gave an answer that could be verified. */
public final class BackendException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    /**
     * Makes the exception.
     *
     * @param message what was tried, what was wrong with each answer, and a remedy
     */
    public BackendException(String message) {
        super(message);
    }
}
