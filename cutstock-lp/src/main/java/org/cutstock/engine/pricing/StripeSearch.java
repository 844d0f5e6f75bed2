package org.cutstock.engine.pricing;

import java.util.BitSet;
import java.util.Comparator;
import java.util.PriorityQueue;
import org.cutstock.engine.effort.Meter;
import org.cutstock.engine.model.IndexedArticle;
import org.cutstock.engine.model.Model;
import org.cutstock.engine.model.Tolerance;
import org.cutstock.rules.Layout;

/**
 * Branch and bound for the stripes that go best beside an anchor: a knapsack under the machine's rules, with a choice of
 * roll.
 *
 * <p>Articles are tried in the order of their {@link Ranking}. A branch is cut when filling the rest of any roll at the next
 * article's density, or the rest of the stripes with the best stripe, could not beat the offers already held. A search that
 * runs out of nodes settles for less: it looks only for wider and wider margins, and what it then proves is that none is
 * wider. If it must stop altogether it keeps the highest bound that it left unexplored.
 *
 * <p>Where the prices have links, each series that pays has a link raised until it does not, and is offered.
 */
final class StripeSearch {
    private static final double FIRST_LENIENCY = 5e-4;
    private static final long STEPS_PER_NODE = 12;

    private final Ranking ranking;
    private final SlotPrices prices;
    private final Model model;
    private final double[][] links;
    private final Query query;
    private final Anchor anchor;
    private final int anchored;
    private final double metres;
    private final long widest;
    private final int mounts;
    private final double timeRate;
    private final Layout layout;

    /** By the narrowest mount that fits: the least cost from there on, apart from time. */
    private final double[] cheapestCost;

    /** By place in the layout, the place in the slot. */
    private final int[] places;

    /** For each length in use, the first rank that has it. */
    private final int[] conveyorStart;

    private final long[] conveyorLength;
    private final PriorityQueue<Offer> held = new PriorityQueue<>(Comparator.comparingDouble(Offer::margin));

    /** The articles to pass over. */
    private final BitSet taken;

    private final Offers offers;
    private final Meter meter;
    private double leastCost = Double.POSITIVE_INFINITY;
    private double leniency;
    private double threshold;
    private double highest = Double.NEGATIVE_INFINITY;
    private long nodesLeft;
    private int unpaidNodes;

    StripeSearch(
            Ranking ranking, double[][] links, Query query, Anchor anchor, BitSet taken, Offers offers, Meter meter) {
        this.ranking = ranking;
        this.links = links;
        this.query = query;
        this.anchor = anchor;
        this.taken = taken;
        this.offers = offers;
        this.meter = meter;
        prices = ranking.prices;
        model = prices.model;
        anchored = prices.slot.articles[anchor.place()];
        metres = anchor.metres();
        widest = prices.slot.widest;
        mounts = prices.usable.length;
        timeRate = metres * prices.perMinute;
        layout = model.rules.layout();
        int depth = (int)
                Math.min(Math.min(model.rules.maxArticles(), ranking.size + 1), 1 + widest / ranking.narrowest[0]);
        places = new int[depth];
        conveyorStart = new int[depth];
        conveyorLength = new long[depth];
        cheapestCost = new double[mounts];
        for (int m = mounts - 1; m >= 0; m--) {
            cheapestCost[m] = Math.min(prices.cost(m, metres, 0), m + 1 < mounts ? cheapestCost[m + 1] : leastCost);
        }
    }

    /** Searches, and adds what it finds and proves to the offers. */
    void run() {
        IndexedArticle article = prices.articles[anchor.place()];
        double pace = Math.max(prices.slot.pace, article.pace);
        leastCost = cheapestCost[narrowestFit(0, article.width)] + timeRate * pace;
        if (leastCost == Double.POSITIVE_INFINITY) {
            return;
        }
        double floor = query.onlyPaying() ? Tolerance.SUM * leastCost : Double.NEGATIVE_INFINITY;
        threshold = floor;
        nodesLeft = meter.spend(200) ? query.nodes() : 0;
        places[0] = anchor.place();
        conveyorLength[0] = article.length;
        conveyorStart[0] = ranking.firstOfLength(article.length);
        for (int count = Math.min(anchor.most(), prices.stripeCaps[anchor.place()]);
                count >= anchor.fewest();
                count--) {
            layout.push(anchored, count);
            visit(0, 0, prices.earnings(anchor.place(), count * metres / article.metres), pace);
            layout.pop();
        }
        meter.spend(STEPS_PER_NODE * unpaidNodes);
        for (Offer offer : held) {
            offers.add(offer);
            for (int partner : query.varied() ? offer.column().articles : new int[0]) {
                taken.set(partner, taken.get(partner) || partner != anchored);
            }
        }
        double excess = Math.max(highest, floor) + Tolerance.SUM * leastCost;
        if (query.onlyPaying() && excess > 0) {
            double earned = prices.earnings(anchor.place(), anchor.fewest() * metres / article.metres);
            offers.limit(anchored, 1 + excess / leastCost, excess / earned);
        }
    }

    private int narrowestFit(int from, long width) {
        int fit = from;
        while (prices.usable[fit] < width) {
            fit++;
        }
        return fit;
    }

