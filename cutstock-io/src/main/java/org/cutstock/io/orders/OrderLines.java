package org.cutstock.io.orders;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.ToLongFunction;
import org.cutstock.io.input.Faults;
import org.cutstock.problem.Article;
import org.cutstock.problem.Day;
import org.cutstock.problem.OrderLine;

/** The lines that were read, and what is done to them as a whole. */
final class OrderLines {
    private final List<Line> lines = new ArrayList<>();

    void add(Line line) {
        lines.add(line);
    }

    int size() {
        return lines.size();
    }

    Article get(int index) {
        return lines.get(index).article();
    }

    void set(int index, Article article) {
        lines.set(index, lines.get(index).with(article));
    }

    List<Article> articles() {
        return lines.stream().map(Line::article).toList();
    }

    /**
     * Makes one article of the lines that differ only in id, quantities and labels, in the place of the first.
     *
     * @return for each count of lines from the start, how many articles they have become
     */
    int[] merge() {
        Map<List<Object>, List<Line>> groups = new LinkedHashMap<>();
        int[] articles = new int[lines.size() + 1];
        for (int i = 0; i < lines.size(); i++) {
            groups.computeIfAbsent(sheetOf(lines.get(i)), any -> new ArrayList<>(1))
                    .add(lines.get(i));
            articles[i + 1] = groups.size();
        }
        lines.clear();
        groups.values().forEach(group -> lines.add(group.size() == 1 ? group.get(0) : merged(group)));
        return articles;
    }

    private static List<Object> sheetOf(Line line) {
        Article a = line.article();
        return List.of(
                a.width(),
                a.length(),
                a.grade(),
                a.price(),
                a.due(),
                a.earliest(),
                a.scores(),
                a.scoreType(),
                line.tolerant());
    }

    private static Line merged(List<Line> group) {
        Line first = group.get(0);
        Map<String, String> shared = new LinkedHashMap<>(first.article().labels());
        group.forEach(
                line -> shared.entrySet().retainAll(line.article().labels().entrySet()));
        long quantity = sum(group, Article::quantity);
        long least = sum(group, Article::minQuantity);
        Article.Builder merged = first.named(first.article().id())
                .quantity(quantity)
                .labels(shared)
                .lines(group.stream()
                        .map(Line::article)
                        .map(article -> OrderLine.of(article.id(), article.quantity(), article.labels()))
                        .toList());
        if (least != quantity) {
            merged.minQuantity(least);
        }
        return first.with((first.tolerant() ? merged.maxQuantity(sum(group, Article::maxQuantity)) : merged).build());
    }

    private static long sum(List<Line> group, ToLongFunction<Article> count) {
        return group.stream().map(Line::article).mapToLong(count).sum();
    }

    void makeIdsUnique(Findings findings) {
        Map<String, Integer> uses = new HashMap<>();
        lines.forEach(line -> uses.put(line.article().id(), 0));
        for (int i = 0; i < lines.size(); i++) {
            Article article = get(i);
            if (uses.merge(article.id(), 1, Integer::sum) > 1) {
                String id = article.id() + " (" + uses.get(article.id()) + ")";
                while (uses.containsKey(id)) {
                    id = article.id() + " (" + uses.merge(article.id(), 1, Integer::sum) + ")";
                }
                set(i, lines.get(i).named(id).labels(article.labels()).build());
                findings.mention("Repeated ids are kept and numbered", Faults.quote(id));
            }
        }
    }

    /** Lets each order that has no first day be cut from so many of the plan's days before it is due. */
    void lookAhead(int count, List<Day> workingDays) {
        List<LocalDate> days = ArticleReading.carrier(workingDays, articles()).calendar().stream()
                .map(Day::date)
                .toList();
        for (int i = 0; i < lines.size(); i++) {
            Article article = get(i);
            if (article.earliest().isEmpty() && article.due().isPresent()) {
                int found = Collections.binarySearch(days, article.due().get());
                // One that is due on a free day must be cut before it, even with no look-ahead.
                int before = found >= 0 ? found : -found - 1;
                int back = found >= 0 ? count : Math.max(1, count);
                if (found >= 0 || before > 0) {
                    set(
                            i,
                            article.toBuilder()
                                    .earliest(days.get(Math.max(0, before - back)))
                                    .build());
                }
            }
        }
    }

    void mentionLikeGrades(Findings findings) {
        Map<String, String> spellings = new HashMap<>();
        lines.stream()
                .flatMap(line -> line.article().grade().stream())
                .distinct()
                .forEach(grade -> {
                    String first =
                            spellings.putIfAbsent(grade.toLowerCase(Locale.ROOT).replace(" ", ""), grade);
                    if (first != null) {
                        findings.mention(
                                "Grades that differ only in case or spacing are kept apart",
                                Faults.quote(first) + " from " + Faults.quote(grade));
                    }
                });
    }
}
