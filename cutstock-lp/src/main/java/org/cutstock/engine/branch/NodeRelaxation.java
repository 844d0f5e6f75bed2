package org.cutstock.engine.branch;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;
import org.cutstock.engine.bound.Lattice;
import org.cutstock.engine.effort.Meter;
import org.cutstock.engine.model.Column;
import org.cutstock.engine.model.IndexedArticle;
import org.cutstock.engine.model.IndexedMount;
import org.cutstock.engine.model.Model;
import org.cutstock.engine.model.Tolerance;
import org.cutstock.engine.simplex.Simplex;

/**
 * The linear relaxation of a node, solved. The sure repetitions and the changes that are paid for are constants. Each
 * series adds a mixture of the points of its {@link Envelope}:
 *
 * <pre>
 * min  constant + Σ cost(p) λ(p) + Σ worth(o) unsold(o)
 *      Σ pieces(a, p) λ(p) + Σ unsold(o) ≥ missing(a)    for each article a, over its outlets o
 *      Σ use(r, p) λ(p) ≤ left(r)                        for each row r
 *      Σ λ(p) ≤ 1                                        over the points of each series
 * </pre>
 *
 * <p>The simplex only proposes duals. The bound is the Lagrangian at those duals, which holds however poor they are, and
 * the node is called empty only if the same duals are a Farkas certificate.
 */
final class NodeRelaxation {
    /** The cost of missing all of an article, in plans. It makes the programme feasible, and then its duals a certificate. */
    private static final double PENALTY = 1e4;

    /**
     * What the relaxation runs of a range.
     *
     * @param range the range
     * @param repetitions the repetitions, sure ones included
     * @param share how much of its set-up is paid for, unless the series must run
     */
    record Use(Range range, double repetitions, double share) {}

    private final Model model;
    private final Node node;
    private final int articles;
    private final long[] made;

    /** The pieces missing of each article, and then what is left of each row, with a minus sign. */
    private final double[] rhs;

    private final double[] duals;
    private final List<Envelope> envelopes = new ArrayList<>();
    private final List<Use> uses = new ArrayList<>();
    private final double lagrangian;
    private final Lattice lattice;
    private double constant;

    /** Solves a node of a model whose plans cost about as much as the scale. */
    NodeRelaxation(Model model, Node node, double scale, Meter meter) {
        this.model = model;
        this.node = node;
        articles = model.articles.length;
        made = new long[articles];
        rhs = new double[articles + model.rows.length];
        duals = new double[rhs.length];
        boolean fits = paySureCosts();
        if (fits) {
            node.ranges.forEach(this::addEnvelope);
            solve(scale, meter);
        }
        lagrangian = fits && lagrangian(0) <= 0 ? lagrangian(1) : Double.POSITIVE_INFINITY;
        lattice = Lattice.of(constant, costTerms());
    }

    /** No plan of the node costs less. Infinite if it has none. */
    double bound() {
        return lattice.roundUp(lagrangian);
    }

    /** The bound before it is rounded, which shows the progress of a branch better. */
    double value() {
        return lagrangian;
    }

    /** The node's ranges less what no plan below the cutoff can have, with their uses. The bound must be below the cutoff. */
    List<Use> narrowed(double cutoff) {
        double room = lattice.below(cutoff) - lagrangian;
        List<Use> kept = new ArrayList<>(uses.size());
        for (int j = 0; j < uses.size(); j++) {
            Envelope envelope = envelopes.get(j);
            double limit = room + envelope.leastReducedCost(1, duals) - changeCost(envelope.range.column().mount);
            Range range = envelope.within(limit, duals);
            assert range.least() <= range.most() || !range.runs() : "The bound's own point is out of range.";
            if (range.least() <= range.most() || uses.get(j).share() > 0) {
                // One that is used stays to be branched on, or the solution would be no guide to the rest.
                kept.add(new Use(
                        range.least() <= range.most() ? range : envelope.range,
                        uses.get(j).repetitions(),
                        uses.get(j).share()));
            }
        }
        return kept;
    }

