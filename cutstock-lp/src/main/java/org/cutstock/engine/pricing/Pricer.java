package org.cutstock.engine.pricing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.cutstock.engine.effort.Crew;
import org.cutstock.engine.effort.Meter;
import org.cutstock.engine.model.IndexedArticle;
import org.cutstock.engine.model.IndexedSlot;
import org.cutstock.engine.model.Model;
import org.jspecify.annotations.Nullable;

/**
 * Finds the series that pay best.
 *
 * <p>What a schema earns is concave in the length of its series and what it costs is linear, so it pays best at a length that
 * just finishes one of its articles, or at the minimum length if that already does. Each article with each number of stripes
 * therefore anchors one search in each of its slots, at a known length, and these searches cover every series. In the linear
 * forms length does not matter, and each article anchors one search in each slot.
 */
public final class Pricer {
    private static final int ANCHORS_PER_TASK = 64;
    private static final int MOST_TASKS = 32;
    private static final long MOST_SERIES_ANCHORS = 1_000_000;

    private final Model model;
    private final Crew crew;
    private final Optional<Knapsack> knapsack;
    private final List<Anchor> linearAnchors = new ArrayList<>();
    private @Nullable List<Anchor> seriesAnchors;

    /** Makes a pricer for one thread, which shares large searches with the crew. */
    public Pricer(Model model, Crew crew) {
        this.model = model;
        this.crew = crew;
        knapsack = Knapsack.of(model);
        for (int s = 0; s < model.slots.length; s++) {
            for (int k = 0; k < model.slots[s].articles.length; k++) {
                if (model.articles[model.slots[s].articles[k]].want > 0) {
                    linearAnchors.add(new Anchor(s, k, 1, Integer.MAX_VALUE, 1));
                }
            }
        }
    }

    /** Whether pricing by series is affordable: it takes a search for each stripe count of each article in each slot. */
    public static boolean canPriceSeries(Model model) {
        long anchors = 0;
        for (IndexedSlot slot : model.slots) {
            for (int article : slot.articles) {
                anchors += model.rules.mostStripes(article, slot.widest);
            }
        }
        return anchors <= Math.min(MOST_SERIES_ANCHORS, 100_000L * model.slots.length);
    }

    /** Whether there are so many articles that a {@linkplain Query#varied() varied} search finds more of use. */
    public boolean gainsFromVariety() {
        return knapsack.isEmpty() && Arrays.stream(model.slots).anyMatch(slot -> slot.articles.length > 40);
    }

    /** Prices every series that has a wanted article. Where the prices have links, it raises them until none pays. */
    public Offers price(Subproblem subproblem, Query query, Meter meter) {
        boolean bySeries = subproblem.form().isBySeries();
        if (!bySeries && query.onlyPaying() && query.offers() == 1 && knapsack.isPresent()) {
            return knapsack.get().price(new SlotPrices(subproblem, 0), meter);
        }
        List<List<Anchor>> tasks = tasks(bySeries ? seriesAnchors() : linearAnchors, subproblem.form() == Form.MOUNTS);
        Offers all = new Offers();
        crew.split(meter, tasks.size(), (task, own) -> search(subproblem, query, tasks.get(task), own))
                .forEach(all::addAll);
        return all;
    }

    /** Links are written to, so where there are any a slot belongs to one task. */
    private static List<List<Anchor>> tasks(List<Anchor> anchors, boolean bySlot) {
        int size = Math.max(ANCHORS_PER_TASK, -Math.floorDiv(-anchors.size(), MOST_TASKS));
        List<List<Anchor>> tasks = new ArrayList<>();
        for (int from = 0, to; from < anchors.size(); from = to) {
            to = Math.min(anchors.size(), from + size);
            while (bySlot
                    && to < anchors.size()
                    && anchors.get(to).slot() == anchors.get(to - 1).slot()) {
                to++;
            }
            tasks.add(anchors.subList(from, to));
        }
        return tasks;
    }

