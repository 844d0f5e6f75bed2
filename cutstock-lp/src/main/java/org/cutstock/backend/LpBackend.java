package org.cutstock.backend;

import java.time.Duration;
import org.cutstock.programme.LinearProgramme;

/**
 * A solver of linear programmes. The LP method and the navigator run on one; the search needs none.
 *
 * <p>Give one to {@code Planner.Builder.backend}, or provide it as a service: a planner that is given none takes the first
 * that {@link java.util.ServiceLoader} finds, or else {@link #ojAlgo()}. It must be thread-safe and print nothing.
 *
 * <p>No answer is taken on trust. One that is not primal and dual feasible, with equal objectives, is asked for again in
 * another form and then of ojAlgo. The class {@code LpBackendContract}, in this module's test jar, tests a back end.
 */
public interface LpBackend {
    /**
     * Minimises a programme.
     *
     * @param programme the programme
     * @param timeLimit above zero; when it has passed, the answer is {@link LpSolution.Status#STOPPED}
     * @return the optimum, preferably at a vertex, or why there is none
     */
    LpSolution solve(LinearProgramme programme, Duration timeLimit);

    /** {@return the name that logs and errors give this back end} */
    default String name() {
        return getClass().getName();
    }

    /** {@return the built-in back end: ojAlgo's dual simplex, in pure Java} */
    static LpBackend ojAlgo() {
        return new OjAlgoBackend();
    }
}
