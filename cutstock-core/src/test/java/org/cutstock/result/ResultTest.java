package org.cutstock.result;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.cutstock.fixture.Books.book;
import static org.cutstock.fixture.Books.order;
import static org.cutstock.fixture.Books.schema;
import static org.cutstock.problem.Length.metres;
import static org.cutstock.problem.Length.mm;

import java.util.List;
import org.cutstock.plan.Plan;
import org.cutstock.problem.Problem;
import org.cutstock.problem.Roll;
import org.junit.jupiter.api.Test;

class ResultTest {
    private final Problem problem = book(
                    machine -> machine.edgeTrim(mm(30)).availableHours(8),
                    order("lid", 2200, 1000, 0),
                    order("pad", 500, 1000, 1))
            .build();
    private final Plan plan =
            Plan.builder(problem).add(schema(problem, 2000, "pad"), 51).build();

    @Test
    void theGapIsMeasuredAgainstTheBound() {
        assertThat(Result.builder(Status.FEASIBLE).plan(plan).bound(100).build().summary())
                .isEqualTo("The plan is within 2.00 % of the best possible.");
        assertThat(Result.builder(Status.FEASIBLE).plan(plan).bound(0).build().gap())
                .isEmpty();
    }

    @Test
    void theStatusMustAgreeWithThePlan() {
        assertThatThrownBy(Result.builder(Status.OPTIMAL)::build).hasMessageContaining("needs a plan");
        assertThatThrownBy(Result.builder(Status.INFEASIBLE).plan(plan)::build)
                .hasMessageContaining("cannot have a plan");
    }

    @Test
    void askingForAMissingPlanSaysWhyThereIsNone() {
        Result none = Result.builder(Status.INFEASIBLE)
                .obstacles(List.of(Obstacle.width(problem, problem.articles().get(0))))
                .build();
        assertThatThrownBy(none::plan)
                .hasMessageContainingAll(
                        "No plan exists", "'lid' is 2200 mm wide", "leaves 1970 mm", "at least 2230 mm");
        assertThat(Result.builder(Status.NOT_FOUND).build().summary()).contains("one may exist");
    }

    @Test
    void moreTimeIsAdvisedOnlyWhereTheSolveWasCutShort() {
        Result.Builder none = Result.builder(Status.NOT_FOUND);
        assertThat(none.stopReason(StopReason.COMPLETED).build().summary()).endsWith("Try another method.");
        assertThat(none.stopReason(StopReason.TIME_LIMIT).build().summary()).endsWith("Allow more time or work.");
    }

    @Test
    void shortagesAreRoundedUp() {
        assertThat(Obstacle.hours(problem, 1.231).message()).contains("1.24 hours short: 8 are available");
        assertThat(Obstacle.stock(
                                problem,
                                Roll.builder(mm(2000)).stock(metres(90)).build(),
                                mm(1))
                        .message())
                .contains("2000 mm roll is 0.01 m short: 90 m");
    }
}