    /** Prices the schemas that have one article, in a linear form. */
    public List<Offer> priceWith(int article, Subproblem subproblem, Query query, Meter meter) {
        List<Anchor> anchors = Arrays.stream(model.slotsOf(article))
                .mapToObj(s -> new Anchor(s, model.slots[s].placeOf(article), 1, Integer.MAX_VALUE, 1))
                .toList();
        return search(subproblem, query, anchors, meter).list();
    }

    /** The least that a piece of an article costs in a linear form, when its partners' pieces are worth their prices. */
    public double costOfPiece(int article, Subproblem subproblem, Meter meter) {
        double least = Double.POSITIVE_INFINITY;
        for (int s : model.slotsOf(article)) {
            SlotPrices prices = new SlotPrices(subproblem, s);
            Ranking ranking = new Ranking(prices, 1);
            int place = prices.slot.placeOf(article);
            for (int count = prices.stripeCaps[place]; count >= 1; count = count * 7 / 8) {
                Offers offers = new Offers();
                Anchor anchor = new Anchor(s, place, count, count, 1);
                new StripeSearch(
                                ranking,
                                new double[0][],
                                new Query(1, false, 2000),
                                anchor,
                                new BitSet(),
                                offers,
                                meter)
                        .run();
                double pieces = count / model.articles[article].metres;
                for (Offer offer : offers.list()) {
                    double cost = (prices.earnings(place, pieces) - offer.margin()) / pieces;
                    least = Math.min(least, cost + prices.slot.pieceCosts[place]);
                }
            }
            meter.spend(ranking.steps());
        }
        return least;
    }

    private Offers search(Subproblem subproblem, Query query, List<Anchor> anchors, Meter meter) {
        Offers offers = new Offers();
        double[][] links = subproblem.prices().link;
        BitSet taken = new BitSet();
        SlotPrices prices = null;
        Ranking ranking = null;
        for (Anchor anchor : anchors) {
            if (prices == null || prices.number != anchor.slot()) {
                prices = new SlotPrices(subproblem, anchor.slot());
                meter.spend(10L * prices.articles.length + 20L * prices.usable.length);
            }
            if (query.onlyPaying() && !prices.pays(anchor.place())) {
                continue;
            }
            if (!meter.isOpen()) {
                offers.leaveUnproved();
                break;
            }
            if (ranking == null || !ranking.serves(anchor)) {
                ranking = new Ranking(prices, anchor.metres());
                meter.spend(ranking.steps());
            }
            new StripeSearch(ranking, links, query, anchor, taken, offers, meter).run();
        }
        if (query.varied()) {
            offers.leaveUnproved();
        }
        return offers;
    }

    private List<Anchor> seriesAnchors() {
        if (seriesAnchors == null) {
            List<Anchor> anchors = new ArrayList<>();
            long unit = model.articles[0].length;
            long shortest = model.hasOneLength() ? -Math.floorDiv(-model.minLength, unit) * unit : model.minLength;
            for (Anchor linear : linearAnchors) {
                IndexedArticle article = model.articles[model.slots[linear.slot()].articles[linear.place()]];
                addAnchors(linear, article.want, Model.metres(Math.max(shortest, article.length)), anchors);
                if (article.demand > 0 && article.demand < article.want) {
                    addAnchors(linear, article.demand, Model.metres(Math.max(shortest, article.length)), anchors);
                }
            }
            anchors.sort(Comparator.comparingInt(Anchor::slot).thenComparingDouble(Anchor::metres));
            seriesAnchors = anchors;
        }
        return seriesAnchors;
    }

    private void addAnchors(Anchor linear, long pieces, double shortest, List<Anchor> anchors) {
        IndexedSlot slot = model.slots[linear.slot()];
        IndexedArticle article = model.articles[slot.articles[linear.place()]];
        int most = model.rules.mostStripes(slot.articles[linear.place()], slot.widest);
        for (int count = 1; count <= most; count++) {
            double metres = pieces * article.metres / count;
            if (metres <= shortest) {
                boolean noUseForMore = pieces == article.want && model.allowsEveryPart();
                anchors.add(new Anchor(linear.slot(), linear.place(), count, noUseForMore ? count : most, shortest));
                return;
            }
            anchors.add(new Anchor(linear.slot(), linear.place(), count, count, metres));
        }
    }
}
