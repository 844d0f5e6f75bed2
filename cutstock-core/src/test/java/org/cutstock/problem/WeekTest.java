package org.cutstock.problem;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;
import static org.assertj.core.api.Assertions.within;
import static org.cutstock.fixture.Books.MONDAY;
import static org.cutstock.fixture.Books.book;
import static org.cutstock.fixture.Books.order;
import static org.cutstock.fixture.SmallWeek.THURSDAY;
import static org.cutstock.fixture.SmallWeek.TUESDAY;
import static org.cutstock.fixture.SmallWeek.week;
import static org.cutstock.problem.Length.metres;
import static org.cutstock.problem.Length.mm;

import java.util.Arrays;
import java.util.Map;
import java.util.Optional;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.cutstock.fixture.Books;
import org.junit.jupiter.api.Test;

class WeekTest {
    private static final Problem WEEK = week().build();
    private static final Article BOX = WEEK.articles().get(0);
    private static final Article LID = WEEK.articles().get(1);
    private static final Optional<String> HEAVY = Optional.of("heavy");

    @Test
    void everyFaultIsNamedAtItsKey() {
        Problem.Builder faulty = week(machine -> machine.day(Day.of(MONDAY, -1))
                        .scoreTypesApart("X", "X")
                        .maxScores(-1))
                .paper(Paper.builder("liner").stock(mm(2000), metres(-1)).build())
                .grade(Grade.builder("odd")
                        .layer("kraft", 0)
                        .upgrades("light", "hevy")
                        .build())
                .article(order("cap", 300, 400, 10)
                        .scores(mm(100), mm(300))
                        .earliest(TUESDAY)
                        .due(MONDAY)
                        .minQuantity(5)
                        .upgrades("none")
                        .build())
                .article(order("pad", 300, 400, 10).minQuantity(11).build());
        assertThat(catchThrowableOfType(InvalidProblemException.class, faulty::build)
                        .faults())
                .extracting(Fault::place)
                .containsExactlyInAnyOrder(
                        "machine.maxScores",
                        "machine.scoreTypesApart[0]",
                        "machine.days[2].date",
                        "machine.days[2].hours",
                        "papers[2].name",
                        "papers[2].stock[0].length",
                        "grades[2].layers[0].paper",
                        "grades[2].layers[0].takeUp",
                        "grades[2].upgrades[1]",
                        "articles[2].scores[1]",
                        "articles[2].earliest",
                        "articles[2].minQuantity",
                        "articles[2].upgrades[0]",
                        "articles[3].minQuantity");
    }

    @Test
    void onlyDueDatesAfterTheLastWorkingDayAddDays() {
        Problem problem = week().article(
                        order("old", 1, 1, 1).due(MONDAY.minusDays(3)).build())
                .article(order("new", 1, 1, 1).due(THURSDAY).build())
                .build();
        assertThat(problem.calendar()).containsExactly(Day.of(MONDAY, 1), Day.of(TUESDAY), Day.of(THURSDAY));
        assertThat(problem.timingCost(problem.article("old").orElseThrow(), MONDAY))
                .hasValue(0);
        assertThat(problem.timingCost(problem.article("new").orElseThrow(), MONDAY))
                .hasValue(0.03);
        assertThat(book(order("a", 1, 1, 1).earliest(MONDAY)).build().calendar())
                .isEmpty();
    }

    @Test
    void upgradesLatenessAndUnderrunsCountOnlyInMoneyAndANoteSaysSo() {
        Problem byCost =
                week().costs(Costs.builder().latePerSquareMetreDay(0.5).build()).build();
        assertThat(byCost.gradesFor(BOX)).containsExactly(Optional.of("light"), HEAVY);
        assertThat(byCost.gradesFor(BOX.toBuilder().upgrades().build())).containsExactly(Optional.of("light"));
        assertThat(byCost.leastQuantity(LID)).isEqualTo(900);
        assertThat(byCost.timingCost(LID, TUESDAY)).hasValue(0.5);
        assertThat(byCost.notes()).isEmpty();
        assertThat(WEEK.timingCost(LID, TUESDAY)).isEmpty();

        Problem byArea = byCost.toBuilder().objective(Objective.AREA).build();
        assertThat(byArea.gradesFor(BOX)).containsExactly(Optional.of("light"));
        assertThat(byArea.leastQuantity(LID)).isEqualTo(1000);
        assertThat(byArea.timingCost(LID, TUESDAY)).isEmpty();
        assertThat(byArea.notes()).singleElement().asString().contains("upgrades, lateness and underruns are unused");
    }