    /** What a change to a mount would add to the bound. */
    private double changeCost(int m) {
        if (node.mounted.get(m)) {
            return 0;
        }
        IndexedMount mount = model.mounts[m];
        double cost = mount.cost.perChange();
        for (int d = 0; d < mount.rows.length; d++) {
            cost += duals[articles + mount.rows[d]] * mount.uses[d].perChange();
        }
        return cost;
    }

    /** Works out the constant and the right-hand sides, and says whether the rows can take what is sure. */
    private boolean paySureCosts() {
        for (int m = node.mounted.nextSetBit(0); m >= 0; m = node.mounted.nextSetBit(m + 1)) {
            constant += model.mounts[m].cost.perChange();
            draw(model.mounts[m], 0, 0, 0, 1);
        }
        for (Range range : node.ranges) {
            if (range.runs()) {
                Column column = range.column();
                constant += column.cost(range.least());
                draw(model.mounts[column.mount], column.metres(range.least()), column.pace, 1, 0);
                for (int k = 0; k < column.articles.length; k++) {
                    made[column.articles[k]] += column.pieces(k, range.least());
                }
            }
        }
        for (int a = 0; a < articles; a++) {
            rhs[a] = (double) Math.max(0, node.want[a] - made[a]);
            constant -= model.articles[a].worth((double) node.want[a]);
        }
        boolean fits = true;
        for (int r = 0; r < model.rows.length; r++) {
            // The margin leaves a limit that is just met for IndexedPlan to judge.
            rhs[articles + r] -= model.rows[r].limit * (1 + Tolerance.SUM);
            fits &= rhs[articles + r] <= 0;
        }
        return fits;
    }

    private void draw(IndexedMount mount, double metres, double pace, int setups, int changes) {
        for (int d = 0; d < mount.rows.length; d++) {
            rhs[articles + mount.rows[d]] += mount.uses[d].of(metres, pace, setups, changes);
        }
    }

    /** Adds a range, up to where it has finished all its articles or used up a row. */
    private void addEnvelope(Range range) {
        Column column = range.column();
        long most = 0;
        for (int k = 0; k < column.articles.length; k++) {
            long sure = range.runs() ? column.pieces(k, range.least()) : 0;
            most = Math.max(most, column.repetitionsFor(k, sure + (long) rhs[column.articles[k]]));
        }
        most = most == 0 ? 0 : Math.min(range.most(), Math.max(range.least(), most));
        IndexedMount mount = model.mounts[column.mount];
        for (int d = 0; d < mount.rows.length; d++) {
            double start = mount.uses[d].of(0, 0, range.runs() ? 0 : 1, node.mounted.get(column.mount) ? 0 : 1);
            double left = -rhs[articles + mount.rows[d]] - start;
            double each = mount.uses[d].of(column.metres(1), column.pace, 0, 0);
            if (left < each * (double) (most - range.sure())) {
                most = left < 0 ? 0 : range.sure() + (long) (left / each);
            }
        }
        if (most >= range.least()) {
            envelopes.add(new Envelope(model, range.between(range.least(), most), rhs));
        }
    }

    /** The pieces of an outlet that may yet be made or not. */
    private double unsold(int article, int outlet) {
        long[] ends = model.articles[article].outletEnds;
        long from = Math.max(Math.max(made[article], node.demand[article]), outlet == 0 ? 0 : ends[outlet - 1]);
        return (double) Math.max(0, Math.min(ends[outlet], node.want[article]) - from);
    }

    /** Only a range that has been split is worth a row. The others are seldom run twice over. */
    private static boolean hasOwnRow(Envelope envelope) {
        return envelope.range.split() && envelope.costs.length - envelope.firstStep() > 1;
    }

