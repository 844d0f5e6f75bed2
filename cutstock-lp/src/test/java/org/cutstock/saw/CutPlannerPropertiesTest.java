package org.cutstock.saw;

import static org.assertj.core.api.Assertions.assertThat;
import static org.cutstock.problem.Length.mm;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.cutstock.cutlist.Bar;
import org.cutstock.cutlist.CutList;
import org.cutstock.cutlist.CutPattern;
import org.cutstock.cutlist.CutResult;
import org.cutstock.cutlist.Piece;
import org.cutstock.cutlist.Preference;
import org.cutstock.planner.Planner;
import org.cutstock.problem.Length;
import org.cutstock.result.Status;
import org.cutstock.saw.EveryCut.Outcome;

class CutPlannerPropertiesTest {
    private static final CutPlanner PLANNER =
            CutPlanner.of(Planner.builder().threads(1).build());

    /** Lengths repeat, among bars and among pieces, and exact fits are common. Prices are halves, which add up exactly. */
    private static CutList.Builder list(long seed, int lines, int mostOfEach) {
        Random dice = new Random(seed * 7919);
        CutList.Builder list = CutList.builder().kerf(mm(5 * dice.nextInt(3))).endTrim(mm(10 * dice.nextInt(2)));
        boolean priced = dice.nextBoolean();
        for (int kinds = 1 + dice.nextInt(3); kinds > 0; kinds--) {
            Bar bar = Bar.of(mm(200 + 50 * dice.nextInt(4)));
            bar = dice.nextBoolean() ? bar.withCount(dice.nextInt(2 * mostOfEach)) : bar;
            list.bar(priced ? bar.withPrice(0.5 * dice.nextInt(7)) : bar);
        }
        for (int line = 0; line < lines; line++) {
            list.piece("p" + line, mm(45 + 10 * dice.nextInt(14)), 1 + dice.nextInt(mostOfEach));
        }
        return list;
    }

    private static double value(CutResult result) {
        return result.list().isPriced()
                ? result.price()
                : (double) result.barLength().toNanometres();
    }

    @Property(tries = 12, seed = "1", shrinking = ShrinkingMode.OFF)
    void everyBarAddsUpAndThePiecesAreExactlyThoseAskedFor(@ForAll long seed, @ForAll Preference preference) {
        CutList list = list(seed, 9, 30).bar(Bar.of(mm(400))).prefer(preference).build();
        CutResult result = CutPlanner.of(
                        Planner.builder().threads(1).workLimit(60).build())
                .solve(list);
        Map<String, Long> made = new HashMap<>();
        for (CutPattern pattern : result.patterns()) {
            Length sum = list.endTrim().plus(pattern.sawdust()).plus(pattern.leftover());
            long pieces = 0;
            for (Piece piece : pattern.pieces()) {
                sum = sum.plus(piece.length().times(piece.count()));
                pieces += piece.count();
                made.merge(piece.id(), piece.count() * pattern.count(), Long::sum);
            }
            assertThat(sum).isEqualTo(pattern.bar().length());
            assertThat(pattern.sawdust())
                    .isBetween(
                            list.kerf().times(pattern.leftover().isPositive() ? pieces : pieces - 1),
                            list.kerf().times(pieces));
        }
        assertThat(made).hasSameSizeAs(list.pieces());
        assertThat(list.pieces()).allMatch(piece -> made.getOrDefault(piece.id(), 0L) == piece.count());
        assertThat(result.bound().orElse(0))
                .isLessThanOrEqualTo(
                        list.isPriced() ? result.price() : result.barLength().toMetres() + 1e-9);
    }

    @Property(tries = 60, seed = "2", shrinking = ShrinkingMode.OFF)
    void aSmallListCostsWhatBruteForceFindsOrLacksAsManyBars(@ForAll long seed) {
        CutList list = list(seed, 3, 2).build();
        CutResult result = PLANNER.solve(list);
        Optional<Outcome> best = EveryCut.of(list).stream().min(Comparator.comparingDouble(Outcome::value));
        if (best.isPresent()) {
            assertThat(result.status()).isEqualTo(Status.OPTIMAL);
            assertThat(value(result)).isEqualTo(best.get().value());
        } else {
            assertThat(result.status()).isEqualTo(Status.INFEASIBLE);
            assertThat(EveryCut.of(withMore(list, result.missingBars()))).isNotEmpty();
            assertThat(EveryCut.of(withMore(list, result.missingBars() - 1))).isEmpty();
        }
    }

    @Property(tries = 40, seed = "4", shrinking = ShrinkingMode.OFF)
    void aSmallListGetsTheFewestPatternsOfAllItsCheapestPlans(@ForAll long seed) {
        CutList named = list(seed, 2, 3).bar(Bar.of(mm(300)).withPrice(4)).build();
        CutList.Builder unnamed = named.toBuilder().pieces(List.of());
        named.pieces().forEach(piece -> unnamed.piece(piece.length(), piece.count()));
        CutList list = unnamed.build();
        Outcome best = EveryCut.of(list).stream()
                .min(Comparator.comparingDouble(Outcome::value)
                        .thenComparingLong(Outcome::freeLength)
                        .thenComparingLong(Outcome::patterns))
                .orElseThrow();
        assertThat(PLANNER.solve(list).patterns()).as("%s", list).hasSize((int) best.patterns());
    }

    private static CutList withMore(CutList list, long count) {
        List<Bar> bars = new ArrayList<>(list.bars());
        bars.add(Bar.of(list.longestBar()).withCount(count));
        return list.toBuilder().bars(bars).build();
    }

    @Property(tries = 20, seed = "3", shrinking = ShrinkingMode.OFF)
    void aSmallListGetsTheLongestLeftoverOfAllItsCheapestPlans(@ForAll long seed) {
        CutList list = list(seed, 3, 2).prefer(Preference.LEFTOVER).build();
        CutResult result = PLANNER.solve(list);
        Optional<Outcome> best = EveryCut.of(list).stream()
                .min(Comparator.comparingDouble(Outcome::value)
                        .thenComparingLong(Outcome::freeLength)
                        .thenComparingLong(outcome -> -outcome.longestLeftover()));
        assertThat(result.hasPlan()).isEqualTo(best.isPresent());
        best.ifPresent(outcome -> {
            assertThat(value(result)).isEqualTo(outcome.value());
            assertThat(result.longestLeftover().toNanometres()).isEqualTo(outcome.longestLeftover());
        });
    }
}
