package org.cutstock.engine.chain;

import static org.cutstock.engine.model.Model.NONE;

import java.util.List;
import org.cutstock.engine.effort.Dice;
import org.cutstock.engine.effort.Meter;
import org.cutstock.engine.model.IndexedArticle;
import org.cutstock.engine.model.Model;

/**
 * One walk from schedule to schedule by ruin and recreate. A round takes out related articles and puts each back where it
 * loses least. Some rounds also bar a mount that is in use, or offer one that is not for nothing, since no single article
 * can pay for a roll change or save one. One thread uses a lane at a time.
 */
final class Lane {
    /** The rounds in a hundred that bar a mount, offer one, do both, or move chains as they are. */
    private static final int BAR = 5;

    private static final int OFFER = 10;
    private static final int SWAP = 5;
    private static final int SHIFT = 10;

    /** The loose ends in a hundred for which a join is looked for. */
    private static final int JOIN = 40;

    /** The rounds in a hundred that put large articles back first. */
    private static final int LARGE_FIRST = 50;

    /** The steps that a tick of the bidding's count takes. */
    private static final int STEPS_PER_TICK = 2;

    final Tables tables;
    final Dice dice;
    final Schedule schedule;
    final Region region;
    final Bidding bidding;
    final Sizing sizing;
    final Lineups lineups;

    private final Model model;
    private final Insertion insertion;
    private final Ruin ruin;
    private final Remounting remounting;
    private final Anchoring anchoring;
    private final double[] keys;
    private final long[] formerAims;

    Lane(Tables tables, long seed) {
        this.tables = tables;
        model = tables.model;
        dice = new Dice(seed);
        schedule = new Schedule(tables);
        region = new Region(model);
        region.coverAll(tables);
        bidding = new Bidding(tables, schedule);
        sizing = new Sizing(tables, schedule, bidding, region.slots);
        lineups = new Lineups(tables.losses, bidding);
        insertion = new Insertion(this);
        ruin = new Ruin(this);
        remounting = new Remounting(this);
        anchoring = new Anchoring(this);
        keys = new double[model.articles.length];
        formerAims = new long[keys.length];
    }

    /** Takes on some chains, and aims at the outlets that they fill. */
    void load(List<Chain> chains) {
        schedule.load(chains);
        for (Chain chain : chains) {
            for (int a : chain.articles) {
                IndexedArticle article = model.articles[a];
                long made = article.want > article.demand ? chain.made(a) : 0;
                sizing.aim[a] = article.demand;
                for (long end : article.outletEnds) {
                    sizing.aim[a] = end <= made ? end : sizing.aim[a];
                }
            }
        }
    }

    /** Makes rounds while the meter lasts, accepting a rise in loss as often as the temperature has it. */
    void walk(double temperature, Meter meter) {
        while (region.seeds.length > 0 && meter.spend(takeSteps())) {
            round(region.seeds[dice.below(region.seeds.length)], temperature * dice.exponential());
        }
        assert schedule.agreesWithRecount(tables);
    }

    /** The steps since this was last asked. */
    long takeSteps() {
        long steps = STEPS_PER_TICK * (bidding.ticks + 100);
        bidding.ticks = 0;
        return steps;
    }

    /** Puts an article that is in no chain into one, unless it is better left out or there is no place for it. */
    void place(int a, boolean withPartners) {
        if (anchoring.holds(a)) {
            anchoring.lay(a);
            return;
        }
        double penalty = schedule.penalty();
        insertion.offerAlone(a);
        if (withPartners || !bidding.hasWinner()) {
            insertion.offerBeside(a);
        }
        bidding.award();
        Chain chain = schedule.chainOf(a);
        if (chain != null && schedule.penalty() > penalty + tables.losses.unit && dice.below(4) == 0) {
            remounting.spill(chain);
        }
    }

    private void round(int seed, double allowed) {
        double limit = schedule.loss() + allowed;
        int missing = schedule.missing();
        Chain chain = schedule.chainOf(seed);
        int mount = chain == null ? NONE : chain.links[dice.below(chain.links.length)].mount;
        int kind = chain == null ? 100 : dice.below(100);
        ruin.clear();
        boolean done;
        if (chain != null && kind < SHIFT) {
            done = remounting.move(chain, ruin);
            done = done && recreate(NONE, NONE);
        } else if (kind < SHIFT + BAR + SWAP) {
            done = ruin.markOn(mount) && recreate(mount, kind < SHIFT + BAR ? NONE : ruin.markFor(seed));
        } else {
            ruin.markAround(seed);
            if (mount != NONE && dice.below(8) == 0) {
                ruin.markRival(mount);
            }
            done = recreate(NONE, kind < SHIFT + BAR + SWAP + OFFER ? ruin.markFor(seed) : NONE);
        }
        if (!done || schedule.missing() > missing || (schedule.missing() == missing && schedule.loss() > limit)) {
            schedule.undo();
            for (int k = 0; done && k < ruin.freed.size(); k++) {
                sizing.aim[ruin.freed.get(k)] = formerAims[ruin.freed.get(k)];
            }
        }
        schedule.commit();
    }

    private boolean recreate(int barred, int offered) {
        bidding.barred = barred;
        ruin.takeOut();
        if (offered != NONE) {
            schedule.reserve(offered, 1);
        }
        Articles freed = ruin.freed;
        boolean largeFirst = dice.below(100) < LARGE_FIRST;
        for (int k = 0; k < freed.size(); k++) {
            int a = freed.get(k);
            IndexedArticle article = model.articles[a];
            double size = largeFirst ? article.metres * article.width * tables.losses.aim[a] : 1;
            keys[k] = anchoring.holds(a) ? Double.NEGATIVE_INFINITY : -size * (0.3 + dice.uniform());
            formerAims[a] = sizing.aim[a];
            if (article.want > article.demand) {
                int outlet = dice.below(2 * article.outletEnds.length + 2);
                sizing.aim[a] = outlet < article.outletEnds.length
                        ? article.outletEnds[outlet]
                        : outlet == article.outletEnds.length ? article.demand : tables.losses.aim[a];
            }
        }
        freed.sortBy(keys);
        for (int k = 0; k < freed.size(); k++) {
            int a = freed.get(k);
            if (schedule.chainOf(a) == null && (model.articles[a].want > 0 || anchoring.holds(a))) {
                place(a, true);
            }
        }
        for (int k = 0; k < ruin.loose.size(); k++) {
            if (dice.below(100) < JOIN) {
                insertion.join(ruin.loose.get(k));
            }
        }
        if (offered != NONE) {
            schedule.reserve(offered, -1);
        }
        bidding.barred = NONE;
        return true;
    }
}
