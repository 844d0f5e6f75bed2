package org.cutstock.bench.peer;

import static java.lang.Double.NEGATIVE_INFINITY;

import com.google.ortools.linearsolver.MPConstraint;
import com.google.ortools.linearsolver.MPSolver;
import com.google.ortools.linearsolver.MPVariable;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.cutstock.plan.Plan;
import org.cutstock.problem.Article;
import org.cutstock.problem.Day;
import org.cutstock.problem.Machine;
import org.cutstock.problem.Objective;
import org.cutstock.problem.Problem;
import org.cutstock.problem.Roll;
import org.cutstock.schema.Mount;
import org.cutstock.schema.Schema;
import org.cutstock.schema.SchemaGenerator;
import org.cutstock.schema.Stripes;

/**
 * Keeping orders together on two conveyors, as set partitioning with facility location.
 *
 * <pre>
 * minimise   sum of cost(c) x(c) + sum of change(m) y(m)          x, y: 0 or 1
 * order      sum of x(c) over its chains  =  1
 * link       sum of x(c) over an order's chains on m  &lt;=  y(m)
 * day        the minutes of its chains and of its roll changes  &lt;=  its hours
 * </pre>
 *
 * <p>It runs over a {@link ChainPool}, and starts from the plan that takes the pool's chains greedily.
 */
final class ChainPartitioning implements Formulation {
    /** More than this many take too long to price. */
    private static final int MOST_SCHEMAS = 1_000_000;

    private final Problem problem;
    private final Machine machine;
    private final Map<Article, Integer> rows = new LinkedHashMap<>();
    private final long[] quantities;
    private final Map<Mount, MountChains> mounts = new LinkedHashMap<>();
    private final Map<Chain, MPVariable> chains = new LinkedHashMap<>();
    private final Map<Mount, MPVariable> openings = new HashMap<>();
    private int variables;

    private ChainPartitioning(Problem problem) {
        this.problem = problem;
        machine = problem.machine();
        problem.articles().forEach(article -> rows.put(article, rows.size()));
        quantities = problem.articles().stream().mapToLong(Article::quantity).toArray();
    }

    static boolean covers(Problem problem) {
        return problem.objective() == Objective.COST
                && problem.machine().keepTogether()
                && problem.machine().conveyors() == 2
                && problem.articles().stream().allMatch(article -> article.quantity() > 0);
    }

    /** Writes the model, unless the problem has too many schemas to list. */
    static Optional<Formulation> of(Problem problem, int perArticle, MPSolver mip) {
        ChainPartitioning model = new ChainPartitioning(problem);
        problem.articles().forEach(model::addSingles);
        Iterator<Schema> schemas = SchemaGenerator.undominated(problem).iterator();
        for (int listed = 0; schemas.hasNext(); listed++) {
            if (listed == MOST_SCHEMAS) {
                return Optional.empty();
            }
            Optional.of(schemas.next()).filter(model::isPair).ifPresent(model::add);
        }
        // A chain has about three orders, so this gives an order as many of its own as the other model does.
        model.write(ChainPool.of(model.mounts.values(), model.rows.size(), 3 * perArticle), mip);
        return Optional.of(model);
    }

    /** Two articles of one length could share a conveyor and leave more trim, but a chain gives each its own. */
    private boolean isPair(Schema schema) {
        return schema.stripes().size() == 2
                && machine.maxTrim().stream()
                        .allMatch(most -> schema.usedWidth()
                                        .plus(most)
                                        .compareTo(schema.roll().width())
                                >= 0);
    }

    private void addSingles(Article article) {
        List<Optional<LocalDate>> days = problem.calendar().isEmpty()
                ? List.of(Optional.empty())
                : problem.calendar().stream()
                        .map(Day::date)
                        .filter(day -> problem.timingCost(article, day).isPresent())
                        .map(Optional::of)
                        .toList();
        int most = Math.min(
                machine.maxStripes().orElse(Integer.MAX_VALUE),
                machine.maxScores().orElse(Integer.MAX_VALUE)
                        / Math.max(1, article.scores().size()));
        for (Optional<String> grade : problem.gradesFor(article)) {
            for (Roll roll : problem.rollsForGrade(grade)) {
                int count = (int)
                        Math.min(most, roll.width().minus(machine.edgeTrim()).dividedBy(article.width()));
                if (count > 0) {
                    days.forEach(day -> add(Schema.of(Mount.of(day, grade, roll), Stripes.of(article, count))));
                }
            }
        }
    }

    private void add(Schema schema) {
        MountChains mount =
                mounts.computeIfAbsent(schema.mount(), key -> new MountChains(MountCosts.of(problem, key), quantities));
        mount.add(new Pairing(schema, rows, mount.costs, problem));
    }

    private void write(List<Chain> pool, MPSolver mip) {
        List<MPConstraint> made = Stream.generate(() -> mip.makeConstraint(1, 1))
                .limit(rows.size())
                .toList();
        Map<LocalDate, MPConstraint> minutes = new HashMap<>();
        problem.calendar()
                .forEach(day -> day.hours()
                        .ifPresent(
                                hours -> minutes.put(day.date(), mip.makeConstraint(NEGATIVE_INFINITY, 60 * hours))));
        Map<List<Object>, MPConstraint> links = new HashMap<>();
        for (Chain chain : pool) {
            Optional<MPConstraint> day = chain.mount().day().map(minutes::get);
            MPVariable y = openings.computeIfAbsent(chain.mount(), mount -> {
                MPVariable opening = mip.makeBoolVar("y" + openings.size());
                mip.objective()
                        .setCoefficient(opening, MountCosts.of(problem, mount).ofChange());
                day.ifPresent(row -> row.setCoefficient(opening, machine.rollChangeMinutes()));
                return opening;
            });
            MPVariable x = mip.makeBoolVar("x" + chains.size());
            mip.objective().setCoefficient(x, chain.cost());
            day.ifPresent(row -> row.setCoefficient(x, chain.minutes(machine.setupMinutes())));
            for (int row : chain.rows()) {
                made.get(row).setCoefficient(x, 1);
                MPConstraint link = links.computeIfAbsent(
                        List.of(row, chain.mount()), key -> mip.makeConstraint(NEGATIVE_INFINITY, 0));
                link.setCoefficient(x, 1);
                link.setCoefficient(y, -1);
            }
            chains.put(chain, x);
        }
        // HiGHS 1.12 takes up a start by solving for its continuous variables, and drops one that has none.
        variables = 1 + mip.makeNumVar(0, 0, "spare").index();
    }

    @Override
    public List<Double> start() {
        List<Double> values = new ArrayList<>(Collections.nCopies(variables, 0.0));
        BitSet made = new BitSet();
        chains.forEach((chain, x) -> {
            if (Arrays.stream(chain.rows()).noneMatch(made::get)) {
                Arrays.stream(chain.rows()).forEach(made::set);
                Stream.concat(Stream.of(x), Stream.ofNullable(openings.get(chain.mount())))
                        .forEach(variable -> values.set(variable.index(), 1.0));
            }
        });
        return values;
    }

    @Override
    public Plan plan(List<Double> values) {
        Plan.Builder plan = Plan.builder(problem);
        chains.entrySet().stream()
                .filter(chain -> values.get(chain.getValue().index()) > 0.5)
                .map(Map.Entry::getKey)
                .sorted(Comparator.comparing(chain -> chain.mount().day().orElse(LocalDate.MIN)))
                .collect(Collectors.groupingBy(Chain::mount, LinkedHashMap::new, Collectors.toList()))
                .forEach((mount, own) -> own.forEach(chain -> chain.addTo(plan)));
        return plan.build();
    }
}
