package org.cutstock.navigator;

import java.util.Objects;
import java.util.Optional;
import org.cutstock.schema.Schema;
import org.jspecify.annotations.Nullable;

/** The step that a {@link Navigator} proposes. Immutable. */
public final class Advice {
    /** What to do. Later versions may add kinds. */
    public enum Kind {
        /** {@link Navigator#drop} the schema. */
        DROP,
        /** {@link Navigator#add} the schema. */
        ADD,
        /** Neither would help; the message says why. */
        NONE
    }

    private final Kind kind;
    private final Optional<Schema> schema;
    private final String message;

    Advice(Kind kind, Optional<Schema> schema, String message) {
        this.kind = kind;
        this.schema = schema;
        this.message = message;
    }

    /** {@return what to do} */
    public Kind kind() {
        return kind;
    }

    /** {@return the schema to drop or to add} */
    public Optional<Schema> schema() {
        return schema;
    }

    /** {@return the advice and its reason, in whole sentences} */
    public String message() {
        return message;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Advice that
                && kind == that.kind
                && schema.equals(that.schema)
                && message.equals(that.message);
    }

    @Override
    public int hashCode() {
        return Objects.hash(kind, schema, message);
    }

    @Override
    public String toString() {
        return message;
    }
}
