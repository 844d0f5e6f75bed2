package org.cutstock.schema;

import java.util.List;
import java.util.stream.IntStream;
import org.cutstock.problem.Article;
import org.cutstock.problem.Problem;
import org.cutstock.problem.Roll;
import org.cutstock.rules.Layout;
import org.cutstock.rules.LayoutWalk;
import org.cutstock.rules.SchemaRules;
import org.cutstock.rules.Slot;
import org.jspecify.annotations.Nullable;

/** The schemas of one mount that the generator gives, one at a time. */
final class MountSchemas {
    private final Mount mount;
    private final List<Article> articles;
    private final long usableWidth;
    private final LayoutWalk walk;

    /** Whether a stripe can cost money, so that a schema may be better without it. */
    private final boolean all;

    /** Minutes a metre, or all zero where speed is no concern. */
    private final double[] pace;

    MountSchemas(Problem problem, Slot slot, Roll roll, boolean undominated) {
        mount = Mount.of(slot.day(), slot.grade(), roll);
        articles = slot.articles();
        boolean inMoney = problem.objective().isInMoney();
        boolean timeCounts = inMoney
                || problem.machine().availableHours().isPresent()
                || problem.calendar().stream().anyMatch(day -> day.hours().isPresent());
        pace = articles.stream()
                .mapToDouble(
                        each -> undominated && timeCounts ? problem.minutesPerMetre(slot.grade(), each.length()) : 0)
                .toArray();
        all = undominated
                && inMoney
                && slot.day().stream()
                        .anyMatch(day -> articles.stream()
                                .anyMatch(each -> problem.timingCost(each, day).orElse(0) > 0));
        SchemaRules rules = new SchemaRules(problem.machine(), articles);
        usableWidth = rules.usableWidth(roll);
        walk = new LayoutWalk(
                rules, IntStream.range(0, articles.size()).toArray(), article -> Integer.MAX_VALUE, usableWidth, all);
    }

    /** Gives the next schema, or null at the end. */
    @Nullable
    Schema next() {
        Layout layout = walk.layout();
        while (walk.advance()) {
            if (layout.runsOn(usableWidth) && (all || isMaximal(layout))) {
                return Schema.of(
                        mount,
                        IntStream.range(0, layout.size())
                                .mapToObj(place -> Stripes.of(articles.get(layout.article(place)), layout.count(place)))
                                .toList());
            }
        }
        return null;
    }

    private boolean isMaximal(Layout layout) {
        double slowest = IntStream.range(0, layout.size())
                .mapToDouble(place -> pace[layout.article(place)])
                .max()
                .orElseThrow();
        return !walk.hasRoom(usableWidth, article -> pace[article] <= slowest);
    }
}
