package org.cutstock.result;

import static org.assertj.core.api.Assertions.assertThat;
import static org.cutstock.fixture.Books.MONDAY;
import static org.cutstock.fixture.Books.book;
import static org.cutstock.fixture.Books.order;
import static org.cutstock.fixture.Books.schema;
import static org.cutstock.fixture.SmallWeek.TUESDAY;
import static org.cutstock.fixture.SmallWeek.on;
import static org.cutstock.fixture.SmallWeek.week;
import static org.cutstock.problem.Length.metres;
import static org.cutstock.problem.Length.mm;

import java.util.List;
import java.util.Map;
import org.cutstock.plan.Plan;
import org.cutstock.plan.Restrictions;
import org.cutstock.problem.Article;
import org.cutstock.problem.Objective;
import org.cutstock.problem.Paper;
import org.cutstock.problem.Problem;
import org.cutstock.problem.Roll;
import org.junit.jupiter.api.Test;

class WeekResultTest {
    private static final Problem WEEK =
            week(machine -> machine.maxTrim(mm(80)).maxScores(1)).build();
    private static final Article BOX = WEEK.articles().get(0);
    private static final Plan PLAN = Plan.builder(WEEK)
            .add(on(WEEK, MONDAY, "heavy", "box", "lid"), 1000)
            .build();

    @Test
    void aShortDayNamesItsOrdersAndTheRemedyThatIsOpen() {
        assertThat(Obstacle.dayHours(WEEK, MONDAY, 1.4000000001))
                .hasToString(
                        "15 March is 1.4 h short for the order due by then. Add hours, or set latePerSquareMetreDay.");
        assertThat(Obstacle.dayHours(WEEK, TUESDAY, 0.001))
                .hasToString("16 March is 0.01 h short for the 2 orders due by then. Add hours or another day.");
    }

    @Test
    void eachOtherObstacleNamesItsSubjectAndItsRule() {
        Paper fluting = WEEK.paper("fluting").orElseThrow();
        assertThat(Obstacle.paperStock(WEEK, fluting, mm(2000), metres(12.5)))
                .extracting(Obstacle::message)
                .asString()
                .contains("'fluting' at 2000 mm is 12.5 m short", "3000 m");
        assertThat(Obstacle.trim(WEEK, BOX).message()).contains("'box'", "maxTrim, 80 mm");
        assertThat(Obstacle.scores(WEEK, BOX).message()).contains("'box' has 2 scores", "maxScores, 1");
        assertThat(Obstacle.noDay(WEEK, BOX.toBuilder().earliest(TUESDAY).build())
                        .message())
                .contains("from 16 March until 16 March");
    }

    @Test
    void anArticleTooWideForItsPapersNamesThePaperRatherThanTheRoll() {
        Article wide = order("wide", 2100, 500, 1).grade("heavy").build();
        assertThat(Obstacle.width(week().roll(Roll.of(mm(2200))).article(wide).build(), wide)
                        .message())
                .endsWith("Add stock of 'fluting' at 2200 mm.");
        assertThat(Obstacle.width(week().article(wide).build(), wide).message())
                .contains("It needs a roll of at least 2100 mm");
    }

    @Test
    void theSummarySaysWhenAProofHoldsOnlyUnderRestrictions() {
        Restrictions frozen = Restrictions.builder().freeze(PLAN, 1).build();
        assertThat(Result.builder(Status.OPTIMAL)
                        .plan(PLAN)
                        .restrictions(frozen)
                        .build()
                        .summary())
                .isEqualTo("The plan is optimal under its restrictions: 1 frozen series.");
        assertThat(Result.builder(Status.FEASIBLE)
                        .plan(PLAN)
                        .bound(PLAN.objectiveValue() / 1.01)
                        .restrictions(frozen)
                        .build()
                        .summary())
                .contains("within 1.00 %", "under its restrictions");
        assertThat(Result.builder(Status.INFEASIBLE)
                        .restrictions(frozen)
                        .build()
                        .summary())
                .startsWith("No plan exists under the restrictions");
    }

    @Test
    void aGapThatSaysNothingIsNotStated() {
        Problem unpriced =
                book(order("a", 900, 500, 1)).objective(Objective.CONTRIBUTION).build();
        Result result = Result.builder(Status.FEASIBLE)
                .plan(Plan.builder(unpriced).add(schema(unpriced, 2000, "a"), 1).build())
                .bound(1e-7)
                .build();
        assertThat(result.summary()).isEqualTo("The plan is feasible.");
        assertThat(result.notes()).singleElement().asString().contains("No article has a price");
    }

    @Test
    void aResultFromAStartingPlanSaysWhatChanged() {
        assertThat(Result.of(PLAN).change()).isEmpty();
        assertThat(Result.builder(Status.FEASIBLE)
                        .plan(PLAN)
                        .startingPlan(PLAN.head(0))
                        .build()
                        .change()
                        .orElseThrow()
                        .added())
                .isEqualTo(PLAN.series());
    }

    @Test
    void aCopyKeepsEveryValueAndTakesTheStartingPlanThatAFileLacks() {
        Result result = Result.builder(Status.OPTIMAL)
                .plan(PLAN)
                .bound(1)
                .lpArea(2)
                .stopReason(StopReason.TARGET_GAP)
                .marginalCosts(Map.of("box", 3.0))
                .restrictions(Restrictions.builder().freeze(PLAN, 1).build())
                .notes(List.of("A note."))
                .build();
        Result copy = result.toBuilder().startingPlan(PLAN.head(0)).build().toBuilder()
                .build();
        assertThat(copy).isEqualTo(result);
        assertThat(copy.notes()).containsExactly("A note.");
        assertThat(copy.change().orElseThrow().added()).isEqualTo(PLAN.series());
    }
}
