package org.cutstock.engine.anneal;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.cutstock.engine.bound.Guide;
import org.cutstock.engine.bound.Usage;
import org.cutstock.engine.effort.Crew;
import org.cutstock.engine.effort.Dice;
import org.cutstock.engine.effort.Meter;
import org.cutstock.engine.model.Draft;
import org.cutstock.engine.model.Model;
import org.cutstock.engine.model.Pattern;
import org.cutstock.engine.pricing.Market;
import org.cutstock.engine.pricing.Tariff;
import org.cutstock.engine.whole.Rounder;

/**
 * Runs of the annealer on one shortlist, round after round. Every other run starts from the best point so far, and the rest
 * from a relaxation's solution. A round ends with a recombination of what the runs have seen. One thread uses it, and hands
 * the runs to a crew.
 */
public final class Annealing {
    /** Temperatures, as shares of the mean cost of an item. */
    private static final double HOT = 0.007;

    private static final double COLD = 0.0007;
    /** Runs on fewer items than this start hotter, by a random part of the ratio: a small book has higher barriers. */
    private static final double SMALL = 100;

    private static final double STEPS_PER_ITEM = 4 * Meter.MILLI;
    private static final int LARGE = 300;

    private final Model model;
    private final Tariff tariff;
    private final double[] resourcePrices;
    private final List<List<Pattern>> shortlist;
    private final List<Usage> relaxed;
    private final double scale;
    private final double[] values;
    private final Clusters clusters;
    private Draft best;

    private record Lane(Draft draft, Clusters seen) {}

    /** Prepares to anneal on a guide's mounts. */
    public Annealing(Guide guide, Crew crew, Meter meter) {
        Market market = guide.market();
        model = market.model();
        tariff = market.tariff();
        resourcePrices = market.prices().resource;
        // A basis with many patterns of three items is dense. A walk from there is slow and never finds the sparse
        // plans.
        long knots = guide.solution().stream()
                .filter(usage -> usage.pattern().items.length > 2)
                .count();
        Guide ofPairs = knots > 8 ? Guide.ofPairs(guide, crew, meter.share(0.5)) : guide;
        Draft rounded = Rounder.round(
                model,
                ofPairs.solution().stream()
                        .filter(usage -> !model.isBanned(usage.pattern()))
                        .toList(),
                meter);
        relaxed = usages(rounded);
        best = rounded;
        shortlist = Shortlist.of(ofPairs.market(), market, crew, meter);
        scale = Math.max(best.spent(), model.single(0, 0, 1).cost(1)) / model.wanted;
        values = IntStream.range(0, model.wanted)
                .mapToDouble(i -> market.prices().firm[i] * model.items[i].demand
                        + model.items[i].costToFinish(0, market.prices().piece[i]))
                .toArray();
        clusters = new Clusters(model, values, 0);
    }

    private static List<Usage> usages(Draft draft) {
        return draft.runs().stream().map(Usage::of).toList();
    }

    /** The best draft on these mounts. */
    public Draft best() {
        return best;
    }

    /** Anneals and recombines until the meter runs out. A draft found elsewhere is taken up if it keeps to the mounts. */
    public void improve(Draft rival, Crew crew, Dice dice, Meter meter) {
        if (rival.runs().stream()
                .allMatch(run -> tariff.isOpen(run.pattern().mount) && !model.isBanned(run.pattern()))) {
            best = best.orBetter(rival);
        }
        List<List<Usage>> starts = List.of(usages(best), relaxed);
        Variables variables = new Variables(
                model,
                shortlist,
                starts.stream().flatMap(List::stream).map(Usage::pattern).toList());
        meter.spend(200L * variables.count);
        boolean recombines = model.resources.length == 0 && model.wanted <= LARGE;
        double loss = clusters.noteAll(best);
        double tolerance = recombines ? loss / model.wanted : 0;
        int lanes = model.wanted > LARGE && !meter.isTimed() ? 2 : crew.lanes(meter);
        long seed = dice.next();
        for (Lane lane : crew.divide(
                meter.share(recombines ? 0.9 : 1),
                lanes,
                (number, own) ->
                        runLane(variables, starts, number, tolerance, new Dice(Dice.mix(seed + number)), own))) {
            clusters.addAll(lane.seen());
            loss = Math.min(loss, clusters.noteAll(lane.draft()));
            best = best.orBetter(lane.draft());
        }
        if (recombines && loss > 1e-6 * scale) {
            List<Usage> usages = Recombination.best(clusters, model.wanted, loss, meter);
            best = usages.isEmpty()
                    ? best
                    : best.orBetter(Rounder.round(model, usages, meter.isOpen() ? meter : Meter.unlimited()));
        }
    }

    private Lane runLane(
            Variables variables, List<List<Usage>> starts, int lane, double tolerance, Dice dice, Meter meter) {
        Clusters seen = new Clusters(model, values, tolerance);
        Optional<Consumer<List<Usage>>> onlooker = tolerance > 0 ? Optional.of(seen::noteGood) : Optional.empty();
        int runs = (int) Math.max(
                1, Math.min(100_000, meter.left() / (STEPS_PER_ITEM * model.wanted * Math.max(1, model.wanted / 30))));
        Draft found = best;
        for (int run = 0; run < runs && meter.isOpen(); run++) {
            double heat = StrictMath.pow(Math.max(1, SMALL / model.wanted), dice.uniform());
            Annealer.Cooling cooling = new Annealer.Cooling(heat * HOT * scale, Math.sqrt(heat) * COLD * scale);
            Annealer annealer = new Annealer(variables, resourcePrices, onlooker, dice.next());
            found = found.orBetter(
                    annealer.run(starts.get((lane + run) % 2), cooling, meter.share(1.0 / (runs - run))));
        }
        return new Lane(found, seen);
    }
}
