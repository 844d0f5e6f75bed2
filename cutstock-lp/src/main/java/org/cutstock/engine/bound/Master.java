package org.cutstock.engine.bound;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.cutstock.engine.effort.Meter;
import org.cutstock.engine.model.Column;
import org.cutstock.engine.model.FractionalSeries;
import org.cutstock.engine.model.IndexedArticle;
import org.cutstock.engine.model.IndexedMount;
import org.cutstock.engine.model.Model;
import org.cutstock.engine.model.Tally;
import org.cutstock.engine.pricing.Form;
import org.cutstock.engine.pricing.Prices;
import org.cutstock.engine.simplex.Multipliers;
import org.cutstock.engine.simplex.Solver;

/**
 * A relaxation over the variables found so far, in a solver's numbers. The model's rows can be overdrawn at their penalty and
 * each article has a dear column of its own, so the programme is always feasible. One thread uses a master.
 */
final class Master {
    /** The cost of a stripe from nowhere, over the most that a stripe can be worth. */
    private static final double LAST_RESORT = 100;

    /** A value or a reduced cost below this, in the solver's units, is its rounding error. */
    private static final double ZERO = 1e-7;

    private final Model model;
    private final Form form;
    private final Scales scales;
    private final Links links;
    private final Solver solver;
    private final int firstOverdraft;
    private final int[] firstOutlet;
    private final int firstVariable;
    private final List<Variable> variables = new ArrayList<>();
    private final Set<Variable> known = new HashSet<>();

    /**
     * Makes a master.
     *
     * @param start the first variables. An approximate solver starts from their values, and from the guess at the prices.
     * @param penaltyFactor what the rows' penalties are multiplied by
     */
    Master(
            Model model,
            Form form,
            IntFunction<Solver> solvers,
            Map<Variable, Double> start,
            Prices guess,
            double penaltyFactor) {
        this.model = model;
        this.form = form;
        scales = new Scales(model, form);
        links = new Links(model, scales, form == Form.MOUNTS ? List.copyOf(start.keySet()) : List.of());
        solver = solvers.apply(links.end());
        firstOverdraft = solver.columns();
        for (int r = 0; r < model.rows.length; r++) {
            addUnit(scales.row(r), 1, penaltyFactor * model.rows[r].penalty / scales.unit(r));
        }
        firstOutlet = new int[model.articles.length];
        double dearestPiece = Arrays.stream(model.slots)
                .flatMapToDouble(slot -> IntStream.range(0, slot.articles.length)
                        .mapToDouble(k -> slot.pieceCosts[k] / scales.piece(slot.articles[k])))
                .max()
                .orElse(0);
        for (int a = 0; a < firstOutlet.length; a++) {
            addArticle(a, scales.cost + dearestPiece + 2 * penaltyFactor * scales.penalty);
        }
        if (solver instanceof Multipliers multipliers) {
            describe(multipliers, guess);
            links.open(multipliers, guess, start);
        }
        firstVariable = solver.columns();
        start.forEach((variable, value) -> {
            add(variable);
            if (solver instanceof Multipliers multipliers) {
                multipliers.startAt(solver.columns() - 1, value);
            }
        });
    }

    private void describe(Multipliers multipliers, Prices guess) {
        for (int a = 0; a < model.articles.length; a++) {
            IndexedArticle article = model.articles[a];
            double piece = scales.piece(a);
            double small = 0.5 * article.width / model.slots[model.slotsOf(a)[0]].widest;
            multipliers.describe(a, Math.max(1, article.want) * piece, guess.piece[a] / (scales.cost * piece), small);
            if (scales.firmRow[a] != Model.NONE) {
                multipliers.describe(
                        scales.firmRow[a], article.demand * piece, guess.firm[a] / (scales.cost * piece), small);
            }
        }
        for (int r = 0; r < model.rows.length; r++) {
            double unit = scales.unit(r);
            multipliers.describe(scales.row(r), 1 + model.rows[r].limit * unit, guess.row[r] / unit / scales.cost, 1);
        }
    }

    private void addArticle(int a, double dearestLength) {
        IndexedArticle article = model.articles[a];
        IndexedMount mount = model.mounts[model.slots[model.slotsOf(a)[0]].firstMount];
        // A series for a small order draws on the rows, and costs, far more than the order's own length.
        double overhead = Model.metres(model.minLength)
                + (mount.cost.perSeries() + mount.cost.perChange()) / scales.cost * scales.metres;
        for (int d = 0; d < mount.rows.length; d++) {
            overhead += (mount.uses[d].perSeries() + mount.uses[d].perChange()) / model.rows[mount.rows[d]].perMetre;
        }
        double ordered = article.metres * Math.max(1, article.demand > 0 ? article.demand : article.want);
        double lastResort = LAST_RESORT * dearestLength * (form.isBySeries() ? 1 + overhead / ordered : 1)
                + 2 * article.bestWorth() / scales.piece(a);
        addUnit(a, 1, lastResort);
        if (scales.firmRow[a] != Model.NONE) {
            addUnit(scales.firmRow[a], 1, lastResort);
        }
        firstOutlet[a] = solver.columns();
        for (double worth : article.outletWorth) {
            addUnit(a, -1, -worth / scales.piece(a));
        }
    }

    private void addUnit(int row, double coefficient, double cost) {
        new Entries(1).add(row, coefficient).addTo(solver, cost / scales.cost);
    }

