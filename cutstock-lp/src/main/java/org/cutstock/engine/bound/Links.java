package org.cutstock.engine.bound;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.cutstock.engine.model.Column;
import org.cutstock.engine.model.IndexedMount;
import org.cutstock.engine.model.Model;
import org.cutstock.engine.pricing.Prices;
import org.cutstock.engine.simplex.Multipliers;
import org.cutstock.engine.simplex.Solver;

/**
 * The facility-location part of a master programme. Each mount has an opening {@code y} that pays for its roll change, and
 * each article that some variable credits on it has a row:
 *
 * <pre>want(a) y(m) - credited pieces of a on m  &gt;=  0</pre>
 *
 * <p>A week has far more pairs of an article and a mount than could be rows. The others are priced out: see {@link
 * Prices#link}. Immutable.
 */
final class Links {
    private final Model model;
    private final Scales scales;

    /** By mount, and by place in its slot. */
    private final Map<Integer, Map<Integer, Integer>> rows = new LinkedHashMap<>();

    private int end;

    /** Numbers the links of some variables, after the other rows. */
    Links(Model model, Scales scales, List<Variable> variables) {
        this.model = model;
        this.scales = scales;
        end = scales.rows;
        for (Variable variable : variables) {
            Column column = variable.column();
            for (int k = 0; k < column.articles.length; k++) {
                if (variable.credited().get(k) > 0) {
                    rows.computeIfAbsent(column.mount, mount -> new LinkedHashMap<>())
                            .computeIfAbsent(model.slotOf(column.mount).placeOf(column.articles[k]), place -> end++);
                }
            }
        }
    }

    /** The number of the master's rows, these included. */
    int end() {
        return end;
    }

    /** The row of an article on a mount, or none. */
    int row(int mount, int article) {
        return rows.isEmpty()
                ? Model.NONE
                : rows.getOrDefault(mount, Map.of())
                        .getOrDefault(model.slotOf(mount).placeOf(article), Model.NONE);
    }

    /** Tells a solver of the rows, and adds the openings. Each starts as far open as the variables' values need. */
    void open(Multipliers solver, Prices guess, Map<Variable, Double> values) {
        double[] credited = new double[end];
        values.forEach((variable, value) -> {
            Column column = variable.column();
            for (int k = 0; k < column.articles.length; k++) {
                int row = row(column.mount, column.articles[k]);
                if (row != Model.NONE) {
                    credited[row] += variable.credited().get(k) * value * scales.metres / variable.metres();
                }
            }
        });
        rows.forEach((number, links) -> {
            IndexedMount mount = model.mounts[number];
            Entries entries = new Entries(links.size() + mount.rows.length);
            double opening = 0;
            for (Map.Entry<Integer, Integer> link : links.entrySet()) {
                int a = model.slotOf(number).articles[link.getKey()];
                double size = model.articles[a].want * scales.piece(a);
                double unit = scales.cost * scales.piece(a);
                solver.describe(link.getValue(), size, guess.link[number][link.getKey()] / unit, solver.typicalDual(a));
                entries.add(link.getValue(), size);
                opening = Math.max(opening, credited[link.getValue()] / model.articles[a].want);
            }
            for (int d = 0; d < mount.rows.length; d++) {
                entries.add(scales.row(mount.rows[d]), -mount.uses[d].perChange() * scales.unit(mount.rows[d]));
            }
            solver.startAt(entries.addTo(solver, mount.cost.perChange() / scales.cost), opening);
        });
    }

    /** Reads the links' duals. */
    void read(Solver solver, Prices prices) {
        rows.forEach((mount, links) -> links.forEach((place, row) -> prices.link[mount][place] =
                solver.dual(row) * scales.cost * scales.piece(model.slotOf(mount).articles[place])));
    }

    /**
     * Makes a bound better where links come to more than their roll changes cost. Lowering an article's price lowers all its
     * links alike, which gains once it relieves two mounts.
     */
    static void relieve(Model model, Prices prices) {
        double[] overspent = new double[model.mounts.length];
        Arrays.setAll(overspent, mount -> prices.overspent(model, mount));
        for (int a = 0; a < model.articles.length; a++) {
            double want = (double) model.articles[a].want;
            double most = 0;
            double second = 0;
            for (int s : want > 0 ? model.slotsOf(a) : new int[0]) {
                int place = model.slots[s].placeOf(a);
                for (int m = model.slots[s].firstMount; m < model.slots[s].endMount; m++) {
                    double relief = Math.min(prices.link[m][place], overspent[m] / want);
                    second = Math.max(second, Math.min(most, relief));
                    most = Math.max(most, relief);
                }
            }
            double step = Math.min(second, prices.piece[a]);
            prices.piece[a] -= step;
            for (int s : step > 0 ? model.slotsOf(a) : new int[0]) {
                int place = model.slots[s].placeOf(a);
                for (int m = model.slots[s].firstMount; m < model.slots[s].endMount; m++) {
                    double lowered = Math.min(step, prices.link[m][place]);
                    prices.link[m][place] -= lowered;
                    overspent[m] -= lowered * want;
                }
            }
        }
    }
}
