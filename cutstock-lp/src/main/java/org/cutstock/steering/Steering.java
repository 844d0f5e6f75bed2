package org.cutstock.steering;

import static java.util.Objects.requireNonNull;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.cutstock.engine.effort.Crew;
import org.cutstock.engine.effort.Meter;
import org.cutstock.engine.model.Tolerance;
import org.cutstock.navigator.StepRefusedException;
import org.cutstock.plan.Comparison;
import org.cutstock.plan.Place;
import org.cutstock.plan.Plan;
import org.cutstock.plan.Restrictions;
import org.cutstock.planner.Cancellation;
import org.cutstock.planner.Planner;
import org.cutstock.planner.ProgressListener;
import org.cutstock.planner.SolveOptions;
import org.cutstock.problem.Problem;
import org.cutstock.result.Result;
import org.cutstock.result.Status;

/**
 * A plan that a planner steers, order by order. It suits any plan, also one that keeps orders together.
 *
 * <pre>{@code
 * Steering state = Steering.of(planner, planner.solve(week));
 * state = state.freeze(3).revise(weekWithRushOrder).move("4711", Place.day(tuesday));
 * System.out.println(state.change().orElseThrow().movedArticles());
 * }</pre>
 *
 * <p>A step changes the problem or the restrictions, and repairs the plan around what no longer holds. The other series stay
 * as they are and, as far as they can, in their order. The same step on the same state gives the same plan.
 *
 * <p>Immutable and thread-safe: a step gives a new state, or throws {@link StepRefusedException} and changes nothing. Every
 * plan that a step gives has been checked. A state holds on to all those before it; to let them go, start again from its
 * {@link #result()}.
 */
public final class Steering {
    private final Planner planner;
    private final Result result;
    private final Optional<Steering> previous;

    private Steering(Planner planner, Result result, Optional<Steering> previous) {
        this.planner = planner;
        this.result = result;
        this.previous = previous;
    }

    /**
     * Starts from a result that is at hand.
     *
     * @param planner its seed and threads serve every step, and its limits {@link #replan()}
     * @param result with its restrictions; {@link Result#of(Plan)} wraps any other plan. One that breaks a rule is taken as
     *     it is, and {@link #restrict} or {@link #revise} then repairs it
     * @return the first state
     * @throws StepRefusedException if there is no plan, saying why
     */
    public static Steering of(Planner planner, Result result) {
        if (!requireNonNull(result, "result").hasPlan()) {
            throw new StepRefusedException(result.summary());
        }
        return new Steering(requireNonNull(planner, "planner"), result, Optional.empty());
    }

    /** {@return the plan with its restrictions, to report or save, and with a bound where one still holds} */
    public Result result() {
        return result;
    }

    /** {@return the plan} */
    public Plan plan() {
        return result.plan();
    }

    /** {@return what the steps so far have decided} */
    public Restrictions restrictions() {
        return result.restrictions();
    }

    /** {@return the state before the last step, which undoes it; empty at the start} */
    public Optional<Steering> previous() {
        return previous;
    }

    /** {@return what the last step changed; empty at the start} */
    public Optional<Comparison> change() {
        return previous.map(before -> Comparison.of(before.plan(), plan()));
    }

    /**
     * Makes an order run in a place, through all later steps.
     *
     * @param articleId the order
     * @param place a day, a grade, a width or several of these; it adds to where the order was moved before
     * @return the next state; refused if the order may not run there, is frozen or pinned elsewhere, or there is no room
     */
    public Steering move(String articleId, Place place) {
        return next(new Orders(result).moved(articleId, place), plan().problem(), Set.of());
    }

    /**
     * Keeps an order out of a place, through all later steps.
     *
     * @param articleId the order
     * @param place a day, a grade, a width or several of these
     * @return the next state; refused if the problem has no such place, or the order is frozen or pinned there or can run
     *     nowhere else
     */
    public Steering bar(String articleId, Place place) {
        return restrict(new Orders(result).barred(articleId, place));
    }

    /**
     * Takes back every move and bar of an order, and looks for a better place for it.
     *
     * @param articleId the order
     * @return the next state
     */
    public Steering release(String articleId) {
        String id = new Orders(result).article(articleId).id();
        return next(restrictions().toBuilder().release(id).build(), plan().problem(), Set.of(id));
    }

    /**
     * Goes on with another version of the problem, such as one with a rush order.
     *
     * @param problem its articles are matched by id and its rolls by width. A ban, a bar or a move that names what is gone
     *     is dropped
     * @return the next state; refused if a frozen or pinned series does not fit the problem, or no plan is found
     */
    public Steering revise(Problem problem) {
        return next(restrictions(), problem, new Orders(result).changedIn(requireNonNull(problem, "problem")));
    }

    /**
     * Goes on under other restrictions, such as with a pin or a ban more.
     *
     * @param restrictions in place of the present ones
     * @return the next state; refused if they name what the problem does not have, or no plan is found
     */
    public Steering restrict(Restrictions restrictions) {
        List<String> misfits = requireNonNull(restrictions, "restrictions").misfits(plan().problem());
        if (!misfits.isEmpty()) {
            throw new StepRefusedException(String.join(" ", misfits) + " Name only what the problem has.");
        }
        return next(restrictions, plan().problem(), Set.of());
    }

