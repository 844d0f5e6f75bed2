package org.cutstock.engine.bound;

import java.util.BitSet;
import java.util.List;
import org.cutstock.engine.effort.Crew;
import org.cutstock.engine.effort.Meter;
import org.cutstock.engine.model.Model;
import org.cutstock.engine.model.Tally;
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
                .reduce(0, Double::sum);
        return new Guide(market, solution, relaxation.value() + changes);
    }

    /** The guide for the same mounts when no pattern has more than two items. */
    public static Guide ofPairs(Guide guide, Crew crew, Meter meter) {
        Model pairs = guide.market().model().inPairs();
        Relaxation relaxation = Relaxation.suitedTo(pairs, guide.market().bySeries() ? Form.SERIES : Form.PROPER, crew);
        relaxation.restrict(new Tally(pairs), guide.market().tariff().open());
        relaxation.solve(meter, 1e-4);
        return of(relaxation);
    }

    /** The metres that the solution runs on a mount. */
    public double metresOn(int mount) {
        return solution.stream()
                .filter(usage -> usage.pattern().mount == mount)
                .mapToDouble(Usage::metres)
                .reduce(0, Double::sum);
    }

    /** The mounts that the solution uses. */
    public BitSet mounts() {
        BitSet used = new BitSet();
        solution.forEach(usage -> used.set(usage.pattern().mount));
        return used;
    }
}
