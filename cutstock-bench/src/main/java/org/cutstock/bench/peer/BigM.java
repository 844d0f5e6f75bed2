package org.cutstock.bench.peer;

import static java.lang.Double.POSITIVE_INFINITY;

import com.google.ortools.linearsolver.MPConstraint;
import com.google.ortools.linearsolver.MPSolver;
import com.google.ortools.linearsolver.MPVariable;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.cutstock.plan.Plan;
import org.cutstock.plan.Rounding;
import org.cutstock.plan.Series;
import org.cutstock.planner.Method;
import org.cutstock.planner.Planner;
import org.cutstock.problem.Article;
import org.cutstock.problem.Objective;
import org.cutstock.problem.Problem;
import org.cutstock.schema.Schema;

/**
 * The integer model of Kalpic, Mornar and Fertalj, "An algorithm for corrugated paper cutting", with set-up waste.
 *
 * <pre>
 * minimise   sum of width(s) (length(s) x(s) + setup y(s))        x: repetitions, y: 0 or 1
 * schema     shortest(s) y(s)  &lt;=  length(s) x(s)  &lt;=  longest(s) y(s)
 * article    sum of pieces(s) x(s)  &gt;=  quantity,   sum of y(s) over its schemas  &gt;=  1
 * </pre>
 *
 * <p>It runs over a {@link Shortlist} and the schemas of the stretched LP, from which it starts. Its answer is rounded up.
 */
final class BigM implements Formulation {
    private final Problem problem;
    private final Map<Schema, MPVariable> repetitions = new LinkedHashMap<>();
    private final List<Double> start = new ArrayList<>();

    private BigM(Problem problem) {
        this.problem = problem;
    }

    static boolean covers(Problem problem) {
        return problem.objective() == Objective.AREA
                && !problem.machine().keepTogether()
                && !problem.machine().rollChangeWaste().isPositive()
                && problem.calendar().isEmpty();
    }

    /** Writes the model, unless the problem has too many schemas to list. */
    static Optional<Formulation> of(Problem problem, int perArticle, MPSolver mip) {
        Problem firm = problem.toBuilder()
                .articles(problem.articles().stream()
                        .filter(article -> article.quantity() > 0)
                        .toList())
                .build();
        return Shortlist.of(firm, perArticle).map(shortlist -> {
            BigM model = new BigM(problem);
            model.write(firm, shortlist, mip);
            return model;
        });
    }

    private void write(Problem firm, List<Candidate> shortlist, MPSolver mip) {
        Map<Article, Integer> rows = new HashMap<>();
        List<MPConstraint> made = new ArrayList<>();
        List<MPConstraint> served = new ArrayList<>();
        for (Article article : firm.articles()) {
            rows.put(article, rows.size());
            made.add(mip.makeConstraint((double) article.quantity(), POSITIVE_INFINITY));
            served.add(mip.makeConstraint(1, POSITIVE_INFINITY));
        }
        Plan rounded = Planner.builder().method(Method.LP).build().solve(firm).plan();
        Map<Schema, Long> stretched = Rounding.stretch(rounded).series().stream()
                .collect(Collectors.toMap(Series::schema, Series::repetitions, Long::sum, LinkedHashMap::new));
        Map<Schema, Candidate> candidates = new LinkedHashMap<>();
        shortlist.forEach(candidate -> candidates.put(candidate.schema, candidate));
        stretched
                .keySet()
                .forEach(schema -> candidates.putIfAbsent(schema, new Candidate(schema, rows, firm.machine())));

        for (Candidate candidate : candidates.values()) {
            double length = candidate.schema.length().toMetres();
            double begun = (double) stretched.getOrDefault(candidate.schema, 0L);
            double most = Math.max(begun, Math.ceil(candidate.longest() / length));
            MPVariable x = mip.makeNumVar(0, most, "x" + repetitions.size());
            MPVariable y = mip.makeBoolVar("y" + repetitions.size());
            start.addAll(List.of(begun, Math.signum(begun)));
            mip.objective().setCoefficient(x, candidate.width * length);
            mip.objective()
                    .setCoefficient(
                            y, candidate.width * firm.machine().setupWaste().toMetres());
            link(mip.makeConstraint(0, POSITIVE_INFINITY), x, Math.rint(candidate.shortest / length), y);
            link(mip.makeConstraint(-POSITIVE_INFINITY, 0), x, most, y);
            for (int row : candidate.rows) {
                made.get(row)
                        .setCoefficient(
                                x,
                                candidate.schema.piecesPerRepetition(
                                        firm.articles().get(row)));
                served.get(row).setCoefficient(y, 1);
            }
            repetitions.put(candidate.schema, x);
        }
    }

    private static void link(MPConstraint row, MPVariable x, double repetitions, MPVariable y) {
        row.setCoefficient(x, 1);
        row.setCoefficient(y, -repetitions);
    }

    @Override
    public List<Double> start() {
        return start;
    }

    @Override
    public Plan plan(List<Double> values) {
        Map<Schema, Double> chosen = new LinkedHashMap<>();
        repetitions.forEach((schema, x) -> {
            // A binary within the solver's tolerance of zero lets a sliver through, which is no series.
            if (values.get(x.index()) >= 0.5) {
                chosen.put(schema, values.get(x.index()));
            }
        });
        return Rounding.stretch(Rounding.roundUp(problem, chosen));
    }
}
