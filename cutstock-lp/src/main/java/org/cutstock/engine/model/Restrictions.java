package org.cutstock.engine.model;

import java.util.List;
import java.util.Set;
import org.cutstock.check.PlanChecker;
import org.cutstock.check.Violation;
import org.cutstock.plan.Plan;
import org.cutstock.plan.Series;
import org.cutstock.problem.Article;
import org.cutstock.problem.Length;
import org.cutstock.problem.Problem;
import org.cutstock.problem.Roll;
import org.cutstock.result.Obstacle;
import org.cutstock.schema.Schema;

/**
 * What the user has decided before the search.
 *
 * @param pinned the series that stay as they are, as a plan for the problem to be solved
 * @param schemas the schemas that no other series may use
 * @param rolls the rolls that no other series may use
 */
public record Restrictions(Plan pinned, Set<Schema> schemas, Set<Roll> rolls) {
    /** Nothing pinned and nothing banned. */
    public static Restrictions none(Problem problem) {
        return new Restrictions(Plan.builder(problem).build(), Set.of(), Set.of());
    }

    /**
     * Matches pinned series to a problem: articles by id, rolls by width.
     *
     * @throws IllegalArgumentException if one does not fit it, or if together they overdraw its stock or hours
     */
    public static Restrictions of(Problem problem, List<Series> pinned, Set<Schema> schemas, Set<Roll> rolls) {
        Plan.Builder builder = Plan.builder(problem);
        pinned.forEach(series -> builder.add(match(problem, series), series.repetitions()));
        Plan plan = builder.build().inRunningOrder();
        for (Violation violation : PlanChecker.check(plan)) {
            if (violation.rule() != Violation.Rule.QUANTITY && violation.rule() != Violation.Rule.MIN_SERIES_LENGTH) {
                throw new IllegalArgumentException(
                        "The pinned series do not fit the problem. " + violation.message() + " Pin fewer series.");
            }
        }
        return new Restrictions(plan, schemas, rolls);
    }

    private static Schema match(Problem problem, Series series) {
        return series.schema()
                .matchedTo(problem)
                .orElseThrow(
                        () -> new IllegalArgumentException(
                                "The pinned series " + series.number() + " (" + series.schema()
                                        + ") has an article or a roll that the problem lacks. Add it, or do not pin the series."));
    }

    /** Whether an article fits any roll that is left. */
    public boolean fits(Article article) {
        Length needed = article.width().plus(pinned.problem().machine().edgeTrim());
        return rollsFor(article).stream().anyMatch(roll -> roll.width().compareTo(needed) >= 0);
    }

    /** The firm orders that are still open and fit no roll that is left. */
    public List<Obstacle> widthObstacles() {
        Problem problem = pinned.problem();
        List<Article> blocked = problem.articles().stream()
                .filter(article -> pinned.production(article.id()).produced() < article.quantity() && !fits(article))
                .toList();
        return blocked.stream()
                .map(article -> new Restrictions(pinned, Set.of(), Set.of()).fits(article)
                        ? Obstacle.bannedWidth(problem, article)
                        : Obstacle.width(problem, article))
                .toList();
    }

    /** The rolls that are left for an article's grade, the widest first. */
    public List<Roll> rollsFor(Article article) {
        return pinned.problem().rollsFor(article).stream()
                .filter(roll -> rolls.stream()
                        .noneMatch(ban ->
                                ban.width().equals(roll.width()) && ban.grade().equals(roll.grade())))
                .toList();
    }
}
