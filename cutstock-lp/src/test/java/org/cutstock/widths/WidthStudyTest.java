package org.cutstock.widths;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;
import static org.cutstock.fixture.Books.MONDAY;
import static org.cutstock.fixture.Books.book;
import static org.cutstock.fixture.Books.order;
import static org.cutstock.problem.Length.metres;
import static org.cutstock.problem.Length.mm;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.cutstock.check.PlanChecker;
import org.cutstock.fixture.Books;
import org.cutstock.planner.Cancellation;
import org.cutstock.planner.Planner;
import org.cutstock.problem.Article;
import org.cutstock.problem.Grade;
import org.cutstock.problem.Length;
import org.cutstock.problem.Machine;
import org.cutstock.problem.Objective;
import org.cutstock.problem.Paper;
import org.cutstock.problem.Problem;
import org.cutstock.problem.Roll;
import org.cutstock.result.Result;
import org.cutstock.result.StopReason;
import org.cutstock.result.WidthSet;
import org.cutstock.result.WidthTable;
import org.junit.jupiter.api.Test;

class WidthStudyTest {
    /** Each order fills one of the rolls exactly, and the wrap fits only the two widest. */
    private static final Problem THREE_FITS = book(
                    machine -> machine.conveyors(1),
                    order("wrap", 1900, 1000, 100),
                    order("tray", 1100, 2000, 500),
                    order("pad", 750, 3000, 100))
            .rolls(mm(2200), mm(1900), mm(1500))
            .build();

    private static Planner brief(int threads) {
        return Planner.builder().workLimit(300).threads(threads).build();
    }

    @Property(tries = 8, seed = "17", shrinking = ShrinkingMode.OFF)
    void onASmallBookEachSetIsAsGoodAsTheBestOfEverySubset(@ForAll long seed) {
        Problem problem = small(new SplittableRandom(seed));
        List<Roll> rolls = problem.rolls();
        double[] best = new double[rolls.size() + 1];
        Arrays.fill(best, Double.POSITIVE_INFINITY);
        for (int subset = 1; subset < 1 << rolls.size(); subset++) {
            int bits = subset;
            List<Roll> some = IntStream.range(0, rolls.size())
                    .filter(k -> (bits >> k & 1) == 1)
                    .mapToObj(rolls::get)
                    .toList();
            Result result = brief(1).solve(problem.toBuilder().rolls(some).build());
            if (result.hasPlan()) {
                best[some.size()] = Math.min(best[some.size()], result.plan().objectiveValue());
            }
        }
        assertThat(WidthStudy.builder().build().run(problem).sets())
                .hasSameSizeAs(rolls)
                .allSatisfy(set -> assertThat(set.value().orElse(Double.POSITIVE_INFINITY))
                        .isCloseTo(best[set.size()], within(1e-6)));
    }

    private static Problem small(SplittableRandom random) {
        Machine.Builder machine = Machine.builder()
                .conveyors(random.nextInt(1, 3))
                .maxStripes(4)
                .edgeTrim(mm(20))
                .keepTogether(random.nextInt(4) == 0)
                .setupWaste(metres(random.nextInt(3)))
                .rollChangeWaste(metres(3.0 * random.nextInt(2)));
        if (random.nextInt(3) == 0) {
            machine.maxTrim(mm(350));
        }
        return Problem.builder()
                .machine(machine.build())
                .rolls(random.ints(8, 25)
                        .distinct()
                        .limit(4)
                        .mapToObj(width -> Roll.of(mm(100.0 * width)))
                        .toList())
                .articles(IntStream.range(0, 3)
                        .mapToObj(a -> order(
                                        "a" + a,
                                        random.nextInt(350, 1300),
                                        500.0 * random.nextInt(1, 4),
                                        random.nextInt(2, 16))
                                .build())
                        .toList())
                .build();
    }

