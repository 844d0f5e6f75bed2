package org.cutstock.backend;

import java.time.Duration;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import org.cutstock.backend.LpSolution.Status;
import org.cutstock.programme.LinearProgramme;
import org.cutstock.programme.LinearProgramme.Column;
import org.cutstock.programme.LinearProgramme.Row;
import org.ojalgo.optimisation.Expression;
import org.ojalgo.optimisation.ExpressionsBasedModel;
import org.ojalgo.optimisation.ModelEntity;
import org.ojalgo.optimisation.Optimisation;
import org.ojalgo.optimisation.Variable;

/** Solves on ojAlgo's simplex. Its presolvers are off, since they drop rows and the duals with them. */
final class OjAlgoBackend implements LpBackend {
    @Override
    public LpSolution solve(LinearProgramme programme, Duration timeLimit) {
        long start = System.nanoTime();
        Optimisation.Environment environment = Optimisation.newEnvironment();
        environment.clearPresolvers();
        ExpressionsBasedModel model = environment.newModel();
        model.options.time_abort = Math.max(1, TimeUnit.MILLISECONDS.convert(timeLimit));
        model.options.time_suffice = model.options.time_abort;
        Map<String, Integer> rows = load(programme, model);
        Optimisation.Result result = model.minimise();
        if (result.getState().isOptimal()) {
            double[] values = new double[programme.columns().size()];
            Arrays.setAll(values, result::doubleValue);
            return LpSolution.optimal(values, duals(result, rows));
        }
        // A simplex that is cut short may report any state.
        if (Thread.currentThread().isInterrupted()
                || (System.nanoTime() - start) / 1_000_000 + 1 >= model.options.time_abort) {
            return LpSolution.without(Status.STOPPED);
        }
        return LpSolution.without(
                switch (result.getState()) {
                    case INFEASIBLE -> Status.INFEASIBLE;
                    case UNBOUNDED -> Status.UNBOUNDED;
                    default -> Status.FAILED;
                });
    }

    private static Map<String, Integer> load(LinearProgramme programme, ExpressionsBasedModel model) {
        List<Row> rows = programme.rows();
        Expression[] expressions = new Expression[rows.size()];
        Map<String, Integer> places = new HashMap<>();
        for (int i = 0; i < expressions.length; i++) {
            Row row = rows.get(i);
            expressions[i] = bounded(model.addExpression(row.name()), row.lower(), row.upper());
            places.put(row.name(), i);
        }
        for (Column column : programme.columns()) {
            Variable variable = bounded(model.addVariable(column.name()), column.lower(), column.upper())
                    .weight(column.cost());
            for (int k = 0; k < column.size(); k++) {
                expressions[column.row(k)].set(variable, column.coefficient(k));
            }
        }
        return places;
    }

    private static <E extends ModelEntity<E>> E bounded(E entity, double lower, double upper) {
        if (Double.isFinite(lower)) {
            entity.lower(lower);
        }
        if (Double.isFinite(upper)) {
            entity.upper(upper);
        }
        return entity;
    }

    /**
     * ojAlgo gives Lagrange multipliers, whose sign depends on the side of the row that they belong to. They are matched by
     * name, since a row that holds a fixed column is solved as a copy.
     */
    private static double[] duals(Optimisation.Result result, Map<String, Integer> rows) {
        double[] duals = new double[rows.size()];
        for (var multiplier : result.getDualValues()) {
            Integer row = rows.get(multiplier.getKey().getKey().getName());
            if (row != null) {
                boolean lower = multiplier.getKey().getValue() == Optimisation.ConstraintType.LOWER;
                duals[row] += lower ? multiplier.doubleValue() : -multiplier.doubleValue();
            }
        }
        return duals;
    }

    @Override
    public String name() {
        return "ojAlgo";
    }
}
