package org.cutstock.widths;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.cutstock.engine.effort.Meter;
import org.cutstock.problem.Length;

/**
 * Looks for the best-rated sets of each size, as facility location does: add a width to the best set of the size before,
 * then exchange one width for another while that helps. The duals say which to try first, so a search that is cut short
 * has tried the likeliest. Where the sets of a size are few, it goes on to rate them all.
 */
final class Interchange {
    private static final int FEW_SETS = 400;

    private final Ratings ratings;
    private final Assortment candidates;
    private final Assortment required;
    private final Runnable onRating;

    Interchange(Ratings ratings, Assortment candidates, Assortment required, Runnable onRating) {
        this.ratings = ratings;
        this.candidates = candidates;
        this.required = required;
        this.onRating = onRating;
    }

    /** Rates at least one set of a size, and more while the meter lasts. Sizes must come in rising order. */
    void search(int size, Meter meter) {
        Assortment best = required;
        if (size > required.size()) {
            Assortment smaller = size - 1 == required.size()
                    ? required
                    : ratings.ofSize(size - 1).get(0).getKey();
            best = smaller.with(ratings.mostPromising(smaller, candidates.without(smaller), meter)
                    .get(0));
        }
        ratings.of(best, meter);
        for (Optional<Assortment> next = Optional.of(best); next.isPresent(); ) {
            next = betterNeighbour(next.get(), meter);
        }
        Assortment free = candidates.without(required);
        if (choices(free.size(), size - required.size()) <= FEW_SETS) {
            rateAll(required, free.widths(), size, meter);
        }
    }

    /** Tries the likeliest replacement of each width, then the second of each, and so on. */
    private Optional<Assortment> betterNeighbour(Assortment set, Meter meter) {
        List<Length> leaving = set.without(required).widths();
        Assortment closed = candidates.without(set);
        List<List<Length>> entering = new ArrayList<>();
        for (int rank = 0; rank < closed.size(); rank++) {
            for (int k = 0; k < leaving.size() && meter.isOpen(); k++) {
                Assortment kept = set.without(leaving.get(k));
                if (rank == 0) {
                    entering.add(ratings.mostPromising(kept, closed, meter));
                }
                Assortment neighbour = kept.with(entering.get(k).get(rank));
                if (Rating.BEST_FIRST.compare(rate(neighbour, meter), ratings.of(set, meter)) < 0) {
                    return Optional.of(neighbour);
                }
            }
        }
        return Optional.empty();
    }

    private void rateAll(Assortment chosen, List<Length> left, int size, Meter meter) {
        if (chosen.size() == size) {
            rate(chosen, meter);
            return;
        }
        for (int k = 0; k <= left.size() - (size - chosen.size()) && meter.isOpen(); k++) {
            rateAll(chosen.with(left.get(k)), left.subList(k + 1, left.size()), size, meter);
        }
    }

    private Rating rate(Assortment set, Meter meter) {
        onRating.run();
        return ratings.of(set, meter);
    }

    private static double choices(int from, int taken) {
        return Stream.iterate(1, k -> k + 1)
                .limit(taken)
                .mapToDouble(k -> (from + 1.0 - k) / k)
                .reduce(1, (a, b) -> a * b);
    }
}
