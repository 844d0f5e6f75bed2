package org.cutstock.engine.bound;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.cutstock.engine.effort.Meter;
import org.cutstock.engine.model.Item;
import org.cutstock.engine.model.Model;
import org.cutstock.engine.model.Mount;
import org.cutstock.engine.model.Pattern;
import org.cutstock.engine.model.Tally;
import org.cutstock.engine.pricing.Offer;
import org.cutstock.engine.pricing.Prices;
import org.cutstock.engine.simplex.Multipliers;
import org.cutstock.engine.simplex.Simplex;
import org.cutstock.engine.simplex.Solver;

/**
 * A relaxation over the columns found so far, in the solver's numbers.
 *
 * <p>There is a row for each wanted item, one for each resource, and under {@link Form#SERIES} one more for the firm part
 * of each item that is worth making beyond it. Every column is divided by its length and every item's row is in lengths
 * of one stripe, so coefficients are near 1 whatever the quantities. Resources can be overdrawn at their penalty and each
 * item has a dear column of its own, so the programme is always feasible.
 */
final class Master {
    /** Beyond this many items the firm rows, which only tighten the bound, would make the inverse too large. */
    private static final int MOST_WITH_FIRM_ROWS = 1500;

    /** The cost of a stripe from nowhere, over the most that a stripe can be worth. */
    private static final double LAST_RESORT = 100;

    private record Column(Pattern pattern, double metres) {}

    private final Model model;
    private final Form form;
    private final double weight;
    private final Solver solver;
    private final int[] firmRow;
    private final int[] firstOutlet;
    private final int firstColumn;
    private final int rows;

    /** The metres, minutes and cost that count as 1. */
    private final double metreScale;

    private final double[] resourceScale;
    private final double costScale;
    private final List<Column> columns = new ArrayList<>();
    private final Set<Column> known = new HashSet<>();

    /** Makes an exact master or, given a guess at the prices, an approximate one. */
    Master(Model model, Form form, double weight, Optional<Prices> guess) {
        this.model = model;
        this.form = form;
        this.weight = weight;
        firmRow = new int[model.wanted];
        firstOutlet = new int[model.wanted];
        int rows = model.wanted + model.resources.length;
        double longest = 0;
        double slowest = 0;
        for (int i = 0; i < model.wanted; i++) {
            Item item = model.items[i];
            boolean split = form == Form.SERIES
                    && item.demand > 0
                    && item.want > item.demand
                    && model.wanted <= MOST_WITH_FIRM_ROWS;
            firmRow[i] = split ? rows++ : Model.NONE;
            longest = Math.max(longest, item.metres);
            slowest = Math.max(slowest, item.pace);
        }
        this.rows = rows;
        metreScale = longest;
        double dearest = Arrays.stream(model.mounts)
                        .mapToDouble(Mount::costPerMetre)
                        .max()
                        .orElseThrow()
                + slowest * model.costPerMinute;
        double penalty = 0;
        resourceScale = new double[model.resources.length];
        for (int r = 0; r < resourceScale.length; r++) {
            resourceScale[r] = metreScale * (r != model.minutes ? 1 : slowest > 0 ? slowest : 0.01);
            penalty = Math.max(penalty, model.resources[r].penalty() * resourceScale[r]);
        }
        costScale = weight > 0 ? dearest * metreScale : penalty;
        solver = guess.isPresent() ? startedAt(guess.get()) : new Simplex(rows);
        for (int r = 0; r < resourceScale.length; r++) {
            addUnit(model.wanted + r, 1, model.resources[r].penalty() * resourceScale[r]);
        }
        for (int i = 0; i < model.wanted; i++) {
            addItem(i, costScale + 2 * penalty, slowest);
        }
        firstColumn = solver.columns();
    }