    /** Sets the rows to what some series leave, less some reserves. */
    void leave(Tally fixed, double[] reserves) {
        for (int a = 0; a < model.articles.length; a++) {
            IndexedArticle article = model.articles[a];
            long from = Math.max(article.demand, fixed.made(a));
            solver.setRhs(a, (from - fixed.made(a)) * scales.piece(a));
            if (scales.firmRow[a] != Model.NONE) {
                solver.setRhs(scales.firmRow[a], (from - fixed.made(a)) * scales.piece(a));
            }
            for (int k = 0; k < article.outletEnds.length; k++) {
                solver.setUpper(firstOutlet[a] + k, Math.max(0, article.outletEnds[k] - from) * scales.piece(a));
                from = Math.max(from, article.outletEnds[k]);
            }
        }
        for (int r = 0; r < reserves.length; r++) {
            solver.setRhs(scales.row(r), (fixed.used(r) + reserves[r] - model.rows[r].limit) * scales.unit(r));
        }
    }

    /** Opens the variables whose columns pass a test, and shuts the others. Returns those shut that were in use. */
    List<Variable> allow(Predicate<Column> allowed) {
        List<Variable> lost = new ArrayList<>();
        for (int j = 0; j < variables.size(); j++) {
            boolean open = allowed.test(variables.get(j).column());
            solver.setUpper(firstVariable + j, open ? Double.POSITIVE_INFINITY : 0);
            if (!open && solver.uses(firstVariable + j)) {
                lost.add(variables.get(j));
            }
        }
        return lost;
    }

    /** Adds a variable unless it is there already, and says whether it is new and improves on the last solution. */
    boolean add(Variable variable) {
        if (!known.add(variable)) {
            return false;
        }
        Column column = variable.column();
        IndexedMount mount = model.mounts[column.mount];
        int setups = form.isBySeries() ? 1 : 0;
        double share = scales.metres / variable.metres();
        double cost = mount.cost.of(variable.metres(), column.pace, setups, 0);
        Entries entries = new Entries(3 * column.articles.length + mount.rows.length);
        for (int k = 0; k < column.articles.length; k++) {
            int a = column.articles[k];
            double credited = variable.credited().get(k);
            double perPiece = share * scales.piece(a);
            entries.add(a, credited * perPiece)
                    .add(scales.firmRow[a], Math.min(credited, (double) model.articles[a].demand) * perPiece)
                    .add(links.row(column.mount, a), -credited * perPiece);
            cost += model.hasPieceCosts ? credited * model.slotOf(column.mount).pieceCost(a) : 0;
        }
        for (int d = 0; d < mount.rows.length; d++) {
            double use = mount.uses[d].of(variable.metres(), column.pace, setups, 0);
            entries.add(scales.row(mount.rows[d]), -use * share * scales.unit(mount.rows[d]));
        }
        variables.add(variable);
        return solver.reducedCost(entries.addTo(solver, cost * share / scales.cost)) < -ZERO / 100;
    }

    boolean solve(Meter meter) {
        meter.spend(20L * variables.size());
        return solver.solve(meter);
    }

    /** Drops the least promising variables once there are so many that they slow every pivot. */
    void prune(int perRow) {
        int keep = perRow * scales.rows + 100;
        if (variables.size() <= 2 * keep) {
            return;
        }
        double[] reduced = IntStream.range(firstVariable, solver.columns())
                .mapToDouble(j -> Math.abs(solver.reducedCost(j)))
                .toArray();
        double limit = Arrays.stream(reduced).sorted().skip(keep).findFirst().orElseThrow();
        boolean[] kept = new boolean[solver.columns()];
        Arrays.fill(kept, 0, firstVariable, true);
        for (int j = reduced.length - 1, left = keep; j >= 0; j--) {
            kept[firstVariable + j] = solver.uses(firstVariable + j) || (reduced[j] <= limit && left-- > 0);
        }
        List<Variable> before = List.copyOf(variables);
        variables.clear();
        for (int j = 0; j < reduced.length; j++) {
            if (kept[firstVariable + j]) {
                variables.add(before.get(j));
            } else {
                known.remove(before.get(j));
            }
        }
        solver.retain(kept);
    }

    double value() {
        return solver.objective() * scales.cost;
    }

    Prices duals() {
        Prices prices = new Prices(model, form);
        for (int a = 0; a < model.articles.length; a++) {
            double unit = scales.cost * scales.piece(a);
            // Any price is optimal for a row that asks for nothing.
            prices.piece[a] = model.articles[a].want == 0 ? 0 : solver.dual(a) * unit;
            prices.firm[a] = scales.firmRow[a] == Model.NONE ? 0 : solver.dual(scales.firmRow[a]) * unit;
        }
        for (int r = 0; r < model.rows.length; r++) {
            prices.row[r] = solver.dual(scales.row(r)) * scales.cost * scales.unit(r);
        }
        links.read(solver, prices);
        return prices;
    }

    /** Every variable with its value, to start another master from. */
    Map<Variable, Double> values() {
        Map<Variable, Double> values = new LinkedHashMap<>();
        for (int j = 0; j < variables.size(); j++) {
            values.put(variables.get(j), solver.value(firstVariable + j));
        }
        return values;
    }

    List<FractionalSeries> solution() {
        Map<Column, Double> metres = new LinkedHashMap<>();
        for (int j = 0; j < variables.size(); j++) {
            if (solver.value(firstVariable + j) > ZERO) {
                metres.merge(variables.get(j).column(), solver.value(firstVariable + j) * scales.metres, Double::sum);
            }
        }
        return FractionalSeries.listOf(metres);
    }

    /** How far the last solution overdraws one of the model's rows. */
    double excess(int row) {
        double value = solver.value(firstOverdraft + row);
        return value > ZERO ? value / scales.unit(row) : 0;
    }
}
