package org.cutstock.explanation;

import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.cutstock.problem.Article;
import org.cutstock.problem.OrderLine;

/**
 * The labels that a report shows.
 *
 * @param texts by name, in the order given, with none blank
 */
public record Labels(Map<String, String> texts) {
    /** An article's own labels, with each different text of the lines that were merged into it. */
    public static Labels of(Article article) {
        Map<String, Set<String>> all = new LinkedHashMap<>();
        Stream.concat(Stream.of(article.labels()), article.lines().stream().map(OrderLine::labels))
                .forEach(labels -> labels.forEach((name, text) -> {
                    if (!text.isBlank()) {
                        all.computeIfAbsent(name, key -> new LinkedHashSet<>()).add(text);
                    }
                }));
        Map<String, String> texts = new LinkedHashMap<>();
        all.forEach((name, each) -> texts.put(name, String.join(", ", each)));
        return new Labels(texts);
    }

    /** A line's labels, and those of its article that it lacks. */
    public static Labels of(Article article, OrderLine line) {
        Map<String, String> texts = new LinkedHashMap<>(article.labels());
        texts.putAll(line.labels());
        texts.values().removeIf(String::isBlank);
        return new Labels(texts);
    }

    /** {@return whether there is none} */
    public boolean isEmpty() {
        return texts.isEmpty();
    }

    /** {@return all of them, as in {@code Customer: Dairy; Bay: 4}} */
    @Override
    public String toString() {
        return texts.entrySet().stream()
                .map(label -> label.getKey() + ": " + label.getValue())
                .collect(Collectors.joining("; "));
    }
}
