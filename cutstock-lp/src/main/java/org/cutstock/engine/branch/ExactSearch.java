package org.cutstock.engine.branch;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.cutstock.engine.bound.Completion;
import org.cutstock.engine.effort.Dice;
import org.cutstock.engine.effort.Meter;
import org.cutstock.engine.model.Draft;
import org.cutstock.engine.model.Item;
import org.cutstock.engine.model.Model;
import org.cutstock.engine.model.Pattern;
import org.cutstock.engine.model.Run;
import org.cutstock.engine.model.Tally;
import org.cutstock.engine.pricing.Market;
import org.cutstock.engine.whole.Tidying;

/**
 * Branch and bound over whole series, for a few items.
 *
 * <p>It takes an item that is still wanted, and tries each pattern that has it at each number of repetitions; a pattern once
 * passed over stays out below. With prices under which no pattern pays, what is spent plus what the missing pieces cost
 * at those prices is a bound, so every wasteful series and every surplus piece uses up some of the room below the best
 * plan. Among plans of equal cost it looks for fewer series. Where only a few more series can be afforded, the longest
 * that many must be enough for what is missing.
 */
public final class ExactSearch {
    /** Where a series could have more lengths than this, a search that need prove nothing tries only those that finish an item. */
    private static final int MANY_LENGTHS = 40;

    private static final int MOST_DEPTH = 60;
    private static final int MOST_SERIES_TO_ADD_UP = 12;

    /**
     * What a search found.
     *
     * @param draft the best draft
     * @param complete whether it tried everything, so that no feasible draft with the fixed series costs less
     */
    public record Outcome(Draft draft, boolean complete) {}

    private final Model model;
    private final Market market;
    private final Completion completion;
    private final int[] items;
    private final boolean proving;
    private final Meter meter;
    private final Tally tally;
    private final List<Run> runs;
    private final int fixedCount;
    /** By item, how many options have it: scratch space. */
    private final int[] optionsWith;

    private final boolean[] closed;

    private Draft best;
    private boolean tiesCount;
    private boolean complete = true;

    private ExactSearch(
            Market market,
            Completion completion,
            List<Run> fixed,
            int[] items,
            Draft best,
            boolean proving,
            Meter meter) {
        this.market = market;
        this.completion = completion;
        this.items = items;
        this.best = best;
        this.proving = proving;
        this.meter = meter;
        model = market.model();
        tally = new Tally(model, fixed);
        runs = new ArrayList<>(fixed);
        fixedCount = fixed.size();
        closed = new boolean[items.length];
        optionsWith = new int[model.items.length];
    }

    /** Searches a whole model. No pattern may pay in the market, which is linear. */
    public static Outcome solve(Market market, Draft best, Meter meter) {
        int[] all = IntStream.range(0, market.model().items.length).toArray();
        ExactSearch search = new ExactSearch(market, new Completion(market.model()), List.of(), all, best, true, meter);
        search.run(Comparator.comparingDouble(Option::loss));
        // The best way round a ban may be a pattern with more stripes than are wanted, and the catalogue has none such.
        return new Outcome(search.best, search.complete && market.model().bans() == 0);
    }

    /** Plans some items anew beside fixed series. It settles for a draft that is only as good, so as to move on. Being complete
     * then proves nothing, since it may pass over some lengths.
     */
    static Outcome replan(
            Market market, Completion completion, List<Run> fixed, int[] items, Draft best, long seed, Meter meter) {
        ExactSearch search = new ExactSearch(market, completion, fixed, items, best, false, meter);
        search.tiesCount = true;
        search.run(Comparator.comparingDouble(option ->
                (option.loss() + 1e-4 * option.pattern().cost(1))
                        * (1 + (Dice.mix(seed + option.pattern().hashCode()) >>> 11) * 0x1p-50)));
        return new Outcome(search.best, search.complete);
    }

    private void run(Comparator<Option> order) {
        double room = limit() - tally.cost() - linearRest();
        Optional<List<Pattern>> patterns = Catalogue.of(
                model,
                tally,
                items,
                pattern -> Option.of(pattern, market).loss() * pattern.minRepetitions <= room,
                meter.share(0.5));
        if (patterns.isEmpty()) {
            complete = false;
            return;
        }
        meter.spend(200L * patterns.get().size() + 60L * fixedCount);
        visit(patterns.get().stream()
                .map(pattern -> Option.of(pattern, market))
                .sorted(order)
                .toList());
    }

    private double limit() {
        return best.isFeasible() ? best.cost() + 100 * best.tie() : Double.POSITIVE_INFINITY;
    }

    /** The least that further series can add to the cost, set-ups apart. */
    private double linearRest() {
        double rest = 0;
        for (int k = 0; k < items.length; k++) {
            Item item = model.items[items[k]];
            long made = tally.made(items[k]);
            if (made < item.want && !closed[k]) {
                rest += item.costToFinish(made, market.prices().piece[items[k]]) + item.worth((double) made);
            }
        }
        for (int r = 0; r < model.resources.length; r++) {
            rest -= market.prices().resource[r] * (model.resources[r].capacity() - tally.used(r));
        }
        return rest;
    }

