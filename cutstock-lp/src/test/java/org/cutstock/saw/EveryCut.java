package org.cutstock.saw;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Consumer;
import org.cutstock.cutlist.Bar;
import org.cutstock.cutlist.CutList;

/** Tries every way to put a few pieces on bars. Lengths are in nanometres. */
final class EveryCut {
    /** What a plan comes to. Its value is its price, or the length of its bars in a list with no prices. */
    record Outcome(double value, long freeLength, long longestLeftover, long patterns) {}

    private final CutList list;
    private final Consumer<Outcome> outcomes;
    private final List<Long> pieces = new ArrayList<>();
    private final List<Bar> bars = new ArrayList<>();
    private final List<List<Long>> contents = new ArrayList<>();

    private EveryCut(CutList list, Consumer<Outcome> outcomes) {
        this.list = list;
        this.outcomes = outcomes;
        list.pieces()
                .forEach(piece -> pieces.addAll(
                        Collections.nCopies((int) piece.count(), piece.length().toNanometres())));
        Collections.sort(pieces);
    }

    static List<Outcome> of(CutList list) {
        List<Outcome> all = new ArrayList<>();
        new EveryCut(list, all::add).place(0);
        return all;
    }

    private void place(int next) {
        if (next == pieces.size()) {
            outcomes.accept(outcome());
            return;
        }
        for (int i = 0; i < bars.size(); i++) {
            tryOn(i, next);
        }
        for (Bar bar : list.bars()) {
            if (Collections.frequency(bars, bar) < bar.count().orElse(Long.MAX_VALUE)) {
                bars.add(bar);
                contents.add(new ArrayList<>());
                tryOn(bars.size() - 1, next);
                contents.remove(contents.size() - 1);
                bars.remove(bars.size() - 1);
            }
        }
    }

    private void tryOn(int bar, int next) {
        List<Long> content = contents.get(bar);
        content.add(pieces.get(next));
        if (rest(bar) >= 0) {
            place(next + 1);
        }
        content.remove(content.size() - 1);
    }

    /** What lies beyond the last piece. */
    private long rest(int bar) {
        List<Long> content = contents.get(bar);
        return bars.get(bar).length().minus(list.endTrim()).toNanometres()
                - content.stream().mapToLong(Long::longValue).sum()
                - (content.size() - 1) * list.kerf().toNanometres();
    }

    private Outcome outcome() {
        double value = 0;
        long free = 0;
        long longest = 0;
        List<List<Object>> patterns = new ArrayList<>();
        for (int i = 0; i < bars.size(); i++) {
            Bar bar = bars.get(i);
            double each = list.isPriced()
                    ? bar.price().orElse(0)
                    : (double) bar.length().toNanometres();
            value += each;
            free += each == 0 ? bar.length().toNanometres() : 0;
            longest = Math.max(longest, rest(i) - list.kerf().toNanometres());
            patterns.add(List.of(bar, contents.get(i)));
        }
        return new Outcome(value, free, longest, patterns.stream().distinct().count());
    }
}
