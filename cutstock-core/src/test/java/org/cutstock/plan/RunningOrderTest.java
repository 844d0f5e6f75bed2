package org.cutstock.plan;

import static org.assertj.core.api.Assertions.assertThat;
import static org.cutstock.fixture.Books.book;
import static org.cutstock.fixture.Books.order;
import static org.cutstock.fixture.Books.schema;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.cutstock.fixture.Plans;
import org.cutstock.problem.Article;
import org.cutstock.problem.Problem;
import org.cutstock.schema.Schema;
import org.junit.jupiter.api.Test;

class RunningOrderTest {
    @Property(seed = "6", tries = 200)
    void gradesStayTogetherAndGoFromWideRollsToNarrow(@ForAll long seed) {
        Plan plan = Plans.random(seed);
        List<Optional<String>> grades =
                plan.problem().articles().stream().map(Article::grade).toList();
        assertThat(plan.series())
                .isSortedAccordingTo(Comparator.<Series>comparingInt(
                                series -> grades.indexOf(series.schema().grade()))
                        .thenComparing(series -> series.schema().roll().width(), Comparator.reverseOrder()));
        assertThat(plan.series()).filteredOn(Series::changesRoll).hasSameSizeAs(plan.rolls());
    }

    @Property(seed = "7", tries = 50)
    void aShuffledChainKeepsEachArticleInNeighbouringSeriesOnOneConveyor(@ForAll long seed) {
        Problem.Builder book = book();
        IntStream.range(0, 9)
                .forEach(i -> book.article(
                        order("a" + i, 900, 500 + 70 * (i * 5 % 9), 1).build()));
        Problem problem = book.build();
        List<Schema> chain = new ArrayList<>();
        IntStream.range(0, 8).forEach(i -> chain.add(schema(problem, 2000, "a" + i, "a" + (i + 1))));
        Collections.shuffle(chain, new Random(seed));
        Plan.Builder shuffled = Plan.builder(problem);
        chain.forEach(schema -> shuffled.add(schema, 5));
        for (Production made : shuffled.build().inRunningOrder().production()) {
            List<Series> series = made.series();
            assertThat(series.get(series.size() - 1).number() - series.get(0).number())
                    .isEqualTo(series.size() - 1);
            assertThat(series.stream()
                            .flatMap(each -> each.cuts().stream())
                            .filter(cut -> cut.article().equals(made.article()))
                            .map(Cut::conveyor)
                            .distinct())
                    .hasSize(1);
        }
    }

    @Test
    void articlesOfOneLengthShareAConveyor() {
        Problem problem = book(order("a", 500, 700, 1), order("b", 500, 700, 1), order("c", 500, 400, 1))
                .build();
        Plan plan = Plan.builder(problem)
                .add(schema(problem, 2000, "c", "b", "a"), 1)
                .build();
        assertThat(plan.series().get(0).cuts()).extracting(Cut::conveyor).containsExactly(1, 1, 2);
    }
}