    @Property(tries = 6, seed = "17", shrinking = ShrinkingMode.OFF)
    void withEveryRuleALargerSetIsNeverWorseAndEachValueIsThatOfAValidPlan(@ForAll long seed) {
        Problem problem = Books.randomWeek(seed);
        WidthTable table =
                WidthStudy.builder().planner(brief(2)).most(3).build().run(problem);
        assertThat(table.sets()).isNotEmpty();
        for (WidthSet set : table.sets()) {
            assertThat(table.gainOverSmaller(set).orElse(0)).isNotNegative();
            if (set.result().hasPlan()) {
                assertThat(PlanChecker.check(set.result().plan())).isEmpty();
            } else {
                assertThat(table.set(set.size() - 1)
                                .filter(smaller -> smaller.result().hasPlan()))
                        .isEmpty();
            }
        }
    }

    @Test
    void eachFurtherWidthGoesToTheOrderThatWastesMost() {
        WidthTable table = WidthStudy.builder().build().run(THREE_FITS);
        assertThat(table.sets())
                .extracting(WidthSet::widths)
                .containsExactly(List.of(mm(2200)), List.of(mm(2200), mm(1500)), List.of(mm(2200), mm(1900), mm(1500)));
        WidthSet two = table.set(2).orElseThrow();
        assertThat(two.value().orElseThrow()).isCloseTo(220 + 1100 + 225, within(1e-9));
        assertThat(table.gainOverSmaller(two).orElseThrow()).isCloseTo(105, within(1e-9));
        assertThat(two.gainOver(table.present()).orElseThrow()).isCloseTo(-30, within(1e-9));
        assertThat(two.shares().get(mm(1500))).isCloseTo(225.0 / 1545, within(1e-9));
        assertThat(two.waste().orElseThrow()).isCloseTo(30.0 / 1545, within(1e-9));
        assertThat(two.rollChanges()).isEqualTo(2);
    }

    @Test
    void aRequiredWidthIsInEverySetAndASizeThatCannotServeNamesTheOrder() {
        WidthTable table =
                WidthStudy.builder().required(List.of(mm(1200))).most(2).build().run(THREE_FITS);
        assertThat(table.sets()).allMatch(set -> set.widths().contains(mm(1200)));
        assertThat(table.set(1).orElseThrow().result().obstacles())
                .extracting(obstacle -> obstacle.article().orElseThrow().id())
                .containsExactly("wrap");
        assertThat(table.set(2).orElseThrow().widths()).containsExactly(mm(2200), mm(1200));
    }

    @Test
    void stockIsIgnoredAndANewWidthCostsWhatItsNearestRollDoes() {
        Problem problem = book(order("pad", 500, 1000, 200).grade("B"))
                .objective(Objective.COST)
                .rolls(List.of(
                        Roll.builder(mm(1200))
                                .stock(metres(1))
                                .costPerSquareMetre(0.5)
                                .build(),
                        Roll.builder(mm(2400)).costPerSquareMetre(2).build()))
                .paper(Paper.builder("kraft")
                        .costPerSquareMetre(0.25)
                        .stock(mm(2400), metres(1))
                        .build())
                .grade(Grade.builder("B").layer("kraft").build())
                .build();
        WidthTable table = WidthStudy.builder()
                .candidates(mm(900), mm(1149), mm(100))
                .most(1)
                .build()
                .run(problem);
        assertThat(table.candidates()).containsExactly(mm(1100), mm(1000), mm(900));
        assertThat(table.sets()).singleElement().extracting(WidthSet::value).isEqualTo(OptionalDouble.of(75));
        assertThat(table.present().value()).hasValue(90);
    }

