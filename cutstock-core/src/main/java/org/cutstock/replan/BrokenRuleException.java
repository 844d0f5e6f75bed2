package org.cutstock.replan;

import java.util.List;
import java.util.stream.Collectors;
import org.cutstock.check.Violation;
import org.jspecify.annotations.Nullable;

/** A change to a plan is refused, because the plan would break a rule that it now keeps. */
public final class BrokenRuleException extends IllegalArgumentException {
    private static final long serialVersionUID = 1;

    private final transient @Nullable List<Violation> violations;

    BrokenRuleException(String change, List<Violation> violations) {
        super(change + " is refused. In the plan that it would give:\n"
                + violations.stream().map(Violation::message).collect(Collectors.joining("\n")));
        this.violations = List.copyOf(violations);
    }

    /** {@return the rules that would break, with series numbered as after the change; empty once this has been serialised} */
    public List<Violation> violations() {
        return violations == null ? List.of() : violations;
    }
}
