package org.cutstock.engine.chain;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.cutstock.check.PlanChecker;
import org.cutstock.check.Violation;
import org.cutstock.plan.Cut;
import org.cutstock.plan.Plan;
import org.cutstock.plan.Production;
import org.cutstock.plan.Series;
import org.cutstock.problem.Article;
import org.cutstock.problem.Objective;
import org.cutstock.problem.Outlet;
import org.cutstock.problem.Problem;
import org.cutstock.problem.Roll;
import org.cutstock.schema.Mount;
import org.cutstock.schema.Schema;
import org.cutstock.schema.Stripes;

/**
 * Brute force over the plans that keep orders together. It knows nothing of the engine: every series on every choice of
 * conveyors is put to the checker, and the plan's own figures say what it costs.
 */
final class EveryPlan {
    private static final int MOST_STRIPES = 4;
    private static final double TIE = 1e-7;

    /** A series that is valid by itself; by article, its pieces and its conveyor or 0; and what it spends after a roll change and without. */
    private record Step(
            Series series, List<Long> pieces, List<Integer> conveyors, double afterChange, double withoutChange) {}

    private final Problem problem;
    private final List<Article> articles;
    private final long[] wanted;
    private final List<Step> steps = new ArrayList<>();
    private final Map<List<Object>, Boolean> fits = new HashMap<>();
    private final double mostIncome;
    private Optional<Plan> best = Optional.empty();
    private double toBeat;

    private EveryPlan(Problem problem) {
        this.problem = problem;
        articles = problem.articles();
        boolean sells = problem.objective() == Objective.CONTRIBUTION;
        wanted = articles.stream()
                .mapToLong(each -> each.quantity()
                        + (sells
                                ? each.outlets().stream()
                                        .mapToLong(Outlet::quantity)
                                        .sum()
                                : 0))
                .toArray();
        mostIncome = !sells
                ? 0
                : articles.stream()
                        .mapToDouble(each -> each.quantity() * each.price().orElse(0)
                                + each.outlets().stream()
                                        .mapToDouble(outlet -> outlet.quantity() * outlet.worth())
                                        .sum())
                        .sum();
        Set<Optional<String>> grades = new LinkedHashSet<>();
        articles.forEach(article -> grades.addAll(problem.gradesFor(article)));
        List<Optional<LocalDate>> days = problem.calendar().isEmpty()
                ? List.of(Optional.empty())
                : problem.calendar().stream()
                        .map(day -> Optional.of(day.date()))
                        .toList();
        for (Optional<LocalDate> day : days) {
            for (Optional<String> grade : grades) {
                for (Roll roll : problem.rollsForGrade(grade)) {
                    lay(Mount.of(day, grade, roll), 0, new ArrayList<>(), new HashMap<>());
                }
            }
        }
    }

    /** The best valid plan that begins with a head and is better than a known plan, if there is one. */
    static Optional<Plan> betterThan(Optional<Plan> known, Plan head) {
        EveryPlan search = new EveryPlan(head.problem());
        search.toBeat = known.map(EveryPlan::loss).orElse(Double.POSITIVE_INFINITY) - TIE;
        long[] made = head.production().stream().mapToLong(Production::produced).toArray();
        search.extend(new ArrayList<>(head.series()), made, spent(head));
        return search.best;
    }

    /** The objective's value, as something to minimise. */
    static double loss(Plan plan) {
        return plan.problem().objective().isMinimised() ? plan.objectiveValue() : -plan.objectiveValue();
    }

    /** The part of the value that only grows as series are added. */
    private static double spent(Plan plan) {
        return plan.problem().objective().isInMoney()
                ? plan.totals().cost()
                        - plan.production().stream()
                                .mapToDouble(Production::shortfallCost)
                                .sum()
                : plan.totals().consumedArea();
    }

