package org.cutstock.io.plant;

import java.util.List;
import org.cutstock.problem.Problem;
import org.jspecify.annotations.Nullable;

/** A problem with one of the plant's tables read into it, and what the user should be told. Immutable. */
public final class PlantReading {
    private final Problem problem;
    private final String summary;
    private final List<String> warnings;

    PlantReading(Problem problem, String summary, List<String> warnings) {
        this.problem = problem;
        this.summary = summary;
        this.warnings = List.copyOf(warnings);
    }

    /** {@return the problem} */
    public Problem problem() {
        return problem;
    }

    /** {@return a line that says what was understood: the rows, each column's meaning, and the columns ignored} */
    public String summary() {
        return summary;
    }

    /** {@return what may be amiss, in whole sentences} */
    public List<String> warnings() {
        return warnings;
    }

    private List<Object> fields() {
        return List.of(problem, summary, warnings);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof PlantReading that && fields().equals(that.fields());
    }

    @Override
    public int hashCode() {
        return fields().hashCode();
    }

    @Override
    public String toString() {
        return summary;
    }
}
