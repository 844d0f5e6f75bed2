package org.cutstock.engine.chain;

import static org.cutstock.engine.model.Model.NONE;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.cutstock.engine.effort.Dice;
import org.cutstock.engine.model.IndexedSeries;
import org.cutstock.engine.model.Model;
import org.jspecify.annotations.Nullable;

/**
 * Lays the chains that the user's fixed series hold: pins that share articles, in an order that keeps each article together,
 * after a link for the orders that the frozen head leaves open, and with further links for whatever is still short. Other
 * articles then join such a chain as they join any. One thread uses an anchoring.
 */
final class Anchoring {
    private static final int MOST_NODES = 20_000;
    private static final int ATTEMPTS = 3;
    private static final int MOST_FILLERS = 30;

    private final Lane lane;
    private final Tables tables;
    private final Model model;
    private final Commitments commitments;
    private final Dice dice;
    private int nodesLeft;

    Anchoring(Lane lane) {
        this.lane = lane;
        tables = lane.tables;
        model = tables.model;
        commitments = tables.commitments;
        dice = lane.dice;
    }

    /** Whether an article is pinned, or must go on from the head. */
    boolean holds(int a) {
        return commitments.isPinned(a) || (commitments.conveyorOf(a) > 0 && model.articles[a].demand > 0);
    }

    /** Lays the chain of an article that is held, if no article of it is in a chain and it finds a place. */
    void lay(int a) {
        BitSet group = groupOf(a);
        if (group.stream().anyMatch(b -> lane.schedule.chainOf(b) != null || !lane.region.articles[b])) {
            return;
        }
        int[] first = group.stream().filter(b -> commitments.conveyorOf(b) > 0).toArray();
        lane.bidding.open(Double.POSITIVE_INFINITY);
        for (int attempt = 0; attempt < ATTEMPTS || (attempt < 10 * ATTEMPTS && !lane.bidding.hasWinner()); attempt++) {
            List<Link> links = new ArrayList<>();
            List<Link> pins = pinsOf(group);
            Link opening = first.length == 0 ? null : opening(first, attempt);
            if (opening != null && (pins.isEmpty() || attempt % 2 == 1)) {
                links.add(opening);
            }
            nodesLeft = MOST_NODES;
            if (arrange(links, pins, first) && !links.isEmpty()) {
                lane.sizing.offer(links.toArray(Link[]::new), links.size());
                complete(links, group, attempt >= ATTEMPTS);
            }
            lane.bidding.ticks += 300L * (1 + links.size()) + 20L * (MOST_NODES - nodesLeft);
        }
        lane.bidding.award();
    }

    /**
     * Refuses pins that no order of running keeps together.
     *
     * @throws IllegalArgumentException if there are such
     */
    void checkPins() {
        BitSet seen = new BitSet();
        for (IndexedSeries pin : commitments.pins) {
            if (!seen.get(pin.column().articles[0])) {
                BitSet group = groupOf(pin.column().articles[0]);
                seen.or(group);
                int[] first = group.stream()
                        .filter(b -> commitments.conveyorOf(b) > 0)
                        .toArray();
                List<Link> links = new ArrayList<>();
                if (first.length > 0) {
                    int[] ones = Arrays.stream(first).map(b -> 1).toArray();
                    int earliest = IntStream.range(0, model.mounts.length)
                            .filter(m -> tables.bands.dayOf[m] == 0)
                            .findFirst()
                            .orElseThrow();
                    links.add(new Link(earliest, first, ones, new double[first.length], 1, 1, false, 0, 0, 0));
                }
                nodesLeft = 100 * MOST_NODES;
                if (!arrange(links, pinsOf(group), first) && nodesLeft > 0) {
                    throw new IllegalArgumentException(
                            "The pinned series of articles "
                                    + group.stream()
                                            .mapToObj(b -> "'" + model.articles[b].article.id() + "'")
                                            .toList()
                                    + " cannot run in any order that keeps each article in consecutive series. Pin fewer of them.");
                }
            }
        }
    }

    /** The articles that pins and the head tie to one. */
    private BitSet groupOf(int a) {
        BitSet group = new BitSet();
        group.set(a);
        int[] open = Arrays.stream(commitments.running).filter(this::holds).toArray();
        for (int size = 0; size < group.cardinality(); ) {
            size = group.cardinality();
            tie(open, group);
            commitments.pins.forEach(pin -> tie(pin.column().articles, group));
            lane.bidding.ticks += 10L * commitments.pins.size();
        }
        return group;
    }

    private static void tie(int[] articles, BitSet group) {
        if (Arrays.stream(articles).anyMatch(group::get)) {
            Arrays.stream(articles).forEach(group::set);
        }
    }

    private List<Link> pinsOf(BitSet group) {
        List<Link> pins = new ArrayList<>();
        for (IndexedSeries pin : commitments.pins) {
            if (group.get(pin.column().articles[0])) {
                pins.add(tables.losses.link(pin.column(), pin.repetitions()));
                Collections.swap(pins, pins.size() - 1, dice.below(pins.size()));
            }
        }
        return pins;
    }

