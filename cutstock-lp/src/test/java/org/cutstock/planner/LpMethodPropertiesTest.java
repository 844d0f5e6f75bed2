package org.cutstock.planner;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.assertj.core.data.Offset;
import org.cutstock.backend.LpBackend;
import org.cutstock.backend.LpSolution;
import org.cutstock.check.PlanChecker;
import org.cutstock.check.Violation;
import org.cutstock.fixture.Books;
import org.cutstock.fixture.BruteForce;
import org.cutstock.problem.Article;
import org.cutstock.problem.Length;
import org.cutstock.problem.LengthUnit;
import org.cutstock.problem.Machine;
import org.cutstock.problem.Objective;
import org.cutstock.problem.Problem;
import org.cutstock.problem.Roll;
import org.cutstock.programme.CuttingProgramme;
import org.cutstock.programme.LinearProgramme;
import org.cutstock.result.Result;
import org.cutstock.result.Status;

class LpMethodPropertiesTest {
    private static final Planner LP =
            Planner.builder().method(Method.LP).stimulation(0).build();

    /** A random book in which stock and hours are often scarce, and sometimes too scarce. */
    private static Problem limited(long seed) {
        Problem problem = Books.random(seed);
        Random dice = new Random(~seed);
        Machine.Builder machine = problem.machine().toBuilder();
        if (dice.nextInt(3) == 0) {
            machine.availableHours(0.1 + dice.nextDouble());
        }
        return problem.toBuilder()
                .machine(machine.build())
                .rolls(problem.rolls().stream()
                        .map(roll -> dice.nextInt(3) == 0
                                ? roll.toBuilder()
                                        .stock(Length.metres(dice.nextInt(2500)))
                                        .build()
                                : roll)
                        .toList())
                .build();
    }

    private static Offset<Double> near(double value) {
        return within(1e-4 + 1e-6 * Math.abs(value));
    }

    @Property(tries = 80, seed = "21")
    void pricingAndAllSchemasAtOnceEqualTheProgrammeOverEverySchema(@ForAll long seed) {
        Problem problem = limited(seed);
        LinearProgramme whole = CuttingProgramme.of(problem, 0).over(BruteForce.schemas(problem));
        LpSolution answer = LpBackend.ojAlgo().solve(whole, Duration.ofMinutes(1));
        double[] values = answer.values();
        double cost = IntStream.range(0, values.length)
                .mapToDouble(j -> values[j] * whole.columns().get(j).cost())
                .sum();

        for (boolean all : new boolean[] {false, true}) {
            Result result = LP.toBuilder().allSchemas(all).build().solve(problem);
            if (answer.status() == LpSolution.Status.INFEASIBLE) {
                assertThat(result.status()).isEqualTo(Status.INFEASIBLE);
                assertThat(result.obstacles()).isNotEmpty();
            } else if (problem.objective() == Objective.AREA) {
                assertThat(result.lpArea().orElseThrow()).isCloseTo(cost, near(cost));
                assertThat(result.bound().orElseThrow()).isCloseTo(cost, near(cost));
            } else {
                assertThat(result.bound().orElseThrow()).isCloseTo(-cost, near(cost));
            }
        }
    }

    @Property(tries = 120, seed = "22")
    void everyPlanPassesTheCheckerButForItsShortSeriesAndKeepsToItsBound(@ForAll long seed) {
        Result result =
                LP.toBuilder().stimulation(seed % 2 == 0 ? 0.01 : 1).build().solve(limited(seed));
        if (!result.hasPlan()) {
            assertThat(result.obstacles()).isNotEmpty();
            return;
        }
        double sign = result.plan().problem().objective() == Objective.AREA ? 1 : -1;

        assertThat(PlanChecker.check(result.plan()))
                .hasSameSizeAs(result.plan().shortSeries())
                .allMatch(violation -> violation.rule() == Violation.Rule.MIN_SERIES_LENGTH);
        assertThat(sign * (result.plan().objectiveValue() - result.bound().orElseThrow()))
                .isGreaterThan(-1e-7);
    }

    @Property(tries = 120, seed = "25")
    void aSmallBookOfOneLengthGetsAPlanThatPassesTheChecker(@ForAll long seed) {
        Problem problem = Books.random(seed);
        Problem classical = problem.toBuilder()
                .machine(problem.machine().toBuilder()
                        .minSeriesLength(Length.ZERO)
                        .build())
                .articles(problem.articles().stream()
                        .map(each -> each.toBuilder()
                                .size(each.width(), Length.metres(1))
                                .quantity(each.quantity() % 9)
                                .build())
                        .toList())
                .build();

        assertThat(PlanChecker.check(LP.solve(classical).plan())).isEmpty();
    }

    @Property(tries = 40, seed = "23")
    void reorderingTheArticlesLeavesTheOptimum(@ForAll long seed) {
        Problem problem = Books.random(seed);
        List<Article> shuffled = new ArrayList<>(problem.articles());
        Collections.shuffle(shuffled, new Random(seed));
        double bound = bound(problem);

        assertThat(bound(problem.toBuilder().articles(shuffled).build())).isCloseTo(bound, near(bound));
    }

