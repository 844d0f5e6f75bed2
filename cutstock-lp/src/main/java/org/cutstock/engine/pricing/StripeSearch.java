package org.cutstock.engine.pricing;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import org.cutstock.engine.effort.Meter;
import org.cutstock.engine.model.Item;
import org.cutstock.engine.model.Layout;
import org.cutstock.engine.model.Model;

/**
 * Branch and bound for the stripes that go best beside an anchor: a knapsack with limits on lengths, stripes and
 * articles, and a choice of roll.
 *
 * <p>Items are tried in the order of their {@link Ranking}. A branch is cut when filling the rest of any roll at the
 * next item's density, or the rest of the stripes with the best stripe, could not beat the offers already held. A search
 * that runs out of nodes settles for less: it looks only for wider and wider margins, and what it then proves is that
 * none is wider. If it must stop altogether it keeps the highest bound that it left unexplored.
 */
final class StripeSearch {
    private static final double FIRST_LENIENCY = 5e-4;

    private final Market market;
    private final Model model;
    private final Layout layout;
    private final Ranking ranking;
    private final Query query;
    private final Anchor anchor;
    private final double metres;
    private final long widest;
    private final double timeRate;

    /** By the narrowest mount that fits: the cheapest mount from there on, and its cost apart from time. */
    private final int[] cheapest;

    private final double[] cheapestCost;
    private final int[] items;
    private final int[] counts;

    /** For each length in use, the first position that has it. */
    private final int[] conveyorStart;

    private final long[] conveyorLength;
    private final PriorityQueue<Offer> held = new PriorityQueue<>(Comparator.comparingDouble(Offer::margin));
    /** By item: whether it is to be passed over. */
    private final boolean[] taken;

    private final Meter meter;
    private double leastCost;
    private double leniency;
    private double threshold;
    private double highest = Double.NEGATIVE_INFINITY;
    private long nodesLeft;
    private int unpaidNodes;
    private boolean exhaustive = true;

    StripeSearch(Market market, Ranking ranking, Query query, Anchor anchor, boolean[] taken, Meter meter) {
        this.taken = taken;
        this.market = market;
        this.ranking = ranking;
        this.query = query;
        this.anchor = anchor;
        this.meter = meter;
        model = market.model();
        layout = model.layout;
        metres = anchor.metres();
        widest = ranking.usable[ranking.mounts - 1];
        timeRate = metres * market.tariff().perMinute;
        int depth = (int) Math.min(Math.min(layout.articles(), ranking.size + 1), 1 + widest / ranking.narrowest[0]);
        items = new int[depth];
        counts = new int[depth];
        conveyorStart = new int[depth];
        conveyorLength = new long[depth];
        cheapest = new int[ranking.mounts];
        cheapestCost = new double[ranking.mounts];
        for (int m = ranking.mounts - 1; m >= 0; m--) {
            double cost = market.tariff().cost(ranking.firstMount + m, metres, 0);
            boolean wider = m + 1 < ranking.mounts && cheapestCost[m + 1] < cost;
            cheapest[m] = wider ? cheapest[m + 1] : ranking.firstMount + m;
            cheapestCost[m] = wider ? cheapestCost[m + 1] : cost;
        }
    }

    Offers run() {
        Item item = model.items[anchor.item()];
        leastCost = leastPositiveCost(item.pace);
        threshold = query.onlyPaying()
                ? Pricer.NOISE * (leastCost < Double.POSITIVE_INFINITY ? leastCost : 0)
                : Double.NEGATIVE_INFINITY;
        double floor = threshold;
        nodesLeft = meter.spend(200) ? query.nodes() : 0;
        items[0] = anchor.item();
        conveyorLength[0] = item.length;
        conveyorStart[0] = ranking.firstOfLength(item.length);
        for (int count = anchor.most(); count >= anchor.fewest(); count--) {
            counts[0] = count;
            double earned =
                    anchor.item() < model.wanted ? market.earnings(anchor.item(), count * metres / item.metres) : 0;
            visit(0, 1, 1, count, count * item.width, 0, earned, item.pace);
        }
        meter.spend(Pricer.STEPS_PER_NODE * unpaidNodes);
        double ratio = highest > floor ? 1 + highest / leastCost : 1;
        Map<Integer, Double> discount = Map.of();
        if (query.onlyPaying()) {
            double earned = market.earnings(anchor.item(), anchor.fewest() * metres / item.metres);
            discount = Map.of(anchor.item(), Math.min(1, Math.max(highest, floor) / earned + Pricer.NOISE));
        }
        return new Offers(List.copyOf(held), ratio + Pricer.NOISE, discount, exhaustive);
    }

