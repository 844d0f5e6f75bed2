package org.cutstock.engine.chain;

import static org.cutstock.engine.model.Model.NONE;

import org.cutstock.engine.effort.Dice;
import org.cutstock.engine.model.IndexedSlot;
import org.cutstock.engine.model.Model;
import org.cutstock.engine.model.Tolerance;
import org.jspecify.annotations.Nullable;

/**
 * Puts an article where it loses least: alone, beside a partner wherever that one's stack allows, or beside several. It also
 * joins two chains by a link between their ends. One thread uses an insertion.
 */
final class Insertion {
    private static final Link[] NO_LINKS = {};

    /** The most chains in which an article is tried beside several others. */
    private static final int CROWDS = 10;

    private static final int MOST_FILLERS = 30;

    private final Tables tables;
    private final Model model;
    private final Losses losses;
    private final Schedule schedule;
    private final Bidding bidding;
    private final Sizing sizing;
    private final Lineups lineups;
    private final Region region;
    private final Dice dice;
    private final Prospects prospects;

    private Link[] links = new Link[16];
    private int[] crowd = new int[MOST_FILLERS + 1];

    Insertion(Lane lane) {
        tables = lane.tables;
        schedule = lane.schedule;
        bidding = lane.bidding;
        sizing = lane.sizing;
        lineups = lane.lineups;
        region = lane.region;
        dice = lane.dice;
        model = tables.model;
        losses = tables.losses;
        prospects = new Prospects(lane);
    }

    /** Opens the bidding for an article that is in no chain, and offers it alone. */
    void offerAlone(int a) {
        bidding.open(model.articles[a].demand > 0 ? Double.POSITIVE_INFINITY : schedule.loss());
        int[] slots = model.slotsOf(a);
        double[] perPiece = tables.losses.alone(a).perPiece;
        long least = model.articles[a].demand;
        for (int k = 0, place = losses.home[a];
                k < slots.length;
                k++, place = (place == 0 ? slots.length : place) - 1) {
            if (region.slots[slots[place]] && perPiece[place] * least < room(a)) {
                sizing.offerAlone(a, place);
            }
        }
        bidding.ticks += 20 + 2L * slots.length;
    }

    /** Makes the offers that need partners, for an article whose bidding is open. */
    void offerBeside(int a) {
        offerPairs(a, !bidding.hasWinner());
        if (model.rules.maxArticles() > 2) {
            offerCrowds(a);
        }
    }

    /** Joins an article's chain to another if that loses less. */
    void join(int a) {
        Chain own = schedule.chainOf(a);
        if (own != null && region.mayChange(tables, own) && (own.core.length == 0 || own.endOf(a) != NONE)) {
            bidding.open(schedule.loss() - Tolerance.GAP * losses.unit);
            offerPairs(a, false);
            bidding.award();
        }
    }

    private double room(int a) {
        return bidding.room() + losses.absence[a] + losses.credit;
    }

    private void offerPairs(int a, boolean withAnyone) {
        prospects.rank(a, withAnyone);
        Chain own = schedule.chainOf(a);
        int[] ways = tables.pairings.partnersOf(a).ways;
        for (int rank = 0; prospects.mayWin(rank, bidding.room()); rank++) {
            int b = prospects.partners[rank];
            int way = prospects.ways[rank];
            int[] counts = {ways[way + Pairings.OWN], ways[way + Pairings.THEIRS]};
            Link link = losses.link(prospects.mounts[rank], new int[] {a, b}, counts, 0);
            bidding.ticks += 20;
            if (!model.hasBans() || bidding.allows(link)) {
                offerPair(own, link, schedule.chainOf(b));
            }
        }
    }

    /** Offers a link of two articles, together with the chains that they are in. */
    private void offerPair(@Nullable Chain one, Link link, @Nullable Chain other) {
        bidding.lift(one, other);
        if (one == null || one.core.length == 0) {
            offerWithin(other == null ? NO_LINKS : other.core, link.articles[1], link);
        } else if (other == null || other.core.length == 0) {
            offerWithin(one.core, link.articles[0], link);
        } else {
            offerJoined(one, link.articles[0], link, other, link.articles[1]);
        }
        bidding.lower();
    }

    /** Offers a link at each end of some that has an article of theirs, and once between two that have it. */
    private void offerWithin(Link[] core, int member, Link link) {
        int size = core.length;
        if (size == 0 || core[size - 1].has(member)) {
            offerAt(core, size, link);
        }
        if (size > 1 && core[0].has(member)) {
            offerAt(core, 0, link);
        }
        for (int at = 1; at < size; at++) {
            boolean onTheWay = (long) (link.mount - core[at - 1].mount) * (link.mount - core[at].mount) <= 0;
            if (onTheWay && core[at - 1].has(member) && core[at].has(member) && shared(core, at) == 1) {
                offerAt(core, at, link);
                return;
            }
        }
    }

