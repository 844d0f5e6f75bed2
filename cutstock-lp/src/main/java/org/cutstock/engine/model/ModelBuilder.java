package org.cutstock.engine.model;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cutstock.compiler.Draw;
import org.cutstock.compiler.ProblemCompiler;
import org.cutstock.compiler.Rate;
import org.cutstock.problem.Article;
import org.cutstock.problem.Length;
import org.cutstock.problem.Machine;
import org.cutstock.problem.Problem;
import org.cutstock.rules.SchemaRules;
import org.cutstock.rules.Slot;
import org.cutstock.schema.Mount;

/** Numbers the articles, slots, mounts and rows of one part of a problem. For one model. */
final class ModelBuilder {
    /** A metre of running beyond a limit costs this many times the most that a metre is likely to be worth. */
    private static final double PENALTY = 30;

    /** Stands for a metre's share of a row that only set-ups and roll changes draw on. */
    private static final double METRES_OF_A_SERIES = 100;

    private static final BitSet NOBODY = new BitSet();

    private final Problem problem;
    private final Machine machine;
    private final ProblemCompiler compiler;
    private final FixedSeries fixed;
    private final SchemaRules rules;
    private final IndexedArticle[] articles;
    private final Map<Article, Integer> numbers = new HashMap<>();
    private final List<IndexedSlot> slots = new ArrayList<>();
    private final List<IndexedMount> mounts = new ArrayList<>();

    /** From a capacity's place in the problem to its row in the model. */
    private final Map<Integer, Integer> rows = new LinkedHashMap<>();

    ModelBuilder(ProblemCompiler compiler, FixedSeries fixed, List<Article> articles) {
        this.compiler = compiler;
        this.fixed = fixed;
        problem = fixed.plan().problem();
        machine = problem.machine();
        rules = new SchemaRules(machine, articles);
        this.articles = articles.stream()
                .map(article -> IndexedArticle.of(problem, article, fixed.made(article)))
                .toArray(IndexedArticle[]::new);
        articles.forEach(article -> numbers.put(article, numbers.size()));
    }

    /** Adds a slot with its mounts, from narrow to wide. */
    void add(Slot slot, List<Mount> open) {
        int[] members = slot.articles().stream()
                .mapToInt(article -> requireNonNull(numbers.get(article)))
                .toArray();
        int first = mounts.size();
        open.forEach(mount -> mounts.add(indexed(mount, members)));
        slots.add(new IndexedSlot(
                slot.day(),
                slot.grade(),
                first,
                mounts.size(),
                mounts.get(mounts.size() - 1).usable,
                problem.minutesPerMetre(slot.grade(), Length.ofNanometres(Long.MAX_VALUE)),
                members,
                slot.articles().stream()
                        .mapToDouble(article -> compiler.pieceCost(article, slot.day()))
                        .toArray()));
    }

    private IndexedMount indexed(Mount mount, int[] members) {
        boolean changes = !fixed.hasMounted(mount);
        List<Draw> draws = compiler.draws(mount);
        BitSet barred = fixed.restrictions().isEmpty() ? NOBODY : new BitSet();
        for (int k = 0; !fixed.restrictions().isEmpty() && k < members.length; k++) {
            barred.set(members[k], !fixed.restrictions().allows(articles[members[k]].article, mount));
        }
        return new IndexedMount(
                mount,
                slots.size(),
                rules.usableWidth(mount.roll()),
                charge(compiler.cost(mount), changes),
                draws.stream()
                        .mapToInt(draw -> rows.computeIfAbsent(draw.row(), key -> rows.size()))
                        .toArray(),
                draws.stream().map(draw -> charge(draw.rate(), changes)).toArray(Charge[]::new),
                changes ? machine.rollChangeWaste().toNanometres() : 0,
                barred);
    }

    private Charge charge(Rate rate, boolean changes) {
        return new Charge(
                rate.perMetre(),
                rate.perMinute(),
                rate.of(machine.setupWaste().toMetres(), machine.setupMinutes()),
                changes ? rate.of(machine.rollChangeWaste().toMetres(), machine.rollChangeMinutes()) : 0);
    }

    Model build() {
        double slowest = DoubleStream.concat(
                        Arrays.stream(articles).mapToDouble(article -> article.pace),
                        slots.stream().mapToDouble(slot -> slot.pace))
                .max()
                .orElseThrow();
        double[] perMetre = new double[rows.size()];
        double widest = 0;
        for (IndexedMount mount : mounts) {
            widest = Math.max(widest, mount.mount.roll().width().toMetres());
            for (int d = 0; d < mount.rows.length; d++) {
                double use = mount.uses[d].of(METRES_OF_A_SERIES, slowest, 1, 1) / METRES_OF_A_SERIES;
                perMetre[mount.rows[d]] = Math.max(perMetre[mount.rows[d]], use);
            }
        }
        double penalty = PENALTY * widest * dearestArea(articles, areaCosts(slowest));
        Row[] built = new Row[rows.size()];
        rows.forEach((place, row) -> {
            double scale = perMetre[row] > 0 ? perMetre[row] : 1;
            built[row] = new Row(compiler.capacities().get(place), fixed.left(place), scale, penalty / scale);
        });
        return new Model(
                rules,
                new Model.SeriesRules(
                        machine.minSeriesLength().toNanometres(),
                        machine.setupWaste().toNanometres(),
                        machine.keepTogether(),
                        false,
                        Set.of(),
                        0),
                articles,
                slots.toArray(IndexedSlot[]::new),
                mounts.toArray(IndexedMount[]::new),
                built,
                List.of());
    }

    /** What a square metre costs on each mount, and in the dearest piece of each slot. */
    private Stream<Double> areaCosts(double pace) {
        return Stream.concat(
                mounts.stream()
                        .map(mount -> mount.cost.perMetreAt(pace)
                                / mount.mount.roll().width().toMetres()),
                slots.stream()
                        .map(slot -> IntStream.range(0, slot.articles.length)
                                .mapToDouble(k -> slot.pieceCosts[k] / articles[slot.articles[k]].article.area())
                                .max()
                                .orElse(0)));
    }

    /** The most that a square metre costs or earns, or 1 if it does neither. */
    static double dearestArea(IndexedArticle[] articles, Stream<Double> costs) {
        return Stream.concat(costs, Arrays.stream(articles).map(each -> each.bestWorth() / each.article.area()))
                .filter(amount -> amount > 0)
                .max(Comparator.naturalOrder())
                .orElse(1.0);
    }
}
