package org.cutstock.engine.chain;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.cutstock.engine.effort.Meter;
import org.cutstock.engine.model.IndexedSeries;
import org.cutstock.engine.model.Model;

/** Makes a first schedule: the chains of a starting plan as far as they hold, and then the other articles one by one. */
final class FirstChains {
    /** After this much work the remaining articles run alone. */
    private static final long STEPS_WITH_PARTNERS = 150 * Meter.MILLI;

    /** What it takes to work out an article's partners. */
    private static final long STEPS_FOR_PARTNERS = Meter.MILLI / 7;

    private final Lane lane;
    private final Model model;
    private final Schedule schedule;

    /** The articles that are not as the start had them. */
    private final BitSet moved = new BitSet();

    FirstChains(Lane lane) {
        this.lane = lane;
        model = lane.tables.model;
        schedule = lane.schedule;
    }

    BitSet moved() {
        return moved;
    }

    /** Enters the chains of some series. One whose articles now lack pieces is sized again. */
    void adopt(List<IndexedSeries> start) {
        Map<IndexedSeries, Integer> pins = new HashMap<>();
        lane.tables.commitments.pins.forEach(pin -> pins.merge(pin, 1, Integer::sum));
        List<Link> links = new ArrayList<>();
        List<Long> repetitions = new ArrayList<>();
        BitSet seen = new BitSet();
        for (IndexedSeries series : start) {
            boolean held = pins.merge(new IndexedSeries(series.column(), series.repetitions()), -1, Integer::sum) >= 0;
            Link link = lane.tables.losses.link(series.column(), held ? series.repetitions() : 0);
            if (!links.isEmpty() && !links.get(links.size() - 1).sharesWith(link)) {
                enter(links, repetitions);
            }
            boolean comesBack = Arrays.stream(link.articles)
                    .anyMatch(a -> lane.tables.commitments.isClosed(a)
                            || (seen.get(a)
                                    && (links.isEmpty()
                                            || !links.get(links.size() - 1).has(a))));
            if (!comesBack) {
                Arrays.stream(link.articles).forEach(seen::set);
                links.add(link);
                repetitions.add(Math.max(link.minRepetitions, series.repetitions()));
            }
        }
        enter(links, repetitions);
    }

    private void enter(List<Link> chain, List<Long> repetitions) {
        Link[] links = chain.toArray(Link[]::new);
        Bidding bidding = lane.bidding;
        if (links.length > 0 && hasItsPins(links)) {
            bidding.open(Double.POSITIVE_INFINITY);
            bidding.offer(links, repetitions.stream().mapToLong(Long::longValue).toArray(), links.length, true);
            if (!bidding.hasWinner()) {
                Arrays.stream(links)
                        .flatMapToInt(link -> Arrays.stream(link.articles))
                        .forEach(moved::set);
                Link[] core = Arrays.stream(links)
                        .filter(link -> link.held || link.articles.length > 1)
                        .toArray(Link[]::new);
                lane.sizing.offer(links, links.length);
                if (core.length > 0) {
                    lane.sizing.offer(core, core.length);
                }
            }
            bidding.award();
        }
        chain.clear();
        repetitions.clear();
    }

    /** A chain can stay only if it has every pin of its articles, and every order that the head leaves open or none. */
    private boolean hasItsPins(Link[] links) {
        Commitments commitments = lane.tables.commitments;
        BitSet members = new BitSet();
        Arrays.stream(links).flatMapToInt(link -> Arrays.stream(link.articles)).forEach(members::set);
        long pins = commitments.pins.stream()
                .filter(pin -> Arrays.stream(pin.column().articles).anyMatch(members::get))
                .count();
        return pins == Arrays.stream(links).filter(link -> link.held).count()
                && (!commitments.touchesHead(links, links.length)
                        || Arrays.stream(commitments.running)
                                .allMatch(a -> members.get(a) || model.articles[a].demand == 0));
    }

    /** Places every article that is in no chain: first those that are held, then by their last day, the large before the small. */
    void complete() {
        int[] lastDay = new int[model.articles.length];
        Arrays.setAll(
                lastDay,
                a -> Arrays.stream(model.slotsOf(a))
                        .map(slot -> lane.tables.bands.dayOf[model.slots[slot].firstMount])
                        .max()
                        .orElse(0));
        Commitments commitments = lane.tables.commitments;
        List<Integer> order = IntStream.of(lane.region.seeds)
                .filter(a -> schedule.chainOf(a) == null)
                .boxed()
                .sorted(Comparator.<Integer, Boolean>comparing(a -> commitments.conveyorOf(a) == 0)
                        .thenComparing(a -> !commitments.isPinned(a))
                        .thenComparingInt(a -> lastDay[a])
                        .thenComparingDouble(a -> -model.articles[a].article.area() * model.articles[a].demand))
                .toList();
        long steps = 0;
        for (int a : order) {
            if (schedule.chainOf(a) == null) {
                lane.place(a, steps < STEPS_WITH_PARTNERS);
                moved.set(a, schedule.chainOf(a) != null || model.articles[a].demand > 0);
                steps += lane.takeSteps() + STEPS_FOR_PARTNERS;
            }
        }
        schedule.commit();
    }
}