    /**
     * Keeps the head of the plan first and unchanged through all later steps. The plan does not change.
     *
     * @param count how many series, in place of those frozen before; 0 for none
     * @return the next state
     * @throws IllegalArgumentException if the count is negative or the plan has fewer series
     */
    public Steering freeze(int count) {
        return restrict(restrictions().toBuilder().freeze(plan(), count).build());
    }

    /**
     * Takes over the plan in another order, as {@link org.cutstock.replan.Move} gives it.
     *
     * @param plan of the same problem
     * @return the next state; refused if the plan breaks a rule or a restriction
     */
    public Steering reorder(Plan plan) {
        if (!requireNonNull(plan, "plan").problem().equals(plan().problem())) {
            throw new StepRefusedException("The plan is for another problem. Revise the problem first.");
        }
        Optional<String> fault = Repair.faultOf(plan, restrictions());
        if (fault.isPresent()) {
            throw new StepRefusedException(fault.get());
        }
        return next(plan, restrictions());
    }

    /**
     * Searches the whole plan for improvements that are worth a change. This takes as long as the planner's limits allow.
     *
     * @return the next state, with a new bound; refused if no plan is found
     */
    public Steering replan() {
        return replan(new ProgressListener() {}, Cancellation.create());
    }

    /**
     * Does as {@link #replan()}, with a way to follow the search and to end it.
     *
     * @param listener told of progress and of better plans
     * @param cancellation the switch that ends the search with its best plan so far
     * @return the next state, with a new bound; refused if no plan is found
     */
    public Steering replan(ProgressListener listener, Cancellation cancellation) {
        SolveOptions.Builder options = SolveOptions.builder().listener(listener).cancellation(cancellation);
        Result found = new Repair(planner, plan(), plan().problem(), restrictions()).search(options);
        return new Steering(planner, found, Optional.of(this));
    }

    /**
     * Tries an order on other days, in other grades and on other widths.
     *
     * @param articleId the order
     * @return the moves that succeed, the cheapest first: the nearest days, each grade and the likeliest widths
     * @throws StepRefusedException if the plan has no such order
     */
    public List<Alternative> alternatives(String articleId) {
        List<Place> places = new Orders(result).otherPlaces(articleId);
        try (Crew crew = new Crew(planner.threads())) {
            return crew
                    .split(Meter.unlimited(), places.size(), (k, meter) -> tryMove(articleId, places.get(k)))
                    .stream()
                    .flatMap(Optional::stream)
                    .sorted(Comparator.comparingDouble(Alternative::worseBy))
                    .toList();
        }
    }

    /**
     * Looks for a move that improves the plan, around the series that waste most.
     *
     * @return the move, whose {@link Alternative#worseBy()} is below zero; empty if none is found
     */
    public Optional<Alternative> advice() {
        Orders orders = new Orders(result);
        Plan better;
        try {
            better = new Repair(planner, plan(), plan().problem(), restrictions()).around(orders.mostWasteful());
        } catch (StepRefusedException noPlan) {
            return Optional.empty();
        }
        return worseBy(better) >= 0
                ? Optional.empty()
                : orders.newPlacesIn(better).entrySet().stream()
                        .flatMap(entry -> tryMove(entry.getKey(), entry.getValue()).stream())
                        .filter(move -> move.worseBy() < -Tolerance.GAP * Math.abs(plan().objectiveValue()))
                        .findFirst();
    }

    private Optional<Alternative> tryMove(String articleId, Place place) {
        try {
            return Optional.of(new Alternative(
                    articleId, place, worseBy(move(articleId, place).plan())));
        } catch (StepRefusedException refused) {
            return Optional.empty();
        }
    }

    private double worseBy(Plan other) {
        double change = other.objectiveValue() - plan().objectiveValue();
        return other.problem().objective().isMinimised() ? change : -change;
    }

    private Steering next(Restrictions restrictions, Problem problem, Set<String> freed) {
        Repair repair = new Repair(planner, plan(), problem, restrictions);
        return next(repair.around(freed), repair.restrictions());
    }

    /** A bound that knew no restriction holds for every plan of its problem that has no short series. */
    private Steering next(Plan plan, Restrictions restrictions) {
        Steering proved = this;
        while (!proved.restrictions().isEmpty() && proved.previous.isPresent()) {
            proved = proved.previous.get();
        }
        Result proof = proved.result;
        boolean holds = proof.restrictions().isEmpty()
                && plan.shortSeries().isEmpty()
                && proof.plan().problem().equals(plan.problem());
        boolean optimal = holds
                && proof.status() == Status.OPTIMAL
                && plan.objectiveValue() == proof.plan().objectiveValue();
        Result.Builder next = Result.builder(optimal ? Status.OPTIMAL : Status.FEASIBLE)
                .plan(plan)
                .restrictions(restrictions)
                .startingPlan(plan());
        if (holds) {
            proof.bound().ifPresent(next.marginalCosts(proof.marginalCosts())::bound);
        }
        return new Steering(planner, next.build(), Optional.of(this));
    }

    @Override
    public String toString() {
        return plan().series().size() + " series under " + restrictions();
    }
}
