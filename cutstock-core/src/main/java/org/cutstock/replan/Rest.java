package org.cutstock.replan;

import static java.util.Objects.requireNonNull;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.BinaryOperator;
import org.cutstock.plan.Cut;
import org.cutstock.plan.Pin;
import org.cutstock.plan.Plan;
import org.cutstock.plan.Restrictions;
import org.cutstock.plan.Series;
import org.cutstock.problem.Length;
import org.cutstock.problem.Problem;
import org.cutstock.schema.Schema;
import org.cutstock.schema.Stripes;
import org.jspecify.annotations.Nullable;

/** What is left of a problem and of its plan once the plan's head has run. Immutable. */
public final class Rest {
    private final Plan whole;
    private final Plan run;
    private final Problem problem;

    private Rest(Plan whole, Plan run, LocalDate from) {
        this.whole = whole;
        this.run = run;
        problem = Remainder.of(run, from);
    }

    /**
     * Gives what is left after some series. The day of the last of them stays, with the hours that it has left.
     *
     * @param plan the plan that is running
     * @param series how many of its series have run
     * @return what is left
     * @throws IllegalArgumentException if the number is negative or the plan has fewer series
     */
    public static Rest after(Plan plan, int series) {
        Plan run = requireNonNull(plan, "plan").head(series);
        return new Rest(
                plan,
                run,
                run.series().stream()
                        .flatMap(each -> each.day().stream())
                        .max(Comparator.naturalOrder())
                        .orElse(LocalDate.MIN));
    }

    /**
     * Gives what is left when a day is over.
     *
     * @param plan the plan that is running
     * @param day the last day whose series have run
     * @return what is left
     * @throws IllegalArgumentException if the problem has no days, or the plan's series up to that day are not its first
     */
    public static Rest through(Plan plan, LocalDate day) {
        requireNonNull(day, "day");
        if (requireNonNull(plan, "plan").problem().calendar().isEmpty()) {
            throw new IllegalArgumentException("The problem has no days, so nothing runs through " + day
                    + ". Give the number of series that have run.");
        }
        int run = 0;
        for (Series series : plan.series()) {
            boolean due = series.day().map(own -> !own.isAfter(day)).orElse(true);
            if (due && (series.day().isEmpty() || series.number() != ++run)) {
                throw new IllegalArgumentException("Series " + series.number()
                        + " has no day, or follows a series on a later one. Put the plan's days in order.");
            }
        }
        return new Rest(plan, plan.head(run), day.plusDays(1));
    }

    /**
     * Gives the problem that is left. Quantities, forecasts, merged lines, stock and hours are reduced by just what has
     * been made and used.
     *
     * <p>Past days are gone, and an order that was due on one of them counts as due on the first day left. If none is
     * left, such an order gets the next calendar day, with no limit on its hours. An order whose firm quantity is made is
     * gone too, unless a forecast of it is still open.
     *
     * @return the problem
     */
    public Problem problem() {
        return problem;
    }

    /**
     * Gives the series that have not run, as a plan for {@link #problem()} to start from. They keep their conveyors, and
     * lose the stripes of orders that are gone.
     *
     * <p>It is not checked. Its first series pays for a roll change, as in any plan, though the roll may still be mounted,
     * so where stock or hours were used to the full it may break their limit. A solve that starts from it repairs that, or
     * says what is short. To go on within a day at no such cost, keep the whole problem and
     * {@linkplain Restrictions.Builder#freeze freeze} what has run.
     *
     * @return the plan
     */
    public Plan plan() {
        return planUntil(whole.series().size());
    }

    /**
     * Carries a planner's restrictions over to {@link #problem()}.
     *
     * @param restrictions those of the whole plan
     * @return those that still hold: the frozen series and the pins that have not run, and the rest as far
     *     as their articles and days remain
     */
    public Restrictions restrictions(Restrictions restrictions) {
        Restrictions own = requireNonNull(restrictions, "restrictions").matchedTo(whole.problem());
        Restrictions.Builder left = own.toBuilder().freeze(run, 0);
        own.pins().forEach(pin -> left.unpin(pin.schema()));
        List<Series> done = new ArrayList<>(run.series());
        for (Pin pin : own.pins()) {
            done.stream()
                    .filter(pin::matches)
                    .findFirst()
                    .ifPresentOrElse(done::remove, () -> left.pin(pin.schema(), pin.repetitions()));
        }
        Plan head = planUntil(own.frozen().size());
        return left.build().matchedTo(problem).toBuilder()
                .freeze(head, head.series().size())
                .build();
    }

    private Plan planUntil(int last) {
        Plan.Builder plan = Plan.builder(problem);
        whole.series().stream().limit(last).skip(run.series().size()).forEach(series -> carry(series, plan));
        return plan.build();
    }

    private void carry(Series series, Plan.Builder plan) {
        List<Cut> open = series.cuts().stream()
                .filter(cut -> problem.article(cut.article().id()).isPresent())
                .toList();
        if (open.isEmpty()) {
            return;
        }
        // The longest article may be gone. The others still get their pieces, and the series does not become short.
        Length floor =
                Collections.min(List.of(series.length(), problem.machine().minSeriesLength()));
        Length needed = open.stream()
                .map(cut -> cut.article().length().times(cut.longitudinalCount()))
                .reduce(floor, BinaryOperator.maxBy(Comparator.naturalOrder()));
        List<Stripes> stripes = open.stream()
                .map(cut -> Stripes.of(cut.article(), cut.lateralCount()))
                .toList();
        Schema.of(series.schema().mount(), stripes)
                .matchedTo(problem)
                .ifPresent(schema -> plan.add(
                        schema,
                        -needed.times(-1).dividedBy(schema.length()),
                        open.stream().map(Cut::conveyor).toList()));
    }

    private List<Object> fields() {
        return List.of(whole, run, problem);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Rest that && fields().equals(that.fields());
    }

    @Override
    public int hashCode() {
        return fields().hashCode();
    }

    @Override
    public String toString() {
        return problem + ", left after " + run.series().size() + " series";
    }
}
