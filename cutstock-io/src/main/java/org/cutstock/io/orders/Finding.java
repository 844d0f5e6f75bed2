package org.cutstock.io.orders;

import java.io.Serializable;
import java.util.List;
import java.util.Optional;
import org.cutstock.problem.Fault;
import org.jspecify.annotations.Nullable;

/** A fault of an order list or a warning about it, with what a program needs to offer the remedy. Immutable. */
public final class Finding implements Serializable {
    private static final long serialVersionUID = 1;

    /** What a finding is about, and so what settles it. Later versions may add more. */
    public enum Kind {
        /** No column gives something that is needed. {@link OrderReader.Builder#column} settles it. */
        MISSING_COLUMN,
        /** A column was chosen, or must be, among several. {@link OrderReader.Builder#column} settles it. */
        CHOICE_OF_COLUMN,
        /** A setting names a header that the list lacks, or has twice. {@link ListColumn#name} gives one that fits. */
        UNKNOWN_HEADER,
        /** The sizes' unit is in doubt. {@link OrderReader.Builder#unit} settles it. */
        UNIT,
        /** What the quantities count is in doubt. {@link OrderReader.Builder#piecesPerUnit} settles it. */
        QUANTITY_UNIT,
        /** A number has two readings. {@link OrderReader.Builder#decimalMark} settles it. */
        DECIMAL_MARK,
        /** A date has two readings. {@link OrderReader.Builder#dateOrder} settles it. */
        DATE_ORDER,
        /** Scores could be positions or panels. {@link OrderReader.Builder#scoreNotation} settles it. */
        SCORE_NOTATION,
        /** The encoding is assumed. {@link OrderReader.Builder#encoding} settles it. */
        ENCODING,
        /** Another sheet may be meant. {@link OrderReader.Builder#sheet} settles it. */
        SHEET,
        /** A cell or a row must be mended, or left out with {@link OrderReader.Builder#skipInvalid}. */
        BAD_CELL,
        /** Bad rows are left out. Their faults are findings of their own. */
        INVALID_ROWS,
        /** No row meets the conditions or falls within the dates. */
        NO_MATCH,
        /** Something else about the rows: a footer, a repeated id, a hidden row. */
        ROWS
    }

    /** See {@link #kind()}. */
    private final Kind kind;
    /** See {@link #column()}. */
    private final @Nullable OrderColumn column;
    /** The place, the value and the message. */
    private final Fault detail;
    /** See {@link #isFault()}. */
    private final boolean isFault;

    private Finding(Kind kind, Optional<OrderColumn> column, Fault detail, boolean isFault) {
        this.kind = kind;
        this.column = column.orElse(null);
        this.detail = detail;
        this.isFault = isFault;
    }

    static Finding fault(Kind kind, Optional<OrderColumn> column, Fault detail) {
        return new Finding(kind, column, detail, true);
    }

    static Finding fault(Kind kind, Optional<OrderColumn> column, String message) {
        return fault(kind, column, Fault.of("", "", message));
    }

    static Finding warning(Kind kind, Optional<OrderColumn> column, String message) {
        return new Finding(kind, column, Fault.of("", "", message), false);
    }

    /** {@return what it is about} */
    public Kind kind() {
        return kind;
    }

    /** {@return whether it keeps the list, or one row, from being read; otherwise it is a warning} */
    public boolean isFault() {
        return isFault;
    }

    /** {@return the meaning of the column that it concerns, if there is one} */
    public Optional<OrderColumn> column() {
        return Optional.ofNullable(column);
    }

    /** {@return its cell, such as {@code B7}; empty if it concerns no one cell} */
    public String place() {
        return detail.place();
    }

    /** {@return the text of its cell; empty if it concerns no one cell} */
    public String value() {
        return detail.value();
    }

    /** {@return whole sentences for a person, with the remedy} */
    public String message() {
        return detail.message();
    }

    Fault detail() {
        return detail;
    }

    private List<Object> fields() {
        return List.of(kind, column(), detail, isFault);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Finding that && fields().equals(that.fields());
    }

    @Override
    public int hashCode() {
        return fields().hashCode();
    }

    @Override
    public String toString() {
        return message();
    }
}
