package org.cutstock.engine.whole;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.cutstock.engine.effort.Meter;
import org.cutstock.engine.model.Column;
import org.cutstock.engine.model.FractionalSeries;
import org.cutstock.engine.model.IndexedPlan;
import org.cutstock.engine.model.IndexedSeries;
import org.cutstock.engine.model.Model;
import org.cutstock.engine.model.Tally;
import org.cutstock.engine.model.Tolerance;

/**
 * Brings fractional lengths to whole repetitions that meet every demand: rounds up, tops up whatever part pieces leave
 * short, then moves repetitions between series for as long as that lowers the cost or the penalty.
 */
public final class Rounder {
    private static final int MOST_SWEEPS = 6;
    private static final long STEPS_PER_CHANGE = 60;

    private final Model model;

    private final Tally tally;
    private final List<Column> columns = new ArrayList<>();
    private final long[] repetitions;
    /** By article, the series that cut it. */
    private final List<List<Integer>> cutting = new ArrayList<>();

    private long changes;

    private Rounder(Model model, List<FractionalSeries> series) {
        this.model = model;
        tally = new Tally(model);
        repetitions = new long[series.size() + model.articles.length];
        for (int i = 0; i < model.articles.length; i++) {
            cutting.add(new ArrayList<>(2));
        }
        for (FractionalSeries each : series) {
            add(model.adopt(each.column()), (long) Math.ceil(each.repetitions() - Tolerance.WHOLE));
        }
    }

    /** Rounds series of any variant of a model. An article that none of them cuts gets a series of its own. */
    public static IndexedPlan round(Model model, List<FractionalSeries> series, Meter meter) {
        Rounder rounder = new Rounder(model, series);
        rounder.topUp();
        for (int sweep = 0; sweep < MOST_SWEEPS && rounder.improve(meter); sweep++) {
            meter.spend(STEPS_PER_CHANGE * series.size());
        }
        return Tidying.tidy(model, rounder.whole(), meter);
    }

    /** Only rounds up and tops up, so that every series keeps its column. */
    public static IndexedPlan roundUp(Model model, List<FractionalSeries> series) {
        Rounder rounder = new Rounder(model, series);
        rounder.topUp();
        return IndexedPlan.of(model, rounder.whole());
    }

    private List<IndexedSeries> whole() {
        List<IndexedSeries> whole = IntStream.range(0, columns.size())
                .mapToObj(s -> new IndexedSeries(columns.get(s), repetitions[s]))
                .toList();
        assert tally.agreesWith(whole);
        return whole;
    }

    private void add(Column column, long count) {
        int s = columns.size();
        columns.add(column);
        for (int article : column.articles) {
            cutting.get(article).add(s);
        }
        set(s, Math.max(count, column.minRepetitions));
    }

    private void set(int s, long count) {
        tally.change(columns.get(s), repetitions[s], count);
        repetitions[s] = count;
        changes++;
    }

    private void topUp() {
        // Those with the least choice go first, while the rows have room.
        for (int i : IntStream.range(0, model.articles.length)
                .filter(a -> tally.made(a) < model.articles[a].demand)
                .boxed()
                .sorted(Comparator.comparingInt(a -> model.slotsOf(a).length))
                .toList()) {
            if (tally.made(i) < model.articles[i].demand && cutting.get(i).isEmpty()) {
                add(Singles.cheapest(model, i, tally), 1);
            }
            if (tally.made(i) < model.articles[i].demand) {
                topUp(i, Model.NONE);
            }
        }
    }

    /** Meets an article's demand by lengthening the series for which that costs least. Returns it, or none. */
    private int topUp(int article, int except) {
        int best = Model.NONE;
        double least = Double.POSITIVE_INFINITY;
        for (int s : cutting.get(article)) {
            double cost =
                    columns.get(s).cost(needed(s, article)) - columns.get(s).cost(repetitions[s]);
            if (s != except && cost < least) {
                least = cost;
                best = s;
            }
        }
        if (best != Model.NONE) {
            set(best, needed(best, article));
        }
        return best;
    }

    /** The fewest repetitions of a series with which an article's demand is met, the other series being as they are. */
    private long needed(int s, int article) {
        Column column = columns.get(s);
        int k = column.placeOf(article);
        long lacking = model.articles[article].demand - tally.made(article) + column.pieces(k, repetitions[s]);
        return lacking <= 0 ? 0 : Math.max(column.minRepetitions, column.repetitionsFor(k, lacking));
    }

    private long needed(int s) {
        long most = 0;
        for (int article : columns.get(s).articles) {
            most = Math.max(most, needed(s, article));
        }
        return most;
    }

    private boolean improve(Meter meter) {
        boolean improved = false;
        boolean mayPay = model.hasWorth();
        for (int s = 0; s < columns.size(); s++) {
            long needed = needed(s);
            improved |= needed < repetitions[s] && tryShift(s, needed);
            for (long step = 1; mayPay && repetitions[s] > 0 && tryShift(s, repetitions[s] + step); step *= 2) {
                improved = true;
            }
        }
        for (int s = 0; s < columns.size() && meter.spend(STEPS_PER_CHANGE * changes); s++) {
            changes = 0;
            for (long step = 1;
                    repetitions[s] - step >= columns.get(s).minRepetitions && tryShift(s, repetitions[s] - step);
                    step *= 2) {
                improved = true;
            }
            improved |= repetitions[s] > 0 && (tryShift(s, repetitions[s] + 1) || tryShift(s, 0));
        }
        return improved;
    }

    /** Sets one series, lets its neighbours make up for it or give way to it, and keeps the change only if it gains. */
    private boolean tryShift(int s, long count) {
        if (count > repetitions[s] && count > columns.get(s).mostRepetitions()) {
            return false;
        }
        double penalty = tally.penalty();
        double cost = tally.cost();
        boolean longer = count > repetitions[s];
        List<long[]> undo = new ArrayList<>();
        undo.add(new long[] {s, repetitions[s]});
        set(s, count);
        for (int article : columns.get(s).articles) {
            if (longer) {
                shortenAround(article, s, undo);
            } else if (tally.made(article) < model.articles[article].demand) {
                int mark = undo.size();
                cutting.get(article).forEach(other -> undo.add(new long[] {other, repetitions[other]}));
                int longest = topUp(article, s);
                undo.subList(mark, undo.size()).removeIf(entry -> entry[0] != longest);
                for (int partner : longest == Model.NONE ? new int[0] : columns.get(longest).articles) {
                    shortenAround(partner, longest, undo);
                }
            }
        }
        double noise = Tolerance.DRIFT * tally.spent();
        double worse = tally.penalty() - penalty;
        if (tally.unmet() == 0 && (worse < -noise || (worse <= 0 && tally.cost() < cost - noise))) {
            return true;
        }
        for (int u = undo.size() - 1; u >= 0; u--) {
            set((int) undo.get(u)[0], undo.get(u)[1]);
        }
        return false;
    }

    /** Shortens the other series of an article as far as the demands allow, unless their further pieces earn something. */
    private void shortenAround(int article, int except, List<long[]> undo) {
        for (int other : cutting.get(article)) {
            long needed = other == except ? repetitions[other] : needed(other);
            if (needed < repetitions[other]) {
                long before = repetitions[other];
                double total = tally.cost() + tally.penalty();
                set(other, needed);
                if (tally.cost() + tally.penalty() > total) {
                    set(other, before);
                } else {
                    undo.add(new long[] {other, before});
                }
            }
        }
    }
}
