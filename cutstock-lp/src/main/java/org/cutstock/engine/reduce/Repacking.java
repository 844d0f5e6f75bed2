package org.cutstock.engine.reduce;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.cutstock.engine.effort.Dice;
import org.cutstock.engine.model.IndexedArticle;
import org.cutstock.engine.model.Model;

/**
 * Cuts what a few series cut in other series, whose mounts and repetitions are given.
 *
 * <p>Once the repetitions m(j) are fixed, an article's stripes a(j) must make up its need as coins make up a sum. The
 * search fills one series after the other, the longest first. It gives an article only those counts whose remainder the
 * later series can make up, and it keeps two accounts: the fewest stripes that all remainders need must fit the later
 * patterns side by side, and trim and surplus together may not exceed the room that the rolls have. It is exhaustive
 * unless it runs out of steps. One thread uses it.
 */
final class Repacking {
    /** Tables are as long as the greatest need. */
    private static final int MOST_NEED = 4096;

    private static final int MOST_ARTICLES = 64;
    private static final int MOST_COUNTS = 12;
    private static final int NEVER = Integer.MAX_VALUE / 4;

    /** One series' part of the search. Articles with a choice of counts are listed in {@code free}. */
    private static final class Level {
        final int[] need = new int[MOST_ARTICLES];
        final int[] chosen = new int[MOST_ARTICLES];
        final int[] free = new int[MOST_ARTICLES];
        final int[] choices = new int[MOST_ARTICLES];
        final int[][] counts = new int[MOST_ARTICLES][MOST_COUNTS];

        /** For each count: the stripes that it needs in all series beyond the article's fewest, and its surplus. */
        final int[][] extra = new int[MOST_ARTICLES][MOST_COUNTS];

        final int[][] surplus = new int[MOST_ARTICLES][MOST_COUNTS];

        /** The least and the most width that the free articles from a place on can add. */
        final long[] leastAhead = new long[MOST_ARTICLES + 1];

        final long[] mostAhead = new long[MOST_ARTICLES + 1];

        /** By sum, the fewest stripes with which this series and the later ones make it, and how far off the next such sum is. */
        int[] stripes = new int[0];

        int[] gap = new int[0];
        int freeCount;
        int mount;
        int repetitions;
        long usable;
        long narrowest;
        long room;
    }

    private final WorkingPlan plan;
    private final Model model;
    private final Dice dice;
    private final List<Level> levels = new ArrayList<>();
    private final int[] articles = new int[MOST_ARTICLES];
    private final long[] widths = new long[MOST_ARTICLES];

    /** The pieces beyond its need that an article may get. */
    private final int[] spare = new int[MOST_ARTICLES];

    private final int[] needs = new int[MOST_ARTICLES];
    private List<Pattern> taken = List.of();
    private int size;
    private int depth;
    private long lastStep;

    Repacking(WorkingPlan plan, Dice dice) {
        this.plan = plan;
        this.dice = dice;
        model = plan.model;
    }

    /** Takes on the pieces of some series, and says whether they are few enough. */
    boolean take(List<Pattern> series) {
        taken = series;
        size = 0;
        for (Pattern pattern : series) {
            plan.steps += 15L * pattern.column.articles.length;
            for (int article : pattern.column.articles) {
                if (!enter(article)) {
                    return false;
                }
            }
        }
        for (int i = 0; i < size; i++) {
            IndexedArticle article = model.articles[articles[i]];
            long need = -plan.surplus(articles[i]);
            for (Pattern pattern : series) {
                need += pattern.repetitions * pattern.column.count(articles[i]);
            }
            if (need > MOST_NEED) {
                return false;
            }
            long allowed = Math.max(article.useful - article.demand, plan.surplus(articles[i]));
            needs[i] = (int) Math.max(0, need);
            spare[i] = (int) (model.exactQuantities ? Math.min(NEVER, allowed + Math.min(0, need)) : NEVER);
            widths[i] = article.width;
        }
        plan.steps += 4L * size * series.size();
        return true;
    }