    private void visit(int from, int narrowest, double earned, double pace) {
        long used = layout.width();
        int fit = narrowestFit(narrowest, used);
        double net = earned - timeRate * pace;
        if (net - cheapestCost[fit] > threshold) {
            tryMounts(fit, earned, pace);
        }
        if (layout.isFull() || layout.size() == places.length) {
            return;
        }
        long room = widest - used;
        int lengths = layout.lengths();
        double stripesLeft = model.rules.maxStripes() - layout.stripes();
        // With every conveyor busy only their lengths can join, so the other articles are not even looked at.
        boolean anyLength = lengths < model.rules.conveyors();
        for (int conveyor = 0; conveyor < (anyLength ? 1 : lengths); conveyor++) {
            int k = anyLength ? from : conveyorStart[conveyor];
            if (!anyLength && from > 0 && ranking.length[from - 1] == conveyorLength[conveyor]) {
                k = ranking.nextOfLength[from - 1];
            }
            while (k < from) {
                k = ranking.nextOfLength[k];
            }
            for (; ranking.narrowest[k] <= room; k = anyLength ? k + 1 : ranking.nextOfLength[k]) {
                if (ranking.width[k] > room || ranking.article[k] == anchored || taken.get(ranking.article[k])) {
                    unpaidNodes += k & 1;
                    continue;
                }
                double byWidth = net + metres * (ranking.reach[k * mounts + fit] - ranking.density[k] * used);
                double byStripes = net + metres * ranking.bestStripe[k] * stripesLeft - cheapestCost[fit];
                double bound = byWidth < byStripes ? byWidth : byStripes;
                if (bound <= threshold) {
                    break;
                }
                if (!branch(k, fit, earned, pace)) {
                    highest = Math.max(highest, bound);
                    offers.cutShort();
                    break;
                }
            }
        }
    }

    /** Tries each count of the article at a rank. Returns false if the nodes ran out first. */
    private boolean branch(int rank, int fit, double earned, double pace) {
        int place = ranking.place[rank];
        IndexedArticle article = prices.articles[place];
        double perStripe = metres / article.metres;
        int most = Math.min(layout.roomFor(ranking.article[rank], widest), prices.stripeCaps[place]);
        if (prices.bySeries && (most - 1) * perStripe >= article.want && model.allowsEveryPart()) {
            most = (int) Math.ceil(article.want / perStripe);
        }
        int lengths = layout.lengths();
        places[layout.size()] = place;
        for (int count = most; count >= 1; count--) {
            if (--nodesLeft < 0 && !settleForLess()) {
                return false;
            }
            if (++unpaidNodes > 1000) {
                nodesLeft = meter.spend(STEPS_PER_NODE * unpaidNodes) ? nodesLeft : 0;
                unpaidNodes = 0;
            }
            layout.push(ranking.article[rank], count);
            if (layout.lengths() > lengths) {
                conveyorLength[lengths] = article.length;
                conveyorStart[lengths] = ranking.nextOfLength[rank];
            }
            visit(
                    rank + 1,
                    fit,
                    earned + prices.earnings(place, count * perStripe),
                    article.pace > pace ? article.pace : pace);
            layout.pop();
        }
        return true;
    }

    /** Goes on for a while, but only after series that pay by a wider margin. Says whether it can. */
    private boolean settleForLess() {
        leniency = Math.max(FIRST_LENIENCY, 2 * leniency);
        if (!query.onlyPaying() || query.varied() || leniency > 1 || leastCost == 0 || !meter.isOpen()) {
            return false;
        }
        threshold = Math.max(threshold, leniency * leastCost);
        highest = Math.max(highest, threshold);
        offers.cutShort();
        nodesLeft = query.nodes() / 2;
        return true;
    }

    /** Offers the layout on the allowed mount where it pays best or, with links, on each where it pays. */
    private void tryMounts(int fit, double earned, double pace) {
        int best = Model.NONE;
        double margin = threshold;
        for (int m = fit; m < mounts && earned - timeRate * pace - cheapestCost[m] > margin; m++) {
            double cost = prices.cost(m, metres, pace);
            unpaidNodes++;
            if (earned - cost > margin && model.allows(prices.slot.firstMount + m, layout)) {
                if (links.length > 0) {
                    raiseLinks(prices.slot.firstMount + m, cost);
                } else {
                    best = m;
                    margin = earned - cost;
                }
            }
        }
        if (best != Model.NONE) {
            highest = Math.max(highest, margin);
            held.add(new Offer(model.column(prices.slot.firstMount + best, layout), metres, margin));
            unpaidNodes += 10;
            if (held.size() > query.offers()) {
                held.remove();
            }
            if (held.size() == query.offers()) {
                threshold = held.element().margin() + Tolerance.SUM * leastCost;
            }
        }
    }

    /** A link is cheapest to raise on the article of which the series makes the largest share. */
    private void raiseLinks(int mount, double cost) {
        double[] link = links[mount];
        for (boolean first = true; ; first = false) {
            double margin = -cost;
            int largest = Model.NONE;
            double share = 0;
            for (int k = 0; k < layout.size(); k++) {
                IndexedArticle article = prices.articles[places[k]];
                double pieces = layout.count(k) * metres / article.metres;
                double earned = prices.earnings(places[k], pieces, link[places[k]]);
                margin += earned;
                if (earned > 0 && Math.min(1, pieces / article.want) >= share) {
                    share = Math.min(1, pieces / article.want);
                    largest = places[k];
                }
            }
            unpaidNodes += 2;
            if (margin <= threshold) {
                return;
            }
            if (first) {
                offers.add(new Offer(model.column(mount, layout), metres, margin));
                unpaidNodes += 10;
            }
            // A little more than is needed, so that rounding cannot keep this loop going.
            link[largest] += (margin + Tolerance.DRIFT * (cost + margin)) / (share * prices.articles[largest].want);
            link[largest] = Math.nextUp(link[largest]);
        }
    }
}
