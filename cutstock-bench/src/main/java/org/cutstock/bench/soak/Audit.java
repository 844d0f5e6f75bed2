package org.cutstock.bench.soak;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.cutstock.check.PlanChecker;
import org.cutstock.check.Violation;
import org.cutstock.plan.Plan;
import org.cutstock.plan.Rounding;
import org.cutstock.planner.Method;
import org.cutstock.result.Result;
import org.cutstock.result.Status;

/**
 * Holds the answers to one problem against the checker and against each other. Any runnable plan, whichever solve found
 * it, refutes a bound that it passes and a claim that no plan exists, provided that it keeps that solve's restrictions.
 */
final class Audit {
    private static final double RELATIVE_NOISE = 1e-7;

    private Audit() {}

    /** The faults of some answers, held also against plans that were made in another way. */
    static List<String> faults(List<Answer> answers, Plan... witnesses) {
        Stream<Plan> found = answers.stream()
                .filter(answer -> answer.result().hasPlan())
                .map(answer -> Rounding.stretch(answer.result().plan()));
        List<Plan> runnable = Stream.concat(found, Stream.of(witnesses))
                .filter(plan -> PlanChecker.check(plan).isEmpty())
                .toList();
        return answers.stream()
                .flatMap(answer -> Stream.concat(brokenRules(answer), refutation(answer, runnable).stream())
                        .map(fault -> answer.solve() + ": " + fault))
                .toList();
    }

    /** Whether a plan's value is better than another value, by more than rounding error. */
    static boolean beats(Plan plan, double value) {
        double gain = plan.problem().objective().isMinimised()
                ? value - plan.objectiveValue()
                : plan.objectiveValue() - value;
        // A contribution is a difference, and has the rounding error of its terms.
        double scale = Math.abs(value) + plan.totals().consumedArea();
        return gain > RELATIVE_NOISE * scale;
    }

    private static Stream<String> brokenRules(Answer answer) {
        Result result = answer.result();
        if (!result.hasPlan()) {
            return Stream.empty();
        }
        List<String> faults = new ArrayList<>();
        for (Violation violation : PlanChecker.check(result.plan())) {
            if (answer.method() != Method.LP || violation.rule() != Violation.Rule.MIN_SERIES_LENGTH) {
                faults.add("invalid plan: " + violation.message());
            }
        }
        if (!answer.wishes().allows(result.plan())) {
            faults.add("invalid plan: it breaks a restriction");
        }
        if (result.bound().isEmpty()) {
            faults.add("the plan has no bound");
        }
        return faults.stream();
    }

    private static Optional<String> refutation(Answer answer, List<Plan> runnable) {
        Result result = answer.result();
        for (Plan plan : runnable.stream().filter(answer.wishes()::allows).toList()) {
            String found = ", but there is a plan of " + plan.objectiveValue();
            if (result.status() == Status.INFEASIBLE) {
                return Optional.of("false proof: INFEASIBLE" + found);
            }
            if (result.bound().isPresent() && beats(plan, result.bound().getAsDouble())) {
                return Optional.of("false bound: " + result.bound().getAsDouble() + found);
            }
            if (result.status() == Status.OPTIMAL && beats(plan, result.plan().objectiveValue())) {
                return Optional.of("false proof: OPTIMAL at " + result.plan().objectiveValue() + found);
            }
        }
        return Optional.empty();
    }
}
