package org.cutstock.engine.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.cutstock.fixture.Books.MONDAY;
import static org.cutstock.fixture.Books.book;
import static org.cutstock.fixture.Books.order;
import static org.cutstock.fixture.Books.schema;
import static org.cutstock.problem.Length.metres;
import static org.cutstock.problem.Length.mm;

import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.cutstock.check.PlanChecker;
import org.cutstock.engine.Models;
import org.cutstock.engine.whole.Rounder;
import org.cutstock.fixture.SmallWeek;
import org.cutstock.plan.Plan;
import org.cutstock.plan.Restrictions;
import org.cutstock.problem.Day;
import org.cutstock.problem.Grade;
import org.cutstock.problem.InvalidProblemException;
import org.cutstock.problem.Length;
import org.cutstock.problem.Objective;
import org.cutstock.problem.Problem;
import org.cutstock.problem.Roll;
import org.cutstock.schema.Schema;
import org.junit.jupiter.api.Test;

class CompilationTest {
    @Property(tries = 200, seed = "51")
    void aModelsCostAndRowsAgreeWithThePlanAndItsChecker(@ForAll long seed) {
        Compilation compilation = new Compilation(Models.problem(seed), Restrictions.NONE);
        Assume.that(Obstacles.unplaceable(compilation).isEmpty());
        Random dice = new Random(seed);
        Plan.Builder builder = Plan.builder(compilation.problem());
        double cost = 0;
        boolean feasible = true;
        for (int part = 0; part < compilation.models().size(); part++) {
            Model model = compilation.models().get(part);
            List<Column> columns = Models.columns(model);
            List<FractionalSeries> some = dice.ints(columns.isEmpty() ? 0 : 2, 0, Math.max(1, columns.size()))
                    .mapToObj(j -> new FractionalSeries(columns.get(j), dice.nextInt(200)))
                    .toList();
            IndexedPlan plan = Rounder.roundUp(model, some);
            cost += plan.cost();
            feasible &= plan.isFeasible();
            for (IndexedSeries series : plan.series()) {
                compilation.translation(part).append(series, builder);
            }
        }

        Plan plan = builder.build().inRunningOrder();

        assertThat(compilation.valueOf(cost)).isCloseTo(plan.objectiveValue(), within(1e-6));
        assertThat(feasible).isEqualTo(PlanChecker.check(plan).isEmpty());
    }

    @Test
    void gradesArePlannedApartUnlessAnUpgradeOrARowLinksThem() {
        Problem apart = book(
                        order("a", 900, 500, 9).grade("A"),
                        order("b", 900, 500, 9).grade("B"),
                        order("c", 900, 500, 9).grade("C"))
                .objective(Objective.COST)
                .build();
        Problem upgraded = apart.toBuilder()
                .grade(Grade.builder("A").upgrades("B").build())
                .grade(Grade.builder("B").build())
                .build();
        Problem stocked = apart.toBuilder()
                .rolls(List.of(Roll.builder(mm(2000)).stock(metres(90)).build()))
                .build();

        assertThat(Stream.of(apart, upgraded, stocked)
                        .map(problem -> new Compilation(problem, Restrictions.NONE)
                                .models()
                                .size()))
                .containsExactly(3, 2, 1);
    }

    @Test
    void stockIsCountedToTheNanometreWhateverItsSize() {
        Length drawn = metres(3_000_000);
        for (int spare : new int[] {0, -1}) {
            Roll roll = Roll.builder(mm(1000))
                    .stock(drawn.plus(Length.ofNanometres(spare)))
                    .build();
            Model model = Models.of(book(order("a", 1000, 1000, 3_000_000))
                            .rolls(List.of(roll))
                            .build())
                    .get(0);

            assertThat(Rounder.roundUp(model, List.of()).isFeasible()).isEqualTo(spare == 0);
        }
    }

    @Test
    void aFrozenHeadEndsTheDaysBeforeItAndLeavesItsLastRollMounted() {
        Problem week = SmallWeek.week().build();
        Schema box = SmallWeek.on(week, SmallWeek.TUESDAY, "light", "box", "box");
        Plan head = Plan.builder(week)
                .add(SmallWeek.on(week, MONDAY, "heavy", "lid", "lid"), 500)
                .add(box, 100)
                .build();

        Compilation compilation =
                new Compilation(week, Restrictions.builder().freeze(head, 2).build());

        Model model = compilation.models().get(0);
        assertThat(model.articles)
                .extracting(each -> each.article.id() + " " + each.demand)
                .containsExactly("box 800");
        assertThat(model.slots).allMatch(slot -> slot.day.equals(Optional.of(SmallWeek.TUESDAY)));
        assertThat(model.mounts)
                .filteredOn(mount -> !mount.chargesChange())
                .extracting(mount -> mount.mount)
                .containsExactly(box.mount());
    }

    @Test
    void anOrderThatNoSchemaCanTakeIsNamedWithItsRule() {
        Problem trim = book(machine -> machine.conveyors(1).maxTrim(mm(50)), order("a", 700, 500, 9))
                .build();
        Problem rescued =
                trim.toBuilder().article(order("filler", 560, 500, 0).build()).build();
        Problem scores = book(
                        machine -> machine.maxScores(1), order("a", 700, 500, 9).scores(mm(100), mm(200)))
                .build();

        assertThat(obstacles(trim, Restrictions.NONE)).contains("'a'", "maxTrim");
        assertThat(obstacles(rescued, Restrictions.NONE)).isEmpty();
        assertThat(obstacles(
                        rescued,
                        Restrictions.builder()
                                .ban(schema(rescued, 2000, "a", "a", "filler"))
                                .build()))
                .contains("'a'");
        assertThat(obstacles(scores, Restrictions.NONE)).contains("'a'", "maxScores");
    }

    private static String obstacles(Problem problem, Restrictions restrictions) {
        return Obstacles.unplaceable(new Compilation(problem, restrictions))
                .map(result -> result.build().summary())
                .orElse("");
    }

    @Test
    void tooManyMountsAreRefusedAtOnce() {
        Problem.Builder book = book(machine -> machine.days(IntStream.range(0, 400)
                .mapToObj(d -> Day.of(MONDAY.plusDays(d)))
                .toList()));
        IntStream.range(0, 700)
                .forEach(g ->
                        book.article(order("o" + g, 900, 500, 9).grade("g" + g).build()));

        assertThatThrownBy(() -> new Compilation(book.build(), Restrictions.NONE))
                .isInstanceOf(InvalidProblemException.class)
                .hasMessageContaining("560000 combinations of a day, a grade and a roll");
    }
}
