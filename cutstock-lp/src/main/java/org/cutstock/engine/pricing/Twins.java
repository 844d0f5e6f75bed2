package org.cutstock.engine.pricing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.cutstock.engine.model.IndexedSlot;
import org.cutstock.engine.model.Model;
import org.cutstock.engine.model.Tolerance;
import org.cutstock.rules.SchemaRules;

/**
 * Orders of the same shape. A month's book has many, and a search would try every set of them. Yet a schema has room for
 * only a few stripes of one shape, and the best schema gives them to the twins that earn most. Immutable.
 */
final class Twins {
    /** By slot, sets of places. */
    private final List<List<int[]>> sets = new ArrayList<>();

    Twins(Model model) {
        // A ban or a bar tells twins apart.
        boolean alike = !model.isRestricted();
        Map<List<Long>, Integer> shapes = new HashMap<>();
        int[] shape = new int[model.articles.length];
        Arrays.setAll(shape, a -> shapes.computeIfAbsent(model.rules.shape(a), key -> shapes.size()));
        for (IndexedSlot slot : model.slots) {
            sets.add(IntStream.range(0, alike ? slot.articles.length : 0)
                    .boxed()
                    .collect(Collectors.groupingBy(k -> shape[slot.articles[k]]))
                    .values()
                    .stream()
                    .filter(set -> set.size() > 2)
                    .map(set -> set.stream().mapToInt(Integer::intValue).toArray())
                    .toList());
        }
    }

    /** The places that the best schema can do without, whichever is its anchor, in any series within a range of lengths. */
    BitSet needless(SlotPrices prices, double shortest, double longest) {
        BitSet needless = new BitSet();
        sets.get(prices.number).forEach(set -> markNeedless(prices, set, shortest, longest, needless));
        return needless;
    }

    private static void markNeedless(SlotPrices prices, int[] set, double shortest, double longest, BitSet needless) {
        SchemaRules rules = prices.model.rules;
        int room = rules.mostStripes(prices.slot.articles[set[0]], prices.slot.widest);
        boolean mayShare = rules.maxArticles() >= rules.maxStripes();
        double[] least = Arrays.stream(set)
                .mapToDouble(k -> prices.pays(k) ? prices.rate(k, longest) : 0)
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
            int full = prices.fullStripes(set[best], longest);
            int usable = mayShare || full >= room ? full : 0;
            stripes += usable;
            ofAnchor = Math.max(ofAnchor, usable);
        }
        for (int k = 0; k < set.length; k++) {
            needless.set(set[k], !kept.get(k) && prices.rate(set[k], shortest) <= floor * (1 + Tolerance.SUM));
        }
    }
}
