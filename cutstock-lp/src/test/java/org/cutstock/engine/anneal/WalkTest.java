package org.cutstock.engine.anneal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.cutstock.engine.Models;
import org.cutstock.engine.effort.Meter;
import org.cutstock.engine.model.FractionalSeries;
import org.cutstock.engine.model.Model;
import org.cutstock.engine.whole.Rounder;

class WalkTest {
    @Property(tries = 60, seed = "45")
    void afterManyMovesThePointMeetsEveryDemandAndItsRunningCostEqualsARebuild(@ForAll long seed) {
        for (Model plain : Models.of(Models.problem(seed))) {
            Model model = plain.withTokenCost();
            List<FractionalSeries> start =
                    Rounder.round(model, List.of(), Meter.unlimited()).fractional();
            Variables variables = new Variables(
                    model, IntStream.range(0, model.rows.length).toArray(), List.of(Models.columns(model)), List.of());
            Walk walk = new Walk(variables, new double[model.rows.length]);
            walk.load(Point.of(variables, start));
            walk.densityPenalty = 5;
            walk.proRata = 0.4;
            Random dice = new Random(seed);

            for (int move = 0; move < 2_000; move++) {
                int variable = dice.nextInt(variables.count);
                int way = walk.basis.rest(variable) > 0 && dice.nextBoolean() ? -1 : 1;
                if (walk.basis.position(variable) == Model.NONE && walk.finds(variable, way, 100)) {
                    walk.move();
                }
            }

            Walk rebuilt = new Walk(variables, new double[model.rows.length]);
            rebuilt.load(walk.basis.point());
            assertThat(walk.cost()).isCloseTo(rebuilt.cost(), within(1e-3));
            List<FractionalSeries> series = walk.basis.point().fractional(variables);
            assertThat(IntStream.range(0, model.articles.length))
                    .allMatch(a -> series.stream()
                                    .mapToDouble(each -> each.column().count(a) * each.metres())
                                    .sum()
                            > model.articles[a].demand * model.articles[a].metres - 1e-3);
        }
    }
}
