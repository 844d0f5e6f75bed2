package org.cutstock.engine.whole;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.cutstock.engine.bound.Usage;
import org.cutstock.engine.effort.Meter;
import org.cutstock.engine.model.Draft;
import org.cutstock.engine.model.Model;
import org.cutstock.engine.model.Pattern;
import org.cutstock.engine.model.Run;
import org.cutstock.engine.model.Tally;

/**
 * Brings fractional lengths to whole repetitions that meet every demand: rounds up, tops up whatever part pieces leave
 * short, then moves repetitions between series for as long as that lowers the cost or the breach.
 */
public final class Rounder {
    private static final int MOST_SWEEPS = 6;
    private static final long STEPS_PER_CHANGE = 60;

    private final Model model;

    private final Tally tally;
    private final List<Pattern> patterns = new ArrayList<>();
    private final long[] repetitions;
    /** By item, the series that cut it. */
    private final List<List<Integer>> cutting = new ArrayList<>();

    private long changes;

    private Rounder(Model model, List<Usage> usages) {
        this.model = model;
        tally = new Tally(model);
        repetitions = new long[usages.size() + model.wanted];
        for (int i = 0; i < model.items.length; i++) {
            cutting.add(new ArrayList<>(2));
        }
        for (Usage usage : usages) {
            add(usage.pattern(), (long) Math.ceil(usage.repetitions() - 1e-6));
        }
    }

    /** Rounds any usages. An item that none of them cuts gets a series of its own. */
    public static Draft round(Model model, List<Usage> usages, Meter meter) {
        Rounder rounder = new Rounder(model, usages);
        rounder.topUp();
        for (int sweep = 0; sweep < MOST_SWEEPS && rounder.improve(meter); sweep++) {
            meter.spend(STEPS_PER_CHANGE * usages.size());
        }
        List<Run> runs = new ArrayList<>();
        for (int s = 0; s < rounder.patterns.size(); s++) {
            runs.add(new Run(rounder.patterns.get(s), rounder.repetitions[s]));
        }
        return Tidying.tidy(model, runs, meter);
    }

    private void add(Pattern pattern, long count) {
        int s = patterns.size();
        patterns.add(pattern);
        for (int item : pattern.items) {
            cutting.get(item).add(s);
        }
        set(s, Math.max(count, pattern.minRepetitions));
    }

    private void set(int s, long count) {
        tally.change(patterns.get(s), repetitions[s], count);
        repetitions[s] = count;
        changes++;
    }

    private void topUp() {
        for (int i = 0; i < model.wanted; i++) {
            if (tally.made(i) < model.items[i].demand && cutting.get(i).isEmpty()) {
                add(alone(i), 1);
            }
            if (tally.made(i) < model.items[i].demand) {
                topUp(i, Model.NONE);
            }
        }
    }

    /** Meets an item's demand by lengthening the series for which that costs least. Returns it, or none. */
    private int topUp(int item, int except) {
        int best = Model.NONE;
        double least = Double.POSITIVE_INFINITY;
        for (int s : cutting.get(item)) {
            double cost =
                    patterns.get(s).cost(needed(s, item)) - patterns.get(s).cost(repetitions[s]);
            if (s != except && cost < least) {
                least = cost;
                best = s;
            }
        }
        if (best != Model.NONE) {
            set(best, needed(best, item));
        }
        return best;
    }

    /** The pattern of one item that costs least for its whole demand, among those that are not banned if there are any. */
    private Pattern alone(int item) {
        int grade = model.items[item].grade;
        Pattern best = model.single(model.firstMount(grade + 1) - 1, item, 1);
        double least = Double.POSITIVE_INFINITY;
        for (int mount = model.firstMount(grade); mount < model.firstMount(grade + 1); mount++) {
            int count = allowedStripes(item, mount);
            if (count > 0) {
                Pattern pattern = model.single(mount, item, count);
                double cost = pattern.cost(Math.max(
                                pattern.minRepetitions, model.repetitionsFor(pattern, 0, model.items[item].demand)))
                        + (tally.isMounted(mount) ? 0 : model.mounts[mount].changeCost());
                if (cost < least) {
                    least = cost;
                    best = pattern;
                }
            }
        }
        return best;
    }

