package org.cutstock.plan;

import static org.assertj.core.api.Assertions.assertThat;
import static org.cutstock.fixture.Books.MONDAY;
import static org.cutstock.fixture.Books.book;
import static org.cutstock.fixture.Books.order;
import static org.cutstock.fixture.SmallWeek.THURSDAY;
import static org.cutstock.fixture.SmallWeek.TUESDAY;
import static org.cutstock.fixture.SmallWeek.on;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.cutstock.check.PlanChecker;
import org.cutstock.problem.Day;
import org.cutstock.problem.Grade;
import org.cutstock.problem.Objective;
import org.cutstock.problem.Problem;
import org.cutstock.schema.Mount;
import org.cutstock.schema.Schema;
import org.cutstock.schema.Stripes;
import org.junit.jupiter.api.Test;

/** The running order of plans with days, flutes and chains. */
class WeekOrderTest {
    private static final List<String> GRADES = List.of("B1", "C1", "B2", "C2");

    private static Problem.Builder plant(boolean keepTogether) {
        Problem.Builder plant = book(machine -> machine.keepTogether(keepTogether)
                        .days(List.of(Day.of(MONDAY), Day.of(TUESDAY), Day.of(THURSDAY))))
                .objective(Objective.COST);
        GRADES.forEach(name -> plant.grade(
                Grade.builder(name).flute(name.substring(0, 1)).upgrades(GRADES).build()));
        return plant;
    }

    /** A valid plan in which each series brings a new article, and half of them go on with the last one's too. */
    private static Plan chains(long seed, boolean keepTogether, boolean overRollChanges) {
        Random dice = new Random(seed);
        int size = 1 + dice.nextInt(25);
        Problem.Builder plant = plant(keepTogether);
        IntStream.range(0, size)
                .forEach(i -> plant.article(order("a" + i, 600, 500 + 100 * dice.nextInt(3), 1)
                        .grade("B1")
                        .urgent(dice.nextInt(6) == 0)
                        .build()));
        Problem problem = plant.build();
        Plan.Builder plan = Plan.builder(problem);
        int grades = 1 + dice.nextInt(4);
        int day = 0;
        Mount mount = Mount.of(problem.rolls().get(0));
        for (int i = 0; i < size; i++) {
            boolean chained = i > 0 && dice.nextBoolean();
            if (!chained || (overRollChanges && dice.nextBoolean())) {
                day = Math.min(2, day + (dice.nextInt(6) == 0 ? 1 : 0));
                mount = Mount.of(problem.rolls().get(dice.nextInt(2)))
                        .withGrade(GRADES.get(dice.nextInt(grades)))
                        .withDay(problem.calendar().get(day).date());
            }
            Schema schema = Schema.of(
                    mount,
                    problem.articles().subList(chained ? i - 1 : i, i + 1).stream()
                            .map(article -> Stripes.of(article, 1))
                            .toList());
            plan.add(
                    schema,
                    1 + dice.nextInt(50),
                    schema.stripes().stream()
                            .map(each -> 1 + problem.articles().indexOf(each.article()) % 2)
                            .toList());
        }
        return plan.build();
    }

    private static Map<Mount, Long> rollChanges(Plan plan) {
        return plan.series().stream()
                .filter(Series::changesRoll)
                .collect(Collectors.groupingBy(series -> series.schema().mount(), Collectors.counting()));
    }

    /** The values in running order, each stretch of equal ones counted once. */
    private static List<Object> stretches(Plan plan, Function<Schema, Object> value) {
        List<Object> values =
                plan.series().stream().map(Series::schema).map(value).toList();
        return IntStream.range(0, values.size())
                .filter(i -> i == 0 || !values.get(i).equals(values.get(i - 1)))
                .mapToObj(values::get)
                .toList();
    }

