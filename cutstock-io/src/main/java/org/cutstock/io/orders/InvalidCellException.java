package org.cutstock.io.orders;

/** Says that a typed cell holds no value of the kind that is wanted. Its message names the text and a remedy. */
public final class InvalidCellException extends IllegalArgumentException {
    private static final long serialVersionUID = 1;

    /** See {@link #kind()}. */
    private final Finding.Kind kind;

    InvalidCellException(Finding.Kind kind, String message) {
        super(message);
        this.kind = kind;
    }

    /** {@return what is in doubt: the unit, the decimal mark, the order of a date, or else the cell itself} */
    public Finding.Kind kind() {
        return kind;
    }
}
