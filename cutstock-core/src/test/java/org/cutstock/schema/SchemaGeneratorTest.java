package org.cutstock.schema;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.cutstock.fixture.Books.book;
import static org.cutstock.fixture.Books.order;
import static org.cutstock.fixture.Books.schema;
import static org.cutstock.problem.Length.mm;

import java.util.Iterator;
import java.util.List;
import java.util.NoSuchElementException;
import java.util.Set;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.cutstock.fixture.Books;
import org.cutstock.fixture.BruteForce;
import org.cutstock.problem.Objective;
import org.cutstock.problem.Problem;
import org.cutstock.problem.Roll;
import org.junit.jupiter.api.Test;

class SchemaGeneratorTest {
    @Property(seed = "3", tries = 300)
    void eachFeasibleMaximalSchemaComesExactlyOnce(@ForAll long seed, @ForAll boolean week) {
        Problem problem = week ? Books.randomWeek(seed) : Books.random(seed);
        assertThat(SchemaGenerator.maximal(problem))
                .containsExactlyInAnyOrderElementsOf(BruteForce.schemas(problem).stream()
                        .filter(schema -> BruteForce.isMaximal(problem, schema))
                        .toList());
    }

    @Property(seed = "4", tries = 150)
    void inMoneyEverySchemaLiesWithinAnUndominatedOneThatIsNoSlowerAndCutsNothingMoreThatCosts(
            @ForAll long seed, @ForAll boolean week) {
        Problem problem = (week ? Books.randomWeek(seed) : Books.random(seed))
                .toBuilder().objective(Objective.CONTRIBUTION).build();
        List<Schema> all = BruteForce.schemas(problem);
        List<Schema> undominated = SchemaGenerator.undominated(problem).stream().toList();
        assertThat(undominated).doesNotHaveDuplicates().allMatch(Set.copyOf(all)::contains);
        assertThat(all).allMatch(schema -> undominated.stream().anyMatch(other -> covers(problem, other, schema)));
    }

    private static boolean covers(Problem problem, Schema fuller, Schema schema) {
        return fuller.mount().equals(schema.mount())
                && problem.minutesPerMetre(fuller.grade(), fuller.shortestLength())
                        <= problem.minutesPerMetre(schema.grade(), schema.shortestLength())
                && problem.articles().stream()
                        .allMatch(article -> fuller.count(article) == schema.count(article)
                                || (fuller.count(article) > schema.count(article)
                                        && schema.day().stream()
                                                .allMatch(day -> problem.timingCost(article, day)
                                                                .orElseThrow()
                                                        == 0)));
    }

    @Test
    void tooMuchTrimIsAllowedOnlyWhereAConveyorIsFree() {
        Problem problem = book(machine -> machine.maxTrim(mm(100)), order("a", 1200, 500, 1), order("b", 750, 900, 1))
                .rolls(List.of(Roll.of(mm(2000)), Roll.of(mm(2100))))
                .build();
        assertThat(SchemaGenerator.maximal(problem))
                .containsExactlyInAnyOrder(
                        schema(problem, 2000, "a", "b"),
                        schema(problem, 2000, "b", "b"),
                        schema(problem, 2100, "a"),
                        schema(problem, 2100, "b", "b"));
    }

    @Test
    void aStripeMayNeedTheScorersOfSeveralWiderOnes() {
        Problem problem = book(
                        machine -> machine.maxScores(3),
                        order("a", 650, 500, 1).scores(mm(80)),
                        order("b", 500, 900, 1).scores(mm(80), mm(150)))
                .build();
        assertThat(SchemaGenerator.maximal(problem)).contains(schema(problem, 2000, "a", "b"));
    }

    @Test
    void fewerLengthsThanConveyorsStillGiveSchemas() {
        Problem problem =
                book(machine -> machine.conveyors(5), order("a", 700, 500, 1)).build();
        assertThat(SchemaGenerator.maximal(problem))
                .containsExactly(schema(problem, 2000, "a", "a"), schema(problem, 1500, "a", "a"));
    }

    @Test
    void theFirstOfCountlessSchemasComeAtOnce() {
        Problem.Builder book = book();
        IntStream.range(0, 40)
                .forEach(i -> book.article(order("a" + i, 20 + i, 500, 1).build()));
        assertThat(SchemaGenerator.maximal(book.build()).stream().limit(100).toList())
                .hasSize(100)
                .doesNotHaveDuplicates();
    }

    @Test
    void anArticleThatFitsNoRollGivesNoSchema() {
        Iterator<Schema> schemas =
                SchemaGenerator.maximal(book(order("a", 2001, 500, 1)).build()).iterator();
        assertThat(schemas.hasNext()).isFalse();
        assertThatThrownBy(schemas::next).isInstanceOf(NoSuchElementException.class);
    }

    @Test
    void aSchemaIsMatchedToALaterProblemByIdAndWidth() {
        Schema old = Books.schema(Books.book(Books.order("a", 500, 700, 10)).build(), 1500, "a", "a");
        Problem later = Books.book(Books.order("a", 500, 700, 99)).build();

        assertThat(old.matchedTo(later)).contains(Books.schema(later, 1500, "a", "a"));
        assertThat(old.matchedTo(
                        later.toBuilder().rolls(later.rolls().subList(0, 1)).build()))
                .isEmpty();
        assertThat(old.matchedTo(Books.book(Books.order("b", 500, 700, 10)).build()))
                .isEmpty();
    }

    @Test
    void theOrderOfStripesDoesNotMakeAnotherSchema() {
        Problem problem = book(order("a", 400, 500, 1), order("b", 400, 900, 1)).build();
        assertThat(schema(problem, 2000, "a", "b", "a"))
                .isEqualTo(schema(problem, 2000, "b", "a", "a"))
                .hasToString("1 x b + 2 x a on 2000 mm");
    }
}
