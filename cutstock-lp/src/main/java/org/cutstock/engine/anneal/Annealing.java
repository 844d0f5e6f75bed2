package org.cutstock.engine.anneal;

import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.cutstock.engine.bound.Guide;
import org.cutstock.engine.effort.Crew;
import org.cutstock.engine.effort.Dice;
import org.cutstock.engine.effort.Meter;
import org.cutstock.engine.model.Column;
import org.cutstock.engine.model.FractionalSeries;
import org.cutstock.engine.model.IndexedPlan;
import org.cutstock.engine.model.Model;
import org.cutstock.engine.model.Tally;
import org.cutstock.engine.pricing.Subproblem;
import org.cutstock.engine.whole.Rounder;

/**
 * Runs of the annealer on one shortlist, round after round. Every other run starts from the best point so far, and the rest
 * from a relaxation's solution. A round ends with a recombination of what the runs have seen. One thread uses it, and hands
 * the runs to a crew.
 */
public final class Annealing {
    /** Temperatures, as shares of the mean cost of an article. */
    private static final double HOT = 0.007;

    private static final double COLD = 0.0007;
    /** Runs on fewer articles than this start hotter, by a random part of the ratio: a small book has higher barriers. */
    private static final double SMALL = 100;

    private static final double STEPS_PER_ARTICLE = 4 * Meter.MILLI;
    private static final int LARGE = 300;
    private static final int FEW_ROWS = 8;
    private static final double TIGHT = 0.98;

    private final Model model;
    private final BitSet open;
    private final double[] rowPrices;
    private final List<List<Column>> shortlist;
    private final List<FractionalSeries> relaxed;
    private final double scale;
    private final double[] values;
    private final Clusters clusters;
    private IndexedPlan best;

    private record Lane(IndexedPlan plan, Clusters seen) {}

    /** Prepares to anneal on a guide's mounts. */
    public Annealing(Guide guide, Crew crew, Meter meter) {
        Subproblem subproblem = guide.subproblem();
        model = subproblem.model();
        open = subproblem.open();
        rowPrices = subproblem.prices().row;
        // A basis with many columns of three articles is dense. A walk from there is slow and never finds the sparse
        // plans.
        long dense = guide.solution().stream()
                .filter(each -> each.column().articles.length > 2)
                .count();
        Guide ofPairs = dense > 8 ? guide.inPairs(crew, meter.share(0.5)) : guide;
        IndexedPlan rounded = Rounder.round(model, ofPairs.solution(), meter);
        relaxed = rounded.fractional();
        best = rounded;
        shortlist = Shortlist.of(ofPairs.subproblem(), subproblem, crew, meter);
        scale = Math.max(
                        best.spent(),
                        model.single(0, model.slots[0].articles[0], 1).cost(1))
                / model.wanted();
        values = IntStream.range(0, model.articles.length)
                .mapToDouble(i -> subproblem.prices().value(model, i, 0))
                .toArray();
        clusters = new Clusters(model, values, 0);
    }

    /** The best plan on these mounts. */
    public IndexedPlan best() {
        return best;
    }

    /** Anneals and recombines until the meter runs out. A plan found elsewhere is taken up if it keeps to the mounts. */
    public void improve(IndexedPlan rival, Crew crew, Dice dice, Meter meter) {
        if (rival.series().stream().allMatch(each -> open.get(each.column().mount))) {
            best = best.orBetter(rival);
        }
        List<List<FractionalSeries>> starts = List.of(best.fractional(), relaxed);
        Variables variables = new Variables(
                model,
                tightRows(),
                shortlist,
                starts.stream()
                        .flatMap(List::stream)
                        .map(FractionalSeries::column)
                        .toList());
        meter.spend(200L * variables.count);
        boolean recombines = model.rows.length == 0 && model.articles.length <= LARGE;
        double loss = clusters.noteAll(best);
        double tolerance = recombines ? loss / model.articles.length : 0;
        int lanes = model.articles.length > LARGE && !meter.isTimed() ? 2 : crew.lanes(meter);
        long seed = dice.next();
        for (Lane lane : crew.divide(
                meter.share(recombines ? 0.9 : 1),
                lanes,
                (number, own) ->
                        runLane(variables, starts, number, tolerance, new Dice(Dice.mix(seed + number)), own))) {
            clusters.addAll(lane.seen());
            loss = Math.min(loss, clusters.noteAll(lane.plan()));
            best = best.orBetter(lane.plan());
        }
        if (recombines && loss > Clusters.NO_LOSS * scale) {
            List<FractionalSeries> series = Recombination.best(clusters, model.articles.length, loss, meter);
            best = series.isEmpty()
                    ? best
                    : best.orBetter(Rounder.round(model, series, meter.isOpen() ? meter : Meter.unlimited()));
        }
    }

    /** A row in the basis lets a move stop at its limit, but makes the basis denser. The others are kept by their penalties. */
    private int[] tightRows() {
        Tally tally = new Tally(model, best.series());
        return IntStream.range(0, model.rows.length)
                .filter(r -> model.rows.length <= FEW_ROWS
                        || rowPrices[r] > 0
                        || tally.used(r) > TIGHT * model.rows[r].limit)
                .toArray();
    }

    private Lane runLane(
            Variables variables,
            List<List<FractionalSeries>> starts,
            int lane,
            double tolerance,
            Dice dice,
            Meter meter) {
        Clusters seen = new Clusters(model, values, tolerance);
        Optional<Consumer<List<FractionalSeries>>> onlooker =
                tolerance > 0 ? Optional.of(seen::noteGood) : Optional.empty();
        int runs = (int) Math.max(
                1,
                Math.min(
                        100_000,
                        meter.left()
                                / (STEPS_PER_ARTICLE
                                        * model.articles.length
                                        * Math.max(1, model.articles.length / 30))));
        IndexedPlan found = best;
        for (int run = 0; run < runs && meter.isOpen(); run++) {
            double heat = StrictMath.pow(Math.max(1, SMALL / model.articles.length), dice.uniform());
            Annealer.Cooling cooling = new Annealer.Cooling(heat * HOT * scale, Math.sqrt(heat) * COLD * scale);
            Annealer annealer = new Annealer(variables, rowPrices, onlooker, dice.next());
            found = found.orBetter(
                    annealer.run(starts.get((lane + run) % 2), cooling, meter.share(1.0 / (runs - run))));
        }
        return new Lane(found, seen);
    }
}
