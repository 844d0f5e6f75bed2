package org.cutstock.plan;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Locale;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;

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

    private OptionalDouble change(Function<Plan, OptionalDouble> figure) {
        OptionalDouble from = figure.apply(before);
        OptionalDouble to = figure.apply(after);
        return from.isPresent() && to.isPresent()
                ? OptionalDouble.of(to.getAsDouble() - from.getAsDouble())
                : OptionalDouble.empty();
    }

    /** {@return the later plan's series that the earlier one does not run with the same stripes, width and length} */
    public List<Series> added() {
        return without(after, before);
    }

    /** {@return the earlier plan's series that the later one does not run with the same stripes, width and length} */
    public List<Series> removed() {
        return without(before, after);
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
        return List.of(series.schema().roll().width(), series.length(), stripes);
    }

    @Override
    public String toString() {
        return String.format(Locale.ROOT, "%+.2f m2, %+d series", areaChange(), seriesChange());
    }
}
