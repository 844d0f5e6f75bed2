package org.cutstock.engine.anneal;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.cutstock.engine.effort.Crew;
import org.cutstock.engine.effort.Meter;
import org.cutstock.engine.model.Model;
import org.cutstock.engine.model.Pattern;
import org.cutstock.engine.pricing.Market;
import org.cutstock.engine.pricing.Offer;
import org.cutstock.engine.pricing.Pricer;
import org.cutstock.engine.pricing.Query;

/** Picks the patterns that the annealer may use: for each item, those that lose least under the relaxation's prices. */
public final class Shortlist {
    /** Where rolls differ in more than their cost, the same stripes are also listed on this many wider ones. */
    private static final int OTHER_MOUNTS = 2;

    private final Market market;
    private final Model model;
    private final Map<Pattern, Double> losses = new LinkedHashMap<>();

    private Shortlist(Market market) {
        this.market = market;
        model = market.model();
    }

    /** Lists about so many patterns for each item, the most promising first. */
    public static List<List<Pattern>> of(Market market, int perItem, Crew crew, Meter meter) {
        Shortlist list = new Shortlist(market);
        Model model = market.model();
        Query query = new Query(market.bySeries() ? (int) (perItem * 0.4) : perItem, false, 3000);
        for (Offer offer : new Pricer(model, crew).price(market, query, meter).list()) {
            list.add(offer.pattern(), -offer.margin());
        }
        List<List<Pattern>> byItem = new ArrayList<>();
        for (int i = 0; i < model.wanted; i++) {
            byItem.add(new ArrayList<>());
        }
        List<Map.Entry<Pattern, Double>> ranked = new ArrayList<>(list.losses.entrySet());
        ranked.sort(Map.Entry.comparingByValue());
        for (Map.Entry<Pattern, Double> entry : ranked) {
            for (int item : entry.getKey().items) {
                if (byItem.get(item).size() < perItem) {
                    byItem.get(item).add(entry.getKey());
                }
            }
        }
        for (int i = 0; i < model.wanted; i++) {
            list.addSingles(i, byItem.get(i));
        }
        meter.spend(600L * ranked.size());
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
    private void addSingles(int item, List<Pattern> patterns) {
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