    @Property(seed = "13", tries = 800)
    void noMountGainsARollChangeNoRuleBreaksAndTheHeadStays(
            @ForAll long seed, @ForAll boolean keepTogether, @ForAll boolean running) {
        Plan plan = chains(seed, keepTogether, true);
        int frozen = running ? Math.floorMod(seed, plan.series().size() + 1) : 0;
        Plan ordered = plan.inRunningOrder(frozen);
        assertThat(PlanChecker.check(ordered)).isEmpty();
        assertThat(ordered.head(frozen)).isEqualTo(plan.head(frozen));
        Function<Series, Object> content =
                series -> List.of(series.schema(), series.repetitions(), keepTogether ? series.conveyors() : "any");
        assertThat(ordered.series().stream().map(content))
                .containsExactlyInAnyOrderElementsOf(
                        plan.series().stream().map(content).toList());
        Map<Mount, Long> before = rollChanges(plan);
        assertThat(rollChanges(ordered))
                .allSatisfy(
                        (mount, changes) -> assertThat(changes).isLessThanOrEqualTo(before.getOrDefault(mount, 0L)));
    }

    @Property(seed = "14", tries = 300)
    void withinADayEachFluteGradeAndMountRunsOnceFromWideToNarrow(@ForAll long seed, @ForAll boolean keepTogether) {
        Plan plan = chains(seed, keepTogether, !keepTogether).inRunningOrder();
        assertThat(stretches(
                        plan,
                        schema -> List.of(
                                schema.day(), schema.grade().orElseThrow().charAt(0))))
                .doesNotHaveDuplicates();
        assertThat(stretches(plan, schema -> List.of(schema.day(), schema.grade())))
                .doesNotHaveDuplicates();
        assertThat(plan.series().stream()
                        .collect(Collectors.groupingBy(
                                series -> List.of(series.day(), series.schema().grade())))
                        .values())
                .allSatisfy(grade -> assertThat(grade.stream()
                                .map(series -> series.schema().roll().width()))
                        .isSortedAccordingTo(Comparator.reverseOrder()));
    }

    @Test
    void anUrgentOrderPullsItsFluteItsGradeAndItsEndOfTheChainForward() {
        for (boolean keepTogether : List.of(true, false)) {
            Problem problem = lettered(keepTogether);
            Plan plan = Plan.builder(problem)
                    .add(on(problem, MONDAY, "B1", "a"), 5)
                    .add(on(problem, MONDAY, "C1", "b"), 5)
                    .add(on(problem, MONDAY, "C2", "c"), 5)
                    .add(on(problem, MONDAY, "C2", "d"), 5)
                    .add(on(problem, MONDAY, "C2", "d", "rush"), 5)
                    .build();
            assertThat(plan.inRunningOrder().series())
                    .extracting(series -> series.cuts()
                            .get(series.cuts().size() - 1)
                            .article()
                            .id())
                    .containsExactly("rush", "d", "c", "b", "a");
        }
    }

    @Test
    void theRestGoesOnFromTheMountGradeAndFluteOfTheHead() {
        Problem problem = lettered(true);
        Plan plan = Plan.builder(problem)
                .add(on(problem, MONDAY, "C2", "a"), 5)
                .add(on(problem, MONDAY, "B1", "rush"), 5)
                .add(on(problem, MONDAY, "C1", "b"), 5)
                .add(on(problem, MONDAY, "C2", "c"), 5)
                .build();
        assertThat(plan.inRunningOrder(1).series())
                .extracting(series -> series.cuts().get(0).article().id())
                .containsExactly("a", "c", "b", "rush");
    }

    @Test
    void chainsThatCrossARollChangeMeetOnTheMountThatTheyShare() {
        Problem problem = lettered(true);
        Plan plan = Plan.builder(problem)
                .add(on(problem, MONDAY, "B1", "a"), 5)
                .add(on(problem, MONDAY, "B2", "a"), 5)
                .add(on(problem, MONDAY, "C1", "b"), 5)
                .add(on(problem, MONDAY, "B2", "b"), 5)
                .add(on(problem, MONDAY, "B1", "c"), 5)
                .build();
        assertThat(stretches(plan.inRunningOrder(), Schema::mount)).hasSize(3);
    }

    private static Problem lettered(boolean keepTogether) {
        return plant(keepTogether)
                .articles(Stream.of("a", "b", "c", "d", "rush")
                        .map(id -> order(id, 600, 500, 0)
                                .grade("B1")
                                .urgent(id.equals("rush"))
                                .build())
                        .toList())
                .build();
    }
}
