package org.cutstock.engine.reduce;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.cutstock.engine.effort.Dice;
import org.cutstock.engine.effort.Meter;
import org.cutstock.engine.model.Column;
import org.cutstock.engine.model.IndexedSeries;
import org.cutstock.engine.model.Model;
import org.cutstock.engine.model.Tally;
import org.cutstock.rules.Layout;
import org.jspecify.annotations.Nullable;

/**
 * A plan of one length that is being changed. On the way its series may be too short, and its patterns may misfit their
 * mounts; every other rule always holds. One thread uses a working plan.
 */
final class WorkingPlan {
    /** Patterns that no longer run are remembered, since a search keeps coming back to them, but only so many. */
    private static final int MOST_REMEMBERED = 20_000;

    private static final long ANY_WIDTH = Long.MAX_VALUE / 4;

    final Model model;
    final Tally tally;
    final long minRepetitions;

    /** The work done on it since the last {@link #charge}. */
    long steps;

    private final long[] leastWidths;
    private final double[] rollCosts;
    private final Layout layout;
    private final List<Pattern> running = new ArrayList<>();
    private final Map<Long, Pattern> known = new HashMap<>();
    private int misfits;
    private int shortSeries;

    WorkingPlan(Model model, List<IndexedSeries> series) {
        this.model = model;
        tally = new Tally(model);
        layout = model.rules.layout();
        minRepetitions = series.get(0).column().minRepetitions;
        leastWidths = Arrays.stream(model.mounts)
                .mapToLong(mount -> Math.max(1, model.rules.leastWidth(mount.usable, 1)))
                .toArray();
        rollCosts = IntStream.range(0, model.mounts.length)
                .mapToDouble(model::rollCost)
                .toArray();
        series.forEach(each -> add(pattern(each.column()), each.repetitions()));
    }

    /** The number of series. */
    int size() {
        return running.size();
    }

    Pattern get(int place) {
        return running.get(place);
    }

    long usable(int mount) {
        return model.mounts[mount].usable;
    }

    /** The cost of one repetition on a mount. */
    double rollCost(int mount) {
        return rollCosts[mount];
    }

    /** The least width of stripes that a mount runs. */
    long leastWidth(int mount) {
        return leastWidths[mount];
    }

    long misfit(int mount, long width) {
        return Math.max(0, Math.max(width - usable(mount), leastWidths[mount] - width));
    }

    /** The pieces of an article beyond its demand; below zero where some are lacking. */
    long surplus(int article) {
        return tally.made(article) - model.articles[article].demand;
    }

    @Nullable
    Pattern find(long key) {
        return known.get(key);
    }

    /** Whether an article may run on a mount at all. */
    boolean admits(int mount, int article) {
        return model.slotOf(mount).placeOf(article) >= 0 && model.admits(mount, article);
    }

    /** The pattern of a column, which need not run. It is good until the next {@link #charge}. */
    Pattern pattern(Column column) {
        steps += 100 + 20L * column.articles.length;
        return known.computeIfAbsent(
                Pattern.keyOf(column),
                key -> new Pattern(column, misfit(column.mount, column.width), isLawful(column)));
    }

    private boolean isLawful(Column column) {
        layout.clear();
        for (int k = 0; k < column.articles.length; k++) {
            int article = column.articles[k];
            if (!admits(column.mount, article) || layout.roomFor(article, ANY_WIDTH) < column.counts[k]) {
                return false;
            }
            layout.push(article, column.counts[k]);
        }
        return !model.isBanned(column);
    }

    /** Runs a pattern so many more times, or fewer. */
    void add(Pattern pattern, long more) {
        long before = pattern.repetitions;
        long after = before + more;
        tally.change(pattern.column, before, after);
        pattern.repetitions = after;
        shortSeries += (isShort(after) ? 1 : 0) - (isShort(before) ? 1 : 0);
        misfits += pattern.misfit > 0 ? Long.signum(after) - Long.signum(before) : 0;
        steps += 20 + 5L * pattern.column.articles.length;
        if (before == 0 && after > 0) {
            pattern.place = running.size();
            running.add(pattern);
        } else if (before > 0 && after == 0) {
            Pattern last = running.remove(running.size() - 1);
            if (last.place != pattern.place) {
                last.place = pattern.place;
                running.set(last.place, last);
            }
        }
    }

    /** A series at random. While some misfit or are too short, every other time it is one of those. */
    Pattern pick(Dice dice) {
        int place = dice.below(size());
        if (!isValid() && dice.below(2) == 0) {
            for (; fits() ? !isShort(get(place).repetitions) : get(place).misfit == 0; steps++) {
                place = place + 1 == size() ? 0 : place + 1;
            }
        }
        return get(place);
    }

    boolean isShort(long repetitions) {
        return repetitions > 0 && repetitions < minRepetitions;
    }

    /** Charges the work done since the last call to a meter, and says whether to go on. No move may be under way. */
    boolean charge(Meter meter) {
        if (known.size() > MOST_REMEMBERED + running.size()) {
            known.values().removeIf(pattern -> pattern.repetitions == 0);
        }
        long done = steps;
        steps = 0;
        return meter.spend(done);
    }

    /** How many series are below the minimum length. */
    int shortSeries() {
        return shortSeries;
    }

    /** Whether every pattern fits its mount. */
    boolean fits() {
        return misfits == 0;
    }

    /** Whether its series make a plan. */
    boolean isValid() {
        return misfits == 0 && shortSeries == 0;
    }

    List<IndexedSeries> series() {
        steps += 10L * size();
        return running.stream()
                .map(pattern -> new IndexedSeries(pattern.column, pattern.repetitions))
                .toList();
    }
}
