package org.cutstock.engine.chain;

import static org.cutstock.engine.model.Model.NONE;

import java.util.Arrays;
import org.cutstock.engine.model.Charge;
import org.cutstock.engine.model.IndexedArticle;
import org.cutstock.engine.model.IndexedSlot;
import org.cutstock.engine.model.Model;

/**
 * Gives links their repetitions, and offers the chains that result.
 *
 * <p>From either end, a link runs until the articles that are not in the next one are done. The two sweeps meet at a root,
 * which must finish all its articles: it runs until the last of them is done, or until all but one are, and that one ends
 * alone, perhaps on another mount. Every link is tried as the root, which takes time in proportion to the links. These are
 * the vertices of the chain's linear programme that have at most one series of one article. One thread uses a sizing.
 */
final class Sizing {
    /** By article: the pieces to make. The owner may change them. */
    final long[] aim;

    private final Tables tables;
    private final Model model;
    private final Losses losses;
    private final Schedule schedule;
    private final Bidding bidding;
    private final boolean[] openSlots;

    private Link[] links = new Link[0];
    private int size;

    /** What the links may lose beyond the bidding's room: credits and absences, less the roll changes that they need. */
    private double allowance;

    /** A cell is one article of one link. By link: its first cell. */
    private int[] firstCell = new int[1];

    private long[] lengths = new long[0];
    private long[] had = new long[0];
    private final Sweep forward = new Sweep();
    private final Sweep backward = new Sweep();
    private Link[] offered = new Link[1];
    private long[] offeredRepetitions = new long[1];

    /** What is known of the links when they are sized from one end. */
    private static final class Sweep {
        /** By cell: the same article's cell in the link that is sized before, or none; and its pieces so far. */
        int[] earlier = new int[0];

        long[] made = new long[0];

        /** By link: its repetitions, and the loss of the links that are sized before it. */
        long[] repetitions = new long[0];

        double[] lossBefore = new double[0];

        void grow(int cells) {
            earlier = Arrays.copyOf(earlier, cells);
            made = new long[cells];
            repetitions = new long[cells];
            lossBefore = new double[cells];
        }
    }

    Sizing(Tables tables, Schedule schedule, Bidding bidding, boolean[] openSlots) {
        this.tables = tables;
        this.schedule = schedule;
        this.bidding = bidding;
        this.openSlots = openSlots;
        model = tables.model;
        losses = tables.losses;
        aim = losses.aim.clone();
    }

    /** Offers an article alone on each mount of one of its slots. */
    void offerAlone(int article, int place) {
        IndexedSlot slot = model.slotOf(tables.losses.alone(article).mounts[place]);
        size = 0;
        allowance = losses.credit + losses.absence[article];
        for (int mount = slot.firstMount; mount < slot.endMount; mount++) {
            finishAlone(article, place, mount, 0, 0, 0, 0, 0);
        }
    }

    /** Offers the best chains of the first so many links, in which each article's links are consecutive. */
    void offer(Link[] links, int size) {
        this.links = links;
        this.size = size;
        bidding.ticks += 8 + 3L * size;
        allowance = losses.credit * (size + 1);
        boolean held = false;
        for (int i = 0; i < size; i++) {
            allowance -= i == 0 || links[i].mount != links[i - 1].mount ? schedule.opening(links[i].mount) : 0;
            held |= links[i].held;
        }
        if (!schedule.itinerary.admits(links, size, false)
                && !schedule.itinerary.admits(links, size, true)
                && !held
                && !tables.commitments.touchesHead(links, size)) {
            return;
        }
        layCells();
        int last = sweep(forward, backward.earlier, 0, 1, size - 1);
        int first = sweep(backward, forward.earlier, size - 1, -1, 0);
        for (int root = first; root <= last; root++) {
            double loss = forward.lossBefore[root] + backward.lossBefore[root];
            if (loss + links[root].setup < room()) {
                meetAt(root, loss);
            }
        }
    }

    private double room() {
        return bidding.room() + allowance;
    }

    private void layCells() {
        int cells = 0;
        for (int i = 0; i < size; i++) {
            cells += links[i].articles.length;
        }
        if (cells >= lengths.length) {
            grow(2 * cells + 8);
        }
        int cell = 0;
        for (int i = 0; i < size; i++) {
            firstCell[i] = cell;
            for (int a : links[i].articles) {
                int before = i == 0 ? NONE : links[i - 1].placeOf(a);
                lengths[cell] = model.articles[a].length;
                backward.earlier[cell] = NONE;
                if (before < 0) {
                    forward.earlier[cell] = NONE;
                    allowance += losses.absence[a];
                } else {
                    forward.earlier[cell] = firstCell[i - 1] + before;
                    backward.earlier[firstCell[i - 1] + before] = cell;
                }
                cell++;
            }
        }
        bidding.ticks += 3L * cells;
    }

