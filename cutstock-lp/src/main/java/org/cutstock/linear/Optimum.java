package org.cutstock.linear;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.cutstock.backend.LpSolution;
import org.cutstock.problem.Article;
import org.cutstock.programme.LinearProgramme;
import org.cutstock.programme.LinearProgramme.Column;
import org.cutstock.result.Obstacle;
import org.cutstock.schema.Schema;

/** The verified solution of a {@link Formulation}: of phase two if it is feasible, and of phase one if not. Immutable. */
public final class Optimum {
    /** A schema that yields fewer pieces than this is not in use. */
    private static final double NOISE = 1e-5;

    private final Formulation formulation;
    private final Map<Schema, Double> repetitions = new LinkedHashMap<>();
    private final double[] activity;
    private final double[] excess;
    private final Duals duals;
    private final double cost;

    Optimum(Formulation formulation, List<Schema> schemas, LinearProgramme solved, LpSolution answer, double[] excess) {
        this.formulation = formulation;
        this.excess = excess;
        activity = new double[excess.length];
        double[] values = answer.values();
        double sum = 0;
        for (int j = 0; j < values.length; j++) {
            Column column = solved.columns().get(j);
            sum += column.cost() * values[j];
            if (j < schemas.size() && values[j] > 0) {
                use(schemas.get(j), column, values[j]);
            }
        }
        cost = sum;
        duals = new Duals(formulation, answer.duals(), isFeasible());
    }

    private void use(Schema schema, Column column, double value) {
        for (int k = 0; k < column.size(); k++) {
            activity[column.row(k)] += column.coefficient(k) * value;
        }
        if (schema.stripes().stream().anyMatch(each -> value * schema.piecesPerRepetition(each.article()) > NOISE)) {
            repetitions.put(schema, value);
        }
    }

    /** Whether every row is kept. */
    public boolean isFeasible() {
        return Arrays.stream(excess).allMatch(amount -> amount == 0);
    }

    /** The objective of the phase that was solved. */
    public double cost() {
        return cost;
    }

    /** The schemas that are in use, with their fractional repetitions. */
    public Map<Schema, Double> repetitions() {
        return Collections.unmodifiableMap(repetitions);
    }

    /** The duals of the phase that was solved. */
    public Duals duals() {
        return duals;
    }

    /** The paper that the schemas take, in m², without the pinned series. */
    public double area() {
        return repetitions.entrySet().stream()
                .mapToDouble(use -> use.getValue()
                        * use.getKey().length().toMetres()
                        * use.getKey().roll().width().toMetres())
                .sum();
    }

    /** The pieces that are cut of the article at some place in the problem, those of pinned series included. */
    public double pieces(int place) {
        Article article = formulation.problem().articles().get(place);
        return activity[place] + formulation.pinned().production(article.id()).produced();
    }

    /** How far the article at some place is above its bounds, or below them if negative. */
    public double excess(int place) {
        return excess[place];
    }

    double use(Supply supply) {
        return activity[supply.row()];
    }

    /** The stock and hours that are lacking. */
    public List<Obstacle> obstacles() {
        List<Obstacle> obstacles = new ArrayList<>();
        for (Supply supply : formulation.supplies()) {
            if (excess[supply.row()] > 0) {
                obstacles.add(supply.obstacle(formulation.problem(), excess[supply.row()]));
            }
        }
        return obstacles;
    }
}