    private void offerAt(Link[] core, int at, Link link) {
        makeRoom(core.length + 1);
        System.arraycopy(core, 0, links, 0, at);
        links[at] = link;
        System.arraycopy(core, at, links, at + 1, core.length - at);
        sizing.offer(links, core.length + 1);
    }

    private void offerJoined(Chain one, int a, Link link, Chain other, int b) {
        int before = one.core.length;
        int after = other.core.length;
        makeRoom(before + after + 1);
        boolean turnOne = one.endOf(a) == 0;
        boolean turnOther = other.endOf(b) != 0;
        for (int i = 0; i < before; i++) {
            links[i] = one.core[turnOne ? before - 1 - i : i];
        }
        links[before] = link;
        for (int i = 0; i < after; i++) {
            links[before + 1 + i] = other.core[turnOther ? after - 1 - i : i];
        }
        sizing.offer(links, before + after + 1);
    }

    private void makeRoom(int size) {
        links = size > links.length ? new Link[2 * size] : links;
    }

    /** Lists in the crowd, from its second place, the articles that go on from one link into the next. */
    private int shared(Link[] core, int at) {
        int count = 0;
        crowd = crowd.length > 2 * core[at].articles.length ? crowd : new int[2 * core[at].articles.length + 1];
        for (int a : core[at].articles) {
            if (core[at - 1].has(a)) {
                crowd[++count] = a;
            }
        }
        return count;
    }

    /** Offers an article beside two or more others, next to the links of some of its partners. */
    private void offerCrowds(int a) {
        int[] partners = tables.pairings.partnersOf(a).articles;
        int[] slots = model.slotsOf(a);
        int[] members = model.slots[slots[dice.below(slots.length)]].articles;
        int[] pool = partners.length == 0 || model.rules.conveyors() == 1 ? members : partners;
        int start = dice.below(pool.length);
        for (int k = 0, tried = 0; k < Math.min(pool.length, 4 * CROWDS) && tried < CROWDS; k++) {
            int b = pool[(start + k) % pool.length];
            Chain host = schedule.chainOf(b);
            if (host != null && host.core.length > 0 && host.articles[0] == b && region.mayChange(tables, host)) {
                tried++;
                bidding.lift(host, null);
                for (int at = 0; at <= host.core.length; at++) {
                    offerCrowdsAt(a, host.core, at);
                }
                bidding.lower();
            }
        }
        if (!bidding.hasWinner() && model.articles[a].demand > 0) {
            offerWithFillers(a);
        }
    }

    /** A link between two others has the articles that they share, and may have any more of either. With all, it may replace one. */
    private void offerCrowdsAt(int a, Link[] core, int at) {
        for (int side = Math.max(0, at - 1); side <= Math.min(at, core.length - 1); side++) {
            Link next = core[side];
            if (next.mount == bidding.barred || (core.length == 1 && at == 0)) {
                continue;
            }
            crowd = crowd.length > next.articles.length ? crowd : new int[next.articles.length + 1];
            // All of the neighbour's articles, and then all but each one that need not go on.
            for (int without = -1; without < next.articles.length; without++) {
                int other = side == at ? at - 1 : at;
                boolean goesOn =
                        without >= 0 && other >= 0 && other < core.length && core[other].has(next.articles[without]);
                int size = 1;
                crowd[0] = a;
                for (int k = 0; k < next.articles.length; k++) {
                    if (k != without) {
                        crowd[size++] = next.articles[k];
                    }
                }
                Link link = goesOn || size < 3 || size > model.rules.maxArticles()
                        ? null
                        : lineups.of(next.mount, crowd, size);
                if (link != null) {
                    offerAt(core, at, link);
                }
                if (link != null && without < 0 && !next.held && (side == at || core.length == 1)) {
                    System.arraycopy(core, 0, links, 0, core.length);
                    links[side] = link;
                    sizing.offer(links, core.length);
                }
            }
        }
    }

    /** The last resort of an article that runs neither alone nor in a pair: a link with any that are in no chain. */
    private void offerWithFillers(int a) {
        int[] slots = model.slotsOf(a);
        int s = slots[dice.below(slots.length)];
        IndexedSlot slot = model.slots[s];
        int size = 1;
        crowd[0] = a;
        int start = dice.below(slot.articles.length);
        for (int k = 0; k < slot.articles.length && size <= MOST_FILLERS; k++) {
            int b = slot.articles[(start + k) % slot.articles.length];
            boolean fits = model.rules.conveyors() > 1 || model.articles[b].length == model.articles[a].length;
            if (b != a && fits && schedule.chainOf(b) == null && region.isSpare(tables, b)) {
                crowd[size++] = b;
            }
        }
        bidding.ticks += slot.articles.length;
        for (int mount = slot.firstMount; mount < slot.endMount && region.slots[s]; mount++) {
            Link link = lineups.of(mount, crowd, 1, size);
            if (link != null) {
                offerAt(NO_LINKS, 0, link);
            }
        }
    }
}
