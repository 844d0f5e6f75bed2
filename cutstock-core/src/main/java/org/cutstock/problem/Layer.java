package org.cutstock.problem;

import static java.util.Objects.requireNonNull;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** A liner or a fluting in a grade of board. Immutable. */
public final class Layer {
    private final String paper;
    private final double takeUp;

    private Layer(String paper, double takeUp) {
        this.paper = requireNonNull(paper, "paper");
        this.takeUp = takeUp;
    }

    /**
     * Makes a layer.
     *
     * @param paper the name of one of the problem's papers
     * @param takeUp the metres of it in a metre of board: 1 for a liner, more for a fluting
     * @return the layer
     */
    public static Layer of(String paper, double takeUp) {
        return new Layer(paper, takeUp);
    }

    /** {@return the paper's name} */
    public String paper() {
        return paper;
    }

    /** {@return the metres of paper in a metre of board} */
    public double takeUp() {
        return takeUp;
    }

    private List<Object> fields() {
        return List.of(paper, takeUp);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Layer that && fields().equals(that.fields());
    }

    @Override
    public int hashCode() {
        return fields().hashCode();
    }

    @Override
    public String toString() {
        return takeUp + " x " + paper;
    }
}
