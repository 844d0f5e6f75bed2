package org.cutstock.plan;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.cutstock.problem.Problem;
import org.cutstock.problem.Roll;
import org.cutstock.schema.Schema;

/** Carries restrictions over to a problem, and says which of them have no meaning there. */
final class Matching {
    private final Problem problem;
    private final Restrictions.Builder matched = Restrictions.builder();
    private final List<String> misfits = new ArrayList<>();

    Matching(Restrictions restrictions, Problem problem) {
        this.problem = requireNonNull(problem, "problem");
        if (!restrictions.frozen().isEmpty()) {
            freeze(restrictions.frozen());
        }
        restrictions
                .pins()
                .forEach(pin -> same(pin.schema(), "The pinned series")
                        .ifPresent(same -> matched.pin(same, pin.repetitions())));
        restrictions
                .bannedSchemas()
                .forEach(schema -> same(schema, "The banned schema").ifPresent(this::ban));
        restrictions.bannedRolls().forEach(this::ban);
        restrictions.confinements().forEach((id, place) -> {
            if (has(id, place, "confined to")) {
                matched.confine(id, place);
            }
        });
        restrictions
                .bars()
                .forEach((id, places) -> places.stream()
                        .filter(place -> has(id, place, "barred from"))
                        .forEach(place -> matched.bar(id, place)));
    }

    Restrictions matched() {
        return matched.build();
    }

    List<String> misfits() {
        return List.copyOf(misfits);
    }

    /** A head has no gaps, so it ends at the first series that cannot stay as it is. */
    private void freeze(List<Series> frozen) {
        Plan.Builder head = Plan.builder(problem);
        for (Series series : frozen) {
            Optional<Schema> same = same(series.schema(), "Frozen series " + series.number() + " of");
            if (same.isEmpty()) {
                break;
            }
            if (!same.get().grade().equals(series.schema().grade())) {
                misfits.add(
                        "Frozen series " + series.number() + " runs in a grade that its articles no longer accept.");
                break;
            }
            Map<String, Integer> conveyors = new HashMap<>();
            series.cuts().forEach(cut -> conveyors.put(cut.article().id(), cut.conveyor()));
            head.add(
                    same.get(),
                    series.repetitions(),
                    same.get().stripes().stream()
                            .map(each -> conveyors.getOrDefault(each.article().id(), 1))
                            .toList());
        }
        Plan plan = head.build();
        matched.freeze(plan, plan.series().size());
    }

    private Optional<Schema> same(Schema schema, String name) {
        Optional<Schema> same = schema.matchedTo(problem);
        if (same.isEmpty()) {
            misfits.add(name + " " + schema.toString(problem.unit())
                    + " has an article, a roll or a day that the problem does not have.");
        }
        return same;
    }

    private void ban(Schema banned) {
        if (banned.day().isPresent() || problem.calendar().isEmpty()) {
            matched.ban(banned);
        } else {
            problem.calendar()
                    .forEach(day -> matched.ban(Schema.of(banned.mount().withDay(day.date()), banned.stripes())));
        }
    }

    private void ban(Roll banned) {
        List<Roll> asWide = problem.rolls().stream()
                .filter(roll -> roll.width().equals(banned.width()))
                .toList();
        List<Roll> rolls = asWide.stream()
                .filter(roll -> roll.grade().equals(banned.grade()))
                .toList();
        if (rolls.isEmpty() && banned.grade().isEmpty()) {
            rolls = asWide;
        } else if (rolls.isEmpty()
                && asWide.stream().anyMatch(roll -> roll.grade().isEmpty())
                && runs(banned.grade())) {
            rolls = List.of(banned);
        }
        if (rolls.isEmpty()) {
            misfits.add("The banned roll, " + banned.toString(problem.unit()) + ", is none of the problem's.");
        }
        rolls.forEach(matched::ban);
    }

    private boolean runs(Optional<String> grade) {
        return problem.articles().stream()
                .anyMatch(article -> problem.gradesFor(article).contains(grade));
    }

    private boolean has(String id, Place place, String relation) {
        String lacking;
        if (problem.article(id).isEmpty()) {
            lacking = "article";
        } else if (place.day().isPresent()
                && problem.calendar().stream()
                        .noneMatch(day -> day.date().equals(place.day().get()))) {
            lacking = "day";
        } else if (place.width().isPresent()
                && problem.rolls().stream()
                        .noneMatch(roll -> roll.width().equals(place.width().get()))) {
            lacking = "roll";
        } else if (place.grade().isPresent() && !runs(place.grade())) {
            lacking = "grade to run";
        } else {
            return true;
        }
        misfits.add("Article '" + id + "' is " + relation + " " + place.toString(problem.unit())
                + ", but the problem has no such " + lacking + ".");
        return false;
    }
}
