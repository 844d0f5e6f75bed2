package org.cutstock.engine.chain;

import static org.cutstock.engine.model.Model.NONE;

import java.util.Arrays;
import org.cutstock.engine.chain.Chain.Placement;
import org.cutstock.engine.model.Model;
import org.cutstock.rules.Layout;
import org.jspecify.annotations.Nullable;

/**
 * Picks the best of the chains that are offered for one place in a schedule. Those who offer work from estimates; here a
 * chain meets every rule and its exact loss. One thread uses a bidding.
 */
final class Bidding {
    /** A mount that no offer may use, or none. */
    int barred = NONE;

    /** The work done since the owner last cleared this. */
    long ticks;

    private final Tables tables;
    private final Model model;
    private final Schedule schedule;
    private final Layout layout;
    private double best;
    private @Nullable Chain winner;
    private @Nullable Chain one;
    private @Nullable Chain other;
    private @Nullable Chain beatenOne;
    private @Nullable Chain beatenOther;

    Bidding(Tables tables, Schedule schedule) {
        this.tables = tables;
        this.schedule = schedule;
        model = tables.model;
        layout = model.rules.layout();
    }

    /** Starts anew. An offer must bring the schedule's loss below this. */
    void open(double toBeat) {
        best = toBeat;
        winner = null;
        beatenOne = null;
        beatenOther = null;
    }

    /** Takes up to two chains off the schedule's scales. Until they are lowered, offers are to replace them. */
    void lift(@Nullable Chain one, @Nullable Chain other) {
        this.one = one;
        this.other = other;
        weighLifted(-1);
    }

    void lower() {
        weighLifted(1);
        one = null;
        other = null;
    }

    private void weighLifted(int sign) {
        if (one != null) {
            schedule.weigh(one, sign);
            ticks += 6 + 6L * one.links.length;
        }
        if (other != null) {
            schedule.weigh(other, sign);
            ticks += 6 + 6L * other.links.length;
        }
    }

    /** What an offer may lose, roll changes included, and still win. */
    double room() {
        return best - schedule.loss();
    }

    boolean hasWinner() {
        return winner != null;
    }

    /** Puts the winner in the place of the chains that it was offered for. False if there is none. */
    boolean award() {
        if (winner == null) {
            return false;
        }
        if (beatenOne != null) {
            schedule.remove(beatenOne);
        }
        if (beatenOther != null) {
            schedule.remove(beatenOther);
        }
        schedule.add(winner);
        winner = null;
        return true;
    }

    /** Whether the machine and the user allow a link. */
    boolean allows(Link link) {
        layout.clear();
        for (int k = 0; k < link.articles.length; k++) {
            layout.push(link.articles[k], link.counts[k]);
        }
        return model.allows(link.mount, layout);
    }

    /**
     * Offers the first so many links of some, each of which is allowed, as a chain that runs in either direction. It stands
     * apart only if the user's fixed series leave it no choice, or if it may.
     */
    void offer(Link[] links, long[] repetitions, int size, boolean mayStandApart) {
        ticks += 20 + 4L * size;
        boolean anchored = tables.commitments.touchesHead(links, size);
        boolean shares = !anchored;
        boolean held = false;
        for (int i = 0; i < size; i++) {
            held |= links[i].held;
        }
        if (anchored) {
            shares = links[0].mount == tables.commitments.headMount;
            for (int i = 1; i < size; i++) {
                shares &= links[i].mount == links[0].mount;
            }
        }
        for (int turn = 0; shares && turn < 2; turn++) {
            if (schedule.itinerary.admits(links, size, turn == 1)
                    && weigh(links, repetitions, size, turn == 1, Placement.SHARING, anchored)) {
                return;
            }
        }
        for (int turn = 0; (anchored || held || mayStandApart) && model.keepsTogether && turn < 2; turn++) {
            boolean leads = anchored || links[turn == 1 ? size - 1 : 0].mount == tables.commitments.headMount;
            weigh(links, repetitions, size, turn == 1, leads ? Placement.LEADING : Placement.APART, anchored);
        }
    }

    /** Says whether the chain can run, and takes it if it is the best so far. */
    private boolean weigh(
            Link[] links, long[] repetitions, int size, boolean backwards, Placement placement, boolean anchored) {
        Link[] ordered = Arrays.copyOf(links, size);
        long[] lengths = Arrays.copyOf(repetitions, size);
        for (int i = 0; backwards && i < size; i++) {
            ordered[i] = links[size - 1 - i];
            lengths[i] = repetitions[size - 1 - i];
        }
        ticks += 60 + 50L * size;
        if (anchored && Stacking.conveyors(tables, ordered).isEmpty()) {
            return false;
        }
        Chain chain = new Chain(tables.losses, ordered, lengths, placement, anchored);
        if (chain.loss == Double.POSITIVE_INFINITY
                || ((anchored || !chain.isSharing()) && !schedule.itinerary.admits(chain))) {
            return false;
        }
        schedule.weigh(chain, 1);
        double loss = schedule.loss();
        schedule.weigh(chain, -1);
        if (loss < best) {
            best = loss;
            winner = chain;
            beatenOne = one;
            beatenOther = other;
        }
        return true;
    }
}
