package org.cutstock.cli.screen;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.cutstock.plan.Comparison;
import org.cutstock.plan.Place;
import org.cutstock.plan.Plan;

/**
 * One entry of the history.
 *
 * @param what was done, in a few words
 * @param effect what it did to the plan, as the page is told it; empty if there was none to compare with
 * @param notice why the plan could not follow, or another remark
 */
record Step(String what, Map<String, Object> effect, Optional<String> notice) {
    private static final int MOST_MOVES_NAMED = 12;

    static Step of(String what) {
        return new Step(what, Map.of(), Optional.empty());
    }

    static Step of(String what, Comparison comparison) {
        Plan before = comparison.before();
        Plan after = comparison.after();
        Map<String, Object> change = new HashMap<>();
        change.put("area", comparison.areaChange());
        change.put("series", comparison.seriesChange());
        change.put("short", after.shortSeries().size() - before.shortSeries().size());
        comparison.contributionChange().ifPresent(amount -> change.put("contribution", amount));
        Map<String, Object> effect = new HashMap<>(Map.of("change", change));
        if (after.totals().cost() > 0) {
            effect.put("cost", comparison.costChange());
        }
        effect.put("recut", comparison.added().size());
        List<String> moved = comparison.movedArticles();
        effect.put("moved", moved.size());
        effect.put(
                "moves",
                moved.stream()
                        .limit(MOST_MOVES_NAMED)
                        .map(id -> Map.of("order", id, "from", places(before, id), "to", places(after, id)))
                        .toList());
        return new Step(what, effect, Optional.empty());
    }

    private static String places(Plan plan, String id) {
        return plan.production(id).series().stream()
                .map(series -> Words.of(
                        Place.of(series.schema().mount()), plan.problem().unit()))
                .distinct()
                .collect(Collectors.joining(" and "));
    }

    Step noting(String remark) {
        return new Step(what, effect, Optional.of(remark));
    }
}
