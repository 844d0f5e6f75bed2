package org.cutstock.engine;

import java.util.ArrayList;
import java.util.List;
import org.cutstock.engine.model.Column;
import org.cutstock.engine.model.Compilation;
import org.cutstock.engine.model.Model;
import org.cutstock.engine.model.Obstacles;
import org.cutstock.fixture.Books;
import org.cutstock.plan.Restrictions;
import org.cutstock.problem.Problem;

/** Small random models, with every column that the checker accepts. */
public final class Models {
    private Models() {}

    /** A book of the first release's kind for an even seed, and a week with every rule but keepTogether for an odd one. */
    public static Problem problem(long seed) {
        Problem problem = seed % 2 == 0 ? Books.random(seed) : Books.randomWeek(seed);
        return problem.toBuilder()
                .machine(problem.machine().toBuilder().keepTogether(false).build())
                .build();
    }

    /** The models in which something is wanted, or none if an order has no schema. */
    public static List<Model> of(Problem problem) {
        Compilation compilation = new Compilation(problem, Restrictions.NONE);
        return Obstacles.unplaceable(compilation).isPresent()
                ? List.of()
                : compilation.models().stream()
                        .filter(model -> model.wanted() > 0)
                        .toList();
    }

    /** Every allowed column, found by trying every count of every article on every mount. */
    public static List<Column> columns(Model model) {
        List<Column> all = new ArrayList<>();
        for (int mount = 0; mount < model.mounts.length; mount++) {
            extend(model, mount, new int[model.slotOf(mount).articles.length], 0, 0, all);
        }
        return all;
    }

    private static void extend(Model model, int mount, int[] counts, int place, long width, List<Column> all) {
        int[] articles = model.slotOf(mount).articles;
        if (place == articles.length) {
            if (width > 0 && model.allows(model.column(mount, articles, counts, counts.length))) {
                all.add(model.column(mount, articles, counts, counts.length));
            }
            return;
        }
        long each = model.articles[articles[place]].width;
        for (counts[place] = 0; width + counts[place] * each <= model.mounts[mount].usable; counts[place]++) {
            extend(model, mount, counts, place + 1, width + counts[place] * each, all);
        }
    }
}
