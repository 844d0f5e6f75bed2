package org.cutstock.cli.screen;

import org.cutstock.navigator.StepRefusedException;
import org.cutstock.planner.Planner;
import org.cutstock.problem.Problem;
import org.cutstock.result.Result;

/** Brings the plan up to a draft that has changed. */
final class Repair {
    private Repair() {}

    /** {@return the work with its plan repaired; refused if the draft has faults, or the plan cannot take it in} */
    static Work required(Work work, Planner planner) {
        Problem problem = work.draft().requireProblem();
        if (!work.isStale()) {
            return work;
        }
        Result repaired =
                work.requirePlanned().steering(planner).revise(problem).result();
        return work.moved(work.step().what(), Planned.of(repaired));
    }

    /** {@return the work with its plan repaired or, where that cannot be done, with its old plan and the reason} */
    static Work attempted(Work work, Planner planner) {
        try {
            return work.draft().problem().isPresent() ? required(work, planner) : work;
        } catch (StepRefusedException e) {
            return work.noting(Json.text(e.getMessage()));
        }
    }
}
