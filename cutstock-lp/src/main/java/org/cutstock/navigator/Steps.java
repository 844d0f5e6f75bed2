package org.cutstock.navigator;

import java.util.List;
import java.util.Optional;
import org.cutstock.check.PlanChecker;
import org.cutstock.check.Violation;
import org.cutstock.engine.model.Tolerance;
import org.cutstock.plan.Plan;
import org.cutstock.plan.Series;
import org.cutstock.planner.Method;
import org.cutstock.planner.Planner;
import org.cutstock.planner.SolveOptions;
import org.cutstock.problem.Article;
import org.cutstock.problem.Problem;
import org.cutstock.problem.Roll;
import org.cutstock.result.Result;
import org.cutstock.schema.Schema;

/** The rules of each step: when it is refused, what it changes in the choices, and whether it solves again. For one step. */
final class Steps {
    static final String KEEPS_TOGETHER =
            "Dropping and adding schemas cannot honour keepTogether, since a linear programme "
                    + "knows no running order. Move or bar orders instead, or turn keepTogether off.";

    private final Planner planner;
    private final Position from;
    private final Choices choices;

    Steps(Planner planner, Position from) {
        this.planner = planner;
        this.from = from;
        choices = from.choices().copy();
    }

    static Position start(Planner planner, Result result) {
        refuseUnless(result.hasPlan(), result.summary());
        for (Violation violation : PlanChecker.check(result.plan())) {
            refuseUnless(
                    violation.rule() == Violation.Rule.MIN_SERIES_LENGTH,
                    "The plan cannot be run. " + violation.message() + " Plan again.");
        }
        Choices choices = new Choices(result.plan().problem(), result.restrictions());
        choices.keepsMinimum = result.lpArea().isEmpty();
        return Position.at(planner, choices, result.plan());
    }

    private static void refuseUnless(boolean allowed, String message) {
        if (!allowed) {
            throw new StepRefusedException(message);
        }
    }

    private String name(Schema schema) {
        return schema.toString(choices.problem().unit());
    }

    private String name(Roll roll) {
        return roll.toString(choices.problem().unit());
    }

    private Position solved() {
        refuseUnless(!choices.problem().machine().keepTogether(), KEEPS_TOGETHER);
        return Position.solved(planner, choices);
    }

    /** The same plan, if there is one, under bans that do not touch it. */
    private Position unmoved() {
        return from.plan().map(plan -> Position.rebased(planner, choices, plan)).orElseGet(this::solved);
    }

    private void requireUnpinned(Schema schema) {
        refuseUnless(
                choices.open.contains(schema) || !choices.isPinned(schema),
                name(schema) + " is pinned. Unpin it first.");
    }

    private void requireRunnable(Schema schema) {
        Optional<String> fault = Choices.faultOf(schema, choices.problem());
        refuseUnless(fault.isEmpty(), "The machine cannot run " + name(schema) + ". " + fault.orElse(""));
        refuseUnless(!choices.bannedSchemas.contains(schema), name(schema) + " is banned. Allow it first.");
        refuseUnless(
                !choices.bannedRolls.contains(schema.roll()),
                "Roll " + name(schema.roll()) + " is banned. Allow it first.");
        refuseUnless(
                choices.restrictions().allows(schema),
                name(schema) + " runs an order where it is not allowed. Release the order first.");
    }

    Position drop(Schema schema) {
        refuseUnless(!choices.problem().machine().keepTogether(), KEEPS_TOGETHER);
        requireUnpinned(schema);
        refuseUnless(choices.open.contains(schema), name(schema) + " is not in the plan. Drop one of its schemas.");
        Article served = from.onlySources().get(schema);
        if (served != null) {
            throw new StepRefusedException(name(schema) + " is the only source of article '" + served.id()
                    + "'. Add another schema for it first, or drop another series.");
        }
        choices.open.retainAll(from.inUse());
        choices.open.addAll(choices.added);
        choices.close(schema);
        choices.dropped.add(schema);
        return solved();
    }

