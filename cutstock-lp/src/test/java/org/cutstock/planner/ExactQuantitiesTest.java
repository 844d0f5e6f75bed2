package org.cutstock.planner;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.cutstock.fixture.Books.order;
import static org.cutstock.problem.Length.metres;
import static org.cutstock.problem.Length.mm;

import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.cutstock.engine.Models;
import org.cutstock.plan.Plan;
import org.cutstock.plan.Production;
import org.cutstock.plan.Series;
import org.cutstock.problem.InvalidProblemException;
import org.cutstock.problem.Machine;
import org.cutstock.problem.Problem;
import org.cutstock.result.Result;
import org.junit.jupiter.api.Test;

class ExactQuantitiesTest {
    private static final Planner PLAIN =
            Planner.builder().workLimit(20).threads(1).build();
    private static final Planner EXACT = PLAIN.toBuilder().exactQuantities(true).build();

    private static long scrap(Plan plan) {
        return plan.production().stream().mapToLong(Production::scrap).sum();
    }

    private static Problem sevenOfThreeAcross(Machine.Builder machine) {
        return Problem.builder()
                .machine(machine.conveyors(1).build())
                .rolls(mm(1000))
                .article(order("a", 330, 1000, 7).build())
                .build();
    }

    @Property(tries = 40, seed = "1")
    void withNoMinimumAndNoLimitOnTrimEachMethodCutsExactlyWhatIsAskedFor(
            @ForAll long seed, @ForAll Method method, @ForAll boolean oneLength) {
        Random dice = new Random(seed);
        Problem.Builder book = Problem.builder()
                .machine(Machine.builder()
                        .conveyors(2)
                        .setupWaste(metres(dice.nextInt(2)))
                        .build())
                .rolls(mm(2000), mm(1700));
        for (int a = dice.nextInt(8); a >= 0; a--) {
            book.article(order(
                            "o" + a,
                            150 + dice.nextInt(900),
                            oneLength ? 1000 : 300 + dice.nextInt(1500),
                            1 + dice.nextInt(60))
                    .build());
        }

        Plan plan = EXACT.toBuilder().method(method).build().solve(book.build()).plan();

        assertThat(plan.production())
                .allMatch(made -> made.produced() == made.article().quantity());
    }

    @Property(tries = 40, seed = "1")
    void theSettingLosesNoPlanWhateverTheRules(@ForAll long seed) {
        Problem problem = Models.problem(seed);
        Planner lp = PLAIN.toBuilder().method(Method.LP).build();
        Result plain = lp.solve(problem);

        Result exact = lp.toBuilder().exactQuantities(true).build().solve(problem);

        assertThat(exact.hasPlan()).isEqualTo(plain.hasPlan());
        if (exact.hasPlan()) {
            assertThat(scrap(exact.plan())).isLessThanOrEqualTo(scrap(plain.plan()));
        }
    }

    @Test
    void aSecondSeriesIsPaidForWhereOneWouldCutTooMany() {
        Problem problem = sevenOfThreeAcross(Machine.builder().setupWaste(metres(1)));

        assertThat(scrap(PLAIN.solve(problem).plan())).isEqualTo(2);
        assertThat(EXACT.solve(problem).plan().series())
                .extracting(Series::repetitions)
                .containsExactlyInAnyOrder(2L, 1L);
    }

    @Test
    void scrapThatTheLimitOnTrimForcesStaysAndIsShown() {
        assertThat(scrap(EXACT.solve(sevenOfThreeAcross(Machine.builder().maxTrim(mm(100))))
                        .plan()))
                .isEqualTo(2);
    }

    @Test
    void keepingOrdersTogetherIsRefused() {
        assertThatThrownBy(
                        () -> EXACT.solve(sevenOfThreeAcross(Machine.builder().keepTogether(true))))
                .isInstanceOf(InvalidProblemException.class)
                .hasMessageContaining("keepTogether");
    }
}