    @Property(tries = 40, seed = "24")
    void readingEveryNumberInInchesOnlyScalesTheOptimum(@ForAll long seed) {
        Problem metric =
                Books.random(seed).toBuilder().objective(Objective.AREA).build();
        Problem imperial = metric.toBuilder()
                .unit(LengthUnit.INCH)
                .machine(metric.machine().toBuilder()
                        .edgeTrim(asInches(metric.machine().edgeTrim()))
                        .build())
                .rolls(metric.rolls().stream()
                        .map(roll -> {
                            Roll.Builder wider = Roll.builder(asInches(roll.width()));
                            roll.grade().ifPresent(wider::grade);
                            return wider.build();
                        })
                        .toList())
                .articles(metric.articles().stream()
                        .map(each -> each.toBuilder()
                                .size(asInches(each.width()), asInches(each.length()))
                                .build())
                        .toList())
                .build();
        double area = LP.solve(metric).lpArea().orElseThrow();

        assertThat(LP.solve(imperial).lpArea().orElseThrow() / 25.4 / 25.4).isCloseTo(area, near(area));
    }

    private static Length asInches(Length length) {
        return Length.of(length.to(LengthUnit.MILLIMETRE), LengthUnit.INCH);
    }

    @Property(tries = 40, seed = "25")
    void theMarginalCostLiesBetweenWhatAPieceLessSavesAndAPieceMoreCosts(@ForAll long seed) {
        Problem problem =
                Books.random(seed).toBuilder().objective(Objective.AREA).build();
        Article article = problem.articles().get(0);
        Result result = LP.solve(problem);
        double area = result.lpArea().orElseThrow();
        double marginal = result.marginalCosts().get(article.id());

        assertThat(areaWith(problem, article, 1) - area).isGreaterThan(marginal - 1e-5);
        if (article.quantity() > 0) {
            assertThat(area - areaWith(problem, article, -1)).isLessThan(marginal + 1e-5);
        }
    }

    private static double areaWith(Problem problem, Article first, long more) {
        List<Article> articles = new ArrayList<>(problem.articles());
        articles.set(
                0,
                first.toBuilder().quantity(first.quantity() + more).overrun(0).build());
        return LP.solve(problem.toBuilder().articles(articles).build()).lpArea().orElseThrow();
    }

    @Property(tries = 40, seed = "26")
    void limitsOnStockAndHoursNeverRaiseTheBoundOnContribution(@ForAll long seed) {
        double free = bound(
                Books.random(seed).toBuilder().objective(Objective.CONTRIBUTION).build());
        Result scarce = LP.solve(
                limited(seed).toBuilder().objective(Objective.CONTRIBUTION).build());

        assertThat(scarce.bound().orElse(Double.NEGATIVE_INFINITY)).isLessThan(free + 1e-4);
    }

    @Property(tries = 80, seed = "27")
    void aBackEndThatFailsOrLiesChangesNoAnswer(@ForAll long seed) {
        Problem problem = limited(seed);
        Random dice = new Random(seed);
        LpBackend liar = (programme, limit) -> corrupt(LpBackend.ojAlgo().solve(programme, limit), programme, dice);

        Result honest = LP.solve(problem);
        Result result = LP.toBuilder().backend(liar).build().solve(problem);

        assertThat(result.status() == Status.INFEASIBLE).isEqualTo(honest.status() == Status.INFEASIBLE);
        honest.bound()
                .ifPresent(bound -> assertThat(result.bound().orElseThrow()).isCloseTo(bound, near(bound)));
        if (result.hasPlan()) {
            assertThat(PlanChecker.check(result.plan()))
                    .hasSameSizeAs(result.plan().shortSeries());
        }
    }

    private static LpSolution corrupt(LpSolution answer, LinearProgramme programme, Random dice) {
        double[] values = Arrays.copyOf(answer.values(), programme.columns().size());
        double[] duals = Arrays.copyOf(answer.duals(), programme.rows().size());
        double factor = new double[] {0, -1, 0.99, 1.01, 1000, Double.NaN, Double.POSITIVE_INFINITY}[dice.nextInt(7)];
        switch (dice.nextInt(9)) {
            case 0 -> values[dice.nextInt(values.length)] *= factor;
            case 1 -> duals[dice.nextInt(duals.length)] *= factor;
            case 2 -> Arrays.setAll(duals, i -> duals[i] * factor);
            case 3 -> values[dice.nextInt(values.length)] += 10;
            case 4 -> throw new IllegalStateException("out of order");
            case 5 -> throw new UnsatisfiedLinkError("no native library");
            case 6 -> {
                return LpSolution.without(
                        dice.nextBoolean() ? LpSolution.Status.INFEASIBLE : LpSolution.Status.STOPPED);
            }
            case 7 -> {
                return LpSolution.optimal(values, new double[0]);
            }
            default -> {
                return null;
            }
        }
        return LpSolution.optimal(values, duals);
    }

    private static double bound(Problem problem) {
        return LP.solve(problem).bound().orElseThrow();
    }
}
