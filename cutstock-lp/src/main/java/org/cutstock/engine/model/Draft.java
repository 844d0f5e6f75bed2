package org.cutstock.engine.model;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Series in whole repetitions that meet every demand of a model, though perhaps not its resources or bans. Immutable. */
public final class Draft {
    /** The breach of using a banned pattern, which outweighs any shortage. */
    static final double BAN = 1e30;

    /** Costs that differ by less than this share are equal: the rest is the rounding of sums. */
    private static final double TIE = 1e-12;

    private final List<Run> runs;
    private final double cost;
    private final double spent;
    private final double scrap;
    private final double[] excess;
    private final double breach;

    /** Evaluates series, merging those of one pattern and leaving out those of no repetitions. */
    public Draft(Model model, List<Run> runs) {
        Map<Pattern, Long> merged = new LinkedHashMap<>();
        List<Run> distinct = new ArrayList<>();
        for (Run run : runs) {
            if (run.repetitions() > 0) {
                merged.merge(run.pattern(), run.repetitions(), Math::addExact);
            }
        }
        merged.forEach((pattern, repetitions) -> distinct.add(new Run(pattern, repetitions)));
        this.runs = List.copyOf(distinct);
        Tally tally = new Tally(model, this.runs);
        if (tally.unmet() > 0) {
            throw new IllegalStateException("A draft leaves " + tally.unmet() + " demands unmet.");
        }
        cost = tally.cost();
        spent = tally.spent();
        double scrap = 0;
        for (int i = 0; i < model.items.length; i++) {
            scrap += Math.max(0, tally.made(i) - model.items[i].useful) * model.items[i].article.area();
        }
        this.scrap = scrap;
        excess = new double[model.resources.length];
        double breach = tally.hasBanned() ? tally.breach() : 0;
        for (int r = 0; r < excess.length; r++) {
            excess[r] = model.resources[r].excess(tally.used(r));
            breach += model.resources[r].penalty() * excess[r];
        }
        this.breach = breach;
    }

    /** The series, each of another pattern. */
    public List<Run> runs() {
        return runs;
    }

    /** The cost of paper and time, less the worth of the pieces beyond the demands. */
    public double cost() {
        return cost;
    }

    /** The cost of paper and time alone, which gives the scale of this draft's figures. */
    public double spent() {
        return spent;
    }

    /** The area of the pieces that nobody takes. */
    public double scrap() {
        return scrap;
    }

    /** The difference in cost that counts as none. */
    public double tie() {
        return TIE * (2 * spent - cost);
    }

    /** The metres or minutes by which this draft overdraws a resource. */
    public double excess(int resource) {
        return excess[resource];
    }

    /** Whether this draft keeps to the resources and the bans. */
    public boolean isFeasible() {
        return breach == 0;
    }

    /** Nearer to feasible first; then less cost, fewer series and less scrap. */
    public boolean isBetterThan(Draft other) {
        if (Math.abs(breach - other.breach) > 1e-9 * Math.min(breach, other.breach)) {
            return breach < other.breach;
        }
        if (Math.abs(cost - other.cost) > tie()) {
            return cost < other.cost;
        }
        return runs.size() != other.runs.size() ? runs.size() < other.runs.size() : scrap < other.scrap * (1 - TIE);
    }

    /** Whether this draft is feasible, and worse than the other in nothing but scrap. */
    public boolean isAsGoodAs(Draft other) {
        return isFeasible() && cost <= other.cost + tie() && runs.size() <= other.runs.size();
    }

    /** This draft, unless the other is better. */
    public Draft orBetter(Draft other) {
        return other.isBetterThan(this) ? other : this;
    }
}
