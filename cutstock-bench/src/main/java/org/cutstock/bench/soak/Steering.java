package org.cutstock.bench.soak;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.cutstock.bench.books.Draws;
import org.cutstock.plan.Plan;
import org.cutstock.plan.Series;
import org.cutstock.planner.SolveOptions;
import org.cutstock.problem.Roll;
import org.cutstock.schema.Schema;

/** The pins and bans of a solve. */
record Steering(List<Series> pins, Set<Schema> bannedSchemas, Set<Roll> bannedRolls) {
    static final Steering NONE = new Steering(List.of(), Set.of(), Set.of());

    /** Pins some of a plan's series, and bans the schemas or rolls of some. */
    static Steering drawn(Plan plan, Draws draws) {
        double pinned = draws.oneOf(List.of(0.0, 0.3, 0.3, 0.7, 1.0));
        double banned = draws.oneOf(List.of(0.0, 0.3, 1.0));
        List<Series> pins = new ArrayList<>();
        Set<Schema> schemas = new HashSet<>();
        Set<Roll> rolls = new HashSet<>();
        for (Series series : plan.series()) {
            if (draws.chance(pinned)) {
                pins.add(series);
            } else if (draws.chance(banned)) {
                schemas.add(series.schema());
            }
            if (draws.chance(0.06)) {
                rolls.add(series.schema().roll());
            }
        }
        return new Steering(pins, schemas, rolls);
    }

    SolveOptions.Builder options() {
        SolveOptions.Builder options = SolveOptions.builder();
        pins.forEach(options::pin);
        bannedSchemas.forEach(options::ban);
        bannedRolls.forEach(options::ban);
        return options;
    }

    /** Whether a plan runs every pinned series, and nothing else that is banned. */
    boolean allows(Plan plan) {
        List<Series> others = new ArrayList<>(plan.series());
        for (Series pin : pins) {
            Optional<Series> kept = others.stream()
                    .filter(series -> series.schema().equals(pin.schema()) && series.repetitions() == pin.repetitions())
                    .findFirst();
            if (kept.isEmpty()) {
                return false;
            }
            others.remove(kept.get());
        }
        return others.stream()
                .map(Series::schema)
                .noneMatch(schema -> bannedSchemas.contains(schema) || bannedRolls.contains(schema.roll()));
    }
}
