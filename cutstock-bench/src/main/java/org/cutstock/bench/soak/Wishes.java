package org.cutstock.bench.soak;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.cutstock.bench.books.Draws;
import org.cutstock.plan.Cut;
import org.cutstock.plan.Pin;
import org.cutstock.plan.Place;
import org.cutstock.plan.Plan;
import org.cutstock.plan.Restrictions;
import org.cutstock.plan.Series;
import org.cutstock.schema.Mount;

/** The restrictions of a solve, with a test of a plan against them that shares no code with the planner's. */
record Wishes(Restrictions restrictions) {
    static final Wishes NONE = new Wishes(Restrictions.NONE);

    /** Freezes a plan's head, pins some other series, bans the schemas or rolls of some, and confines or bars orders. */
    static Wishes drawn(Plan plan, Draws draws) {
        double pinned = draws.oneOf(List.of(0.0, 0.0, 0.3, 0.3, 0.7, 1.0));
        double banned = draws.oneOf(List.of(0.0, 0.0, 0.3, 1.0));
        double placed = draws.oneOf(List.of(0.0, 0.1, 0.4));
        int frozen = draws.chance(0.4) ? draws.between(0, plan.series().size()) : 0;
        Restrictions.Builder wishes = Restrictions.builder().freeze(plan, frozen);
        for (Series series : plan.series().subList(frozen, plan.series().size())) {
            if (draws.chance(pinned)) {
                wishes.pin(series.schema(), series.repetitions());
            } else if (draws.chance(banned)) {
                wishes.ban(series.schema());
            }
            if (draws.chance(0.06)) {
                wishes.ban(series.schema().roll());
            }
            if (draws.chance(placed)) {
                String id = draws.oneOf(series.cuts()).article().id();
                Place place = partOf(draws.oneOf(plan.series()).schema().mount(), draws);
                if (draws.chance(0.5)) {
                    wishes.confine(id, place);
                } else {
                    wishes.bar(id, place);
                }
            }
        }
        // Where orders stay together, the planner refuses a pin that another restriction rules out.
        Wishes all = new Wishes(wishes.build());
        plan.series().stream()
                .filter(series -> plan.problem().machine().keepTogether() && !all.allows(series))
                .forEach(series -> wishes.unpin(series.schema()));
        return new Wishes(wishes.build());
    }

    private static Place partOf(Mount mount, Draws draws) {
        List<Place> places = new ArrayList<>(List.of(Place.width(mount.roll().width())));
        mount.day().map(Place::day).ifPresent(places::add);
        mount.grade().map(Place::grade).ifPresent(places::add);
        return draws.oneOf(places);
    }

    /** Whether a plan starts with the frozen head, runs every pinned series, and nothing else that is ruled out. */
    boolean allows(Plan plan) {
        List<Series> others = new ArrayList<>(plan.series());
        for (Series frozen : restrictions.frozen()) {
            if (others.isEmpty() || !run(others.remove(0)).equals(run(frozen))) {
                return false;
            }
        }
        for (Pin pin : restrictions.pins()) {
            Optional<Series> kept = others.stream()
                    .filter(series -> series.schema().equals(pin.schema()) && series.repetitions() == pin.repetitions())
                    .findFirst();
            if (kept.isEmpty()) {
                return false;
            }
            others.remove(kept.get());
        }
        return others.stream().allMatch(this::allows);
    }

    private static List<Object> run(Series series) {
        return List.of(series.schema(), series.repetitions(), series.conveyors());
    }

    private boolean allows(Series series) {
        Mount mount = series.schema().mount();
        return !restrictions.bannedSchemas().contains(series.schema())
                && !restrictions.bannedRolls().contains(mount.roll())
                && series.cuts().stream().map(Cut::article).allMatch(article -> {
                    Place confined = restrictions.confinements().get(article.id());
                    return (confined == null || confined.covers(mount))
                            && restrictions.bars().getOrDefault(article.id(), Set.of()).stream()
                                    .noneMatch(place -> place.covers(mount));
                });
    }
}
