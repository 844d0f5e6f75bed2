package org.cutstock.engine.chain;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.cutstock.engine.effort.Dice;
import org.cutstock.engine.model.DisjointSets;
import org.cutstock.engine.model.Model;

/**
 * The slots and articles that one lane may change. Regions that are dealt together have none in common, and no chain lies
 * in two of them. One thread uses a region at a time.
 */
final class Region {
    final boolean[] slots;
    final boolean[] articles;

    /** The articles around which rounds are made. */
    int[] seeds = new int[0];

    Region(Model model) {
        slots = new boolean[model.slots.length];
        articles = new boolean[model.articles.length];
    }

    /** Whether links may be added to a chain here. */
    boolean mayChange(Tables tables, Chain chain) {
        return slots[tables.slotOf(chain.firstMount())] && chain.isOpen();
    }

    /** Whether an article that is in no chain may be taken into one. */
    boolean isSpare(Tables tables, int article) {
        return articles[article] && !tables.commitments.isPinned(article) && !tables.commitments.isClosed(article);
    }

    /** Becomes the whole model. */
    void coverAll(Tables tables) {
        Arrays.fill(slots, true);
        Arrays.fill(articles, true);
        sow(tables);
    }

    private void sow(Tables tables) {
        seeds = IntStream.range(0, articles.length)
                .filter(a -> articles[a] && !tables.commitments.isClosed(a))
                .filter(a -> tables.model.articles[a].want > 0 || tables.commitments.isPinned(a))
                .toArray();
    }

    /**
     * Cuts a schedule into regions with about as many articles each. Slots are merged at random along the articles that
     * they share, so a cut falls somewhere else each time, and most articles keep most of their slots.
     */
    static void deal(Tables tables, Schedule schedule, List<Region> regions, Dice dice) {
        Model model = tables.model;
        DisjointSets sets = new DisjointSets(model.slots.length);
        int[] slotOf = new int[model.articles.length];
        for (int a = 0; a < slotOf.length; a++) {
            Chain chain = schedule.chainOf(a);
            slotOf[a] = chain == null ? model.slotsOf(a)[tables.losses.home[a]] : tables.slotOf(chain.firstMount());
            for (int i = 0; chain != null && i < chain.links.length; i++) {
                sets.join(slotOf[a], tables.slotOf(chain.links[i].mount));
            }
        }
        int[] load = new int[model.slots.length];
        Arrays.stream(slotOf).forEach(slot -> load[sets.find(slot)]++);
        int most = slotOf.length / regions.size();
        for (int tries = 0; tries < 8 * slotOf.length; tries++) {
            int a = dice.below(slotOf.length);
            int[] slots = model.slotsOf(a);
            int place = dice.below(slots.length);
            int rival = dice.below(slots.length);
            place = tables.losses.leastPerPiece[a][rival] < tables.losses.leastPerPiece[a][place] ? rival : place;
            int one = sets.find(slotOf[a]);
            int other = sets.find(slots[place]);
            if (one != other && load[one] + load[other] <= most) {
                sets.join(one, other);
                load[one] += load[other];
            }
        }
        List<Integer> roots = new ArrayList<>();
        IntStream.range(0, load.length).filter(slot -> sets.find(slot) == slot).forEach(roots::add);
        roots.sort((one, other) -> load[other] - load[one]);
        int[] owner = new int[load.length];
        int[] total = new int[regions.size()];
        for (int root : roots) {
            for (int r = 1; r < total.length; r++) {
                owner[root] = total[r] < total[owner[root]] ? r : owner[root];
            }
            total[owner[root]] += load[root];
        }
        for (int r = 0; r < regions.size(); r++) {
            Region region = regions.get(r);
            for (int slot = 0; slot < load.length; slot++) {
                region.slots[slot] = owner[sets.find(slot)] == r;
            }
            for (int a = 0; a < slotOf.length; a++) {
                region.articles[a] = region.slots[slotOf[a]];
            }
            region.sow(tables);
        }
    }
}
