package org.cutstock.engine.model;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.cutstock.problem.Article;
import org.cutstock.problem.Day;
import org.cutstock.problem.Fault;
import org.cutstock.problem.InvalidProblemException;
import org.cutstock.problem.Problem;
import org.cutstock.problem.Roll;

/** The sizes beyond which a problem is refused, since its solve would outgrow a heap of 4 GB. */
final class Limits {
    private static final int ARTICLES = 20_000;
    private static final int ROLLS = 20_000;
    private static final long STRIPES = 100_000;

    /** Every mount has its charges and its state in each search. */
    private static final long MOUNTS = 500_000;

    /** Every article has a cost and a price in each of its slots. */
    private static final long PLACES = 5_000_000;

    private Limits() {}

    static void check(Problem problem) {
        List<Fault> faults = new ArrayList<>();
        require(problem.articles().size(), ARTICLES, "articles", "articles", "Plan a shorter period.", faults);
        require(problem.rolls().size(), ROLLS, "rolls", "rolls", "Leave out those that are not on hand.", faults);
        if (faults.isEmpty()) {
            checkPlaces(problem, faults);
        }
        if (!faults.isEmpty()) {
            throw new InvalidProblemException(faults);
        }
    }

    private static void checkPlaces(Problem problem, List<Fault> faults) {
        Map<Optional<String>, List<Roll>> rolls = new HashMap<>();
        boolean limited = problem.machine().maxStripes().orElse(Integer.MAX_VALUE) <= STRIPES;
        List<LocalDate> days = problem.calendar().stream().map(Day::date).toList();
        long places = 0;
        for (Article article : problem.articles()) {
            long stripes = 0;
            for (Optional<String> grade : problem.gradesFor(article)) {
                List<Roll> own = rolls.computeIfAbsent(grade, problem::rollsForGrade);
                stripes = own.isEmpty()
                        ? stripes
                        : Math.max(stripes, own.get(0).width().dividedBy(article.width()));
                int found = Collections.binarySearch(days, article.earliest().orElse(LocalDate.MIN));
                places += Math.max(1, days.size() - (found < 0 ? -found - 1 : found));
            }
            if (!limited && stripes > STRIPES) {
                String what = "stripes of article '" + article.id() + "' on a roll";
                require(
                        stripes,
                        STRIPES,
                        "machine.maxStripes",
                        what,
                        "Check its width and unit, or set maxStripes.",
                        faults);
            }
        }
        long mounts = Math.max(1, days.size())
                * rolls.values().stream().mapToLong(List::size).sum();
        require(mounts, MOUNTS, "rolls", "combinations of a day, a grade and a roll", "Plan a shorter period.", faults);
        require(
                places,
                PLACES,
                "articles",
                "combinations of an article, a day and a grade",
                "Plan a shorter period, or give the articles an earliest day.",
                faults);
    }

    private static void require(long count, long limit, String place, String what, String remedy, List<Fault> faults) {
        if (count > limit) {
            faults.add(Fault.of(
                    place,
                    Long.toString(count),
                    "The problem has " + count + " " + what + ", but the planner takes " + limit + " at most. "
                            + remedy));
        }
    }
}
