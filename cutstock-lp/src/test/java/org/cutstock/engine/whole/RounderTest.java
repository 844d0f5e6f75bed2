package org.cutstock.engine.whole;

import static org.assertj.core.api.Assertions.assertThat;
import static org.cutstock.fixture.Books.book;
import static org.cutstock.fixture.Books.order;
import static org.cutstock.problem.Length.mm;

import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.cutstock.engine.Models;
import org.cutstock.engine.effort.Meter;
import org.cutstock.engine.model.Column;
import org.cutstock.engine.model.FractionalSeries;
import org.cutstock.engine.model.IndexedPlan;
import org.cutstock.engine.model.IndexedSeries;
import org.cutstock.engine.model.Model;
import org.cutstock.engine.model.Tally;
import org.cutstock.engine.model.Translation;
import org.cutstock.problem.Problem;
import org.junit.jupiter.api.Test;

class RounderTest {
    private static Model model(Problem.Builder book) {
        return Models.of(book.build()).get(0);
    }

    private static List<String> stripes(Model model, List<IndexedSeries> series) {
        return series.stream()
                .map(each -> new Translation(model).schema(each.column()) + ", " + each.repetitions())
                .toList();
    }

    @Property(tries = 150, seed = "53")
    void anyLengthsRoundToAllowedSeriesThatMeetEveryDemandAndFillingCostsNothing(@ForAll long seed) {
        Random dice = new Random(seed);
        for (Model model : Models.of(Models.problem(seed))) {
            List<Column> columns = Models.columns(model);
            List<FractionalSeries> lengths = dice.ints(3, 0, columns.size())
                    .mapToObj(j -> new FractionalSeries(columns.get(j), 300 * dice.nextDouble()))
                    .toList();

            IndexedPlan plan = Rounder.round(model, lengths, Meter.unlimited());
            IndexedPlan filled = IndexedPlan.of(model, Filling.fill(model, plan));

            assertThat(new Tally(model, filled.series()).unmet()).isZero();
            assertThat(filled.series())
                    .allMatch(
                            each -> model.allows(each.column()) && each.repetitions() >= each.column().minRepetitions);
            assertThat(filled.cost()).isLessThanOrEqualTo(plan.cost() + 1e-9);
            assertThat(filled.isFeasible() || !plan.isFeasible()).isTrue();
        }
    }

    @Test
    void thePartPieceThatASeriesDropsIsToppedUp() {
        Model model = model(book(order("long", 1000, 1000, 10), order("short", 1000, 300, 34)));
        Column pair = model.column(1, new int[] {0, 1}, new int[] {1, 1}, 2);

        assertThat(stripes(
                        model,
                        Rounder.roundUp(model, List.of(new FractionalSeries(pair, 10)))
                                .series()))
                .containsExactly("1 x long + 1 x short on 2000 mm, 11");
    }

    @Test
    void aStripeOfScrapGoesUnlessTheMaximumTrimNeedsIt() {
        for (boolean limited : new boolean[] {false, true}) {
            Model model = model(book(
                            machine -> limited ? machine.conveyors(1).maxTrim(mm(100)) : machine,
                            order("a", 1200, 1000, 10),
                            order("nobody's", 750, 1000, 0))
                    .rolls(mm(2000)));
            Column pair = model.column(0, new int[] {0, 1}, new int[] {1, 1}, 2);

            IndexedPlan plan = Rounder.round(model, List.of(new FractionalSeries(pair, 10)), Meter.unlimited());

            assertThat(plan.series().get(0).column().count(1)).isEqualTo(limited ? 1 : 0);
        }
    }

    @Test
    void trimIsFilledOnlyWithPiecesThatSomebodyTakes() {
        Model model = model(
                book(order("a", 1200, 1000, 10), order("filler", 250, 500, 0).maxQuantity(45))
                        .rolls(mm(2000)));

        assertThat(stripes(model, Filling.fill(model, Rounder.roundUp(model, List.of()))))
                .containsExactly("1 x a + 2 x filler on 2000 mm, 10");
    }
}
