package org.cutstock.engine.chain;

import static org.cutstock.engine.model.Model.NONE;

import java.util.Arrays;
import org.cutstock.engine.effort.Dice;
import org.cutstock.engine.model.IndexedSlot;
import org.cutstock.engine.model.Model;

/** Takes related articles out of a schedule, and sizes again what is left of their chains. One thread uses a ruin. */
final class Ruin {
    private static final int MOST_RELATED = 5;
    private static final int MOST_ON_A_MOUNT = 16;

    /** The articles in a hundred that take their whole chain along. */
    private static final int WHOLE = 30;

    private final Tables tables;
    private final Model model;
    private final Schedule schedule;
    private final Bidding bidding;
    private final Sizing sizing;
    private final Region region;
    private final Dice dice;

    /** The articles that are to be put back, and those that have become the end of a chain. */
    final Articles freed;

    final Articles loose;

    private Link[] piece = new Link[16];

    Ruin(Lane lane) {
        tables = lane.tables;
        schedule = lane.schedule;
        bidding = lane.bidding;
        sizing = lane.sizing;
        region = lane.region;
        dice = lane.dice;
        model = tables.model;
        freed = new Articles(model.articles.length);
        loose = new Articles(model.articles.length);
    }

    void clear() {
        freed.clear();
        loose.clear();
    }

    /** Marks an article, some that could run beside it, and some that could run beside those. */
    void markAround(int seed) {
        mark(seed, dice.below(100) < WHOLE);
        int wanted = dice.below(MOST_RELATED);
        for (int tries = 0; wanted > 0 && tries < 8 * MOST_RELATED; tries++) {
            int from = freed.get(dice.below(freed.size()));
            int b = relativeOf(from);
            Chain chain = schedule.chainOf(b);
            bidding.ticks += 12;
            if (!freed.has(b) && (chain == null || tables.losses.placeOf(from, tables.slotOf(chain.mountOf(b))) >= 0)) {
                mark(b, dice.below(100) < WHOLE);
                wanted--;
            }
        }
    }

    private int relativeOf(int a) {
        int[] partners = tables.pairings.partnersOf(a).articles;
        if (partners.length > 0 && dice.below(8) > 0) {
            return partners[dice.below(partners.length)];
        }
        int[] slots = model.slotsOf(a);
        int[] members = model.slots[slots[dice.below(slots.length)]].articles;
        return members[dice.below(members.length)];
    }

    /** Marks some article of a chain that draws on the same row as a mount, which may be in any other grade. */
    void markRival(int mount) {
        int[] rows = model.mounts[mount].rows;
        for (int tries = 0; tries < 20 && rows.length > 0; tries++) {
            int b = region.seeds[dice.below(region.seeds.length)];
            Chain chain = schedule.chainOf(b);
            int row = rows[dice.below(rows.length)];
            for (int d = 0; chain != null && d < model.mounts[chain.firstMount()].rows.length; d++) {
                if (model.mounts[chain.firstMount()].rows[d] == row) {
                    mark(b, dice.below(2) == 0);
                    return;
                }
            }
        }
    }

    /** Marks every article that runs on a mount, unless they are many. Says whether it did. */
    boolean markOn(int mount) {
        if (schedule.itinerary.users(mount) > MOST_ON_A_MOUNT / 2) {
            return false;
        }
        int[] members = model.slotOf(mount).articles;
        bidding.ticks += 3L * members.length;
        for (int a : members) {
            Chain chain = schedule.chainOf(a);
            for (int i = 0; chain != null && i < chain.links.length; i++) {
                if (chain.links[i].mount == mount && chain.links[i].has(a)) {
                    mark(a, false);
                }
            }
        }
        return freed.size() <= MOST_ON_A_MOUNT;
    }

    /** A mount out of use on which an article runs well, alone or beside a partner, which is then marked. Or none. */
    int markFor(int a) {
        int[] slots = model.slotsOf(a);
        Chain chain = schedule.chainOf(a);
        int slot =
                chain != null && dice.below(3) > 0 ? tables.slotOf(chain.mountOf(a)) : slots[dice.below(slots.length)];
        Pairings.Partners partners = tables.pairings.partnersOf(a);
        int mount = tables.losses.alone(a).mounts[tables.losses.placeOf(a, slot)];
        if (partners.articles.length > 0 && dice.below(4) > 0) {
            int k = dice.below(partners.articles.length);
            int ways = (partners.starts[k + 1] - partners.starts[k]) / Pairings.FIELDS;
            int way = partners.starts[k] + dice.below(ways) * Pairings.FIELDS;
            IndexedSlot own = model.slots[slot];
            mount = Math.min(own.endMount - 1, tables.pairings.mountAt(slot, partners.ways[way + Pairings.NARROWEST]));
            if (tables.losses.placeOf(partners.articles[k], slot) >= 0) {
                mark(partners.articles[k], false);
            }
        }
        return region.slots[slot] && schedule.itinerary.users(mount) == 0 ? mount : NONE;
    }

    void mark(int a, boolean withItsChain) {
        Chain chain = schedule.chainOf(a);
        if (!region.articles[a] || tables.commitments.isClosed(a)) {
            return;
        }
        freed.add(a);
        for (int k = 0; withItsChain && chain != null && k < chain.articles.length; k++) {
            freed.add(chain.articles[k]);
        }
    }

    /** Takes out the marked articles. Those that this leaves with no partner are freed too. */
    void takeOut() {
        for (int k = 0; k < freed.size(); k++) {
            Chain chain = schedule.chainOf(freed.get(k));
            if (chain != null) {
                schedule.remove(chain);
                bidding.ticks += 20 + 10L * chain.links.length;
                if (survives(chain)) {
                    keepPieces(chain);
                }
                for (int a : chain.articles) {
                    if (schedule.chainOf(a) == null) {
                        freed.add(a);
                    }
                }
            }
        }
    }

    /** A chain that the user's fixed series hold is laid anew as a whole if one of their articles is taken out. */
    private boolean survives(Chain chain) {
        for (int a : chain.articles) {
            if (freed.has(a) && (tables.commitments.isPinned(a) || tables.commitments.conveyorOf(a) > 0)) {
                return false;
            }
        }
        return true;
    }

    private void keepPieces(Chain chain) {
        piece = chain.core.length > piece.length ? Arrays.copyOf(piece, 2 * chain.core.length) : piece;
        int size = 0;
        for (Link link : chain.core) {
            boolean stays = true;
            for (int a : link.articles) {
                stays &= !freed.has(a);
            }
            if (stays && size > 0 && !piece[size - 1].sharesWith(link)) {
                keep(size);
                size = 0;
            }
            if (stays) {
                piece[size++] = link;
            } else {
                for (int a : link.articles) {
                    loose.add(a);
                }
            }
        }
        if (size > 0) {
            keep(size);
        }
    }

    private void keep(int size) {
        bidding.open(Double.POSITIVE_INFINITY);
        sizing.offer(piece, size);
        bidding.award();
    }
}
