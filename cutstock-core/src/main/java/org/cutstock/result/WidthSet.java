package org.cutstock.result;

import static java.util.Objects.requireNonNull;

import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import org.cutstock.plan.Series;
import org.cutstock.problem.Length;
import org.jspecify.annotations.Nullable;

/** Some roll widths, and the plan that was made with them or the reason why there is none. Immutable. */
public final class WidthSet {
    private final List<Length> widths;
    private final Result result;

    private WidthSet(List<Length> widths, Result result) {
        this.widths = widths;
        this.result = result;
    }

    /**
     * Joins widths and their result.
     *
     * @param widths in any order
     * @param result of planning with them
     * @return the set
     * @throws IllegalArgumentException if the plan runs on another width
     */
    public static WidthSet of(Collection<Length> widths, Result result) {
        WidthSet set = new WidthSet(widestFirst(requireNonNull(widths, "widths")), requireNonNull(result, "result"));
        if (set.shares().size() > set.size()) {
            throw new IllegalArgumentException(
                    "The plan runs on " + set.shares().keySet() + ", but the set is " + set.widths + ". Add the rest.");
        }
        return set;
    }

    static List<Length> widestFirst(Collection<Length> widths) {
        return widths.stream().distinct().sorted(Comparator.reverseOrder()).toList();
    }

    /** {@return the widths, the widest first} */
    public List<Length> widths() {
        return widths;
    }

    /** {@return how many widths there are} */
    public int size() {
        return widths.size();
    }

    /** {@return the checked plan, or the obstacles that name the orders or days which these widths cannot serve} */
    public Result result() {
        return result;
    }

    /** {@return the plan's value under the problem's objective; empty if there is no plan} */
    public OptionalDouble value() {
        return result.hasPlan() ? OptionalDouble.of(result.plan().objectiveValue()) : OptionalDouble.empty();
    }

    /** {@return the share of the plan's paper that nobody takes, from 0 to 1; empty if there is no plan} */
    public OptionalDouble waste() {
        return result.hasPlan() ? OptionalDouble.of(1 - result.plan().totals().yield()) : OptionalDouble.empty();
    }

    /** {@return how often the plan changes the roll; 0 if there is no plan} */
    public int rollChanges() {
        return (int) series().stream().filter(Series::changesRoll).count();
    }

    /** {@return each width's share of the plan's paper by area, the widest first; 0 for one that is not used} */
    public Map<Length, Double> shares() {
        Map<Length, Double> shares = new LinkedHashMap<>();
        widths.forEach(width -> shares.put(width, 0.0));
        series().forEach(series -> shares.merge(series.schema().roll().width(), series.consumedArea(), Double::sum));
        double all = shares.values().stream().mapToDouble(Double::doubleValue).sum();
        shares.replaceAll((width, area) -> all > 0 ? area / all : 0);
        return Collections.unmodifiableMap(shares);
    }

    /**
     * Compares this set with another of the same study.
     *
     * @param other the other
     * @return the area or cost that this one saves, or the contribution that it adds; negative if it is worse, and empty
     *     unless both have a plan
     */
    public OptionalDouble gainOver(WidthSet other) {
        if (!requireNonNull(other, "other").result.hasPlan() || !result.hasPlan()) {
            return OptionalDouble.empty();
        }
        double own = result.plan().objectiveValue();
        double others = other.result.plan().objectiveValue();
        return OptionalDouble.of(result.plan().problem().objective().isMinimised() ? others - own : own - others);
    }

    private List<Series> series() {
        return result.hasPlan() ? result.plan().series() : List.of();
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof WidthSet that && widths.equals(that.widths) && result.equals(that.result);
    }

    @Override
    public int hashCode() {
        return 31 * widths.hashCode() + result.hashCode();
    }

    @Override
    public String toString() {
        return widths + ": " + (result.hasPlan() ? result.plan().objectiveValue() : "no plan");
    }
}
