package org.cutstock.widths;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.cutstock.plan.Plan;
import org.cutstock.problem.Problem;
import org.cutstock.result.Result;
import org.cutstock.result.WidthSet;

/**
 * The sets that have been planned. A plan serves every set that has the widths it uses, and each set is given the best
 * plan that serves it. So a larger set is never worse, whatever the luck of its own search. For one thread.
 */
final class Findings {
    private final Plant plant;
    private final Assortment candidates;
    private final Assortment required;
    private final List<WidthSet> planned = new ArrayList<>();

    Findings(Plant plant, Assortment candidates, Assortment required) {
        this.plant = plant;
        this.candidates = candidates;
        this.required = required;
    }

    /** Whether a set has a plan, and the other none or a worse one. */
    static boolean beats(WidthSet set, WidthSet other) {
        return set.result().hasPlan() && set.gainOver(other).orElse(1) > 0;
    }

    void add(WidthSet set) {
        planned.add(set);
    }

    /** The same widths, with the best plan that serves them. */
    WidthSet bestOn(WidthSet set) {
        Assortment widths = new Assortment(set.widths());
        return best(set, widths::hasAll).map(other -> moved(other, widths)).orElse(set);
    }

    /** The best set of as many candidates. Widths that its plan does not need are made up from the given set. */
    WidthSet bestOfSize(WidthSet set) {
        return best(set, used -> candidates.hasAll(used) && used.with(required).size() <= set.size())
                .map(other -> moved(
                        other,
                        Assortment.of(Stream.of(required.widths(), used(other).widths(), set.widths())
                                .flatMap(List::stream)
                                .distinct()
                                .limit(set.size()))))
                .orElse(set);
    }

    private Optional<WidthSet> best(WidthSet rival, Predicate<Assortment> fits) {
        return planned.stream()
                .filter(other -> beats(other, rival) && fits.test(used(other)))
                .reduce((best, next) -> beats(next, best) ? next : best);
    }

    private static Assortment used(WidthSet set) {
        return Assortment.usedBy(set.result().plan());
    }

    private WidthSet moved(WidthSet set, Assortment widths) {
        Problem problem = plant.stocking(widths);
        Plan.Builder plan = Plan.builder(problem);
        set.result()
                .plan()
                .series()
                .forEach(series -> plan.add(
                        series.schema().matchedTo(problem).orElseThrow(), series.repetitions(), series.conveyors()));
        Result result = Trials.checked(plan.build());
        return WidthSet.of(widths.widths(), result);
    }
}
