package org.cutstock.widths;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.BiFunction;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cutstock.engine.effort.Crew;
import org.cutstock.engine.effort.Meter;
import org.cutstock.engine.model.Compilation;
import org.cutstock.plan.Restrictions;
import org.cutstock.problem.Length;
import org.cutstock.problem.Problem;

/**
 * Rates sets of widths by the relaxations of a problem's parts, and remembers the ratings. A history or a large problem
 * would cost too much for each set, and unfinished relaxations cannot be compared. It is cut into days and batches, of
 * which a sample is rated. That ranks the sets but proves nothing. For one thread.
 */
final class Ratings {
    private static final int MOST_ORDERS_WHOLE = 200;
    private static final int ORDERS_SAMPLED = 1000;

    private final Optional<Compilation> whole;

    /** Every order must fit a set, whether or not it is sampled. */
    private final List<PartRelaxation> all = new ArrayList<>();

    private final List<PartRelaxation> parts = new ArrayList<>();
    private final Crew crew;
    private final long stepsPerArticle;
    private final BooleanSupplier stopped;
    private final Map<Assortment, Rating> known = new LinkedHashMap<>();

    /**
     * Sets up the relaxations.
     *
     * @param problem with every candidate width
     * @param replayed whether it is planned day by day
     * @param mostSteps for rating one set
     */
    Ratings(Problem problem, boolean replayed, long mostSteps, Crew crew, BooleanSupplier stopped) {
        this.crew = crew;
        this.stopped = stopped;
        int orders = problem.articles().size();
        boolean inPieces = replayed || orders > MOST_ORDERS_WHOLE;
        List<Problem> days = inPieces && !problem.calendar().isEmpty() ? Plant.dayByDay(problem) : List.of(problem);
        List<Compilation> compiled = days.stream()
                .flatMap(day -> inPieces ? Plant.inBatches(day, MOST_ORDERS_WHOLE) : Stream.of(day))
                .map(each -> new Compilation(each, Restrictions.NONE))
                .toList();
        whole = inPieces ? Optional.empty() : Optional.of(compiled.get(0));
        long seen = 0;
        long sampled = 0;
        for (Compilation each : compiled) {
            List<PartRelaxation> own = each.models().stream()
                    .filter(model -> model.wanted() > 0)
                    .map(PartRelaxation::new)
                    .toList();
            all.addAll(own);
            if (sampled * orders <= seen * ORDERS_SAMPLED) {
                parts.addAll(own);
                sampled += each.problem().articles().size();
            }
            seen += each.problem().articles().size();
        }
        // The largest go first, so that the threads end together.
        parts.sort(Comparator.comparingInt(part -> -part.articles()));
        stepsPerArticle = mostSteps / Math.max(1, sampled);
    }

    /** Whether it is proved that no plan on a rated set is better than a value of the objective. */
    boolean rulesOut(Rating rating, OptionalDouble value) {
        if (rating.unserved() > 0 || whole.isEmpty() || value.isEmpty()) {
            return rating.unserved() > 0;
        }
        double bound = whole.get().valueOf(rating.bound());
        return whole.get().problem().objective().isMinimised()
                ? value.getAsDouble() <= bound
                : value.getAsDouble() >= bound;
    }

    Rating of(Assortment set, Meter meter) {
        return known.computeIfAbsent(set, any -> {
            int unserved = all.stream().mapToInt(part -> part.unserved(set)).sum();
            return unserved > 0
                    ? new Rating(unserved, 0, Double.POSITIVE_INFINITY)
                    : forEachPart(meter, (part, own) -> part.rate(set, own)).stream()
                            .reduce(Rating.NOTHING, Rating::plus);
        });
    }

    /** The sets of a size that have been rated, the best first. */
    List<Map.Entry<Assortment, Rating>> ofSize(int size) {
        return known.entrySet().stream()
                .filter(entry -> entry.getKey().size() == size)
                .sorted(Map.Entry.comparingByValue(Rating.BEST_FIRST))
                .toList();
    }

    /** Orders closed widths by what the duals of a set say that each would save. A set that serves no plan needs wide ones. */
    List<Length> mostPromising(Assortment set, Assortment closed, Meter meter) {
        if (set.size() == 0 || of(set, meter).unserved() > 0) {
            return closed.widths();
        }
        List<double[]> gains = forEachPart(meter, (part, own) -> part.gains(set, closed, own));
        return IntStream.range(0, closed.size())
                .boxed()
                .sorted(Comparator.comparingDouble(
                        w -> -gains.stream().mapToDouble(part -> part[w]).sum()))
                .map(closed.widths()::get)
                .toList();
    }

    /** A rating that is begun is finished, even past the meter's end: half of one could not be compared with the others. */
    private <T> List<T> forEachPart(Meter meter, BiFunction<PartRelaxation, Meter, T> job) {
        Meter total = Meter.unlimited();
        List<T> results = crew.split(total, parts.size(), (number, charged) -> {
            PartRelaxation part = parts.get(number);
            Meter own = new Meter(1 + stepsPerArticle * part.articles(), Meter.UNLIMITED, stopped);
            T result = job.apply(part, own);
            charged.spend(own.spent());
            return result;
        });
        meter.spend(total.spent());
        return results;
    }
}
