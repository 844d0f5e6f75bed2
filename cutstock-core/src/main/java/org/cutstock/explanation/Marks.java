package org.cutstock.explanation;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.cutstock.plan.Comparison;
import org.cutstock.plan.Cut;
import org.cutstock.plan.Series;
import org.cutstock.result.Result;

/** The words that a report puts beside a series or a cut that is out of the ordinary. */
public final class Marks {
    private final int frozen;
    private final Set<Integer> pinned = new HashSet<>();
    private final Set<Integer> added = new HashSet<>();

    /** Finds what was decided beforehand, and what is not in the starting plan. */
    public Marks(Result result) {
        frozen = result.restrictions().frozen().size();
        List<Series> all = result.hasPlan() ? result.plan().series() : List.of();
        // A pin holds one series, though its schema may run again.
        result.restrictions()
                .pins()
                .forEach(pin -> all.stream()
                        .filter(series -> pin.matches(series) && !pinned.contains(series.number()))
                        .findFirst()
                        .ifPresent(series -> pinned.add(series.number())));
        result.change().map(Comparison::added).orElse(List.of()).forEach(series -> added.add(series.number()));
    }

    /** Those of {@code frozen}, {@code pinned} and {@code new} that hold. */
    public List<String> of(Series series) {
        List<String> marks = new ArrayList<>();
        if (series.number() <= frozen) {
            marks.add("frozen");
        }
        if (pinned.contains(series.number())) {
            marks.add("pinned");
        }
        if (added.contains(series.number())) {
            marks.add("new");
        }
        return marks;
    }

    /** Such as {@code urgent}, {@code upgraded from B1} and {@code 2 days early}. */
    public static List<String> of(Cut cut) {
        List<String> marks = new ArrayList<>();
        if (cut.article().urgent()) {
            marks.add("urgent");
        }
        if (cut.isUpgraded()) {
            marks.add("upgraded"
                    + cut.article().grade().map(grade -> " from " + grade).orElse(""));
        }
        if (cut.daysLate() != 0) {
            marks.add(Words.counted(Math.abs(cut.daysLate()), "day") + (cut.daysLate() > 0 ? " late" : " early"));
        }
        return marks;
    }
}
