package org.cutstock.io.document;

import java.util.Locale;
import org.cutstock.problem.Article;
import org.cutstock.problem.LengthUnit;
import org.cutstock.problem.Paper;
import org.cutstock.problem.Roll;
import org.cutstock.result.Obstacle;

/** The values that several kinds of file write alike. */
public final class CommonValues {
    private CommonValues() {}

    /** {@return a constant as a user writes it} */
    public static String word(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT);
    }

    public static JsonObject obstacle(Obstacle obstacle, LengthUnit unit) {
        return new JsonObject()
                .put("kind", obstacle.kind().name())
                .putAny("article", obstacle.article().map(Article::id))
                .putAny("day", obstacle.day())
                .putAny("paper", obstacle.paper().map(Paper::name))
                .putAny("rollWidth", obstacle.roll().map(roll -> roll.width().to(unit)))
                .putAny("grade", obstacle.roll().flatMap(Roll::grade))
                .putAny("length", obstacle.length().map(length -> length.to(unit)))
                .putAny("hours", obstacle.hours())
                .put("message", obstacle.message());
    }
}
