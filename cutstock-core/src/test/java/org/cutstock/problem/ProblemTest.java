package org.cutstock.problem;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;
import static org.assertj.core.api.Assertions.tuple;
import static org.cutstock.fixture.Books.book;
import static org.cutstock.fixture.Books.order;
import static org.cutstock.problem.Length.mm;

import java.util.List;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.cutstock.fixture.Books;
import org.junit.jupiter.api.Test;

class ProblemTest {
    private static List<Fault> faultsOf(Problem.Builder book) {
        return catchThrowableOfType(InvalidProblemException.class, book::build).faults();
    }

    @Test
    void allFaultsAreReportedTogetherWithPlaceAndValue() {
        Problem.Builder book = book(
                        machine -> machine.conveyors(0).edgeTrim(mm(-1)).cutsPerMinute(100),
                        order("lid", 0, 500, -3),
                        order("lid", 400, 500, 10).maxQuantity(9).price(Double.NaN),
                        order(" ", 400, 500, 10).forecast(Forecast.of(5, 1, 1.5)))
                .roll(Roll.builder(mm(2000)).costPerSquareMetre(-2).build())
                .costs(Costs.builder().utility(Utility.of("steam", -1, 0, 0)).build());
        assertThat(faultsOf(book))
                .extracting(fault -> fault.place() + "=" + fault.value())
                .containsExactly(
                        "machine.conveyors=0",
                        "machine.edgeTrim=-1 mm",
                        "machine.cutsPerMinute=100.0",
                        "rolls[2].costPerSquareMetre=-2.0",
                        "rolls[2].width=2000 mm",
                        "articles[0].width=0 mm",
                        "articles[0].quantity=-3",
                        "articles[1].id='lid'",
                        "articles[1].maxQuantity=9",
                        "articles[1].price=NaN",
                        "articles[2].id=' '",
                        "articles[2].forecasts[0].probability=1.5",
                        "costs.utilities[0].price=-1.0");
    }

    @Test
    void aMessageNamesTheArticleTheValueInTheUsersUnitAndARemedy() {
        assertThatThrownBy(book(order("lid", -25.4, 500, 1)).unit(LengthUnit.INCH)::build)
                .hasMessage("Article 'lid': width is -1 in. Give a length above zero, up to 1,000 km.");
    }

    @Test
    void aForgottenQuantityIsAFaultAndNotAnOrderForNothing() {
        Article.Builder lid = Article.builder("lid").size(mm(400), mm(500));
        assertThatThrownBy(book(lid).overrun(article -> 0.1)::build)
                .hasMessage("Article 'lid': quantity is missing. Give the pieces to produce, or 0 for a filler.");
        assertThat(book(lid.maxQuantity(5), order("idle", 400, 500, 0)).build().articles())
                .extracting(Article::quantity)
                .containsExactly(0L, 0L);
    }

    @Test
    void aLongListOfFaultsIsCountedInTheMessageAndKeptWhole() {
        Problem.Builder book = book();
        IntStream.range(0, 25).forEach(i -> book.article(order("a" + i, 0, 1, 1).build()));
        assertThat(faultsOf(book)).hasSize(25);
        assertThatThrownBy(book::build).hasMessageEndingWith("5 more, 25 in all.");
    }

    @Test
    void anOrderTooLongToCountIsAFault() {
        assertThat(faultsOf(book(order("belt", 100, 50_000, 1_000_000_000_000L))))
                .singleElement()
                .asString()
                .contains("belt", "overflows");
        assertThat(faultsOf(book(order("lid", 100, 100, 1_000_000).overrun(1e11))))
                .extracting(Fault::place)
                .containsExactly("articles[0].maxQuantity");
    }

    @Test
    void ordersNeedARollButAnEmptyBookDoesNot() {
        assertThat(faultsOf(book(order("lid", 1, 1, 1)).rolls(List.of())))
                .extracting(Fault::place)
                .containsExactly("rolls");
        assertThat(book().rolls(List.of()).build().articles()).isEmpty();
    }

    @Test
    void aToleranceMayDependOnTheQuantityAndYieldsToTheArticlesOwn() {
        Problem problem = book(
                        order("small", 1, 1, 100),
                        order("large", 1, 1, 1950),
                        order("exact", 1, 1, 100).overrun(0))
                .overrun(article -> article.quantity() < 1000 ? 0.15 : 0.1)
                .build();
        assertThat(problem.articles()).extracting(Article::maxQuantity).containsExactly(115L, 2145L, 100L);
    }

    @Test
    void aRollOfTheGradeReplacesAPlainOneOfItsWidth() {
        Roll kraft = Roll.builder(mm(1500)).grade("kraft").build();
        Problem problem = book(order("a", 1, 1, 1).grade("kraft"), order("b", 1, 1, 1))
                .roll(kraft)
                .build();
        assertThat(problem.rollsFor(problem.articles().get(0))).containsExactly(Roll.of(mm(2000)), kraft);
        assertThat(problem.rollsFor(problem.articles().get(1))).containsExactly(Roll.of(mm(2000)), Roll.of(mm(1500)));
    }

    @Test
    void outletsComeBestFirstAndOneThatLosesMoneyIsLeftOut() {
        Article article = order("a", 1, 1, 100)
                .maxQuantity(110)
                .price(2)
                .overrunPrice(0.5)
                .holdingCost(0.2)
                .forecast(Forecast.of(30, 1, 0.1))
                .forecast(Forecast.of(20, 2, 0.6))
                .build();
        assertThat(article.outlets())
                .extracting(Outlet::quantity, Outlet::worth)
                .containsExactly(tuple(20L, 1.0), tuple(10L, 0.5));
    }

    @Property(seed = "2", tries = 50)
    void rebuildingGivesAnEqualProblem(@ForAll long seed) {
        Problem problem = Books.random(seed);
        Problem rebuilt = problem.toBuilder()
                .machine(problem.machine().toBuilder().build())
                .costs(problem.costs().toBuilder().build())
                .rolls(problem.rolls().stream()
                        .map(roll -> roll.toBuilder().build())
                        .toList())
                .articles(problem.articles().stream()
                        .map(article -> article.toBuilder().build())
                        .toList())
                .build();
        assertThat(rebuilt).isEqualTo(problem).hasSameHashCodeAs(problem);
    }
}
