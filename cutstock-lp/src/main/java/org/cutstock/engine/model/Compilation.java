package org.cutstock.engine.model;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.cutstock.check.PlanChecker;
import org.cutstock.check.Violation;
import org.cutstock.compiler.ProblemCompiler;
import org.cutstock.plan.Plan;
import org.cutstock.plan.Restrictions;
import org.cutstock.problem.Article;
import org.cutstock.problem.InvalidProblemException;
import org.cutstock.problem.Problem;

/**
 * A problem under its restrictions, compiled to independent models. The objective's value is a constant plus the sum of
 * their costs or, for the contribution, a constant less that sum. Immutable.
 */
public final class Compilation {
    private final Problem problem;
    private final FixedSeries fixed;
    private final List<Model> models = new ArrayList<>();
    private final List<Translation> translations = new ArrayList<>();

    /** What the pieces that must still be made are sold for. The fixed series' own value counts it as lost. */
    private final double owed;

    /**
     * Compiles what is left to plan.
     *
     * @throws InvalidProblemException if the problem is beyond the limits on size
     * @throws IllegalArgumentException if a frozen or pinned series does not fit it
     */
    public Compilation(Problem problem, Restrictions restrictions) {
        this(problem, restrictions, false);
    }

    /** Compiles likewise, to models of which plans with no scrap may be wanted. */
    public Compilation(Problem problem, Restrictions restrictions, boolean exactQuantities) {
        this.problem = problem;
        Limits.check(problem);
        ProblemCompiler compiler = new ProblemCompiler(problem);
        fixed = new FixedSeries(problem, compiler, restrictions);
        for (Model part : Partition.of(compiler, fixed)) {
            Model unbanned = exactQuantities ? part.withExactQuantities() : part;
            Translation translation = new Translation(unbanned);
            List<Column> banned = fixed.restrictions().bannedSchemas().stream()
                    .flatMap(schema -> translation.column(schema).stream())
                    .toList();
            models.add(banned.isEmpty() ? unbanned : unbanned.banning(banned));
            translations.add(banned.isEmpty() ? translation : new Translation(models.get(models.size() - 1)));
        }
        owed = !problem.objective().isInMoney()
                ? 0
                : problem.articles().stream()
                        .mapToDouble(article -> Math.max(0, problem.leastQuantity(article) - fixed.made(article))
                                * article.price().orElse(0))
                        .sum();
    }

    /** The problem. */
    public Problem problem() {
        return problem;
    }

    /** The restrictions, and the series that they fix. */
    public FixedSeries fixed() {
        return fixed;
    }

    /** The models. In some, nothing may be wanted. */
    public List<Model> models() {
        return Collections.unmodifiableList(models);
    }

    /** The translation of the model at some place. */
    public Translation translation(int part) {
        return translations.get(part);
    }

    /** The objective's value for a plan of the fixed series and of others that cost this much in the models. */
    public double valueOf(double cost) {
        return fixed.plan().objectiveValue() + (problem.objective().isMinimised() ? cost - owed : owed - cost);
    }

    /** Puts figures by article id in the order of the problem's articles. */
    public Map<String, Double> inArticleOrder(Map<String, Double> figures) {
        Map<String, Double> ordered = new LinkedHashMap<>();
        problem.articles().stream()
                .map(Article::id)
                .filter(figures::containsKey)
                .forEach(id -> ordered.put(id, figures.get(id)));
        return ordered;
    }

    /**
     * Joins the fixed series and those of each model in a checked plan, in running order.
     *
     * @param mayBeShort whether series other than the fixed ones may be below the minimum length
     * @throws IllegalStateException if the plan fails its check, which would be a fault in the solver
     */
    public Plan plan(List<List<IndexedSeries>> series, boolean mayBeShort) {
        Plan.Builder builder = Plan.builder(problem);
        fixed.plan().series().forEach(builder::append);
        for (int part = 0; part < series.size(); part++) {
            for (IndexedSeries each : series.get(part)) {
                translations.get(part).append(each, builder);
            }
        }
        Plan plan = builder.build().inRunningOrder(fixed.restrictions().frozen().size());
        boolean shortOnesKnown = mayBeShort
                || plan.shortSeries().size() <= fixed.plan().shortSeries().size();
        List<Violation> violations = PlanChecker.check(plan).stream()
                .filter(violation -> !(shortOnesKnown && violation.rule() == Violation.Rule.MIN_SERIES_LENGTH))
                .toList();
        if (!violations.isEmpty()) {
            throw new IllegalStateException(
                    "The planner made a plan that fails its check. Please report this, with the problem: "
                            + violations);
        }
        return plan;
    }
}
