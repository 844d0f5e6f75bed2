package org.cutstock.engine.pricing;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.cutstock.engine.effort.Crew;
import org.cutstock.engine.effort.Meter;
import org.cutstock.engine.model.Item;
import org.cutstock.engine.model.Model;
import org.jspecify.annotations.Nullable;

/**
 * Finds the series that pay best.
 *
 * <p>What a schema earns is concave in the length of its series and what it costs is linear, so it pays best at a length
 * that just finishes one of its items, or at the minimum length if that already does. Each item with each number of
 * stripes therefore anchors one search at a known length, and these searches cover every series. In the linear
 * relaxation length does not matter, and each item anchors one search.
 */
public final class Pricer {
    /** A margin below this share of the cost is rounding error. */
    static final double NOISE = 1e-11;

    static final long STEPS_PER_NODE = 12;

    private static final int ANCHORS_PER_TASK = 64;

    private final Model model;
    private final Crew crew;
    private final Optional<Knapsack> knapsack;
    private final Twins twins;
    private final List<Anchor> linearAnchors = new ArrayList<>();
    private @Nullable List<Anchor> seriesAnchors;

    /** Makes a pricer for one thread, which shares large searches with the crew. */
    public Pricer(Model model, Crew crew) {
        this.model = model;
        this.crew = crew;
        knapsack = Knapsack.of(model);
        twins = new Twins(model);
        for (int i = 0; i < model.wanted; i++) {
            linearAnchors.add(new Anchor(i, model.items[i].grade, 1, model.mostStripes(i), 1));
        }
    }

    /** Whether pricing by series is affordable: it takes a search for each stripe count of each item. */
    public static boolean canPriceSeries(Model model) {
        return IntStream.range(0, model.wanted).mapToLong(model::mostStripes).sum() <= 100_000;
    }

    /** Whether there are so many items that a {@linkplain Query#varied() varied} search finds more of use. */
    public boolean gainsFromVariety() {
        return knapsack.isEmpty() && model.wanted > 40;
    }

    /** Prices every series. No item with a price may fit a mount on which a series costs nothing. */
    public Offers price(Market market, Query query, Meter meter) {
        boolean improving = !market.bySeries() && query.onlyPaying();
        if (improving && knapsack.isPresent() && query.offers() == 1) {
            return knapsack.get().price(market, meter);
        }
        List<Anchor> anchors = market.bySeries() ? seriesAnchors() : linearAnchors;
        int tasks = Math.min(32, (anchors.size() + ANCHORS_PER_TASK - 1) / ANCHORS_PER_TASK);
        return Offers.join(crew.split(
                meter,
                tasks,
                (task, own) -> search(
                        market,
                        query,
                        anchors.subList(task * anchors.size() / tasks, (task + 1) * anchors.size() / tasks),
                        own)));
    }

    /** Prices the schemas that have one item, in the linear relaxation. */
    public Offers priceWith(int item, Market market, Query query, Meter meter) {
        return search(market, query, List.of(linearAnchors.get(item)), meter);
    }

    /** The least that a piece of an item adds to the cost of a linear plan, beyond its own price. */
    public double surcharge(Market market, int i, Meter meter) {
        Item item = model.items[i];
        Ranking ranking = new Ranking(market, item.grade, 1, Optional.of(twins));
        double least = Double.POSITIVE_INFINITY;
        for (int count = model.mostStripes(i); count >= 1; count = count * 7 / 8) {
            Anchor anchor = new Anchor(i, item.grade, count, count, 1);
            for (Offer offer : new StripeSearch(
                            market, ranking, new Query(1, false, 2000), anchor, new boolean[model.wanted], meter)
                    .run()
                    .list()) {
                least = Math.min(least, Math.max(0, -offer.margin()) * item.metres / count);
            }
        }
        meter.spend(ranking.steps());
        return least;
    }

    private Offers search(Market market, Query query, List<Anchor> anchors, Meter meter) {
        List<Offers> found = new ArrayList<>();
        Map<Integer, Ranking> rankings = new HashMap<>();
        boolean[] taken = new boolean[model.wanted];
        for (Anchor whole : anchors) {
            if (query.onlyPaying() && !market.pays(whole.item())) {
                continue;
            }
            if (!meter.isOpen()) {
                return Offers.join(found).unproved();
            }
            Anchor anchor = new Anchor(
                    whole.item(),
                    whole.grade(),
                    whole.fewest(),
                    Math.min(whole.most(), market.stripeCaps()[whole.item()]),
                    whole.metres());
            Ranking ranking = rankings.get(anchor.grade());
            if (ranking == null || !ranking.serves(anchor)) {
                ranking = new Ranking(
                        market,
                        anchor.grade(),
                        anchor.metres(),
                        query.offers() == 1 && !query.varied() ? Optional.of(twins) : Optional.empty());
                rankings.put(anchor.grade(), ranking);
                meter.spend(ranking.steps());
            }
            Offers offers = new StripeSearch(market, ranking, query, anchor, taken, meter).run();
            found.add(offers);
            for (Offer offer : query.varied() ? offers.list() : List.<Offer>of()) {
                for (int item : offer.pattern().items) {
                    taken[item] |= item != anchor.item();
                }
            }
        }
        return query.varied() ? Offers.join(found).unproved() : Offers.join(found);
    }

    private List<Anchor> seriesAnchors() {
        if (seriesAnchors == null) {
            List<Anchor> anchors = new ArrayList<>();
            long unit = model.items[0].length;
            long shortest = model.hasOneLength() ? -Math.floorDiv(-model.minLength, unit) * unit : model.minLength;
            for (int i = 0; i < model.wanted; i++) {
                Item item = model.items[i];
                addAnchors(i, item.want, Math.max(shortest, item.length) / 1e9, anchors);
                if (item.demand > 0 && item.demand < item.want) {
                    addAnchors(i, item.demand, Math.max(shortest, item.length) / 1e9, anchors);
                }
            }
            anchors.sort(Comparator.comparingInt(Anchor::grade).thenComparingDouble(Anchor::metres));
            seriesAnchors = anchors;
        }
        return seriesAnchors;
    }

    private void addAnchors(int i, long pieces, double shortest, List<Anchor> anchors) {
        Item item = model.items[i];
        int most = model.mostStripes(i);
        for (int count = 1; count <= most; count++) {
            double metres = pieces * item.metres / count;
            if (metres <= shortest) {
                anchors.add(new Anchor(i, item.grade, count, pieces == item.want ? count : most, shortest));
                return;
            }
            anchors.add(new Anchor(i, item.grade, count, count, metres));
        }
    }
}
