package org.cutstock.bench.peer;

import com.google.ortools.Loader;
import com.google.ortools.linearsolver.MPSolver;
import java.time.Duration;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.cutstock.check.PlanChecker;
import org.cutstock.check.Violation;
import org.cutstock.plan.Plan;
import org.cutstock.problem.Problem;

/**
 * A MIP solver on the model that suits a problem: {@link BigM}, or {@link ChainPartitioning} where orders stay together.
 * It starts from a simple plan. Making that plan and the model is not charged to its time. Its answer is checked.
 *
 * @param perArticle how many schemas or chains the model gets for each article
 */
public record Peer(MipSolver solver, Duration timeLimit, int perArticle) {
    /** The plan that it started from, a checked plan that is no worse or the reason for none, and the solver's seconds. */
    public record Outcome(Optional<Plan> start, Optional<Plan> plan, String remark, double seconds) {
        static Outcome none(String remark) {
            return new Outcome(Optional.empty(), Optional.empty(), remark, 0);
        }
    }

    /** What the tables call the solver. */
    public String title() {
        return solver.title;
    }

    /** Plans a problem that has a plan. */
    public Outcome solve(Problem problem) {
        if (!(BigM.covers(problem) || ChainPartitioning.covers(problem))
                || problem.machine().availableHours().isPresent()
                || problem.rolls().stream().anyMatch(roll -> roll.stock().isPresent())
                || problem.papers().stream().anyMatch(paper -> paper.stock().isPresent())) {
            return Outcome.none("outside its model");
        }
        Loader.loadNativeLibraries();
        // This one only holds the model, which the chosen solver is then given.
        MPSolver mip = new MPSolver("peer", MPSolver.OptimizationProblemType.SCIP_MIXED_INTEGER_PROGRAMMING);
        try {
            return (BigM.covers(problem)
                            ? BigM.of(problem, perArticle, mip)
                            : ChainPartitioning.of(problem, perArticle, mip))
                    .map(model -> solve(model, mip))
                    .orElse(Outcome.none("too many schemas"));
        } finally {
            mip.delete();
        }
    }

    private Outcome solve(Formulation model, MPSolver mip) {
        // The simple plan takes no heed of hours. If it breaks them, the solver is left to mend it.
        Optional<Plan> start = Optional.of(model.plan(model.start()))
                .filter(plan -> PlanChecker.check(plan).isEmpty());
        long begun = System.nanoTime();
        List<Double> values = solver.solve(mip.exportModelToProto(), model.start(), timeLimit);
        double seconds = (double) (System.nanoTime() - begun) / 1e9;
        Optional<Plan> found = values.isEmpty() ? Optional.empty() : Optional.of(model.plan(values));
        List<Violation> violations = found.map(PlanChecker::check).orElse(List.of());
        if (!violations.isEmpty()) {
            throw new IllegalStateException("The peer's plan is wrong: " + violations);
        }
        Optional<Plan> best =
                Stream.concat(found.stream(), start.stream()).min(Comparator.comparingDouble(Plan::objectiveValue));
        return new Outcome(start, best, best.isEmpty() ? "no plan" : "", seconds);
    }
}
