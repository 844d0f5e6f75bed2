package org.cutstock.navigator;

import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import org.cutstock.plan.Comparison;
import org.cutstock.plan.Plan;
import org.cutstock.plan.Restrictions;
import org.cutstock.plan.Series;
import org.cutstock.planner.Cancellation;
import org.cutstock.planner.Planner;
import org.cutstock.planner.ProgressListener;
import org.cutstock.planner.SolveOptions;
import org.cutstock.problem.Article;
import org.cutstock.problem.Problem;
import org.cutstock.problem.Roll;
import org.cutstock.result.Result;
import org.cutstock.result.Status;
import org.cutstock.schema.Schema;

/**
 * One state of the navigation in section 3 of Kalpic, Mornar and Fertalj, "An algorithm for corrugated paper cutting".
 *
 * <pre>{@code
 * Navigator state = Navigator.start(Planner.builder().method(Method.LP).build(), problem);
 * state = state.drop(state.advice().schema().orElseThrow());
 * while (state.advice().kind() == Advice.Kind.ADD) {
 *     state = state.add(state.advice().schema().orElseThrow());
 * }
 * }</pre>
 *
 * <p>A state has some open schemas; all others are fixed to zero. A step opens or closes some, solves the linear programme
 * over them with each article's upper bound hard, and rounds it. Scrap that the starting plan's schemas cannot avoid stays
 * allowed. Unless the start is a result of the LP method, its series that reach the minimum length are held to it.
 *
 * <p>A linear programme knows no running order, so where orders must stay together every step that solves it is refused.
 *
 * <p>Immutable and thread-safe: a step gives a new state, or throws {@link StepRefusedException}. A step on an interrupted
 * thread throws {@link java.util.concurrent.CancellationException}, and one for which no back end gives a verifiable answer
 * throws {@link org.cutstock.backend.BackendException}. Every plan has been checked, and breaks no rule but the minimum length.
 */
public final class Navigator {
    private static final int MOST_ALTERNATIVES = 1000;

    private final Planner planner;
    private final Position position;
    private final Optional<Navigator> previous;
    private final String step;
    private final Optional<String> notice;
    private final Plan lastPlan;

    /** The first result, or the last that knew no restriction, whose bound then holds for every plan of its problem. */
    private final Result proof;

    private Navigator(
            Planner planner,
            Position position,
            Optional<Navigator> previous,
            String step,
            Optional<String> notice,
            Result proof) {
        this.planner = planner;
        this.position = position;
        this.previous = previous;
        this.step = step;
        this.notice = notice;
        this.proof = proof;
        lastPlan = position.plan().orElseGet(() -> previous.orElseThrow().lastPlan);
    }

    /**
     * Plans a problem and starts from that plan.
     *
     * @param planner its method makes the first plan; its back end and limits serve every later step
     * @param problem the problem
     * @return the first state
     * @throws StepRefusedException if there is no plan, saying why
     */
    public static Navigator start(Planner planner, Problem problem) {
        return start(planner, planner.solve(problem));
    }

    /**
     * Starts from a plan that is at hand.
     *
     * @param planner its back end and limits serve every step
     * @param result its pins and bans are taken over; {@link Result#of(Plan)} wraps any other plan
     * @return the first state
     * @throws StepRefusedException if there is no plan, or it breaks a rule other than the minimum length
     */
    public static Navigator start(Planner planner, Result result) {
        return new Navigator(
                planner, Steps.start(planner, result), Optional.empty(), "Start", Optional.empty(), result);
    }

    /** {@return the problem, as last revised} */
    public Problem problem() {
        return position.choices().problem();
    }

    /** {@return whether this state has a plan} */
    public boolean isFeasible() {
        return position.plan().isPresent();
    }

    /** {@return this state's plan or, if it has none, that of the last state that had one} */
    public Plan lastPlan() {
        return lastPlan;
    }

