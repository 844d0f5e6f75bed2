package org.cutstock.engine.anneal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.cutstock.engine.bound.Usage;
import org.cutstock.engine.effort.Meter;
import org.cutstock.engine.model.Compilation;
import org.cutstock.engine.model.Model;
import org.cutstock.engine.model.Pattern;
import org.cutstock.engine.model.Restrictions;
import org.cutstock.engine.whole.Rounder;
import org.cutstock.fixture.Books;
import org.cutstock.fixture.BruteForce;
import org.cutstock.problem.Problem;

class WalkTest {
    @Property(tries = 60, seed = "45")
    void afterManyMovesThePointMeetsEveryDemandAndItsRunningCostEqualsARebuild(@ForAll long seed) {
        Problem problem = Books.random(seed);
        for (Model model : new Compilation(Restrictions.none(problem)).models()) {
            List<Pattern> patterns = BruteForce.schemas(problem).stream()
                    .flatMap(schema -> model.pattern(schema).stream())
                    .toList();
            Variables variables = new Variables(model, List.of(patterns), List.of());
            Walk walk = new Walk(variables, new double[0]);
            walk.load(Point.of(
                    variables,
                    Rounder.round(model, List.of(), Meter.unlimited()).runs().stream()
                            .map(Usage::of)
                            .toList()));
            walk.toll = 5;
            walk.sliver = 0.4;
            Random dice = new Random(seed);

            for (int move = 0; move < 2_000; move++) {
                int variable = dice.nextInt(variables.count);
                int way = walk.basis.rest(variable) > 0 && dice.nextBoolean() ? -1 : 1;
                if (walk.basis.position(variable) == Model.NONE && walk.finds(variable, way, 100)) {
                    walk.move();
                }
            }

            Walk rebuilt = new Walk(variables, new double[0]);
            rebuilt.load(walk.basis.point());
            assertThat(walk.cost()).isCloseTo(rebuilt.cost(), within(1e-3));
            List<Usage> usages = walk.basis.point().usages(variables);
            assertThat(IntStream.range(0, model.wanted))
                    .allMatch(item -> usages.stream()
                                    .mapToDouble(usage -> usage.pattern().count(item) * usage.metres())
                                    .sum()
                            > model.items[item].demand * model.items[item].metres - 1e-3);
        }
    }
}