    /** Leaves the plan as it is if the schema lowers the programme's cost by nothing. */
    Position add(Schema schema) {
        requireRunnable(schema);
        requireUnpinned(schema);
        refuseUnless(choices.open.add(schema), name(schema) + " is open already. Add another.");
        choices.added.add(schema);
        choices.dropped.remove(schema);
        Position next = solved();
        boolean helps =
                next.plan().isPresent() && next.cost() < from.cost() - 10 * Tolerance.DRIFT * Math.abs(from.cost());
        return helps || from.plan().isEmpty() ? next : from.under(choices);
    }

    Position pin(Series series, Plan shown) {
        refuseUnless(
                shown.series().contains(series), "The plan has no such series: " + series + ". Pin one of its own.");
        if (from.plan().isEmpty()) {
            return pin(series.schema(), series.repetitions());
        }
        refuseUnless(from.freeSeries().contains(series), "Series " + series.number() + " is pinned already.");
        choices.pinAlso(series);
        return Position.at(planner, choices, shown);
    }

    Position pin(Schema schema, long repetitions) {
        requireRunnable(schema);
        refuseUnless(repetitions >= 1, "A series of " + repetitions + " repetitions cuts nothing. Give 1 or more.");
        choices.unpin(schema);
        try {
            choices.pinAlso(Plan.builder(choices.problem())
                    .add(schema, repetitions)
                    .build()
                    .series()
                    .get(0));
            return solved();
        } catch (ArithmeticException overflow) {
            throw new StepRefusedException(
                    "A series of " + repetitions + " repetitions is too long to count. Give fewer.");
        }
    }

    Position unpin(Schema schema) {
        refuseUnless(choices.isPinned(schema), name(schema) + " is not pinned.");
        choices.unpin(schema);
        if (choices.bannedSchemas.contains(schema) || choices.bannedRolls.contains(schema.roll())) {
            return solved();
        }
        choices.open.add(schema);
        return from.plan().map(plan -> Position.at(planner, choices, plan)).orElseGet(this::solved);
    }

    Position ban(Schema schema) {
        refuseUnless(
                schema.day().isPresent() || choices.problem().calendar().isEmpty(),
                name(schema) + " has no day, but the problem has days. Ban it on one of them.");
        requireUnpinned(schema);
        refuseUnless(choices.bannedSchemas.add(schema), name(schema) + " is banned already.");
        return without(List.of(schema));
    }

    Position ban(Roll roll) {
        refuseUnless(
                choices.problem().rolls().contains(roll),
                "The problem has no roll " + name(roll) + ". Ban one of its own.");
        refuseUnless(choices.bannedRolls.add(roll), "Roll " + name(roll) + " is banned already.");
        return without(choices.open.stream()
                .filter(schema -> schema.roll().equals(roll))
                .toList());
    }

    private Position without(List<Schema> schemas) {
        schemas.forEach(choices::close);
        return schemas.stream().anyMatch(from.inUse()::contains) ? solved() : unmoved();
    }

    Position allow(Schema schema) {
        refuseUnless(choices.bannedSchemas.remove(schema), name(schema) + " is not banned.");
        return unmoved();
    }

    Position allow(Roll roll) {
        refuseUnless(choices.bannedRolls.remove(roll), "Roll " + name(roll) + " is not banned.");
        return unmoved();
    }

    Position revise(Problem problem) {
        refuseUnless(!problem.machine().keepTogether(), KEEPS_TOGETHER);
        return Position.solved(planner, choices.matchedTo(problem));
    }

    /** Runs the search under the pins and bans. */
    Result search(SolveOptions.Builder options, Plan start) {
        options.restrictions(choices.restrictions());
        Result result = planner.toBuilder()
                .method(Method.SEARCH)
                .build()
                .solve(choices.problem(), options.startingPlan(start).build());
        refuseUnless(result.hasPlan(), "The rest cannot be planned around the pins and bans. " + result.summary());
        return result;
    }

    /** Moves to a plan that the search found, even if it was ended by an interrupt. */
    Position moveTo(Plan searched) {
        choices.keepsMinimum = true;
        choices.added.clear();
        boolean interrupted = Thread.interrupted();
        try {
            return Position.at(planner, choices, searched);
        } finally {
            if (interrupted) {
                Thread.currentThread().interrupt();
            }
        }
    }
}
