package org.cutstock.engine.bound;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.DoublePredicate;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.cutstock.engine.effort.Crew;
import org.cutstock.engine.effort.Meter;
import org.cutstock.engine.model.Charge;
import org.cutstock.engine.model.Column;
import org.cutstock.engine.model.FractionalSeries;
import org.cutstock.engine.model.IndexedArticle;
import org.cutstock.engine.model.Model;
import org.cutstock.engine.model.Tally;
import org.cutstock.engine.model.Tolerance;
import org.cutstock.engine.pricing.Form;
import org.cutstock.engine.pricing.Offer;
import org.cutstock.engine.pricing.Offers;
import org.cutstock.engine.pricing.Pricer;
import org.cutstock.engine.pricing.Prices;
import org.cutstock.engine.pricing.Query;
import org.cutstock.engine.pricing.Subproblem;
import org.cutstock.engine.simplex.Multipliers;
import org.cutstock.engine.simplex.Simplex;
import org.cutstock.engine.simplex.Solver;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Column generation, with a proven bound after every round.
 *
 * <p>Take any prices, and let θ be the most that any series earns over what it costs. Dividing the articles' prices by θ makes
 * them feasible in the dual, so what the demands cost at those prices, less the best worth to be had from them and the value
 * of the rows, is below the cost of every plan (Farley's bound). So is the same sum when each article's prices are instead
 * lowered by the best margin of the series that it anchors. The proof needs only the pricer: an inexact or unfinished solver
 * makes it weaker, never wrong. Prices are smoothed from round to round, starting from prices by area, since the master's own
 * swing widely at first. One thread uses a relaxation.
 */
public final class Relaxation {
    private static final Logger LOG = LoggerFactory.getLogger(Relaxation.class);
    private static final int MOST_ROWS_FOR_SIMPLEX = 300;
    private static final long FIRST_NODES = 300;
    private static final double SMOOTHING = 0.6;

    /** The variables that a master keeps for each row. Those of closed mounts stay to hold their links up. */
    private static final int KEPT = 3;

    private static final int KEPT_WITH_LINKS = 8;

    /** A value that moves by less than these shares in a round is near its end, and has settled. */
    private static final double NEAR = 2e-4;

    private static final double SETTLED = 2e-6;

    private final Model model;
    private final Form form;
    private final Pricer pricer;
    private final int[] stripeCaps;
    private final Prices byArea;
    private final double[] reserves;
    private IntFunction<Solver> solvers;
    private boolean exact;
    private double penaltyFactor = 1;
    private Master master;
    private Tally fixed;
    private BitSet open;
    private Prices smoothed;
    private Prices proof;
    private double bound;
    private boolean started;
    private boolean near;

    private Relaxation(Model model, Form form, boolean exact, Pricer pricer) {
        this.model = model;
        this.form = form;
        this.exact = exact;
        this.pricer = pricer;
        solvers = exact ? Simplex::new : Multipliers::new;
        stripeCaps = new int[model.articles.length];
        reserves = new double[model.rows.length];
        byArea = Prices.byArea(model);
        smoothed = firstGuess();
        proof = byArea;
        master = new Master(model, form, solvers, Map.of(), smoothed, penaltyFactor);
        fixed = new Tally(model);
        open = Subproblem.allMounts(model);
        restrict(fixed, open);
    }

    /** Sets up a relaxation on the simplex method, which holds the square of its rows. */
    public static Relaxation exact(Model model, Form form, Crew crew) {
        return new Relaxation(model, form, true, new Pricer(model, crew));
    }

    /** Sets up the quicker kind of relaxation. On a large model its bound is as sure, but its solution only nearly one. */
    public static Relaxation suitedTo(Model model, Form form, Crew crew) {
        return new Relaxation(
                model, form, new Scales(model, form).rows <= MOST_ROWS_FOR_SIMPLEX, new Pricer(model, crew));
    }

    /** Sets up the relaxation with roll changes, from where this one by series stands. */
    public Relaxation withMounts() {
        Relaxation linked = new Relaxation(model, Form.MOUNTS, false, pricer);
        linked.started = true;
        linked.smoothed.approach(smoothed, 1);
        linked.prove(proof);
        Map<Variable, Double> start = master.values();
        start.values().removeIf(value -> value == 0);
        linked.reload(start);
        return linked;
    }

    /** Goes on with another exact solver. */
    public void handTo(IntFunction<Solver> other) {
        solvers = other;
        exact = true;
        reload(master.values());
    }

    /** Makes overdrawing a row a hundred times dearer, for a model whose rows are worth more than their penalties. */
    public void raisePenalties() {
        penaltyFactor *= 100;
        reload(master.values());
    }

    private void reload(Map<Variable, Double> variables) {
        master = new Master(model, form, solvers, variables, smoothed, penaltyFactor);
        master.leave(fixed, reserves);
        master.allow(this::allows);
    }

    /** Relaxes what is left once some series are fixed, on some mounts only. Series are fixed only in the linear forms. */
    public void restrict(Tally fixed, BitSet open) {
        this.fixed = fixed;
        this.open = (BitSet) open.clone();
        boolean proper = form != Form.LINEAR && model.allowsEveryPart();
        Arrays.setAll(stripeCaps, a -> (int) Math.min(
                Integer.MAX_VALUE, proper ? Math.max(0, model.articles[a].want - fixed.made(a)) : Long.MAX_VALUE));
        master.leave(fixed, reserves);
        master.allow(this::allows).forEach(this::addStandIn);
        proof = new Prices(model, Form.LINEAR);
        bound = proof.bound(model, fixed);
        prove(byArea);
    }

    /** Keeps so much of each row back from the solution. The bound still holds for the whole rows. */
    public void reserve(double[] amounts) {
        System.arraycopy(amounts, 0, reserves, 0, amounts.length);
        master.leave(fixed, reserves);
    }

    private boolean allows(Column column) {
        boolean proper = true;
        for (int k = 0; k < column.articles.length; k++) {
            proper &= column.counts[k] <= stripeCaps[column.articles[k]];
        }
        return proper && open.get(column.mount);
    }

    /** Adds the nearest allowed column to one that is being shut, so that the solution need not change much. */
    private void addStandIn(Variable shut) {
        Column column = shut.column();
        int[] counts = new int[column.counts.length];
        Arrays.setAll(counts, k -> Math.min(column.counts[k], stripeCaps[column.articles[k]]));
        int mount = open.nextSetBit(column.mount);
        if (Arrays.stream(counts).anyMatch(count -> count > 0)
                && mount >= 0
                && mount < model.slotOf(column.mount).endMount) {
            add(model.column(mount, column.articles, counts, counts.length), shut.metres());
        }
    }

    /** Adds columns that are likely to be of use, in the linear forms. */
    public void suggest(Collection<Column> columns) {
        columns.forEach(column -> add(column, 1));
    }

    private void add(Column column, double metres) {
        if (allows(column) && model.allows(column)) {
            master.add(Variable.inFull(model, form, column, metres));
        }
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
            LOG.trace(
                    "{} round {} at {} steps: value {}, bound {}, nodes {}",
                    form,
                    round,
                    meter.spent(),
                    value,
                    bound,
                    nodes);
            near = Math.abs(before - value) < NEAR * scale;
            // A varied round proves nothing, so once the value settles they take turns with the others.
            varied = mayVary && Math.abs(before - value) > SETTLED * scale && !(near && varied);
            before = value;
            master.prune(form == Form.MOUNTS ? KEPT_WITH_LINKS : KEPT);
            Prices duals = master.duals();
            while (true) {
                double gap = exact ? value - bound : Math.abs(value - bound) - Tolerance.GAP * scale;
                if (gap <= tolerance * scale || isEnough.test(bound)) {
                    return true;
                }
                if (smoothing == 0) {
                    smoothed = duals.copy();
                } else {
                    smoothed.approach(duals, 1 - smoothing);
                }
                long spent = meter.spent();
                Round outcome = price(new Query(1, true, nodes, varied), meter);
                if (near && !outcome.exhaustive() && meter.spent() - spent > allowance / 16) {
                    // The value has settled, and a proof of it would take more than is left.
                    return false;
                }
                if (!outcome.exhaustive() && (outcome.added() * 10 < model.articles.length || (near && !varied))) {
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
        Subproblem before = subproblem(form == Form.MOUNTS ? smoothed.copy() : smoothed);
        Offers offers = pricer.price(subproblem(smoothed), query, meter);
        offers.proofs(smoothed).forEach(this::prove);
        meter.spend(1000L * offers.list().size() + 100L * model.articles.length);
        if (form == Form.MOUNTS) {
            return new Round(relink(before, offers, meter), offers.isExhaustive());
        }
        int added = 0;
        for (Offer offer : offers.list()) {
            added += master.add(Variable.of(before, offer.column(), offer.metres())) ? 1 : 0;
        }
        return new Round(added, offers.isExhaustive());
    }

    /** Takes in the offers on the mounts that could pay for their roll change. Their links are new rows. */
    private int relink(Subproblem before, Offers offers, Meter meter) {
        Map<Variable, Double> variables = master.values();
        int known = variables.size();
        offers.list().stream()
                .collect(Collectors.groupingBy(offer -> offer.column().mount, TreeMap::new, Collectors.toList()))
                .forEach((mount, own) -> own.stream()
                        .sorted(Comparator.comparingDouble(offer -> -offer.margin()))
                        .limit(smoothed.overspent(model, mount) > 0 ? model.slotOf(mount).articles.length : 0)
                        .forEach(offer ->
                                variables.putIfAbsent(Variable.of(before, offer.column(), offer.metres()), 0.0)));
        reload(variables);
        meter.spend(1000L * variables.size());
        return variables.size() - known;
    }

    private void prove(Prices feasible) {
        if (feasible.link.length > 0) {
            Links.relieve(model, feasible);
        }
        double value = feasible.bound(model, fixed);
        if (value > bound) {
            bound = value;
            proof = feasible;
        }
    }

    private Subproblem subproblem(Prices prices) {
        return new Subproblem(model, form, prices, open, stripeCaps.clone());
    }

    /** Prices at which a full roll with no side trim a little more than pays for itself and its set-up. */
    private Prices firstGuess() {
        Prices prices = new Prices(model, form);
        for (int a = 0; a < model.articles.length; a++) {
            long want = model.articles[a].want;
            Charge cost = model.mounts[model.slots[model.slotsOf(a)[0]].firstMount].cost;
            double setup = form.isBySeries() ? 0.7 * cost.perSeries() : 0;
            prices.piece[a] = want == 0 ? 0 : 1.01 * (byArea.piece[a] + setup / want);
        }
        return prices;
    }

    /** Gives each article a column of its own in each of a few slots, on the widest open mount. */
    private void addSingles() {
        for (int a = 0; a < model.articles.length; a++) {
            IndexedArticle article = model.articles[a];
            int[] slots = model.slotsOf(a);
            for (int k = 0; article.want > 0 && k < slots.length; k += 1 + slots.length / 8) {
                int mount = open.previousSetBit(model.slots[slots[k]].endMount - 1);
                int count = mount < model.slots[slots[k]].firstMount
                        ? 0
                        : Math.min(stripeCaps[a], model.mostStripes(a, mount));
                if (count > 0) {
                    double metres = Math.max(article.demand, 1) * article.metres / count;
                    add(model.single(mount, a, count), Math.max(Model.metres(model.minLength), metres));
                }
            }
        }
    }

    /** Proven: no plan with the fixed series, on the open mounts, costs less. */
    public double bound() {
        return bound;
    }

    /** The subproblem whose prices prove the bound. No series earns more than it costs in it. */
    public Subproblem proof() {
        return subproblem(proof);
    }

    /** The cost of the last solution with the fixed series, penalties included. */
    public double value() {
        return master.value() + fixed.cost();
    }

    /** Whether its solver is exact, so that it can be solved to any accuracy. */
    public boolean isExact() {
        return exact;
    }

    /** Whether the last round changed the value little, so that the duals are of use even without a proof. */
    public boolean isNear() {
        return near;
    }

    /** The subproblem under the prices that are nearest to the optimal duals. */
    Subproblem duals() {
        return subproblem(exact && value() - bound <= Tolerance.DRIFT * Math.abs(bound) ? proof : master.duals());
    }

    /** The last solution. */
    public List<FractionalSeries> solution() {
        return master.solution();
    }

    /** How far the last solution overdraws a row. */
    public double excess(int row) {
        return master.excess(row);
    }

    /** Whether the last solution overdraws any row. */
    public boolean overdraws() {
        return IntStream.range(0, model.rows.length).anyMatch(row -> excess(row) > 0);
    }

    /** The subproblem under the latest prices, which are the best guide to good series. */
    public Subproblem subproblem() {
        return subproblem(smoothed.copy());
    }
}
