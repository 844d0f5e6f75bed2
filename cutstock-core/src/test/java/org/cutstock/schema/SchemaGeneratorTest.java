package org.cutstock.schema;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.cutstock.fixture.Books.book;
import static org.cutstock.fixture.Books.order;
import static org.cutstock.fixture.Books.schema;

import java.util.Iterator;
import java.util.List;
import java.util.NoSuchElementException;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.cutstock.fixture.Books;
import org.cutstock.fixture.BruteForce;
import org.cutstock.problem.Objective;
import org.cutstock.problem.Problem;
import org.junit.jupiter.api.Test;

class SchemaGeneratorTest {
    @Property(seed = "3", tries = 300)
    void eachFeasibleMaximalSchemaComesExactlyOnce(@ForAll long seed) {
        Problem problem = Books.random(seed);
        assertThat(SchemaGenerator.maximal(problem))
                .containsExactlyInAnyOrderElementsOf(BruteForce.schemas(problem).stream()
                        .filter(schema -> BruteForce.isMaximal(problem, schema))
                        .toList());
    }

    @Property(seed = "4", tries = 100)
    void whereTimeCountsEverySchemaLiesWithinAnUndominatedOneThatIsNoSlower(@ForAll long seed) {
        Problem problem =
                Books.random(seed).toBuilder().objective(Objective.CONTRIBUTION).build();
        ToDoubleFunction<Schema> pace = schema -> problem.machine().minutesPerMetre(schema.shortestLength());
        List<Schema> all = BruteForce.schemas(problem);
        List<Schema> undominated = SchemaGenerator.undominated(problem).stream().toList();
        assertThat(undominated).doesNotHaveDuplicates().isSubsetOf(all);
        assertThat(all)
                .allMatch(schema -> undominated.stream()
                        .anyMatch(other -> other.roll().equals(schema.roll())
                                && pace.applyAsDouble(other) <= pace.applyAsDouble(schema)
                                && schema.stripes().stream()
                                        .allMatch(each -> other.count(each.article()) >= each.count())));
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
