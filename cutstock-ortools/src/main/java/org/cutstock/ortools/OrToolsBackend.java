package org.cutstock.ortools;

import com.google.ortools.Loader;
import com.google.ortools.linearsolver.MPConstraint;
import com.google.ortools.linearsolver.MPObjective;
import com.google.ortools.linearsolver.MPSolver;
import com.google.ortools.linearsolver.MPVariable;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.cutstock.backend.LpBackend;
import org.cutstock.backend.LpSolution;
import org.cutstock.backend.LpSolution.Status;
import org.cutstock.programme.LinearProgramme;
import org.cutstock.programme.LinearProgramme.Column;

/**
 * Solves on Glop, the simplex of OR-Tools. Thread-safe.
 *
 * <p>It is provided as a service, so a planner that is given no back end uses it once this module is on the path. The
 * native library is loaded by the first solve. An interrupt is seen only between solves.
 */
public final class OrToolsBackend implements LpBackend {
    /** Glop's presolve cannot tell an infeasible programme from an unbounded one. */
    private static final String PARAMETERS =
            "use_preprocessing: false primal_feasibility_tolerance: 1e-9 dual_feasibility_tolerance: 1e-9";

    /** Makes the back end. */
    public OrToolsBackend() {}

    @Override
    public LpSolution solve(LinearProgramme programme, Duration timeLimit) {
        Loader.loadNativeLibraries();
        MPSolver solver = new MPSolver("cutstock", MPSolver.OptimizationProblemType.GLOP_LINEAR_PROGRAMMING);
        try {
            solver.setTimeLimit(Math.max(1, TimeUnit.MILLISECONDS.convert(timeLimit)));
            return solver.setSolverSpecificParametersAsString(PARAMETERS)
                    ? solve(programme, solver)
                    : LpSolution.without(Status.FAILED);
        } finally {
            solver.delete();
        }
    }

    private static LpSolution solve(LinearProgramme programme, MPSolver solver) {
        List<MPConstraint> rows = programme.rows().stream()
                .map(row -> solver.makeConstraint(row.lower(), row.upper()))
                .toList();
        MPObjective objective = solver.objective();
        List<MPVariable> variables = new ArrayList<>();
        for (Column column : programme.columns()) {
            MPVariable variable = solver.makeNumVar(column.lower(), column.upper(), column.name());
            objective.setCoefficient(variable, column.cost());
            for (int k = 0; k < column.size(); k++) {
                rows.get(column.row(k)).setCoefficient(variable, column.coefficient(k));
            }
            variables.add(variable);
        }
        objective.setMinimization();
        return switch (solver.solve()) {
            case OPTIMAL ->
                LpSolution.optimal(
                        variables.stream()
                                .mapToDouble(MPVariable::solutionValue)
                                .toArray(),
                        rows.stream().mapToDouble(MPConstraint::dualValue).toArray());
            case INFEASIBLE -> LpSolution.without(Status.INFEASIBLE);
            case UNBOUNDED -> LpSolution.without(Status.UNBOUNDED);
            case FEASIBLE, NOT_SOLVED -> LpSolution.without(Status.STOPPED);
            default -> LpSolution.without(Status.FAILED);
        };
    }

    @Override
    public String name() {
        return "OR-Tools";
    }
}
