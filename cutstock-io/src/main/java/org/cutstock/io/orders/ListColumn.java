package org.cutstock.io.orders;

import java.util.List;
import java.util.Optional;
import org.cutstock.io.input.Faults;
import org.jspecify.annotations.Nullable;

/** One column of an order list, as it was understood. Immutable. */
public final class ListColumn {
    private final String letter;
    private final String header;
    private final String name;
    private final Optional<OrderColumn> meaning;
    private final String unit;
    private final boolean isLabel;

    ListColumn(String letter, String header, String name, Optional<OrderColumn> meaning, String unit, boolean isLabel) {
        this.letter = letter;
        this.header = header;
        this.name = name;
        this.meaning = meaning;
        this.unit = unit;
        this.isLabel = isLabel;
    }

    /** {@return its letter, as a spreadsheet shows it} */
    public String letter() {
        return letter;
    }

    /** {@return its heading, with those of several rows joined; empty if it has none} */
    public String header() {
        return header;
    }

    /** {@return what names it, and no other column, in {@link OrderReader.Builder#column} and the like} */
    public String name() {
        return name;
    }

    /** {@return what it is read as} */
    public Optional<OrderColumn> meaning() {
        return meaning;
    }

    /** {@return a word for a person, such as {@code cm} or {@code thousands}; empty if its numbers have no one unit} */
    public String unit() {
        return unit;
    }

    /** {@return whether it is kept as a label} */
    public boolean isLabel() {
        return isLabel;
    }

    private List<Object> fields() {
        return List.of(letter, header, name, meaning, unit, isLabel);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof ListColumn that && fields().equals(that.fields());
    }

    @Override
    public int hashCode() {
        return fields().hashCode();
    }

    @Override
    public String toString() {
        return letter + (header.isEmpty() ? "" : " " + Faults.quote(header));
    }
}
