package org.cutstock.steering;

import static java.util.Objects.requireNonNull;

import java.time.LocalDate;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.cutstock.navigator.StepRefusedException;
import org.cutstock.plan.Comparison;
import org.cutstock.plan.Place;
import org.cutstock.plan.Plan;
import org.cutstock.plan.Restrictions;
import org.cutstock.plan.Series;
import org.cutstock.problem.Article;
import org.cutstock.problem.Problem;
import org.cutstock.problem.Roll;
import org.cutstock.result.Result;
import org.cutstock.rules.SchemaRules;
import org.cutstock.schema.Mount;

/** Where a result's orders run, and where else they might. Immutable. */
final class Orders {
    private static final int MOST_DAYS = 5;
    private static final int MOST_WIDTHS = 3;
    private static final int SERIES_TO_REVISIT = 4;
    private static final int MOST_MOVES_TO_TRY = 4;

    private final Plan plan;
    private final Problem problem;
    private final Restrictions restrictions;

    Orders(Result result) {
        plan = result.plan();
        problem = plan.problem();
        restrictions = result.restrictions();
    }

    Article article(String id) {
        return problem.article(requireNonNull(id, "articleId"))
                .orElseThrow(() -> new StepRefusedException(
                        "The problem has no order '" + id + "'. Give the id of one of its articles."));
    }

    /** The restrictions with an order confined to a place. */
    Restrictions moved(String id, Place place) {
        Article article = article(id);
        String name = requireNonNull(place, "place").toString(problem.unit());
        refuseIfFixed(article, mount -> !place.covers(mount));
        if (mountsOf(article).noneMatch(place::covers)) {
            throw new StepRefusedException(
                    "Order '" + id + "' cannot run there (" + name + "): its dates, its grades or its width "
                            + "do not allow it, or the plant has no such day or roll. Change the order, or choose another place.");
        }
        // A move overrides what stands in its way, and keeps the rest of what was decided.
        Place both = restrictions.confinements().getOrDefault(id, place).and(place);
        Restrictions.Builder moved = restrictions.toBuilder().release(id);
        Place target = mountsOf(article).anyMatch(both::covers) ? both : place;
        restrictions.bars().getOrDefault(id, Set.of()).stream()
                .filter(bar -> !mountsOf(article).filter(target::covers).allMatch(bar::covers))
                .forEach(bar -> moved.bar(id, bar));
        return moved.confine(id, target).build();
    }

    /** The restrictions with an order barred from a place. */
    Restrictions barred(String id, Place place) {
        refuseIfFixed(article(id), requireNonNull(place, "place")::covers);
        return restrictions.toBuilder().bar(id, place).build();
    }

    private void refuseIfFixed(Article article, Predicate<Mount> mustLeave) {
        for (Series series : plan.production(article.id()).series()) {
            if (isFixed(series) && mustLeave.test(series.schema().mount())) {
                boolean frozen = series.number() <= restrictions.frozen().size();
                throw new StepRefusedException("Order '" + article.id() + "' runs in series " + series.number()
                        + ", which is " + (frozen ? "frozen. Freeze fewer series first." : "pinned. Unpin it first."));
            }
        }
    }

    private boolean isFixed(Series series) {
        return series.number() <= restrictions.frozen().size()
                || restrictions.pins().stream().anyMatch(pin -> pin.matches(series));
    }

    /** The mounts that the problem's own rules allow an article. */
    private Stream<Mount> mountsOf(Article article) {
        SchemaRules rules = new SchemaRules(problem.machine(), List.of(article));
        List<Optional<LocalDate>> days = problem.calendar().isEmpty()
                ? List.of(Optional.empty())
                : problem.calendar().stream()
                        .filter(day -> problem.timingCost(article, day.date()).isPresent())
                        .map(day -> Optional.of(day.date()))
                        .toList();
        return problem.gradesFor(article).stream()
                .flatMap(grade -> problem.rollsForGrade(grade).stream()
                        .filter(roll -> rules.mostStripes(0, rules.usableWidth(roll)) > 0)
                        .flatMap(roll -> days.stream().map(day -> Mount.of(day, grade, roll))));
    }

    /** The nearest other days, the other grades, and the other widths that run already or that the order fills best. */
    List<Place> otherPlaces(String id) {
        Article article = article(id);
        List<Mount> now = plan.production(id).series().stream()
                .map(series -> series.schema().mount())
                .toList();
        List<Mount> allowed = mountsOf(article).toList();
        LocalDate today =
                now.stream().flatMap(mount -> mount.day().stream()).findFirst().orElse(LocalDate.EPOCH);
        Stream<Place> days = allowed.stream()
                .flatMap(mount -> mount.day().stream())
                .distinct()
                .sorted(Comparator.comparingLong(day -> Math.abs(day.toEpochDay() - today.toEpochDay())))
                .map(Place::day);
        Stream<Place> grades = allowed.stream()
                .flatMap(mount -> mount.grade().stream())
                .distinct()
                .map(Place::grade);
        Set<Mount> running =
                plan.series().stream().map(series -> series.schema().mount()).collect(Collectors.toSet());
        Stream<Place> widths = allowed.stream()
                .sorted(Comparator.comparing((Mount mount) -> !running.contains(mount))
                        .thenComparingDouble(mount -> trimAlone(article, mount.roll())))
                .map(mount -> Place.width(mount.roll().width()))
                .distinct();
        Predicate<Place> isOther = place -> now.isEmpty() || !now.stream().allMatch(place::covers);
        return Stream.of(
                        days.filter(isOther).limit(MOST_DAYS),
                        grades.filter(isOther),
                        widths.filter(isOther).limit(MOST_WIDTHS))
                .flatMap(places -> places)
                .toList();
    }

    private double trimAlone(Article article, Roll roll) {
        SchemaRules rules = new SchemaRules(problem.machine(), List.of(article));
        return 1
                - rules.mostStripes(0, rules.usableWidth(roll))
                        * article.width().toMetres()
                        / roll.width().toMetres();
    }

    /** The orders of the few free series that leave most paper unused. */
    Set<String> mostWasteful() {
        return plan.series().stream()
                .filter(series -> !isFixed(series))
                .sorted(Comparator.comparingDouble(series -> -Repair.unusedArea(series)))
                .limit(SERIES_TO_REVISIT)
                .flatMap(series -> series.cuts().stream())
                .map(cut -> cut.article().id())
                .collect(Collectors.toCollection(LinkedHashSet::new));
    }

    /** A few orders that another plan runs on one mount, where this one does not. */
    Map<String, Place> newPlacesIn(Plan other) {
        Map<String, Place> places = new LinkedHashMap<>();
        for (String id : Comparison.of(plan, other).movedArticles()) {
            List<Place> there = other.production(id).series().stream()
                    .map(series -> Place.of(series.schema().mount()))
                    .distinct()
                    .toList();
            if (there.size() == 1 && places.size() < MOST_MOVES_TO_TRY) {
                places.put(id, there.get(0));
            }
        }
        return places;
    }

    /** The orders that are new in another version of the problem, or differ in what is to be cut. */
    Set<String> changedIn(Problem other) {
        return other.articles().stream()
                .filter(article -> problem.article(article.id())
                        .map(known -> known.toBuilder()
                                .labels(article.labels())
                                .urgent(article.urgent())
                                .lines(article.lines())
                                .build())
                        .filter(article::equals)
                        .isEmpty())
                .map(Article::id)
                .collect(Collectors.toCollection(LinkedHashSet::new));
    }
}
