package org.cutstock.cli.screen;

import static java.util.UUID.randomUUID;

import java.util.List;
import java.util.Optional;
import java.util.UUID;
import org.cutstock.navigator.Navigator;
import org.cutstock.plan.Comparison;

/**
 * All that the screen shows at one time. Immutable, so undo is a matter of keeping the old one.
 *
 * @param step what led here, in a few words
 * @param name of the file that was opened, less its extension
 * @param warnings from reading that file
 * @param change what the step did to the plan, if it had one to compare with
 * @param draftEdition differs wherever the draft does
 * @param planEdition differs wherever the navigator's state does
 */
record Work(
        String step,
        String name,
        Draft draft,
        List<String> warnings,
        Optional<Navigator> navigator,
        Optional<Comparison> change,
        UUID draftEdition,
        UUID planEdition) {
    static final Work NONE = opened("", "", Draft.BLANK, List.of());

    static Work opened(String step, String name, Draft draft, List<String> warnings) {
        return new Work(step, name, draft, warnings, Optional.empty(), Optional.empty(), randomUUID(), randomUUID());
    }

    /** The plan stays, with its pins, so that the rest can be planned around it. */
    Work edited(String what, Draft next) {
        return new Work(what, name, next, warnings, navigator, Optional.empty(), randomUUID(), planEdition);
    }

    Work moved(String what, Navigator next) {
        Optional<Comparison> cost = navigator
                .filter(before -> next.isFeasible())
                .map(before -> Comparison.of(before.lastPlan(), next.lastPlan()));
        return new Work(what, name, draft, warnings, Optional.of(next), cost, draftEdition, randomUUID());
    }

    Navigator requireNavigator() {
        return navigator.orElseThrow(() -> Rejection.refused("There is no plan yet. Plan first."));
    }

    /** {@return whether the draft says something else than the problem that was planned} */
    boolean isStale() {
        return navigator.isPresent() && !navigator.map(Navigator::problem).equals(draft.problem());
    }
}