    /** A link for the orders that go on from the head: on its mount at first, and then on any. */
    private @Nullable Link opening(int[] articles, int attempt) {
        int mount = commitments.headMount;
        if (mount == NONE || attempt >= 2) {
            int[] mounts = model.mountsOf(articles[0])
                    .filter(m -> lane.region.slots[tables.slotOf(m)])
                    .toArray();
            mount = mounts.length == 0 ? NONE : mounts[dice.below(mounts.length)];
        }
        if (mount == NONE) {
            return null;
        }
        IntStream fillers = Arrays.stream(model.slotOf(mount).articles)
                .filter(b -> lane.schedule.chainOf(b) == null && lane.region.articles[b])
                .filter(b -> !holds(b) && !commitments.isClosed(b));
        int[] all = IntStream.concat(Arrays.stream(articles), fillers.limit(MOST_FILLERS))
                .toArray();
        return lane.lineups.of(mount, all, articles.length, all.length);
    }

    /** Appends the pins in an order in which no article comes back and no day goes back, depth first. */
    private boolean arrange(List<Link> links, List<Link> pins, int[] first) {
        if (pins.isEmpty()) {
            return true;
        }
        for (int k = 0; k < pins.size() && nodesLeft-- > 0; k++) {
            Link pin = pins.remove(k);
            boolean fits = links.isEmpty()
                    ? Arrays.stream(first).allMatch(pin::has)
                    : mayFollow(links.get(links.size() - 1), pin, pins);
            links.add(pin);
            if (fits && arrange(links, pins, first)) {
                return true;
            }
            links.remove(links.size() - 1);
            pins.add(k, pin);
        }
        return false;
    }

    private boolean mayFollow(Link last, Link pin, List<Link> later) {
        return tables.bands.dayOf[pin.mount] >= tables.bands.dayOf[last.mount]
                && Arrays.stream(last.articles)
                        .allMatch(a -> pin.has(a) || later.stream().noneMatch(link -> link.has(a)));
    }

    /** Gives each article that is short a further link next to one of its own, and offers the chain. */
    private void complete(List<Link> links, BitSet group, boolean anywhere) {
        List<Long> repetitions = new ArrayList<>();
        links.forEach(link -> repetitions.add(link.minRepetitions));
        Link opening = links.get(0);
        if (!opening.held) {
            long least = Arrays.stream(opening.articles)
                    .mapToLong(a -> repetitionsFor(opening, a, lacking(a, links, repetitions)))
                    .filter(needed -> needed > 0)
                    .min()
                    .orElse(0);
            repetitions.set(0, opening.minRepetitions + least);
        }
        for (int a : IntStream.concat(group.stream(), Arrays.stream(opening.articles))
                .toArray()) {
            long lacking = lacking(a, links, repetitions);
            if (lacking > 0) {
                extend(a, lacking, links, repetitions, anywhere);
            }
        }
        lane.bidding.offer(
                links.toArray(Link[]::new),
                repetitions.stream().mapToLong(Long::longValue).toArray(),
                links.size(),
                true);
    }

    private long lacking(int a, List<Link> links, List<Long> repetitions) {
        long lacking = lane.sizing.aim[a];
        for (int i = 0; i < links.size(); i++) {
            int k = links.get(i).placeOf(a);
            lacking -= k < 0 ? 0 : links.get(i).pieces(k, model.articles[a].length, repetitions.get(i));
        }
        return lacking;
    }

    private long repetitionsFor(Link link, int a, long pieces) {
        return link.repetitionsFor(link.placeOf(a), model.articles[a].length, pieces);
    }

    /** A new link must have the articles that go on past it, so it is put where they are fewest. */
    private void extend(int a, long lacking, List<Link> links, List<Long> repetitions, boolean anywhere) {
        Link best = null;
        int bestAt = 0;
        for (int at = links.size(); at >= (commitments.touchesHead(links.toArray(Link[]::new), 1) ? 1 : 0); at--) {
            Link before = links.get(Math.max(0, at - 1));
            Link after = links.get(Math.min(at, links.size() - 1));
            Link beside = before.has(a) ? before : after;
            if (beside.has(a)) {
                boolean inside = at > 0 && at < links.size();
                int[] members = Arrays.stream(beside.articles)
                        .filter(b -> b == a || (inside && before.has(b) && after.has(b)))
                        .toArray();
                int[] mounts = anywhere ? model.mountsOf(a).toArray() : new int[] {beside.mount};
                int mount = mounts[dice.below(mounts.length)];
                Link link = lane.region.slots[tables.slotOf(mount)]
                        ? lane.lineups.of(mount, members, members.length)
                        : null;
                link = link != null ? link : tables.losses.link(beside.mount, beside.articles, beside.counts, 0);
                if (best == null || link.articles.length < best.articles.length + dice.below(2)) {
                    best = link;
                    bestAt = at;
                }
            }
        }
        if (best != null) {
            links.add(bestAt, best);
            repetitions.add(bestAt, Math.max(best.minRepetitions, repetitionsFor(best, a, lacking)));
        }
    }
}
