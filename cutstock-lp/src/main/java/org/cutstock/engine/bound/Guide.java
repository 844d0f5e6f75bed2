package org.cutstock.engine.bound;

import java.util.BitSet;
import java.util.List;
import org.cutstock.engine.effort.Crew;
import org.cutstock.engine.effort.Meter;
import org.cutstock.engine.model.FractionalSeries;
import org.cutstock.engine.model.Model;
import org.cutstock.engine.model.Tally;
import org.cutstock.engine.pricing.Subproblem;

/**
 * What a solved relaxation tells a heuristic.
 *
 * @param subproblem the prices that rank the series, on the mounts that are open
 * @param solution the fractional solution
 */
public record Guide(Subproblem subproblem, List<FractionalSeries> solution) {
    /** The share of its optimum to which a relaxation is solved where it only guides, and proves nothing. */
    static final double NEAR_ENOUGH = 1e-4;

    /** Takes down a relaxation as it stands. */
    public static Guide of(Relaxation relaxation) {
        return new Guide(relaxation.subproblem(), relaxation.solution());
    }

    /** The model. */
    public Model model() {
        return subproblem.model();
    }

    /** The guide for the same mounts when no column has more than two articles. */
    public Guide inPairs(Crew crew, Meter meter) {
        return solved(model().inPairs(), subproblem.open(), crew, meter);
    }

    /** The guide for a set of mounts. */
    public Guide on(BitSet mounts, Crew crew, Meter meter) {
        return mounts.equals(subproblem.open()) ? this : solved(model(), mounts, crew, meter);
    }

    private Guide solved(Model model, BitSet mounts, Crew crew, Meter meter) {
        Relaxation relaxation = Relaxation.suitedTo(model, subproblem.form(), crew);
        relaxation.restrict(new Tally(model), mounts);
        relaxation.solve(meter, NEAR_ENOUGH);
        return of(relaxation);
    }

    /** The repetitions of a mean series. */
    public double meanRepetitions() {
        return solution.stream().mapToDouble(FractionalSeries::repetitions).reduce(0, Double::sum)
                / Math.max(1, solution.size());
    }
}
