package org.cutstock.engine.reduce;

import java.util.ArrayList;
import java.util.List;
import org.cutstock.engine.effort.Dice;

/** A series whose stripes are yet to be chosen. */
record Outline(int mount, long repetitions) {
    /** Guesses what might replace some series: their outlines, with a small random change. */
    static List<Outline> vary(List<Pattern> series, WorkingPlan plan, Dice dice) {
        List<Outline> outlines = new ArrayList<>();
        series.forEach(pattern -> outlines.add(new Outline(pattern.column.mount, pattern.repetitions)));
        int one = dice.below(outlines.size());
        long all = outlines.get(one).repetitions();
        switch (dice.below(9)) {
            case 0, 1 -> shift(outlines, one, all, dice);
            case 2 -> {
                shift(outlines, one, upTo(all, dice), dice);
                shift(outlines, one, outlines.get(one).repetitions(), dice);
            }
            case 3, 4 -> shift(outlines, one, upTo(all, dice), dice);
            case 5 -> shift(outlines, one, 1, dice);
            case 6 -> {
                outlines.add(new Outline(outlines.get(one).mount(), 0));
                shift(outlines, one, upTo(all, dice), outlines.size() - 1);
                shift(outlines, 0, upTo(outlines.get(0).repetitions(), dice), dice);
            }
            default -> {}
        }
        int other = dice.below(outlines.size());
        Outline outline = outlines.get(other);
        switch (dice.below(12)) {
            case 0 -> outlines.set(other, new Outline(outline.mount(), outline.repetitions() - 1));
            case 1 ->
                outlines.set(
                        other,
                        new Outline(
                                outline.mount(), outline.repetitions() + upTo(1 + outline.repetitions() / 4, dice)));
            case 2 -> outlines.set(other, new Outline(dice.below(plan.model.mounts.length), outline.repetitions()));
            default -> {}
        }
        outlines.removeIf(each -> each.repetitions() <= 0);
        return outlines;
    }

    private static long upTo(long most, Dice dice) {
        return 1 + (long) (most * dice.uniform());
    }

    /** Moves repetitions from one outline to another, if there is one. */
    private static void shift(List<Outline> outlines, int from, long repetitions, Dice dice) {
        if (outlines.size() > 1) {
            shift(outlines, from, repetitions, (from + 1 + dice.below(outlines.size() - 1)) % outlines.size());
        }
    }

    private static void shift(List<Outline> outlines, int from, long repetitions, int to) {
        long moved = Math.min(repetitions, outlines.get(from).repetitions());
        outlines.set(
                from, new Outline(outlines.get(from).mount(), outlines.get(from).repetitions() - moved));
        outlines.set(to, new Outline(outlines.get(to).mount(), outlines.get(to).repetitions() + moved));
    }
}
