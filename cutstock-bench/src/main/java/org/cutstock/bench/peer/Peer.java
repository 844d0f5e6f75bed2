package org.cutstock.bench.peer;

import com.google.ortools.Loader;
import com.google.ortools.linearsolver.MPConstraint;
import com.google.ortools.linearsolver.MPSolver;
import com.google.ortools.linearsolver.MPVariable;
import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.cutstock.check.PlanChecker;
import org.cutstock.check.Violation;
import org.cutstock.plan.Plan;
import org.cutstock.plan.Rounding;
import org.cutstock.problem.Article;
import org.cutstock.problem.Objective;
import org.cutstock.problem.Problem;
import org.cutstock.schema.Schema;

/**
 * The integer model of Kalpic, Mornar and Fertalj, "An algorithm for corrugated paper cutting", with set-up waste.
 *
 * <pre>
 * minimise   sum of width(s) (length(s) x(s) + setup y(s))        x: repetitions, y: 0 or 1
 * schema     shortest(s) y(s)  &lt;=  length(s) x(s)  &lt;=  longest(s) y(s)
 * article    sum of pieces(s) x(s)  &gt;=  quantity,   sum of y(s) over its schemas  &gt;=  1
 * </pre>
 *
 * <p>It runs over a {@link Shortlist}, whose making is not charged to its time. Its answer is rounded up and checked.
 */
public record Peer(MipSolver solver, Duration timeLimit, int schemasPerArticle) {
    private static final double INFINITY = Double.POSITIVE_INFINITY;

    /** A checked plan or the reason for none, and the solver's seconds. */
    public record Outcome(Optional<Plan> plan, String remark, double seconds) {
        static Outcome none(String remark) {
            return new Outcome(Optional.empty(), remark, 0);
        }
    }

    /** What the tables call the solver. */
    public String title() {
        return solver.title;
    }

    /** Plans a problem that has a plan. */
    public Outcome solve(Problem problem) {
        if (problem.objective() != Objective.AREA
                || problem.machine().rollChangeWaste().isPositive()
                || problem.machine().availableHours().isPresent()
                || problem.rolls().stream().anyMatch(roll -> roll.stock().isPresent())) {
            return Outcome.none("outside its model");
        }
        Loader.loadNativeLibraries();
        Problem firm = problem.toBuilder()
                .articles(problem.articles().stream()
                        .filter(article -> article.quantity() > 0)
                        .toList())
                .build();
        Optional<List<Candidate>> shortlist = Shortlist.of(firm, schemasPerArticle);
        if (shortlist.isEmpty()) {
            return Outcome.none("too many schemas");
        }
        // This one only holds the model, which the chosen solver is then given.
        MPSolver mip = new MPSolver("peer", MPSolver.OptimizationProblemType.SCIP_MIXED_INTEGER_PROGRAMMING);
        try {
            return solve(problem, mip, formulate(firm, shortlist.get(), mip));
        } finally {
            mip.delete();
        }
    }

    private static Map<Schema, MPVariable> formulate(Problem problem, List<Candidate> shortlist, MPSolver mip) {
        List<MPConstraint> made = new ArrayList<>();
        List<MPConstraint> served = new ArrayList<>();
        for (Article article : problem.articles()) {
            made.add(mip.makeConstraint((double) article.quantity(), INFINITY));
            served.add(mip.makeConstraint(1, INFINITY));
        }
        Map<Schema, MPVariable> repetitions = new LinkedHashMap<>();
        for (Candidate candidate : shortlist) {
            double length = candidate.schema.length().toMetres();
            double most = Math.ceil(candidate.longest() / length);
            MPVariable x = mip.makeNumVar(0, most, "x" + repetitions.size());
            MPVariable y = mip.makeBoolVar("y" + repetitions.size());
            mip.objective().setCoefficient(x, candidate.width * length);
            mip.objective()
                    .setCoefficient(
                            y, candidate.width * problem.machine().setupWaste().toMetres());
            link(mip.makeConstraint(0, INFINITY), x, Math.rint(candidate.shortest / length), y);
            link(mip.makeConstraint(-INFINITY, 0), x, most, y);
            for (int row : candidate.rows) {
                made.get(row)
                        .setCoefficient(
                                x,
                                candidate.schema.piecesPerRepetition(
                                        problem.articles().get(row)));
                served.get(row).setCoefficient(y, 1);
            }
            repetitions.put(candidate.schema, x);
        }
        return repetitions;
    }

    private static void link(MPConstraint row, MPVariable x, double repetitions, MPVariable y) {
        row.setCoefficient(x, 1);
        row.setCoefficient(y, -repetitions);
    }

    private Outcome solve(Problem problem, MPSolver mip, Map<Schema, MPVariable> variables) {
        long start = System.nanoTime();
        List<Double> values = solver.solve(mip.exportModelToProto(), timeLimit);
        double seconds = (double) (System.nanoTime() - start) / 1e9;
        if (values.isEmpty()) {
            return Outcome.none("no plan");
        }
        Map<Schema, Double> repetitions = new LinkedHashMap<>();
        variables.forEach((schema, x) -> {
            // A binary within the solver's tolerance of zero lets a sliver through, which is no series.
            if (values.get(x.index()) >= 0.5) {
                repetitions.put(schema, values.get(x.index()));
            }
        });
        Plan plan = Rounding.stretch(Rounding.roundUp(problem, repetitions));
        List<Violation> violations = PlanChecker.check(plan);
        if (!violations.isEmpty()) {
            throw new IllegalStateException("The peer's plan is wrong: " + violations);
        }
        return new Outcome(Optional.of(plan), "", seconds);
    }
}