    /** Lists an article, from wide to narrow, unless it is there. */
    private boolean enter(int article) {
        int place = 0;
        for (; place < size && model.articles[articles[place]].width >= model.articles[article].width; place++) {
            if (articles[place] == article) {
                return true;
            }
        }
        if (size == MOST_ARTICLES) {
            return false;
        }
        System.arraycopy(articles, place, articles, place + 1, size++ - place);
        articles[place] = article;
        return true;
    }

    /** Looks for stripes for some outlines within so many steps, and puts what it finds in a change. */
    boolean propose(List<Outline> outlines, long steps, Change change) {
        outlines.sort(Comparator.comparingLong(outline -> -outline.repetitions()));
        if (outlines.get(0).repetitions() > MOST_NEED) {
            return false;
        }
        lastStep = plan.steps + steps;
        prepare(outlines);
        System.arraycopy(needs, 0, levels.get(0).need, 0, size);
        if (!fill(0)) {
            return false;
        }
        change.clear();
        taken.forEach(pattern -> change.add(pattern, -pattern.repetitions));
        for (Level level : levels.subList(0, depth)) {
            change.add(pattern(level), level.repetitions);
        }
        return true;
    }

    private void prepare(List<Outline> outlines) {
        depth = outlines.size();
        while (levels.size() <= depth) {
            levels.add(new Level());
        }
        int sums = 1;
        for (int i = 0; i < size; i++) {
            sums = Math.max(sums, needs[i] + 1);
        }
        plan.steps += 100 + 2L * sums * depth;
        for (int j = depth; j >= 0; j--) {
            Level level = levels.get(j);
            if (level.stripes.length < sums) {
                level.stripes = new int[2 * sums];
                level.gap = new int[2 * sums];
            }
            if (j == depth) {
                Arrays.fill(level.stripes, 1, sums, NEVER);
                Arrays.fill(level.gap, 1, sums, NEVER);
                continue;
            }
            Level next = levels.get(j + 1);
            int coin = (int) outlines.get(j).repetitions();
            level.mount = outlines.get(j).mount();
            level.repetitions = coin;
            level.usable = plan.usable(level.mount);
            for (int sum = 1; sum < sums; sum++) {
                level.stripes[sum] = Math.min(next.stripes[sum], sum < coin ? NEVER : level.stripes[sum - coin] + 1);
                level.gap[sum] = Math.min(next.gap[sum], sum < coin ? coin - sum : level.gap[sum - coin]);
            }
        }
    }

    /** Chooses the stripes of a series and of all later ones. */
    private boolean fill(int j) {
        if (j == depth) {
            return true;
        }
        Level level = levels.get(j);
        long widthLeft = 0;
        level.room = 0;
        for (int later = j; later < depth; later++) {
            widthLeft += levels.get(later).usable;
            level.room += levels.get(later).usable * levels.get(later).repetitions;
        }
        for (int i = 0; i < size; i++) {
            level.room -= widths[i] * Math.max(0, level.need[i]);
        }
        long stripesLeft = (long) model.rules.maxStripes() * (depth - j);
        long width = 0;
        long waste = 0;
        int stripes = 0;
        level.freeCount = 0;
        for (int i = 0; i < size; i++) {
            int fewest = level.room < 0 ? NEVER : listCounts(j, i);
            widthLeft -= fewest == NEVER ? 0 : widths[i] * fewest;
            stripesLeft -= fewest;
            if (fewest == NEVER || widthLeft < 0 || stripesLeft < 0) {
                return false;
            }
            if (level.choices[i] > 1) {
                level.free[level.freeCount++] = i;
            } else {
                level.chosen[i] = level.counts[i][0];
                width += widths[i] * level.chosen[i];
                waste += widths[i] * level.surplus[i][0];
                stripes += level.chosen[i];
            }
        }
        level.narrowest =
                Math.max(plan.leastWidth(level.mount), level.usable - (level.room - waste) / level.repetitions);
        level.leastAhead[level.freeCount] = 0;
        level.mostAhead[level.freeCount] = 0;
        for (int f = level.freeCount - 1; f >= 0; f--) {
            int i = level.free[f];
            level.leastAhead[f] = level.leastAhead[f + 1] + widths[i] * level.counts[i][level.choices[i] - 1];
            level.mostAhead[f] = level.mostAhead[f + 1] + widths[i] * level.counts[i][0];
        }
        return choose(j, 0, width, stripes, waste, widthLeft, stripesLeft);
    }

