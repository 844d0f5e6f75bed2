package org.cutstock.navigator;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.cutstock.backend.LpBackend;
import org.cutstock.backend.LpSolution;
import org.cutstock.check.PlanChecker;
import org.cutstock.fixture.Books;
import org.cutstock.fixture.BruteForce;
import org.cutstock.plan.Plan;
import org.cutstock.plan.Series;
import org.cutstock.planner.Method;
import org.cutstock.planner.Planner;
import org.cutstock.problem.Article;
import org.cutstock.problem.Objective;
import org.cutstock.problem.Problem;
import org.cutstock.programme.LinearProgramme;
import org.cutstock.programme.LinearProgramme.Column;
import org.cutstock.programme.LinearProgramme.Row;
import org.cutstock.schema.Schema;

class NavigatorPropertiesTest {
    private static final Planner LP =
            Planner.builder().method(Method.LP).stimulation(0).workLimit(5).build();

    /** Firm orders with room enough that rounding forces no scrap, so that the bounds are exactly the problem's. */
    private static Problem roomy(long seed) {
        Problem problem = Books.random(seed);
        return problem.toBuilder()
                .objective(Objective.AREA)
                .articles(problem.articles().stream()
                        .map(each -> each.toBuilder()
                                .quantity(500 + each.quantity())
                                .overrun(0.05)
                                .forecasts(List.of())
                                .build())
                        .toList())
                .build();
    }

    private static Optional<Navigator> afterAdvisedDrop(Problem problem) {
        Navigator start = Navigator.start(LP, problem);
        return start.advice().schema().map(start::drop);
    }

    @Property(tries = 40, seed = "31")
    void theAdvisedDropIsTheShortestSeriesWhoseOrdersAllHaveAnotherSource(@ForAll long seed) {
        Navigator start = Navigator.start(LP, Books.random(seed));
        Plan plan = start.lastPlan();

        Optional<Schema> expected = plan.series().stream()
                .filter(series -> series.cuts().stream()
                        .allMatch(cut -> cut.article().quantity() == 0
                                || plan.production(cut.article().id()).series().size() > 1))
                .min(Comparator.comparing(Series::length))
                .map(Series::schema);

        assertThat(start.advice().schema()).isEqualTo(expected);
    }

    @Property(tries = 80, seed = "32", maxDiscardRatio = 10)
    void aDropIsInfeasibleByExactlyWhatTheRemainingSchemasLack(@ForAll long seed) {
        Optional<Navigator> state = afterAdvisedDrop(roomy(seed));
        Assume.that(state.isPresent());
        double reported = state.get().breaches().stream()
                .mapToDouble(each -> each.isBelow()
                        ? each.article().quantity() - each.pieces()
                        : each.pieces() - each.article().maxQuantity())
                .sum();

        assertThat(reported)
                .isCloseTo(infeasibility(state.get().problem(), state.get().schemas(), Optional.empty()), within(1e-4));
        assertThat(state.get().isFeasible()).isEqualTo(reported == 0);
    }

    /** Where phase one has one dual solution, a reduced cost is the slope that a short run of the schema shows. */
    @Property(tries = 120, seed = "33", maxDiscardRatio = 20)
    void theAdvisedSchemaLowersTheInfeasibilityFastestOfAll(@ForAll long seed) {
        Problem problem = roomy(seed);
        Navigator state =
                afterAdvisedDrop(problem).filter(each -> !each.isFeasible()).orElse(null);
        Assume.that(state != null
                && state.schemas().size() + state.breaches().size()
                        == problem.articles().size());
        Schema dropped = state.previous().orElseThrow().advice().schema().orElseThrow();
        Schema advised = state.advice().schema().orElseThrow();
        Assume.that(!advised.equals(dropped));

        double least = BruteForce.schemas(problem).stream()
                .filter(schema -> !schema.equals(dropped))
                .mapToDouble(schema -> infeasibility(problem, state.schemas(), Optional.of(schema)))
                .min()
                .orElseThrow();

        assertThat(infeasibility(problem, state.schemas(), Optional.of(advised)))
                .isCloseTo(least, within(1e-7));
        assertThat(least).isLessThan(infeasibility(problem, state.schemas(), Optional.empty()));
    }

