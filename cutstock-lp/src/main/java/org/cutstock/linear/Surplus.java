package org.cutstock.linear;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.cutstock.problem.Article;
import org.cutstock.problem.Outlet;
import org.cutstock.problem.Problem;
import org.cutstock.schema.Schema;
import org.cutstock.schema.Stripes;

/**
 * Holds an optimum to the paper's upper bounds. Where it cuts more of an article than anybody takes, a series, or its last
 * whole repetitions, runs without that stripe. The paper used stays the same.
 */
public final class Surplus {
    private final Map<Schema, Double> metres = new LinkedHashMap<>();
    private final Set<Schema> banned;

    private Surplus(Set<Schema> banned) {
        this.banned = banned;
    }

    /** The most pieces of an article that are not scrap. */
    public static double upperBound(Article article) {
        return (double) article.quantity()
                + article.outlets().stream().mapToDouble(Outlet::quantity).sum();
    }

    /** The repetitions of each schema once the surplus is left uncut, as far as the bans allow. */
    static Map<Schema, Double> uncut(Problem problem, Optimum optimum, Set<Schema> banned) {
        Surplus surplus = new Surplus(banned);
        optimum.repetitions()
                .forEach((schema, value) ->
                        surplus.metres.put(schema, value * schema.length().toMetres()));
        for (int place = 0; place < problem.articles().size(); place++) {
            Article article = problem.articles().get(place);
            surplus.shed(
                    article,
                    (optimum.pieces(place) - upperBound(article))
                            * article.length().toMetres());
        }
        surplus.metres.replaceAll((schema, length) -> length / schema.length().toMetres());
        return surplus.metres;
    }

    private void shed(Article article, double metresOfStripe) {
        double left = metresOfStripe;
        for (Schema schema : List.copyOf(metres.keySet())) {
            int count = left > 0 ? schema.count(article) : 0;
            double length = metres.getOrDefault(schema, 0.0);
            if (count == 0 || length == 0) {
                continue;
            }
            int whole = (int) Math.min(count, left / length + 1e-9);
            double unit = schema.length().toMetres();
            double tail = whole == count ? 0 : Math.floor(Math.max(0, left - whole * length) / unit + 1e-6) * unit;
            Optional<Schema> first = without(schema, article, whole);
            Optional<Schema> last = tail > 0 ? without(schema, article, whole + 1) : Optional.empty();
            if (first.filter(banned::contains).isEmpty()
                    && last.filter(banned::contains).isEmpty()) {
                metres.remove(schema);
                first.filter(head -> length > tail).ifPresent(head -> metres.merge(head, length - tail, Double::sum));
                last.ifPresent(rest -> metres.merge(rest, tail, Double::sum));
                left -= whole * length + tail;
            }
        }
    }

    private static Optional<Schema> without(Schema schema, Article article, int fewer) {
        List<Stripes> kept = schema.stripes().stream()
                .filter(each -> !each.article().equals(article) || each.count() > fewer)
                .map(each -> each.article().equals(article) ? Stripes.of(article, each.count() - fewer) : each)
                .toList();
        return kept.isEmpty() ? Optional.empty() : Optional.of(Schema.of(schema.roll(), kept));
    }
}
