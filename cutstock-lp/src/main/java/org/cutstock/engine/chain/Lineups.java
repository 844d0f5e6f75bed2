package org.cutstock.engine.chain;

import java.util.Arrays;
import org.cutstock.engine.model.Model;
import org.cutstock.rules.Layout;
import org.jspecify.annotations.Nullable;

/** Finds the stripe counts with which given articles fill a mount best. One thread uses it. */
final class Lineups {
    private static final int MOST_NODES = 300;

    private final Model model;
    private final Losses losses;
    private final Bidding bidding;
    private final Layout layout;
    private int[] wanted = new int[0];
    private int required;
    private int size;
    private int mount;
    private int nodesLeft;
    private long widest;
    private int[] bestArticles = new int[0];
    private int[] bestCounts = new int[0];

    Lineups(Losses losses, Bidding bidding) {
        this.losses = losses;
        this.bidding = bidding;
        model = losses.model;
        layout = model.rules.layout();
    }

    /** The allowed link of the first so many articles that leaves the least trim, or null. */
    @Nullable
    Link of(int mount, int[] articles, int size) {
        return of(mount, articles, size, size);
    }

    /** The same, where those after the required ones may be left out. They are taken only if the others cannot run alone. */
    @Nullable
    Link of(int mount, int[] articles, int required, int size) {
        this.mount = mount;
        this.required = required;
        this.size = size;
        wanted = articles;
        widest = 0;
        nodesLeft = size > required ? 10 * MOST_NODES : MOST_NODES;
        int nodes = nodesLeft;
        long rest = 0;
        for (int k = 0; k < required; k++) {
            if (!canRun(articles[k])) {
                return null;
            }
            rest += model.articles[articles[k]].width;
        }
        lay(0, rest);
        bidding.ticks += 10 + 8L * (nodes - nodesLeft);
        return widest == 0 ? null : losses.link(mount, bestArticles, bestCounts, 0);
    }

    private boolean canRun(int article) {
        return model.admits(mount, article) && losses.placeOf(article, model.mounts[mount].slot) >= 0;
    }

    /** Lays the articles from the k-th on, of which the required ones take at least so much width. */
    private void lay(int k, long rest) {
        if (k >= required && layout.width() > widest && model.allows(mount, layout)) {
            widest = layout.width();
            bestArticles = new int[layout.size()];
            bestCounts = new int[layout.size()];
            Arrays.setAll(bestArticles, layout::article);
            Arrays.setAll(bestCounts, layout::count);
        }
        int end = k < required ? k + 1 : widest > 0 ? 0 : size;
        for (int next = k; next < end && (k < required || widest == 0); next++) {
            int a = wanted[next];
            long others = k < required ? rest - model.articles[a].width : 0;
            int most = k < required || canRun(a) ? layout.roomFor(a, model.mounts[mount].usable - others) : 0;
            int least = next == size - 1 && !model.hasBans() ? Math.max(1, most) : 1;
            for (int count = most; count >= least && nodesLeft-- > 0; count--) {
                layout.push(a, count);
                lay(next + 1, others);
                layout.pop();
            }
        }
    }
}
