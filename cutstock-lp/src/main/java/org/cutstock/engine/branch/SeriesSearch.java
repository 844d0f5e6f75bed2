package org.cutstock.engine.branch;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.cutstock.engine.bound.Completion;
import org.cutstock.engine.effort.Dice;
import org.cutstock.engine.effort.Meter;
import org.cutstock.engine.model.Column;
import org.cutstock.engine.model.IndexedArticle;
import org.cutstock.engine.model.IndexedPlan;
import org.cutstock.engine.model.IndexedSeries;
import org.cutstock.engine.model.Model;
import org.cutstock.engine.model.Tally;
import org.cutstock.engine.model.Tolerance;
import org.cutstock.engine.pricing.Subproblem;
import org.cutstock.engine.whole.Tidying;

/**
 * The search that {@link NeighbourhoodSearch} makes over whole series, for a few articles. It proves nothing, since it passes over
 * some columns and lengths.
 *
 * <p>It takes an article that is still wanted, and tries each column that has it at each number of repetitions; a column once
 * passed over stays out below. With prices under which no column pays, what is spent plus what the missing pieces cost
 * at those prices is a bound, so every wasteful series and every surplus piece uses up some of the room below the best
 * plan. Among plans of equal cost it looks for fewer series. Where only a few more series can be afforded, the longest
 * that many must be enough for what is missing.
 */
final class SeriesSearch {
    /** The share of its cost that each column is taken to lose, so that chance also orders those that lose nothing. */
    private static final double LEAST_LOSS = 1e-4;

    /** Where a series could have more lengths than this, only those that finish an article are tried. */
    private static final int MANY_LENGTHS = 40;

    private static final int MOST_DEPTH = 60;
    private static final int MOST_SERIES_TO_ADD_UP = 12;

    /**
     * What a search found.
     *
     * @param plan the best plan
     * @param complete whether it came to its end
     */
    record Outcome(IndexedPlan plan, boolean complete) {}

    private final Model model;
    private final Subproblem subproblem;
    private final Completion completion;
    private final int[] articles;
    private final Meter meter;
    private final Tally tally;
    private final List<IndexedSeries> laid;
    private final int fixedCount;
    /** By article, how many options have it: scratch space. */
    private final int[] optionsWith;

    private final boolean[] closed;

    private IndexedPlan best;
    private boolean tiesCount = true;
    private boolean complete = true;

    private SeriesSearch(
            Subproblem subproblem,
            Completion completion,
            List<IndexedSeries> fixed,
            int[] articles,
            IndexedPlan best,
            Meter meter) {
        this.subproblem = subproblem;
        this.completion = completion;
        this.articles = articles;
        this.best = best;
        this.meter = meter;
        model = subproblem.model();
        tally = new Tally(model, fixed);
        laid = new ArrayList<>(fixed);
        fixedCount = fixed.size();
        closed = new boolean[articles.length];
        optionsWith = new int[model.articles.length];
    }

    /** Plans some articles anew beside fixed series. It settles for a plan that is only as good, so as to move on. */
    static Outcome search(
            Subproblem subproblem,
            Completion completion,
            List<IndexedSeries> fixed,
            int[] articles,
            IndexedPlan best,
            long seed,
            Meter meter) {
        SeriesSearch search = new SeriesSearch(subproblem, completion, fixed, articles, best, meter);
        search.run(Comparator.comparingDouble(option ->
                (option.loss() + LEAST_LOSS * option.column().cost(1))
                        * (1 + (Dice.mix(seed + option.column().hashCode()) >>> 11) * 0x1p-50)));
        return new Outcome(search.best, search.complete);
    }

    private void run(Comparator<Option> order) {
        double room = limit() - tally.cost() - linearRest();
        Optional<List<Column>> columns = Catalogue.of(
                model,
                tally,
                articles,
                column -> Option.of(column, subproblem).loss() * column.minRepetitions <= room,
                meter.share(0.5));
        if (columns.isEmpty()) {
            complete = false;
            return;
        }
        meter.spend(200L * columns.get().size() + 60L * fixedCount);
        visit(columns.get().stream()
                .map(column -> Option.of(column, subproblem))
                .sorted(order)
                .toList());
    }

    private double limit() {
        return best.isFeasible() ? best.cost() + Tolerance.DRIFT * best.scale() : Double.POSITIVE_INFINITY;
    }

    /** The least that further series can add to the cost, set-ups apart. */
    private double linearRest() {
        double rest = 0;
        for (int k = 0; k < articles.length; k++) {
            IndexedArticle article = model.articles[articles[k]];
            long made = tally.made(articles[k]);
            if (made < article.want && !closed[k]) {
                rest += article.costToFinish(made, subproblem.prices().piece[articles[k]])
                        + article.worth((double) made);
            }
        }
        for (int r = 0; r < model.rows.length; r++) {
            rest -= subproblem.prices().row[r] * (model.rows[r].limit - tally.used(r));
        }
        return rest;
    }

