package org.cutstock.bench.peer;

import com.google.ortools.linearsolver.MPConstraint;
import com.google.ortools.linearsolver.MPSolver;
import com.google.ortools.linearsolver.MPVariable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/**
 * Picks chains by column generation. The linear programme has a row for each order, which one chain must make, and charges
 * each chain half a roll change.
 */
final class ChainPool {
    private static final double SHARE_OF_A_CHANGE = 0.5;
    private static final int MOST_ROUNDS = 25;

    /** A round that lowers the cost by less than this share is the last. */
    private static final double SETTLED = 5e-5;

    private static final double NOISE = 1e-6;

    private record Offer(Chain chain, double cost, double reducedCost) {}

    private final Collection<MountChains> mounts;
    private final double[] duals;

    /** The chains of the programme's solution, those that it takes most of first, and then the other picks. */
    private final Set<Chain> picked = new LinkedHashSet<>();

    private ChainPool(Collection<MountChains> mounts, int orders) {
        this.mounts = mounts;
        duals = new double[orders];
    }

    /** The chains in use, each order's best on so many mounts, and its best alone: the most promising first. */
    static List<Chain> of(Collection<MountChains> mounts, int orders, int perArticle) {
        ChainPool pool = new ChainPool(mounts, orders);
        List<Offer> singles = pool.cheapestSingles();
        pool.solve(singles);
        pool.best(perArticle).forEach(offer -> pool.picked.add(offer.chain));
        singles.forEach(offer -> pool.picked.add(offer.chain));
        return List.copyOf(pool.picked);
    }

    private List<Offer> cheapestSingles() {
        Map<Integer, Offer> cheapest = new LinkedHashMap<>();
        for (MountChains mount : mounts) {
            for (Chain single : mount.singles()) {
                double cost = single.cost() + SHARE_OF_A_CHANGE * mount.costs.ofChange();
                cheapest.merge(
                        single.last().rows[0], new Offer(single, cost, cost), (a, b) -> a.cost <= b.cost ? a : b);
            }
        }
        return List.copyOf(cheapest.values());
    }

    private void solve(List<Offer> singles) {
        MPSolver lp = MPSolver.createSolver("GLOP");
        try {
            // Covering keeps the duals positive, and so steadier than partitioning would.
            List<MPConstraint> rows = Stream.generate(() -> lp.makeConstraint(1, Double.POSITIVE_INFINITY))
                    .limit(duals.length)
                    .toList();
            Map<Chain, MPVariable> columns = new LinkedHashMap<>();
            List<Offer> offers = singles;
            double before = Double.POSITIVE_INFINITY;
            for (int round = 1; !offers.isEmpty(); round++) {
                offers.forEach(offer -> columns.computeIfAbsent(offer.chain, any -> column(lp, rows, offer)));
                MPSolver.ResultStatus status = lp.solve();
                if (status != MPSolver.ResultStatus.OPTIMAL) {
                    throw new IllegalStateException("The chains' linear programme ended " + status + ".");
                }
                Arrays.setAll(duals, row -> rows.get(row).dualValue());
                double value = lp.objective().value();
                offers = round == MOST_ROUNDS || before - value < SETTLED * value
                        ? List.of()
                        : best(3).stream()
                                .filter(offer -> offer.reducedCost < -NOISE * offer.cost)
                                .toList();
                before = value;
            }
            columns.entrySet().stream()
                    .filter(column -> column.getValue().solutionValue() > NOISE)
                    .sorted(Comparator.comparingDouble(
                            column -> -column.getValue().solutionValue()))
                    .forEach(column -> picked.add(column.getKey()));
        } finally {
            lp.delete();
        }
    }

    private static MPVariable column(MPSolver lp, List<MPConstraint> rows, Offer offer) {
        MPVariable column = lp.makeNumVar(0, Double.POSITIVE_INFINITY, "");
        lp.objective().setCoefficient(column, offer.cost);
        Arrays.stream(offer.chain.rows()).forEach(row -> rows.get(row).setCoefficient(column, 1));
        return column;
    }

    /** Each order's best chains, no two on one mount, so that the solver can choose which rolls to mount. */
    private List<Offer> best(int perArticle) {
        Map<Integer, List<Offer>> ofRow = new HashMap<>();
        for (MountChains mount : mounts) {
            double change = SHARE_OF_A_CHANGE * mount.costs.ofChange();
            Map<Integer, Offer> here = new HashMap<>();
            mount.price(duals, (chain, reduced) -> {
                for (Chain head = chain; head != null; head = head.before()) {
                    for (int row : head.last().rows) {
                        Offer known = here.get(row);
                        if (known == null || reduced + change < known.reducedCost) {
                            here.put(row, new Offer(chain, chain.cost() + change, reduced + change));
                        }
                    }
                }
            });
            here.forEach((row, offer) ->
                    ofRow.computeIfAbsent(row, any -> new ArrayList<>()).add(offer));
        }
        Comparator<Offer> bestFirst = Comparator.comparingDouble(Offer::reducedCost);
        return ofRow.values().stream()
                .flatMap(offers -> offers.stream().sorted(bestFirst).limit(perArticle))
                .distinct()
                .sorted(bestFirst)
                .toList();
    }
}