    @Test
    void aGradeTakesItsWidthsCostAndSpeedFromItsDescription() {
        assertThat(WEEK.rollsForGrade(HEAVY)).containsExactly(Roll.of(mm(2000)));
        assertThat(WEEK.rollsForGrade(Optional.empty())).hasSize(2);
        assertThat(WEEK.boardCost(
                        HEAVY, Roll.builder(mm(2000)).costPerSquareMetre(1).build()))
                .isCloseTo(1.35, within(1e-12));
        assertThat(WEEK.minutesPerMetre(HEAVY, mm(1000))).isEqualTo(0.02);
        assertThat(WEEK.minutesPerMetre(Optional.of("light"), mm(1000))).isEqualTo(0.01);
    }

    @Test
    void lotsOfOneWidthAddUpAndAnEmptyStockIsNotAnEndlessOne() {
        assertThat(Paper.builder("p")
                        .stock(mm(2000), metres(5))
                        .stock(mm(2000), metres(7))
                        .build()
                        .stock())
                .contains(Map.of(mm(2000), metres(12)));
        assertThat(Paper.builder("p").stock(Map.of()).build())
                .isNotEqualTo(Paper.builder("p").build());
    }

    @Test
    void aCostAnHourOrADateThatHasNothingToActOnGetsANote() {
        assertThat(book(order("a", 1, 1, 1)).objective(Objective.COST).build().notes())
                .singleElement()
                .asString()
                .contains("Paper costs nothing");
        assertThat(book(machine -> machine.day(Day.of(MONDAY, 8)), order("a", 1, 1, 1))
                        .build()
                        .notes())
                .singleElement()
                .asString()
                .contains("has no speed");
        assertThat(book(order("a", 1, 1, 1).earliest(MONDAY)).build().notes())
                .singleElement()
                .asString()
                .contains("'a' has an earliest day");
    }

    @Test
    void anOverrunThatLooksLikeAPercentageGetsANote() {
        assertThat(book(order("a", 1, 1, 1).overrun(10)).build().notes())
                .singleElement()
                .asString()
                .contains("'a'", "1000 %", "0.1 is 10 %");
        assertThat(book(order("a", 1, 1, 1).overrun(0.99)).build().notes()).isEmpty();
    }

    @Property(seed = "11", tries = 100)
    void eachBuilderGivesBackWhatItWasTakenFrom(@ForAll long seed) {
        Problem week = Books.randomWeek(seed);
        assertThat(week.toBuilder()
                        .machine(week.machine().toBuilder().build())
                        .costs(week.costs().toBuilder().build())
                        .articles(week.articles().stream()
                                .map(each -> each.toBuilder().build())
                                .toList())
                        .papers(week.papers().stream()
                                .map(each -> each.toBuilder().build())
                                .toList())
                        .grades(week.grades().stream()
                                .map(each -> each.toBuilder().build())
                                .toList())
                        .build())
                .isEqualTo(week);
    }

    @Test
    @SuppressWarnings("NullAway")
    void aNullIsRefusedByName() {
        assertThatThrownBy(() -> Article.builder("a").grade(null)).hasMessage("grade");
        assertThatThrownBy(() -> Roll.builder(mm(1)).stock(null)).hasMessage("stock");
        assertThatThrownBy(() -> Problem.builder().articles(Arrays.asList(BOX, null)))
                .hasMessageContaining("articles holds a null");
    }
}