    /** As many stripes of an item alone as are of use, or the nearest number that is not banned, or none. */
    private int allowedStripes(int item, int mount) {
        int most = model.mostStripes(item, mount);
        int useful = (int) Math.min(most, model.items[item].demand);
        for (int k = 0; k < most; k++) {
            int count = useful + k <= most ? useful + k : most - k;
            if (!model.isBanned(model.single(mount, item, count))) {
                return count;
            }
        }
        return 0;
    }

    /** The fewest repetitions of a series with which an item's demand is met, the other series being as they are. */
    private long needed(int s, int item) {
        Pattern pattern = patterns.get(s);
        int k = Arrays.binarySearch(pattern.items, item);
        long lacking = model.items[item].demand - tally.made(item) + model.pieces(pattern, k, repetitions[s]);
        return lacking <= 0 ? 0 : Math.max(pattern.minRepetitions, model.repetitionsFor(pattern, k, lacking));
    }

    private long needed(int s) {
        long most = 0;
        for (int item : patterns.get(s).items) {
            most = Math.max(most, needed(s, item));
        }
        return most;
    }

    private boolean improve(Meter meter) {
        boolean improved = false;
        boolean mayPay = model.hasWorth();
        for (int s = 0; s < patterns.size(); s++) {
            long needed = needed(s);
            improved |= needed < repetitions[s] && tryShift(s, needed);
            for (long step = 1; mayPay && repetitions[s] > 0 && tryShift(s, repetitions[s] + step); step *= 2) {
                improved = true;
            }
        }
        for (int s = 0; s < patterns.size() && meter.spend(STEPS_PER_CHANGE * changes); s++) {
            changes = 0;
            for (long step = 1;
                    repetitions[s] - step >= patterns.get(s).minRepetitions && tryShift(s, repetitions[s] - step);
                    step *= 2) {
                improved = true;
            }
            improved |= repetitions[s] > 0 && (tryShift(s, repetitions[s] + 1) || tryShift(s, 0));
        }
        return improved;
    }

    /** Sets one series, lets its neighbours make up for it or give way to it, and keeps the change only if it gains. */
    private boolean tryShift(int s, long count) {
        if (count > repetitions[s] && count > patterns.get(s).mostRepetitions()) {
            return false;
        }
        double breach = tally.breach();
        double cost = tally.cost();
        boolean longer = count > repetitions[s];
        List<long[]> undo = new ArrayList<>();
        undo.add(new long[] {s, repetitions[s]});
        set(s, count);
        for (int item : patterns.get(s).items) {
            if (longer) {
                shortenAround(item, s, undo);
            } else if (tally.made(item) < model.items[item].demand) {
                int mark = undo.size();
                cutting.get(item).forEach(other -> undo.add(new long[] {other, repetitions[other]}));
                int longest = topUp(item, s);
                undo.subList(mark, undo.size()).removeIf(entry -> entry[0] != longest);
                for (int partner : longest == Model.NONE ? new int[0] : patterns.get(longest).items) {
                    shortenAround(partner, longest, undo);
                }
            }
        }
        double noise = 1e-10 * tally.spent();
        double worse = tally.breach() - breach;
        if (tally.unmet() == 0 && (worse < -noise || (worse <= 0 && tally.cost() < cost - noise))) {
            return true;
        }
        for (int u = undo.size() - 1; u >= 0; u--) {
            set((int) undo.get(u)[0], undo.get(u)[1]);
        }
        return false;
    }

    /** Shortens the other series of an item as far as the demands allow, unless their further pieces earn something. */
    private void shortenAround(int item, int except, List<long[]> undo) {
        for (int other : cutting.get(item)) {
            long needed = other == except ? repetitions[other] : needed(other);
            if (needed < repetitions[other]) {
                long before = repetitions[other];
                double total = tally.cost() + tally.breach();
                set(other, needed);
                if (tally.cost() + tally.breach() > total) {
                    set(other, before);
                } else {
                    undo.add(new long[] {other, before});
                }
            }
        }
    }
}
