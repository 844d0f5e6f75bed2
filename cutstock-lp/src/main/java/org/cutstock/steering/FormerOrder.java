package org.cutstock.steering;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.cutstock.plan.Place;
import org.cutstock.plan.Plan;
import org.cutstock.plan.Restrictions;
import org.cutstock.plan.Series;
import org.cutstock.schema.Schema;
import org.cutstock.schema.Stripes;

/** Puts a repaired plan back in the order that the planner knows, or has chosen. */
final class FormerOrder {
    /** Series that must stay next to each other, and the places that their mount and they themselves had before. */
    private record Block(List<Series> series, int mountPlace, int place) {
        LocalDate day() {
            return series.get(0).day().orElse(LocalDate.MIN);
        }
    }

    private FormerOrder() {}

    /** The plan with its mounts and series in their former order, unless that would cost anything or break a rule. */
    static Plan restore(Plan plan, Plan former, int frozen) {
        Map<Object, Integer> places = new HashMap<>();
        for (Series series : former.series()) {
            places.putIfAbsent(mountOf(series), series.number());
            places.putIfAbsent(List.of(mountOf(series), stripesOf(series)), series.number());
            series.cuts()
                    .forEach(cut -> places.putIfAbsent(
                            List.of(mountOf(series), cut.article().id()), series.number()));
        }
        List<Block> blocks = new ArrayList<>();
        for (Series series : plan.series().subList(frozen, plan.series().size())) {
            // What is new follows what it follows in the running order.
            Block last = blocks.isEmpty() ? new Block(List.of(), 0, 0) : blocks.get(blocks.size() - 1);
            if (!blocks.isEmpty() && continues(plan, series)) {
                last.series().add(series);
            } else {
                int mountPlace = places.getOrDefault(mountOf(series), last.mountPlace());
                blocks.add(new Block(new ArrayList<>(List.of(series)), mountPlace, formerPlace(series, places)));
            }
        }
        blocks.sort(Comparator.comparing(Block::day)
                .thenComparingInt(Block::mountPlace)
                .thenComparingInt(Block::place));
        Plan.Builder ordered = Plan.builder(plan.problem());
        plan.series().subList(0, frozen).forEach(ordered::append);
        blocks.forEach(block -> block.series().forEach(ordered::append));
        Plan restored = ordered.build();
        return changes(restored) <= changes(plan)
                        && Repair.faultOf(restored, Restrictions.NONE).isEmpty()
                ? restored
                : plan;
    }

    /** Where the same stripes ran on the mount, or else the first series with one of the articles; or else last. */
    private static int formerPlace(Series series, Map<Object, Integer> places) {
        int withAnArticle = series.cuts().stream()
                .mapToInt(cut -> places.getOrDefault(
                        List.of(mountOf(series), cut.article().id()), Integer.MAX_VALUE))
                .min()
                .orElseThrow();
        return places.getOrDefault(List.of(mountOf(series), stripesOf(series)), withAnArticle);
    }

    private static List<String> stripesOf(Series series) {
        return series.schema().stripes().stream().map(Stripes::toString).toList();
    }

    private static Place mountOf(Series series) {
        return Place.of(series.schema().mount());
    }

    private static boolean continues(Plan plan, Series series) {
        Schema before = plan.series().get(series.number() - 2).schema();
        return plan.problem().machine().keepTogether()
                && series.cuts().stream().anyMatch(cut -> before.count(cut.article()) > 0);
    }

    private static long changes(Plan plan) {
        return plan.series().stream().filter(Series::changesRoll).count();
    }
}
