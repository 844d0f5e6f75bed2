package org.cutstock.linear;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.cutstock.backend.LpSolution;
import org.cutstock.plan.Plan;
import org.cutstock.problem.Article;
import org.cutstock.problem.Problem;
import org.cutstock.programme.CuttingProgramme;
import org.cutstock.programme.LinearProgramme;
import org.cutstock.programme.LinearProgramme.Column;
import org.cutstock.programme.LinearProgramme.Row;
import org.cutstock.schema.Schema;

/**
 * The {@link CuttingProgramme} for what pinned series leave to do, solved in two phases. Immutable.
 *
 * <p>Phase one gives each row that may break a column by which it can, and minimises their sum: articles in pieces, stock
 * and hours in metres. If that is zero, phase two minimises the cost. Both always have an optimum, so every answer can be
 * verified. Without {@link Holds} surplus is wasted, and the schemas must include a source for each open order.
 */
public final class Formulation {
    /** A row that is broken by fewer pieces or metres than this is kept. */
    private static final double SLACK = 1e-6;

    /** A column of phase one, which moves a row's activity down (sign 1) or up (sign -1) to its bounds. */
    private record Relief(int row, int sign, double weight) {}

    private final Plan pinned;
    private final CuttingProgramme programme;
    private final Optional<Holds> holds;
    private final List<Supply> supplies;

    /** By row, what is kept back of a supply for set-ups and rounding. */
    private final double[] reserves;

    private Formulation(Plan pinned, CuttingProgramme programme, Optional<Holds> holds) {
        this.pinned = pinned;
        this.programme = programme;
        this.holds = holds;
        supplies = Supply.of(pinned.problem());
        reserves = new double[pinned.problem().articles().size() + supplies.size()];
    }

    /** Formulates what is left beside the pinned series, with the paper's f. */
    public static Formulation of(Plan pinned, double stimulation, Optional<Holds> holds) {
        return new Formulation(pinned, CuttingProgramme.of(pinned.problem(), stimulation), holds);
    }

    Plan pinned() {
        return pinned;
    }

    Problem problem() {
        return pinned.problem();
    }

    List<Supply> supplies() {
        return supplies;
    }

    /** The same, with so much kept back in each row. */
    Formulation reserving(double[] amounts) {
        Formulation tighter = new Formulation(pinned, programme, holds);
        System.arraycopy(amounts, 0, tighter.reserves, 0, amounts.length);
        return tighter;
    }

    /** Gives the least cost over some schemas or, if the rows cannot be kept, the least by which they break. */
    public Optimum solve(List<Schema> schemas, VerifiedSolver solver) {
        LinearProgramme costed = over(schemas);
        Optional<LpSolution> direct = solver.attempt(costed);
        if (direct.isPresent()) {
            return new Optimum(this, schemas, costed, direct.get(), new double[reserves.length]);
        }
        List<Relief> reliefs = new ArrayList<>();
        if (holds.isPresent()) {
            reliefs.addAll(articleReliefs(1));
            reliefs.addAll(articleReliefs(-1));
        }
        supplies.forEach(supply -> reliefs.add(new Relief(supply.row(), 1, supply.metresPerUnit())));
        LinearProgramme first = phaseOne(costed, reliefs);
        LpSolution nearest = solver.solve(first);
        double[] amounts = reliefAmounts(costed, nearest);
        double[] excess = new double[reserves.length];
        for (int k = 0; k < amounts.length; k++) {
            Relief relief = reliefs.get(k);
            excess[relief.row()] += amounts[k] * relief.weight() > SLACK ? relief.sign() * amounts[k] : 0;
        }
        if (Arrays.stream(excess).anyMatch(amount -> amount != 0)) {
            return new Optimum(this, schemas, first, nearest, excess);
        }
        // What phase one left is rounding error, which phase two must be allowed too.
        List<Column> columns = new ArrayList<>(costed.columns());
        IntStream.range(0, amounts.length)
                .filter(k -> amounts[k] > 0)
                .forEach(k -> columns.add(column(reliefs.get(k)).withCost(0).withBounds(0, 2 * amounts[k])));
        LinearProgramme second = LinearProgramme.of(costed.rows(), columns);
        return new Optimum(this, schemas, second, solver.solve(second), excess);
    }

    /** The scrap, beyond what is accepted, that some schemas cannot avoid. A plan of them must keep the other rules. */
    public Map<Article, Double> unavoidableScrap(List<Schema> schemas, VerifiedSolver solver) {
        LinearProgramme costed = over(schemas);
        double[] amounts = reliefAmounts(costed, solver.solve(phaseOne(costed, articleReliefs(1))));
        Map<Article, Double> scrap = new HashMap<>();
        for (int row = 0; row < amounts.length; row++) {
            if (amounts[row] > 0) {
                scrap.put(problem().articles().get(row), amounts[row]);
            }
        }
        return scrap;
    }

    private List<Relief> articleReliefs(int sign) {
        return IntStream.range(0, problem().articles().size())
                .mapToObj(row -> new Relief(row, sign, 1))
                .toList();
    }

    private static double[] reliefAmounts(LinearProgramme costed, LpSolution nearest) {
        double[] values = nearest.values();
        return Arrays.copyOfRange(values, costed.columns().size(), values.length);
    }

    private static LinearProgramme phaseOne(LinearProgramme costed, List<Relief> reliefs) {
        List<Column> columns = new ArrayList<>();
        costed.columns().forEach(column -> columns.add(column.withCost(0)));
        reliefs.forEach(relief -> columns.add(column(relief)));
        return LinearProgramme.of(costed.rows(), columns);
    }

    private static Column column(Relief relief) {
        String name = (relief.sign() > 0 ? "over" : "under") + relief.row();
        return Column.of(name, relief.weight(), new int[] {relief.row()}, new double[] {-relief.sign()});
    }

    LinearProgramme over(List<Schema> schemas) {
        LinearProgramme plain = programme.over(schemas);
        List<Row> rows = new ArrayList<>(plain.rows());
        for (int row = 0; row < problem().articles().size(); row++) {
            Article article = problem().articles().get(row);
            double made = (double) pinned.production(article.id()).produced();
            double scrap = holds.map(held -> held.acceptedScrap().getOrDefault(article, 0.0))
                            .orElse(Double.POSITIVE_INFINITY)
                    + pinned.production(article.id()).scrap();
            rows.set(row, rows.get(row).withBounds(0 - made, scrap - made));
        }
        for (Supply supply : supplies) {
            double left = Math.max(0, supply.capacity() - supply.usedBy(pinned) - reserves[supply.row()]);
            rows.set(supply.row(), rows.get(supply.row()).withBounds(Double.NEGATIVE_INFINITY, left));
        }
        List<Column> columns = new ArrayList<>(plain.columns());
        double minimum = problem().machine().minSeriesLength().toMetres();
        for (int j = 0; j < schemas.size(); j++) {
            if (holds.isPresent() && holds.get().runnable().contains(schemas.get(j))) {
                double least = minimum / schemas.get(j).length().toMetres();
                columns.set(j, columns.get(j).withBounds(least, Double.POSITIVE_INFINITY));
            }
        }
        return LinearProgramme.of(rows, columns);
    }
}