    private void solve(double scale, Meter meter) {
        int size = rhs.length;
        for (Envelope envelope : envelopes) {
            size += hasOwnRow(envelope) ? 1 : 0;
        }
        Simplex simplex = new Simplex(size);
        double[] units = new double[rhs.length];
        for (int i = 0; i < rhs.length; i++) {
            units[i] = Math.max(Math.abs(rhs[i]), i < articles ? 1 : model.rows[i - articles].perMetre);
            simplex.setRhs(i, rhs[i] / units[i]);
        }
        int[] rows = new int[size];
        double[] entries = new double[size];
        for (int a = 0; a < articles; a++) {
            IndexedArticle article = model.articles[a];
            rows[0] = a;
            entries[0] = 1;
            simplex.add(PENALTY, Double.POSITIVE_INFINITY, rows, entries, 1);
            for (int o = 0; o < article.outletEnds.length; o++) {
                simplex.add(article.outletWorth[o] * units[a] / scale, unsold(a, o) / units[a], rows, entries, 1);
            }
        }
        int variable = simplex.columns();
        int ownRow = rhs.length;
        for (Envelope envelope : envelopes) {
            int length = envelope.rows.length;
            System.arraycopy(envelope.rows, 0, rows, 0, length);
            if (hasOwnRow(envelope)) {
                simplex.setRhs(ownRow, -1);
                rows[length] = ownRow++;
                entries[length++] = -1;
            }
            for (int p = envelope.firstStep(); p < envelope.costs.length; p++) {
                for (int e = 0; e < envelope.rows.length; e++) {
                    entries[e] = envelope.entries[p * envelope.rows.length + e] / units[rows[e]];
                }
                double upper = envelope.range.split() ? 1 : Double.POSITIVE_INFINITY;
                simplex.add(envelope.costs[p] / scale, upper, rows, entries, length);
            }
        }
        // A node is solved whole whatever the meter says, since the duals of half a solve would give a poor split.
        Meter own = Meter.unlimited();
        simplex.solve(own);
        meter.spend(own.spent() + 60L * simplex.columns() + 500);
        for (int i = 0; i < rhs.length; i++) {
            duals[i] = simplex.dual(i) * scale / units[i];
        }
        for (Envelope envelope : envelopes) {
            double sure = (double) envelope.range.sure();
            double repetitions = sure;
            double share = 0;
            for (int p = envelope.firstStep(); p < envelope.costs.length; p++) {
                double value = simplex.value(variable++);
                repetitions += value * (envelope.repetitions[p] - sure);
                share += value;
            }
            uses.add(new Use(envelope.range, repetitions, share));
        }
    }

    /** The Lagrangian with all costs times a weight, less what rounding may have added to it. */
    private double lagrangian(double weight) {
        double sum = weight * constant;
        double size = Math.abs(sum);
        for (int i = 0; i < rhs.length; i++) {
            sum += duals[i] * rhs[i];
            size += duals[i] * (Math.abs(rhs[i]) + (i < articles ? (double) made[i] : 0));
        }
        for (int a = 0; a < articles; a++) {
            for (int o = 0; o < model.articles[a].outletEnds.length; o++) {
                sum += Math.min(0, weight * model.articles[a].outletWorth[o] - duals[a]) * unsold(a, o);
            }
        }
        for (Envelope envelope : envelopes) {
            sum += envelope.leastReducedCost(weight, duals);
        }
        return sum - Tolerance.SUM * size;
    }

    /** What each choice that is still open adds to the constant. */
    private double[] costTerms() {
        DoubleStream.Builder terms = DoubleStream.builder();
        for (Envelope envelope : envelopes) {
            Column column = envelope.range.column();
            if (!envelope.range.isFixed()) {
                terms.add(column.costPerMetre * column.metres(1));
                terms.add(envelope.range.runs() ? 0 : column.setupCost);
                terms.add(node.mounted.get(column.mount) ? 0 : model.mounts[column.mount].cost.perChange());
                for (int k = 0; column.pieceCostPerMetre > 0 && k < column.articles.length; k++) {
                    terms.add(column.counts[k] * model.slotOf(column.mount).pieceCost(column.articles[k]));
                }
            }
        }
        for (int a = 0; a < articles; a++) {
            for (int o = 0; o < model.articles[a].outletEnds.length; o++) {
                terms.add(unsold(a, o) > 0 ? model.articles[a].outletWorth[o] : 0);
            }
        }
        return terms.build().toArray();
    }
}
