package org.cutstock.programme;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.cutstock.compiler.Capacity;
import org.cutstock.compiler.Draw;
import org.cutstock.compiler.ProblemCompiler;
import org.cutstock.problem.Article;
import org.cutstock.problem.Objective;
import org.cutstock.problem.Outlet;
import org.cutstock.problem.Problem;
import org.cutstock.programme.LinearProgramme.Column;
import org.cutstock.programme.LinearProgramme.Row;
import org.cutstock.schema.Schema;
import org.cutstock.schema.SchemaGenerator;
import org.cutstock.schema.Stripes;

/**
 * The linear programme of Kalpic, Mornar and Fertalj, "An algorithm for corrugated paper cutting", with prices, stock and
 * hours. It knows no set-up and no minimum series. Immutable.
 *
 * <pre>
 * minimise   sum of cost(s) S(s)  -  sum of worth(p) n(p)  -  sum of worth(p,k) o(p,k)
 * a(p)       sum of pieces(p,s) S(s) - n(p) - sum of o(p,k)  &gt;=  0     what nobody takes is wasted
 * stock(r)   sum of metres(s) S(s), over the schemas that draw on roll or paper r  &lt;=  its stock
 * hours      sum of hours(s) S(s), over all schemas or those of one day  &lt;=  the available hours
 * </pre>
 *
 * <p>{@code S} counts a schema's repetitions. Under the area objective costs are in m², and {@code n} runs from an
 * article's quantity to all that its outlets take, each piece worth the stimulation times its area over the widest roll's
 * width in millimetres. Under the contribution objective {@code n} is the firm quantity at its price, each outlet has an
 * {@code o}, and the minimum is the contribution with its sign turned. Under the cost objective {@code n} earns nothing, and
 * the minimum is the cost. Under both, an article that may run short has a {@code u} for the pieces left unmade, at
 * their price, and a schema pays for the pieces that it cuts early or late.
 *
 * <p>The rows are one for each article, then one for each roll that has a stock, both in the problem's order, then the
 * hours of the machine and of each day where they are limited, then the stock of each paper by width. The columns are the
 * schemas in the order given, then the articles' {@code n}, {@code o} and {@code u}. Later versions may put further rows
 * and columns after these, for problems that use a new feature.
 */
public final class CuttingProgramme {
    /** The paper's f: just enough to turn paper that would be wasted into overrun. */
    public static final double DEFAULT_STIMULATION = 0.01;

    private final Problem problem;
    private final List<Row> rows = new ArrayList<>();
    private final List<Column> sales = new ArrayList<>();
    private final Map<String, Integer> articleRows = new HashMap<>();
    private final ProblemCompiler compiler;

    private CuttingProgramme(Problem problem, double stimulation) {
        this.problem = problem;
        double widest = problem.rolls().stream()
                .mapToDouble(roll -> 1000 * roll.width().toMetres())
                .max()
                .orElse(1);
        problem.articles().forEach(article -> addArticle(article, stimulation / widest));
        compiler = new ProblemCompiler(problem);
        for (Capacity capacity : compiler.capacities()) {
            rows.add(Row.of(
                            capacity.name(),
                            Double.NEGATIVE_INFINITY,
                            capacity.limit().doubleValue())
                    .withDescription(capacity.description()));
        }
    }

    /**
     * Formulates a problem with the paper's stimulation.
     *
     * @param problem the problem
     * @return the formulation
     */
    public static CuttingProgramme of(Problem problem) {
        return of(problem, DEFAULT_STIMULATION);
    }

    /**
     * Formulates a problem.
     *
     * @param problem the problem
     * @param stimulation the paper's f, from 0 to 1; the objectives in money have prices in its place
     * @return the formulation
     * @throws IllegalArgumentException if the stimulation is out of range
     */
    public static CuttingProgramme of(Problem problem, double stimulation) {
        if (!(stimulation >= 0 && stimulation <= 1)) {
            throw new IllegalArgumentException("stimulation is " + stimulation + ". Give a number from 0 to 1.");
        }
        return new CuttingProgramme(problem, stimulation);
    }

