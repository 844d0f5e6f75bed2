package org.cutstock.rules;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.cutstock.problem.Article;
import org.cutstock.problem.Problem;

/**
 * A grade on a day, with the articles that may run in it. With a roll it makes a mount.
 *
 * @param day empty where the problem has no days
 * @param grade the grade that is run
 * @param articles in the problem's order
 */
public record Slot(Optional<LocalDate> day, Optional<String> grade, List<Article> articles) {
    /**
     * Finds where a problem's articles may run.
     *
     * @param problem the problem
     * @return the slots that have an article: grades in the order in which articles name them, and then day by day
     */
    public static List<Slot> allOf(Problem problem) {
        List<Optional<LocalDate>> days = problem.calendar().isEmpty()
                ? List.of(Optional.empty())
                : problem.calendar().stream()
                        .map(day -> Optional.of(day.date()))
                        .toList();
        Map<Optional<String>, List<Article>> byGrade = new LinkedHashMap<>();
        for (Article article : problem.articles()) {
            problem.gradesFor(article)
                    .forEach(grade -> byGrade.computeIfAbsent(grade, key -> new ArrayList<>())
                            .add(article));
        }
        List<Slot> slots = new ArrayList<>();
        byGrade.forEach((grade, articles) -> {
            for (Optional<LocalDate> day : days) {
                List<Article> timely = articles.stream()
                        .filter(article -> day.isEmpty()
                                || problem.timingCost(article, day.get()).isPresent())
                        .toList();
                if (!timely.isEmpty()) {
                    slots.add(new Slot(day, grade, timely));
                }
            }
        });
        return slots;
    }
}
