package org.cutstock.saw;

import static org.assertj.core.api.Assertions.assertThat;
import static org.cutstock.problem.Length.mm;

import org.cutstock.cutlist.Bar;
import org.cutstock.cutlist.CutList;
import org.cutstock.cutlist.CutResult;
import org.cutstock.cutlist.Preference;
import org.cutstock.planner.Cancellation;
import org.cutstock.planner.Planner;
import org.cutstock.problem.Length;
import org.cutstock.result.Status;
import org.cutstock.result.StopReason;
import org.junit.jupiter.api.Test;

class CutPlannerTest {
    private static CutResult solve(CutList.Builder list) {
        return CutPlanner.create().solve(list.build());
    }

    @Test
    void aPieceThatEndsWithTheBarNeedsNoCut() {
        CutList.Builder list = CutList.builder().bar(mm(6000)).kerf(mm(3)).piece(mm(1998), 3);
        CutResult flush = solve(list);
        assertThat(flush.barCount()).isOne();
        assertThat(flush.sawdust()).isEqualTo(mm(6));
        assertThat(flush.yield()).isEqualTo(5.994 / 6);
        assertThat(solve(list.endTrim(Length.ofNanometres(1))).barCount()).isEqualTo(2);
    }

    @Test
    void theCheaperBarsOfOneLengthAreUsedWhileTheyLast() {
        Bar old = Bar.of(mm(6000)).withCount(3).withPrice(10.1);
        Bar fresh = Bar.of(mm(6000)).withPrice(30);
        CutResult result = solve(CutList.builder().bar(fresh).bar(old).piece(mm(2000), 13));
        assertThat(result.barCount(old)).isEqualTo(3);
        assertThat(result.price()).isEqualTo(90.3);
        assertThat(result.bound()).hasValue(90.3);
        assertThat(result.summary()).endsWith("No plan costs less.");
    }

    @Test
    void twinBarsHoldNoMoreThanTheirLengthEvenAtANanometre() {
        Length bar = Length.ofNanometres(10);
        CutResult result = solve(CutList.builder()
                .bar(Bar.of(bar).withPrice(2))
                .bar(Bar.of(bar).withPrice(1))
                .piece(Length.ofNanometres(5), 1)
                .piece(Length.ofNanometres(6), 1));
        assertThat(result.barCount()).isEqualTo(2);
    }

    @Test
    void freeBarsAreNotSquandered() {
        Bar offcut = Bar.of(mm(2500)).withCount(9);
        CutResult result = solve(CutList.builder()
                .bar(Bar.of(mm(6000)).withPrice(30))
                .bar(offcut)
                .piece(mm(800), 6));
        assertThat(result.price()).isZero();
        assertThat(result.barCount(offcut)).isEqualTo(2);
    }

    @Test
    void aLongLeftoverTakesFurtherPatternsButNoFurtherBar() {
        CutList.Builder list = CutList.builder()
                .bar(mm(1000))
                .piece(mm(200), 3)
                .piece(mm(400), 3)
                .piece(mm(150), 3);
        CutResult result = solve(list.prefer(Preference.LEFTOVER));
        assertThat(result.barCount()).isEqualTo(3);
        assertThat(result.longestLeftover()).isEqualTo(mm(700));
    }

    @Test
    void aPieceLongerThanEveryBarIsNamed() {
        CutResult result = solve(CutList.builder()
                .bar(mm(6000))
                .endTrim(mm(20))
                .piece("beam", mm(5990), 1)
                .piece(mm(5980), 1));
        assertThat(result.status()).isEqualTo(Status.INFEASIBLE);
        assertThat(result.obstacles())
                .containsExactly(
                        "Piece 'beam' is 5990 mm long, but the longest bar is 6000 mm, less an end trim of 20 mm. Add a longer bar.");
    }

    @Test
    void whereTheBarsRunOutItSaysHowManyMoreAreNeeded() {
        CutResult result = solve(CutList.builder()
                .bar(Bar.of(mm(6000)).withCount(2))
                .bar(mm(1000))
                .piece(mm(2500), 9)
                .piece(mm(900), 50));
        assertThat(result.summary()).isEqualTo("No plan exists.\nThe bars run out. Add 3 more of 6000 mm.");
    }

    @Test
    void anEmptyListTakesNoBar() {
        CutResult result = solve(CutList.builder().bar(mm(6000)).piece(mm(9000), 0));
        assertThat(result.status()).isEqualTo(Status.OPTIMAL);
        assertThat(result.patterns()).isEmpty();
    }

    @Test
    void hundredsOfLengthsHaveAGoodPlanAfterTheLeastWork() {
        CutList.Builder list = CutList.builder().bar(mm(6000)).kerf(mm(3));
        for (int i = 0; i < 300; i++) {
            list.piece(mm(300 + i * 977 % 2500), 1 + i % 4);
        }
        assertThat(CutPlanner.of(Planner.builder().workLimit(1).build())
                        .solve(list.build())
                        .yield())
                .isGreaterThan(0.98);
    }

    @Test
    void aCancelledSolveSaysSo() {
        CutList.Builder list = CutList.builder().bar(mm(6000)).prefer(Preference.LEFTOVER);
        for (int i = 0; i < 40; i++) {
            list.piece(mm(411 + 53 * i), 1 + i % 7);
        }
        Cancellation cancellation = Cancellation.create();
        cancellation.cancel();
        assertThat(CutPlanner.create().solve(list.build(), cancellation).stopReason())
                .isEqualTo(StopReason.CANCELLED);
    }
}
