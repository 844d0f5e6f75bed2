package org.cutstock.problem;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Finds what is valid in a problem but will not do what its author may think. */
final class Notes {
    private Notes() {}

    static List<String> of(Problem problem) {
        return Stream.of(
                        unused(problem),
                        unpriced(problem),
                        costless(problem),
                        untimed(problem),
                        undated(problem),
                        overrun(problem))
                .flatMap(Optional::stream)
                .toList();
    }

    private static Optional<String> unused(Problem problem) {
        List<Article> articles = problem.articles();
        List<String> unused = new ArrayList<>();
        if (articles.stream().anyMatch(article -> !problem.upgradesOf(article).isEmpty())) {
            unused.add("upgrades");
        }
        if (problem.costs().latePerSquareMetreDay().isPresent()) {
            unused.add("lateness");
        }
        if (articles.stream().anyMatch(article -> article.minQuantity() < article.quantity())) {
            unused.add("underruns");
        }
        if (problem.objective().isInMoney() || unused.isEmpty()) {
            return Optional.empty();
        }
        String named = String.join(", ", unused).replaceFirst(", (\\w+)$", " and $1");
        return Optional.of("Under the area objective, " + named + (named.equals("lateness") ? " is" : " are")
                + " unused. Choose cost or contribution to trade money against paper.");
    }

    private static Optional<String> unpriced(Problem problem) {
        return problem.objective() == Objective.CONTRIBUTION
                        && !problem.articles().isEmpty()
                        && problem.articles().stream().noneMatch(Article::isPriced)
                ? Optional.of(
                        "No article has a price, so the contribution is only the cost with a minus sign. Give prices, or choose the cost objective.")
                : Optional.empty();
    }

    private static Optional<String> costless(Problem problem) {
        boolean free = problem.costs().perHour() == 0
                && problem.costs().perSquareMetre() == 0
                && problem.rolls().stream().allMatch(roll -> roll.costPerSquareMetre() == 0)
                && problem.grades().stream().allMatch(grade -> grade.costPerSquareMetre() == 0)
                && problem.papers().stream().allMatch(paper -> paper.costPerSquareMetre() == 0);
        return problem.objective() == Objective.COST && !problem.articles().isEmpty() && free
                ? Optional.of(
                        "Paper costs nothing, so the cost objective does not weigh waste. Give the rolls, grades or papers a costPerSquareMetre, or choose the area objective.")
                : Optional.empty();
    }

    private static Optional<String> untimed(Problem problem) {
        boolean timed =
                problem.machine().days().stream().anyMatch(day -> day.hours().isPresent())
                        || problem.grades().stream()
                                .anyMatch(grade -> grade.metresPerMinute().isPresent());
        return timed && problem.machine().metresPerMinute().isEmpty()
                ? Optional.of(
                        "The machine has no speed, so running takes no time, whatever a day's hours or a grade's speed. Give the machine metresPerMinute.")
                : Optional.empty();
    }

    private static Optional<String> undated(Problem problem) {
        return problem.articles().stream()
                .filter(article ->
                        problem.calendar().isEmpty() && article.earliest().isPresent())
                .findFirst()
                .map(
                        first -> "Article '" + first.id()
                                + "' has an earliest day, which is unused since the problem has no days. Give the machine days, or the articles due dates.");
    }

    private static Optional<String> overrun(Problem problem) {
        List<Article> doubled = problem.articles().stream()
                .filter(article -> article.statedOverrun().orElse(0) >= 1)
                .toList();
        return doubled.stream()
                .findFirst()
                .map(first -> "Article '" + first.id() + "' may overrun by "
                        + BigDecimal.valueOf(first.statedOverrun().orElse(0))
                                .movePointRight(2)
                                .stripTrailingZeros()
                                .toPlainString()
                        + " %"
                        + (doubled.size() > 1 ? ", and " + (doubled.size() - 1) + " more by 100 % or over" : "")
                        + ". An overrun is a fraction: 0.1 is 10 %.");
    }
}
