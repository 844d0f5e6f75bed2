package org.cutstock.engine.bound;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.DoublePredicate;
import org.cutstock.engine.effort.Crew;
import org.cutstock.engine.effort.Meter;
import org.cutstock.engine.model.Item;
import org.cutstock.engine.model.Model;
import org.cutstock.engine.model.Tally;
import org.cutstock.engine.pricing.Market;
import org.cutstock.engine.pricing.Offer;
import org.cutstock.engine.pricing.Offers;
import org.cutstock.engine.pricing.Pricer;
import org.cutstock.engine.pricing.Prices;
import org.cutstock.engine.pricing.Query;
import org.cutstock.engine.pricing.Tariff;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Column generation, with a proven bound after every round.
 *
 * <p>Take any prices, and let θ be the most that any series earns over what it costs. Dividing the items' prices by θ
 * makes them feasible in the dual, so what the demands cost at those prices, less the best worth to be had from them and
 * the value of the resources, is below the cost of every plan (Farley's bound). So is the same sum
 * when each item's prices are instead lowered by the best margin of the series that it anchors. The proof needs only the pricer: an
 * inexact or unfinished simplex makes it weaker, never wrong. Prices are smoothed from round to round, starting from
 * prices by area, since the master's own swing widely at first. Roll changes are left out. One thread uses a relaxation.
 */
public final class Relaxation {
    private static final Logger LOG = LoggerFactory.getLogger(Relaxation.class);

    private static final int MOST_ITEMS_FOR_SIMPLEX = 300;
    private static final long FIRST_NODES = 300;
    private static final double SMOOTHING = 0.6;

    private final Model model;
    private final Form form;
    private final double weight;
    private final boolean exact;
    private final Master master;
    private final Pricer pricer;
    private final int[] stripeCaps;
    private final Prices byArea;
    private Tally fixed;
    private BitSet open = new BitSet();
    private Prices smoothed;
    private Prices proof;
    private double bound;
    private boolean started;
    private boolean near;

    /** Sets up a relaxation of the least cost. */
    public Relaxation(Model model, Form form, Crew crew) {
        this(model, form, 1, true, crew);
    }

    /** Sets up the quicker kind of relaxation. On a large model its bound is as sure, but its solution only nearly one. */
    public static Relaxation suitedTo(Model model, Form form, Crew crew) {
        return new Relaxation(
                model,
                form,
                1,
                model.wanted * (form == Form.SERIES && model.hasWorth() ? 2 : 1) <= MOST_ITEMS_FOR_SIMPLEX,
                crew);
    }

    private Relaxation(Model model, Form form, double weight, boolean exact, Crew crew) {
        this.exact = exact;
        this.model = model;
        this.form = form;
        this.weight = weight;

        pricer = new Pricer(model, crew);
        stripeCaps = new int[model.wanted];
        byArea = weight > 0 ? Prices.byArea(model) : new Prices(model);
        smoothed = firstGuess();
        master = new Master(model, form, weight, exact ? Optional.empty() : Optional.of(smoothed));
        proof = new Prices(model);
        fixed = new Tally(model);
        open.set(0, model.mounts.length);
        restrict(fixed, open);
    }

    /** Tries to prove that every plan overdraws some resource, by bounding the penalties alone. */
    public static boolean provesShortage(Model model, Form form, Crew crew, Meter meter) {
        double noise = 1e-9
                * Arrays.stream(model.resources)
                        .mapToDouble(resource -> resource.penalty() * (resource.capacity() + 1))
                        .max()
                        .orElseThrow();
        Relaxation shortage = new Relaxation(model, form, 0, true, crew);
        shortage.solve(meter, 1e-6, value -> value > noise);
        return shortage.bound > noise;
    }

    /** Relaxes what is left once some series are fixed, on some mounts only. Series are fixed only in the linear forms. */
    public void restrict(Tally fixed, BitSet open) {
        this.fixed = fixed;
        this.open = (BitSet) open.clone();
        for (int i = 0; i < model.wanted; i++) {
            long left = form == Form.LINEAR ? Long.MAX_VALUE : Math.max(0, model.items[i].want - fixed.made(i));
            stripeCaps[i] = (int) Math.min(left, model.mostStripes(i));
        }
        master.restrict(fixed, open, stripeCaps);
        proof = new Prices(model);
        bound = dualValue(proof);
        prove(byArea);
    }

    /** Adds patterns that are likely to be of use, in the linear forms. */
    public void suggest(List<Usage> solution) {
        for (Usage usage : solution) {
            master.add(usage.pattern(), 1);
        }
        master.restrict(fixed, open, stripeCaps);
    }

    /** Solves to within a share of the optimum, or until the meter runs out. Says whether it got there. */
    public boolean solve(Meter meter, double tolerance) {
        return solve(meter, tolerance, value -> false);
    }

    /** Solves, but stops early once the bound is enough for the caller. */
    public boolean solve(Meter meter, double tolerance, DoublePredicate isEnough) {
        long nodes = FIRST_NODES;
        long allowance = meter.left();
        double smoothing = exact && !started ? SMOOTHING : 0;
        boolean varied = false;
        boolean mayVary = !started && pricer.gainsFromVariety();
        if (!started) {
            started = true;
            addSingles();
            price(new Query(1, true, nodes), meter);
        }
        double before = Double.POSITIVE_INFINITY;
        for (int round = 1; master.solve(meter); round++) {
            double value = value();
            double scale = Math.abs(master.value());
            LOG.trace("{} round {}: value {}, bound {}, nodes {}", form, round, value, bound, nodes);
            near = Math.abs(before - value) < 2e-4 * scale;
            // A varied round proves nothing, so once the value settles they take turns with the others.
            varied = mayVary && Math.abs(before - value) > 2e-6 * scale && !(near && varied);
            before = value;
            master.prune(3);
            Prices duals = master.duals();
            while (true) {
                if ((exact
                                ? value - bound <= tolerance * scale
                                : Math.abs(value - bound) <= Math.max(1e-7, tolerance) * scale)
                        || isEnough.test(bound)) {
                    return true;
                }
                smoothed.approach(duals, 1 - smoothing);
                long spent = meter.spent();
                Round outcome = price(new Query(1, true, nodes, varied), meter);
                if (near && !outcome.exhaustive() && meter.spent() - spent > allowance / 16) {
                    // The value has settled, and a proof of it would take more than is left.
                    return false;
                }
                if (!outcome.exhaustive() && (outcome.added() * 10 < model.wanted || (near && !varied))) {
                    nodes = Math.min(Meter.UNLIMITED, 3 * nodes);
                }
                if (outcome.added() > 0 || !exact) {
                    break;
                }
                if (smoothing == 0 && outcome.exhaustive()) {
                    return true;
                }
                if (!meter.isOpen()) {
                    return false;
                }
                varied = false;
                smoothing = smoothing > 0.2 ? smoothing / 2 : 0;
            }
        }
        return false;
    }

    private record Round(int added, boolean exhaustive) {}

    private Round price(Query query, Meter meter) {
        Offers offers = pricer.price(market(smoothed), query, meter);
        prove(smoothed, offers);
        int added = 0;
        for (Offer offer : offers.list()) {
            added += master.add(offer) ? 1 : 0;
        }
        meter.spend(1000L * offers.list().size() + 100L * model.wanted);
        return new Round(added, offers.exhaustive());
    }

    /**
     * Makes the most of an unfinished solve. A few prices that are too high spoil its bound, so this lowers whichever make a
     * series pay, again and again, until hardly any does.
     */
    public void salvage(Meter meter) {
        Market market = market();
        for (int pass = 0;
                meter.isOpen() && dualValue(market.prices()) - bound > 5e-4 * Math.abs(master.value());
                pass++) {
            Offers offers = pricer.price(
                    market,
                    new Query(
                            1, true, FIRST_NODES << Math.min(20, pass / 2), pass % 2 == 0 && pricer.gainsFromVariety()),
                    meter);
            prove(market.prices(), offers);
            offers.list().forEach(market::deflate);
            meter.spend(200L * offers.list().size() + 100L * model.wanted);
        }
    }

    private void prove(Prices prices, Offers offers) {
        if (offers.isProof()) {
            prove(prices.scaled(model, item -> 1 / offers.ratio()));
            prove(prices.scaled(model, item -> 1 - offers.discounts().getOrDefault(item, 0.0)));
        }
    }

    private void prove(Prices feasible) {
        double value = dualValue(feasible);
        if (value > bound) {
            bound = value;
            proof = feasible;
        }
    }

    /** Makes the market for some prices, first taking the price off any item that can be cut for nothing. */
    private Market market(Prices prices) {
        Tariff tariff = new Tariff(model, prices.resource, weight, form == Form.SERIES, open);
        for (int i = 0; weight == 0 && i < model.wanted; i++) {
            Item item = model.items[i];
            for (int m = model.firstMount(item.grade); m < model.firstMount(item.grade + 1); m++) {
                if (model.mostStripes(i, m) > 0 && tariff.cost(m, 1, item.pace) == 0) {
                    prices.firm[i] = 0;
                    prices.piece[i] = 0;
                }
            }
        }
        return new Market(model, prices, tariff, form == Form.SERIES, stripeCaps.clone());
    }

    private double dualValue(Prices prices) {
        double value = weight * fixed.spent();
        for (int i = 0; i < model.wanted; i++) {
            Item item = model.items[i];
            long lacking = Math.max(0, item.demand - fixed.made(i));
            value += prices.firm[i] * lacking
                    + (weight > 0 ? item.costToFinish(fixed.made(i), prices.piece[i]) : prices.piece[i] * lacking);
        }
        for (int r = 0; r < model.resources.length; r++) {
            value -= prices.resource[r] * (model.resources[r].capacity() - fixed.used(r));
        }
        return value;
    }

    /** Prices at which a full roll with no side trim a little more than pays for itself and its set-up. */
    private Prices firstGuess() {
        Prices prices = Prices.byArea(model);
        for (int i = 0; i < model.wanted; i++) {
            Item item = model.items[i];
            double setup = form == Form.SERIES ? 0.7 * model.setupCost(model.firstMount(item.grade)) / item.want : 0;
            prices.piece[i] = weight * 1.01 * (prices.piece[i] + setup);
        }
        return prices;
    }

    private void addSingles() {
        for (int i = 0; i < model.wanted; i++) {
            Item item = model.items[i];
            int mount = open.previousSetBit(model.firstMount(item.grade + 1) - 1);
            int count = mount < model.firstMount(item.grade) ? 0 : Math.min(stripeCaps[i], model.mostStripes(i, mount));
            if (count > 0) {
                master.add(
                        model.single(mount, i, count),
                        Math.max(model.minLength / 1e9, Math.max(item.demand, 1) * item.metres / count));
            }
        }
    }

    /** Proven: no plan with the fixed series, on the open mounts, costs less, even before any further roll change. */
    public double bound() {
        return bound;
    }

    /** The market that proves the bound. No series earns more than it costs in it. */
    public Market provenMarket() {
        return market(proof);
    }

    /** The cost of the last solution with the fixed series, penalties included. */
    public double value() {
        return master.value() + weight * fixed.cost();
    }

    /** Whether the last round changed the value little, so that the duals are of use even without a proof. */
    public boolean isNear() {
        return near;
    }

    /** The market under the last solution's duals. */
    Market dualMarket() {
        return market(master.duals());
    }

    /** The last solution. */
    public List<Usage> solution() {
        return master.solution();
    }

    /** Whether the last solution overdraws a resource. */
    public boolean overdraws() {
        return master.overdraws();
    }

    /** The market under the latest prices, which are the best guide to good series. */
    public Market market() {
        return market(smoothed.scaled(model, item -> 1));
    }
}