    private Multipliers startedAt(Prices guess) {
        Multipliers multipliers = new Multipliers(rows);
        for (int i = 0; i < model.wanted; i++) {
            Item item = model.items[i];
            double scale = item.metres / metreScale;
            double dual = guess.piece[i] / (costScale * scale);
            double small = 0.5 * item.width / model.mounts[model.firstMount(item.grade + 1) - 1].usable();
            multipliers.describe(i, item.want * scale, dual, small);
            if (firmRow[i] != Model.NONE) {
                multipliers.describe(firmRow[i], item.demand * scale, 0, small);
            }
        }
        for (int r = 0; r < resourceScale.length; r++) {
            multipliers.describe(
                    model.wanted + r,
                    1 + model.resources[r].capacity() / resourceScale[r],
                    guess.resource[r] * resourceScale[r] / costScale,
                    1);
        }
        return multipliers;
    }

    private void addItem(int i, double dearestMetre, double pace) {
        Item item = model.items[i];
        double overhead = model.minLength / 1e9 + model.setupMetres + model.setupMinutes / (pace > 0 ? pace : 0.01);
        double stretch =
                form == Form.SERIES ? 1 + overhead / (item.metres * (item.demand > 0 ? item.demand : item.want)) : 1;
        double worth = item.want > item.demand ? weight * item.outletWorth[0] * metreScale / item.metres : 0;
        double lastResort = LAST_RESORT * dearestMetre * stretch + 2 * worth;
        addUnit(i, 1, lastResort);
        if (firmRow[i] != Model.NONE) {
            addUnit(firmRow[i], 1, lastResort);
        }
        firstOutlet[i] = solver.columns();
        for (double each : item.outletWorth) {
            addUnit(i, -1, -weight * each * metreScale / item.metres);
        }
    }

    private void addUnit(int row, double coefficient, double cost) {
        solver.add(cost / costScale, Double.POSITIVE_INFINITY, new int[] {row}, new double[] {coefficient}, 1);
    }

    /** Sets the rows to what some series leave, and shuts the columns that have a closed mount or too many stripes. */
    void restrict(Tally fixed, BitSet open, int[] stripeCaps) {
        for (int i = 0; i < model.wanted; i++) {
            Item item = model.items[i];
            double scale = item.metres / metreScale;
            long from = Math.max(item.demand, fixed.made(i));
            solver.setRhs(i, (from - fixed.made(i)) * scale);
            if (firmRow[i] != Model.NONE) {
                solver.setRhs(firmRow[i], (from - fixed.made(i)) * scale);
            }
            for (int k = 0; k < item.outletEnds.length; k++) {
                solver.setUpper(firstOutlet[i] + k, Math.max(0, item.outletEnds[k] - from) * scale);
                from = Math.max(from, item.outletEnds[k]);
            }
        }
        for (int r = 0; r < resourceScale.length; r++) {
            solver.setRhs(model.wanted + r, (fixed.used(r) - model.resources[r].capacity()) / resourceScale[r]);
        }
        for (int j = 0, count = columns.size(); j < count; j++) {
            Column column = columns.get(j);
            Pattern pattern = column.pattern();
            boolean proper = true;
            for (int k = 0; k < pattern.items.length; k++) {
                proper &= pattern.counts[k] <= stripeCaps[pattern.items[k]];
            }
            boolean allowed = proper && open.get(pattern.mount);
            solver.setUpper(firstColumn + j, allowed ? Double.POSITIVE_INFINITY : 0);
            if (!allowed && solver.uses(firstColumn + j)) {
                addStandIn(column, open, stripeCaps);
            }
        }
    }

    /** Adds the nearest allowed column to one that is being shut, so that the solution need not change much. */
    private void addStandIn(Column column, BitSet open, int[] stripeCaps) {
        Pattern pattern = column.pattern();
        int[] counts = new int[pattern.counts.length];
        boolean any = false;
        for (int k = 0; k < counts.length; k++) {
            counts[k] = Math.min(pattern.counts[k], stripeCaps[pattern.items[k]]);
            any |= counts[k] > 0;
        }
        int mount = open.nextSetBit(pattern.mount);
        if (any && mount >= 0 && model.mounts[mount].grade() == model.mounts[pattern.mount].grade()) {
            add(model.pattern(mount, pattern.items, counts, counts.length), column.metres());
        }
    }

