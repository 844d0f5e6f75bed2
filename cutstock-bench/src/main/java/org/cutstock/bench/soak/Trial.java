package org.cutstock.bench.soak;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.cutstock.bench.books.Draws;
import org.cutstock.check.PlanChecker;
import org.cutstock.plan.Plan;
import org.cutstock.plan.Rounding;
import org.cutstock.planner.Method;
import org.cutstock.planner.Planner;
import org.cutstock.planner.SolveOptions;
import org.cutstock.problem.Problem;
import org.cutstock.result.Result;

/** One problem, solved by both methods, with other seeds and threads, from a starting plan, under restrictions,
 * and with just the hours and stock that its first plan takes. */
final class Trial {
    private final Draws draws;
    private final long mostWork;
    private final List<Answer> answers = new ArrayList<>();
    private final List<String> faults = new ArrayList<>();
    private Problem problem;
    private volatile String solving = "";

    Trial(Problem problem, long seed, long mostWork) {
        this.problem = problem;
        this.mostWork = mostWork;
        draws = new Draws(~seed);
    }

    /** The solve that is under way. Any thread may ask. */
    String solving() {
        return solving;
    }

    /** Runs the solves, and gives what is wrong with them. */
    List<String> run() {
        Setting setting = search();
        Optional<Result> first = solve("", setting, Wishes.NONE, Optional.empty());
        Setting rethreaded = new Setting(Method.SEARCH, setting.seed, setting.work, setting.threads % 3 + 1);
        if (draws.chance(0.3)
                && !solve("", rethreaded, Wishes.NONE, Optional.empty()).equals(first)) {
            faults.add(rethreaded + ": the result differs from that on " + setting.threads + " threads");
        }
        boolean linear = !problem.machine().keepTogether();
        Optional<Plan> stretched = linear
                ? plan(solve("", Setting.LP, Wishes.NONE, Optional.empty())).map(Rounding::stretch)
                : Optional.empty();
        Optional<Plan> start = linear && draws.chance(0.5) ? stretched : plan(first);
        solve(start.isPresent() ? " from a plan" : "", search(), Wishes.NONE, start);
        plan(first).ifPresent(plan -> {
            Wishes wishes = Wishes.drawn(plan, draws);
            solve(" with restrictions", search(), wishes, Optional.of(plan).filter(any -> draws.chance(0.5)));
            solve(" with restrictions", linear && draws.chance(0.5) ? Setting.LP : search(), wishes, Optional.empty());
        });
        faults.addAll(Audit.faults(answers));
        plan(first).map(TightLimits::around).ifPresent(this::solveWithin);
        return faults;
    }

    /** The plan is a witness: no bound may pass it, and no solve may call its limits impossible. */
    private void solveWithin(Plan witness) {
        problem = witness.problem();
        answers.clear();
        solve(
                " within tight limits",
                search(),
                Wishes.NONE,
                Optional.of(witness).filter(any -> draws.chance(0.3)));
        faults.addAll(Audit.faults(answers, witness));
    }

    private Setting search() {
        return new Setting(Method.SEARCH, draws.between(0, 999), draws.spread(1, mostWork), draws.between(1, 3));
    }

    private static Optional<Plan> plan(Optional<Result> result) {
        return result.filter(Result::hasPlan).map(Result::plan);
    }

    private Optional<Result> solve(String how, Setting setting, Wishes wishes, Optional<Plan> start) {
        solving = setting + how;
        SolveOptions.Builder options = SolveOptions.builder().restrictions(wishes.restrictions());
        start.ifPresent(options::startingPlan);
        Result result;
        try {
            result = setting.planner().solve(problem, options.build());
        } catch (RuntimeException | AssertionError | StackOverflowError | OutOfMemoryError crash) {
            faults.add(solving + ": " + Watchdog.describe(crash));
            return Optional.empty();
        }
        answers.add(new Answer(solving, setting.method, wishes, result));
        start.filter(plan -> PlanChecker.check(plan).isEmpty() && wishes.allows(plan))
                .filter(plan ->
                        !result.hasPlan() || Audit.beats(plan, result.plan().objectiveValue()))
                .ifPresent(plan -> faults.add(solving + ": worse than its starting plan of " + plan.objectiveValue()));
        return Optional.of(result);
    }

    /** A planner's settings, which print as the flags of {@code bin/cutstock plan}. */
    private record Setting(Method method, int seed, long work, int threads) {
        static final Setting LP = new Setting(Method.LP, 0, 1, 1);

        Planner planner() {
            return method == Method.LP
                    ? Planner.builder().method(method).build()
                    : Planner.builder()
                            .seed(seed)
                            .workLimit(work)
                            .threads(threads)
                            .build();
        }

        @Override
        public String toString() {
            return method == Method.LP
                    ? "--method lp"
                    : "--seed " + seed + " --work-limit " + work + " --threads " + threads;
        }
    }
}
