package org.cutstock.engine.chain;

import static org.cutstock.engine.model.Model.NONE;

import java.util.Arrays;
import org.cutstock.engine.effort.Dice;
import org.cutstock.engine.model.IndexedMount;
import org.cutstock.engine.model.Model;

/**
 * Ranks the pairs that an article could run in, and keeps the few that are worth sizing. A pair is judged by what it loses
 * until one of the two has no more to give, less what their chains' {@link Margins} say that they are spared. A few partners
 * are passed over at random. One thread uses it.
 */
final class Prospects {
    private static final int KEPT = 6;

    /** One partner in so many is passed over. */
    private static final int BLINK = 16;

    /** The rankings in a hundred that look at taking a partner to another slot, and at mounts that are out of use. */
    private static final int ROAM = 50;

    private static final int OPEN = 50;

    /** The estimates may be too high by about so many set-ups. */
    private static final double DOUBT = 1;

    /** The pairs, the most promising first: what each may lose, its partner, its mount and its place among the ways. */
    final double[] estimates = new double[KEPT];

    final int[] partners = new int[KEPT];
    final int[] mounts = new int[KEPT];
    final int[] ways = new int[KEPT];
    int size;

    private final Tables tables;
    private final Model model;
    private final Losses losses;
    private final Schedule schedule;
    private final Itinerary itinerary;
    private final Bidding bidding;
    private final Region region;
    private final Dice dice;
    private final long[] aim;
    private final double minMetres;

    /** By slot: its place among those of the article in hand, or none if it has no such slot in the region. */
    private final int[] placeIn;

    /** By article, as it stood when it was last looked at. */
    private final Side[] sides;

    private Side own;
    private double ownRefund;
    private boolean opens;
    private double cutoff;

    Prospects(Lane lane) {
        tables = lane.tables;
        schedule = lane.schedule;
        bidding = lane.bidding;
        region = lane.region;
        dice = lane.dice;
        aim = lane.sizing.aim;
        model = tables.model;
        losses = tables.losses;
        itinerary = schedule.itinerary;
        placeIn = new int[model.slots.length];
        Arrays.fill(placeIn, NONE);
        sides = new Side[model.articles.length];
        Arrays.setAll(sides, a -> new Side(losses, a));
        own = sides[0];
        minMetres = Model.metres(model.minLength);
    }

    /** Whether the pair at some rank may still win the bidding, which has so much room. */
    boolean mayWin(int rank, double room) {
        return rank < size && estimates[rank] < room;
    }

    /**
     * Ranks the pairs of an article that is in no chain, or at an end of one.
     *
     * @param withAnyone whether a partner may be an order that is in no chain yet
     */
    void rank(int a, boolean withAnyone) {
        size = 0;
        cutoff = bidding.room();
        own = sideOf(a);
        ownRefund = refund(own);
        int[] slots = model.slotsOf(a);
        for (int place = 0; place < slots.length; place++) {
            placeIn[slots[place]] = region.slots[slots[place]] ? place : NONE;
        }
        boolean tied = own.beside != NONE;
        int drawn = tied ? own.slot : slots[dice.below(2) == 0 ? losses.home[a] : dice.below(slots.length)];
        int family = tables.bands.familyOf(model.slots[drawn].firstMount);
        boolean roams = tied || dice.below(100) < ROAM;
        opens = dice.below(100) < OPEN || cutoff == Double.POSITIVE_INFINITY;
        Pairings.Partners all = tables.pairings.partnersOf(a);
        bidding.ticks += 30 + 2L * slots.length + 3L * all.articles.length;
        int blink = dice.below(BLINK);
        for (int k = 0; k < all.articles.length; k++) {
            if (k == blink) {
                blink += 1 + dice.below(2 * BLINK);
                continue;
            }
            Side theirs = sideOf(all.articles[k]);
            if (theirs.chain == null) {
                if ((withAnyone || model.articles[theirs.article].demand == 0)
                        && region.isSpare(tables, theirs.article)) {
                    rankIn(drawn, theirs, all, k);
                }
            } else if (theirs.joins && theirs.chain != own.chain && region.slots[theirs.slot]) {
                boolean reaches = theirs.atEnd && theirs.family == family;
                if (placeIn[theirs.slot] != NONE && (!tied || reaches)) {
                    rankIn(theirs.slot, theirs, all, k);
                }
                if (roams && drawn != theirs.slot && (reaches || theirs.beside == NONE)) {
                    rankIn(drawn, theirs, all, k);
                }
            }
        }
        for (int slot : slots) {
            placeIn[slot] = NONE;
        }
    }