    private void visit(List<Option> inherited) {
        if (!meter.spend(30 + 4L * items.length) || runs.size() - fixedCount > MOST_DEPTH) {
            complete = false;
            return;
        }
        double width = 0;
        double needed = 0;
        boolean finished = true;
        for (int k = 0; k < items.length; k++) {
            Item item = model.items[items[k]];
            width += isShort(k) ? (double) item.width : 0;
            needed += isShort(k) ? market.prices().piece[items[k]] * (item.demand - tally.made(items[k])) : 0;
            finished &= !isOpen(k);
        }
        double rest = linearRest();
        int fewest = completion.series(tally.unmet(), width);
        int most = mostSeries(tally.cost() + completion.whole(rest), fewest);
        if (most < fewest || tally.breach() > 0) {
            return;
        }
        if (finished) {
            record();
            return;
        }
        double room = limit() - tally.cost() - rest - completion.setups(fewest);
        List<Option> options = new ArrayList<>();
        for (Option option : most == 0 ? List.<Option>of() : inherited) {
            Option held = option.within(room, market, tally);
            if (held.most() >= held.pattern().minRepetitions) {
                options.add(held);
            }
        }
        meter.spend(12L * inherited.size() + 16L * options.size());
        if (most > MOST_SERIES_TO_ADD_UP || reach(options, most) >= needed * (1 - 1e-9)) {
            branch(scarcest(options), options);
        }
    }

    /** The most further series with which a plan whose other costs are so much could still be wanted, or too few. */
    private int mostSeries(double cost, int fewest) {
        if (!best.isFeasible()) {
            return Integer.MAX_VALUE;
        }
        int toTie = best.runs().size() - tally.series() - (tiesCount ? 0 : 1);
        for (int series = fewest; series <= Math.max(fewest, MOST_SERIES_TO_ADD_UP + 1); series++) {
            double total = cost + completion.setups(series);
            if (total > limit() || (total > best.cost() - 100 * best.tie() && series > toTie)) {
                return series - 1;
            }
        }
        return Integer.MAX_VALUE;
    }

    /** The most that so many of the options could make of the firm pieces, at the prices. */
    private double reach(List<Option> options, int series) {
        double[] largest = new double[series];
        for (Option option : options) {
            double worth = option.reach(market, tally);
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
        return tally.made(items[k]) < model.items[items[k]].demand;
    }

    private boolean isOpen(int k) {
        return !closed[k] && tally.made(items[k]) < model.items[items[k]].want;
    }

    /** The open item to branch on: a firm one first, and among them the one with the fewest options. */
    private int scarcest(List<Option> options) {
        for (int item : items) {
            optionsWith[item] = 0;
        }
        for (Option option : options) {
            for (int item : option.pattern().items) {
                optionsWith[item]++;
            }
        }
        int next = Model.NONE;
        for (int k = 0; k < items.length; k++) {
            if (isOpen(k)
                    && (next == Model.NONE
                            || (isShort(k) != isShort(next)
                                    ? isShort(k)
                                    : optionsWith[items[k]] < optionsWith[items[next]]))) {
                next = k;
            }
        }
        return next;
    }

    private void branch(int k, List<Option> options) {
        List<Option> ordered = new ArrayList<>(options.size());
        List<Option> without = new ArrayList<>(options.size());
        for (Option option : options) {
            (option.pattern().count(items[k]) > 0 ? ordered : without).add(option);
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
        return open && (complete || !proving);
    }

    private void tryLengths(Option option, List<Option> later) {
        Pattern pattern = option.pattern();
        long most = Math.min(option.most(), option.finishingBelow(Long.MAX_VALUE, model, tally));
        boolean every = proving || most - pattern.minRepetitions <= MANY_LENGTHS;
        long count = every ? most : option.finishingBelow(most + 1, model, tally);
        while (count >= pattern.minRepetitions && mayGoOn()) {
            tally.change(pattern, 0, count);
            runs.add(new Run(pattern, count));
            visit(later);
            runs.remove(runs.size() - 1);
            tally.change(pattern, count, 0);
            count = every || count == pattern.minRepetitions ? count - 1 : option.finishingBelow(count, model, tally);
        }
    }

    private void record() {
        Draft draft = proving ? Tidying.tidyForFree(model, runs, meter) : Tidying.tidy(model, runs, meter);
        if (draft.isBetterThan(best)
                || (tiesCount
                        && draft.isAsGoodAs(best)
                        && !Set.copyOf(draft.runs()).equals(Set.copyOf(best.runs())))) {
            best = draft;
            tiesCount = false;
        }
    }
}
