package org.cutstock.engine.chain;

import static org.cutstock.engine.model.Model.NONE;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.cutstock.engine.effort.Dice;
import org.cutstock.engine.model.Charge;
import org.cutstock.engine.model.IndexedMount;
import org.cutstock.engine.model.IndexedSlot;
import org.cutstock.engine.model.Model;
import org.jspecify.annotations.Nullable;

/** Takes chains to other mounts with their partners unchanged: as a whole, or from the point at which a row runs out. */
final class Remounting {
    /** The most times that a chain is split for want of hours or stock. */
    private static final int MOST_SPLITS = 30;

    private final Tables tables;
    private final Model model;
    private final Schedule schedule;
    private final Bidding bidding;
    private final Sizing sizing;
    private final Lineups lineups;
    private final Region region;
    private final Dice dice;

    Remounting(Lane lane) {
        tables = lane.tables;
        schedule = lane.schedule;
        bidding = lane.bidding;
        sizing = lane.sizing;
        lineups = lane.lineups;
        region = lane.region;
        dice = lane.dice;
        model = tables.model;
    }

    /**
     * Moves a chain, or all the chains of its mount, to the same width in another slot or to another width. What cannot
     * come along is marked in the ruin. Says whether anything moved.
     */
    boolean move(Chain chain, Ruin ruin) {
        int from = chain.links[dice.below(chain.links.length)].mount;
        if (schedule.isShortOn(from) && dice.below(4) == 0) {
            return spill(chain);
        }
        Link link = chain.links[dice.below(chain.links.length)];
        int[] slots = model.slotsOf(link.articles[dice.below(link.articles.length)]);
        int slot = slots[dice.below(slots.length)];
        IndexedSlot target = model.slots[slot];
        int to = slot == tables.slotOf(from)
                ? from + (dice.below(2) == 0 ? 1 : -1) * (1 + dice.below(2))
                : sameWidth(from, target);
        if (!region.slots[slot] || to < target.firstMount || to >= target.endMount || !moveTo(chain, from, to)) {
            return false;
        }
        if (dice.below(3) > 0) {
            int[] members = model.slotOf(from).articles;
            bidding.ticks += 3L * members.length;
            for (int k = 0; k < members.length && schedule.itinerary.users(from) > 0; k++) {
                Chain other = schedule.chainOf(members[k]);
                if (other != null
                        && (other.firstMount() == from || other.lastMount() == from)
                        && !ruin.freed.has(members[k])
                        && !moveTo(other, from, to)) {
                    ruin.mark(members[k], true);
                }
            }
        }
        return ruin.freed.size() <= 8;
    }

    private int sameWidth(int mount, IndexedSlot slot) {
        int found = slot.firstMount;
        while (found < slot.endMount && model.mounts[found].usable < model.mounts[mount].usable) {
            found++;
        }
        return found;
    }

    /** Moves the links of a chain that are on one mount to another. Into another slot, its other links keep their widths. */
    private boolean moveTo(Chain chain, int from, int to) {
        if (chain.pins > 0) {
            return false;
        }
        Link[] source = chain.core.length == 0 ? new Link[] {chain.links[0]} : chain.core;
        Link[] moved = new Link[source.length];
        IndexedSlot slot = model.slotOf(to);
        for (int i = 0; i < moved.length; i++) {
            Link link = source[i];
            int mount = link.mount == from ? to : sameWidth(link.mount, slot);
            Link there = mount == slot.endMount ? null : on(link, mount);
            if (there == null) {
                return false;
            }
            moved[i] = there;
        }
        bidding.open(Double.POSITIVE_INFINITY);
        bidding.lift(chain, null);
        sizing.offer(moved, moved.length);
        bidding.lower();
        return bidding.award();
    }

    /** A link's articles on another mount: in the same stripes on the same width, and else in those that fill it best. */
    private @Nullable Link on(Link link, int mount) {
        if (model.mounts[mount].usable != model.mounts[link.mount].usable) {
            return lineups.of(mount, link.articles, link.articles.length);
        }
        bidding.ticks += 40;
        for (int a : link.articles) {
            if (tables.losses.placeOf(a, tables.slotOf(mount)) < 0) {
                return null;
            }
        }
        Link same = tables.losses.link(mount, link.articles, link.counts, 0);
        return bidding.allows(same) ? same : null;
    }

