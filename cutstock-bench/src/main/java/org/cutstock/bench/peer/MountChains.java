package org.cutstock.bench.peer;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ObjDoubleConsumer;
import org.jspecify.annotations.Nullable;

/**
 * The chains of one mount. A pair runs until one of its orders is done. The other is then finished alone, or by running on,
 * or goes on beside a new partner. Every pair starts a chain, and the partners are those that the duals favour.
 */
final class MountChains {
    private static final int MOST_ARTICLES = 6;
    private static final int PARTNERS = 2;

    private record Step(Pairing pair, int place, double reducedCost) {}

    final MountCosts costs;
    private final long[] quantities;
    private final Map<Integer, Pairing> singles = new LinkedHashMap<>();
    private final Map<Integer, List<Pairing>> pairsOfRow = new HashMap<>();
    private final List<Pairing> pairs = new ArrayList<>();

    MountChains(MountCosts costs, long[] quantities) {
        this.costs = costs;
        this.quantities = quantities;
    }

    void add(Pairing pairing) {
        if (pairing.rows.length == 1) {
            singles.put(pairing.rows[0], pairing);
            return;
        }
        pairs.add(pairing);
        for (int row : pairing.rows) {
            pairsOfRow.computeIfAbsent(row, any -> new ArrayList<>()).add(pairing);
        }
    }

    /** Each order alone. */
    List<Chain> singles() {
        return singles.values().stream()
                .map(single -> new Chain(null, single, single.repetitionsFor(0, quantities[single.rows[0]])))
                .toList();
    }

    /** Tells of chains that finish their orders, each with its cost less their duals. */
    void price(double[] duals, ObjDoubleConsumer<Chain> found) {
        singles().forEach(single -> found.accept(single, single.cost() - duals[single.last().rows[0]]));
        Walk walk = new Walk(duals, found);
        pairs.forEach(pair -> walk.run(null, -duals[pair.rows[0]], 1, pair, 0, quantities[pair.rows[0]]));
    }

    private final class Walk {
        private final double[] duals;
        private final ObjDoubleConsumer<Chain> found;

        Walk(double[] duals, ObjDoubleConsumer<Chain> found) {
            this.duals = duals;
            this.found = found;
        }

        /** Adds a series of a pair, whose article at a place lacks so many pieces and whose other is new. */
        void run(@Nullable Chain before, double reduced, int articles, Pairing pair, int place, long lacking) {
            long[] left = new long[2];
            left[place] = lacking;
            left[1 - place] = quantities[pair.rows[1 - place]];
            long[] toFinish = {pair.repetitionsFor(0, left[0]), pair.repetitionsFor(1, left[1])};
            int longer = toFinish[0] > toFinish[1] ? 0 : 1;
            double credited = reduced - duals[pair.rows[1 - place]];
            found.accept(new Chain(before, pair, toFinish[longer]), credited + pair.cost(toFinish[longer]));

            long repetitions = toFinish[1 - longer];
            long open = left[longer] - pair.pieces(longer, repetitions);
            if (open > 0) {
                goOn(
                        new Chain(before, pair, repetitions),
                        credited + pair.cost(repetitions),
                        articles + 1,
                        pair.rows[longer],
                        open);
            }
        }

        private void goOn(Chain chain, double reduced, int articles, int row, long lacking) {
            Pairing single = singles.get(row);
            if (single != null) {
                long repetitions = single.repetitionsFor(0, lacking);
                found.accept(new Chain(chain, single, repetitions), reduced + single.cost(repetitions));
            }
            if (articles < MOST_ARTICLES) {
                for (Step step : bestSteps(chain, row, lacking, articles <= 3 ? PARTNERS : 1)) {
                    run(chain, reduced, articles, step.pair, step.place, lacking);
                }
            }
        }

        /** A step is worth the duals of the shares of both orders that it makes. */
        private List<Step> bestSteps(Chain chain, int row, long lacking, int count) {
            List<Step> best = new ArrayList<>();
            for (Pairing pair : pairsOfRow.getOrDefault(row, List.of())) {
                int place = pair.rows[0] == row ? 0 : 1;
                int partner = pair.rows[1 - place];
                long repetitions = Math.min(
                        pair.repetitionsFor(place, lacking), pair.repetitionsFor(1 - place, quantities[partner]));
                double reduced = pair.cost(repetitions)
                        - worth(row, Math.min(lacking, pair.pieces(place, repetitions)))
                        - worth(partner, Math.min(quantities[partner], pair.pieces(1 - place, repetitions)));
                if ((best.size() < count || reduced < best.get(count - 1).reducedCost) && !chain.has(partner)) {
                    best.add(new Step(pair, place, reduced));
                    best.sort(Comparator.comparingDouble(Step::reducedCost));
                    best.subList(Math.min(count, best.size()), best.size()).clear();
                }
            }
            return best;
        }

        private double worth(int row, long pieces) {
            return duals[row] * (double) pieces / (double) quantities[row];
        }
    }
}
