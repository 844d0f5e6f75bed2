package org.cutstock.engine.model;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.cutstock.check.PlanChecker;
import org.cutstock.check.Violation;
import org.cutstock.compiler.Capacity;
import org.cutstock.compiler.Draw;
import org.cutstock.compiler.ProblemCompiler;
import org.cutstock.plan.Plan;
import org.cutstock.plan.Restrictions;
import org.cutstock.plan.Series;
import org.cutstock.problem.Article;
import org.cutstock.problem.LengthUnit;
import org.cutstock.problem.Machine;
import org.cutstock.problem.Problem;
import org.cutstock.schema.Mount;
import org.cutstock.schema.Schema;

/** The frozen head and the pinned series of a solve, and what they leave to plan. Immutable. */
public final class FixedSeries {
    /** What fixed series may break. The rest of the plan makes up the quantities, and joins up the stacks. */
    private static final Set<Violation.Rule> FORGIVEN =
            Set.of(Violation.Rule.QUANTITY, Violation.Rule.MIN_SERIES_LENGTH, Violation.Rule.KEEP_TOGETHER);

    private final Restrictions restrictions;
    private final Plan plan;
    private final Set<Mount> mounted = new HashSet<>();
    private final BigDecimal[] left;

    /**
     * Matches restrictions to a problem: articles by id, rolls by width.
     *
     * @throws IllegalArgumentException if a fixed series does not fit it, or if together they overdraw its stock or hours
     */
    FixedSeries(Problem problem, ProblemCompiler compiler, Restrictions given) {
        restrictions = given.matchedTo(problem);
        if (restrictions.frozen().size() < given.frozen().size()
                || restrictions.pins().size() < given.pins().size()) {
            throw new IllegalArgumentException(
                    String.join(" ", given.misfits(problem)) + " Add what is missing, or fix fewer series.");
        }
        int frozen = restrictions.frozen().size();
        Plan.Builder builder = Plan.builder(problem);
        restrictions.frozen().forEach(builder::append);
        Plan head = builder.build();
        restrictions.pins().forEach(pin -> builder.add(pin.schema(), pin.repetitions()));
        Plan all = builder.build().inRunningOrder(frozen);
        refuseUnless(FORGIVEN, all);
        if (problem.machine().keepTogether()) {
            refuseUnless(Set.of(Violation.Rule.QUANTITY, Violation.Rule.MIN_SERIES_LENGTH), head);
            all.series().stream().skip(frozen).forEach(this::refuseUnlessPlannable);
        }
        plan = problem.machine().keepTogether() ? head : all;
        // The head is over but for its last mount. Other series can join a pinned one anywhere.
        plan.series().stream()
                .skip(Math.max(0, frozen - 1))
                .forEach(series -> mounted.add(series.schema().mount()));
        left = compiler.capacities().stream().map(Capacity::limit).toArray(BigDecimal[]::new);
        plan.series().forEach(series -> draw(series, compiler));
    }

    private void refuseUnless(Set<Violation.Rule> forgiven, Plan fixed) {
        for (Violation violation : fixed.series().isEmpty() ? List.<Violation>of() : PlanChecker.check(fixed)) {
            if (!forgiven.contains(violation.rule())) {
                throw new IllegalArgumentException(
                        restrictions.frozen().isEmpty()
                                ? "The pinned series do not fit the problem. " + violation.message()
                                        + " Pin fewer series."
                                : "The frozen and pinned series do not fit the problem. " + violation.message()
                                        + " Freeze or pin fewer series.");
            }
        }
    }

    private void refuseUnlessPlannable(Series pinned) {
        if (pinned.isShort() || !restrictions.allows(pinned.schema())) {
            throw new IllegalArgumentException("The pinned series " + pinned.schema() + " is "
                    + (pinned.isShort() ? "shorter than the minimum" : "banned or barred")
                    + ", so it has no place in a plan that keeps orders together. Unpin it.");
        }
    }

    private void draw(Series series, ProblemCompiler compiler) {
        Machine machine = plan.problem().machine();
        Schema schema = series.schema();
        double minutes = machine.setupMinutes()
                + (series.changesRoll() ? machine.rollChangeMinutes() : 0)
                + series.length().toMetres() * plan.problem().minutesPerMetre(schema.grade(), schema.shortestLength());
        for (Draw draw : compiler.draws(schema.mount())) {
            left[draw.row()] = left[draw.row()]
                    .subtract(series.consumedLength()
                            .to(LengthUnit.METRE)
                            .multiply(BigDecimal.valueOf(draw.rate().perMetre())))
                    .subtract(BigDecimal.valueOf(draw.rate().of(0, minutes)));
        }
    }

    /** The restrictions, in the problem's own articles and rolls. */
    public Restrictions restrictions() {
        return restrictions;
    }

    /**
     * The fixed series as a plan: the frozen head, and then the pins in running order. Where orders stay together it is the
     * head alone, since a pin has its place within a chain and so is left for the search to lay.
     */
    public Plan plan() {
        return plan;
    }

    /** The pieces that they make of an article. */
    public long made(Article article) {
        return plan.production(article.id()).produced();
    }

    /** What they leave of the capacity at some place among the compiler's. */
    public BigDecimal left(int capacity) {
        return left[capacity];
    }

    /** Whether a further series can run on a mount with no roll change. */
    boolean hasMounted(Mount mount) {
        return !mounted.isEmpty() && mounted.contains(mount);
    }

    /** Whether a day is over, since the frozen head ends on a later one. */
    boolean hasPassed(Optional<LocalDate> day) {
        List<Series> head = restrictions.frozen();
        return !head.isEmpty()
                && day.isPresent()
                && head.get(head.size() - 1)
                        .schema()
                        .day()
                        .filter(day.get()::isBefore)
                        .isPresent();
    }

    /** The series of a plan that are left when one is taken out for each fixed one. */
    public List<Series> others(Plan other) {
        Map<List<Object>, Integer> fixed = new HashMap<>();
        plan.series().forEach(series -> fixed.merge(List.of(series.schema(), series.repetitions()), 1, Integer::sum));
        List<Series> others = new ArrayList<>();
        for (Series series : other.series()) {
            Optional<Schema> same =
                    fixed.isEmpty() ? Optional.empty() : series.schema().matchedTo(plan.problem());
            if (same.isEmpty() || fixed.merge(List.of(same.get(), series.repetitions()), -1, Integer::sum) < 0) {
                others.add(series);
            }
        }
        return others;
    }
}
