package org.cutstock.engine.bound;

import java.util.BitSet;
import java.util.List;
import org.cutstock.engine.pricing.Market;

/**
 * What a solved relaxation tells a search.
 *
 * @param market the prices that rank the series, on the mounts that are open
 * @param solution the fractional solution
 * @param estimate its cost, with a change of roll for each mount that it uses
 */
public record Guide(Market market, List<Usage> solution, double estimate) {
    /** Takes down a relaxation as it stands. */
    public static Guide of(Relaxation relaxation) {
        Market market = relaxation.market();
        List<Usage> solution = relaxation.solution();
        double changes = solution.stream()
                .mapToInt(usage -> usage.pattern().mount)
                .distinct()
                .mapToDouble(mount -> market.model().mounts[mount].changeCost())
                .sum();
        return new Guide(market, solution, relaxation.value() + changes);
    }

    /** The metres that the solution runs on a mount. */
    public double metresOn(int mount) {
        return solution.stream()
                .filter(usage -> usage.pattern().mount == mount)
                .mapToDouble(Usage::metres)
                .sum();
    }

    /** The mounts that the solution uses. */
    public BitSet mounts() {
        BitSet used = new BitSet();
        solution.forEach(usage -> used.set(usage.pattern().mount));
        return used;
    }
}
