package org.cutstock.check;

import static java.util.Objects.requireNonNull;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** One rule that a plan breaks. Immutable. */
public final class Violation {
    /** The rules of a plan. Later versions may add more. */
    public enum Rule {
        /** A series runs on one of the problem's rolls that serves its grade. */
        ROLL,
        /** The articles of a series have one grade. */
        GRADE,
        /** The stripes fit the roll less the edge trim. */
        WIDTH,
        /** A series has no more stripes than the machine allows. */
        STRIPES,
        /** A series has no more articles than the machine allows. */
        ARTICLES,
        /** Each stripe is on a conveyor that exists, and each conveyor cuts one length. */
        CONVEYORS,
        /** No series is shorter than the minimum. */
        MIN_SERIES_LENGTH,
        /** Every article gets its firm quantity. */
        QUANTITY,
        /** No roll gives more than its stock. */
        STOCK,
        /** The plan takes no more hours than are available. */
        HOURS,
        /** The figures that a plan states are the ones that its series give. */
        FIGURES
    }

    private final Rule rule;
    private final String message;

    private Violation(Rule rule, String message) {
        this.rule = requireNonNull(rule, "rule");
        this.message = requireNonNull(message, "message");
    }

    /**
     * Makes a violation.
     *
     * @param rule the rule that is broken
     * @param message whole sentences that say where and by how much
     * @return the violation
     */
    public static Violation of(Rule rule, String message) {
        return new Violation(rule, message);
    }

    /** {@return the rule that is broken} */
    public Rule rule() {
        return rule;
    }

    /** {@return whole sentences that say where and by how much} */
    public String message() {
        return message;
    }

    private List<Object> fields() {
        return List.of(rule, message);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Violation that && fields().equals(that.fields());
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