    @Test
    void aHistoryIsPlannedDayByDaySoOnlyALookAheadPairsItsOrders() {
        Article.Builder monday = order("monday", 1300, 1000, 100).due(MONDAY);
        Article.Builder tuesday = order("tuesday", 700, 1000, 100).due(MONDAY.plusDays(1));
        Problem history = book(monday, tuesday).rolls(mm(2000), mm(1400)).build();
        WidthStudy.Builder study = WidthStudy.builder().most(1);
        assertThat(study.lookAhead(0).build().run(history).sets().get(0).widths())
                .containsExactly(mm(1400));
        WidthSet ahead = study.lookAhead(1).build().run(history).sets().get(0);
        assertThat(ahead.widths()).containsExactly(mm(2000));
        assertThat(ahead.value()).hasValue(200);
    }

    @Test
    void aLargeBookIsRatedInBatchesAndItsLastOrderStillHasItsSay() {
        Problem.Builder large = book(machine -> machine.conveyors(1).maxArticlesPerSchema(1));
        for (int a = 0; a < 240; a++) {
            large.article(order("a" + a, 700, 500 + a, 100).build());
        }
        Problem problem = large.article(order("wide", 1450, 1000, 1).build())
                .rolls(mm(2000), mm(1500), mm(1400))
                .build();
        assertThat(WidthStudy.builder()
                        .planner(brief(2))
                        .most(2)
                        .build()
                        .run(problem)
                        .sets())
                .extracting(WidthSet::widths)
                .containsExactly(List.of(mm(1500)), List.of(mm(1500), mm(1400)));
    }

    @Test
    void theTableIsTheSameOnAnyNumberOfThreads() {
        Problem problem = Books.randomWeek(3);
        WidthStudy.Builder study =
                WidthStudy.builder().candidates(mm(1800), mm(2600), mm(100)).most(2);
        assertThat(study.planner(brief(1)).build().run(problem))
                .isEqualTo(study.planner(brief(3)).build().run(problem));
    }

    @Test
    void aCancelledStudyKeepsTheSizesThatAreDone() {
        Cancellation cancellation = Cancellation.create();
        List<Double> fractions = new ArrayList<>();
        WidthTable table = WidthStudy.builder().build().run(THREE_FITS, cancellation, (fraction, sets) -> {
            fractions.add(fraction);
            if (!sets.isEmpty()) {
                cancellation.cancel();
            }
        });
        assertThat(table.stopReason()).isEqualTo(StopReason.CANCELLED);
        assertThat(table.sets())
                .hasSizeBetween(1, 2)
                .allMatch(set -> set.result().hasPlan());
        assertThat(fractions).isSorted().endsWith(1.0);
    }

    @Test
    void aRangeThatIsEmptyOrTooLargeIsRefused() {
        WidthStudy.Builder study = WidthStudy.builder();
        assertThatIllegalArgumentException()
                .isThrownBy(() -> study.candidates(mm(2500), mm(1600), mm(50)))
                .withMessageContaining("is empty");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> study.candidates(mm(1), mm(2500), Length.ofNanometres(1)))
                .withMessageContaining("100 at most");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> study.candidates(mm(1600), mm(2500), Length.ZERO))
                .withMessageContaining("step");
        assertThatIllegalArgumentException()
                .isThrownBy(() ->
                        study.required(List.of(mm(1600), mm(2500))).most(1).build())
                .withMessageContaining("2 widths are required");
    }

    @Test
    void aCopyOfAStudyTellsEverySettingAndItsDefaultSizeFollowsTheRequiredWidths() {
        Planner planner = brief(1);
        WidthStudy study = WidthStudy.builder()
                .planner(planner)
                .candidates(mm(1800), mm(2000), mm(200))
                .lookAhead(2)
                .build();
        WidthStudy copy = study.toBuilder().required(List.of(mm(2400))).build();
        assertThat(copy)
                .extracting(
                        WidthStudy::planner,
                        WidthStudy::candidates,
                        WidthStudy::required,
                        WidthStudy::lookAhead,
                        WidthStudy::most)
                .containsExactly(planner, List.of(mm(2000), mm(1800)), List.of(mm(2400)), OptionalInt.of(2), 6);
        assertThat(copy.toBuilder().most(2).build().toBuilder().build().most()).isEqualTo(2);
    }
}
