package org.cutstock.engine.branch;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.cutstock.fixture.Books.book;
import static org.cutstock.fixture.Books.order;
import static org.cutstock.problem.Length.metres;
import static org.cutstock.problem.Length.mm;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.cutstock.engine.effort.Meter;
import org.cutstock.engine.model.AnyColumn;
import org.cutstock.engine.model.Column;
import org.cutstock.engine.model.Compilation;
import org.cutstock.engine.model.IndexedPlan;
import org.cutstock.engine.model.IndexedSeries;
import org.cutstock.engine.model.Model;
import org.cutstock.engine.model.Obstacles;
import org.cutstock.fixture.BruteForce;
import org.cutstock.plan.Restrictions;
import org.cutstock.planner.Exhaustion;
import org.cutstock.planner.TinyBooks;
import org.cutstock.problem.Objective;
import org.cutstock.problem.Problem;
import org.cutstock.problem.Roll;
import org.cutstock.schema.Schema;
import org.junit.jupiter.api.Test;

class BranchAndBoundTest {
    private static final long AMPLE = 2_000 * Meter.MILLI;

    @Property(tries = 300, seed = "41")
    void fromAPoorPlanItReachesTheOptimumOfATinyBook(@ForAll long seed) {
        Problem problem = TinyBooks.random(seed);
        assertSame(optimum(problem, Restrictions.NONE), Exhaustion.optimum(problem));
    }

    @Property(tries = 60, seed = "42")
    void itReachesTheOptimumWhereSeriesAreLong(@ForAll long seed) {
        Problem problem = TinyBooks.longer(seed);
        assertSame(optimum(problem, Restrictions.NONE), Exhaustion.optimum(problem));
    }

    @Property(tries = 150, seed = "43")
    void itFindsTheBestWayRoundBans(@ForAll long seed) {
        Problem problem = TinyBooks.random(seed);
        Random dice = new Random(seed);
        Restrictions.Builder bans = Restrictions.builder();
        List<Schema> allowed = new ArrayList<>();
        for (Schema schema : BruteForce.schemas(problem)) {
            if (dice.nextInt(3) == 0) {
                bans.ban(schema);
            } else {
                allowed.add(schema);
            }
        }
        assertSame(optimum(problem, bans.build()), Exhaustion.optimum(problem, allowed));
    }

    @Property(tries = 100, seed = "44")
    void stoppedAfterEveryNodeItsBoundRisesToTheOptimum(@ForAll long seed) {
        for (Model model : new Compilation(TinyBooks.longer(seed), Restrictions.NONE).models()) {
            poorPlan(model).ifPresent(start -> {
                double optimum = solved(model, start).bound();
                BranchAndBound search =
                        BranchAndBound.of(model, start, steps(AMPLE)).orElseThrow();
                List<Double> bounds = new ArrayList<>();
                while (!search.isComplete()) {
                    search.search(start, steps(1_000));
                    bounds.add(search.bound());
                }
                assertThat(bounds)
                        .allMatch(bound -> bound <= optimum + 1e-6)
                        .isSortedAccordingTo((one, other) -> one > other + 1e-6 ? 1 : 0);
                assertThat(search.bound()).isCloseTo(optimum, within(1e-6));
            });
        }
    }

    @Test
    void hundredsOfRepetitionsWithPartPiecesAreProvedInLittleWork() {
        Model model = model(book(
                machine -> machine.maxStripes(4).setupWaste(metres(5)).rollChangeWaste(metres(15)),
                order("a", 430, 1300, 470),
                order("b", 610, 700, 390),
                order("c", 880, 1100, 510),
                order("d", 530, 900, 240)));
        IndexedPlan start = poorPlan(model).orElseThrow();
        BranchAndBound search = BranchAndBound.of(model, start, steps(AMPLE)).orElseThrow();

        search.search(start, steps(50 * Meter.MILLI));

        assertThat(search.isComplete()).isTrue();
        assertThat(search.best().cost()).isLessThan(start.cost()).isEqualTo(search.bound());
    }

    @Test
    void aClassicalBoundIsRoundedUpToWholeRolls() {
        // No roll takes four stripes, so the 91 pieces need 30 1/3 rolls, which can be shared out in countless ways.
        Problem.Builder book = book().rolls(List.of(Roll.of(mm(3900))));
        IntStream.range(0, 7)
                .forEach(a ->
                        book.article(order("a" + a, 1000 + 10 * a, 1000, 13).build()));
        Model model = model(book);

        assertThat(solved(model, poorPlan(model).orElseThrow()).best().cost()).isCloseTo(31 * 3.9, within(1e-9));
    }