    private void lay(Mount mount, int next, List<Stripes> stripes, Map<Article, Integer> conveyors) {
        if (next == articles.size()) {
            if (!stripes.isEmpty()) {
                addSteps(Schema.of(mount, stripes), conveyors);
            }
            return;
        }
        lay(mount, next + 1, stripes, conveyors);
        Article article = articles.get(next);
        long room = mount.roll().width().toNanometres()
                - stripes.stream()
                        .mapToLong(each -> each.count() * each.article().width().toNanometres())
                        .sum();
        for (int count = 1; count <= MOST_STRIPES && count * article.width().toNanometres() <= room; count++) {
            stripes.add(Stripes.of(article, count));
            for (int conveyor = 1; conveyor <= problem.machine().conveyors(); conveyor++) {
                conveyors.put(article, conveyor);
                lay(mount, next + 1, stripes, conveyors);
            }
            conveyors.remove(article);
            stripes.remove(stripes.size() - 1);
        }
    }

    /** Adds a schema's series, up to the first valid one that alone makes all that is wanted of its articles. */
    private void addSteps(Schema schema, Map<Article, Integer> chosen) {
        List<Integer> conveyors = schema.stripes().stream()
                .map(each -> chosen.get(each.article()))
                .toList();
        for (long repetitions = 1; ; repetitions++) {
            Plan once =
                    Plan.builder(problem).add(schema, repetitions, conveyors).build();
            Series series = once.series().get(0);
            if (series.isShort()) {
                continue;
            }
            if (!breaksOnlyQuantities(once)) {
                return;
            }
            List<Long> pieces =
                    once.production().stream().map(Production::produced).toList();
            double twice =
                    spent(Plan.builder(problem).append(series).append(series).build());
            List<Integer> own = articles.stream()
                    .map(article -> chosen.getOrDefault(article, 0))
                    .toList();
            steps.add(new Step(series, pieces, own, spent(once), twice - spent(once)));
            if (series.cuts().stream().allMatch(cut -> cut.pieces() >= wanted[articles.indexOf(cut.article())])) {
                return;
            }
        }
    }

    private static boolean breaksOnlyQuantities(Plan plan) {
        return PlanChecker.check(plan).stream().allMatch(violation -> violation.rule() == Violation.Rule.QUANTITY);
    }

    private Plan planOf(List<Series> series) {
        Plan.Builder builder = Plan.builder(problem);
        series.forEach(builder::append);
        return builder.build();
    }

    private void extend(List<Series> series, long[] made, double spent) {
        // Stock and hours do not depend on the conveyors, so the checker is asked once for all choices of them.
        List<Object> key = series.stream()
                .<Object>map(each -> List.of(each.schema(), each.repetitions()))
                .toList();
        boolean first = !fits.containsKey(key);
        if (!fits.computeIfAbsent(key, unknown -> breaksOnlyQuantities(planOf(series)))) {
            return;
        }
        if (first && articles.stream().allMatch(each -> made[articles.indexOf(each)] >= problem.leastQuantity(each))) {
            Plan plan = planOf(series);
            if (loss(plan) < toBeat) {
                toBeat = loss(plan) - TIE;
                best = Optional.of(plan);
            }
        }
        Optional<Series> last = series.isEmpty() ? Optional.empty() : Optional.of(series.get(series.size() - 1));
        int[] running = new int[made.length];
        for (Cut cut : last.map(Series::cuts).orElse(List.of())) {
            running[articles.indexOf(cut.article())] = cut.conveyor();
        }
        for (Step step : steps) {
            boolean stays = last.isPresent()
                    && last.get().schema().mount().equals(step.series.schema().mount());
            double total = spent + (stays ? step.withoutChange : step.afterChange);
            if (total - mostIncome < toBeat && mayFollow(step, running, made)) {
                long[] more = made.clone();
                for (int a = 0; a < more.length; a++) {
                    more[a] += step.pieces.get(a);
                }
                series.add(step.series);
                extend(series, more, total);
                series.remove(series.size() - 1);
            }
        }
    }

    /** Whether a step keeps the stacks whole, leaves no order short for good, and makes some piece that is wanted. */
    private boolean mayFollow(Step step, int[] running, long[] made) {
        boolean useful = false;
        for (int a = 0; a < made.length; a++) {
            boolean cut = step.conveyors.get(a) > 0;
            if (made[a] > 0
                    && (cut ? step.conveyors.get(a) != running[a] : made[a] < problem.leastQuantity(articles.get(a)))) {
                return false;
            }
            useful |= cut && made[a] < wanted[a];
        }
        return useful;
    }
}