    /** The least sum of pieces out of bounds, formulated apart from the library, perhaps with a centimetre of one more schema. */
    private static double infeasibility(Problem problem, Collection<Schema> open, Optional<Schema> probe) {
        List<Article> articles = problem.articles();
        List<Row> rows = new ArrayList<>();
        List<Column> columns = new ArrayList<>();
        for (Article article : articles) {
            int[] row = {rows.size()};
            double given = probe.map(schema ->
                            0.01 * schema.count(article) / article.length().toMetres())
                    .orElse(0.0);
            rows.add(Row.of("r" + row[0], article.quantity() - given, article.maxQuantity() - given));
            columns.add(Column.of("more" + row[0], 1, row, new double[] {1}));
            columns.add(Column.of("fewer" + row[0], 1, row, new double[] {-1}));
        }
        for (Schema schema : open) {
            double[] pieces =
                    articles.stream().mapToDouble(schema::piecesPerRepetition).toArray();
            columns.add(Column.of(
                    "s" + columns.size(), 0, IntStream.range(0, pieces.length).toArray(), pieces));
        }
        LpSolution answer = LpBackend.ojAlgo().solve(LinearProgramme.of(rows, columns), Duration.ofMinutes(1));
        return Arrays.stream(answer.values(), 0, 2 * rows.size()).sum();
    }

    @Property(tries = 60, seed = "34")
    void followingTheAdviceToAddEndsInAPlan(@ForAll long seed) {
        Navigator state = afterAdvisedDrop(Books.random(seed)).orElse(null);
        for (int step = 0; state != null && !state.isFeasible(); step++) {
            assertThat(step).isLessThan(30);
            assertThat(state.advice().kind()).isEqualTo(Advice.Kind.ADD);
            state = state.add(state.advice().schema().orElseThrow());
        }
    }

    @Property(tries = 40, seed = "35")
    void alternativesAreRunnableSchemasWithTheArticleThatAreNotInUse(@ForAll long seed) {
        Problem problem = Books.random(seed);
        Navigator start = Navigator.start(LP, problem);
        Article article = problem.articles().get(0);
        List<Schema> others = BruteForce.schemas(problem).stream()
                .filter(schema -> schema.count(article) > 0 && !start.schemas().contains(schema))
                .toList();

        List<Schema> listed = start.alternatives(article, 3);

        assertThat(listed).doesNotHaveDuplicates().hasSizeLessThanOrEqualTo(3);
        assertThat(others).containsAll(listed);
        if (others.stream().anyMatch(schema -> schema.stripes().size() == 1)) {
            assertThat(listed).isNotEmpty();
        }
    }

    @Property(tries = 40, seed = "36")
    void anyWalkKeepsItsPinsAndBansAndEveryPlanPassesTheChecker(@ForAll long seed) {
        Problem problem = Books.random(seed);
        List<Schema> all = BruteForce.schemas(problem);
        Random dice = new Random(seed);
        Navigator state = Navigator.start(LP, problem);
        for (int step = 0; step < 12; step++) {
            try {
                state = randomStep(state, all.get(dice.nextInt(all.size())), dice);
            } catch (StepRefusedException refused) {
                assertThat(refused.getMessage()).endsWith(".");
            }
            if (state.isFeasible()) {
                assertObeyed(state);
            } else {
                assertThat(state.breaches()).isNotEmpty();
            }
        }
    }

    private static Navigator randomStep(Navigator state, Schema any, Random dice) {
        List<Series> shown = state.lastPlan().series();
        if (shown.isEmpty()) {
            return state.pin(any, 1 + dice.nextInt(300));
        }
        Series series = shown.get(dice.nextInt(shown.size()));
        return switch (dice.nextInt(12)) {
            case 0, 1 -> state.drop(series.schema());
            case 2 -> state.add(any);
            case 3 -> state.pin(series);
            case 4 -> state.pin(any, 1 + dice.nextInt(300));
            case 5 -> state.unpin(series.schema());
            case 6 -> state.ban(series.schema());
            case 7 -> dice.nextBoolean() ? state.ban(any.roll()) : state.allow(any.roll());
            case 8 -> state.planRest();
            default -> state.add(state.advice().schema().orElse(any));
        };
    }

    private static void assertObeyed(Navigator state) {
        Plan plan = state.result().plan();
        assertThat(PlanChecker.check(plan)).hasSameSizeAs(plan.shortSeries());
        assertThat(plan.series()).filteredOn(state::isPinned).hasSameSizeAs(state.pinned());
        assertThat(plan.series())
                .filteredOn(series -> !state.isPinned(series))
                .noneMatch(series -> state.bannedSchemas().contains(series.schema())
                        || state.bannedRolls().contains(series.schema().roll()));
    }
}
