package org.cutstock.engine.model;

import java.util.Optional;
import org.cutstock.rules.Layout;

/**
 * Finds some column for an article. Alone it nearly always has one, but on a single conveyor it may need partners to keep to
 * the maximum trim, and the user may have banned it alone. One thread uses a search.
 */
public final class AnyColumn {
    private static final int MOST_NODES = 1_000_000;

    private final Model model;
    private final Layout layout;
    private int nodesLeft = MOST_NODES;

    /** Prepares a search for one article. */
    public AnyColumn(Model model) {
        this.model = model;
        layout = model.rules.layout();
    }

    /** Looks for an allowed column with an article, the article's own stripes as many as can be. */
    public Optional<Column> with(int article) {
        for (int s : model.slotsOf(article)) {
            Optional<Column> found = tryCounts(model.slots[s], article, 0);
            if (found.isPresent()) {
                return found;
            }
        }
        return Optional.empty();
    }

    /** Whether the search ran to its end, so that finding none proves that there is none. */
    public boolean wasExhaustive() {
        return nodesLeft > 0;
    }

    private Optional<Column> tryCounts(IndexedSlot slot, int article, int nextPlace) {
        Optional<Column> found = Optional.empty();
        for (int count = layout.roomFor(article, slot.widest);
                count > 0 && found.isEmpty() && --nodesLeft > 0;
                count--) {
            layout.push(article, count);
            for (int mount = slot.firstMount; mount < slot.endMount && found.isEmpty(); mount++) {
                found = model.allows(mount, layout) ? Optional.of(model.column(mount, layout)) : found;
            }
            for (int k = nextPlace; k < slot.articles.length && found.isEmpty() && nodesLeft > 0; k++) {
                found = slot.articles[k] == layout.article(0) ? found : tryCounts(slot, slot.articles[k], k + 1);
            }
            layout.pop();
        }
        return found;
    }
}