    /** {@return the plan, to report or save, with a bound where one is known; or any stock, hours or width that it lacks} */
    public Result result() {
        if (!isFeasible()) {
            return Result.builder(Status.NOT_FOUND)
                    .obstacles(position.obstacles())
                    .build();
        }
        Restrictions restrictions = position.choices().restrictions();
        if (lastPlan.equals(proof.plan()) && restrictions.equals(proof.restrictions())) {
            return proof;
        }
        Result.Builder result = Result.builder(
                        lastPlan.equals(proof.plan()) && proof.restrictions().isEmpty()
                                ? proof.status()
                                : Status.FEASIBLE)
                .plan(lastPlan)
                .restrictions(restrictions);
        // A plan with short series does not obey the problem, and may well pass its bound.
        boolean bounded = (lastPlan.shortSeries().isEmpty() || lastPlan.equals(proof.plan()))
                && proof.restrictions().isEmpty()
                && problem().equals(proof.plan().problem());
        (bounded ? proof.bound() : OptionalDouble.empty()).ifPresent(result::bound);
        return result.build();
    }

    /** {@return the articles that are out of bounds; empty if this state is feasible} */
    public List<Breach> breaches() {
        return position.breaches();
    }

    /** {@return the step that led here, in a few words} */
    public String step() {
        return step;
    }

    /** {@return a remark on that step, such as that an added schema cannot help} */
    public Optional<String> notice() {
        return notice;
    }

    /** {@return how the plan differs from the last one before it; empty at the start and while there is no plan} */
    public Optional<Comparison> change() {
        return previous.filter(before -> isFeasible()).map(before -> Comparison.of(before.lastPlan, lastPlan));
    }

    /** {@return the state before the last step, which undoes it; empty at the start} */
    public Optional<Navigator> previous() {
        return previous;
    }

    /** {@return the schemas that are open: those of the series that are not pinned, and some that are not in use} */
    public List<Schema> schemas() {
        return List.copyOf(position.choices().open);
    }

    /** {@return the pinned series, numbered among themselves} */
    public List<Series> pinned() {
        return position.choices().pinned;
    }

    /**
     * Says whether a series is pinned.
     *
     * @param series one of {@link #lastPlan()}
     * @return whether its schema is pinned at its repetitions
     */
    public boolean isPinned(Series series) {
        return !position.freeSeries().contains(series)
                && pinned().stream()
                        .anyMatch(pin -> pin.repetitions() == series.repetitions()
                                && series.schema().matchedTo(problem()).equals(Optional.of(pin.schema())));
    }

    /** {@return the schemas that are banned} */
    public Set<Schema> bannedSchemas() {
        return Collections.unmodifiableSet(position.choices().bannedSchemas);
    }

    /** {@return the rolls that are banned} */
    public Set<Roll> bannedRolls() {
        return Collections.unmodifiableSet(position.choices().bannedRolls);
    }

    /**
     * Proposes a step. With a plan, it is to drop the shortest series that is neither pinned nor an order's only source.
     * Without, it is to add the fixed schema whose phase-one reduced cost per metre is the most negative; one that the
     * user dropped is proposed only if no other would help.
     *
     * @return the advice
     */
    public Advice advice() {
        return new Adviser(position).advice();
    }

    /**
     * Lists other ways to cut an article, by their reduced cost per metre in this state.
     *
     * @param article one of the problem's
     * @param most how many, from 1 to 1,000
     * @return schemas that are not open, pinned, dropped or banned, the most promising first; the same stripes on a worse roll may be left out
     * @throws IllegalArgumentException if the article is not the problem's, or the number is out of range
     */
    public List<Schema> alternatives(Article article, int most) {
        if (!problem().contains(article)) {
            throw new IllegalArgumentException(
                    "Article " + article + " is not the problem's. Take it from Problem.article(id).");
        }
        if (most < 1 || most > MOST_ALTERNATIVES) {
            throw new IllegalArgumentException("most is " + most + ". Give 1 to " + MOST_ALTERNATIVES + ".");
        }
        return new Adviser(position).alternatives(article, most);
    }

    /**
     * Fixes a schema to zero, with all that are not in use unless the user added them, and solves again.
     *
     * @param schema an open schema; refused if it is an order's only source
     * @return the next state, which may be infeasible
     */
    public Navigator drop(Schema schema) {
        return next("Dropped " + schema.toString(problem().unit()), steps().drop(own(schema)));
    }

    /**
     * Opens a schema and solves again. Where it cannot improve a plan, the plan stays and there is a {@link #notice()}.
     *
     * @param schema an advised or listed one, or the user's own; refused if it is banned or the machine cannot run it
     * @return the next state
     */
    public Navigator add(Schema schema) {
        Position next = steps().add(own(schema));
        Optional<String> remark = Optional.of("It cannot improve this plan, but stays open for later steps.")
                .filter(text -> isFeasible() && next.optima().equals(position.optima()));
        return new Navigator(
                planner,
                next,
                Optional.of(this),
                "Added " + schema.toString(problem().unit()),
                remark,
                proof);
    }