    private void grow(int cells) {
        firstCell = new int[cells];
        lengths = new long[cells];
        had = new long[cells];
        offered = new Link[cells];
        offeredRepetitions = new long[cells];
        forward.grow(cells);
        backward.grow(cells);
    }

    /** Sizes links from one end while there is room, and returns the furthest that can then be the root. */
    private int sweep(Sweep sweep, int[] later, int from, int step, int to) {
        double room = room() - links[from].setup;
        double loss = 0;
        int i = from;
        sweep.lossBefore[i] = 0;
        for (; i != to; i += step) {
            Link link = links[i];
            int first = firstCell[i];
            long repetitions = link.minRepetitions;
            for (int k = 0; k < link.articles.length; k++) {
                int earlier = sweep.earlier[first + k];
                long made = earlier == NONE ? 0 : sweep.made[earlier];
                sweep.made[first + k] = made;
                if (later[first + k] == NONE && !link.held) {
                    long lacking = aim[link.articles[k]] - made;
                    repetitions = Math.max(repetitions, link.repetitionsFor(k, lengths[first + k], lacking));
                }
            }
            loss += link.setup + link.perRepetition * repetitions;
            for (int k = 0; k < link.articles.length; k++) {
                long pieces = link.pieces(k, lengths[first + k], repetitions);
                long made = sweep.made[first + k] += pieces;
                loss += pieces * link.perPiece[k];
                // An article that has too many already will have no fewer when it leaves.
                if (later[first + k] == NONE) {
                    loss += losses.onLeaving(link.articles[k], made);
                } else if (made > model.articles[link.articles[k]].want
                        && loss + losses.onLeaving(link.articles[k], made) >= room + link.setup) {
                    return i;
                }
            }
            bidding.ticks += 12;
            if (!(loss < room)) {
                return i;
            }
            sweep.repetitions[i] = repetitions;
            sweep.lossBefore[i + step] = loss;
        }
        return i;
    }

    private void meetAt(int root, double others) {
        Link link = links[root];
        int first = firstCell[root];
        long forAll = link.minRepetitions;
        long forOthers = forAll;
        int slowest = NONE;
        for (int k = 0; k < link.articles.length; k++) {
            int before = forward.earlier[first + k];
            int after = backward.earlier[first + k];
            had[k] = (before == NONE ? 0 : forward.made[before]) + (after == NONE ? 0 : backward.made[after]);
            long needed = link.repetitionsFor(k, lengths[first + k], aim[link.articles[k]] - had[k]);
            forOthers = Math.max(forOthers, Math.min(needed, forAll));
            if (needed > forAll) {
                forAll = needed;
                slowest = k;
            }
        }
        bidding.ticks += 25;
        finishAll(root, others, link.held ? link.minRepetitions : forAll);
        if (slowest == NONE) {
            return;
        }
        forOthers = link.held ? link.minRepetitions : forOthers;
        int a = link.articles[slowest];
        long demand = model.articles[a].demand;
        if (demand < aim[a] && !link.held) {
            long least = link.repetitionsFor(slowest, lengths[first + slowest], demand - had[slowest]);
            finishAll(root, others, Math.max(forOthers, least));
        }
        double loss = others + lossOf(root, forOthers, slowest);
        long made = had[slowest] + link.pieces(slowest, lengths[first + slowest], forOthers);
        if (made < aim[a] && loss + link.setup < room()) {
            finishBeside(root, forOthers, slowest, made, loss);
        }
    }

    private void finishAll(int root, double others, long repetitions) {
        if (others + lossOf(root, repetitions, NONE) < room()) {
            gather(root, repetitions);
            bidding.offer(offered, offeredRepetitions, size, false);
        }
    }

    /** What the root and its articles lose, but for the one that goes on. */
    private double lossOf(int root, long repetitions, int goesOn) {
        Link link = links[root];
        double loss = link.setup + link.perRepetition * repetitions;
        for (int k = 0; k < link.articles.length; k++) {
            long pieces = link.pieces(k, lengths[firstCell[root] + k], repetitions);
            loss += pieces * link.perPiece[k] + (k == goesOn ? 0 : losses.onLeaving(link.articles[k], had[k] + pieces));
        }
        return loss;
    }

