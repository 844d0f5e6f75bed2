package org.cutstock.plan;

import java.util.Objects;
import org.cutstock.schema.Schema;
import org.jspecify.annotations.Nullable;

/** A series that must run as it is, at any place in its day. Immutable. */
public final class Pin {
    private final Schema schema;
    private final long repetitions;

    Pin(Schema schema, long repetitions) {
        this.schema = schema;
        this.repetitions = repetitions;
    }

    /** {@return what runs side by side, and on which mount} */
    public Schema schema() {
        return schema;
    }

    /** {@return how often, 1 or more} */
    public long repetitions() {
        return repetitions;
    }

    /**
     * Says whether a series is this pin's.
     *
     * @param series any series
     * @return whether it has this schema and these repetitions
     */
    public boolean matches(Series series) {
        return series.repetitions() == repetitions && series.schema().equals(schema);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Pin that && repetitions == that.repetitions && schema.equals(that.schema);
    }

    @Override
    public int hashCode() {
        return Objects.hash(schema, repetitions);
    }

    @Override
    public String toString() {
        return schema + ", " + repetitions + " times";
    }
}
