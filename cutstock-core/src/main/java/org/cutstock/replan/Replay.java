package org.cutstock.replan;

import static java.util.Objects.requireNonNull;

import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import org.cutstock.plan.Plan;
import org.cutstock.plan.Series;
import org.cutstock.problem.Article;
import org.cutstock.problem.Day;
import org.cutstock.problem.Fault;
import org.cutstock.problem.InvalidProblemException;
import org.cutstock.problem.Problem;
import org.cutstock.result.Obstacle;
import org.jspecify.annotations.Nullable;

/**
 * An order history, lived through day by day. Each morning the orders that are due within a look-ahead are planned, that
 * day's series run, and the rest is planned anew the next morning.
 *
 * <pre>{@code
 * Replay replay = Replay.of(history, 2);
 * while (!replay.isOver()) {
 *     replay = replay.next(planner.solve(replay.problem()).plan());
 * }
 * Plan run = replay.plan();
 * }</pre>
 *
 * <p>If each morning's plan is valid, all that has run is one valid plan of the history. Immutable.
 */
public final class Replay {
    private final Plan run;
    private final int lookAhead;

    /** Today's place in the history's calendar. */
    private final int today;

    private Replay(Plan run, int lookAhead, int today) {
        this.run = run;
        this.lookAhead = lookAhead;
        this.today = today;
    }

    /**
     * Starts on the first morning.
     *
     * @param history a problem with due dates or working days. An order with no due date is known from the start
     * @param lookAhead how many working days after today each plan covers; 0 plans each day alone
     * @return the replay, in which nothing has run
     * @throws IllegalArgumentException if the look-ahead is negative or the history has no days
     * @throws InvalidProblemException if an order has no working day on which it may be cut
     */
    public static Replay of(Problem history, int lookAhead) {
        List<Day> days = requireNonNull(history, "history").calendar();
        if (lookAhead < 0) {
            throw new IllegalArgumentException("lookAhead is " + lookAhead + ". Give 0 or more days.");
        }
        if (days.isEmpty()) {
            throw new IllegalArgumentException(
                    "The problem has no days, so it cannot be planned day by day. Give its orders due dates.");
        }
        List<Fault> faults = history.articles().stream()
                .filter(article -> history.leastQuantity(article) > 0 && !hasDay(history, article, days))
                .map(article -> Fault.of(
                        "articles",
                        article.id(),
                        Obstacle.noDay(history, article).message()))
                .toList();
        if (!faults.isEmpty()) {
            throw new InvalidProblemException(faults);
        }
        return new Replay(Plan.builder(history).build(), lookAhead, 0);
    }

    private static boolean hasDay(Problem history, Article article, List<Day> days) {
        return days.stream()
                .anyMatch(day -> history.timingCost(article, day.date()).isPresent());
    }

    /** {@return whether the last day has run} */
    public boolean isOver() {
        return today == days().size();
    }

    /**
     * {@return the day that is to run next}
     *
     * @throws IllegalStateException if the replay is over
     */
    public LocalDate today() {
        if (isOver()) {
            throw new IllegalStateException("The last day has run. Ask isOver() first.");
        }
        return days().get(today).date();
    }

    /**
     * {@return this morning's problem} It has today and the days of the look-ahead, and what is left of the orders that are
     * due before the working day after them.
     *
     * @throws IllegalStateException if the replay is over
     */
    public Problem problem() {
        Problem rest = Remainder.of(run, today());
        List<Day> ahead = rest.calendar().stream().limit(lookAhead + 1L).toList();
        LocalDate last = ahead.get(ahead.size() - 1).date();
        Optional<LocalDate> beyond =
                days().stream().map(Day::date).filter(last::isBefore).findFirst();
        List<Article> known = rest.articles().stream()
                .filter(article ->
                        article.due().flatMap(due -> beyond.map(due::isBefore)).orElse(true))
                .filter(article -> hasDay(run.problem(), article, ahead) && !hasStack(article))
                // A due date after the last day would add that free day to the calendar.
                .map(article -> article.due().filter(last::isBefore).isPresent()
                        ? article.toBuilder().due(last).build()
                        : article)
                .toList();
        return rest.toBuilder()
                .machine(rest.machine().toBuilder().days(ahead).build())
                .articles(known)
                .grades(Remainder.grades(rest, known))
                .build();
    }

    private boolean hasStack(Article article) {
        return run.problem().machine().keepTogether()
                && run.production(article.id()).produced() > 0;
    }

    /**
     * Runs today's series. Under {@code keepTogether} an order that they leave open is finished as planned, so that it
     * stays one stack.
     *
     * @param plan a plan of {@link #problem()}
     * @return the replay on the next morning
     * @throws IllegalArgumentException if a series of the plan is not one of the history
     * @throws IllegalStateException if the replay is over
     */
    public Replay next(Plan plan) {
        LocalDate date = today();
        Plan.Builder longer = Plan.builder(run.problem());
        run.series().forEach(longer::append);
        int tomorrow = today + 1;
        int lastOpen = 0;
        for (Series series : requireNonNull(plan, "plan").series()) {
            LocalDate day = series.day().orElse(date);
            if (day.isAfter(date) && series.number() > lastOpen) {
                break;
            }
            longer.add(
                    series.schema()
                            .matchedTo(run.problem())
                            .orElseThrow(() -> new IllegalArgumentException("Series " + series.number()
                                    + " is not one of this history. Give a plan of problem().")),
                    series.repetitions(),
                    series.conveyors());
            while (tomorrow < days().size() && days().get(tomorrow).date().isBefore(day)) {
                tomorrow++;
            }
            lastOpen = run.problem().machine().keepTogether() ? Math.max(lastOpen, lastOfItsOrders(plan, series)) : 0;
        }
        return new Replay(longer.build(), lookAhead, tomorrow);
    }

    private static int lastOfItsOrders(Plan plan, Series series) {
        return series.cuts().stream()
                .flatMap(cut -> plan.production(cut.article().id()).series().stream())
                .mapToInt(Series::number)
                .max()
                .orElse(0);
    }

    /** {@return the series that have run, as a plan of the history} */
    public Plan plan() {
        return run;
    }

    private List<Day> days() {
        return run.problem().calendar();
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Replay that
                && run.equals(that.run)
                && lookAhead == that.lookAhead
                && today == that.today;
    }

    @Override
    public int hashCode() {
        return List.of(run, lookAhead, today).hashCode();
    }

    @Override
    public String toString() {
        return "Replay after " + today + " of " + days().size() + " days";
    }
}
