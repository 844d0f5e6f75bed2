package org.cutstock.cli.screen;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.cutstock.problem.Problem;
import org.cutstock.schema.Schema;
import org.cutstock.schema.Stripes;

/** How the page names a schema: {@code 2,3x0,1x5} is three stripes of article 0 and one of article 5, on roll 2. */
final class SchemaKey {
    private static final int MOST_STRIPES = 100_000;

    private SchemaKey() {}

    static String of(Schema schema, Problem problem) {
        return problem.rolls().indexOf(schema.roll())
                + schema.stripes().stream()
                        .map(each ->
                                "," + each.count() + "x" + problem.articles().indexOf(each.article()))
                        .collect(Collectors.joining());
    }

    static Schema parse(String key, Problem problem) {
        List<String> parts = List.of(key.split(",", -1));
        if (parts.size() < 2) {
            throw Rejection.refused("A schema needs a roll and some stripes. Choose an article.");
        }
        Map<Integer, Integer> counts = new TreeMap<>();
        for (String part : parts.subList(1, parts.size())) {
            int cross = part.indexOf('x');
            counts.merge(
                    Request.index("article", part.substring(cross + 1), problem.articles()),
                    (int) Request.whole(
                            "The number of stripes", part.substring(0, Math.max(0, cross)), 1, MOST_STRIPES),
                    (one, other) -> Math.min(one + other, MOST_STRIPES));
        }
        List<Stripes> stripes = new ArrayList<>();
        counts.forEach(
                (article, count) -> stripes.add(Stripes.of(problem.articles().get(article), count)));
        return Schema.of(problem.rolls().get(Request.index("roll", parts.get(0), problem.rolls())), stripes);
    }
}