    /** Lists the counts that an article may have in a series, falling, and gives the fewest stripes that it needs in all. */
    private int listCounts(int j, int i) {
        Level level = levels.get(j);
        Level next = levels.get(j + 1);
        int need = Math.max(0, level.need[i]);
        int allowed = level.room < widths[i]
                ? 0
                : (int) Math.min(level.room / widths[i], spare[i] + Math.min(0, level.need[i]));
        // Only a limit on trim makes a stripe useful whose every piece is surplus.
        int useful = model.rules.allowsEveryPart() ? Math.min(allowed, level.repetitions - 1) : allowed;
        int most = need + useful < level.repetitions ? 0 : (need + useful) / level.repetitions;
        most = most == 0 ? 0 : Math.min(most, model.mostStripes(articles[i], level.mount));
        int fewest = NEVER;
        int listed = 0;
        int count = most;
        for (; count >= 0 && listed < MOST_COUNTS; count--) {
            int rest = need - count * level.repetitions;
            int surplus = rest <= 0 ? -rest : next.gap[rest];
            if (surplus <= allowed && surplus < NEVER) {
                int later = rest <= 0 ? 0 : allowed == 0 ? next.stripes[rest] : (rest - 1) / next.repetitions + 1;
                level.counts[i][listed] = count;
                level.surplus[i][listed] = surplus;
                level.extra[i][listed++] = count + later;
                fewest = Math.min(fewest, count + later);
            }
        }
        for (int c = 0; c < listed; c++) {
            level.extra[i][c] -= fewest;
        }
        level.choices[i] = listed;
        plan.steps += 6 + 2L * (most - count);
        return fewest;
    }

    /** Chooses the counts of the free articles from a place on. */
    private boolean choose(int j, int f, long width, int stripes, long waste, long widthLeft, long stripesLeft) {
        Level level = levels.get(j);
        plan.steps += 4;
        if (width + level.leastAhead[f] > level.usable
                || width + level.mostAhead[f] < level.narrowest
                || stripes > model.rules.maxStripes()
                || waste > level.room) {
            return false;
        }
        if (f == level.freeCount) {
            return (level.usable - width) * level.repetitions + waste <= level.room && descend(j);
        }
        int i = level.free[f];
        int choices = level.choices[i];
        int c = firstChoice(level.extra[i], choices);
        for (int left = choices; left > 0 && plan.steps < lastStep; left--, c = c + 1 == choices ? 0 : c + 1) {
            int count = level.counts[i][c];
            int extra = level.extra[i][c];
            level.chosen[i] = count;
            if (widths[i] * extra <= widthLeft
                    && extra <= stripesLeft
                    && choose(
                            j,
                            f + 1,
                            width + widths[i] * count,
                            stripes + count,
                            waste + widths[i] * level.surplus[i][c],
                            widthLeft - widths[i] * extra,
                            stripesLeft - extra)) {
                return true;
            }
        }
        return false;
    }

    /** Any of the counts that need the fewest stripes. */
    private int firstChoice(int[] extra, int choices) {
        int c = dice.below(choices);
        while (extra[c] > 0) {
            c = c + 1 == choices ? 0 : c + 1;
        }
        return c;
    }

    private boolean descend(int j) {
        Level level = levels.get(j);
        Level next = levels.get(j + 1);
        int cut = 0;
        for (int i = 0; i < size; i++) {
            next.need[i] = level.need[i] - level.chosen[i] * level.repetitions;
            cut += level.chosen[i] > 0 ? 1 : 0;
        }
        plan.steps += size;
        // The rules are asked last, since nearly every pattern fails for what it leaves.
        return cut <= model.rules.maxArticles() && fill(j + 1) && pattern(level).isLawful;
    }

    private Pattern pattern(Level level) {
        return plan.pattern(model.column(level.mount, articles, level.chosen, size));
    }
}