    private void addArticle(Article article, double worthOfArea) {
        int row = rows.size();
        String number = padded(row + 1, 3);
        articleRows.put(article.id(), row);
        rows.add(Row.of("a" + number, 0, Double.POSITIVE_INFINITY).withDescription("waste of " + article.id()));
        List<Outlet> outlets = article.outlets();
        double firm = (double) article.quantity();
        if (problem.objective() == Objective.CONTRIBUTION) {
            addSale("n" + number, row, article.price().orElse(0), firm, firm, "firm pieces of " + article.id());
            for (int k = 0; k < outlets.size(); k++) {
                Outlet outlet = outlets.get(k);
                String description = (outlet.isForecast() ? "stock of " : "overrun of ") + article.id();
                addSale("o" + number + "_" + (k + 1), row, outlet.worth(), 0, (double) outlet.quantity(), description);
            }
        } else {
            double most = firm + outlets.stream().mapToDouble(Outlet::quantity).sum();
            double worth = problem.objective().isInMoney() ? 0 : worthOfArea * article.area();
            addSale("n" + number, row, worth, firm, most, "pieces of " + article.id());
        }
        if (problem.leastQuantity(article) < article.quantity()) {
            sales.add(Column.of("u" + number, article.price().orElse(0), new int[] {row}, new double[] {1})
                    .withBounds(0, firm - problem.leastQuantity(article))
                    .withDescription("pieces of " + article.id() + " left unmade"));
        }
    }

    private void addSale(String name, int row, double worth, double least, double most, String description) {
        sales.add(Column.of(name, 0 - worth, new int[] {row}, new double[] {-1})
                .withBounds(least, most)
                .withDescription(description));
    }

    private static String padded(int number, int digits) {
        String text = Integer.toString(number);
        return "0".repeat(Math.max(0, digits - text.length())) + text;
    }

    /**
     * Writes out the programme. Over {@link SchemaGenerator#undominated} it has the optimum of all schemas.
     *
     * @param schemas those that may be used, all of which are held in memory
     * @return the programme, with the schemas as its first columns
     * @throws IllegalArgumentException if a schema cuts an article that is not the problem's
     */
    public LinearProgramme over(Iterable<Schema> schemas) {
        List<Column> columns = new ArrayList<>();
        schemas.forEach(schema -> columns.add(column("S" + padded(columns.size() + 1, 7), schema)));
        columns.addAll(sales);
        return LinearProgramme.of(rows, columns);
    }

    private Column column(String name, Schema schema) {
        Map<Integer, Double> entries = new TreeMap<>();
        double metres = schema.length().toMetres();
        double minutes = metres * problem.minutesPerMetre(schema.grade(), schema.shortestLength());
        double cost = compiler.cost(schema.mount()).of(metres, minutes);
        for (Stripes stripes : schema.stripes()) {
            Integer row = articleRows.get(stripes.article().id());
            if (row == null || !problem.contains(stripes.article())) {
                throw new IllegalArgumentException("Schema " + schema + " cuts " + stripes.article()
                        + ", which is not in the problem. Take articles from Problem.article(id).");
            }
            double pieces = schema.piecesPerRepetition(stripes.article());
            entries.put(row, pieces);
            cost += pieces * compiler.pieceCost(stripes.article(), schema.day());
        }
        for (Draw draw : compiler.draws(schema.mount())) {
            if (draw.rate().of(metres, minutes) > 0) {
                entries.put(articleRows.size() + draw.row(), draw.rate().of(metres, minutes));
            }
        }
        return Column.of(
                        name,
                        cost,
                        entries.keySet().stream().mapToInt(Integer::intValue).toArray(),
                        entries.values().stream()
                                .mapToDouble(Double::doubleValue)
                                .toArray())
                .withDescription(schema.toString());
    }
}
