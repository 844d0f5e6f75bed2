package org.cutstock.plan;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.cutstock.problem.Article;
import org.cutstock.schema.Schema;

/**
 * Consecutive series that the running order moves as one.
 *
 * @param series at least one, in running order
 * @param frozen whether it begins with the plan's frozen head, and so stays first
 * @param urgency its urgent orders over its length. By Smith's rule, running the blocks with the most first gives the
 *     earliest mean finish.
 */
record Block(List<Series> series, boolean frozen, double urgency) {
    static Block of(List<Series> series, boolean frozen) {
        long urgent = series.stream()
                .flatMap(each -> each.cuts().stream())
                .map(Cut::article)
                .filter(Article::urgent)
                .distinct()
                .count();
        double metres =
                series.stream().mapToDouble(each -> each.length().toMetres()).sum();
        return new Block(series, frozen, urgent / metres);
    }

    static Block joining(List<Block> blocks) {
        return of(blocks.stream().flatMap(block -> block.series.stream()).toList(), blocks.get(0).frozen);
    }

    Schema first() {
        return series.get(0).schema();
    }

    Schema last() {
        return series.get(series.size() - 1).schema();
    }

    LocalDate firstDay() {
        return first().day().orElse(LocalDate.MIN);
    }

    LocalDate lastDay() {
        return last().day().orElse(LocalDate.MIN);
    }

    /** A block that goes on from the head or over a day's end has its place and its direction. */
    boolean isAnchored() {
        return frozen || !firstDay().equals(lastDay());
    }

    Block reversed() {
        List<Series> backwards = new ArrayList<>(series);
        Collections.reverse(backwards);
        return new Block(backwards, frozen, urgency);
    }

    /** Turns a chain round if that finishes its urgent orders sooner. */
    Block urgentFirst() {
        return urgency > 0 && reversed().urgentWait() < urgentWait() ? reversed() : this;
    }

    private long urgentWait() {
        Map<Article, Long> finished = new HashMap<>();
        long metres = 0;
        for (Series each : series) {
            metres += (long) Math.ceil(each.length().toMetres());
            for (Cut cut : each.cuts()) {
                if (cut.article().urgent()) {
                    finished.put(cut.article(), metres);
                }
            }
        }
        return finished.values().stream().mapToLong(Long::longValue).sum();
    }
}
