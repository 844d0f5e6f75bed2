package org.cutstock.linear;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.cutstock.engine.model.Column;
import org.cutstock.engine.model.FractionalSeries;
import org.cutstock.engine.model.Model;
import org.cutstock.engine.model.Tolerance;

/**
 * Holds a solution to the paper's upper bounds. Where it cuts more of an article than anybody takes, a series, or its last
 * whole repetitions, runs without that stripe, if the rules allow. The paper used stays the same.
 */
final class Surplus {
    private final Model model;
    private final Map<Column, Double> metres = new LinkedHashMap<>();

    private Surplus(Model model) {
        this.model = model;
    }

    static List<FractionalSeries> uncut(Model model, List<FractionalSeries> solution) {
        Surplus surplus = new Surplus(model);
        double[] stripeMetres = new double[model.articles.length];
        for (FractionalSeries series : solution) {
            Column column = series.column();
            surplus.metres.put(column, series.metres());
            for (int k = 0; k < column.articles.length; k++) {
                stripeMetres[column.articles[k]] += column.counts[k] * series.metres();
            }
        }
        for (int a = 0; a < stripeMetres.length; a++) {
            surplus.shed(a, stripeMetres[a] - model.articles[a].useful * model.articles[a].metres);
        }
        return FractionalSeries.listOf(surplus.metres);
    }

    private void shed(int article, double stripeMetres) {
        double left = stripeMetres;
        for (Column column : left > Tolerance.WHOLE ? List.copyOf(metres.keySet()) : List.<Column>of()) {
            int count = left > 0 ? column.count(article) : 0;
            double length = metres.getOrDefault(column, 0.0);
            if (count == 0 || length == 0) {
                continue;
            }
            int whole = (int) Math.min(count, left / length + Tolerance.DRIFT);
            double unit = column.metres(1);
            double tail =
                    whole == count ? 0 : Math.floor(Math.max(0, left - whole * length) / unit + Tolerance.WHOLE) * unit;
            Optional<Column> first = without(column, article, whole);
            Optional<Column> last = tail > 0 ? without(column, article, whole + 1) : Optional.empty();
            if (first.stream().allMatch(model::allows) && last.stream().allMatch(model::allows)) {
                metres.remove(column);
                first.filter(head -> length > tail).ifPresent(head -> metres.merge(head, length - tail, Double::sum));
                last.ifPresent(rest -> metres.merge(rest, tail, Double::sum));
                left -= whole * length + tail;
            }
        }
    }

    private static Optional<Column> without(Column column, int article, int fewer) {
        int count = column.count(article) - fewer;
        return count == 0 && column.articles.length == 1
                ? Optional.empty()
                : Optional.of(column.withCount(article, count));
    }
}
