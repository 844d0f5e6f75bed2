package org.cutstock.replan;

import static java.util.Objects.requireNonNull;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.cutstock.check.PlanChecker;
import org.cutstock.check.Violation;
import org.cutstock.plan.Plan;
import org.cutstock.plan.Restrictions;
import org.cutstock.plan.Series;
import org.cutstock.schema.Mount;
import org.cutstock.schema.Schema;
import org.jspecify.annotations.Nullable;

/**
 * Moves a block of series to another place in the running order. Every series keeps its stripes, its repetitions and its
 * conveyors, and its day unless another is given. Immutable.
 */
public final class Move {
    private final int first;
    private final int last;
    private final int to;
    private final Optional<LocalDate> day;

    private Move(int first, int last, int to, Optional<LocalDate> day) {
        this.first = first;
        this.last = last;
        this.to = to;
        this.day = day;
    }

    /**
     * Describes a move. Series are counted from 1.
     *
     * @param first the number of the block's first series
     * @param last the number of its last series
     * @param to the number that its first series has after the move
     * @return the move
     * @throws IllegalArgumentException if a number is below 1, or the block ends before it begins
     */
    public static Move of(int first, int last, int to) {
        if (first < 1 || last < first || to < 1) {
            throw new IllegalArgumentException("Series " + first + " to " + last + " cannot move to place " + to
                    + ". Count from 1, and name the block's first series before its last.");
        }
        return new Move(first, last, to, Optional.empty());
    }

    /**
     * Puts the block on another day.
     *
     * @param day the day of the place to which it moves
     * @return a move that also changes the day
     */
    public Move onDay(LocalDate day) {
        return new Move(first, last, to, Optional.of(requireNonNull(day, "day")));
    }

    /**
     * Makes the move.
     *
     * @param plan any plan
     * @return the plan after the move, which may have more or fewer roll changes
     * @throws BrokenRuleException if that would break a rule which the plan now keeps
     * @throws IllegalArgumentException if the plan has too few series
     */
    public Plan applyTo(Plan plan) {
        return applyTo(plan, Restrictions.NONE);
    }

    /**
     * Makes the move, keeping to a planner's restrictions too.
     *
     * @param plan any plan
     * @param restrictions its frozen head, pins and bans, and where its orders may run
     * @return the plan after the move, which may have more or fewer roll changes
     * @throws BrokenRuleException if that would break a rule or a restriction which the plan now keeps
     * @throws IllegalArgumentException if the plan has too few series
     */
    public Plan applyTo(Plan plan, Restrictions restrictions) {
        requireNonNull(restrictions, "restrictions");
        Plan moved = moved(requireNonNull(plan, "plan"));
        List<Violation> broken = new ArrayList<>(breaches(plan, moved, restrictions.matchedTo(plan.problem())));
        broken.addAll(newViolations(plan, moved));
        if (!broken.isEmpty()) {
            throw new BrokenRuleException(toString(), broken);
        }
        return moved;
    }

    private Plan moved(Plan plan) {
        List<Series> others = new ArrayList<>(plan.series());
        if (last > others.size() || to > others.size() - (last - first)) {
            throw new IllegalArgumentException(this + " goes past the end of the plan, which has " + others.size()
                    + " series. Give lower numbers.");
        }
        others.subList(first - 1, last).clear();
        Plan.Builder moved = Plan.builder(plan.problem());
        others.subList(0, to - 1).forEach(moved::append);
        for (Series series : plan.series().subList(first - 1, last)) {
            Mount mount = series.schema().mount();
            moved.add(
                    Schema.of(
                            day.map(mount::withDay).orElse(mount),
                            series.schema().stripes()),
                    series.repetitions(),
                    series.conveyors());
        }
        others.subList(to - 1, others.size()).forEach(moved::append);
        return moved.build();
    }

    private List<Violation> breaches(Plan plan, Plan moved, Restrictions restrictions) {
        List<Violation> breaches = new ArrayList<>();
        int touched = Math.min(first, to);
        if (touched <= restrictions.frozen().size() && !moved.equals(plan)) {
            breaches.add(breach(touched, "is frozen, and stays as it is."));
        }
        for (int i = 0; i <= last - first; i++) {
            Schema before = plan.series().get(first - 1 + i).schema();
            Schema after = moved.series().get(to - 1 + i).schema();
            if (!before.equals(after)
                    && restrictions.pins().stream().anyMatch(pin -> pin.schema().equals(before))) {
                breaches.add(breach(to + i, "is pinned to its day."));
            } else if (restrictions.allows(before) && !restrictions.allows(after)) {
                breaches.add(breach(to + i, "is banned from that day, or has an order that may not run there."));
            }
        }
        return breaches;
    }

    private static Violation breach(int series, String predicate) {
        return Violation.of(Violation.Rule.RESTRICTIONS, "Series " + series + " " + predicate)
                .inSeries(series);
    }

    /** A move renumbers the series, so an old violation is known by its rule and its article. */
    private static List<Violation> newViolations(Plan plan, Plan moved) {
        Function<Violation, List<Object>> kind = violation -> List.of(violation.rule(), violation.articleId());
        Map<List<Object>, Long> before =
                PlanChecker.check(plan).stream().collect(Collectors.groupingBy(kind, Collectors.counting()));
        List<Violation> now = PlanChecker.check(moved);
        Map<List<Object>, Long> after = now.stream().collect(Collectors.groupingBy(kind, Collectors.counting()));
        return now.stream()
                .filter(violation ->
                        after.getOrDefault(kind.apply(violation), 0L) > before.getOrDefault(kind.apply(violation), 0L))
                .toList();
    }

    private List<Object> fields() {
        return List.of(first, last, to, day);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Move that && fields().equals(that.fields());
    }

    @Override
    public int hashCode() {
        return fields().hashCode();
    }

    @Override
    public String toString() {
        return "The move of series " + first + (last > first ? " to " + last : "") + " to place " + to
                + day.map(date -> " on " + date).orElse("");
    }
}