    /** Adds a column, unless it is there already. The length matters only under {@link Form#SERIES}. */
    boolean add(Pattern pattern, double metres) {
        boolean bySeries = form == Form.SERIES;
        Column column = new Column(pattern, bySeries ? metres : 1);
        if (!known.add(column)) {
            return false;
        }
        int[] at = new int[2 * pattern.items.length + 2];
        double[] values = new double[at.length];
        int size = 0;
        for (int k = 0; k < pattern.items.length; k++) {
            int i = pattern.items[k];
            Item item = model.items[i];
            at[size] = i;
            values[size++] =
                    bySeries ? Math.min(pattern.counts[k], item.want * item.metres / metres) : pattern.counts[k];
            if (firmRow[i] != Model.NONE) {
                at[size] = firmRow[i];
                values[size++] = Math.min(pattern.counts[k], item.demand * item.metres / metres);
            }
        }
        double setups = bySeries ? 1 / metres : 0;
        int stock = model.mounts[pattern.mount].stock();
        if (stock != Model.NONE) {
            at[size] = model.wanted + stock;
            values[size++] = -(1 + setups * model.setupMetres);
        }
        if (model.minutes != Model.NONE) {
            at[size] = model.wanted + model.minutes;
            values[size++] = -(pattern.pace + setups * model.setupMinutes) * metreScale / resourceScale[model.minutes];
        }
        solver.add(
                weight * (pattern.costPerMetre + setups * pattern.setupCost) * metreScale / costScale,
                Double.POSITIVE_INFINITY,
                at,
                values,
                size);
        columns.add(column);
        return true;
    }

    /** Adds an offer, and says whether it is new and improves on the last solution. */
    boolean add(Offer offer) {
        return add(offer.pattern(), offer.metres()) && solver.reducedCost(solver.columns() - 1) < -1e-9;
    }

    boolean solve(Meter meter) {
        meter.spend(20L * columns.size());
        return solver.solve(meter);
    }

    /** Drops the least promising columns once there are so many that they slow every pivot. */
    void prune(int perRow) {
        int keep = perRow * rows + 100;
        if (columns.size() <= 2 * keep) {
            return;
        }
        double[] reduced = IntStream.range(firstColumn, solver.columns())
                .mapToDouble(solver::reducedCost)
                .toArray();
        double[] sorted = Arrays.stream(reduced).map(Math::abs).sorted().toArray();
        boolean[] kept = new boolean[solver.columns()];
        Arrays.fill(kept, 0, firstColumn, true);
        List<Column> before = List.copyOf(columns);
        columns.clear();
        for (int j = reduced.length - 1, left = keep; j >= 0; j--) {
            kept[firstColumn + j] =
                    solver.uses(firstColumn + j) || (Math.abs(reduced[j]) <= sorted[keep] && left-- > 0);
        }
        for (int j = 0; j < reduced.length; j++) {
            if (kept[firstColumn + j]) {
                columns.add(before.get(j));
            } else {
                known.remove(before.get(j));
            }
        }
        solver.retain(kept);
    }

    double value() {
        return solver.objective() * costScale;
    }

    Prices duals() {
        Prices prices = new Prices(model);
        for (int i = 0; i < model.wanted; i++) {
            double scale = costScale * model.items[i].metres / metreScale;
            prices.piece[i] = solver.dual(i) * scale;
            prices.firm[i] = firmRow[i] == Model.NONE ? 0 : solver.dual(firmRow[i]) * scale;
        }
        for (int r = 0; r < resourceScale.length; r++) {
            prices.resource[r] = solver.dual(model.wanted + r) * costScale / resourceScale[r];
        }
        return prices;
    }

    List<Usage> solution() {
        Map<Pattern, Double> metres = new LinkedHashMap<>();
        for (int j = 0; j < columns.size(); j++) {
            if (solver.value(firstColumn + j) > 1e-7) {
                metres.merge(columns.get(j).pattern(), solver.value(firstColumn + j) * metreScale, Double::sum);
            }
        }
        List<Usage> solution = new ArrayList<>();
        metres.forEach((pattern, length) -> solution.add(new Usage(pattern, length)));
        return solution;
    }

    /** Whether the last solution overdraws a resource. */
    boolean overdraws() {
        return IntStream.range(0, resourceScale.length).anyMatch(r -> solver.value(rows + r) > 1e-7);
    }
}
