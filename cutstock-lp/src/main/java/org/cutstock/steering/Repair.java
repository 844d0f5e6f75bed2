package org.cutstock.steering;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.cutstock.check.PlanChecker;
import org.cutstock.check.Violation;
import org.cutstock.engine.chain.ChainSearch;
import org.cutstock.engine.chain.Commitments;
import org.cutstock.engine.effort.Meter;
import org.cutstock.engine.model.Compilation;
import org.cutstock.engine.model.IndexedPlan;
import org.cutstock.engine.model.IndexedSeries;
import org.cutstock.engine.model.Model;
import org.cutstock.engine.model.Obstacles;
import org.cutstock.engine.model.Translation;
import org.cutstock.navigator.StepRefusedException;
import org.cutstock.plan.Pin;
import org.cutstock.plan.Plan;
import org.cutstock.plan.Restrictions;
import org.cutstock.plan.Series;
import org.cutstock.planner.Method;
import org.cutstock.planner.Planner;
import org.cutstock.planner.SolveOptions;
import org.cutstock.problem.Article;
import org.cutstock.problem.Problem;
import org.cutstock.result.Result;
import org.cutstock.schema.Mount;
import org.cutstock.schema.Schema;

/** Makes a plan hold again under another problem or other restrictions, with as little searching as will do. For one step. */
final class Repair {
    /** Work for the search of a neighbourhood, and of the whole plan where that has no room. */
    private static final long LOCAL_WORK = 150;

    private static final long WIDER_WORK = 1_500;

    /** How many series that could take a displaced order are planned again beside it. */
    private static final int NEIGHBOURS = 10;

    private final Planner planner;
    private final Plan before;
    private final Problem problem;
    private final Restrictions given;
    private final Restrictions restrictions;

    Repair(Planner planner, Plan before, Problem problem, Restrictions restrictions) {
        this.planner = planner.toBuilder().method(Method.SEARCH).build();
        this.before = before;
        this.problem = problem;
        given = restrictions;
        this.restrictions = restrictions.matchedTo(problem);
    }

    /** The restrictions, in the problem's own articles and rolls. */
    Restrictions restrictions() {
        return restrictions;
    }

    /** Repairs what no longer holds, and plans some further orders again. */
    Plan around(Set<String> freed) {
        Plan.Builder matched = Plan.builder(problem);
        before.series()
                .forEach(series -> series.schema()
                        .matchedTo(problem)
                        .filter(schema -> articles(schema).equals(articles(series.schema())))
                        .ifPresent(schema -> matched.add(schema, series.repetitions(), series.conveyors())));
        Plan kept = matched.build();
        boolean holds = freed.isEmpty()
                && kept.series().size() == before.series().size()
                && kept.shortSeries().size() <= before.shortSeries().size()
                && given.frozen().size() == restrictions.frozen().size()
                && given.pins().size() == restrictions.pins().size()
                && faultOf(kept, restrictions).isEmpty();
        Plan repaired = holds
                ? kept
                : local(freed)
                        .orElseGet(() -> search(SolveOptions.builder().workLimit(WIDER_WORK))
                                .plan());
        if (!urgentOrders(problem).equals(urgentOrders(before.problem()))) {
            return repaired.inRunningOrder(restrictions.frozen().size());
        }
        return holds
                ? kept
                : FormerOrder.restore(repaired, before, restrictions.frozen().size());
    }

    private static List<String> articles(Schema schema) {
        return schema.stripes().stream().map(stripes -> stripes.article().id()).toList();
    }

    private static Set<String> urgentOrders(Problem problem) {
        return problem.articles().stream()
                .filter(Article::urgent)
                .map(Article::id)
                .collect(Collectors.toSet());
    }

    /** What is wrong with a plan under some restrictions, short series apart. */
    static Optional<String> faultOf(Plan plan, Restrictions restrictions) {
        int frozen = restrictions.frozen().size();
        if (frozen > plan.series().size() || !plan.series().subList(0, frozen).equals(restrictions.frozen())) {
            return Optional.of("The plan does not start with the frozen series. Freeze fewer series first.");
        }
        List<Series> free =
                new ArrayList<>(plan.series().subList(frozen, plan.series().size()));
        for (Pin pin : restrictions.pins()) {
            Optional<Series> own = free.stream().filter(pin::matches).findFirst();
            if (own.isEmpty()) {
                return Optional.of("The plan lacks the pinned series " + pin + ". Unpin it first.");
            }
            free.remove(own.get());
        }
        return free.stream()
                .filter(series -> !restrictions.allows(series.schema()))
                .map(series -> "Series " + series.number()
                        + " is banned, or runs an order where it may not. Allow that first.")
                .findFirst()
                .or(() -> PlanChecker.check(plan).stream()
                        .filter(violation -> violation.rule() != Violation.Rule.MIN_SERIES_LENGTH)
                        .map(Violation::message)
                        .findFirst());
    }

