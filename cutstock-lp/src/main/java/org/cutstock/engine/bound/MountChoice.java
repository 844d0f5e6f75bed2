package org.cutstock.engine.bound;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.cutstock.engine.effort.Crew;
import org.cutstock.engine.effort.Meter;
import org.cutstock.engine.model.Model;
import org.cutstock.engine.model.Tally;

/**
 * Local search for the mounts that are worth their roll changes. A set is rated by the relaxation on it alone, plus its
 * changes. A step drops a mount, adds one, or exchanges one for another of its slot. One thread uses it.
 */
public final class MountChoice {
    /** Beyond these, too few steps would be taken to gain on a search that moves whole orders. */
    private static final int MOST_MOUNTS = 64;

    private static final int MOST_ARTICLES = 250;

    private static final int BREADTH = 3;

    /** A set that is proved worse than the best by this share is not solved further. */
    private static final double HOPELESS = 3e-3;

    private final Model model;
    private final Relaxation relaxation;
    private final Map<BitSet, Double> ratings = new LinkedHashMap<>();
    private double least = Double.POSITIVE_INFINITY;

    /** Prepares to rate sets by the kind of relaxation that gave a guide. */
    public MountChoice(Guide guide, Crew crew) {
        model = guide.model();
        relaxation = Relaxation.suitedTo(model, guide.subproblem().form(), crew);
    }

    /** Whether a model is small enough, and has no rows: a rating leaves out what roll changes take of those. */
    public static boolean suits(Model model) {
        return model.rows.length == 0 && model.mounts.length <= MOST_MOUNTS && model.articles.length <= MOST_ARTICLES;
    }

    /** Takes a set in, and tries the steps from the best few that are known until none is left or the meter runs out. */
    public void improve(BitSet start, Meter meter) {
        rate(start, meter);
        while (meter.isOpen()) {
            List<BitSet> untried = best(BREADTH).stream()
                    .flatMap(set -> neighbours(set).stream())
                    .filter(set -> !ratings.containsKey(set))
                    .toList();
            if (untried.isEmpty()) {
                return;
            }
            double before = least;
            for (int k = 0; k < untried.size() && least == before && meter.isOpen(); k++) {
                rate(untried.get(k), meter);
            }
        }
    }

    /** At most so many of the sets that have been rated, the best first. */
    public List<BitSet> best(int count) {
        return ratings.entrySet().stream()
                .filter(rated -> rated.getValue() < Double.POSITIVE_INFINITY)
                .sorted(Map.Entry.comparingByValue())
                .limit(count)
                .map(Map.Entry::getKey)
                .toList();
    }

    private void rate(BitSet set, Meter meter) {
        if (ratings.containsKey(set)) {
            return;
        }
        meter.spend(100L * model.articles.length);
        if (!servesEveryOrder(set)) {
            ratings.put(set, Double.POSITIVE_INFINITY);
            return;
        }
        double changes = set.stream()
                .mapToDouble(mount -> model.mounts[mount].cost.perChange())
                .reduce(0, Double::sum);
        relaxation.restrict(new Tally(model), set);
        boolean solved = relaxation.solve(
                meter, Guide.NEAR_ENOUGH, bound -> bound + changes > least + HOPELESS * Math.abs(least));
        // A solve that ends with some of the meter left has settled, though it has no proof.
        if (solved || meter.isOpen()) {
            double rating = relaxation.value() + changes;
            ratings.put(set, rating);
            least = Math.min(least, rating);
        }
    }

    private boolean servesEveryOrder(BitSet set) {
        return IntStream.range(0, model.articles.length)
                .allMatch(a -> model.articles[a].demand == 0
                        || IntStream.of(model.slotsOf(a))
                                .flatMap(slot ->
                                        IntStream.range(model.slots[slot].firstMount, model.slots[slot].endMount))
                                .anyMatch(mount -> set.get(mount) && model.mostStripes(a, mount) > 0));
    }

    /** Drops first, then exchanges from the nearest width to the farthest, and additions last. */
    private List<BitSet> neighbours(BitSet set) {
        List<BitSet> near = new ArrayList<>();
        set.stream().forEach(mount -> near.add(flipped(set, mount)));
        for (int distance = 1; distance < model.mounts.length; distance++) {
            for (int mount = 0; mount + distance < model.mounts.length; mount++) {
                int other = mount + distance;
                if (model.mounts[mount].slot == model.mounts[other].slot && set.get(mount) != set.get(other)) {
                    near.add(flipped(flipped(set, mount), other));
                }
            }
        }
        IntStream.range(0, model.mounts.length)
                .filter(mount -> !set.get(mount))
                .forEach(mount -> near.add(flipped(set, mount)));
        return near;
    }

    private static BitSet flipped(BitSet set, int mount) {
        BitSet changed = (BitSet) set.clone();
        changed.flip(mount);
        return changed;
    }
}
