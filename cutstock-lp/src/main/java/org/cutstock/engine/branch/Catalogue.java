package org.cutstock.engine.branch;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.function.IntUnaryOperator;
import java.util.function.Predicate;
import org.cutstock.engine.effort.Meter;
import org.cutstock.engine.model.Column;
import org.cutstock.engine.model.IndexedArticle;
import org.cutstock.engine.model.IndexedMount;
import org.cutstock.engine.model.IndexedSlot;
import org.cutstock.engine.model.Model;
import org.cutstock.engine.model.Tally;
import org.cutstock.rules.Layout;
import org.cutstock.rules.LayoutWalk;

/**
 * Lists the columns on some articles, leaving out those that another can replace: one with a further wanted stripe and the
 * same repetition and pace, or the same stripes on a roll that is no dearer and has no limit.
 */
final class Catalogue {
    private static final int MOST_COLUMNS = 20_000;
    private static final int STEPS_PER_NODE = 40;

    private final Model model;
    private final Tally fixed;
    private final Predicate<Column> isPromising;
    private final Meter meter;
    private final List<Column> columns = new ArrayList<>();

    private Catalogue(Model model, Tally fixed, Predicate<Column> isPromising, Meter meter) {
        this.model = model;
        this.fixed = fixed;
        this.isPromising = isPromising;
        this.meter = meter;
    }

    /** Lists the promising columns that could join some fixed series. Empty if they are too many. */
    static Optional<List<Column>> of(
            Model model, Tally fixed, int[] articles, Predicate<Column> isPromising, Meter meter) {
        Catalogue catalogue = new Catalogue(model, fixed, isPromising, meter);
        boolean whole = Arrays.stream(articles)
                .flatMap(a -> Arrays.stream(model.slotsOf(a)))
                .distinct()
                .mapToObj(s -> model.slots[s])
                .allMatch(slot -> catalogue.list(
                        slot,
                        Arrays.stream(articles)
                                .filter(a -> slot.placeOf(a) >= 0)
                                .toArray()));
        return whole ? Optional.of(catalogue.columns) : Optional.empty();
    }

    private long lacking(int article) {
        return Math.max(0, model.articles[article].want - fixed.made(article));
    }

    private boolean list(IndexedSlot slot, int[] articles) {
        IntUnaryOperator cap = a -> model.allowsEveryPart()
                ? (int) Math.min(Integer.MAX_VALUE, Math.max(1, lacking(a)))
                : Integer.MAX_VALUE;
        LayoutWalk walk = new LayoutWalk(model.rules, articles, cap, slot.widest, true);
        while (walk.advance()) {
            list(slot, walk);
            if (!meter.spend(STEPS_PER_NODE + 4L * articles.length) || columns.size() > MOST_COLUMNS) {
                return false;
            }
        }
        return true;
    }

    private void list(IndexedSlot slot, LayoutWalk walk) {
        Layout layout = walk.layout();
        long longestWanted = 0;
        long longest = 0;
        int unwanted = 0;
        double slowest = slot.pace;
        for (int place = 0; place < layout.size(); place++) {
            IndexedArticle article = model.articles[layout.article(place)];
            boolean wanted = lacking(layout.article(place)) > 0;
            unwanted += wanted ? 0 : 1;
            longestWanted = wanted ? Math.max(longestWanted, article.length) : longestWanted;
            longest = Math.max(longest, article.length);
            slowest = Math.max(slowest, article.pace);
        }
        // Unless a rule needs it, an unwanted stripe can only be of use by setting the repetition.
        if (longestWanted == 0 || (model.allowsEveryPart() && unwanted > (longest > longestWanted ? 1 : 0))) {
            return;
        }
        long unit = longest;
        double pace = slowest;
        IntPredicate isFree = a -> lacking(a) > 0 && model.articles[a].length <= unit && model.articles[a].pace <= pace;
        double cheapest = Double.POSITIVE_INFINITY;
        for (int m = slot.firstMount; m < slot.endMount; m++) {
            int number = m;
            IndexedMount mount = model.mounts[m];
            if (mount.cost.perMetre() >= cheapest || !model.allows(m, layout)) {
                continue;
            }
            if (model.hasBans() || !walk.hasRoom(mount.usable, isFree.and(a -> model.admits(number, a)))) {
                Column column = model.column(m, layout);
                meter.spend(200);
                if (isPromising.test(column)) {
                    columns.add(column);
                }
            }
            if (model.allowsEveryPart()
                    && mount.rows.length == 0
                    && (fixed.isMounted(m) || mount.cost.perChange() == 0)) {
                cheapest = mount.cost.perMetre();
            }
        }
    }
}
