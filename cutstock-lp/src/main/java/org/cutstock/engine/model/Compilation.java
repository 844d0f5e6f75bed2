package org.cutstock.engine.model;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.cutstock.plan.Plan;
import org.cutstock.plan.RollUse;
import org.cutstock.problem.Article;
import org.cutstock.problem.Length;
import org.cutstock.problem.Machine;
import org.cutstock.problem.Objective;
import org.cutstock.problem.Problem;
import org.cutstock.problem.Roll;

/**
 * A problem, compiled to independent models. The objective's value is a constant plus the sum of their costs (area), or a
 * constant less that sum (contribution).
 */
public final class Compilation {
    /** A unit beyond a capacity costs this many times the most that a unit is likely to be worth. */
    private static final double PENALTY = 30;

    /** What free paper costs, as a share of the most that paper costs or earns elsewhere. */
    private static final double TOKEN = 1e-6;

    private final Problem problem;
    private final Machine machine;
    private final Restrictions restrictions;
    private final Plan pinned;
    private final boolean inMoney;
    private final boolean wantsAll;
    private final double costPerMinute;
    private final List<Model> models = new ArrayList<>();

    /** Compiles what is left to plan. Articles that fit no roll are left out. */
    public Compilation(Restrictions restrictions) {
        this(restrictions, false);
    }

    /** Compiles so that every item counts as wanted, for a caller that puts prices of its own on them. */
    public static Compilation forPricing(Restrictions restrictions) {
        return new Compilation(restrictions, true);
    }

    private Compilation(Restrictions restrictions, boolean wantsAll) {
        this.wantsAll = wantsAll;
        this.restrictions = restrictions;
        pinned = restrictions.pinned();
        problem = pinned.problem();
        Limits.check(problem);
        machine = problem.machine();
        inMoney = problem.objective() == Objective.CONTRIBUTION;
        costPerMinute = inMoney ? problem.costs().perHour() / 60 : 0;
        // Only rolls with no grade can be shared, so one group holds every grade that shares anything.
        List<List<Article>> sharing = new ArrayList<>();
        for (List<Article> all : problem.articlesByGrade()) {
            List<Roll> rolls = restrictions.rollsFor(all.get(0));
            List<Article> grade = all.stream().filter(restrictions::fits).toList();
            if (grade.isEmpty()) {
                continue;
            }
            if (machine.availableHours().isPresent()
                    || rolls.stream()
                            .anyMatch(roll ->
                                    roll.grade().isEmpty() && roll.stock().isPresent())) {
                sharing.add(grade);
            } else {
                compile(List.of(grade));
            }
        }
        compile(sharing);
    }

    /** The problem. */
    public Problem problem() {
        return problem;
    }

    /** How many pinned series are below the minimum length. */
    public int shortPins() {
        return pinned.shortSeries().size();
    }

    /** The models, each of which wants something made. */
    public List<Model> models() {
        return Collections.unmodifiableList(models);
    }

    /** The objective's value for a plan of the pinned series and of others that cost this much in the models. */
    public double valueOf(double cost) {
        if (!inMoney) {
            return pinned.objectiveValue() + cost;
        }
        double stillOwed = pinned.production().stream()
                .mapToDouble(made -> (made.article().quantity() - made.firm())
                        * made.article().price().orElse(0))
                .reduce(0, Double::sum);
        return pinned.objectiveValue() + stillOwed - cost;
    }

    /** Joins the pinned series and the runs of each model in a plan, in running order. */
    public Plan plan(List<List<Run>> runs) {
        Plan.Builder plan = Plan.builder(problem);
        pinned.series().forEach(series -> plan.add(series.schema(), series.repetitions()));
        for (int part = 0; part < runs.size(); part++) {
            for (Run run : runs.get(part)) {
                plan.add(models.get(part).schema(run.pattern()), run.repetitions());
            }
        }
        return plan.build().inRunningOrder();
    }