    private Optional<Plan> local(Set<String> freed) {
        Compilation compilation = refusing(() -> new Compilation(problem, given));
        Obstacles.unplaceable(compilation).ifPresent(result -> {
            throw new StepRefusedException(result.build().summary());
        });
        List<Series> start = compilation.fixed().others(before);
        return problem.machine().keepTogether()
                ? refusing(() -> inChains(compilation, start, freed))
                : amongPins(compilation, start, freed);
    }

    private Optional<Plan> inChains(Compilation compilation, List<Series> start, Set<String> freed) {
        List<List<IndexedSeries>> series = new ArrayList<>();
        for (int part = 0; part < compilation.models().size(); part++) {
            Translation translation = compilation.translation(part);
            ChainSearch chains = new ChainSearch(
                    compilation.models().get(part),
                    Commitments.of(compilation, part),
                    translation.series(start),
                    planner.seed());
            BitSet articles = new BitSet();
            freed.stream()
                    .mapToInt(translation::article)
                    .filter(a -> a != Model.NONE)
                    .forEach(articles::set);
            chains.repair(articles, Meter.unlimited().atMost(LOCAL_WORK * Meter.MILLI));
            Optional<IndexedPlan> repaired = chains.best().filter(IndexedPlan::isFeasible);
            if (repaired.isEmpty()) {
                return Optional.empty();
            }
            series.add(repaired.get().series());
        }
        return Optional.of(compilation.plan(series, false));
    }

    /** Pins all but the series of the orders that are touched and their likeliest hosts, and searches for the rest. */
    private Optional<Plan> amongPins(Compilation compilation, List<Series> start, Set<String> freed) {
        List<Series> holding = new ArrayList<>();
        Set<String> touched = new HashSet<>(freed);
        for (Series series : start) {
            boolean holds = IntStream.range(0, compilation.models().size())
                    .anyMatch(part -> compilation
                            .translation(part)
                            .column(series.schema())
                            .isPresent());
            if (holds) {
                holding.add(series);
            } else {
                touched.addAll(articles(series.schema()));
            }
        }
        holding.removeIf(series -> articles(series.schema()).stream().anyMatch(touched::contains));
        List<Article> displaced =
                touched.stream().flatMap(id -> problem.article(id).stream()).toList();
        holding.removeAll(holding.stream()
                .filter(series -> displaced.stream()
                        .anyMatch(article -> mayJoin(article, series.schema().mount())))
                .sorted(Comparator.comparingDouble(series -> -unusedArea(series)))
                .limit(NEIGHBOURS)
                .toList());
        SolveOptions options = SolveOptions.builder()
                .restrictions(restrictions)
                .pinAll(holding)
                .startingPlan(before)
                .workLimit(LOCAL_WORK)
                .build();
        try {
            return Optional.of(planner.solve(problem, options))
                    .filter(Result::hasPlan)
                    .map(Result::plan);
        } catch (IllegalArgumentException overdrawn) {
            // The series that were to stay no longer fit the stock or the hours.
            return Optional.empty();
        }
    }

    private boolean mayJoin(Article article, Mount mount) {
        return problem.gradesFor(article).contains(mount.grade())
                && mount.day().stream()
                        .allMatch(day -> problem.timingCost(article, day).isPresent())
                && restrictions.allows(article, mount);
    }

    /** The paper that a series draws beyond its stripes, in m². */
    static double unusedArea(Series series) {
        return series.consumedArea()
                - series.length().toMetres() * series.schema().usedWidth().toMetres();
    }

    /** Searches the whole plan. */
    Result search(SolveOptions.Builder options) {
        Result result = refusing(() -> planner.solve(
                problem, options.restrictions(given).startingPlan(before).build()));
        if (!result.hasPlan()) {
            throw new StepRefusedException(result.summary());
        }
        return result;
    }

    /** Fixed series that do not fit are the user's to mend, like any other reason for a refusal. */
    private static <T> T refusing(Supplier<T> step) {
        try {
            return step.get();
        } catch (IllegalArgumentException unfit) {
            StepRefusedException refusal = new StepRefusedException(String.valueOf(unfit.getMessage()));
            refusal.initCause(unfit);
            throw refusal;
        }
    }
}
