package org.cutstock.engine.whole;

import java.util.Optional;
import org.cutstock.engine.model.AnyColumn;
import org.cutstock.engine.model.Column;
import org.cutstock.engine.model.IndexedArticle;
import org.cutstock.engine.model.IndexedMount;
import org.cutstock.engine.model.IndexedSlot;
import org.cutstock.engine.model.Model;
import org.cutstock.engine.model.Row;
import org.cutstock.engine.model.Tally;

/** Finds the column that an article gets when it has no other. */
final class Singles {
    private Singles() {}

    /** The column of the article alone that adds least to a tally's cost and penalty or, if none is allowed, any column. */
    static Column cheapest(Model model, int article, Tally tally) {
        Optional<Column> best = Optional.empty();
        double least = Double.POSITIVE_INFINITY;
        for (int s : model.slotsOf(article)) {
            for (int mount = model.slots[s].firstMount; mount < model.slots[s].endMount; mount++) {
                int count = (int) Math.min(model.mostStripes(article, mount), model.articles[article].demand);
                double cost = count == 0 ? least : estimate(model, article, mount, count, tally);
                if (cost < least && (model.allowsEveryPart() || model.allows(model.single(mount, article, count)))) {
                    least = cost;
                    best = Optional.of(model.single(mount, article, count));
                }
            }
        }
        return best.or(() -> new AnyColumn(model).with(article)).orElseThrow();
    }

    private static double estimate(Model model, int a, int number, int count, Tally tally) {
        IndexedArticle article = model.articles[a];
        IndexedMount mount = model.mounts[number];
        IndexedSlot slot = model.slotOf(number);
        double metres =
                Math.max(Model.metres(model.minLength), Math.ceil((double) article.demand / count) * article.metres);
        double pace = Math.max(slot.pace, article.pace);
        int changes = tally.isMounted(number) ? 0 : 1;
        double cost = mount.cost.of(metres, pace, 1, changes)
                + (model.hasPieceCosts ? slot.pieceCost(a) * article.demand : 0);
        for (int d = 0; d < mount.rows.length; d++) {
            Row row = model.rows[mount.rows[d]];
            double used = tally.used(mount.rows[d]);
            cost += row.penalty * (row.excess(used + mount.uses[d].of(metres, pace, 1, changes)) - row.excess(used));
        }
        return cost;
    }
}
