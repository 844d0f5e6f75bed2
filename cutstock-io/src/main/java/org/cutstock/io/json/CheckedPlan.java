package org.cutstock.io.json;

import java.util.List;
import org.cutstock.check.Violation;
import org.cutstock.result.Result;
import org.jspecify.annotations.Nullable;

/** A plan file, held against a problem. Immutable. */
public final class CheckedPlan {
    private final Result result;
    private final List<Violation> violations;
    private final boolean complete;

    CheckedPlan(Result result, List<Violation> violations, boolean complete) {
        this.result = result;
        this.violations = List.copyOf(violations);
        this.complete = complete;
    }

    /** {@return the file's result, which always has a plan, with every figure worked out again} */
    public Result result() {
        return result;
    }

    /** {@return each rule that the plan breaks and each figure that the file misstates; empty for a right plan} */
    public List<Violation> violations() {
        return violations;
    }

    /**
     * Says whether the plan holds all of the file's series. One with an unknown article or an impossible count is left
     * out, and such series are then the only violations.
     *
     * @return whether no series was left out
     */
    public boolean isComplete() {
        return complete;
    }

    private List<Object> fields() {
        return List.of(result, violations, complete);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof CheckedPlan that && fields().equals(that.fields());
    }

    @Override
    public int hashCode() {
        return fields().hashCode();
    }

    @Override
    public String toString() {
        return violations.isEmpty() ? "A right plan" : violations.toString();
    }
}
