package org.cutstock.engine.model;

import java.util.ArrayList;
import java.util.List;
import org.cutstock.problem.Article;
import org.cutstock.problem.Fault;
import org.cutstock.problem.InvalidProblemException;
import org.cutstock.problem.Problem;

/** The sizes beyond which a problem is refused, since its solve would outgrow a heap of 1 GB. */
final class Limits {
    private static final int ARTICLES = 20_000;
    /** The simplex holds the square of this many doubles. */
    private static final int ARTICLES_TOGETHER = 4_000;

    private static final int ROLLS = 1_000;
    private static final long STRIPES = 100_000;

    private Limits() {}

    static void check(Problem problem) {
        List<Fault> faults = new ArrayList<>();
        if (problem.articles().size() > ARTICLES) {
            faults.add(tooMany("articles", problem.articles().size(), "articles", ARTICLES, "Plan a shorter period."));
        }
        if (problem.rolls().size() > ROLLS) {
            faults.add(
                    tooMany("rolls", problem.rolls().size(), "rolls", ROLLS, "Leave out those that are not on hand."));
        }
        boolean limited = problem.machine().maxStripes().orElse(Integer.MAX_VALUE) <= STRIPES;
        for (Article article : limited || !faults.isEmpty() ? List.<Article>of() : problem.articles()) {
            long stripes = problem.rollsFor(article).stream()
                    .findFirst()
                    .map(roll -> roll.width().dividedBy(article.width()))
                    .orElse(0L);
            if (stripes > STRIPES) {
                faults.add(tooMany(
                        "machine.maxStripes",
                        stripes,
                        "stripes of article '" + article.id() + "' on a roll",
                        STRIPES,
                        "Check its width and unit, or set maxStripes."));
            }
        }
        if (!faults.isEmpty()) {
            throw new InvalidProblemException(faults);
        }
    }

    static void checkTogether(List<Item> items, int grades) {
        if (items.size() > ARTICLES_TOGETHER) {
            String what = grades > 1 ? "articles that share stock or hours" : "articles of one grade";
            throw new InvalidProblemException(
                    List.of(tooMany("articles", items.size(), what, ARTICLES_TOGETHER, "Plan a shorter period.")));
        }
    }

    private static Fault tooMany(String place, long count, String what, long limit, String remedy) {
        return Fault.of(
                place,
                Long.toString(count),
                "The problem has " + count + " " + what + ", but the planner takes " + limit + " at most. " + remedy);
    }
}
