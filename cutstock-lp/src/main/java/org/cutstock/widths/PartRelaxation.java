package org.cutstock.widths;

import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.cutstock.engine.bound.Relaxation;
import org.cutstock.engine.effort.Crew;
import org.cutstock.engine.effort.Meter;
import org.cutstock.engine.model.Column;
import org.cutstock.engine.model.IndexedArticle;
import org.cutstock.engine.model.Model;
import org.cutstock.engine.model.Tally;
import org.cutstock.engine.pricing.Form;
import org.cutstock.engine.pricing.Offer;
import org.cutstock.engine.pricing.Pricer;
import org.cutstock.engine.pricing.Query;
import org.cutstock.engine.pricing.Subproblem;
import org.cutstock.problem.Length;

/**
 * One model's relaxation, on one set of widths after another. Each solve starts from the columns of the last. One thread
 * at a time uses it.
 */
final class PartRelaxation {
    /** Sets that are worth telling apart differ by several times this share of their cost. */
    private static final double ACCURACY = 5e-5;

    /** The duals only say which widths to try first, so their pricing need not be exhaustive. */
    private static final Query QUICK = new Query(1, true, 300);

    private record Solved(Rating rating, Assortment used, Subproblem duals) {}

    private final Model model;
    private final Relaxation relaxation;
    private final Pricer pricer;
    private final Map<Assortment, Solved> solved = new LinkedHashMap<>();

    PartRelaxation(Model model) {
        this.model = model;
        boolean bySeries = (model.chargesSeries() || model.chargesChanges()) && Pricer.canPriceSeries(model);
        relaxation = Relaxation.suitedTo(model, bySeries ? Form.SERIES : Form.PROPER, Crew.ALONE);
        pricer = new Pricer(model, Crew.ALONE);
    }

    int articles() {
        return model.articles.length;
    }

    /** The orders that fit none of some widths. */
    int unserved(Assortment set) {
        BitSet open = mounts(set::has);
        return (int) IntStream.range(0, articles())
                .filter(a -> model.articles[a].demand > 0
                        && model.mountsOf(a).noneMatch(mount -> open.get(mount) && model.admits(mount, a)))
                .count();
    }

    /** Rates widths that serve every order. */
    Rating rate(Assortment set, Meter meter) {
        return solve(set, meter).rating;
    }

    private Solved solve(Assortment set, Meter meter) {
        for (Map.Entry<Assortment, Solved> known : solved.entrySet()) {
            // Closing widths that a solution does not use leaves it optimal.
            if (known.getKey().hasAll(set) && set.hasAll(known.getValue().used)) {
                return known.getValue();
            }
        }
        relaxation.restrict(new Tally(model), mounts(set::has));
        relaxation.solve(meter, ACCURACY);
        Solved now = new Solved(
                new Rating(0, relaxation.value(), relaxation.bound()),
                Assortment.of(relaxation.solution().stream()
                        .map(series -> width(series.column().mount))
                        .filter(set::has)),
                relaxation.subproblem());
        solved.put(set, now);
        return now;
    }

    /** Estimates what adding each of some closed widths to a set would save, from what its series pay at the set's duals. */
    double[] gains(Assortment set, Assortment closed, Meter meter) {
        Subproblem duals = solve(set, meter).duals;
        double[] gains = new double[closed.size()];
        for (int w = 0; w < gains.length; w++) {
            BitSet open = mounts(closed.widths().get(w)::equals);
            gains[w] = gain(
                    new Subproblem(model, duals.form(), duals.prices(), open, duals.stripeCaps()),
                    meter.share(1.0 / (gains.length - w)));
        }
        return gains;
    }

    /** An order can be made only once, so each counts with its share of the best series that it is in. */
    private double gain(Subproblem subproblem, Meter meter) {
        double[] best = new double[articles()];
        for (Offer offer : pricer.price(subproblem, QUICK, meter).list()) {
            Column column = offer.column();
            double margin = offer.margin() * (subproblem.form().isBySeries() ? 1 : metresToFinishOne(column));
            for (int a : column.articles) {
                best[a] = Math.max(best[a], margin / column.articles.length);
            }
        }
        return Arrays.stream(best).sum();
    }

    private double metresToFinishOne(Column column) {
        double least = Double.POSITIVE_INFINITY;
        for (int k = 0; k < column.articles.length; k++) {
            IndexedArticle article = model.articles[column.articles[k]];
            least = Math.min(least, article.metres * article.want / column.counts[k]);
        }
        return least;
    }

    private BitSet mounts(Predicate<Length> open) {
        BitSet mounts = new BitSet();
        IntStream.range(0, model.mounts.length)
                .filter(mount -> open.test(width(mount)))
                .forEach(mounts::set);
        return mounts;
    }

    private Length width(int mount) {
        return model.mounts[mount].mount.roll().width();
    }
}
