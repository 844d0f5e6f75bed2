package org.cutstock.plan;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Locale;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** How one plan differs from another. Each change is the later figure less the earlier. Immutable. */
public final class Comparison {
    private final Plan before;
    private final Plan after;

    private Comparison(Plan before, Plan after) {
        this.before = requireNonNull(before, "before");
        this.after = requireNonNull(after, "after");
    }

    /**
     * Compares two plans, which may be for different problems, such as one book with and without a roll.
     *
     * @param before the plan to measure from
     * @param after the plan to measure
     * @return the comparison
     */
    public static Comparison of(Plan before, Plan after) {
        return new Comparison(before, after);
    }

    /** {@return the plan that is measured from} */
    public Plan before() {
        return before;
    }

    /** {@return the plan that is measured} */
    public Plan after() {
        return after;
    }

    /** {@return the change in consumed area, in m²} */
    public double areaChange() {
        return after.totals().consumedArea() - before.totals().consumedArea();
    }

    /** {@return the change in yield: 0.01 is one percentage point} */
    public double yieldChange() {
        return after.totals().yield() - before.totals().yield();
    }

    /** {@return the change in the number of series} */
    public int seriesChange() {
        return after.series().size() - before.series().size();
    }

    /** {@return the change in machine hours, if both plans have them} */
    public OptionalDouble hoursChange() {
        return change(plan -> plan.totals().hours());
    }

    /** {@return the change in contribution, if both plans have one} */
    public OptionalDouble contributionChange() {
        return change(plan -> plan.totals().contribution().stream()
                .mapToDouble(Contribution::total)
                .findAny());
    }

    /** {@return the change in cost} */
    public double costChange() {
        return after.totals().cost() - before.totals().cost();
    }

    private OptionalDouble change(Function<Plan, OptionalDouble> figure) {
        OptionalDouble from = figure.apply(before);
        OptionalDouble to = figure.apply(after);
        return from.isPresent() && to.isPresent()
                ? OptionalDouble.of(to.getAsDouble() - from.getAsDouble())
                : OptionalDouble.empty();
    }

    /** {@return the later plan's series that the earlier one does not run with the same stripes, mount and length} */
    public List<Series> added() {
        return without(after, before);
    }

    /** {@return the earlier plan's series that the later one does not run with the same stripes, mount and length} */
    public List<Series> removed() {
        return without(before, after);
    }

    /** {@return the ids of the articles that both plans cut, but not on the same days, grades and roll widths} */
    public List<String> movedArticles() {
        return after.production().stream()
                .filter(made -> made.produced() > 0)
                .map(made -> made.article().id())
                .filter(id -> before.problem().article(id).isPresent()
                        && before.production(id).produced() > 0)
                .filter(id -> !places(before.production(id)).equals(places(after.production(id))))
                .toList();
    }

    private static Set<Place> places(Production made) {
        return made.series().stream()
                .map(series -> Place.of(series.schema().mount()))
                .collect(Collectors.toSet());
    }

    private static List<Series> without(Plan plan, Plan other) {
        Set<List<Object>> known =
                other.series().stream().map(Comparison::signature).collect(Collectors.toSet());
        return plan.series().stream()
                .filter(series -> !known.contains(signature(series)))
                .toList();
    }

    private static List<Object> signature(Series series) {
        List<List<Object>> stripes = series.cuts().stream()
                .map(cut -> List.<Object>of(cut.article().id(), cut.lateralCount()))
                .toList();
        return List.of(Place.of(series.schema().mount()), series.length(), stripes);
    }

    private List<Object> fields() {
        return List.of(before, after);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Comparison that && fields().equals(that.fields());
    }

    @Override
    public int hashCode() {
        return fields().hashCode();
    }

    @Override
    public String toString() {
        return String.format(Locale.ROOT, "%+.2f m2, %+d series", areaChange(), seriesChange());
    }
}
