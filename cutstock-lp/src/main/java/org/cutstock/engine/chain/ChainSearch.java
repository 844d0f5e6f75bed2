package org.cutstock.engine.chain;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.cutstock.engine.effort.Crew;
import org.cutstock.engine.effort.Dice;
import org.cutstock.engine.effort.Meter;
import org.cutstock.engine.model.IndexedPlan;
import org.cutstock.engine.model.IndexedSeries;
import org.cutstock.engine.model.Model;

/**
 * Plans one model in chains, so that each article runs in consecutive series and on one conveyor.
 *
 * <p>It anneals by ruin and recreate (after Christiaens and Vanden Berghe), and keeps the best parts of all the schedules
 * that it passes. A large model is annealed in one run, region by region; a small one in several runs side by side. With a
 * starting plan, each of its series that does not survive is charged for, so little changes. The plans are valid on a model
 * that does not keep orders together too. One thread drives a search.
 */
public final class ChainSearch {
    /** From so many articles for each lane, regions are large enough to leave most articles their choice of slots. */
    private static final int ARTICLES_PER_REGION = 60;

    /** In a smaller model a few large orders decide much, and several tries at them gain more than one long run. */
    private static final int FEWEST_FOR_REGIONS = 240;

    /** Runs longer than this, times the articles to the power of 2.5, gain less than further runs do. */
    private static final double ENOUGH = 0.1 * Meter.MILLI;

    /** So many runs of that length without a gain end the search. */
    private static final int PATIENCE = 12;

    /** The temperature from which a starting plan is annealed, as a share of the usual one. */
    private static final double LUKEWARM = 0.3;

    private static final long REPAIR_PER_ARTICLE = 40 * Meter.MILLI;
    private static final long RELIEF_PER_ARTICLE = Meter.MILLI;

    private final Model model;
    private final Tables tables;
    private final Dice dice;
    private final Elite elite;
    private final RowPrices rowPrices;

    /** The articles that could not stay as the starting plan had them, until they have been repaired. */
    private final BitSet moved;

    private int fruitless;

    /**
     * Makes a first plan.
     *
     * @param start series in running order, which stay as far as they hold; or none
     * @throws IllegalArgumentException if the pins cannot run so that their articles stay together
     */
    public ChainSearch(Model model, Commitments commitments, List<IndexedSeries> start, long seed) {
        this.model = model;
        tables = new Tables(model.withTokenCost(), commitments, start);
        dice = new Dice(seed);
        rowPrices = new RowPrices(model.rows);
        Lane lane = new Lane(tables, dice.next());
        new Anchoring(lane).checkPins();
        FirstChains first = new FirstChains(lane);
        first.adopt(start);
        first.complete();
        moved = start.isEmpty() ? new BitSet() : first.moved();
        elite = new Elite(tables, lane.schedule.chains());
    }

    /** The best plan so far, which may overdraw a row. Empty while some order or pin has found no place at all. */
    public Optional<IndexedPlan> best() {
        return elite.schedule().missing() > 0
                ? Optional.empty()
                : Optional.of(Sequence.plan(tables, elite.schedule(), model));
    }

    /** Whether further effort is likely to gain nothing. */
    public boolean isSpent() {
        return fruitless >= PATIENCE;
    }

    /** Takes a guess at what a unit of each row is worth, such as a relaxation's prices. */
    public void guess(double[] prices) {
        rowPrices.guess(prices);
    }

    /**
     * Replans around some articles, and around those that could not stay as the starting plan had them. It takes effort in
     * proportion to their number, within the meter. Then it relieves the rows that are overdrawn, until they hold.
     */
    public void repair(BitSet articles, Meter meter) {
        moved.or(articles);
        int[] seeds =
                moved.stream().filter(a -> !tables.commitments.isClosed(a)).toArray();
        moved.clear();
        if (seeds.length > 0) {
            new Cooling(tables, rowPrices, 1, dice.next())
                    .runAround(
                            seeds,
                            elite.schedule().chains(),
                            LUKEWARM,
                            meter.atMost(REPAIR_PER_ARTICLE * seeds.length),
                            elite::take);
        }
        if (elite.schedule().isOverdrawn()) {
            new Cooling(tables, rowPrices, 1, dice.next())
                    .relieve(
                            elite.schedule().chains(),
                            meter.atMost(RELIEF_PER_ARTICLE * model.articles.length),
                            elite::take);
        }
    }

