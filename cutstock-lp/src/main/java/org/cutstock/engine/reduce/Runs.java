package org.cutstock.engine.reduce;

import java.util.ArrayList;
import java.util.List;
import org.cutstock.engine.effort.Dice;
import org.cutstock.engine.reduce.Repacking.Run;

/** Guesses the mounts and repetitions of series that might replace some others. */
final class Runs {
    private Runs() {}

    /** The runs of some series, with a small random change. */
    static List<Run> vary(List<Pattern> series, Draft draft, Dice dice) {
        List<Run> runs = new ArrayList<>();
        series.forEach(pattern -> runs.add(new Run(pattern.column.mount, pattern.repetitions)));
        int one = dice.below(runs.size());
        long all = runs.get(one).repetitions();
        switch (dice.below(9)) {
            case 0, 1 -> shift(runs, one, all, dice);
            case 2 -> {
                shift(runs, one, upTo(all, dice), dice);
                shift(runs, one, runs.get(one).repetitions(), dice);
            }
            case 3, 4 -> shift(runs, one, upTo(all, dice), dice);
            case 5 -> shift(runs, one, 1, dice);
            case 6 -> {
                runs.add(new Run(runs.get(one).mount(), 0));
                shift(runs, one, upTo(all, dice), runs.size() - 1);
                shift(runs, 0, upTo(runs.get(0).repetitions(), dice), dice);
            }
            default -> {}
        }
        int other = dice.below(runs.size());
        Run run = runs.get(other);
        switch (dice.below(12)) {
            case 0 -> runs.set(other, new Run(run.mount(), run.repetitions() - 1));
            case 1 -> runs.set(other, new Run(run.mount(), run.repetitions() + upTo(1 + run.repetitions() / 4, dice)));
            case 2 -> runs.set(other, new Run(dice.below(draft.model.mounts.length), run.repetitions()));
            default -> {}
        }
        runs.removeIf(each -> each.repetitions() <= 0);
        return runs;
    }

    private static long upTo(long most, Dice dice) {
        return 1 + (long) (most * dice.uniform());
    }

    /** Moves repetitions from a run to another, if there is one. */
    private static void shift(List<Run> runs, int from, long repetitions, Dice dice) {
        if (runs.size() > 1) {
            shift(runs, from, repetitions, (from + 1 + dice.below(runs.size() - 1)) % runs.size());
        }
    }

    private static void shift(List<Run> runs, int from, long repetitions, int to) {
        long moved = Math.min(repetitions, runs.get(from).repetitions());
        runs.set(from, new Run(runs.get(from).mount(), runs.get(from).repetitions() - moved));
        runs.set(to, new Run(runs.get(to).mount(), runs.get(to).repetitions() + moved));
    }
}
