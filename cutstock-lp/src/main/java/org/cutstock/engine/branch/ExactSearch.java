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
 * plan. Among plans of equal cost it looks for fewer series.
 */
public final class ExactSearch {
    /** Where a series could have more lengths than this, a search that need prove nothing tries only those that finish an item. */
    private static final int MANY_LENGTHS = 40;

    private static final int MOST_DEPTH = 60;

    /**
     * What a search found.
     *
     * @param draft the best draft
     * @param complete whether it tried everything, so that no feasible draft with the fixed series costs less
     */
    public record Outcome(Draft draft, boolean complete) {}

    private static final class Choice {
        final Pattern pattern;
        /** What a repetition loses under the prices. */
        final double loss;

        boolean out;

        Choice(Pattern pattern, double loss) {
            this.pattern = pattern;
            this.loss = loss;
        }
    }

    private final Model model;
    private final Market market;
    private final Completion completion;
    private final int[] items;
    private final boolean proving;
    private final Meter meter;
    private final Tally tally;
    private final List<Run> runs;
    private final int fixedCount;
    private final List<List<Choice>> choices = new ArrayList<>();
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
    }

    /** Searches a whole model. No pattern may pay in the market, which is linear. */
    public static Outcome solve(Market market, Draft best, Meter meter) {
        int[] all = IntStream.range(0, market.model().items.length).toArray();
        ExactSearch search = new ExactSearch(market, new Completion(market.model()), List.of(), all, best, true, meter);
        search.run(Comparator.comparingDouble(choice -> choice.loss));
        return new Outcome(search.best, search.complete);
    }

    /** Plans some items anew beside fixed series. It settles for a draft that is only as good, so as to move on. */
    static Draft replan(
            Market market, Completion completion, List<Run> fixed, int[] items, Draft best, long seed, Meter meter) {
        ExactSearch search = new ExactSearch(market, completion, fixed, items, best, false, meter);
        search.tiesCount = true;
        search.run(Comparator.comparingDouble(choice -> (choice.loss + 1e-4 * choice.pattern.cost(1))
                * (1 + (Dice.mix(seed + choice.pattern.hashCode()) >>> 11) * 0x1p-50)));
        return search.best;
    }

    private void run(Comparator<Choice> order) {
        double room = limit() - tally.cost() - linearRest();
        Optional<List<Pattern>> patterns = Catalogue.of(
                model, tally, items, pattern -> loss(pattern) * pattern.minRepetitions <= room, meter.share(0.5));
        if (patterns.isEmpty()) {
            complete = false;
            return;
        }
        List<Choice> all = patterns.get().stream()
                .map(pattern -> new Choice(pattern, loss(pattern)))
                .sorted(order)
                .toList();
        for (int item : items) {
            choices.add(all.stream()
                    .filter(choice -> choice.pattern.count(item) > 0)
                    .toList());
        }
        meter.spend(all.size() * (200L + 10L * items.length) + 60L * fixedCount);
        visit();
    }

    private double loss(Pattern pattern) {
        double earned = 0;
        for (int k = 0; k < pattern.items.length && pattern.items[k] < model.wanted; k++) {
            earned +=
                    market.prices().piece[pattern.items[k]] * pattern.counts[k] / model.items[pattern.items[k]].metres;
        }
        return Math.max(0, market.tariff().cost(pattern.mount, 1, pattern.pace) - earned) * pattern.metres(1);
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

    private void visit() {
        if (!meter.spend(60 + 8L * items.length) || runs.size() - fixedCount > MOST_DEPTH) {
            complete = false;
            return;
        }
        int next = Model.NONE;
        double width = 0;
        for (int k = 0; k < items.length; k++) {
            width += isShort(k) ? (double) model.items[items[k]].width : 0;
            if (!closed[k]
                    && tally.made(items[k]) < model.items[items[k]].want
                    && (next == Model.NONE || isBefore(k, next))) {
                next = k;
            }
        }
        int more = completion.series(tally.unmet(), width);
        double rest = linearRest();
        double bound = tally.cost() + completion.whole(rest) + completion.setups(more);
        boolean canTie = tally.series() + more < best.runs().size() + (tiesCount ? 1 : 0);
        if (bound > limit()
                || (best.isFeasible() && bound > best.cost() - 100 * best.tie() && !canTie)
                || tally.breach() > 0) {
            return;
        }
        if (next == Model.NONE) {
            record();
        } else {
            branch(next, tally.cost() + rest + completion.setups(more));
        }
    }

    private boolean isShort(int k) {
        return tally.made(items[k]) < model.items[items[k]].demand;
    }

    /** Firm items first, and among them those with the fewest patterns. */
    private boolean isBefore(int k, int other) {
        return isShort(k) != isShort(other)
                ? isShort(k)
                : choices.get(k).size() < choices.get(other).size();
    }

    private void branch(int k, double linearBound) {
        List<Choice> passed = new ArrayList<>();
        for (Choice choice : choices.get(k)) {
            if (!choice.out && (complete || !proving) && meter.spend(10)) {
                choice.out = true;
                passed.add(choice);
                tryLengths(choice, limit() - linearBound);
            }
        }
        complete &= meter.spend(2L * choices.get(k).size());
        if (!isShort(k)) {
            closed[k] = true;
            visit();
            closed[k] = false;
        }
        passed.forEach(choice -> choice.out = false);
    }

    private void tryLengths(Choice choice, double room) {
        Pattern pattern = choice.pattern;
        long affordable = choice.loss > 0 ? (long) (room / choice.loss) : Long.MAX_VALUE;
        long most = Math.min(affordable, finishingBelow(pattern, Long.MAX_VALUE));
        boolean every = proving || most - pattern.minRepetitions <= MANY_LENGTHS;
        for (long count = every ? most : finishingBelow(pattern, most + 1);
                count >= pattern.minRepetitions && (complete || !proving) && meter.spend(60); ) {
            tally.change(pattern, 0, count);
            runs.add(new Run(pattern, count));
            visit();
            runs.remove(runs.size() - 1);
            tally.change(pattern, count, 0);
            count = every || count == pattern.minRepetitions ? count - 1 : finishingBelow(pattern, count);
        }
    }

    /** The most repetitions below a limit that just meet an item's demand or want, or else the minimum. */
    private long finishingBelow(Pattern pattern, long limit) {
        long most = pattern.minRepetitions;
        for (int k = 0; k < pattern.items.length; k++) {
            Item item = model.items[pattern.items[k]];
            long made = tally.made(pattern.items[k]);
            long count = made < item.want ? model.repetitionsFor(pattern, k, item.want - made) : 0;
            if (count >= limit) {
                count = made < item.demand ? model.repetitionsFor(pattern, k, item.demand - made) : 0;
            }
            most = count < limit ? Math.max(most, count) : most;
        }
        return most;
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
