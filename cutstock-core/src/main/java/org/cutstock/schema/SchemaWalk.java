package org.cutstock.schema;

import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.cutstock.problem.Article;
import org.cutstock.problem.Length;
import org.cutstock.problem.Machine;
import org.cutstock.problem.Roll;
import org.jspecify.annotations.Nullable;

/**
 * Walks depth first through the schemas of one grade on one roll. Articles join from wide to narrow, each with as many
 * stripes as fit and then with fewer, so a schema is reached by one path only, and the first leaf is maximal. The stack is
 * an array, since a schema may hold thousands of articles.
 */
final class SchemaWalk {
    private final Machine machine;
    private final Roll roll;
    private final List<Article> articles;
    private final long[] width;
    private final int[] lengthGroup;
    /** Minutes a metre, or all zero where speed is no concern. */
    private final double[] pace;

    private final int[] stack;
    private final int[] count;
    private final int[] articlesOfLength;
    private int depth;
    private int lengths;
    private long room;
    private int stripesLeft;
    private boolean started;

    SchemaWalk(Machine machine, Roll roll, List<Article> grade, boolean paced) {
        this.machine = machine;
        this.roll = roll;
        articles = grade.stream()
                .sorted(Comparator.comparing(Article::width).reversed())
                .toList();
        width = articles.stream().mapToLong(each -> each.width().toNanometres()).toArray();
        Map<Length, Integer> groups = new HashMap<>();
        lengthGroup = articles.stream()
                .mapToInt(each -> groups.computeIfAbsent(each.length(), key -> groups.size()))
                .toArray();
        pace = articles.stream()
                .mapToDouble(each -> paced ? machine.minutesPerMetre(each.length()) : 0)
                .toArray();
        stack = new int[width.length];
        count = new int[width.length];
        articlesOfLength = new int[groups.size()];
        room = roll.width().minus(machine.edgeTrim()).toNanometres();
        stripesLeft = machine.maxStripes().orElse(Integer.MAX_VALUE);
    }

    /** Gives the next schema, or null at the end, after which the walk is spent. */
    @Nullable
    Schema next() {
        while (advance()) {
            if (isFull()) {
                return Schema.of(
                        roll,
                        Arrays.stream(stack, 0, depth)
                                .mapToObj(i -> Stripes.of(articles.get(i), count[i]))
                                .toList());
            }
        }
        return null;
    }

    private boolean advance() {
        if (pushFrom(started ? stack[depth - 1] + 1 : 0)) {
            started = true;
            return true;
        }
        while (depth > 0) {
            int last = stack[depth - 1];
            if (makeRoomAfter(last)) {
                return true;
            }
            setCount(last, 0);
            depth--;
            lengths -= --articlesOfLength[lengthGroup[last]] == 0 ? 1 : 0;
            if (pushFrom(last + 1)) {
                return true;
            }
        }
        return false;
    }

    private boolean pushFrom(int first) {
        int end = stripesLeft > 0 && hasFreeStacker() ? width.length : 0;
        for (int i = Math.max(first, firstThatFits()); i < end; i++) {
            if (hasConveyorFor(i)) {
                stack[depth++] = i;
                lengths += articlesOfLength[lengthGroup[i]]++ == 0 ? 1 : 0;
                setCount(i, (int) Math.min(stripesLeft, room / width[i]));
                return true;
            }
        }
        return false;
    }

    /** Giving up a stripe leads to a full schema only if a later article, which is no wider, may take its place. */
    private boolean makeRoomAfter(int last) {
        if (count[last] == 1 || !hasFreeStacker()) {
            return false;
        }
        setCount(last, count[last] - 1);
        return pushFrom(last + 1);
    }

    private boolean isFull() {
        if (stripesLeft == 0) {
            return true;
        }
        double slowest = 0;
        for (int level = 0; level < depth; level++) {
            slowest = Math.max(slowest, pace[stack[level]]);
        }
        int end = hasFreeStacker() ? width.length : stack[depth - 1] + 1;
        for (int i = firstThatFits(); i < end; i++) {
            if (count[i] > 0 || (hasFreeStacker() && hasConveyorFor(i) && pace[i] <= slowest)) {
                return false;
            }
        }
        return true;
    }

    private int firstThatFits() {
        int low = 0;
        int high = width.length;
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (width[middle] > room) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return low;
    }

    private boolean hasFreeStacker() {
        return depth < machine.maxArticlesPerSchema().orElse(Integer.MAX_VALUE);
    }

    private boolean hasConveyorFor(int article) {
        return lengths < machine.conveyors() || articlesOfLength[lengthGroup[article]] > 0;
    }

    private void setCount(int article, int stripes) {
        room -= (stripes - count[article]) * width[article];
        stripesLeft -= stripes - count[article];
        count[article] = stripes;
    }
}
