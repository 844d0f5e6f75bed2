package org.cutstock.plan;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.cutstock.problem.Article;
import org.cutstock.problem.Length;
import org.cutstock.schema.Schema;
import org.cutstock.schema.Stripes;

/** Gives each length of a series a conveyor, keeping an article where it last ran so that its stack can grow. */
final class Conveyors {
    private record LastRun(int series, int conveyor) {}

    private static final LastRun NEVER = new LastRun(0, 0);

    private final int available;
    private final Map<Article, LastRun> lastRuns = new HashMap<>();

    Conveyors(int available) {
        this.available = available;
    }

    List<Integer> choose(Schema schema) {
        List<Article> articles = schema.stripes().stream().map(Stripes::article).toList();
        Map<Length, Integer> chosen = new HashMap<>();
        Comparator<Article> latestFirst = Comparator.comparingInt(
                article -> -lastRuns.getOrDefault(article, NEVER).series());
        for (Article article : articles.stream().sorted(latestFirst).toList()) {
            int wanted = lastRuns.getOrDefault(article, NEVER).conveyor();
            if (wanted >= 1 && wanted <= available && !chosen.containsValue(wanted)) {
                chosen.putIfAbsent(article.length(), wanted);
            }
        }
        List<Integer> conveyors = new ArrayList<>();
        for (Article article : articles) {
            int free = 1;
            while (chosen.containsValue(free)) {
                free++;
            }
            chosen.putIfAbsent(article.length(), free);
            conveyors.add(chosen.get(article.length()));
        }
        return conveyors;
    }

    void remember(Series series) {
        series.cuts().forEach(cut -> lastRuns.put(cut.article(), new LastRun(series.number(), cut.conveyor())));
    }
}
