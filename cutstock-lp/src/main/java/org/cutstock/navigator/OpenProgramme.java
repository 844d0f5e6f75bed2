package org.cutstock.navigator;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cutstock.backend.LpSolution;
import org.cutstock.engine.effort.Meter;
import org.cutstock.engine.model.Column;
import org.cutstock.engine.model.FractionalSeries;
import org.cutstock.engine.model.IndexedArticle;
import org.cutstock.engine.model.IndexedMount;
import org.cutstock.engine.model.Model;
import org.cutstock.engine.model.Tolerance;
import org.cutstock.linear.VerifiedSolver;
import org.cutstock.programme.LinearProgramme;

/**
 * The linear programme over one model's open columns, with each article's upper bound hard, solved in two phases.
 *
 * <p>Phase one gives each row a column by which it can break, and minimises their sum: articles in pieces, the model's rows in
 * metres of running. If that is zero, phase two minimises the cost. Both always have an optimum, so every answer can be
 * verified. Every method throws {@link CancellationException} on an interrupted thread. Immutable.
 */
final class OpenProgramme {
    /** A column of phase one, which moves a row's activity down (sign 1) or up (sign -1) to its bounds. */
    private record Relief(int row, int sign, double weight) {}

    private final Model model;
    private final List<Column> columns;
    private final Map<Column, Double> leastRepetitions;
    private final double[] scrap;
    private final VerifiedSolver solver;

    /**
     * Formulates a programme.
     *
     * @param leastRepetitions the open columns, each with its lower bound
     * @param scrap the pieces by which each article may pass its upper bound all the same
     */
    OpenProgramme(Model model, Map<Column, Double> leastRepetitions, double[] scrap, VerifiedSolver solver) {
        this.model = model;
        this.leastRepetitions = leastRepetitions;
        this.scrap = scrap;
        this.solver = solver;
        columns = List.copyOf(leastRepetitions.keySet());
    }

    /** Gives the least cost with so much kept back of each row or, if the rows cannot be kept, the least by which they break. */
    Optimum solve(double[] reserves) {
        LinearProgramme costed = programme(reserves);
        double[] excess = new double[costed.rows().size()];
        Optional<LpSolution> direct = solver.attempt(costed, meter());
        if (direct.isPresent()) {
            return optimum(costed, direct.get(), excess);
        }
        List<Relief> reliefs = new ArrayList<>(articleReliefs(1));
        reliefs.addAll(articleReliefs(-1));
        for (int r = 0; r < model.rows.length; r++) {
            reliefs.add(new Relief(model.articles.length + r, 1, 1 / model.rows[r].perMetre));
        }
        LinearProgramme first = phaseOne(costed, reliefs);
        LpSolution nearest = insist(first);
        double[] amounts = reliefAmounts(costed, nearest);
        for (int k = 0; k < amounts.length; k++) {
            Relief relief = reliefs.get(k);
            excess[relief.row()] += amounts[k] * relief.weight() > Tolerance.WHOLE ? relief.sign() * amounts[k] : 0;
        }
        if (Arrays.stream(excess).anyMatch(amount -> amount != 0)) {
            return optimum(first, nearest, excess);
        }
        // What phase one left is rounding error, which phase two must be allowed too.
        List<LinearProgramme.Column> all = new ArrayList<>(costed.columns());
        IntStream.range(0, amounts.length)
                .filter(k -> amounts[k] > 0)
                .forEach(k -> all.add(column(reliefs.get(k)).withCost(0).withBounds(0, 2 * amounts[k])));
        LinearProgramme second = LinearProgramme.of(costed.rows(), all);
        return optimum(second, insist(second), excess);
    }

    /** By article, the further scrap that the columns cannot avoid. A plan of them must keep the other rules. */
    double[] unavoidableScrap() {
        LinearProgramme costed = programme(new double[model.rows.length]);
        return reliefAmounts(costed, insist(phaseOne(costed, articleReliefs(1))));
    }