    private Side sideOf(int article) {
        Side side = sides[article];
        Chain chain = schedule.chainOf(article);
        if (side.chain != chain || chain == null) {
            side.describe(tables, chain, aim[article]);
            bidding.ticks += chain == null ? 0 : 40;
        }
        return side;
    }

    /** The roll change that a chain could do without if its series of one article went. */
    private double refund(Side side) {
        return side.spare != NONE && itinerary.users(side.spare) == 1 ? losses.change[side.spare] : 0;
    }

    private void rankIn(int slot, Side theirs, Pairings.Partners all, int k) {
        int place = placeIn[slot];
        if (place == NONE) {
            return;
        }
        double refunds = ownRefund + refund(theirs);
        double room = cutoff + own.most + theirs.most + refunds;
        bidding.ticks += 8;
        for (int way = all.starts[k]; room > 0 && way < all.starts[k + 1]; way += Pairings.FIELDS) {
            int first = tables.pairings.mountAt(slot, all.ways[way + Pairings.NARROWEST]);
            int end = tables.pairings.mountAt(slot, all.ways[way + Pairings.END]);
            for (int mount = first; mount < end; mount++) {
                bidding.ticks += 3;
                double opening = itinerary.users(mount) == 0 ? losses.change[mount] : 0;
                if ((opening == 0 || ((opens || refunds > 0) && opening < room))
                        && itinerary.mayAdjoin(mount, own.beside)
                        && itinerary.mayAdjoin(mount, theirs.beside)) {
                    // A change is refunded only if the new link does not need that mount.
                    boolean stays = mount == own.spare || mount == theirs.spare;
                    judge(mount, opening - (stays ? 0 : refunds), theirs, all.ways, way, place);
                }
            }
        }
    }

    private void judge(int mount, double changes, Side theirs, int[] all, int way, int place) {
        int a = own.article;
        int b = theirs.article;
        IndexedMount on = model.mounts[mount];
        int theirPlace = on.slot == theirs.slot ? theirs.place : losses.placeOf(b, on.slot);
        if (theirPlace < 0) {
            return;
        }
        double ownRate = all[way + Pairings.OWN] * own.perMetre;
        double theirRate = all[way + Pairings.THEIRS] * theirs.perMetre;
        double pace = Math.max(model.slots[on.slot].pace, Math.max(own.pace, theirs.pace));
        double metres = own.pieces / ownRate;
        metres = theirs.pieces > 0 && theirs.pieces < metres * theirRate ? theirs.pieces / theirRate : metres;
        metres = metres < minMetres ? minMetres : metres;
        boolean placed = own.chain != null;
        double estimate = changes
                + (1 - DOUBT) * losses.cost[mount].perSeries()
                + metres
                        * (losses.cost[mount].perMetreAt(pace)
                                + ownRate * losses.perPiece[a][place]
                                + theirRate * losses.perPiece[b][theirPlace])
                + own.loss(metres * ownRate, placed ? 0 : tables.losses.alone(a).least(place))
                + theirs.loss(metres * theirRate, 0);
        bidding.ticks += 14;
        if (estimate < cutoff && mount != bidding.barred && model.admits(mount, a) && model.admits(mount, b)) {
            double across = (double) model.articles[a].width / on.usable;
            estimate += placed ? 0 : schedule.surcharge(mount, 0.8 * across * own.pieces / own.perMetre, pace);
            if (estimate < cutoff) {
                keep(estimate, b, mount, way);
            }
        }
    }

    private void keep(double estimate, int partner, int mount, int way) {
        int at = Math.min(size, KEPT - 1);
        for (; at > 0 && estimates[at - 1] > estimate; at--) {
            estimates[at] = estimates[at - 1];
            partners[at] = partners[at - 1];
            mounts[at] = mounts[at - 1];
            ways[at] = ways[at - 1];
        }
        estimates[at] = estimate;
        partners[at] = partner;
        mounts[at] = mount;
        ways[at] = way;
        size = Math.min(size + 1, KEPT);
        cutoff = size == KEPT ? estimates[KEPT - 1] : cutoff;
        bidding.ticks += 10;
    }
}