    /** Anneals from the best plan so far, and publishes better ones now and then. It may leave some of the meter unused. */
    public void improve(Crew crew, Meter meter, Consumer<IndexedPlan> publish) {
        if (!moved.isEmpty()) {
            repair(new BitSet(), meter.share(0.5));
        }
        int lanes = crew.lanes(meter);
        int articles = model.articles.length;
        double enough = ENOUGH * StrictMath.pow(articles + 2, 2.5);
        while (meter.isOpen() && !isSpent()) {
            // A change of a starting plan may have left no way to keep to the rows, however dear changes are.
            double heat = tables.losses.credit > 0 && !elite.schedule().isOverdrawn() ? LUKEWARM : 1;
            double runs = meter.left() / enough;
            Meter share = meter.share(runs < 2 ? 1 : 1 / Math.floor(runs));
            boolean gained = hasRegions(lanes)
                    ? annealInRegions(Math.min(lanes, articles / ARTICLES_PER_REGION), heat, crew, share, publish)
                    : annealSideBySide(lanes, heat, crew, share);
            fruitless = gained ? 0 : fruitless + (runs < 1 ? 0 : 1);
            best().ifPresent(publish);
            if (runs < 2) {
                return;
            }
        }
    }

    /** Whether no slot holds so many of the articles that the other lanes would have little to do. */
    private boolean hasRegions(int lanes) {
        int[] load = new int[model.slots.length];
        elite.schedule().chains().forEach(chain -> load[tables.slotOf(chain.firstMount())] += chain.articles.length);
        return model.articles.length >= FEWEST_FOR_REGIONS
                && (lanes == 1 || Arrays.stream(load).max().orElse(0) <= 0.6 * model.articles.length);
    }

    private boolean annealInRegions(int lanes, double heat, Crew crew, Meter meter, Consumer<IndexedPlan> publish) {
        int[] gains = {0};
        new Cooling(tables, rowPrices, lanes, dice.next()).run(elite.schedule().chains(), heat, crew, meter, chains -> {
            boolean wasOverdrawn = elite.schedule().isOverdrawn();
            if (elite.take(chains) && (++gains[0] % 8 == 0 || wasOverdrawn)) {
                best().ifPresent(publish);
            }
        });
        return gains[0] > 0;
    }

    private boolean annealSideBySide(int lanes, double heat, Crew crew, Meter meter) {
        List<Chain> start = elite.schedule().chains();
        long seed = dice.next();
        List<RowPrices> prices = Stream.generate(rowPrices::copy).limit(lanes).toList();
        boolean gained = false;
        for (List<Chain> found : crew.divide(meter, lanes, (number, share) -> {
            Elite own = new Elite(tables, List.of());
            new Cooling(tables, prices.get(number), 1, Dice.mix(seed + number))
                    .run(start, heat, Crew.ALONE, share, own::take);
            return own.schedule().chains();
        })) {
            gained |= elite.take(found);
        }
        rowPrices.learn(prices.get(0));
        return gained;
    }

    /** The steps that it is worth spending on trying every plan: none unless the model is tiny. */
    public long stepsForProof() {
        return Enumeration.stepsFor(tables);
    }

    /**
     * Tries every plan of a model that is {@linkplain #stepsForProof tiny}, and publishes any that beats one that is known.
     *
     * @param known the cost of a plan that keeps to the rows, or infinity
     * @return the least cost of such a plan, infinite if there is none; or empty if some plans were left untried
     */
    public OptionalDouble prove(double known, Meter meter, Consumer<IndexedPlan> publish) {
        Enumeration enumeration = new Enumeration(new Tables(model, tables.commitments, List.of()), known, meter);
        Optional<IndexedPlan> better = enumeration.run();
        better.filter(plan -> plan.cost() + tables.losses.chargeForChanges(plan.series()) < known)
                .ifPresent(publish);
        return enumeration.isComplete()
                ? OptionalDouble.of(better.map(IndexedPlan::cost).orElse(known))
                : OptionalDouble.empty();
    }
}
