package org.cutstock.engine.chain;

import org.cutstock.engine.model.IndexedArticle;
import org.cutstock.engine.model.IndexedSlot;
import org.cutstock.engine.model.Model;

/** How an article runs best alone in each of its slots. Immutable. */
final class Alone {
    /** By place among its slots: the mount on which it loses least, and what a piece loses there. */
    final int[] mounts;

    final double[] perPiece;

    private final int home;

    Alone(Losses losses, int a) {
        Model model = losses.model;
        IndexedArticle article = model.articles[a];
        int[] slots = model.slotsOf(a);
        home = losses.home[a];
        mounts = new int[slots.length];
        perPiece = new double[slots.length];
        for (int place = 0; place < slots.length; place++) {
            IndexedSlot slot = model.slots[slots[place]];
            double least = Double.POSITIVE_INFINITY;
            mounts[place] = slot.firstMount;
            for (int m = slot.firstMount; m < slot.endMount; m++) {
                int count = model.mostStripes(a, m);
                double cost = losses.cost[m].perMetreAt(Math.max(slot.pace, article.pace)) * article.metres / count;
                if (count > 0 && cost < least) {
                    least = cost;
                    mounts[place] = m;
                }
            }
            perPiece[place] = least + losses.perPiece[a][place];
        }
    }

    /** What a piece loses alone in a slot or, if that is less, in the article's cheapest. */
    double least(int place) {
        return Math.min(perPiece[place], perPiece[home]);
    }
}