    private void visit(List<Option> inherited) {
        if (!meter.spend(30 + 4L * articles.length) || laid.size() - fixedCount > MOST_DEPTH) {
            complete = false;
            return;
        }
        double width = 0;
        double needed = 0;
        boolean finished = true;
        for (int k = 0; k < articles.length; k++) {
            IndexedArticle article = model.articles[articles[k]];
            width += isShort(k) ? (double) article.width : 0;
            needed += isShort(k)
                    ? subproblem.prices().piece[articles[k]] * (article.demand - tally.made(articles[k]))
                    : 0;
            finished &= !isOpen(k);
        }
        double rest = linearRest();
        int fewest = completion.series(tally.unmet(), width);
        int most = mostSeries(tally.cost() + completion.whole(rest), fewest);
        if (most < fewest || tally.penalty() > 0) {
            return;
        }
        if (finished) {
            record();
            return;
        }
        double room = limit() - tally.cost() - rest - completion.setups(fewest);
        List<Option> options = new ArrayList<>();
        for (Option option : most == 0 ? List.<Option>of() : inherited) {
            Option held = option.within(room, subproblem, tally);
            if (held.most() >= held.column().minRepetitions) {
                options.add(held);
            }
        }
        meter.spend(12L * inherited.size() + 16L * options.size());
        if (most > MOST_SERIES_TO_ADD_UP || reach(options, most) >= needed * (1 - Tolerance.DRIFT)) {
            branch(scarcest(options), options);
        }
    }

    /** The most further series with which a plan whose other costs are so much could still be wanted, or too few. */
    private int mostSeries(double cost, int fewest) {
        if (!best.isFeasible()) {
            return Integer.MAX_VALUE;
        }
        int toTie = best.series().size() - tally.series() - (tiesCount ? 0 : 1);
        for (int series = fewest; series <= Math.max(fewest, MOST_SERIES_TO_ADD_UP + 1); series++) {
            double total = cost + completion.setups(series);
            if (total > limit() || (total > best.cost() - Tolerance.DRIFT * best.scale() && series > toTie)) {
                return series - 1;
            }
        }
        return Integer.MAX_VALUE;
    }

    /** The most that so many of the options could make of the firm pieces, at the prices. */
    private double reach(List<Option> options, int series) {
        double[] largest = new double[series];
        for (Option option : options) {
            double worth = option.reach(subproblem, tally);
            for (int k = 0; k < series && worth > largest[series - 1]; k++) {
                double smaller = Math.min(worth, largest[k]);
                largest[k] = Math.max(worth, largest[k]);
                worth = smaller;
            }
        }
        double sum = 0;
        for (double worth : largest) {
            sum += worth;
        }
        return sum;
    }

    private boolean isShort(int k) {
        return tally.made(articles[k]) < model.articles[articles[k]].demand;
    }

    private boolean isOpen(int k) {
        return !closed[k] && tally.made(articles[k]) < model.articles[articles[k]].want;
    }

    /** The open article to branch on: a firm one first, and among them the one with the fewest options. */
    private int scarcest(List<Option> options) {
        for (int article : articles) {
            optionsWith[article] = 0;
        }
        for (Option option : options) {
            for (int article : option.column().articles) {
                optionsWith[article]++;
            }
        }
        int next = Model.NONE;
        for (int k = 0; k < articles.length; k++) {
            if (isOpen(k)
                    && (next == Model.NONE
                            || (isShort(k) != isShort(next)
                                    ? isShort(k)
                                    : optionsWith[articles[k]] < optionsWith[articles[next]]))) {
                next = k;
            }
        }
        return next;
    }

    private void branch(int k, List<Option> options) {
        List<Option> ordered = new ArrayList<>(options.size());
        List<Option> without = new ArrayList<>(options.size());
        for (Option option : options) {
            (option.column().count(articles[k]) > 0 ? ordered : without).add(option);
        }
        int with = ordered.size();
        ordered.addAll(without);
        for (int o = 0; o < with && mayGoOn(); o++) {
            tryLengths(ordered.get(o), ordered.subList(o + 1, ordered.size()));
        }
        if (!isShort(k) && mayGoOn()) {
            closed[k] = true;
            visit(without);
            closed[k] = false;
        }
    }

    private boolean mayGoOn() {
        boolean open = meter.spend(30);
        complete &= open;
        return open;
    }

    private void tryLengths(Option option, List<Option> later) {
        Column column = option.column();
        long most = Math.min(option.most(), option.finishingBelow(Long.MAX_VALUE, model, tally));
        boolean every = most - column.minRepetitions <= MANY_LENGTHS;
        long count = every ? most : option.finishingBelow(most + 1, model, tally);
        while (count >= column.minRepetitions && mayGoOn()) {
            tally.change(column, 0, count);
            laid.add(new IndexedSeries(column, count));
            visit(later);
            laid.remove(laid.size() - 1);
            tally.change(column, count, 0);
            count = every || count == column.minRepetitions ? count - 1 : option.finishingBelow(count, model, tally);
        }
    }

    private void record() {
        IndexedPlan plan = Tidying.tidy(model, laid, meter);
        if (plan.isBetterThan(best)
                || (tiesCount
                        && plan.isAsGoodAs(best)
                        && !Set.copyOf(plan.series()).equals(Set.copyOf(best.series())))) {
            best = plan;
            tiesCount = false;
        }
    }
}
