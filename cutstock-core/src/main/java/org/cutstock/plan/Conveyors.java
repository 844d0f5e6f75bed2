package org.cutstock.plan;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.cutstock.problem.Article;
import org.cutstock.problem.Length;
import org.cutstock.problem.Machine;
import org.cutstock.schema.Schema;
import org.cutstock.schema.Stripes;

/** Gives each length of a series a conveyor, keeping an article where it last ran so that its stack can grow. */
final class Conveyors {
    private record LastRun(int series, int conveyor) {}

    private static final LastRun NEVER = new LastRun(0, 0);

    private final int available;
    private final boolean keepTogether;
    private final Map<Article, LastRun> lastRuns = new HashMap<>();
    private int latest;

    Conveyors(Machine machine) {
        available = machine.conveyors();
        keepTogether = machine.keepTogether();
    }

    List<Integer> choose(Schema schema) {
        List<Article> articles = schema.stripes().stream().map(Stripes::article).toList();
        Map<Article, Integer> chosen = new HashMap<>();
        Map<Length, Integer> byLength = new HashMap<>();
        Map<Integer, Length> knives = new HashMap<>();
        Comparator<Article> latestFirst = Comparator.comparingInt(
                article -> -lastRuns.getOrDefault(article, NEVER).series());
        for (Article article : articles.stream().sorted(latestFirst).toList()) {
            LastRun last = lastRuns.getOrDefault(article, NEVER);
            boolean open = last.conveyor() >= 1
                    && last.conveyor() <= available
                    && knives.getOrDefault(last.conveyor(), article.length()).equals(article.length());
            // Only a stack that must not be broken is worth a second conveyor for one length.
            if (open && (!byLength.containsKey(article.length()) || (keepTogether && last.series() == latest))) {
                chosen.put(article, last.conveyor());
                byLength.putIfAbsent(article.length(), last.conveyor());
                knives.put(last.conveyor(), article.length());
            }
        }
        List<Integer> conveyors = new ArrayList<>();
        for (Article article : articles) {
            int free = 1;
            while (knives.containsKey(free)) {
                free++;
            }
            int conveyor = chosen.getOrDefault(article, byLength.getOrDefault(article.length(), free));
            byLength.putIfAbsent(article.length(), conveyor);
            knives.put(conveyor, article.length());
            conveyors.add(conveyor);
        }
        return conveyors;
    }

    void remember(Series series) {
        latest = series.number();
        series.cuts().forEach(cut -> lastRuns.put(cut.article(), new LastRun(series.number(), cut.conveyor())));
    }
}