    private Optimum optimum(LinearProgramme solved, LpSolution answer, double[] excess) {
        double[] values = answer.values();
        double cost = IntStream.range(0, values.length)
                .mapToDouble(j -> solved.columns().get(j).cost() * values[j])
                .sum();
        List<FractionalSeries> solution = IntStream.range(0, columns.size())
                .filter(j -> values[j] > Tolerance.WHOLE)
                .mapToObj(j -> new FractionalSeries(
                        columns.get(j), values[j] * columns.get(j).metres(1)))
                .toList();
        return new Optimum(model, solution, cost, excess, answer.duals());
    }

    private static Meter meter() {
        return new Meter(Meter.UNLIMITED, Meter.UNLIMITED, Thread.currentThread()::isInterrupted);
    }

    private LpSolution insist(LinearProgramme programme) {
        return solver.solve(programme, meter()).orElseThrow(() -> new CancellationException("The step was stopped."));
    }

    private List<Relief> articleReliefs(int sign) {
        return IntStream.range(0, model.articles.length)
                .mapToObj(row -> new Relief(row, sign, 1))
                .toList();
    }

    private static double[] reliefAmounts(LinearProgramme costed, LpSolution nearest) {
        double[] values = nearest.values();
        return Arrays.copyOfRange(values, costed.columns().size(), values.length);
    }

    private static LinearProgramme phaseOne(LinearProgramme costed, List<Relief> reliefs) {
        return LinearProgramme.of(
                costed.rows(),
                Stream.concat(
                                costed.columns().stream().map(column -> column.withCost(0)),
                                reliefs.stream().map(OpenProgramme::column))
                        .toList());
    }

    private static LinearProgramme.Column column(Relief relief) {
        String name = (relief.sign() > 0 ? "over" : "under") + relief.row();
        return LinearProgramme.Column.of(
                name, relief.weight(), new int[] {relief.row()}, new double[] {-relief.sign()});
    }

    private LinearProgramme programme(double[] reserves) {
        List<LinearProgramme.Row> rows = new ArrayList<>();
        List<LinearProgramme.Column> all = new ArrayList<>();
        columns.forEach(column -> all.add(repetitions("S" + all.size(), column)));
        for (int a = 0; a < model.articles.length; a++) {
            IndexedArticle article = model.articles[a];
            double unpaid = (double) (article.useful - article.want);
            rows.add(LinearProgramme.Row.of("a" + a, (double) article.demand, article.demand + unpaid + scrap[a]));
            for (int k = 0; k < article.outletEnds.length; k++) {
                long room = article.outletEnds[k] - (k == 0 ? article.demand : article.outletEnds[k - 1]);
                all.add(LinearProgramme.Column.of(
                                "o" + all.size(), -article.outletWorth[k], new int[] {a}, new double[] {-1})
                        .withBounds(0, (double) room));
            }
        }
        for (int r = 0; r < reserves.length; r++) {
            rows.add(LinearProgramme.Row.of(
                    "r" + r, Double.NEGATIVE_INFINITY, Math.max(0, model.rows[r].limit - reserves[r])));
        }
        return LinearProgramme.of(rows, all);
    }

    private LinearProgramme.Column repetitions(String name, Column column) {
        double metres = column.metres(1);
        Map<Integer, Double> entries = new TreeMap<>();
        for (int k = 0; k < column.articles.length; k++) {
            entries.put(column.articles[k], column.counts[k] * metres / model.articles[column.articles[k]].metres);
        }
        IndexedMount mount = model.mounts[column.mount];
        for (int d = 0; d < mount.rows.length; d++) {
            entries.put(model.articles.length + mount.rows[d], metres * mount.uses[d].perMetreAt(column.pace));
        }
        return LinearProgramme.Column.of(
                        name,
                        metres * (column.costPerMetre + column.pieceCostPerMetre),
                        entries.keySet().stream().mapToInt(Integer::intValue).toArray(),
                        entries.values().stream()
                                .mapToDouble(Double::doubleValue)
                                .toArray())
                .withBounds(leastRepetitions.getOrDefault(column, 0.0), Double.POSITIVE_INFINITY);
    }
}
