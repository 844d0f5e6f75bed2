package org.cutstock.engine.whole;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.cutstock.engine.model.Draft;
import org.cutstock.engine.model.Item;
import org.cutstock.engine.model.Model;
import org.cutstock.engine.model.Pattern;
import org.cutstock.engine.model.Run;
import org.cutstock.engine.model.Tally;

/**
 * Puts the side trim to use: adds stripes of optional articles, and of orders that take an overrun, wherever all their
 * pieces are taken and the series gets neither longer nor slower. The widest stripe that fits goes first.
 */
public final class Filling {
    private Filling() {}

    /** Fills the trim of a draft's series, at no cost. */
    public static List<Run> fill(Model model, Draft draft) {
        Tally tally = new Tally(model, draft.runs());
        int[] open = IntStream.range(0, model.items.length)
                .filter(i -> tally.made(i) < model.items[i].useful)
                .boxed()
                .sorted(Comparator.comparingLong(i -> -model.items[i].width))
                .mapToInt(i -> i)
                .toArray();
        List<Run> filled = new ArrayList<>();
        for (Run run : draft.runs()) {
            Pattern pattern = run.pattern();
            long repetitions = run.repetitions();
            for (int i : open) {
                Item item = model.items[i];
                if (item.width > model.mounts[pattern.mount].usable() - pattern.width || item.pace > pattern.pace) {
                    continue;
                }
                long length = repetitions * pattern.unit;
                if (item.length > pattern.unit && length % item.length != 0) {
                    continue;
                }
                int more = (int)
                        Math.min(model.roomFor(pattern, i), (item.useful - tally.made(i)) / (length / item.length));
                Pattern fuller = more > 0 ? model.withCount(pattern, i, pattern.count(i) + more) : pattern;
                if (more > 0 && !model.isBanned(fuller)) {
                    tally.change(pattern, repetitions, 0);
                    pattern = fuller;
                    repetitions = length / fuller.unit;
                    tally.change(pattern, 0, repetitions);
                }
            }
            filled.add(new Run(pattern, repetitions));
        }
        return filled;
    }
}
