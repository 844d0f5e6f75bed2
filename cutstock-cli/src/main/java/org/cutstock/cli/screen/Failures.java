package org.cutstock.cli.screen;

import org.cutstock.backend.BackendException;
import org.cutstock.navigator.StepRefusedException;
import org.cutstock.problem.InvalidProblemException;
import org.cutstock.replan.BrokenRuleException;

/** Puts what the libraries throw into words for the page. */
final class Failures {
    private static final int INTERNAL_ERROR = 500;

    private Failures() {}

    static Rejection explain(Throwable e) {
        if (e instanceof Rejection rejection) {
            return rejection;
        }
        if (e instanceof InvalidProblemException invalid) {
            return new Rejection(Rejection.REFUSED, "The problem cannot be planned.", invalid.faults());
        }
        if (e instanceof StepRefusedException || e instanceof BrokenRuleException || e instanceof BackendException) {
            return Rejection.refused(String.valueOf(e.getMessage()));
        }
        if (e instanceof OutOfMemoryError) {
            return Rejection.refused("There is too little memory for this. Give more, as with JAVA_OPTS=-Xmx2g.");
        }
        System.getLogger(Failures.class.getName()).log(System.Logger.Level.ERROR, "A request has failed", e);
        return new Rejection(
                INTERNAL_ERROR,
                "Cutstock has failed, but your work is as it was. Please report this, with the problem and what the terminal shows.");
    }
}