    /**
     * Keeps a series as it is through all later steps. The plan does not change.
     *
     * @param series one of {@link #lastPlan()}
     * @return the next state
     */
    public Navigator pin(Series series) {
        return next("Pinned series " + series.number(), steps().pin(series, lastPlan));
    }

    /**
     * Pins a series of the user's own, in place of any other of its schema, and solves again.
     *
     * @param schema refused if it is banned or the machine cannot run it
     * @param repetitions 1 or more; refused if the pins would overdraw the stock or hours
     * @return the next state, which may be infeasible
     */
    public Navigator pin(Schema schema, long repetitions) {
        return next(
                "Pinned " + schema.toString(problem().unit()) + ", " + repetitions + " times",
                steps().pin(own(schema), repetitions));
    }

    /**
     * Lets later steps change a pinned series.
     *
     * @param schema the series' schema
     * @return the next state
     */
    public Navigator unpin(Schema schema) {
        return next("Unpinned " + schema.toString(problem().unit()), steps().unpin(own(schema)));
    }

    /**
     * Keeps a schema out of the plan, the advice and the search, even if it is an order's only source.
     *
     * @param schema any that is not pinned; refused if it has no day and the problem has days
     * @return the next state, which may be infeasible
     */
    public Navigator ban(Schema schema) {
        return next("Banned " + schema.toString(problem().unit()), steps().ban(own(schema)));
    }

    /**
     * Keeps a roll out of every series that is not pinned.
     *
     * @param roll one of the problem's
     * @return the next state, which may be infeasible
     */
    public Navigator ban(Roll roll) {
        return next("Banned roll " + roll.toString(problem().unit()), steps().ban(roll));
    }

    /**
     * Lifts the ban on a schema. The plan does not change.
     *
     * @param schema a banned one
     * @return the next state
     */
    public Navigator allow(Schema schema) {
        return next("Allowed " + schema.toString(problem().unit()), steps().allow(own(schema)));
    }

    /**
     * Lifts the ban on a roll. The plan does not change.
     *
     * @param roll a banned one
     * @return the next state
     */
    public Navigator allow(Roll roll) {
        return next("Allowed roll " + roll.toString(problem().unit()), steps().allow(roll));
    }

    /**
     * Goes on with another version of the problem, such as one with a rush order, and solves again. A new order is out of
     * bounds until a schema is added for it or the rest is planned.
     *
     * @param problem its articles are matched by id and its rolls by width; refused if a pinned series does not fit it
     * @return the next state, with the same pins and bans
     */
    public Navigator revise(Problem problem) {
        return next("Revised the problem", steps().revise(problem));
    }

    /**
     * Searches for the best plan that keeps the pins and bans. This takes as long as the planner's limits allow.
     *
     * @return the next state; refused if no plan is found
     */
    public Navigator planRest() {
        return planRest(new ProgressListener() {}, Cancellation.create());
    }

    /**
     * Does as {@link #planRest()}, with a way to follow the search and to end it with its best plan so far.
     *
     * @param listener told of progress and of better plans
     * @param cancellation the switch that ends the search
     * @return the next state; refused if no plan is found
     */
    public Navigator planRest(ProgressListener listener, Cancellation cancellation) {
        Steps steps = steps();
        Result found = steps.search(SolveOptions.builder().listener(listener).cancellation(cancellation), lastPlan);
        return new Navigator(
                planner,
                steps.moveTo(found.plan()),
                Optional.of(this),
                "Planned the rest",
                Optional.empty(),
                found.restrictions().isEmpty() ? found : proof);
    }

    /** The caller's articles may lack the tolerance that the problem gave them. Any other misfit is left for the step to refuse. */
    private Schema own(Schema schema) {
        return schema.matchedTo(problem())
                .filter(same -> same.mount().equals(schema.mount())
                        && schema.stripes().stream().allMatch(each -> problem().contains(each.article())))
                .orElse(schema);
    }

    private Steps steps() {
        return new Steps(planner, position);
    }

    private Navigator next(String name, Position next) {
        return new Navigator(planner, next, Optional.of(this), name, Optional.empty(), proof);
    }

    @Override
    public String toString() {
        return step + (isFeasible() ? ": " + lastPlan.series().size() + " series" : ": infeasible");
    }
}
