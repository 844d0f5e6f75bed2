package org.cutstock.bench.peer;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.cutstock.plan.Plan;
import org.cutstock.schema.Mount;
import org.jspecify.annotations.Nullable;

/**
 * Consecutive series on one mount, each of which shares an article with the one before.
 *
 * @param before all but the last series
 * @param last the last one's schema
 */
record Chain(@Nullable Chain before, Pairing last, long repetitions) {
    /** The chains that end at each of its series, the last first. */
    private Stream<Chain> heads() {
        return Stream.concat(Stream.of(this), before == null ? Stream.empty() : before.heads());
    }

    Mount mount() {
        return last.schema.mount();
    }

    double cost() {
        return last.cost(repetitions) + (before == null ? 0 : before.cost());
    }

    double minutes(double setupMinutes) {
        return setupMinutes + last.runningMinutes(repetitions) + (before == null ? 0 : before.minutes(setupMinutes));
    }

    /** The rows of its articles. */
    int[] rows() {
        return heads().flatMapToInt(head -> Arrays.stream(head.last.rows))
                .distinct()
                .toArray();
    }

    boolean has(int row) {
        return last.rows[0] == row || last.rows[last.rows.length - 1] == row || (before != null && before.has(row));
    }

    /** Adds its series to a plan, and gives the last one's conveyors. An article that goes on keeps its own. */
    List<Integer> addTo(Plan.Builder plan) {
        List<Integer> earlier = before == null ? List.of() : before.addTo(plan);
        List<Integer> conveyors = new ArrayList<>(List.of(1, 2).subList(0, last.rows.length));
        for (int was = 0; before != null && was < earlier.size(); was++) {
            for (int place = 0; place < conveyors.size(); place++) {
                if (before.last.rows[was] == last.rows[place]
                        && !conveyors.get(place).equals(earlier.get(was))) {
                    conveyors.replaceAll(conveyor -> 3 - conveyor);
                }
            }
        }
        plan.add(last.schema, repetitions, conveyors);
        return conveyors;
    }
}