    /** Lets the root's k-th article end alone, on each side of the root on which no other article goes on. */
    private void finishBeside(int root, long repetitions, int k, long made, double loss) {
        Link link = links[root];
        int a = link.articles[k];
        int place = losses.placeOf(a, tables.slotOf(link.mount));
        boolean tried = false;
        for (int side = 0; side < 2; side++) {
            int[] beyond = side == 0 ? forward.earlier : backward.earlier;
            boolean free = true;
            for (int other = 0; other < link.articles.length; other++) {
                free &= other == k || beyond[firstCell[root] + other] == NONE;
            }
            if (free) {
                int at = root + side;
                if (!tried) {
                    finishAlone(a, place, link.mount, made, loss, root, repetitions, at);
                }
                if ((at == 0 || at == size) && !(tried && size == 1)) {
                    finishElsewhere(a, place, made, loss, root, repetitions, at);
                }
                tried = tables.commitments.running.length == 0;
            }
        }
    }

    /** Lets an article end alone beyond an end of the chain: on a neighbouring mount in use, or on its best one. */
    private void finishElsewhere(int a, int ownPlace, long made, double loss, int root, long repetitions, int at) {
        int own = links[root].mount;
        Alone alone = tables.losses.alone(a);
        Itinerary itinerary = schedule.itinerary;
        double setup = links[root].setup;
        bidding.ticks += 4 + alone.mounts.length;
        for (int place = 0; place < alone.mounts.length; place++) {
            int best = alone.mounts[place];
            if (loss + setup + alone.perPiece[place] * (aim[a] - made) >= room()
                    || !tables.bands.areRelated(own, best)
                    || !openSlots[tables.slotOf(best)]) {
                continue;
            }
            int one;
            int other;
            if (place == ownPlace) {
                one = itinerary.usedAbove(own);
                other = itinerary.usedBelow(own);
            } else {
                IndexedSlot slot = model.slotOf(best);
                one = itinerary.users(slot.firstMount) > 0 ? slot.firstMount : itinerary.usedAbove(slot.firstMount);
                other = itinerary.users(slot.endMount - 1) > 0
                        ? slot.endMount - 1
                        : itinerary.usedBelow(slot.endMount - 1);
            }
            if (one != NONE) {
                finishAlone(a, place, one, made, loss, root, repetitions, at);
            }
            if (other != NONE && other != one) {
                finishAlone(a, place, other, made, loss, root, repetitions, at);
            }
            if (best != own && best != one && best != other) {
                finishAlone(a, place, best, made, loss, root, repetitions, at);
            }
        }
    }

    /** Offers the links with a series of one article put in at some position, if that may win. */
    private void finishAlone(int a, int place, int mount, long made, double loss, int root, long ofRoot, int at) {
        bidding.ticks += 8;
        int most = model.mostStripes(a, mount);
        if (most == 0 || mount == bidding.barred) {
            return;
        }
        IndexedArticle article = model.articles[a];
        Charge cost = losses.cost[mount];
        long repetitions = Math.max(losses.minRepetitions[a], Link.ceilDiv(aim[a] - made, most));
        int enough = (int) Math.max(1, Math.min(most, Link.ceilDiv(article.want - made, repetitions)));
        double estimate = loss
                + cost.of(repetitions * article.metres, Math.max(model.slotOf(mount).pace, article.pace), 1, 0)
                + repetitions * enough * losses.perPiece[a][place]
                + losses.onLeaving(a, made + repetitions * enough)
                + (size > 0 && mount == links[root].mount ? 0 : schedule.opening(mount));
        // No stripe is cut in vain unless the trim or a ban asks for it. Fewer than enough is the last resort.
        for (int tried = 0; estimate < room() && tried < Math.min(most, 64); tried++) {
            int count = enough + tried <= most ? enough + tried : most - tried;
            Link link = losses.link(mount, new int[] {a}, new int[] {count}, 0);
            bidding.ticks += 25;
            if (bidding.allows(link)) {
                gather(root, ofRoot);
                System.arraycopy(offered, at, offered, at + 1, size - at);
                System.arraycopy(offeredRepetitions, at, offeredRepetitions, at + 1, size - at);
                offered[at] = link;
                offeredRepetitions[at] = Math.max(losses.minRepetitions[a], Link.ceilDiv(aim[a] - made, count));
                bidding.offer(offered, offeredRepetitions, size + 1, false);
                return;
            }
        }
    }

    private void gather(int root, long repetitions) {
        for (int i = 0; i < size; i++) {
            offered[i] = links[i];
            offeredRepetitions[i] =
                    i < root ? forward.repetitions[i] : i > root ? backward.repetitions[i] : repetitions;
        }
    }
}