    private void compile(List<List<Article>> grades) {
        List<Item> items = new ArrayList<>();
        for (int grade = 0; grade < grades.size(); grade++) {
            for (Article article : grades.get(grade)) {
                items.add(new Item(
                        problem, article, grade, pinned.production(article.id()).produced()));
            }
        }
        if (items.stream().noneMatch(item -> wantsAll || item.want > 0)) {
            return;
        }
        Limits.checkTogether(items, grades.size());
        double dearest = dearestArea(items);
        double widest = problem.rolls().stream()
                .mapToDouble(roll -> roll.width().toMetres())
                .max()
                .orElseThrow();
        double penalty = PENALTY
                * (dearest * widest
                        + costPerMinute
                                * items.stream()
                                        .mapToDouble(item -> item.pace)
                                        .max()
                                        .orElseThrow());
        List<Mount> mounts = new ArrayList<>();
        Map<Roll, Integer> stocks = new LinkedHashMap<>();
        double tokenCost = 0;
        for (int grade = 0; grade < grades.size(); grade++) {
            Article first = grades.get(grade).get(0);
            List<Roll> rolls = restrictions.rollsFor(first);
            for (int k = rolls.size() - 1; k >= 0; k--) {
                Roll roll = rolls.get(k);
                double perMetre = areaCost(roll) * roll.width().toMetres();
                if (perMetre == 0) {
                    perMetre = TOKEN * dearest * roll.width().toMetres();
                    tokenCost += perMetre * longestUse(roll, items);
                }
                boolean mounted = pinned.rolls().stream()
                        .anyMatch(use -> use.roll().equals(roll) && use.grade().equals(first.grade()));
                int stock = roll.stock().isPresent() ? stocks.computeIfAbsent(roll, key -> stocks.size()) : Model.NONE;
                mounts.add(new Mount(
                        roll,
                        grade,
                        Math.max(0, usable(roll)),
                        perMetre,
                        mounted ? 0 : machine.rollChangeWaste().toNanometres(),
                        stock));
            }
        }
        List<Resource> resources = new ArrayList<>();
        stocks.keySet().forEach(roll -> resources.add(new Resource(Optional.of(roll), stockLeft(roll), penalty)));
        machine.availableHours()
                .ifPresent(hours -> resources.add(new Resource(
                        Optional.empty(),
                        minutesLeft(hours),
                        penalty * machine.metresPerMinute().orElse(100))));
        models.add(new Model(
                machine, items, mounts, resources, costPerMinute, tokenCost, restrictions.schemas(), wantsAll));
    }

    private long usable(Roll roll) {
        return roll.width().minus(machine.edgeTrim()).toNanometres();
    }

    private double areaCost(Roll roll) {
        return inMoney ? roll.costPerSquareMetre() + problem.costs().perSquareMetre() : 1;
    }

    /** The most that a square metre costs or earns, or 1 if it does neither. */
    private double dearestArea(List<Item> items) {
        double cost = problem.rolls().stream().mapToDouble(this::areaCost).max().orElseThrow();
        double worth = items.stream()
                .filter(item -> item.want > item.demand)
                .mapToDouble(item -> item.outletWorth[0] / item.article.area())
                .max()
                .orElse(0);
        return cost + worth > 0 ? Math.max(cost, worth) : 1;
    }

    /** In a plan with nothing to spare, each series and each repetition beyond the minimum makes a wanted piece. */
    private double longestUse(Roll roll, List<Item> items) {
        double longest = items.stream().mapToDouble(item -> item.metres).max().orElseThrow();
        double pieces = items.stream().mapToDouble(item -> (double) item.want).reduce(0, Double::sum);
        double perPiece = longest
                + machine.minSeriesLength().toMetres()
                + machine.setupWaste().toMetres();
        double metres = pieces * perPiece + machine.rollChangeWaste().toMetres();
        return roll.stock().isPresent() ? Math.min(metres, stockLeft(roll)) : metres;
    }

    private double stockLeft(Roll roll) {
        return pinned.rolls().stream()
                .filter(use -> use.roll().equals(roll))
                .map(RollUse::consumedLength)
                .reduce(roll.stock().orElseThrow(), Length::minus)
                .toMetres();
    }

    private double minutesLeft(double hours) {
        return Math.max(0, 60 * (hours - pinned.totals().hours().orElse(0)));
    }
}
