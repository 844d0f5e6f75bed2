package org.cutstock.engine.anneal;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.cutstock.engine.effort.Crew;
import org.cutstock.engine.effort.Meter;
import org.cutstock.engine.model.Model;
import org.cutstock.engine.model.Pattern;
import org.cutstock.engine.pricing.Market;
import org.cutstock.engine.pricing.Offer;
import org.cutstock.engine.pricing.Pricer;
import org.cutstock.engine.pricing.Query;

/** Picks the patterns that the annealer may use: for each item, those that lose least under the relaxation's prices. */
final class Shortlist {
    private static final int PER_ITEM = 50;
    /** Shared out on top, so that a small book gets more for each item. */
    private static final int FOR_ALL_ITEMS = 1000;

    /** Where rolls differ in more than their cost, the same stripes are also listed on this many wider ones. */
    private static final int OTHER_MOUNTS = 2;

    private final Market market;
    private final Model model;
    private final Map<Pattern, Double> losses = new LinkedHashMap<>();

    private Shortlist(Market market) {
        this.market = market;
        model = market.model();
    }

    /** Lists patterns for each item, the most promising first. Pairs have a share, and a market, of their own. */
    static List<List<Pattern>> of(Market ofPairs, Market market, Crew crew, Meter meter) {
        Model model = market.model();
        int perItem = PER_ITEM + FOR_ALL_ITEMS / model.wanted;
        List<List<Pattern>> byItem = new Shortlist(ofPairs.inPairs()).best(perItem, crew, meter);
        if (model.layout.articles() > 2) {
            List<List<Pattern>> larger =
                    new Shortlist(market).best(Math.min(perItem, 3000 / model.wanted + 5), crew, meter);
            for (int i = 0; i < model.wanted; i++) {
                byItem.set(i, interleaved(byItem.get(i), larger.get(i)));
            }
        }
        for (int i = 0; i < model.wanted; i++) {
            addSingles(market, i, byItem.get(i));
        }
        return byItem;
    }

    private static List<Pattern> interleaved(List<Pattern> first, List<Pattern> second) {
        Set<Pattern> both = new LinkedHashSet<>();
        for (int rank = 0; rank < Math.max(first.size(), second.size()); rank++) {
            both.addAll(first.subList(Math.min(rank, first.size()), Math.min(rank + 1, first.size())));
            both.addAll(second.subList(Math.min(rank, second.size()), Math.min(rank + 1, second.size())));
        }
        return new ArrayList<>(both);
    }

    private List<List<Pattern>> best(int perItem, Crew crew, Meter meter) {
        Query query = new Query(market.bySeries() ? (int) (perItem * 0.4) : perItem, false, 3000);
        for (Offer offer : new Pricer(model, crew).price(market, query, meter).list()) {
            add(offer.pattern(), -offer.margin());
        }
        List<List<Pattern>> byItem = new ArrayList<>();
        for (int i = 0; i < model.wanted; i++) {
            byItem.add(new ArrayList<>());
        }
        List<Map.Entry<Pattern, Double>> ranked = new ArrayList<>(losses.entrySet());
        ranked.sort(Map.Entry.comparingByValue());
        for (Map.Entry<Pattern, Double> entry : ranked) {
            for (int item : entry.getKey().items) {
                if (byItem.get(item).size() < perItem) {
                    byItem.get(item).add(entry.getKey());
                }
            }
        }
        meter.spend(1000L * ranked.size());
        return byItem;
    }

    private void add(Pattern pattern, double loss) {
        boolean rollsDiffer = model.resources.length > 0 || model.hasRollChanges();
        int left = rollsDiffer ? 1 + OTHER_MOUNTS : 1;
        for (Pattern moved : left == 1 && !model.isBanned(pattern) ? List.of(pattern) : model.onEachMount(pattern)) {
            if (market.tariff().isOpen(moved.mount) && left-- > 0) {
                Pattern full = saturated(moved);
                losses.merge(model.isBanned(full) ? moved : full, loss, Math::min);
            }
        }
    }

    /** More stripes of an item that is there already cost nothing, and surplus ones are dropped later. */
    private Pattern saturated(Pattern pattern) {
        Pattern full = pattern;
        for (int item : pattern.items) {
            int room = model.roomFor(full, item);
            full = room > 0 ? model.withCount(full, item, full.count(item) + room) : full;
        }
        return full;
    }

    /** An item on its own is the way out of any bad pairing, however the prices rank it. */
    private static void addSingles(Market market, int item, List<Pattern> patterns) {
        Model model = market.model();
        int grade = model.items[item].grade;
        int stripes = 0;
        for (int mount = model.firstMount(grade); mount < model.firstMount(grade + 1); mount++) {
            if (market.tariff().isOpen(mount) && model.mostStripes(item, mount) > stripes) {
                stripes = model.mostStripes(item, mount);
                Pattern single = model.single(mount, item, stripes);
                if (!model.isBanned(single) && !patterns.contains(single)) {
                    patterns.add(single);
                }
            }
        }
    }
}
