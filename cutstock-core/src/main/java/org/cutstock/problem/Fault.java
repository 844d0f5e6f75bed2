package org.cutstock.problem;

import static java.util.Objects.requireNonNull;

import java.io.Serializable;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One thing that is wrong with an input: where it is, what stands there and how to mend it. Immutable. */
public final class Fault implements Serializable {
    private static final long serialVersionUID = 1;

    /** See {@link #place()}. */
    private final String place;
    /** See {@link #value()}. */
    private final String value;
    /** See {@link #message()}. */
    private final String message;

    private Fault(String place, String value, String message) {
        this.place = requireNonNull(place, "place");
        this.value = requireNonNull(value, "value");
        this.message = requireNonNull(message, "message");
    }

    /**
     * Makes a fault.
     *
     * @param place where it is, for a program
     * @param value what stands there
     * @param message whole sentences for a person, with the place, the value and a remedy
     * @return the fault
     */
    public static Fault of(String place, String value, String message) {
        return new Fault(place, value, message);
    }

    /** {@return where the fault is; in a problem, the key's path, such as {@code articles[0].width}} */
    public String place() {
        return place;
    }

    /** {@return the offending value as text, empty if it is missing} */
    public String value() {
        return value;
    }

    /** {@return whole sentences that name the place, the value and a remedy} */
    public String message() {
        return message;
    }

    private List<Object> fields() {
        return List.of(place, value, message);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Fault that && fields().equals(that.fields());
    }

    @Override
    public int hashCode() {
        return fields().hashCode();
    }

    @Override
    public String toString() {
        return message;
    }
}
