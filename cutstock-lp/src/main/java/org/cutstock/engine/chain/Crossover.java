package org.cutstock.engine.chain;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.cutstock.engine.model.DisjointSets;
import org.cutstock.engine.model.Model;
import org.cutstock.engine.model.Tolerance;

/**
 * Takes the better of two schedules part by part. The chains in which they differ fall into parts that share no article, and
 * each part can be had from either (a partition crossover, after Whitley, Hains and Howe).
 */
final class Crossover {
    private Crossover() {}

    /** Improves a schedule with parts of another, and says whether it did. */
    static boolean absorb(Tables tables, Schedule schedule, List<Chain> other) {
        boolean improved = false;
        // Parts that share a mount may pay only together.
        for (boolean byMount : new boolean[] {true, false}) {
            for (List<Chain> part : parts(tables, schedule, other, byMount)) {
                double loss = schedule.loss() - Tolerance.GAP * tables.losses.unit;
                int missing = schedule.missing();
                if (replace(schedule, part)
                        && (schedule.missing() < missing
                                || (schedule.missing() == missing && schedule.loss() < loss))) {
                    improved = true;
                } else {
                    schedule.undo();
                }
                schedule.commit();
            }
        }
        return improved;
    }

    /** Puts some chains in the place of all that share an article with them. False if they do not fit in. */
    static boolean replace(Schedule schedule, List<Chain> chains) {
        for (Chain chain : chains) {
            for (int a : chain.articles) {
                Chain rival = schedule.chainOf(a);
                if (rival != null) {
                    schedule.remove(rival);
                }
            }
        }
        for (Chain chain : chains) {
            if (!schedule.admits(chain)) {
                return false;
            }
            schedule.add(chain);
        }
        return true;
    }

    private static List<List<Chain>> parts(Tables tables, Schedule schedule, List<Chain> other, boolean byMount) {
        int articles = tables.model.articles.length;
        DisjointSets sets = new DisjointSets(articles + (byMount ? tables.model.mounts.length : 0));
        List<Chain> differing = new ArrayList<>();
        for (Chain chain : other) {
            Chain same = schedule.chainOf(chain.articles[0]);
            if (same == null || same.key != chain.key) {
                differing.add(chain);
                tie(tables, chain, sets, byMount);
                for (int a : chain.articles) {
                    Chain rival = schedule.chainOf(a);
                    if (rival != null) {
                        tie(tables, rival, sets, byMount);
                    }
                }
            }
        }
        Map<Integer, List<Chain>> parts = new LinkedHashMap<>();
        differing.forEach(chain -> parts.computeIfAbsent(sets.find(chain.articles[0]), key -> new ArrayList<>())
                .add(chain));
        return new ArrayList<>(parts.values());
    }

    private static void tie(Tables tables, Chain chain, DisjointSets sets, boolean byMount) {
        Model model = tables.model;
        Arrays.stream(chain.articles).forEach(a -> sets.join(chain.articles[0], a));
        for (int i = 0; byMount && i < chain.links.length; i++) {
            sets.join(chain.articles[0], model.articles.length + chain.links[i].mount);
        }
    }
}
