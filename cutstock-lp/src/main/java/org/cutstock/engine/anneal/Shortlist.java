package org.cutstock.engine.anneal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.cutstock.engine.effort.Crew;
import org.cutstock.engine.effort.Meter;
import org.cutstock.engine.model.Column;
import org.cutstock.engine.model.IndexedSlot;
import org.cutstock.engine.model.Model;
import org.cutstock.engine.pricing.Offer;
import org.cutstock.engine.pricing.Pricer;
import org.cutstock.engine.pricing.Query;
import org.cutstock.engine.pricing.Subproblem;

/** Picks the columns that the annealer may use: for each article, those that lose least under the relaxation's prices. */
final class Shortlist {
    private static final int PER_ARTICLE = 50;
    /** Shared out on top, so that a small book gets more for each article. */
    private static final int FOR_ALL_ARTICLES = 1000;

    /** Where rolls differ in more than their cost, the same stripes are also listed on this many wider ones. */
    private static final int OTHER_MOUNTS = 2;

    private final Subproblem subproblem;
    private final Model model;
    private final Map<Column, Double> losses = new LinkedHashMap<>();

    private Shortlist(Subproblem subproblem) {
        this.subproblem = subproblem;
        model = subproblem.model();
    }

    /** Lists columns for each article, the most promising first. Pairs have a share, and a subproblem, of their own. */
    static List<List<Column>> of(Subproblem ofPairs, Subproblem subproblem, Crew crew, Meter meter) {
        Model model = subproblem.model();
        int perArticle = PER_ARTICLE + FOR_ALL_ARTICLES / model.articles.length;
        List<List<Column>> byArticle = new Shortlist(ofPairs.inPairs()).best(perArticle, crew, meter);
        if (model.rules.maxArticles() > 2) {
            List<List<Column>> larger =
                    new Shortlist(subproblem).best(Math.min(perArticle, 3000 / model.articles.length + 5), crew, meter);
            for (int i = 0; i < model.articles.length; i++) {
                byArticle.set(i, interleaved(byArticle.get(i), larger.get(i)));
            }
        }
        for (int i = 0; i < model.articles.length; i++) {
            for (int slot : model.articles[i].want > 0 ? model.slotsOf(i) : new int[0]) {
                addSingles(subproblem, i, model.slots[slot], byArticle.get(i));
            }
        }
        return byArticle;
    }

    private static List<Column> interleaved(List<Column> first, List<Column> second) {
        Set<Column> both = new LinkedHashSet<>();
        for (int rank = 0; rank < Math.max(first.size(), second.size()); rank++) {
            both.addAll(first.subList(Math.min(rank, first.size()), Math.min(rank + 1, first.size())));
            both.addAll(second.subList(Math.min(rank, second.size()), Math.min(rank + 1, second.size())));
        }
        return new ArrayList<>(both);
    }

    private List<List<Column>> best(int perArticle, Crew crew, Meter meter) {
        double slotsEach = Arrays.stream(model.slots)
                        .mapToDouble(slot -> slot.articles.length)
                        .sum()
                / model.articles.length;
        double perAnchor = perArticle * (subproblem.form().isBySeries() ? 0.4 : 1) / slotsEach;
        Query query = new Query((int) Math.max(2, perAnchor), false, 3000);
        for (Offer offer :
                new Pricer(model, crew).price(subproblem, query, meter).list()) {
            add(offer.column(), -offer.margin());
        }
        List<List<Column>> byArticle = new ArrayList<>();
        for (int i = 0; i < model.articles.length; i++) {
            byArticle.add(new ArrayList<>());
        }
        List<Map.Entry<Column, Double>> ranked = new ArrayList<>(losses.entrySet());
        ranked.sort(Map.Entry.comparingByValue());
        for (Map.Entry<Column, Double> entry : ranked) {
            for (int article : entry.getKey().articles) {
                if (byArticle.get(article).size() < perArticle) {
                    byArticle.get(article).add(entry.getKey());
                }
            }
        }
        meter.spend(1000L * ranked.size());
        return byArticle;
    }

    private void add(Column column, double loss) {
        boolean rollsDiffer = model.rows.length > 0 || model.chargesChanges();
        int left = rollsDiffer ? 1 + OTHER_MOUNTS : 1;
        for (Column moved : left == 1 ? List.of(column) : model.onEachWidth(column)) {
            if (subproblem.open().get(moved.mount) && left-- > 0) {
                Column full = saturated(moved);
                losses.merge(model.allows(full) ? full : moved, loss, Math::min);
            }
        }
    }

    /** More stripes of an article that is there already cost nothing unless its pieces do, and surplus ones are dropped later. */
    private Column saturated(Column column) {
        if (column.pieceCostPerMetre > 0) {
            return column;
        }
        Column full = column;
        for (int article : column.articles) {
            int room = model.layout(full).roomForMore(article, model.mounts[full.mount].usable);
            full = room > 0 ? full.withCount(article, full.count(article) + room) : full;
        }
        return full;
    }

    /** An article on its own is the way out of any bad pairing, however the prices rank it. */
    private static void addSingles(Subproblem subproblem, int article, IndexedSlot slot, List<Column> columns) {
        Model model = subproblem.model();
        int stripes = 0;
        for (int mount = slot.firstMount; mount < slot.endMount; mount++) {
            if (subproblem.open().get(mount) && model.mostStripes(article, mount) > stripes) {
                stripes = model.mostStripes(article, mount);
                Column single = model.single(mount, article, stripes);
                if (model.allows(single) && !columns.contains(single)) {
                    columns.add(single);
                }
            }
        }
    }
}
