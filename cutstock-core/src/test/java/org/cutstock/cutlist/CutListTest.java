package org.cutstock.cutlist;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;
import static org.cutstock.problem.Length.mm;

import java.util.List;
import org.cutstock.problem.Fault;
import org.cutstock.problem.InvalidProblemException;
import org.cutstock.result.Status;
import org.junit.jupiter.api.Test;

class CutListTest {
    private static final Bar BAR = Bar.of(mm(1000)).withCount(2);
    private static final Piece LEG = Piece.of("leg", mm(497), 1);
    private static final CutList LIST = CutList.builder()
            .bar(BAR)
            .kerf(mm(4))
            .pieces(List.of(LEG.withCount(3)))
            .build();

    private static CutResult.Builder plan() {
        return CutResult.builder(LIST, Status.FEASIBLE);
    }

    @Test
    void everyFaultIsReportedAtOnce() {
        CutList.Builder list = CutList.builder()
                .bar(Bar.of(mm(0)).withCount(-1).withPrice(Double.NaN))
                .piece("leg", mm(-5), 1)
                .kerf(mm(-1));
        assertThatExceptionOfType(InvalidProblemException.class)
                .isThrownBy(list::build)
                .withMessageContaining("Piece 'leg': length is -5 mm. Give a length above zero")
                .satisfies(e -> assertThat(e.faults())
                        .extracting(Fault::place)
                        .containsExactly(
                                "bars[0].length", "bars[0].count", "bars[0].price", "pieces[0].length", "kerf"));
    }

    @Test
    void repeatedBarsAndPiecesAreTakenTogether() {
        CutList twice = LIST.toBuilder()
                .bar(BAR)
                .bar(BAR.withPrice(5))
                .piece("leg", mm(497), 1)
                .piece("leg", mm(300), 1)
                .build();
        assertThat(twice.bars()).containsExactly(BAR.withCount(4), BAR.withPrice(5));
        assertThat(twice.pieces()).containsExactly(LEG.withCount(4), Piece.of("leg", mm(300), 1));
        assertThat(LIST.toBuilder().build())
                .isEqualTo(LIST)
                .hasSameHashCodeAs(LIST)
                .isNotEqualTo(twice);
    }

    @Test
    void theLastCutTakesWhatIsLeftIfThatIsLessThanAKerf() {
        CutResult result = plan().pattern(BAR, 1, List.of(LEG))
                .pattern(BAR, 1, List.of(LEG, LEG))
                .build();
        assertThat(result.patterns()).extracting(CutPattern::sawdust).containsExactly(mm(6), mm(4));
        assertThat(result.patterns()).extracting(CutPattern::leftover).containsExactly(mm(0), mm(499));
    }

    @Test
    void aWrongPlanCannotBeBuilt() {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> plan().pattern(BAR, 1, List.of(LEG.withCount(3))))
                .withMessageContaining("do not fit");
        assertThatIllegalStateException()
                .isThrownBy(plan().pattern(BAR, 2, List.of(LEG, LEG))::build)
                .withMessageContaining("exactly");
        assertThatIllegalStateException()
                .isThrownBy(plan().pattern(BAR, 3, List.of(LEG))::build)
                .withMessageContaining("more bars");
    }

    @Test
    void theCallersBarStillCountsOnceItHasJoinedAnotherOfItsKind() {
        CutList twice = LIST.toBuilder().bar(BAR).build();
        CutResult result = CutResult.builder(twice, Status.FEASIBLE)
                .pattern(twice.bars().get(0), 3, List.of(LEG))
                .build();
        assertThat(result.barCount(BAR)).isEqualTo(3);
        assertThat(result.barCount(BAR.withPrice(1))).isZero();
    }
}