    /** A series that costs nothing earns nothing, as the caller of the pricer ensures, so it has no bearing on the ratio. */
    private double leastPositiveCost(double pace) {
        double least = Double.POSITIVE_INFINITY;
        for (int m = 0; m < ranking.mounts; m++) {
            double cost = market.tariff().cost(ranking.firstMount + m, metres, pace);
            least = cost > 0 && cost < least && ranking.usable[m] >= model.items[anchor.item()].width ? cost : least;
        }
        return least;
    }

    private void visit(
            int from, int depth, int lengths, int stripes, long used, int narrowestFit, double earned, double pace) {
        int fit = narrowestFit;
        while (ranking.usable[fit] < used) {
            fit++;
        }
        double net = earned - timeRate * pace;
        if (net - cheapestCost[fit] > threshold) {
            hold(depth, cheapest[fit], net - cheapestCost[fit]);
        }
        if (depth == items.length || stripes == layout.stripes()) {
            return;
        }
        long room = widest - used;
        boolean anyLength = lengths < layout.conveyors();
        for (int conveyor = 0; conveyor < (anyLength ? 1 : lengths); conveyor++) {
            int k = anyLength ? from : conveyorStart[conveyor];
            if (!anyLength && from > 0 && ranking.length[from - 1] == conveyorLength[conveyor]) {
                k = ranking.nextOfLength[from - 1];
            }
            while (k < from) {
                k = ranking.nextOfLength[k];
            }
            for (; ranking.narrowest[k] <= room; k = anyLength ? k + 1 : ranking.nextOfLength[k]) {
                if (ranking.width[k] > room || ranking.item[k] == anchor.item() || taken[ranking.item[k]]) {
                    unpaidNodes += k & 1;
                    continue;
                }
                double byWidth = net + metres * (ranking.reach[k * ranking.mounts + fit] - ranking.density[k] * used);
                double byStripes =
                        net + metres * ranking.bestStripe[k] * (layout.stripes() - stripes) - cheapestCost[fit];
                double bound = byWidth < byStripes ? byWidth : byStripes;
                if (bound <= threshold) {
                    break;
                }
                if (!branch(k, depth, lengths, stripes, used, fit, earned, pace)) {
                    highest = Math.max(highest, bound);
                    exhaustive = false;
                    break;
                }
            }
        }
    }

    /** Tries each count of the item at a position. Returns false if the nodes ran out first. */
    private boolean branch(int k, int depth, int lengths, int stripes, long used, int fit, double earned, double pace) {
        int i = ranking.item[k];
        Item item = model.items[i];
        int conveyor = 0;
        while (conveyor < lengths && conveyorLength[conveyor] != item.length) {
            conveyor++;
        }
        double perStripe = metres / item.metres;
        int most = (int)
                Math.min(Math.min(layout.stripes() - stripes, market.stripeCaps()[i]), (widest - used) / item.width);
        if (market.bySeries() && (most - 1) * perStripe >= item.want) {
            most = (int) Math.ceil(item.want / perStripe);
        }
        double slowest = item.pace > pace ? item.pace : pace;
        for (int count = most; count >= 1; count--) {
            if (--nodesLeft < 0 && !settleForLess()) {
                return false;
            }
            if (++unpaidNodes > 1000) {
                nodesLeft = meter.spend(Pricer.STEPS_PER_NODE * unpaidNodes) ? nodesLeft : 0;
                unpaidNodes = 0;
            }
            items[depth] = i;
            counts[depth] = count;
            if (conveyor == lengths) {
                conveyorLength[lengths] = item.length;
                conveyorStart[lengths] = ranking.nextOfLength[k];
            }
            visit(
                    k + 1,
                    depth + 1,
                    Math.max(lengths, conveyor + 1),
                    stripes + count,
                    used + count * item.width,
                    fit,
                    earned + market.earnings(i, count * perStripe),
                    slowest);
        }
        return true;
    }

    /** Goes on for a while, but only after series that pay by a wider margin. Says whether it can. */
    private boolean settleForLess() {
        leniency = Math.max(FIRST_LENIENCY, 2 * leniency);
        if (!query.onlyPaying()
                || query.varied()
                || leniency > 1
                || leastCost == Double.POSITIVE_INFINITY
                || !meter.isOpen()) {
            return false;
        }
        threshold = Math.max(threshold, leniency * leastCost);
        highest = Math.max(highest, threshold);
        exhaustive = false;
        nodesLeft = query.nodes() / 2;
        return true;
    }

    private void hold(int depth, int mount, double margin) {
        highest = Math.max(highest, margin);
        held.add(new Offer(model.pattern(mount, items, counts, depth), metres, margin, anchor.item()));
        unpaidNodes += 10;
        if (held.size() > query.offers()) {
            held.remove();
        }
        if (held.size() == query.offers()) {
            threshold = held.element().margin() + Pricer.NOISE * cheapestCost[0];
        }
    }
}
