package org.cutstock.engine.pricing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.cutstock.engine.model.Item;
import org.cutstock.engine.model.Model;

/**
 * Orders of the same size. A month's book has many, and a search would try every set of them. Yet a schema has room for only
 * a few stripes of one size, and the best schema gives them to the twins that earn most. Immutable.
 */
final class Twins {
    private final List<int[]> sets;

    Twins(Model model) {
        Map<List<Long>, List<Integer>> bySize = new LinkedHashMap<>();
        for (int i = 0; i < model.wanted; i++) {
            Item item = model.items[i];
            bySize.computeIfAbsent(List.of((long) item.grade, item.width, item.length), size -> new ArrayList<>())
                    .add(i);
        }
        sets = bySize.values().stream()
                .filter(set -> set.size() > 2)
                .map(set -> set.stream().mapToInt(i -> i).toArray())
                .toList();
    }

    /** The items that the best schema can do without, whichever is its anchor, in any series within a range of lengths. */
    BitSet needless(Market market, int grade, double shortest, double longest) {
        BitSet needless = new BitSet();
        for (int[] set : sets) {
            if (market.model().items[set[0]].grade == grade) {
                markNeedless(market, set, shortest, longest, needless);
            }
        }
        return needless;
    }

    private static void markNeedless(Market market, int[] set, double shortest, double longest, BitSet needless) {
        Model model = market.model();
        int room = model.mostStripes(set[0]);
        boolean mayShare = model.layout.articles() >= model.layout.stripes();
        double[] least = Arrays.stream(set)
                .mapToDouble(i -> market.pays(i) ? market.rate(i, longest) : 0)
                .toArray();
        long stripes = 0;
        long ofAnchor = 0;
        double floor = 0;
        BitSet kept = new BitSet();
        while (stripes - ofAnchor < room) {
            int best = Model.NONE;
            for (int k = 0; k < set.length; k++) {
                best = !kept.get(k) && least[k] > 0 && (best == Model.NONE || least[k] > least[best]) ? k : best;
            }
            if (best == Model.NONE) {
                return;
            }
            kept.set(best);
            floor = least[best];
            int full = market.fullStripes(set[best], longest);
            int usable = mayShare || full >= room ? full : 0;
            stripes += usable;
            ofAnchor = Math.max(ofAnchor, usable);
        }
        for (int k = 0; k < set.length; k++) {
            needless.set(set[k], !kept.get(k) && market.rate(set[k], shortest) <= floor * (1 + 1e-14));
        }
    }
}
