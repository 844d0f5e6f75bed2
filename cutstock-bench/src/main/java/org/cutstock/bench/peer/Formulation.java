package org.cutstock.bench.peer;

import java.util.List;
import org.cutstock.plan.Plan;

/** An integer model that has been written to a solver. */
interface Formulation {
    /** The value of each variable in a simple plan, which the solver starts from. */
    List<Double> start();

    /** The plan that the values of the variables stand for. */
    Plan plan(List<Double> values);
}