    /**
     * Lets a chain run until a row is full and go on from there on another mount, later or of another width, if that
     * loses less. This is how an order that no day or no roll can hold is made.
     */
    boolean spill(Chain chain) {
        if (chain.pins > 0) {
            return false;
        }
        bidding.open(schedule.loss());
        bidding.lift(chain, null);
        List<Link> links = new ArrayList<>();
        List<Long> repetitions = new ArrayList<>();
        if (split(chain, links, repetitions)) {
            bidding.offer(
                    links.toArray(Link[]::new),
                    repetitions.stream().mapToLong(Long::longValue).toArray(),
                    links.size(),
                    true);
        }
        bidding.lower();
        return bidding.award();
    }

    private boolean split(Chain chain, List<Link> links, List<Long> repetitions) {
        Map<Integer, Double> drawn = new HashMap<>();
        Map<Integer, Long> lacking = new HashMap<>();
        boolean early = dice.below(2) == 0;
        int splits = 0;
        for (int i = 0; i < chain.links.length; i++) {
            Link given = chain.links[i];
            for (int k = 0; k < given.articles.length; k++) {
                int a = given.articles[k];
                lacking.merge(a, given.pieces(k, model.articles[a].length, chain.repetitions[i]), Long::sum);
            }
            long needed = chain.repetitions[i];
            while (needed > 0) {
                int last = links.isEmpty() ? NONE : links.get(links.size() - 1).mount;
                Link link = next(given, last, early, drawn);
                if (link == null || splits++ > MOST_SPLITS + i) {
                    return false;
                }
                needed = link.minRepetitions;
                for (int k = 0; k < link.articles.length; k++) {
                    int a = link.articles[k];
                    needed = Math.max(
                            needed, link.repetitionsFor(k, model.articles[a].length, lacking.getOrDefault(a, 0L)));
                }
                long run = Math.min(needed, roomFor(link, last, drawn));
                // What is left must make a series too.
                run = run < needed ? Math.max(link.minRepetitions, Math.min(run, needed - link.minRepetitions)) : run;
                for (int k = 0; k < link.articles.length; k++) {
                    int a = link.articles[k];
                    lacking.merge(a, -link.pieces(k, model.articles[a].length, run), Long::sum);
                }
                IndexedMount mount = model.mounts[link.mount];
                for (int d = 0; d < mount.rows.length; d++) {
                    double use = mount.uses[d].of(link.metres(run), link.pace, 1, link.mount == last ? 0 : 1);
                    drawn.merge(mount.rows[d], use, Double::sum);
                }
                links.add(link);
                repetitions.add(run);
                needed -= run;
            }
        }
        return true;
    }

    /** A link's articles on a mount that can follow the last and has room: on the first such day, or on the link's own. */
    private @Nullable Link next(Link given, int last, boolean early, Map<Integer, Double> drawn) {
        int firstDay = last != NONE ? tables.bands.dayOf[last] : early ? 0 : tables.bands.dayOf[given.mount];
        Link best = null;
        double least = Double.POSITIVE_INFINITY;
        for (int s : model.slotsOf(given.articles[0])) {
            IndexedSlot slot = model.slots[s];
            int day = tables.bands.dayOf[slot.firstMount];
            for (int mount = slot.firstMount; mount < slot.endMount && day >= firstDay && region.slots[s]; mount++) {
                boolean later = best != null && day > tables.bands.dayOf[best.mount];
                Link link = later ? null : on(given, mount);
                if (link != null && roomFor(link, last, drawn) >= link.minRepetitions) {
                    double cost = link.perRepetition / link.unit / link.counts[0] * (mount == last ? 0.9 : 1);
                    if (best == null || day < tables.bands.dayOf[best.mount] || cost < least) {
                        best = link;
                        least = cost;
                    }
                }
            }
        }
        return best;
    }

    /** The most repetitions of a link that its rows have room for. */
    private long roomFor(Link link, int last, Map<Integer, Double> drawn) {
        IndexedMount mount = model.mounts[link.mount];
        double most = Long.MAX_VALUE / 2.0;
        for (int d = 0; d < mount.rows.length; d++) {
            int row = mount.rows[d];
            Charge use = mount.uses[d];
            double left = schedule.limit[row]
                    - schedule.used(row)
                    - drawn.getOrDefault(row, 0.0)
                    - use.of(0, 0, 1, link.mount == last ? 0 : 1);
            double each = use.of(link.metres(1), link.pace, 0, 0);
            most = left < 0 ? 0 : each > 0 ? Math.min(most, left / each) : most;
        }
        return (long) most;
    }
}
