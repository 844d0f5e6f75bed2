package org.cutstock.steering;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.cutstock.fixture.Books.MONDAY;
import static org.cutstock.fixture.Books.book;
import static org.cutstock.fixture.Books.order;
import static org.cutstock.problem.Length.metres;
import static org.cutstock.problem.Length.mm;

import java.time.LocalDate;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import org.cutstock.check.PlanChecker;
import org.cutstock.fixture.Books;
import org.cutstock.navigator.Navigator;
import org.cutstock.navigator.StepRefusedException;
import org.cutstock.plan.Comparison;
import org.cutstock.plan.Place;
import org.cutstock.plan.Plan;
import org.cutstock.plan.Restrictions;
import org.cutstock.plan.Series;
import org.cutstock.planner.Method;
import org.cutstock.planner.Planner;
import org.cutstock.problem.Costs;
import org.cutstock.problem.Day;
import org.cutstock.problem.Grade;
import org.cutstock.problem.Length;
import org.cutstock.problem.Objective;
import org.cutstock.problem.Problem;
import org.cutstock.result.Result;
import org.cutstock.schema.Mount;
import org.cutstock.schema.Schema;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SteeringTest {
    private static final Planner BRIEF = Planner.builder().workLimit(400).build();
    private static final LocalDate TUESDAY = MONDAY.plusDays(1);
    private static final Map<Boolean, Steering> STARTS = new HashMap<>();

    /** Forty orders in four grades, the first of which may run in the second. Odd ones are due on Tuesday. */
    private static Steering week(boolean together) {
        return STARTS.computeIfAbsent(together, key -> {
            Random dice = new Random(7);
            Problem.Builder week = book(machine -> machine.keepTogether(together)
                            .maxStripes(6)
                            .minSeriesLength(metres(100))
                            .setupWaste(metres(10))
                            .rollChangeWaste(metres(30))
                            .days(List.of(Day.of(MONDAY), Day.of(TUESDAY))))
                    .rolls(mm(2200), mm(2000), mm(1800))
                    .objective(Objective.COST)
                    .costs(Costs.builder().earlyPerSquareMetreDay(0.002).build());
            for (int g = 0; g < 4; g++) {
                week.grade(Grade.builder("g" + g)
                        .costPerSquareMetre(0.3 + 0.01 * g)
                        .upgrades(g == 0 ? List.of("g1") : List.of())
                        .build());
            }
            for (int a = 0; a < 40; a++) {
                week.article(order("o" + a, 300 + dice.nextInt(700), 600 + dice.nextInt(900), 900 + dice.nextInt(3000))
                        .grade("g" + a / 10)
                        .due(MONDAY.plusDays(a % 2))
                        .build());
            }
            return Steering.of(BRIEF, BRIEF.solve(week.build()));
        });
    }

    private static List<Mount> mounts(Steering state, String id) {
        assertThat(PlanChecker.check(state.plan())).isEmpty();
        return state.plan().production(id).series().stream()
                .map(series -> series.schema().mount())
                .toList();
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void movesAddUpAndBarsHoldUntilTheOrderIsReleased(boolean together) {
        Place place = Place.day(MONDAY).and(Place.grade("g1"));

        Steering moved = week(together).move("o1", Place.day(MONDAY)).move("o1", Place.grade("g1"));
        Length width = mounts(moved, "o1").get(0).roll().width();
        Steering barred = moved.bar("o1", Place.width(width));

        assertThat(mounts(moved, "o1")).allMatch(place::covers);
        assertThat(mounts(barred, "o1")).allMatch(place::covers).noneMatch(Place.width(width)::covers);
        assertThat(barred.previous()).containsSame(moved);
        assertThat(barred.result().bound()).isEqualTo(week(together).result().bound());
        assertThat(barred.release("o1").restrictions()).isEqualTo(Restrictions.NONE);
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void aRushOrderLeavesTheFrozenHeadAndOtherGradesAndTheirOrderAlone(boolean together) {
        Steering start = week(together).freeze(3);
        Problem rushed = start.plan().problem().toBuilder()
                .article(order("rush", 640, 1100, 1500).grade("g3").due(MONDAY).build())
                .build();

        Steering next = start.revise(rushed);

        Comparison change = next.change().orElseThrow();
        assertThat(mounts(next, "rush")).isNotEmpty();
        assertThat(next.plan().series())
                .startsWith(start.plan().head(3).series().toArray(Series[]::new));
        assertThat(change.removed())
                .hasSizeLessThan(8)
                .allMatch(series -> series.schema().grade().equals(Optional.of("g3")));
        assertThat(others(next.plan())).isEqualTo(others(start.plan()));
        assertThat(next.result().bound()).isEmpty();
    }

    private static List<Schema> others(Plan plan) {
        return plan.series().stream()
                .map(Series::schema)
                .filter(schema -> !schema.grade().equals(Optional.of("g3")))
                .toList();
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void anAlternativeCostsWhatItsMoveThenDoes(boolean together) {
        Steering start = week(together);

        List<Alternative> alternatives = start.alternatives("o3");

        assertThat(alternatives).isSortedAccordingTo(Comparator.comparingDouble(Alternative::worseBy));
        assertThat(alternatives)
                .anyMatch(each -> each.place().day().isPresent())
                .anyMatch(each -> each.place().grade().isPresent());
        assertThat(start.move("o3", alternatives.get(0).place()).plan().objectiveValue()
                        - start.plan().objectiveValue())
                .isEqualTo(alternatives.get(0).worseBy());
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void adviceIsGivenOnlyWhereItImprovesThePlan(boolean together) {
        Problem problem = book(machine -> machine.keepTogether(together), order("a", 750, 1000, 1000))
                .build();
        Steering wasteful = Steering.of(
                BRIEF,
                Result.of(Plan.builder(problem)
                        .add(Books.schema(problem, 2000, "a", "a"), 500)
                        .build()));

        Alternative advice = wasteful.advice().orElseThrow();

        assertThat(advice.worseBy()).isCloseTo(-250, within(1e-9));
        assertThat(wasteful.move(advice.articleId(), advice.place()).advice()).isEmpty();
    }

    @Test
    void aPlannersOwnOrderSurvivesALaterStep() {
        Steering start = week(false);
        Plan.Builder builder = Plan.builder(start.plan().problem());
        start.plan().series().stream()
                .sorted(Comparator.comparing((Series series) -> series.day().orElseThrow())
                        .thenComparingInt(series -> -series.number()))
                .forEach(builder::append);
        Steering reversed = start.reorder(builder.build());

        Steering next = reversed.bar(
                "o31", Place.width(mounts(reversed, "o31").get(0).roll().width()));

        assertThat(others(next.plan())).isEqualTo(others(reversed.plan())).isNotEqualTo(others(start.plan()));
    }

    @Test
    void aStepThatCannotBeTakenSaysWhy() {
        Steering frozen = week(true).freeze(1);
        Series running = frozen.plan().series().get(0);
        String id = running.cuts().get(0).article().id();

        assertThatThrownBy(() -> frozen.move("o0", Place.day(TUESDAY)))
                .isInstanceOf(StepRefusedException.class)
                .hasMessageContaining("'o0'");
        assertThatThrownBy(() -> frozen.bar(id, Place.of(running.schema().mount())))
                .hasMessageContaining("frozen");
        assertThatThrownBy(() -> week(true).bar("o20", Place.day(MONDAY))).hasMessageContaining("'o20'");
        assertThatThrownBy(() -> frozen.release("nobody")).hasMessageContaining("no order 'nobody'");
        assertThatThrownBy(() -> frozen.reorder(frozen.plan().head(2))).isInstanceOf(StepRefusedException.class);
    }

    @Test
    void aRestrictionThatNamesNothingIsRefusedRatherThanDropped() {
        assertThatThrownBy(() -> week(true).bar("o1", Place.grade("g9")))
                .isInstanceOf(StepRefusedException.class)
                .hasMessageContaining("grade g9");
        assertThatThrownBy(() -> week(true)
                        .restrict(Restrictions.builder()
                                .confine("nobody", Place.day(MONDAY))
                                .build()))
                .isInstanceOf(StepRefusedException.class)
                .hasMessageContaining("'nobody'");
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void aPinnedSeriesThatIsThenFrozenRunsOnce(boolean together) {
        Series first = week(together).plan().series().get(0);
        Steering pinned = week(together)
                .restrict(Restrictions.builder()
                        .pin(first.schema(), first.repetitions())
                        .build());
        assertThat(pinned.freeze(1).replan().plan().series())
                .filteredOn(series -> series.schema().equals(first.schema()))
                .containsExactly(first);
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void aPlanThatBreaksARuleIsRepairedByItsFirstStep(boolean together) {
        Plan plan = week(together).plan();
        Plan unfinished = plan.head(plan.series().size() - 1);
        assertThat(PlanChecker.check(unfinished)).isNotEmpty();
        assertThat(PlanChecker.check(Steering.of(BRIEF, Result.of(unfinished))
                        .restrict(Restrictions.NONE)
                        .plan()))
                .isEmpty();
    }

    @Test
    void whatALinearProgrammeCannotHonourIsRefusedByName() {
        Result together = week(true).result();
        Navigator navigator = Navigator.start(BRIEF, together);

        assertThatThrownBy(() -> navigator.drop(navigator.schemas().get(0))).hasMessageContaining("keepTogether");
        assertThatThrownBy(() -> BRIEF.toBuilder()
                        .method(Method.LP)
                        .build()
                        .solve(together.plan().problem()))
                .hasMessageContaining("keepTogether");
    }
}
