package org.cutstock.engine.chain;

import java.util.Arrays;
import java.util.Optional;
import org.cutstock.engine.model.Model;

/** Gives the articles of a chain their conveyors. */
final class Stacking {
    private Stacking() {}

    /**
     * Keeps each article on its conveyor, and sends a new one to the conveyor that cuts its length or else to a free one.
     * That always works, unless the chain goes on from the frozen head: the head's articles must then be in its first link,
     * and two of one length may hold two conveyors.
     *
     * @return by link and by place in it, the conveyor from 1; or empty if the links cannot follow the head
     */
    static Optional<int[][]> conveyors(Tables tables, Link[] links) {
        Model model = tables.model;
        int[][] conveyors = new int[links.length][];
        for (int i = 0; i < links.length; i++) {
            int[] articles = links[i].articles;
            int[] own = new int[articles.length];
            conveyors[i] = own;
            for (int k = 0; k < articles.length; k++) {
                int before = i == 0 ? -1 : links[i - 1].placeOf(articles[k]);
                own[k] = before >= 0 ? conveyors[i - 1][before] : tables.commitments.conveyorOf(articles[k]);
                if (i > 0 && before < 0 && own[k] > 0) {
                    return Optional.empty();
                }
            }
            for (int k = 0; k < articles.length; k++) {
                own[k] = own[k] > 0 ? own[k] : choose(model, articles, own, model.articles[articles[k]].length);
                if (own[k] > model.rules.conveyors()) {
                    return Optional.empty();
                }
            }
            if (tables.commitments.splitsALength
                    && !model.layout(links[i].column(model)).runsOn(model.mounts[links[i].mount].usable, (int)
                            Arrays.stream(own).distinct().count())) {
                return Optional.empty();
            }
        }
        return Optional.of(conveyors);
    }

    private static int choose(Model model, int[] articles, int[] conveyors, long length) {
        int free = 1;
        for (int k = 0; k < articles.length; k++) {
            if (conveyors[k] > 0 && model.articles[articles[k]].length == length) {
                return conveyors[k];
            }
        }
        for (int k = 0; k < articles.length; k++) {
            if (conveyors[k] == free) {
                free++;
                k = -1;
            }
        }
        return free;
    }
}