    @Test
    void stockThatIsJustEnoughIsUsedAndANanometreLessIsProvedShort() {
        Problem.Builder book = book(machine -> machine.setupWaste(mm(100)), order("a", 1000, 700, 600));
        Roll.Builder roll = Roll.builder(mm(2000));

        assertThat(optimum(book.rolls(List.of(roll.stock(mm(210_100)).build())).build(), Restrictions.NONE))
                .hasValueCloseTo(420.2, within(1e-9));
        assertThat(optimum(
                        book.rolls(List.of(roll.stock(mm(210_099.999999)).build()))
                                .build(),
                        Restrictions.NONE))
                .isEmpty();
    }

    @Test
    void anOverrunThatPaysMoreThanItsOrderIsNotSoldBeforeIt() {
        // At 1 a piece, the 400 of the order lose 200, and the overrun would win back only 150.
        Problem problem = book(order("a", 1000, 1000, 400)
                        .minQuantity(0)
                        .price(0.5)
                        .maxQuantity(450)
                        .overrunPrice(4))
                .objective(Objective.CONTRIBUTION)
                .rolls(List.of(Roll.builder(mm(1000)).costPerSquareMetre(1).build()))
                .build();

        assertThat(optimum(problem, Restrictions.NONE)).hasValueCloseTo(0.0, within(1e-9));
    }

    @Test
    void aModelOfTooManyColumnsOrThatKeepsOrdersTogetherIsDeclined() {
        Problem.Builder many = book();
        IntStream.range(0, 15)
                .forEach(a -> many.article(order("a" + a, 50 + a, 1000, 500).build()));

        for (Model model :
                List.of(model(many), model(book(machine -> machine.keepTogether(true), order("a", 500, 700, 9))))) {
            assertThat(BranchAndBound.of(model, poorPlan(model).orElseThrow(), steps(AMPLE)))
                    .isEmpty();
        }
    }

    private static void assertSame(OptionalDouble found, OptionalDouble optimum) {
        assertThat(found.isPresent()).isEqualTo(optimum.isPresent());
        optimum.ifPresent(value -> assertThat(found).hasValueCloseTo(value, within(1e-6)));
    }

    /** The value of the checked plan that the search proves for each model. */
    private static OptionalDouble optimum(Problem problem, Restrictions restrictions) {
        Compilation compilation = new Compilation(problem, restrictions);
        List<List<IndexedSeries>> series = new ArrayList<>();
        for (Model model : compilation.models()) {
            poorPlan(model)
                    .map(start -> solved(model, start).best())
                    .filter(IndexedPlan::isFeasible)
                    .ifPresent(plan -> series.add(plan.series()));
        }
        return series.size() < compilation.models().size()
                        || Obstacles.unplaceable(compilation).isPresent()
                ? OptionalDouble.empty()
                : OptionalDouble.of(compilation.plan(series, false).objectiveValue());
    }

    private static BranchAndBound solved(Model model, IndexedPlan start) {
        BranchAndBound search = BranchAndBound.of(model, start, steps(AMPLE)).orElseThrow();
        search.search(start, steps(AMPLE));
        assertThat(search.isComplete()).isTrue();
        return search;
    }

    /** Makes each article in any column that has it, whatever the rows. Empty if one has no column. */
    private static Optional<IndexedPlan> poorPlan(Model model) {
        List<IndexedSeries> series = new ArrayList<>();
        for (int a = 0; a < model.articles.length; a++) {
            if (model.articles[a].demand > 0) {
                Optional<Column> any = new AnyColumn(model).with(a);
                if (any.isEmpty()) {
                    return Optional.empty();
                }
                long repetitions = any.get().repetitionsFor(any.get().placeOf(a), model.articles[a].demand);
                series.add(new IndexedSeries(any.get(), Math.max(any.get().minRepetitions, repetitions)));
            }
        }
        return Optional.of(IndexedPlan.of(model, series));
    }

    private static Model model(Problem.Builder book) {
        return new Compilation(book.build(), Restrictions.NONE).models().get(0);
    }

    private static Meter steps(long steps) {
        return new Meter(steps, Meter.UNLIMITED, () -> false);
    }
}
