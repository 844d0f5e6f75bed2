package org.cutstock.engine.model;

import org.cutstock.problem.Machine;

/**
 * The machine's limits on what runs side by side. An absent limit is {@link Integer#MAX_VALUE}.
 *
 * @param conveyors the most distinct lengths
 * @param stripes the most stripes
 * @param articles the most articles
 */
public record Layout(int conveyors, int stripes, int articles) {
    static Layout of(Machine machine) {
        int stripes = machine.maxStripes().orElse(Integer.MAX_VALUE);
        return new Layout(
                machine.conveyors(),
                stripes,
                Math.min(stripes, machine.maxArticlesPerSchema().orElse(Integer.MAX_VALUE)));
    }
}
