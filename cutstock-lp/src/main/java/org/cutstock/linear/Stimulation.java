package org.cutstock.linear;

import org.cutstock.engine.model.Model;
import org.cutstock.problem.Problem;

/** The paper's f: under the area objective, a small worth for overrun that turns paper which would be wasted into pieces. */
public final class Stimulation {
    private Stimulation() {}

    /** The model of the paper's programme: with the stimulation, and with series of any length. */
    public static Model apply(double stimulation, Problem problem, Model model) {
        double widestInMillimetres = problem.rolls().stream()
                .mapToDouble(roll -> 1000 * roll.width().toMetres())
                .max()
                .orElse(1);
        return (problem.objective().isInMoney() ? model : model.withWorth(stimulation / widestInMillimetres))
                .withoutMinimum();
    }
}
