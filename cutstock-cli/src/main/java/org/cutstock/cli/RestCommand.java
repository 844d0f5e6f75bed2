package org.cutstock.cli;

import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.function.Function;
import org.cutstock.check.PlanChecker;
import org.cutstock.check.Violation;
import org.cutstock.io.json.PlanJson;
import org.cutstock.io.json.ProblemJson;
import org.cutstock.plan.Plan;
import org.cutstock.problem.Problem;
import org.cutstock.replan.Rest;
import org.cutstock.result.Result;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code cutstock rest}. */
@Command(name = "rest", description = "Prints the problem that is left once the head of a plan has run, as JSON.")
final class RestCommand implements Runnable {
    private final Terminal terminal;

    @Parameters(index = "0", paramLabel = "FILE", description = InputOptions.FILE)
    Path file = Path.of("");

    @Parameters(index = "1", paramLabel = "PLAN", description = "A plan file (JSON).")
    Path plan = Path.of("");

    @Option(names = "--through", paramLabel = "DATE", description = "The last day that has run, such as 2027-03-15.")
    @Nullable
    LocalDate through;

    @Option(names = "--series", paramLabel = "N", description = "How many series have run.")
    @Nullable
    Integer series;

    @Mixin
    ProblemOutputOptions target = new ProblemOutputOptions();

    @Mixin
    InputOptions inputs = new InputOptions();

    RestCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public void run() {
        Function<Plan, Rest> restOf = chosenRest();
        Output output = target.output(terminal, inputs.files(List.of(file, plan)));
        Problem problem = inputs.read(terminal, file).problem();
        Result result = Source.read(terminal, plan, in -> PlanJson.read(in, problem));
        if (!result.hasPlan()) {
            throw Refusal.badInput(plan + " holds no plan: its status is " + result.status() + ".");
        }
        // What has run has run, even against the rules, and a record of it need not fill every order.
        PlanChecker.check(result.plan()).stream()
                .filter(violation -> violation.rule() != Violation.Rule.QUANTITY)
                .findFirst()
                .ifPresent(violation -> terminal.tell("Warning: " + plan + " breaks a rule. " + violation.message()));
        try {
            Rest rest = restOf.apply(result.plan());
            if (through != null
                    && rest.plan().series().size() == result.plan().series().size()) {
                terminal.tell("Warning: no series of " + plan + " runs by " + through + ", so every order is left.");
            }
            output.write(out -> ProblemJson.write(rest.problem(), out));
        } catch (IllegalArgumentException e) {
            throw Refusal.badInput(String.valueOf(e.getMessage()));
        }
    }

    private Function<Plan, Rest> chosenRest() {
        Integer count = series;
        LocalDate day = through;
        if (count != null && day == null) {
            return running -> Rest.after(running, count);
        }
        if (count == null && day != null) {
            return running -> Rest.through(running, day);
        }
        throw Refusal.badInput("Say how much of the plan has run: give either --through DATE or --series N.");
    }
}
