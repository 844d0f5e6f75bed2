package org.cutstock.linear;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.cutstock.engine.effort.Meter;
import org.cutstock.engine.model.Column;
import org.cutstock.engine.model.Model;
import org.cutstock.problem.Fault;
import org.cutstock.problem.InvalidProblemException;
import org.cutstock.rules.Layout;
import org.cutstock.rules.LayoutWalk;

/** Lists a model's maximal columns, less those that also run on a narrower roll that is as good. */
final class AllSchemas {
    /** ojAlgo solves this many within a heap of 1 GB. */
    private static final int MOST = 300_000;

    private AllSchemas() {}

    static List<Column> of(Model model, Meter meter) {
        List<Column> all = new ArrayList<>();
        for (int m = 0; m < model.mounts.length; m++) {
            long usable = model.mounts[m].usable;
            LayoutWalk walk =
                    new LayoutWalk(model.rules, model.slotOf(m).articles, a -> Integer.MAX_VALUE, usable, false);
            while (walk.advance() && meter.spend(100)) {
                if (model.allows(m, walk.layout())
                        && !walk.hasRoom(usable, a -> true)
                        && !hasBetterMount(model, m, walk.layout())) {
                    all.add(model.column(m, walk.layout()));
                }
                if (all.size() > MOST) {
                    throw new InvalidProblemException(List.of(Fault.of(
                            "articles",
                            Integer.toString(model.articles.length),
                            "The problem has more than " + MOST
                                    + " schemas, too many to hold at once. Let them be priced.")));
                }
            }
        }
        return all;
    }

    private static boolean hasBetterMount(Model model, int mount, Layout layout) {
        return IntStream.range(model.slotOf(mount).firstMount, mount)
                .anyMatch(m -> model.mounts[m].rows.length == 0
                        && model.mounts[m].cost.perMetre() <= model.mounts[mount].cost.perMetre()
                        && model.allows(m, layout));
    }
}
