package org.cutstock.cli.screen;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.cutstock.plan.Comparison;

/**
 * All that the screen shows at one time. Immutable, so undo is a matter of keeping the old one.
 *
 * @param step what led here
 * @param origin where the orders came from
 * @param draft the problem as it stands in the tables
 * @param planned the plan, which may be for an earlier draft
 */
record Work(Step step, Origin origin, Draft draft, Optional<Planned> planned) {
    static final Work NONE = new Work(Step.of(""), Origin.NONE, Draft.BLANK, Optional.empty());

    /** Keeps nothing but the remembered ways of reading. */
    Work replaced(String what, String name, Draft next, List<String> warnings) {
        // An export is compared with these rows, and comes in the library's spelling.
        Map<?, ?> listed = next.problem().<Map<?, ?>>map(Draft::keysOf).orElse(next.keys());
        return new Work(
                Step.of(what),
                origin.from(name, warnings, Json.objects(listed.get(Draft.ARTICLES))),
                next,
                Optional.empty());
    }

    /** The plan stays, with its restrictions, until it is repaired or planned again. */
    Work edited(String what, Draft next) {
        return new Work(Step.of(what), origin, next, planned);
    }

    Work moved(String what, Planned next) {
        if (planned.isEmpty() || !next.isFeasible()) {
            return new Work(Step.of(what), origin, draft, Optional.of(next));
        }
        Comparison change = Comparison.of(planned.get().plan(), next.plan());
        return new Work(Step.of(what, change), origin, draft, Optional.of(next.after(change)));
    }

    Work noting(String notice) {
        return new Work(step.noting(notice), origin, draft, planned);
    }

    Planned requirePlanned() {
        return planned.orElseThrow(() -> Rejection.refused("There is no plan yet. Plan first."));
    }

    /** {@return the plan, for a step that would go wrong on one that is behind the draft} */
    Planned requireCurrentPlan() {
        if (isStale()) {
            throw Rejection.refused("The plan is from before your last changes. Plan the rest first, or undo them.");
        }
        return requirePlanned();
    }

    /** {@return whether the draft says something else than the problem that was planned} */
    boolean isStale() {
        return planned.isPresent() && !planned.map(Planned::problem).equals(draft.problem());
    }
}
