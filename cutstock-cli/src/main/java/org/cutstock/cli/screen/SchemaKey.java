package org.cutstock.cli.screen;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.cutstock.problem.Article;
import org.cutstock.problem.Day;
import org.cutstock.problem.Problem;
import org.cutstock.schema.Mount;
import org.cutstock.schema.Schema;
import org.cutstock.schema.Stripes;

/**
 * How a request names a schema: {@code 2,3x0,1x5} is three stripes of article 0 and one of article 5, on roll 2.
 * {@code 2d4g1,3x0} runs on day 4 of the calendar, in grade 1 of those that the first article may take.
 */
final class SchemaKey {
    private static final int MOST_STRIPES = 100_000;
    private static final Pattern MOUNT = Pattern.compile("(.*?)(?:d(\\d+))?(?:g(\\d+))?\\z", Pattern.DOTALL);

    private SchemaKey() {}

    static String of(Schema schema, Problem problem) {
        Article first = schema.stripes().get(0).article();
        return problem.rolls().indexOf(schema.roll())
                + schema.day().map(day -> "d" + days(problem).indexOf(day)).orElse("")
                + (schema.grade().equals(first.grade())
                        ? ""
                        : "g" + problem.gradesFor(first).indexOf(schema.grade()))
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
        Map<Integer, Integer> counts = new LinkedHashMap<>();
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
        return Schema.of(mount(parts.get(0), problem, stripes.get(0).article()), stripes);
    }

    private static Mount mount(String key, Problem problem, Article first) {
        MatchResult parts = MOUNT.matcher(key).results().findFirst().orElseThrow();
        return Mount.of(
                Optional.ofNullable(parts.group(2)).map(index -> Request.pick("day", index, days(problem))),
                Optional.ofNullable(parts.group(3))
                        .flatMap(index -> Request.pick("grade", index, problem.gradesFor(first))),
                Request.pick("roll", parts.group(1), problem.rolls()));
    }

    private static List<LocalDate> days(Problem problem) {
        return problem.calendar().stream().map(Day::date).toList();
    }
}
