package org.cutstock.io.notation;

/** Says that a cell holds no value of the kind that is wanted. Its message is the remedy. */
public final class BadValueException extends RuntimeException {
    private static final long serialVersionUID = 1;

    /** What would have to change. */
    public enum Doubt {
        VALUE,
        UNIT,
        DECIMAL_MARK
    }

    private final Doubt doubt;

    public BadValueException(String remedy) {
        this(Doubt.VALUE, remedy);
    }

    public BadValueException(Doubt doubt, String remedy) {
        super(remedy, null, false, false);
        this.doubt = doubt;
    }

    public Doubt doubt() {
        return doubt;
    }

    public String remedy() {
        return String.valueOf(getMessage());
    }
}
