package org.cutstock.programme;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.cutstock.problem.Article;
import org.cutstock.problem.Costs;
import org.cutstock.problem.Objective;
import org.cutstock.problem.Outlet;
import org.cutstock.problem.Problem;
import org.cutstock.problem.Roll;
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
 * stock(r)   sum of metres(s) S(s), over the schemas on roll r  &lt;=  its stock
 * hours      sum of hours(s) S(s)  &lt;=  the available hours
 * </pre>
 *
 * <p>{@code S} counts a schema's repetitions. Under the area objective costs are in m², and {@code n} runs from an
 * article's quantity to all that its outlets take, each piece worth the stimulation times its area over the widest roll's
 * width in millimetres. Under the contribution objective {@code n} is the firm quantity at its price, each outlet has an
 * {@code o}, and the minimum is the contribution with its sign turned.
 *
 * <p>The rows are one for each article, then one for each roll that has a stock, both in the problem's order, then the
 * hours if they are limited. The columns are the schemas in the order given, then the articles' {@code n} and {@code o}.
 * Later versions may put further rows and columns after these, for problems that use a new feature.
 */
public final class CuttingProgramme {
    /** The paper's f: just enough to turn paper that would be wasted into overrun. */
    public static final double DEFAULT_STIMULATION = 0.01;

    private final Problem problem;
    private final List<Row> rows = new ArrayList<>();
    private final List<Column> sales = new ArrayList<>();
    private final Map<Article, Integer> articleRows = new HashMap<>();
    private final Map<Roll, Integer> stockRows = new HashMap<>();

    private CuttingProgramme(Problem problem, double stimulation) {
        this.problem = problem;
        double widest = problem.rolls().stream()
                .mapToDouble(roll -> 1000 * roll.width().toMetres())
                .max()
                .orElse(1);
        problem.articles().forEach(article -> addArticle(article, stimulation / widest));
        for (Roll roll : problem.rolls()) {
            roll.stock().ifPresent(stock -> {
                stockRows.put(roll, rows.size());
                addLimit("stock" + stockRows.size(), stock.toMetres(), "metres of roll " + roll);
            });
        }
        problem.machine().availableHours().ifPresent(hours -> addLimit("hours", hours, "machine hours"));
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
     * @param stimulation the paper's f, from 0 to 1; the contribution objective has prices in its place
     * @return the formulation
     * @throws IllegalArgumentException if the stimulation is out of range
     */
    public static CuttingProgramme of(Problem problem, double stimulation) {
        if (!(stimulation >= 0 && stimulation <= 1)) {
            throw new IllegalArgumentException("stimulation is " + stimulation + ". Give a number from 0 to 1.");
        }
        return new CuttingProgramme(problem, stimulation);
    }

    private void addLimit(String name, double most, String description) {
        rows.add(Row.of(name, Double.NEGATIVE_INFINITY, most).withDescription(description));
    }

    private void addArticle(Article article, double worthOfArea) {
        int row = rows.size();
        String number = padded(row + 1, 3);
        articleRows.put(article, row);
        rows.add(Row.of("a" + number, 0, Double.POSITIVE_INFINITY).withDescription("waste of " + article.id()));
        List<Outlet> outlets = article.outlets();
        double firm = (double) article.quantity();
        if (problem.objective() == Objective.AREA) {
            double most = firm + outlets.stream().mapToDouble(Outlet::quantity).sum();
            addSale("n" + number, row, worthOfArea * article.area(), firm, most, "pieces of " + article.id());
            return;
        }
        addSale("n" + number, row, article.price().orElse(0), firm, firm, "firm pieces of " + article.id());
        for (int k = 0; k < outlets.size(); k++) {
            Outlet outlet = outlets.get(k);
            String description = (outlet.isForecast() ? "stock of " : "overrun of ") + article.id();
            addSale("o" + number + "_" + (k + 1), row, outlet.worth(), 0, (double) outlet.quantity(), description);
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
        for (Stripes stripes : schema.stripes()) {
            Integer row = articleRows.get(stripes.article());
            if (row == null) {
                throw new IllegalArgumentException("Schema " + schema + " cuts " + stripes.article()
                        + ", which is not in the problem. Take articles from Problem.article(id).");
            }
            entries.put(row, schema.piecesPerRepetition(stripes.article()));
        }
        double metres = schema.length().toMetres();
        double area = metres * schema.roll().width().toMetres();
        double hours = metres * problem.machine().minutesPerMetre(schema.shortestLength()) / 60;
        Integer stockRow = stockRows.get(schema.roll());
        if (stockRow != null) {
            entries.put(stockRow, metres);
        }
        if (hours > 0 && problem.machine().availableHours().isPresent()) {
            entries.put(rows.size() - 1, hours);
        }
        Costs costs = problem.costs();
        double cost = problem.objective() == Objective.AREA
                ? area
                : area * (schema.roll().costPerSquareMetre() + costs.perSquareMetre()) + hours * costs.perHour();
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
